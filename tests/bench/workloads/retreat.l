/* On a text of a's, or of unclosed comments, each longest match reads to the end and backs up. */

%option noyywrap noinput nounput

%{
#include "lex_actions.h"
%}

%%

a                                       { return LETTER; }
a*b                                     { return WORD; }
"/*"([^*]|"*"+[^*/])*"*"+"/"            { }
.|\n                                    { return MARK; }
