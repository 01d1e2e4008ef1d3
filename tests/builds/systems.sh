# A project that was written for flex and bison builds, unedited, with an installed copy of the tools.

# Sets `prefix`, and lets the linker find the installed libraries first.
install_tools() {
    prefix=$(pwd -P)/installed
    make -s -C "$ROOT" -o all BUILD="$BUILD" PREFIX="$prefix" install
    export CC CFLAGS=-O0 LDFLAGS="$SANITIZERS -L$prefix/lib"
}

use_compat_folder() {
    install_tools
    compat=$("$prefix/bin/myyacc" --print-compat-dir)
    PATH=$compat:$PATH
}

# copy_project NAME: into the folder `project`.
copy_project() {
    mkdir project
    cp "$ROOT/tests/builds/$1"/* project
    case $1 in
    make | cmake-cxx) ;;
    *) cp "$ROOT/tests/builds/sources"/* project ;;
    esac
}

# is_ours SCANNER PARSER
is_ours() {
    head -n 3 "$1" >opening
    contains opening mylex
    head -n 3 "$2" >opening
    contains opening myyacc
}

# computes PROGRAM
computes() {
    printf '1 + 2 * 3\n40 + 2\n' >input
    succeeds "$1" <input
    equal "$(xargs <stdout)" '7 42'
    printf '1\n2 + * 3\n' >input
    fails "$1" <input
    contains stderr 'syntax error'
}

test_built_in_rules_of_make_find_the_compat_folder() {
    use_compat_folder
    copy_project make
    make -C project sum.c tokens.c sum
    is_ours project/tokens.c project/sum.c
    computes project/sum
}

test_built_in_rules_of_make_take_the_tools_by_name() {
    install_tools
    copy_project make
    PATH=$prefix/bin:$PATH make -C project LEX=mylex YACC=myyacc sum.c tokens.c sum
    is_ours project/tokens.c project/sum.c
    computes project/sum
}

slow_test_autoconf_and_automake() {
    use_compat_folder
    copy_project automake
    (cd project && aclocal && autoconf && automake --add-missing)
    mkdir out
    (cd out && ../project/configure) >configured
    contains configured 'checking for lex output file root... lex.yy'
    contains configured 'checking for library containing yywrap... -lfl'
    contains configured 'checking whether yytext is a pointer... yes'
    contains configured 'checking for bison... bison -y'
    make -C out
    is_ours out/scanner.c out/parser.c
    contains out/parser.output 'State 0'
    lacks out/parser.c y.tab
    lacks out/scanner.c '"lex.yy.c"'
    computes out/sum
}

test_cmake() {
    use_compat_folder
    copy_project cmake
    cmake -G Ninja -S project -B out >configured
    contains configured "Found FLEX: $compat/flex (found suitable version \"2.6.4\""
    contains configured "Found BISON: $compat/bison (found suitable version \"3.8.2\""
    cmake --build out
    is_ours out/scanner.c out/parser.c
    contains out/parser.output 'State 0'
    computes out/sum
}

slow_test_cmake_with_a_scanner_class_and_a_parser_class() {
    use_compat_folder
    copy_project cmake-cxx
    CXXFLAGS=-O0 cmake -G Ninja -S project -B out
    contains out/CMakeCache.txt "FLEX_INCLUDE_DIR:PATH=$compat"
    cmake --build out
    is_ours out/scanner.cc out/parser.cc
    computes out/sum
}

slow_test_meson() {
    use_compat_folder
    copy_project meson
    meson setup out project >configured
    contains configured "Program flex found: YES 2.6.4"
    contains configured "Program bison found: YES 3.8.2"
    ninja -C out
    is_ours out/scanner.c out/parser.c
    computes out/sum
}
