/* The grammar of JSON. */

%code requires {
#include "lsp/json/value.h"

typedef struct {
    Arena *arena;
    const Json *result;
    const char *problem;
    int token_count;
} JsonReader;
}

%code provides {
int json_lex(JSON_STYPE *value, void *scanner);
}

%code {
static Json with_part(Json whole, Json part, const JsonReader *reader)
{
    VECTOR_PUSH(reader->arena, &whole.parts, part);
    return whole;
}

static void yyerror(void *scanner, JsonReader *reader, const char *message)
{
    (void)scanner;
    reader->problem = arena_copy_string(reader->arena, message);
}
}

%define api.prefix {json_}
%define api.pure full
%define api.token.prefix {TOKEN_}
%define api.value.type {Json}
%define parse.error detailed
%param {void *scanner}
%parse-param {JsonReader *reader}
%expect 0

%token STRING "string" SCALAR "value"

%%

text
    : value                     { reader->result = COPY_ARRAY(reader->arena, Json, &$1, 1); }
    ;

value
    : STRING
    | SCALAR
    | '[' ']'                   { $$ = (Json){JSON_ARRAY}; }
    | '[' elements ']'          { $$ = $2; }
    | '{' '}'                   { $$ = (Json){JSON_OBJECT}; }
    | '{' members '}'           { $$ = $2; }
    ;

elements
    : value                     { $$ = with_part((Json){JSON_ARRAY}, $1, reader); }
    | elements ',' value        { $$ = with_part($1, $3, reader); }
    ;

members
    : member                    { $$ = with_part((Json){JSON_OBJECT}, $1, reader); }
    | members ',' member        { $$ = with_part($1, $3, reader); }
    ;

member
    : STRING ':' value          { $$ = $3; $$.key = $1.text; }
    ;
