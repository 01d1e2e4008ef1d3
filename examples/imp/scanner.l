/* IMP's tokens. A rule that has reported an error returns YYerror, which makes the parser
 * repair the input without a message of its own. */

%option parser="parser.h" nodefault

%{
#include <inttypes.h>

#define FAIL(...) return yyerror_at(yyscanner, yylloc, __VA_ARGS__), YYerror
%}

COMMENT_BODY    ([^*]|"*"+[^*/])*"*"*
BYTE_ORDER_MARK \xEF\xBB\xBF

%%

[ \t\r\n\f]+                    |
{BYTE_ORDER_MARK}               |
"//".*                          |
"/*"{COMMENT_BODY}"*/"          { /* nothing to parse */ }
"/*"{COMMENT_BODY}              { FAIL("this comment is never closed"); }

"if"                            { return IF; }
"else"                          { return ELSE; }
"while"                         { return WHILE; }
"print"                         { return PRINT; }
"return"                        { return RETURN; }
"func"|"function"|"fun"|"def"   { return FUNC; }

[A-Za-z_][A-Za-z_0-9]*          {
                                    yylval->NAME = pool_copy(pool, yytext, (size_t)yyleng + 1);
                                    return NAME;
                                }
[0-9]+                          {
                                    errno = 0;
                                    yylval->NUMBER = strtoll(yytext, NULL, 10);
                                    if (errno == ERANGE)
                                        FAIL("this number is above the largest, %" PRId64, INT64_MAX);
                                    return NUMBER;
                                }

":="                            { return ASSIGN; }
"=="                            { return EQUAL; }
"!="                            { return NOT_EQUAL; }
"<="                            { return LESS_EQUAL; }
">="                            { return GREATER_EQUAL; }
"&&"                            { return AND; }
"||"                            { return OR; }
[-+*/%<>!(){},;]                { return yytext[0]; }

"="                             { FAIL("unexpected '='; write ':=' to assign or '==' to compare"); }
