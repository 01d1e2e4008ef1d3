/* A stream of JSON texts. */

%{
#include "parse_actions.h"
%}

%token STRING NUMBER TRUE_VALUE FALSE_VALUE NULL_VALUE LBRACE RBRACE LBRACKET RBRACKET COLON COMMA
%token STRAY

%%

start
    : texts                                         { parse_result = $1; }
    ;

texts
    : value
    | texts value                                   { $$ = NODE($1, $2); }
    ;

value
    : object
    | array
    | STRING
    | NUMBER
    | TRUE_VALUE                                    { $$ = NODE(0, 0); }
    | FALSE_VALUE                                   { $$ = NODE(0, 0); }
    | NULL_VALUE                                    { $$ = NODE(0, 0); }
    ;

object
    : LBRACE RBRACE                                 { $$ = NODE(0, 0); }
    | LBRACE members RBRACE                         { $$ = NODE($2, 0); }
    ;

members
    : member
    | members COMMA member                          { $$ = NODE($1, $3); }
    ;

member
    : STRING COLON value                            { $$ = NODE($1, $3); }
    ;

array
    : LBRACKET RBRACKET                             { $$ = NODE(0, 0); }
    | LBRACKET elements RBRACKET                    { $$ = NODE($2, 0); }
    ;

elements
    : value
    | elements COMMA value                          { $$ = NODE($1, $3); }
    ;
