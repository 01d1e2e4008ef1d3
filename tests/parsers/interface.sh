# What a generated parser shows to other code, and how it compiles.
. "$ROOT/tests/parsers/helpers.sh"

slow_test_parsers_compile_without_a_warning_in_c_and_cxx() {
    for options in --backend=tables '--backend=code -t -Dparse.error=verbose --locations' \
        '-Dapi.pure=full -Dapi.push-pull=both -Dparse.lac=full -Dparse.error=detailed --locations' \
        '-Dapi.push-pull=both -t --token-table'; do
        myyacc $options -o g.c "$PARSERS/events.y"
        compiles_cleanly g.c
    done
}

test_the_smallest_parser_compiles_without_a_warning() {
    printf '%%{\nint yylex(void);\nvoid yyerror(const char *);\n%%}\n%%%%\ns: ;\n' >g.y
    for options in --backend=tables --backend=code '-Dapi.push-pull=push -Dapi.token.raw --locations'; do
        myyacc $options -o g.c g.y
        compiles_cleanly g.c
    done
}

test_parsers_with_different_prefixes_share_a_program() {
    for name in one two; do
        cat >$name.y <<END
%define api.prefix {$name}
%define api.token.prefix {${name}_}
%define api.value.type union
%locations
%token <int> NUMBER
%token <const char *> WORD
%code {
#include <stdio.h>
static int turn;
static int yylex(void)
{
    if (turn == 0)
        yylval.${name}_NUMBER = 7;
    else
        yylval.${name}_WORD = "$name";
    return turn++ == 0 ? ${name}_NUMBER : turn == 2 ? ${name}_WORD : 0;
}
static void yyerror(const char *message) { puts(message); }
}
%%
s: NUMBER { \$<double>\$ = 0.5; } WORD { printf("%d %g %s ", \$1, \$<double>2, \$3); };
END
        myyacc -d -o $name.c $name.y
    done
    cat >main.c <<'END'
#include "one.h"
#include "two.h"
int main(void)
{
    ONESTYPE *value = &onelval;
    TWOLTYPE *location = &twolloc;
    onetoken_kind_t end = one_YYEOF;
    return oneparse() + twoparse() + !value + (location->first_line - 1) + (int)end + TWODEBUG;
}
END
    compile main main.c one.c two.c
    succeeds ./main
    equal "$(cat stdout)" '7 0.5 one 7 0.5 two '
}

test_the_header_lists_tokens_one_a_line_and_in_order() {
    printf '%%token B A 400 C "c"\n%%%%\ns: A B C;\n' >g.y
    myyacc -y -d g.y
    equal "$(sed -n 's/^ *\([ABC]\) = \([0-9]*\).*/\1=\2/p' y.tab.h | xargs)" 'B=402 A=400 C=403'
    equal "$(sed -n 's/^#define \([ABC]\) \([0-9]*\)$/\1=\2/p' y.tab.h | xargs)" 'B=402 A=400 C=403'
}

test_the_parser_needs_its_header_only_if_it_is_told_to_include_it() {
    simple_driver >g.y
    printf '%%%%\ns: ;\n' >>g.y
    myyacc -d -o g.c g.y
    mv g.h tokens.h
    compile g g.c
    myyacc -d -o g.c '-Dapi.header.include={"tokens.h"}' g.y
    compile g g.c
    rm tokens.h
    fails $CC -c g.c
}

test_output_without_line_directives_is_the_same_in_any_folder() {
    for folder in one two; do
        mkdir $folder
        cp "$PARSERS/events.y" $folder
        myyacc -l -d -o "$PWD/$folder/g.c" "$PWD/$folder/events.y"
    done
    diff -r one two
    lacks one/g.c '#line'
}

test_line_directives_lead_into_the_grammar_and_back() {
    { simple_driver; printf '%%%%\ns: { printf("%%s:%%d ", __FILE__, __LINE__); };\n'; } >g.y
    build g g.y
    equal "$(./g '')" "g.y:$(wc -l <g.y) 0"
    awk '$1 == "#line" && $3 == "\"g.c\"" { print $2 - NR }' g.c | sort -u >offsets
    equal "$(cat offsets)" 1
}

test_the_token_table_ends_in_null() {
    cat >g.y <<'END'
%token-table
%token LE "<=" NAME
%code { int yylex(void) { return 0; } void yyerror(const char *m) { (void)m; } }
%%
s: LE NAME '\n';
%%
#include <stdio.h>
int main(void)
{
    int i;
    for (i = 0; yytname[i]; i++)
        printf("%s ", yytname[i]);
    printf("%d %d\n", YYNTOKENS, YYTRANSLATE(NAME) == YYSYMBOL_NAME);
    return 0;
}
END
    build g g.y
    equal "$(./g)" '"end of file" error "invalid token" "<=" NAME '"'\\n'"' $accept s 6 1'
}

test_a_shared_runtime_is_included_and_its_version_checked() {
    options='-Dapi.pure=full -Dparse.error=detailed --locations -t'
    build alone "$PARSERS/events.y" $options
    CFLAGS="-I$BUILD/include $STRICT" build shared "$PARSERS/events.y" --shared-runtime $options
    contains shared.c '#include <myyacc/stack.h>'
    lacks shared.c 'struct yystack {'
    equal "$(TRACE=1 ./shared '1+;2;' 2>&1)" "$(TRACE=1 ./alone '1+;2;' 2>&1)"

    cp -R "$BUILD/include" other
    sed 's/\(define YYRUNTIME_VERSION\) .*/\1 0/' "$BUILD/include/myyacc/version.h" >other/myyacc/version.h
    fails $CC -Iother -c shared.c
    contains stderr 'another version of the myyacc runtime'
}

test_a_grammar_with_tags_and_no_union_declares_its_own_value_type() {
    { simple_driver; cat <<'END'; } >g.y
%{
typedef union { double real; } YYSTYPE;
%}
%%
s: { $<real>$ = 0.5; } 'x' { printf("%g ", $<real>1); };
END
    build g g.y
    equal "$(./g x)" '0.5 0'
}

test_tokens_may_have_the_names_of_the_c_library() {
    printf '%%{\nint yylex(void);\nvoid yyerror(const char *);\n%%}\n' >g.y
    printf '%%token div exit NULL size_t state\n%%%%\ns: div exit NULL size_t state { free(0); };\n' >>g.y
    myyacc -Dparse.error=verbose -o g.c g.y
    $CC -Wall -Werror -c g.c
}

test_a_scanner_may_be_included_before_or_after_the_parser() {
    printf '%%option noyywrap stack yylineno\n%%%%\n[0-9]+ yylval = yyleng; return 1000;\n\\n\n' >s.l
    mylex -o s.c s.l
    for place in '%code {\n#include "s.c"\n}\n%%\n@' '%%\n@\n%%\n#include "s.c"'; do
        {
            printf '%%{\n#include <stdio.h>\nint yylex(void);\n#define yyerror puts\n%%}\n%%token N 1000\n'
            printf '%%code provides { int main(void) { return yyparse(); } }\n'
            printf '%b\n' "$place" | sed 's/@/s: N { printf("%d", $1); };/'
        } >g.y
        CFLAGS='-Wall -Wshadow -Wno-unused-function -Werror' build g g.y -t --locations -Dparse.error=verbose
        equal "$(echo 123 | ./g)" 3
    done
}

test_posix_mode_declares_yylex_and_yyerror() {
    printf '%%%%\ns: ;\n' >g.y
    POSIXLY_CORRECT=1 "$MYYACC" -y -d -p my g.y
    contains y.tab.h 'int mylex(void);'
    contains y.tab.h 'void myerror(const char *);'
    $CC -Wall -Werror -c y.tab.c
    myyacc -y -d -p my g.y
    lacks y.tab.h mylex
}
