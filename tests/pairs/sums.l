/* TOKEN(name) and the rest are in tokens.inc, for each form of parser. */
%option parser="p.h" nodefault stack
%x COMMENT

%{
#include <stdlib.h>
#include "tokens.inc"
%}

%%

[ \t\r\n]
"#".*
"print"             return TOKEN(PRINT);
[-+/(){};]          return CHARACTER(*yytext);
[0-9]+              {
                        ++*count;
                        if (yyleng > 9)
                            yyerror_at(yyscanner, yylloc, "%s is too large", yytext);
                        RETURN_NUMBER(yyleng > 9 ? 1 : atol(yytext));
                    }
"<"[a-z.]+">"       { yytext[yyleng - 1] = '\0'; yyinclude(yytext + 1, yyscanner); }
"@"[0-9]{1,9}\n     yyset_lineno(atoi(yytext + 1), yyscanner);
"~"                 yy_pop_state(yyscanner);

<*>"/*"             yy_push_state(COMMENT, yyscanner);
<COMMENT>"*/"       yy_pop_state(yyscanner);
<COMMENT>.|\n
<COMMENT><<EOF>>    { yyerror_at(yyscanner, yylloc, "a comment is never closed"); yyterminate(); }
