/* A language like C, without typedef names, with the standard's cascade of expression levels. */

%{
#include "parse_actions.h"
%}

%token NAME INTEGER REAL CHARACTER STRING AUTO BREAK CASE CHAR CONST CONTINUE DEFAULT DO DOUBLE
%token ELSE ENUM EXTERN FLOAT FOR GOTO IF INLINE INT LONG REGISTER RESTRICT RETURN SHORT SIGNED
%token SIZEOF STATIC STRUCT SWITCH TYPEDEF UNION UNSIGNED VOID VOLATILE WHILE BOOL STATIC_ASSERT
%token ELLIPSIS SHR_ASSIGN SHL_ASSIGN ADD_ASSIGN SUB_ASSIGN MUL_ASSIGN DIV_ASSIGN MOD_ASSIGN
%token AND_ASSIGN XOR_ASSIGN OR_ASSIGN SHR SHL INCREMENT DECREMENT ARROW AND OR LE GE EQ NE
%token SEMICOLON LBRACE RBRACE COMMA COLON ASSIGN LPAREN RPAREN LBRACKET RBRACKET DOT AMPERSAND
%token BANG TILDE MINUS PLUS STAR SLASH PERCENT LT GT CARET BAR QUESTION HASH STRAY

%nonassoc THEN
%nonassoc ELSE

%%

start
    : unit                                          { parse_result = $1; }
    ;

unit
    : external
    | unit external                                 { $$ = NODE($1, $2); }
    ;

external
    : specifiers declarator block                   { $$ = NODE($1, $2 + $3); }
    | declaration
    ;

declaration
    : specifiers SEMICOLON                          { $$ = NODE($1, 0); }
    | specifiers init_declarators SEMICOLON         { $$ = NODE($1, $2); }
    | STATIC_ASSERT LPAREN conditional COMMA STRING RPAREN SEMICOLON { $$ = NODE($3, $5); }
    ;

specifiers
    : specifier
    | specifiers specifier                          { $$ = NODE($1, $2); }
    ;

specifier
    : storage_class
    | qualifier
    | basic_type
    | aggregate
    | enumeration
    ;

storage_class
    : TYPEDEF                                       { $$ = NODE(0, 0); }
    | EXTERN                                        { $$ = NODE(0, 0); }
    | STATIC                                        { $$ = NODE(0, 0); }
    | AUTO                                          { $$ = NODE(0, 0); }
    | REGISTER                                      { $$ = NODE(0, 0); }
    | INLINE                                        { $$ = NODE(0, 0); }
    ;

qualifier
    : CONST                                         { $$ = NODE(0, 0); }
    | VOLATILE                                      { $$ = NODE(0, 0); }
    | RESTRICT                                      { $$ = NODE(0, 0); }
    ;

basic_type
    : VOID                                          { $$ = NODE(0, 0); }
    | CHAR                                          { $$ = NODE(0, 0); }
    | SHORT                                         { $$ = NODE(0, 0); }
    | INT                                           { $$ = NODE(0, 0); }
    | LONG                                          { $$ = NODE(0, 0); }
    | FLOAT                                         { $$ = NODE(0, 0); }
    | DOUBLE                                        { $$ = NODE(0, 0); }
    | SIGNED                                        { $$ = NODE(0, 0); }
    | UNSIGNED                                      { $$ = NODE(0, 0); }
    | BOOL                                          { $$ = NODE(0, 0); }
    ;

aggregate
    : struct_or_union NAME                          { $$ = NODE($1, $2); }
    | struct_or_union NAME LBRACE fields RBRACE     { $$ = NODE($1, $2 + $4); }
    | struct_or_union LBRACE fields RBRACE          { $$ = NODE($1, $3); }
    ;

struct_or_union
    : STRUCT                                        { $$ = NODE(0, 0); }
    | UNION                                         { $$ = NODE(0, 0); }
    ;

fields
    : field
    | fields field                                  { $$ = NODE($1, $2); }
    ;

field
    : specifiers field_declarators SEMICOLON        { $$ = NODE($1, $2); }
    ;

field_declarators
    : field_declarator
    | field_declarators COMMA field_declarator      { $$ = NODE($1, $3); }
    ;

field_declarator
    : declarator
    | declarator COLON conditional                  { $$ = NODE($1, $3); }
    ;

enumeration
    : ENUM NAME                                     { $$ = NODE($2, 0); }
    | ENUM NAME LBRACE enumerators RBRACE           { $$ = NODE($2, $4); }
    | ENUM LBRACE enumerators RBRACE                { $$ = NODE($3, 0); }
    ;

enumerators
    : enumerator
    | enumerators COMMA enumerator                  { $$ = NODE($1, $3); }
    ;

enumerator
    : NAME
    | NAME ASSIGN conditional                       { $$ = NODE($1, $3); }
    ;

init_declarators
    : init_declarator
    | init_declarators COMMA init_declarator        { $$ = NODE($1, $3); }
    ;

init_declarator
    : declarator
    | declarator ASSIGN initializer                 { $$ = NODE($1, $3); }
    ;

initializer
    : assignment
    | LBRACE initializers RBRACE                    { $$ = NODE($2, 0); }
    | LBRACE initializers COMMA RBRACE              { $$ = NODE($2, 0); }
    ;

initializers
    : initializer
    | initializers COMMA initializer                { $$ = NODE($1, $3); }
    ;

declarator
    : direct_declarator
    | pointer direct_declarator                     { $$ = NODE($1, $2); }
    ;

pointer
    : STAR                                          { $$ = NODE(0, 0); }
    | pointer STAR                                  { $$ = NODE($1, 0); }
    | pointer qualifier                             { $$ = NODE($1, $2); }
    ;

direct_declarator
    : NAME
    | LPAREN declarator RPAREN                      { $$ = NODE($2, 0); }
    | direct_declarator LBRACKET optional_expression RBRACKET { $$ = NODE($1, $3); }
    | direct_declarator LPAREN RPAREN               { $$ = NODE($1, 0); }
    | direct_declarator LPAREN parameters RPAREN    { $$ = NODE($1, $3); }
    | direct_declarator LPAREN parameters COMMA ELLIPSIS RPAREN { $$ = NODE($1, $3); }
    ;

parameters
    : parameter
    | parameters COMMA parameter                    { $$ = NODE($1, $3); }
    ;

parameter
    : specifiers declarator                         { $$ = NODE($1, $2); }
    | type_name
    ;

type_name
    : specifiers
    | specifiers pointer                            { $$ = NODE($1, $2); }
    ;

block
    : LBRACE RBRACE                                 { $$ = NODE(0, 0); }
    | LBRACE block_items RBRACE                     { $$ = NODE($2, 0); }
    ;

block_items
    : block_item
    | block_items block_item                        { $$ = NODE($1, $2); }
    ;

block_item
    : declaration
    | statement
    ;

statement
    : block
    | optional_expression SEMICOLON                 { $$ = NODE($1, 0); }
    | NAME COLON statement                          { $$ = NODE($1, $3); }
    | CASE conditional COLON statement              { $$ = NODE($2, $4); }
    | DEFAULT COLON statement                       { $$ = NODE($3, 0); }
    | IF LPAREN expression RPAREN statement %prec THEN { $$ = NODE($3, $5); }
    | IF LPAREN expression RPAREN statement ELSE statement { $$ = NODE($3, $5 + $7); }
    | SWITCH LPAREN expression RPAREN statement     { $$ = NODE($3, $5); }
    | WHILE LPAREN expression RPAREN statement      { $$ = NODE($3, $5); }
    | DO statement WHILE LPAREN expression RPAREN SEMICOLON { $$ = NODE($2, $5); }
    | FOR LPAREN for_start optional_expression SEMICOLON optional_expression RPAREN statement
                                                    { $$ = NODE($3, $4 + $6 + $8); }
    | GOTO NAME SEMICOLON                           { $$ = NODE($2, 0); }
    | CONTINUE SEMICOLON                            { $$ = NODE(0, 0); }
    | BREAK SEMICOLON                               { $$ = NODE(0, 0); }
    | RETURN optional_expression SEMICOLON          { $$ = NODE($2, 0); }
    ;

for_start
    : declaration
    | optional_expression SEMICOLON                 { $$ = NODE($1, 0); }
    ;

optional_expression
    :                                               { $$ = NODE(0, 0); }
    | expression
    ;

expression
    : assignment
    | expression COMMA assignment                   { $$ = NODE($1, $3); }
    ;

assignment
    : conditional
    | unary assignment_operator assignment          { $$ = NODE($1, $2 + $3); }
    ;

assignment_operator
    : ASSIGN                                        { $$ = NODE(0, 0); }
    | MUL_ASSIGN                                    { $$ = NODE(0, 0); }
    | DIV_ASSIGN                                    { $$ = NODE(0, 0); }
    | MOD_ASSIGN                                    { $$ = NODE(0, 0); }
    | ADD_ASSIGN                                    { $$ = NODE(0, 0); }
    | SUB_ASSIGN                                    { $$ = NODE(0, 0); }
    | SHL_ASSIGN                                    { $$ = NODE(0, 0); }
    | SHR_ASSIGN                                    { $$ = NODE(0, 0); }
    | AND_ASSIGN                                    { $$ = NODE(0, 0); }
    | XOR_ASSIGN                                    { $$ = NODE(0, 0); }
    | OR_ASSIGN                                     { $$ = NODE(0, 0); }
    ;

conditional
    : logical_or
    | logical_or QUESTION expression COLON conditional { $$ = NODE($1, $3 + $5); }
    ;

logical_or
    : logical_and
    | logical_or OR logical_and                     { $$ = NODE($1, $3); }
    ;

logical_and
    : bit_or
    | logical_and AND bit_or                        { $$ = NODE($1, $3); }
    ;

bit_or
    : bit_xor
    | bit_or BAR bit_xor                            { $$ = NODE($1, $3); }
    ;

bit_xor
    : bit_and
    | bit_xor CARET bit_and                         { $$ = NODE($1, $3); }
    ;

bit_and
    : equality
    | bit_and AMPERSAND equality                    { $$ = NODE($1, $3); }
    ;

equality
    : relation
    | equality EQ relation                          { $$ = NODE($1, $3); }
    | equality NE relation                          { $$ = NODE($1, $3); }
    ;

relation
    : shift
    | relation LT shift                             { $$ = NODE($1, $3); }
    | relation GT shift                             { $$ = NODE($1, $3); }
    | relation LE shift                             { $$ = NODE($1, $3); }
    | relation GE shift                             { $$ = NODE($1, $3); }
    ;

shift
    : sum
    | shift SHL sum                                 { $$ = NODE($1, $3); }
    | shift SHR sum                                 { $$ = NODE($1, $3); }
    ;

sum
    : product
    | sum PLUS product                              { $$ = NODE($1, $3); }
    | sum MINUS product                             { $$ = NODE($1, $3); }
    ;

product
    : cast
    | product STAR cast                             { $$ = NODE($1, $3); }
    | product SLASH cast                            { $$ = NODE($1, $3); }
    | product PERCENT cast                          { $$ = NODE($1, $3); }
    ;

cast
    : unary
    | LPAREN type_name RPAREN cast                  { $$ = NODE($2, $4); }
    ;

unary
    : postfix
    | INCREMENT unary                               { $$ = NODE($2, 0); }
    | DECREMENT unary                               { $$ = NODE($2, 0); }
    | unary_operator cast                           { $$ = NODE($1, $2); }
    | SIZEOF unary                                  { $$ = NODE($2, 0); }
    | SIZEOF LPAREN type_name RPAREN                { $$ = NODE($3, 0); }
    ;

unary_operator
    : AMPERSAND                                     { $$ = NODE(0, 0); }
    | STAR                                          { $$ = NODE(0, 0); }
    | PLUS                                          { $$ = NODE(0, 0); }
    | MINUS                                         { $$ = NODE(0, 0); }
    | TILDE                                         { $$ = NODE(0, 0); }
    | BANG                                          { $$ = NODE(0, 0); }
    ;

postfix
    : primary
    | postfix LBRACKET expression RBRACKET          { $$ = NODE($1, $3); }
    | postfix LPAREN RPAREN                         { $$ = NODE($1, 0); }
    | postfix LPAREN arguments RPAREN               { $$ = NODE($1, $3); }
    | postfix DOT NAME                              { $$ = NODE($1, $3); }
    | postfix ARROW NAME                            { $$ = NODE($1, $3); }
    | postfix INCREMENT                             { $$ = NODE($1, 0); }
    | postfix DECREMENT                             { $$ = NODE($1, 0); }
    ;

arguments
    : assignment
    | arguments COMMA assignment                    { $$ = NODE($1, $3); }
    ;

primary
    : NAME
    | INTEGER
    | REAL
    | CHARACTER
    | STRING
    | LPAREN expression RPAREN                      { $$ = NODE($2, 0); }
    ;
