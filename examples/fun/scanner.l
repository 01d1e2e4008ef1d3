%option reentrant bison-bridge bison-locations locations extra-type="Context *"
%option noyywrap nodefault noinput nounput

%top{
#include "parser.h"

#include <errno.h>
}

%%

[ \t\r\n]+|"#".*        { /* nothing to parse */ }
"let"                   { return LET; }
"rec"                   { return REC; }
"in"                    { return IN; }
"fun"                   { return FUN; }
"if"                    { return IF; }
"then"                  { return THEN; }
"else"                  { return ELSE; }
"->"                    { return ARROW; }
"true"|"false"          { yylval->BOOL = yytext[0] == 't'; return BOOL; }
[-+*/<=()]              { return yytext[0]; }
[A-Za-z_][A-Za-z_0-9']* {
                            yylval->NAME = strcpy(allocate(yyextra, (size_t)yyleng + 1), yytext);
                            return NAME;
                        }
[0-9]+                  {
                            errno = 0;
                            yylval->INT = strtoll(yytext, NULL, 10);
                            if (errno == ERANGE)
                                fail(yyextra, START(*yylloc), "this number is too large");
                            return INT;
                        }
[<>!=]"="|">"           { fail(yyextra, START(*yylloc), "the only comparisons are < and ="); }
\\|"λ"                  { fail(yyextra, START(*yylloc), "a function is written fun x -> t"); }
.                       { fail(yyextra, START(*yylloc), "unexpected character"); }
