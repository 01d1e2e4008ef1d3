/* The tokens of JSON. A string may hold bytes that are not UTF-8, as the file in it may. */

%option reentrant bison-bridge extra-type="JsonReader *" prefix="json_"
%option 8bit never-interactive nodefault noyywrap noinput nounput

%top{
#include "parser.h"

#define YYSTYPE JSON_STYPE
}

%{
/* A value takes many times the room of its text, so the size of a message is not limit enough. */
enum { MAX_TOKENS = 1000000 };

#define YY_USER_ACTION \
    if (++yyextra->token_count > MAX_TOKENS) { \
        yyextra->problem = "it has more than a million tokens"; \
        return TOKEN_JSON_error; \
    }

#define RETURN_SCALAR(kind) \
    do { \
        const size_t length = (size_t)yyleng; \
        *yylval = (Json){kind, {arena_string(yyextra->arena, yytext, length), length}}; \
        return TOKEN_SCALAR; \
    } while (0)
%}

NUMBER      -?(0|[1-9][0-9]*)(\.[0-9]+)?([Ee][+-]?[0-9]+)?
ESCAPE      \\(["\\/bfnrt]|u[0-9A-Fa-f]{4})

%%

[ \t\n\r]+
[\[\]{}:,]          { return yytext[0]; }
"null"              { RETURN_SCALAR(JSON_NULL); }
"true"|"false"      { RETURN_SCALAR(JSON_BOOLEAN); }
{NUMBER}            { RETURN_SCALAR(JSON_NUMBER); }

\"([^"\\\0-\x1F]|{ESCAPE})*\" {
    *yylval = (Json){JSON_STRING, json_unquote(yytext, (size_t)yyleng, yyextra->arena)};
    return TOKEN_STRING;
}

.                   { return TOKEN_JSON_UNDEF; }

%%

const Json *json_read(const char *bytes, size_t length, Arena *arena, const char **problem)
{
    JsonReader reader = {arena};
    yyscan_t scanner;
    if (yylex_init_extra(&reader, &scanner) != 0)
        out_of_memory();
    yy_scan_bytes(bytes, (int)length, scanner);
    const bool is_valid = json_parse(scanner, &reader) == 0;
    yylex_destroy(scanner);
    *problem = reader.problem;
    return is_valid ? reader.result : NULL;
}
