/* IMP's grammar. Each action builds one node of the tree that ast.h describes. */

%scanner "scanner.h"
%define api.value.type union
%define parse.error explained
%define parse.repair
%parse-param {Pool *pool} {const Node **tree}
%expect 0

%code requires {
#include "ast.h"
}

%code {
static const Node *build(yyscan_t scanner, Pool *pool, Label label, const Node **items, int n);
static const Node *build_list(yyscan_t scanner, Pool *pool, Label label, const Node **items, int n);

#define LABEL(place, ...) \
    ((Label){.position = {(place).first_line, (place).first_column}, .kind = __VA_ARGS__})
#define LEAF(label) build(yyscanner, pool, label, NULL, 0)
#define LIST(label, list) build_list(yyscanner, pool, label, (list).items, (list).count)
#define NODE(label, ...) build(yyscanner, pool, label, (const Node *[3]){__VA_ARGS__}, 3)
}

%token <int64_t> NUMBER "number"
%token <const char *> NAME "name"
%token IF "if" ELSE "else" WHILE "while" PRINT "print" FUNC "func" RETURN "return"
%token ASSIGN ":=" EQUAL "==" NOT_EQUAL "!=" LESS_EQUAL "<=" GREATER_EQUAL ">=" AND "&&" OR "||"

/* The values of tokens that a repair inserts. */
%insert { $$ = 0; } NUMBER
%insert { $$ = "?"; } NAME

%nterm <const Node *> item function parameters block statement if_statement else_branch condition
%nterm <const Node *> expression variable call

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
    : item*                             { *tree = LIST(LABEL(@$, NODE_BLOCK), $1); }
    ;

item
    : function
    | statement
    ;

function
    : "func" NAME parameters block      { $$ = NODE(LABEL(@2, NODE_FUNCTION, .name = $2), $3, $4); }
    ;

parameters
    : '(' separated_list(',', variable) ')'
                                        { $$ = LIST(LABEL(@1, NODE_PARAMETERS), $2); }
    ;

block
    : '{' statement* '}'                { $$ = LIST(LABEL(@1, NODE_BLOCK), $2); }
    ;

statement
    : NAME ":=" expression ';'          { $$ = NODE(LABEL(@1, NODE_ASSIGN, .name = $1), $3); }
    | "print" '(' expression ')' ';'    { $$ = NODE(LABEL(@1, NODE_PRINT), $3); }
    | "return" expression ';'           { $$ = NODE(LABEL(@1, NODE_RETURN), $2); }
    | "while" condition block           { $$ = NODE(LABEL(@1, NODE_WHILE), $2, $3); }
    | if_statement
    | call ';'
    ;

if_statement
    : "if" condition block else_branch? { $$ = NODE(LABEL(@1, NODE_IF), $2, $3, $4); }
    ;

else_branch
    : preceded("else", block)
    | preceded("else", if_statement)
    ;

condition
    : delimited('(', expression, ')')
    ;

expression
    : expression infix expression       { $$ = NODE(LABEL(@2, NODE_OPERATION, .op = $2), $1, $3); }
    | prefix expression %prec UNARY     { $$ = NODE(LABEL(@1, NODE_OPERATION, .op = $1), $2); }
    | NUMBER                            { $$ = LEAF(LABEL(@1, NODE_NUMBER, .number = $1)); }
    | delimited('(', expression, ')')
    | variable
    | call
    ;

/* Inlining puts each operator in a rule of its own, which then has that operator's precedence. */
%rule %inline infix <Operator>
    : "||"  { $$ = OP_OR; }             | "&&"  { $$ = OP_AND; }
    | "=="  { $$ = OP_EQUAL; }          | "!="  { $$ = OP_NOT_EQUAL; }
    | '<'   { $$ = OP_LESS; }           | "<="  { $$ = OP_LESS_EQUAL; }
    | '>'   { $$ = OP_GREATER; }        | ">="  { $$ = OP_GREATER_EQUAL; }
    | '+'   { $$ = OP_ADD; }            | '-'   { $$ = OP_SUBTRACT; }
    | '*'   { $$ = OP_MULTIPLY; }       | '/'   { $$ = OP_DIVIDE; }
    | '%'   { $$ = OP_REMAINDER; }
    ;

%rule %inline prefix <Operator>
    : '-'   { $$ = OP_NEGATE; }         | '!'   { $$ = OP_NOT; }
    ;

variable
    : NAME                              { $$ = LEAF(LABEL(@1, NODE_VARIABLE, .name = $1)); }
    ;

call
    : NAME '(' separated_list(',', expression) ')'
                                        { $$ = LIST(LABEL(@1, NODE_CALL, .name = $1), $3); }
    ;

%%

static const Node *build(yyscan_t scanner, Pool *pool, Label label, const Node **items, int n)
{
    const Node *node = new_node(pool, label, items, n);
    const Position at = label.position;
    if (node->height == MAX_HEIGHT + 1)
        yyerror_at(scanner, &(YYLTYPE){at.line, at.column, at.line, at.column + 1, NULL},
                   "nested more than %d deep", MAX_HEIGHT);
    return node;
}

/* An action that uses a list owns its array. */
static const Node *build_list(yyscan_t scanner, Pool *pool, Label label, const Node **items, int n)
{
    const Node *node = build(scanner, pool, label, items, n);
    YYFREE(items);
    return node;
}
