%option reentrant bison-bridge yylineno noyywrap noinput nounput

%{
#include "parser.h"
%}

%%

[0-9]+  { *yylval = atoi(yytext); return NUMBER; }
" "     { }
.|\n    { return yytext[0]; }
