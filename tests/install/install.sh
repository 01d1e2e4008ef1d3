# Each way of installing the tools gives a tree that does the main job, without flex, bison or m4.

make_here() {
    make -s -C "$ROOT" BUILD="$BUILD" "$@"
}

# Puts commands that fail in front of the reference tools.
hide_other_generators() {
    mkdir hidden
    for name in lex flex yacc bison byacc m4; do
        ln -s /bin/false hidden/$name
    done
    PATH=$PWD/hidden:$PATH
}

write_adder() {
    cat >sum.y <<'END'
%{
#include <stdio.h>
int yylex(void);
int yyerror(const char *);
%}
%token NUMBER
%%
line: sum { printf("%d\n", $1); };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
END
    cat >sum.l <<'END'
%{
#include "y.tab.h"
%}
%%
[0-9]+  { yylval = atoi(yytext); return NUMBER; }
"+"     return '+';
\n      ;
END
}

# does_the_main_job PREFIX: through the compat folder, the shared runtime and the libraries.
does_the_main_job() {
    write_adder
    compat=$("$1/bin/myyacc" --print-compat-dir)
    equal "$compat" "$(cd "$1/libexec/mylex-myyacc" && pwd -P)"
    equal "$("$1/bin/mylex" --print-compat-dir)" "$compat"
    PATH=$compat:$PATH yacc -d --shared-runtime sum.y
    PATH=$compat:$PATH lex --shared-runtime sum.l
    compile sum y.tab.c lex.yy.c -I"$1/include" -L"$1/lib" -ly -ll
    equal "$(echo 1+20+300 | ./sum)" 321
}

test_the_build_tree_works_without_being_installed() {
    hide_other_generators
    does_the_main_job "$BUILD"
}

test_an_installed_tree_works_after_it_is_moved() {
    make_here install PREFIX="$PWD/first place"
    mv "first place" "second place"
    hide_other_generators
    does_the_main_job "$PWD/second place"
    equal "$(ls "second place/bin" | xargs)" "mylex myyacc"
    test -f "second place/share/man/man1/mylex.1"
    test -f "second place/share/man/man1/myyacc.1"
}

test_pkg_config_finds_the_headers_and_the_libraries() {
    make_here install PREFIX="$PWD/prefix"
    export PKG_CONFIG_PATH="$PWD/prefix/lib/pkgconfig"
    write_adder
    "$(pkg-config --variable=yacc mylex-myyacc)" -d --shared-runtime sum.y
    "$(pkg-config --variable=lex mylex-myyacc)" --shared-runtime sum.l
    compile sum y.tab.c lex.yy.c $(pkg-config --cflags --libs mylex-myyacc)
    equal "$(echo 2+2 | ./sum)" 4
}

test_pkg_config_serves_a_scanner_alone_and_a_parser_alone() {
    export PKG_CONFIG_PATH="$BUILD/lib/pkgconfig"
    printf '%%%%\na { putchar(65); return 1; }\n' | mylex --shared-runtime
    compile scanner lex.yy.c $(pkg-config --cflags --libs mylex-myyacc)
    equal "$(echo banana | ./scanner)" bAnAnA

    printf '%%{\nint yyerror(const char *); int yylex(void) { return 0; }\n%%}\n%%%%\ns: "a";\n' |
        myyacc --shared-runtime -o parser.c -
    compile parser parser.c $(pkg-config --cflags --libs mylex-myyacc)
    fails ./parser
    contains stderr 'syntax error'
}

test_uninstall_removes_only_what_install_put_under_destdir() {
    mkdir -p stage/opt/bin
    echo other >stage/opt/bin/other
    make_here install DESTDIR="$PWD/stage" PREFIX=/opt
    test -x stage/opt/bin/mylex
    make_here uninstall DESTDIR="$PWD/stage" PREFIX=/opt
    equal "$(find stage ! -type d)" stage/opt/bin/other
}

slow_test_the_debian_package_does_the_main_job() {
    package=$(make_here deb PACKAGE_FOLDER="$PWD")
    equal "$(dpkg-deb --field "$package" Package)" mylex-myyacc
    dpkg-deb --extract "$package" root
    contains root/usr/share/doc/mylex-myyacc/copyright 'Unicode, Inc. All rights reserved'
    (cd root && dpkg-deb --info "$package" md5sums | md5sum --check --quiet)
    hide_other_generators
    does_the_main_job "$PWD/root/usr"
}
