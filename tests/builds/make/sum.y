/* Plain POSIX yacc. main and yyerror come from liby. */

%{
#include <stdio.h>

int yylex(void);
int yyerror(const char *message);
%}

%token NUMBER
%left '+'
%left '*'

%%

lines: | lines value '\n' { printf("%d\n", $2); };
value: NUMBER | value '+' value { $$ = $1 + $3; } | value '*' value { $$ = $1 * $3; };
