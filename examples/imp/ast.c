#include "ast.h"

#include <inttypes.h>
#include <stdio.h>

const char *operator_text(Operator op)
{
    static const char *const texts[] = {
        [OP_ADD] = "+",         [OP_SUBTRACT] = "-",   [OP_MULTIPLY] = "*",
        [OP_DIVIDE] = "/",      [OP_REMAINDER] = "%",  [OP_NEGATE] = "-",
        [OP_EQUAL] = "==",      [OP_NOT_EQUAL] = "!=", [OP_LESS] = "<",
        [OP_LESS_EQUAL] = "<=", [OP_GREATER] = ">",    [OP_GREATER_EQUAL] = ">=",
        [OP_AND] = "&&",        [OP_OR] = "||",        [OP_NOT] = "!",
    };
    return texts[op];
}

const Node *new_node(Pool *pool, Label label, const Node *const *children, int count)
{
    Node *node = pool_allocate(pool, sizeof *node);
    *node = (Node){.label = label, .height = 1};
    for (int i = 0; i < count; i++) {
        const Node *child = children[i];
        if (!child)
            continue;
        APPEND(pool, node->children, child);
        if (node->height <= child->height)
            node->height = child->height + 1;
    }
    return node;
}

static void print_label(const Label *label)
{
    static const char *const kinds[] = {
        [NODE_NUMBER] = "number", [NODE_VARIABLE] = "variable",     [NODE_OPERATION] = "operator",
        [NODE_CALL] = "call",     [NODE_ASSIGN] = "assign",         [NODE_PRINT] = "print",
        [NODE_RETURN] = "return", [NODE_WHILE] = "while",           [NODE_IF] = "if",
        [NODE_BLOCK] = "block",   [NODE_PARAMETERS] = "parameters", [NODE_FUNCTION] = "function",
    };
    fputs(kinds[label->kind], stdout);
    if (label->kind == NODE_NUMBER)
        printf(" %" PRId64, label->number);
    else if (label->kind == NODE_OPERATION)
        printf(" %s", operator_text(label->op));
    else if (label->name)
        printf(" %s", label->name);
    putchar('\n');
}

static void print_node(const Node *node, int depth)
{
    printf("%*s", 2 * depth, "");
    print_label(&node->label);
    for (int i = 0; i < node->children.count; i++)
        print_node(node->children.items[i], depth + 1);
}

void print_tree(const Node *tree)
{
    print_node(tree, 0);
}
