# In the strictest builds, a scanner draws no kind of report that flex's does not.

GCC_OPTIONAL='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wundef -Wcast-qual -Wcast-align=strict
    -Wwrite-strings -Wformat=2 -Wformat-signedness -Wlogical-op -Wduplicated-cond
    -Wduplicated-branches -Wnull-dereference -Wredundant-decls -Wmissing-declarations -Winline
    -Wswitch-default -Wswitch-enum -Wunused-macros -Wunused-const-variable=2 -Wpointer-arith -Wvla
    -Wstrict-overflow=5 -Wsuggest-attribute=noreturn -Wsuggest-attribute=pure -Wpadded
    -Wsuggest-attribute=const -Wsuggest-attribute=malloc -Wsuggest-attribute=cold -Waggregate-return
    -Warith-conversion -Warray-bounds=2 -Wimplicit-fallthrough=5 -Wstringop-overflow=4 -Walloc-zero
    -Wdisabled-optimization -Wunsafe-loop-optimizations -Wstrict-aliasing=1'
GCC_C="$GCC_OPTIONAL -Wc++-compat -Wmissing-prototypes -Wstrict-prototypes -Wold-style-definition
    -Wbad-function-cast -Wnested-externs -Wjump-misses-init -Wdeclaration-after-statement"
GCC_CXX="$GCC_OPTIONAL -Wold-style-cast -Wuseless-cast -Wzero-as-null-pointer-constant -Weffc++
    -Wsuggest-override -Wextra-semi -Woverloaded-virtual -Wnon-virtual-dtor -Wctor-dtor-privacy"

write_specification() {
    cat >t.l <<'EOF'
%option noyywrap noinput nounput yylineno
%x COMMENT
%%
if|else|while|return|for|do|case|int|long   return 3;
[a-zA-Z_][a-zA-Z0-9_]*                      return 1;
[0-9]+("."[0-9]+)?                          return 2;
^"#"[^\n]*                                  yyless(1); return 4;
\"[^"]*\"                                   yymore();
"/*"                                        BEGIN(COMMENT);
<COMMENT>"*/"                               BEGIN(INITIAL);
<COMMENT>.|\n                               ;
[ \t\n]+                                    ;
EOF
}

kinds_of_report() {
    "$@" 2>reports || fail "$(grep error reports)"
    sed -n 's/.*warning: .*\[\(-W[^]]*\)\]$/\1/p' reports | sort -u
}

# draws_nothing_new 'OPTION...' COMPILER...
draws_nothing_new() {
    write_specification
    flex $1 -o theirs.c t.l
    mylex $1 -o ours.c t.l
    shift
    kinds_of_report "$@" -c theirs.c >theirs
    kinds_of_report "$@" -c ours.c >ours
    comm -13 theirs ours >new
    [ ! -s new ] || fail "$(while read -r kind; do grep -F -m 3 -e "[$kind]" reports; done <new)"
}

test_clang_with_every_warning() {
    for options in -8 --reentrant --array; do
        draws_nothing_new $options clang -Weverything
        draws_nothing_new $options clang -Weverything -O1
        draws_nothing_new $options clang++ -xc++ -Weverything
    done
    draws_nothing_new --c++ clang++ -xc++ -Weverything
}

test_gcc_with_its_optional_warnings() {
    for options in -8 --reentrant; do
        draws_nothing_new $options gcc -O2 $GCC_C
    done
    draws_nothing_new --reentrant g++ -xc++ -O2 $GCC_CXX
    draws_nothing_new --c++ g++ -xc++ -O2 $GCC_CXX
}

test_gccs_analyzer_finds_nothing() {
    write_specification
    for options in -8 --reentrant '--reentrant --stack --input --unput --reject'; do
        sed 's/ noinput nounput//' t.l | mylex $options -o t.c
        gcc -O2 -fanalyzer -Werror -c t.c
    done
}

test_no_integer_wraps_or_changes_its_value() {
    clang_flags='-fsanitize=integer,undefined -fno-sanitize-recover=all'
    write_specification
    printf '%%%%\nint main(void) { while (yylex()) {} return yylex_destroy(); }\n' >>t.l
    mylex --locations --unicode -o t.c t.l
    clang $clang_flags -o t t.c
    cat "$ROOT"/common/*.c "$ROOT/README.md" "$MYLEX" | ./t >/dev/null

    mylex --reject -o edits.c "$ROOT/tests/scanners/edits.l"
    printf 'fun:roll\n' >ignored
    clang $clang_flags -fsanitize-ignorelist=ignored -DREFUSE_MATCH=REJECT -I"$ROOT/tests/scanners" \
        -o edits edits.c
    ./edits 3000
}

test_a_class_compiles_without_a_warning_in_every_standard() {
    mylex --c++ --unicode -o t.cc "$ROOT/tests/scanners/everything.l"
    for standard in 98 11 14 17 20 2b; do
        for compiler in 'g++ -Wuseless-cast' clang++; do
            $compiler -std=c++$standard -I"$BUILD/libexec/mylex-myyacc" -Wall -Wextra -Wpedantic \
                -Wshadow -Wconversion -Wold-style-cast -Wzero-as-null-pointer-constant -Werror \
                -fsyntax-only t.cc
        done
    done
}
