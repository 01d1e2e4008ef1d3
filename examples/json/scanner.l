/* The tokens of JSON (RFC 8259). */

%option parser="parser.h" nodefault

INTEGER     -?(0|[1-9][0-9]*)
FRACTION    "."[0-9]+
EXPONENT    [eE][-+]?[0-9]+
ESCAPE      \\(["\\/bfnrt]|u[[:xdigit:]]{4})

%%

{INTEGER}{FRACTION}?{EXPONENT}?     { *yylval = yytext; return NUMBER; }
\"([^"\\\x00-\x1F]|{ESCAPE})*\"     { *yylval = yytext; return STRING; }
"true"|"false"|"null"               { *yylval = yytext; return WORD; }
[][{}:,]                            { return yytext[0]; }
[ \t\r\n]+                          { /* skip */ }
