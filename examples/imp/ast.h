/* The syntax tree. Nodes live in a pool and do not change once built.
 * The parser refuses a tree higher than MAX_HEIGHT, so later stages may recurse over it. */
#ifndef IMP_AST_H
#define IMP_AST_H

#include "errors.h"
#include "pool.h"

#include <stdint.h>

enum { MAX_HEIGHT = 2000 };

typedef enum {
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_NEGATE,
    /* The rest give truth values. */
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL,
    OP_AND,
    OP_OR,
    OP_NOT,
} Operator;

const char *operator_text(Operator op);

typedef struct Node Node;

typedef struct {
    const Node **items;
    int count;
} Nodes;

typedef enum {
    /*                  holds    children */
    NODE_NUMBER,     /* number */
    NODE_VARIABLE,   /* name */
    NODE_OPERATION,  /* op       one or two operands */
    NODE_CALL,       /* name     the arguments */
    NODE_ASSIGN,     /* name     the value */
    NODE_PRINT,      /*          the value */
    NODE_RETURN,     /*          the value */
    NODE_WHILE,      /*          condition, body */
    NODE_IF,         /*          condition, first branch, perhaps a second */
    NODE_BLOCK,      /*          statements; in the outermost block, functions too */
    NODE_PARAMETERS, /*          variables */
    NODE_FUNCTION,   /* name     parameters, body */
} NodeKind;

/* What a node says by itself, apart from its children. */
typedef struct {
    NodeKind kind;
    Position position;
    union {
        int64_t number;
        const char *name;
        Operator op;
    };
} Label;

struct Node {
    Label label;
    Nodes children;
    int height; /* a leaf's is 1 */
};

/* Copies the array of children, leaving out any that is NULL. */
const Node *new_node(Pool *pool, Label label, const Node *const *children, int count);

void print_tree(const Node *tree);

#endif
