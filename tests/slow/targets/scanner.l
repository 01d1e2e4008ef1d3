%option noyywrap yylineno stack
%top{
#define YY_BUF_SIZE 64
}
%{
#include "parser.h"

/* Names that <arm_neon.h> would take. */
typedef struct { int bits; } float32_t, uint8x16_t;
%}
%x COMMENT
%%
one|uno|eins|un|een|jeden   return ONE;
two|dos|zwei|deux|twee|dwa  return TWO;
[a-z_][a-z_0-9]*            yylval = yyleng; return NUMBER;
[0-9]+                      yylval = atol(yytext); return NUMBER;
"@"                         unput(')'); unput('7'); unput('(');
"/*"                        yy_push_state(COMMENT);
<COMMENT>[^*]+|"*"
<COMMENT>"*/"               yy_pop_state();
[ \n]+
.                           return yytext[0];
