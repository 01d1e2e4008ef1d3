/* The calculator's tokens. */

%option noyywrap noinput nounput

%{
#include "parser.h"

#include <stdlib.h>

static int line_is_open;
#define YY_USER_ACTION line_is_open = yytext[0] != '\n';
%}

DIGITS      [0-9]+
EXPONENT    [eE][-+]?{DIGITS}
NUMBER      ({DIGITS}"."?|{DIGITS}?"."{DIGITS}){EXPONENT}?

%%

{NUMBER}        { yylval.number = strtod(yytext, NULL); return NUMBER; }
[a-z]           { yylval.variable = yytext[0] - 'a'; return VARIABLE; }
[-+*/^=()\n]    { return yytext[0]; }
[ \t\r]+        { /* skip */ }
.               { return UNKNOWN; }
<<EOF>>         {
                    if (!line_is_open)
                        yyterminate();
                    line_is_open = 0; /* the last line need not end in a newline */
                    return '\n';
                }
