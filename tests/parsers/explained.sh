# %define parse.error explained. tests/differential/expected.sh checks the lists on random grammars.

. "$ROOT/tests/parsers/helpers.sh"

explained() { build parser "$PARSERS/explained.y" -Wnone "$@"; }

# says INPUT MESSAGE
says() {
    exits 1 ./parser "$1"
    equal "$(cat stdout)" "$2"
}

repeated() { awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'; }

says_the_essentials() {
    says 'x = (1 + 2' "unexpected end of file, expected an operator or ')'; the '(' at 1:5 is still open"
    says 'x = y )' "unexpected ')', expected an operator, ';', '(', '[' or end of file"
    says 'x = 1 < 2 < 3' "unexpected '<', expected an operator (but not '<'), ';' or end of file"
    # Long after the last copy of the stack, and on a deep one.
    says "x = $(repeated 'y + ' 700) y )" "unexpected ')', expected an operator, ';', '(', '[' or end of file"
    says "x = $(repeated '(' 900) y ]" "unexpected ']', expected an operator, '(', '[' or ')'; the '(' at 1:904 is still open"
    # After an action has dropped a token, and after recovery.
    says '@ 1 y )' "unexpected ')', expected an operator, ';', '(', '[' or end of file"
    says '# ) ; y )' "unexpected ')'
unexpected ')', expected an operator, ';', '(', '[' or end of file"
}

# Each allocation fails in turn. The program's status is 99 if a block is left.
survives_lack_of_memory() {
    input="x = $(repeated '(' 1100) y ]" number=0 status=2
    while [ $status -eq 2 ]; do
        number=$((number + 1)) status=0
        FAIL_AT=$number ./parser "$input" >said || status=$?
        [ $status -ne 2 ] || contains said 'memory exhausted'
    done
    equal $status 1
    test $number -gt 3
}

test_messages_are_in_the_grammars_terms() {
    explained --backend=code
    says_the_essentials
    says '' 'unexpected end of file, expected a statement'
    says 'x 1' "unexpected number, expected '='"
    says 'x = $' "unexpected '\$', expected an expression"
    says '! ]' "unexpected ']', expected an expression, ';' or end of file"
    says 'x = f(;' "unexpected ';', expected an expression or ')'; the '(' at 1:6 is still open"
    says 'x = f(1 2' "unexpected number, expected an operator, ',' or ')'; the '(' at 1:6 is still open"
    survives_lack_of_memory
}

test_the_innermost_open_bracket_is_named() {
    explained --backend=tables
    says_the_essentials
    says 'x = ((1) * a[2]' "unexpected end of file, expected an operator or ')'; the '(' at 1:5 is still open"
    says 'x = (1 +' "unexpected end of file, expected an expression; the '(' at 1:5 is still open"
    says 'x = (1 + ;' "unexpected ';', expected an expression"
    says 'x = f(1)' "unexpected end of file, expected '^'"
    says 'x = a[f(1)' "unexpected end of file, expected '^'; the '[' at 1:6 is still open"
    says 'B B ! E' "unexpected end of file, expected ';' or 'end'; the 'begin' at 1:1 is still open"
    says 'R B ! E E' "unexpected 'end', expected ';' or 'until'; the 'repeat' at 1:1 is still open"
    says 'R ! U' 'unexpected end of file, expected an expression'
    says '{ {}' "unexpected end of file, expected a statement or '}'; the '{' at 1:1 is still open"
}

test_a_push_parser_with_lac_explains() {
    explained -Dapi.push-pull=both -Dapi.pure=full -Dparse.lac=full
    says_the_essentials
    exits 1 ./parser 'x = (' 'x ='
    contains stdout 'unexpected end of file, expected an expression'
    survives_lack_of_memory
}

test_a_glr_parser_with_a_prefix_and_the_shared_runtime_explains() {
    mkdir include
    ln -s "$ROOT/runtime/parser" include/myyacc
    sed 's/^%locations/& %glr-parser %name-prefix "sum"/; s/^#define yyerror/#undef yyerror\n&/' \
        "$PARSERS/explained.y" >glr.y
    CFLAGS=-Iinclude build parser glr.y -Wnone --shared-runtime
    says_the_essentials
    survives_lack_of_memory
}

# small DECLARATIONS RULES: a parser that reads characters.
small() {
    { simple_driver; printf '%s\n' '%define parse.error explained' "$1" '%%' "$2"; } >g.y
    build small g.y -Wnone
}

test_a_glr_parser_expects_what_any_living_stack_does() {
    small '%glr-parser' "s: a 'x' 'x' '1' | b 'x' 'x' '2' | c 'x' %?{ 0 } 'x' '3'; a: ; b: ; c: ;"
    equal "$(./small xxx)" "[unexpected 'x', expected '1' or '2'] 1"
}

test_a_closing_word_takes_its_opener_before_another_keyword_can() {
    small '%token IF 105 "if" THEN 116 "then" END 101 "end" CASE 99 "case" WHEN 119 "when"
%token GIVES 103 "gives"' "s: 'n' | IF s THEN s END | IF s THEN error '!' | CASE WHEN s GIVES s END;"
    for pair in "intn='end'; the 'if'" "cwngn='end'; the 'case'" "cwn='gives'; the 'when'" \
        "cwngintne='end'; the 'case'"; do
        equal "$(./small "${pair%%=*}")" \
            "[unexpected end of file, expected ${pair#*=} is still open] 1"
    done
}

test_a_long_list_without_a_name_is_given_in_full() {
    tokens=$(awk 'BEGIN { for (i = 100; i < 160; i++) printf "T%d ", i }')
    small "%token $tokens" "s: '(' $(echo $tokens | sed "s/ / ')' | '(' /g") ')';"
    equal "$(./small '(')" \
        "[unexpected end of file, expected $(echo $tokens | sed 's/ /, /g; s/, T159/ or T159/'); the '(' is still open] 1"
}

test_nonterminals_have_the_names_given_or_sensible_ones() {
    small '%nterm sum "formula" key _("one key") pair "a \"pair\"??!"
%code top {
#include <string.h>
#define _(text) (strcmp(text, "one key") ? text : "une clef")
}' "s: '1' sum | '2' key | '3' SelectStmt | '4' opt_args '.' | '5' pair;
sum: term | sum '+' term; term: 'n' | '(' sum ')';
key: 'k'; pair: 'p';
SelectStmt: 'a' | 'b' | 'c' | 'd';
opt_args: %empty | arg_list; arg_list: arg | arg_list ',' arg; arg: 'e' | 'f' | 'g';"
    for pair in '1=a formula' '1n+=a formula' '2=une clef' '3=a select statement' \
        "4=an argument or '.'" "4e,='e', 'f' or 'g'" '5=a "pair"??!'; do
        equal "$(./small "${pair%%=*}")" "[unexpected end of file, expected ${pair#*=}] 1"
    done
}

test_a_location_of_the_grammars_own_can_say_where_it_is() {
    small '%locations %define api.location.type {int} %initial-action { @$ = 7; }
%code top {
#define YYLLOC_DEFAULT(result, symbols, count) ((result) = 0)
#define YYLOCATION_LINE(place) (place)
}' "s: '[' s ']' | 'a';"
    equal "$(./small '[a')" "[unexpected end of file, expected ']'; the '[' on line 7 is still open] 1"
}

test_a_parser_class_explains() {
    cat >g.yy <<'END'
%language "c++"
%define parse.error explained
%define api.namespace {sums}
%define api.value.type variant
%define api.token.constructor
%locations
%token <std::string> NAME "name" LET "let"
%token LPAREN "(" RPAREN ")" PLUS "+"
%fallback NAME LET
%code { namespace sums { static parser::symbol_type yylex(); } }
%%
line: LET NAME sum { std::cout << $2 << '\n'; } ;
sum: term | sum "+" term ;
term: NAME | NAME "(" ")" | "(" sum ")" ;
%%
static const char *next;
static sums::location place;
sums::parser::symbol_type sums::yylex() {
    place.step(), place.columns();
    switch (*next++) {
    case 'l': return parser::make_LET("the keyword let, as a name", place);
    case '(': return parser::make_LPAREN(place);
    case 0: return parser::make_YYEOF(place);
    default: return parser::make_NAME("a name, and one that needs memory", place);
    }
}
void sums::parser::error(const location &, const std::string &message) { std::cout << message << '\n'; }
int main(int, char **argv) { next = argv[1]; return sums::parser().parse(); }
END
    myyacc -Werror -o g.cc g.yy
    g++ $SANITIZERS -std=c++98 -Wall -Wextra -Werror -o parser g.cc
    says 'lx(xl' "unexpected 'let', expected '(', '+' or ')'; the '(' at 1:3 is still open"
    says 'l' 'unexpected end of file, expected a name'
    equal "$(./parser llx)" 'the keyword let, as a name'
}

test_a_name_that_cannot_be_used_is_reported() {
    printf '%s\n' '%nterm s "a" s "b" t ""' '%%' "s: t; t: 'a';" >g.y
    fails myyacc -Dparse.error=explained g.y
    contains stderr 'g.y:1:16: error: s is already called "a"'
    contains stderr 'g.y:1:22: error: the name for t is empty'
    printf '%s\n' '%nterm t "a"' "%inline t: 'a';" '%%' 's: t;' >g.y
    succeeds myyacc g.y
    contains stderr 'g.y:1:10: warning: only %define parse.error explained uses this name for t'
    succeeds myyacc -Dparse.error=explained g.y
    contains stderr 'g.y:1:10: warning: t is %inline, so no message can use this name for it'
}

test_a_parser_shows_nothing_of_the_features_that_it_does_not_use() {
    printf '%s\n' %locations '%define parse.error detailed' %% "s: 'a' | s error ;" >g.y
    for skeleton in yacc.c glr.c lalr1.cc; do
        myyacc -S $skeleton -Dapi.prefix='{g}' -o g.c g.y
        contains g.c YYLLOC_DEFAULT
        tr A-Z a-z <g.c >lower
        for word in history phrase wording fallback repair queue _filename yypair; do
            lacks lower $word
        done
    done
}
