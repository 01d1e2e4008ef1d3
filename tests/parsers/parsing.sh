# What a generated parser does: the order of its reads, actions, messages and destructors.
. "$ROOT/tests/parsers/helpers.sh"

check_actions() {
    gives '1+2;3;' 'print(3) print(3) status(0)'
    gives 'k1;' 'break print(1) status(0)'
    gives '1;~2' 'print(1) status(0)'
    gives '1+2A3' 'drop(1) status(0)'
    gives '1+2B' 'drop(1) status(1)'
    gives '1+2M' '[memory exhausted] drop(1) status(2)'
    gives 'u+1;' 'print(8) status(0)'
    gives 'v1;' '[syntax error: cannot back up] drop(1) recovered(1,1) status(0)'
    gives 'c(2;' 'print(2) status(0)'
}

check_recovery() {
    gives '1+(2+3+;4;' '[syntax error] drop(5) drop(1) recovered(1,1) print(4) status(0)'
    gives '1+2' '[syntax error] drop(3) status(1)'
    gives '1<2<3;' '[syntax error] drop(2) drop(1) drop(3) recovered(1,1) status(0)'
    gives '^;' '[syntax error] recovered(1,1) status(0)'
    # Three tokens must be shifted before the next message, unless an action says yyerrok.
    gives '+;+;1;+;' '[syntax error] recovered(1,1) recovered(1,1) print(1) [syntax error] recovered(2,1) status(0)'
    gives '+.+.' '[syntax error] ok [syntax error] ok status(0)'
    # Neither YYERROR nor the token YYerror gives a message.
    gives '1+2E;3;' 'drop(1) recovered(1,1) print(3) status(0)'
    gives '1+!2;3;' 'drop(1) drop(2) recovered(0,1) print(3) status(0)'
}

test_a_false_predicate_is_an_error_without_glr_too() {
    simple_driver >g.y
    cat >>g.y <<'END'
%%
s: 'm' %?{ *input == 'a' } letter | 'f' letter %?{ $2 == 'a' };
letter: 'a' { $$ = 'a'; } | 'b' { $$ = 'b'; };
END
    build code g.y --backend=code
    build tables g.y --backend=tables
    gives ma 0
    gives mb 1
    gives fa 0
    gives fb 1
}

test_actions_and_recovery_are_the_same_in_every_kind_of_parser() {
    for options in '' '-Dapi.pure=full --locations' -Dlr.type=canonical-lr\ -Dlr.default-reduction=most; do
        events $options
        check_actions
        check_recovery
    done
    build code "$PARSERS/events.y" -Dapi.push-pull=both
    build tables "$PARSERS/events.y" -Dapi.push-pull=both -Dapi.pure=full --locations
    check_actions
    check_recovery
}

test_a_token_is_read_only_when_it_is_needed() {
    events
    export SHOW_READS=1
    gives '1L+2;k' 'read(1) read(L) ahead(-2) read(+) read(2) read(;) print(3) read(k) break read($) status(0)'
    events -Dlr.default-reduction=accepting
    gives '1L;' 'read(1) read(L) read(;) ahead(59) read($) print(1) status(0)'
}

test_messages_name_up_to_four_expected_tokens() {
    for style in verbose detailed; do
        events -Dparse.error=$style
        gives '(^' "[syntax error, unexpected invalid token, expecting digit or '('] status(1)"
        gives '(1' "[syntax error, unexpected end of file, expecting '<' or '+' or ')'] drop(1) status(1)"
        gives '1<2<' "[syntax error, unexpected '<', expecting '+'] drop(2) drop(1) status(1)"
        gives ')' "[syntax error, unexpected ')'] status(1)"
    done
}

test_lac_finds_an_error_before_any_reduction() {
    build lac "$PARSERS/events.y" -Dparse.error=detailed -Dparse.lac=full
    equal "$(./lac '(1<2;')" "[syntax error, unexpected ';'] drop(2) drop(1) recovered(1,1) status(0)"
    equal "$(./lac '1+2;u;')" 'print(3) print(7) status(0)'
}

test_verbose_keeps_the_quotes_that_a_name_needs_and_detailed_drops_them() {
    { simple_driver; cat <<'END'; } >g.y
%token A "it's" B "a\\b" C "x,y" D "what??!"
%%
s: A | B | C | D;
END
    build verbose g.y -Dparse.error=verbose
    equal "$(./verbose '')" "[syntax error, unexpected end of file, expecting \"it's\" or a\\b or \"x,y\" or what??!] 1"
    CFLAGS=-std=c99 build detailed g.y -Dparse.error=detailed
    equal "$(./detailed '')" "[syntax error, unexpected end of file, expecting it's or a\\b or x,y or what??!] 1"
}

test_a_custom_report_sees_the_context_and_translated_names() {
    { simple_driver; cat <<'END'; } >g.y
%define parse.error custom
%locations
%code { static const char *_(const char *name) { return *name == 'w' ? "mot" : "fin"; } }
%token WORD _("word") PLAIN "plain"
%%
s: 'a' WORD | 'a' PLAIN | 'a';
%%
static int yyreport_syntax_error(const yypcontext_t *context)
{
    yysymbol_kind_t expected[3];
    int count = yypcontext_expected_tokens(context, expected, 3), i;
    printf("%s at %d;", yysymbol_name(yypcontext_token(context)), yypcontext_location(context)->first_line);
    for (i = 0; i < count; i++)
        printf(" %s", yysymbol_name(expected[i]));
    printf("; %d %d ", yypcontext_expected_tokens(context, NULL, 0), yypcontext_expected_tokens(context, expected, 2));
    return 0;
}
END
    build g g.y -Dparse.lac=full
    equal "$(./g aa)" "'a' at 1; fin mot plain; 3 0 1"
}

test_locations_span_their_rule_and_what_recovery_drops() {
    cat >g.y <<'END'
%locations
%code {
#include <stdio.h>
static const char *input = "(xx)()(x?x)";
static int yylex(void) { yylloc.first_column = yylloc.last_column++; return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; }
#define SHOW(name, at) printf("%s:%d-%d ", name, (at).first_column, (at).last_column)
}
%initial-action { @$.first_column = @$.last_column = 10; }
%%
s: %empty { SHOW("start", @$); } | s '(' xs ')' { SHOW("xs", @3); } | s '(' error ')' { SHOW("error", @3); };
xs: %empty | xs 'x';
%%
int main(void) { return yyparse(); }
END
    for backend in code tables; do
        build g g.y --backend=$backend
        equal "$(./g)" 'start:10-10 xs:11-13 xs:15-15 error:17-20 '
    done
}

test_a_location_default_of_the_grammar_runs_for_every_rule() {
    { simple_driver; cat <<'END'; } >g.y
%define api.location.type {int}
%code { #define YYLLOC_DEFAULT(Current, Rhs, N) ((Current) = (Rhs)[N] + 1) }
%%
s: a { printf("%d ", @1); };
a: b;
b: c;
c: 'x';
END
    build code g.y --backend=code
    build tables g.y --backend=tables
    gives x '3 0'
}

test_an_action_may_replace_the_lookahead() {
    { simple_driver; cat <<'END'; } >g.y
%%
s: first 'b' { printf("b "); } | first 'c' { printf("c "); } | first { printf("end "); };
first: 'a' { yychar = yychar == 'b' ? 'c' : -1; } | 'a' 'a';
END
    build code g.y --backend=code
    build tables g.y --backend=tables
    gives ab 'c 0'
    gives ac 'end 0'
}

test_a_trace_uses_the_numbers_of_the_report() {
    CFLAGS=-DYYDEBUG events --locations
    for program in code tables; do
        TRACE=1 ./$program '1;' 2>trace >/dev/null
        same trace <<'END'
Starting parse
Entering state 0
Stack now 0
Reducing stack by rule 1 (line 52):
-> $$ = nterm program (1.1: )
Entering state 1
Stack now 0 1
Reading a token
Next token is token "digit" (1.1: 1)
Shifting token "digit" (1.1: 1)
Entering state 4
Stack now 0 1 4
Reading a token
Next token is token ';' (1.2: )
Reducing stack by rule 14 (line 68):
   $1 = token "digit" (1.1: 1)
-> $$ = nterm sum (1.1: 1)
Entering state 12
Stack now 0 1 12
Next token is token ';' (1.2: )
Shifting token ';' (1.2: )
Entering state 28
Stack now 0 1 12 28
Reducing stack by rule 3 (line 55):
   $1 = nterm sum (1.1: 1)
   $2 = token ';' (1.2: )
-> $$ = nterm statement (1.1-2: )
Entering state 11
Stack now 0 1 11
Reducing stack by rule 2 (line 52):
   $1 = nterm program (1.1: )
   $2 = nterm statement (1.1-2: )
-> $$ = nterm program (1.1-2: )
Entering state 1
Stack now 0 1
Reading a token
Now at end of input.
Shifting token "end of file" (1.3: )
Entering state 2
Stack now 0 1 2
Stack now 0 1 2
Cleanup: popping token "end of file" (1.3: )
Cleanup: popping nterm program (1.1-2: )
END
    done
}

test_each_start_symbol_has_a_function() {
    cat >g.y <<'END'
%parse-param {const char *input}
%lex-param {const char **cursor}
%code {
#include <stdio.h>
#define cursor &input
static int yylex(const char **at) { return **at ? *(*at)++ : 0; }
#define yyerror(input, message) (void)0
}
%start pair item
%%
pair: item item;
item: 'x';
%%
int main(void)
{
    printf("%d %d ", yyparse("xx"), yyparse("x"));
    printf("%d %d ", yyparse_pair("xx"), yyparse_pair("x"));
    printf("%d %d\n", yyparse_item("xx"), yyparse_item("x"));
    return 0;
}
END
    build g g.y
    equal "$(./g)" '0 1 0 1 1 0'
}

test_a_rule_may_take_the_invalid_token() {
    { simple_driver; cat <<'END'; } >g.y
%define parse.error detailed
%%
s: 'a' YYUNDEF { printf("other "); } | 'a' 'b' | 'c';
END
    build code g.y --backend=code
    build tables g.y --backend=tables
    gives 'a?' 'other 0'
    gives ac "[syntax error, unexpected 'c', expecting invalid token or 'b'] 1"
}

test_a_table_may_outgrow_sixteen_bits() {
    {
        printf '%%{\nstatic int next = 24999;\n#define yylex() (next++ > 25000 ? 0 : next + 999)\n'
        printf '#define yyerror(message) (void)0\n%%}\n'
        seq 25000 | awk '{ print "%token K" $1, $1 + 1000 }'
        echo '%% s: k k { return 7; }; k: K1'
        seq -f '| K%g' 2 25000
        printf '%%%%\nint main(void) { return yyparse(); }\n'
    } >g.y
    build g g.y
    contains g.c 'typedef int yy_state_t'
    exits 7 ./g
}

test_the_oldest_yacc_has_bare_statements_and_code_among_the_rules() {
    cat >t.y <<'END'
%{
#include <stdio.h>
static int yylex(void) { static const char *input = "12"; return *input++; }
static void yyerror(const char *message) { puts(message); }
%}
%%
%{
static int base = 10;
%}
s: digit digit = printf("%d;\n", $1 * base + $2);
digit: '1' = $$ = 1; | '2' = /* two */ { $$ = 2; }
%%
int main(void) { return yyparse(); }
END
    succeeds myyacc t.y
    equal "$(grep -c 'an action without braces is deprecated' stderr)" 2
    compile t y.tab.c
    equal "$(./t)" '12;'
}

test_an_action_that_only_restates_the_default_is_told_from_its_near_kin() {
    { simple_driver; cat <<'END'; } >g.y
%union { int whole; double real; }
%type <whole> digit same second scaled
%type <real> converted
%%
s: same second scaled converted { printf("%d %d %d %g ", $1, $2, $3, $4); };
digit: '1' { $$ = 1; } | '2' { $$ = 2; };
same: digit digit { $$ = $1 ; };
second: digit digit { $$ = $2; };
scaled: digit { $$ = $1; $$ *= 10; };
converted: digit { $$ = $1; };
END
    build g g.y
    equal "$(./g 121222)" '1 2 20 2 0'
}
