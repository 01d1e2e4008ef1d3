/* The tokens of JSON (RFC 8259). */

%option noyywrap nodefault noinput nounput

%{
#include "parser.h"

static void advance(YYLTYPE *place, const char *text, int length);

#define YY_USER_ACTION advance(&yylloc, yytext, yyleng);
%}

INTEGER     -?(0|[1-9][0-9]*)
FRACTION    "."[0-9]+
EXPONENT    [eE][-+]?[0-9]+
ESCAPE      \\(["\\/bfnrt]|u[[:xdigit:]]{4})

%%

{INTEGER}{FRACTION}?{EXPONENT}?     { yylval = yytext; return NUMBER; }
\"([^"\\\x00-\x1F]|{ESCAPE})*\"     { yylval = yytext; return STRING; }
"true"|"false"|"null"               { yylval = yytext; return WORD; }
[][{}:,]                            { return yytext[0]; }
[ \t\r\n]+                          { /* skip */ }
.                                   { return YYUNDEF; }
<<EOF>>                             { advance(&yylloc, "", 0); return YYEOF; }

%%

static void advance(YYLTYPE *place, const char *text, int length) {
    place->first_line = place->last_line;
    place->first_column = place->last_column;
    for (int i = 0; i < length; i++) {
        place->last_line += text[i] == '\n';
        place->last_column = text[i] == '\n' ? 1 : place->last_column + 1;
    }
}
