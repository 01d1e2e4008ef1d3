/* Prints the value of each line of sums and products. */

%define api.pure full
%define parse.error verbose
%param {void *scanner}

%code {
#include "scanner.h"

static void yyerror(void *scanner, const char *message)
{
    fprintf(stderr, "line %d: %s\n", yyget_lineno(scanner), message);
}
}

%token NUMBER
%left '+'
%left '*'

%%

lines: %empty | lines value '\n' { printf("%d\n", $2); };
value: NUMBER | value '+' value { $$ = $1 + $3; } | value '*' value { $$ = $1 * $3; };

%%

int main(void)
{
    yyscan_t scanner;
    if (yylex_init(&scanner) != 0)
        return 2;
    int status = yyparse(scanner);
    yylex_destroy(scanner);
    return status;
}
