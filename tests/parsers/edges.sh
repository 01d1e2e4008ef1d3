# Prefixes, prototypes, jumps out of a parse, and files from an earlier runtime.

. "$ROOT/tests/parsers/helpers.sh"

test_a_prefix_may_be_in_capitals() {
    printf '%%code { int yylex(void); void yyerror(const char *); }\n%%%%\ns: error;\n' >g.y
    for options in -Dapi.prefix={YB} '-Dapi.prefix={Q_} -Sglr.c' -pYY -pYB \
        '-Dapi.prefix={YB} -Dapi.push-pull=both -t --locations'; do
        myyacc $options -o g.c g.y
        $CC $STRICT -fsyntax-only g.c
    done
}

test_called_as_yacc_in_posix_mode_it_declares_yylex_and_yyerror() {
    printf '%%%%\ns: { yyerror("x"); };\n' >g.y
    yacc=$(myyacc --print-compat-dir)/yacc
    for options in '' -pzz '-P --locations'; do
        POSIXLY_CORRECT=1 "$yacc" $options -d g.y
        $CC -Werror=implicit-function-declaration -fsyntax-only y.tab.c
    done
    "$yacc" g.y
    fails $CC -Werror=implicit-function-declaration -fsyntax-only y.tab.c
}

# The types that a file defines outside any function or class, as the compiler sees their names.
types_in() {
    $CC -xc++ -DYYDEBUG=1 -E -P "$1" | sed -n -E \
        -e 's/^(template <[^>]*> |static const |typedef )?(struct|class|union|enum) (yy[a-z_A-Z0-9]*)( ?[{:].*)?$/\3/p' \
        -e 's/^\} (yy[a-z_A-Z0-9]*);$/\1/p' | sort -u
}

test_no_type_with_linkage_escapes_the_prefix() {
    printf '%%token <n> A\n%%union { int n; }\n%%%%\ns: A* { yystack_; } | A;\n' >g.y
    for options in '-Dparse.lac=full -Dapi.push-pull=both' -Sglr.c '-Slalr1.cc -Dparse.lac=full' -Sglr.cc; do
        for prefix in aa bb; do
            case $options in
            *.cc*) name=-Dapi.parser.class={$prefix} ;;
            *) name=-Dapi.prefix={$prefix} ;;
            esac
            myyacc -Wnone $options $name --locations -Dparse.error=detailed -o $prefix.cc g.y
            types_in $prefix.cc >$prefix
        done
        contains aa yystack_of_
        # That one belongs to the classes of locations, which parsers share.
        equal "$(comm -12 aa bb | grep -vx yycomparison)" ''
    done
}

test_the_headers_of_a_parser_and_a_scanner_need_no_typedef_by_hand() {
    cat >s.l <<'END'
%option reentrant bison-bridge noyywrap nounput noinput
%{
#include "p.h"
%}
%%
[0-9]+ { *yylval = atoi(yytext); return NUMBER; }
END
    cat >p.y <<'END'
%define api.pure full
%param {yyscan_t scanner}
%token NUMBER
%code {
#include "s.h"
static void yyerror(yyscan_t scanner, const char *message) { (void)scanner; puts(message); }
}
%%
s: NUMBER { printf("%d\n", $1); };
END
    printf '#include "p.h"\n#include "s.h"\n' >main.c
    echo 'int main(void) { yyscan_t s; yylex_init(&s); yyparse(s); return yylex_destroy(s); }' >>main.c
    mylex --header-file=s.h -o s.c s.l
    for options in '' -Sglr.c -Dapi.push-pull=both; do
        myyacc $options -d -o p.c p.y
        compile p -std=c99 -pedantic-errors -D_POSIX_C_SOURCE=200809L p.c s.c main.c
        equal "$(printf 42 | ./p)" 42
    done
}

# A parser that goes deep, counts its blocks, and runs LEAVE in the place that its argument names.
leaving_grammar() {
    cat >g.y <<END
%{
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
static int taken, held, tokens;
static char place;
static jmp_buf escape;
static void *take(size_t size) { taken++, held++; return malloc(size); }
static void give(void *block) { held--; free(block); }
#define YYMALLOC take
#define YYFREE give
#define LEAVE_IF(here) if (place == here) $1
static int yylex(void) {
    if (tokens++ < 1000)
        return '(';
    LEAVE_IF('l');
    return place == 'a' ? 'x' : ';';
}
static void yyerror(const char *message) { LEAVE_IF('e'); }
%}
%%
e: '(' e ')' | 'x' { LEAVE_IF('a'); };
%%
int main(int argc, char **argv) {
    place = argv[1][0];
    $2
    return printf("%s, %d held", taken ? "grew" : "took nothing", held) < 0;
}
END
}

test_an_exception_leaks_no_stack() {
    leaving_grammar 'throw 1' 'try { yyparse(); return 1; } catch (int) {}'
    for options in --backend=code '--locations -Dparse.lac=full -Dparse.error=detailed' -Sglr.c \
        -Dapi.push-pull=both; do
        myyacc $options -o g.cc g.y
        g++ $SANITIZERS -w -o g g.cc
        for place in l a e; do
            equal "$(./g $place)" 'grew, 0 held'
        done
    done
}

test_with_alloca_a_longjmp_leaks_nothing() {
    leaving_grammar 'longjmp(escape, 1)' 'if (!setjmp(escape)) return yyparse() + 1;'
    for flag in -DYYSTACK_USE_ALLOCA=1 -DYYSTACK_ALLOC=__builtin_alloca; do
        CFLAGS="-w $flag" build g g.y --locations -Dparse.error=detailed
        for place in l a e; do
            equal "$(./g $place)" 'took nothing, 0 held'
        done
    done
}

test_recovery_lasts_as_long_as_an_action_says() {
    { simple_driver; cat <<'END'; } >g.y
%%
s: %empty | s i;
i: 'a' { printf("%d ", YYRECOVERING()); } | 'x' { yyerrstatus = 2; } | 'X' { yyerrstatus = 5; };
END
    for options in --backend=code --backend=tables -Dapi.push-pull=both; do
        build g g.y $options
        equal "$(./g 'xaa!')" '1 0 [syntax error] 1'
        equal "$(./g 'Xaaaa!')" '1 1 1 1 1'
    done
}

test_every_kind_of_parser_compiles_where_int_has_sixteen_bits() {
    mkdir include
    echo '#include <stddef.h>
void *malloc(size_t); void free(void *); void *memcpy(void *, const void *, size_t);' >include/stdlib.h
    : >include/string.h
    printf '%%code { int yylex(void); void yyerror(const char *); }\n%%%%\ns: error | s s;\n' >g.y
    for options in --backend=code '--locations -Dparse.lac=full -Dapi.push-pull=both' -Sglr.c; do
        myyacc -Wnone $options -Dparse.error=detailed -o g.c g.y
        clang --target=msp430 -ffreestanding -Iinclude -Wall -Werror -fsyntax-only g.c
    done
}

test_a_file_for_version_1_of_the_shared_runtime_says_to_generate_it_again() {
    fails $CC -I"$BUILD/include" -fsyntax-only -xc "$PARSERS/version1/parser.generated"
    grep -m1 error stderr >first
    contains first 'another version of the myyacc runtime: generate it again'
    CFLAGS=-I$BUILD/include build g "$PARSERS/version1/grammar.y" --shared-runtime
    ./g
}
