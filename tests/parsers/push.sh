# Push parsers.
. "$ROOT/tests/parsers/helpers.sh"

test_pure_push_parsers_interleave_and_can_be_used_again() {
    cat >g.y <<'END'
%define api.pure full
%define api.push-pull push
%define parse.error detailed
%parse-param {int *total}
%code {
#include <stdio.h>
static void yyerror(int *total, const char *message) { printf("[%d %s] ", *total, message); }
}
%token N
%%
s: sum { *total = $1; };
sum: N | sum '+' N { $$ = $1 + $3; };
%%
static int total;
static void push(yypstate *parser, int token, int value)
{
    int status = yypush_parse(parser, token, token == N ? &value : NULL, &total);
    if (status != YYPUSH_MORE)
        printf("%d:%d:%d ", status, total, parser->yynerrs);
}
int main(void)
{
    yypstate *a = yypstate_new(), *b = yypstate_new();
    yysymbol_kind_t expected[2];
    push(a, N, 1), push(b, N, 10), push(a, '+', 0), push(b, '+', 0);
    printf("%d ", yypstate_expected_tokens(a, expected, 2));
    printf("%s ", yysymbol_name(expected[0]));
    push(a, N, 2), push(a, 0, 0), push(b, 0, 0);
    push(b, N, 5), push(b, 0, 0);
    yypstate_delete(a), yypstate_delete(b), yypstate_delete(NULL);
    return 0;
}
END
    build g g.y
    equal "$(./g)" '1 N 0:3:0 [3 syntax error, unexpected end of file, expecting N] 1:3:1 0:5:0 '
}

test_an_impure_push_parser_is_alone_and_can_go_on_by_pulling() {
    cat >g.y <<'END'
%define api.push-pull both
%code {
#include <stdio.h>
static const char *input = "bc";
static int yylex(void) { return yylval = *input ? *input++ : 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
s: 'a' 'b' 'c' { printf("%d %c%c ", $1, $2, $3); };
%%
int main(void)
{
    yypstate *parser = yypstate_new();
    printf("%d ", yypstate_new() == NULL);
    yychar = 'a', yylval = 7;
    printf("%d ", yypush_parse(parser) == YYPUSH_MORE);
    printf("%d ", yypull_parse(parser));
    yypstate_delete(parser);
    parser = yypstate_new();
    printf("%d", parser != NULL);
    yypstate_delete(parser);
    return 0;
}
END
    build g g.y
    equal "$(./g)" '1 1 7 bc 0 1'
}

test_a_push_parser_can_have_several_start_symbols() {
    cat >g.y <<'END'
%define api.pure full
%define api.prefix {q}
%parse-param {int number}
%code {
#include <stdio.h>
static void qerror(int number, const char *message) { printf("%s%d ", message, number); }
static int qlex(QSTYPE *value) { static int count; *value = 0; return count++ % 2 ? 0 : 'x'; }
}
%start a b
%%
a: 'x' { printf("a%d ", number); };
b: %empty { printf("none "); } | 'x' { printf("b%d ", number); };
%%
static void push(qpstate *parser, const char *tokens, int number)
{
    QSTYPE value = 0;
    while (qpush_parse(parser, *tokens++, &value, number) == YYPUSH_MORE)
        continue;
}
int main(void)
{
    qpstate *first = qpstate_new(), *a = qpstate_new_a(), *b = qpstate_new_b();
    push(first, "x", 1), push(b, "x", 2), push(a, "", 3), push(b, "", 4), push(a, "x", 5);
    qpstate_delete(first), qpstate_delete(a), qpstate_delete(b);
#if YYPULL
    return qparse_b(6) + qparse_a(7) + qparse(8);
#else
    (void)qlex;
    return 0;
#endif
}
END
    build g g.y -Dapi.push-pull=push
    equal "$(./g)" 'a1 b2 syntax error3 none a5 '
    build g g.y -Dapi.push-pull=both
    equal "$(./g)" 'a1 b2 syntax error3 none a5 b6 a7 a8 '
}
