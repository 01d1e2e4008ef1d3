/* Plain POSIX lex. yywrap comes from libl. */

%{
#include "y.tab.h"
%}

%%

[0-9]+  { yylval = atoi(yytext); return NUMBER; }
" "     ;
.|\n    return yytext[0];
