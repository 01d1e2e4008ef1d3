/* IMP's grammar. Each action builds one node of the tree that ast.h describes. */

%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations
%param {void *scanner}
%parse-param {Reader *reader}
%expect 0

%code requires {
#include "reader.h"

#define START(place) ((Position){(place).first_line, (place).first_column})
}

%code {
#include "scanner.h"

static void yyerror(const YYLTYPE *place, void *scanner, Reader *reader, const char *message);
static const Node *build(Reader *reader, Label label, const Node *const *children, int count);

#define LABEL(place, ...) ((Label){.position = START(place), .kind = __VA_ARGS__})
#define LEAF(label) build(reader, label, NULL, 0)
#define LIST(label, list) build(reader, label, (list).items, (list).count)
#define NODE(label, ...) build(reader, label, (const Node *[3]){__VA_ARGS__}, 3)
#define OPERATION(place, operator, ...) NODE(LABEL(place, NODE_OPERATION, .op = operator), __VA_ARGS__)
}

%token <int64_t> NUMBER "number"
%token <const char *> NAME "name"
%token IF "if" ELSE "else" WHILE "while" PRINT "print" FUNC "func" RETURN "return"
%token ASSIGN ":=" EQUAL "==" NOT_EQUAL "!=" LESS_EQUAL "<=" GREATER_EQUAL ">=" AND "&&" OR "||"

%nterm <const Node *> function parameters block statement if_statement condition
%nterm <const Node *> expression variable call
%nterm <Nodes> items statements variables arguments

/* From the loosest binding to the tightest. */
%left "||"
%left "&&"
%left "==" "!="
%left '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%%

program
    : items                             { reader->tree = LIST(LABEL(@$, NODE_BLOCK), $1); }
    ;

items
    : %empty                            { $$ = (Nodes){0}; }
    | items function                    { $$ = $1; APPEND(reader->pool, $$, $2); }
    | items statement                   { $$ = $1; APPEND(reader->pool, $$, $2); }
    ;

function
    : "func" NAME parameters block      { $$ = NODE(LABEL(@2, NODE_FUNCTION, .name = $2), $3, $4); }
    | "func" error block                { $$ = NULL; }
    ;

parameters
    : '(' ')'                           { $$ = LEAF(LABEL(@1, NODE_PARAMETERS)); }
    | '(' variables ')'                 { $$ = LIST(LABEL(@1, NODE_PARAMETERS), $2); }
    ;

variables
    : variable                          { $$ = (Nodes){0}; APPEND(reader->pool, $$, $1); }
    | variables ',' variable            { $$ = $1; APPEND(reader->pool, $$, $3); }
    ;

block
    : '{' statements '}'                { $$ = LIST(LABEL(@1, NODE_BLOCK), $2); }
    | '{' statements error '}'          { $$ = NULL; yyerrok; }
    ;

statements
    : %empty                            { $$ = (Nodes){0}; }
    | statements statement              { $$ = $1; APPEND(reader->pool, $$, $2); }
    ;

statement
    : NAME ":=" expression ';'          { $$ = NODE(LABEL(@1, NODE_ASSIGN, .name = $1), $3); }
    | "print" '(' expression ')' ';'    { $$ = NODE(LABEL(@1, NODE_PRINT), $3); }
    | "return" expression ';'           { $$ = NODE(LABEL(@1, NODE_RETURN), $2); }
    | "while" condition block           { $$ = NODE(LABEL(@1, NODE_WHILE), $2, $3); }
    | if_statement
    | call ';'
    | error ';'                         { $$ = NULL; yyerrok; }
    ;

if_statement
    : "if" condition block                      { $$ = NODE(LABEL(@1, NODE_IF), $2, $3); }
    | "if" condition block "else" block         { $$ = NODE(LABEL(@1, NODE_IF), $2, $3, $5); }
    | "if" condition block "else" if_statement  { $$ = NODE(LABEL(@1, NODE_IF), $2, $3, $5); }
    ;

/* After an error here, parsing goes on at the block's brace. */
condition
    : '(' expression ')'                { $$ = $2; }
    | error                             { $$ = NULL; }
    ;

expression
    : expression "||" expression        { $$ = OPERATION(@2, OP_OR, $1, $3); }
    | expression "&&" expression        { $$ = OPERATION(@2, OP_AND, $1, $3); }
    | expression "==" expression        { $$ = OPERATION(@2, OP_EQUAL, $1, $3); }
    | expression "!=" expression        { $$ = OPERATION(@2, OP_NOT_EQUAL, $1, $3); }
    | expression '<' expression         { $$ = OPERATION(@2, OP_LESS, $1, $3); }
    | expression "<=" expression        { $$ = OPERATION(@2, OP_LESS_EQUAL, $1, $3); }
    | expression '>' expression         { $$ = OPERATION(@2, OP_GREATER, $1, $3); }
    | expression ">=" expression        { $$ = OPERATION(@2, OP_GREATER_EQUAL, $1, $3); }
    | expression '+' expression         { $$ = OPERATION(@2, OP_ADD, $1, $3); }
    | expression '-' expression         { $$ = OPERATION(@2, OP_SUBTRACT, $1, $3); }
    | expression '*' expression         { $$ = OPERATION(@2, OP_MULTIPLY, $1, $3); }
    | expression '/' expression         { $$ = OPERATION(@2, OP_DIVIDE, $1, $3); }
    | expression '%' expression         { $$ = OPERATION(@2, OP_REMAINDER, $1, $3); }
    | '-' expression %prec UNARY        { $$ = OPERATION(@1, OP_NEGATE, $2); }
    | '!' expression %prec UNARY        { $$ = OPERATION(@1, OP_NOT, $2); }
    | '(' expression ')'                { $$ = $2; }
    | NUMBER                            { $$ = LEAF(LABEL(@1, NODE_NUMBER, .number = $1)); }
    | variable
    | call
    ;

variable
    : NAME                              { $$ = LEAF(LABEL(@1, NODE_VARIABLE, .name = $1)); }
    ;

call
    : NAME '(' ')'                      { $$ = LEAF(LABEL(@1, NODE_CALL, .name = $1)); }
    | NAME '(' arguments ')'            { $$ = LIST(LABEL(@1, NODE_CALL, .name = $1), $3); }
    ;

arguments
    : expression                        { $$ = (Nodes){0}; APPEND(reader->pool, $$, $1); }
    | arguments ',' expression          { $$ = $1; APPEND(reader->pool, $$, $3); }
    ;

%%

static void yyerror(const YYLTYPE *place, void *scanner, Reader *reader, const char *message) {
    (void)scanner;
    report(reader->errors, START(*place), "%s", message);
}

static const Node *build(Reader *reader, Label label, const Node *const *children, int count) {
    const Node *node = new_node(reader->pool, label, children, count);
    if (node->height == MAX_HEIGHT + 1)
        report(reader->errors, label.position, "nested more than %d deep", MAX_HEIGHT);
    return node;
}
