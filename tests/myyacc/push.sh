# Push parsers.
. "$ROOT/tests/myyacc/parsers/helpers.sh"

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
