/* A walk of the tree in postorder, a statement to a line. `L1 jump` goes to the label L1, and
 * `L1 jz` does so if the value that it pops is 0. */
#include "postfix.h"

#include <inttypes.h>
#include <stdio.h>

static void print_expression(const Node *node, int *label_count);

/* && and || may skip their right side, so they need jumps, as an `if` does. */
static void print_logic(const Node *node, int *label_count)
{
    int decided = ++*label_count, end = ++*label_count;
    int is_or = node->label.op == OP_OR;
    print_expression(node->children.items[0], label_count);
    printf("%sL%d jz ", is_or ? "! " : "", decided);
    print_expression(node->children.items[1], label_count);
    printf("0 != L%d jump L%d: %d L%d: ", end, decided, is_or, end);
}

static void print_expression(const Node *node, int *label_count)
{
    const Label *label = &node->label;
    if (label->kind == NODE_OPERATION && (label->op == OP_AND || label->op == OP_OR)) {
        print_logic(node, label_count);
        return;
    }
    for (int i = 0; i < node->children.count; i++)
        print_expression(node->children.items[i], label_count);
    if (label->kind == NODE_NUMBER)
        printf("%" PRId64 " ", label->number);
    else if (label->kind == NODE_OPERATION)
        printf("%s ", label->op == OP_NEGATE ? "neg" : operator_text(label->op));
    else
        printf(label->kind == NODE_CALL ? "%s call " : "%s ", label->name);
}

static void print_line(const Node *expression, const char *last_word, int *label_count)
{
    print_expression(expression, label_count);
    puts(last_word);
}

static void print_statement(const Node *node, int *label_count);

/* Runs the body of a `while` or an `if` unless the condition is 0. Returns the label for that. */
static int print_guarded(const Node *node, int *label_count)
{
    int otherwise = ++*label_count;
    fputs("    ", stdout);
    print_expression(node->children.items[0], label_count);
    printf("L%d jz\n", otherwise);
    print_statement(node->children.items[1], label_count);
    return otherwise;
}

static void print_while(const Node *node, int *label_count)
{
    int test = ++*label_count;
    printf("L%d:\n", test);
    int end = print_guarded(node, label_count);
    printf("    L%d jump\nL%d:\n", test, end);
}

static void print_if(const Node *node, int *label_count)
{
    int end = print_guarded(node, label_count);
    if (node->children.count == 3) {
        int otherwise = end;
        end = ++*label_count;
        printf("    L%d jump\nL%d:\n", end, otherwise);
        print_statement(node->children.items[2], label_count);
    }
    printf("L%d:\n", end);
}

static void print_statement(const Node *node, int *label_count)
{
    NodeKind kind = node->label.kind;
    switch (kind) {
    case NODE_ASSIGN:
        printf("    %s ", node->label.name);
        print_line(node->children.items[0], ":=", label_count);
        break;
    case NODE_PRINT:
    case NODE_RETURN:
        fputs("    ", stdout);
        print_line(node->children.items[0], kind == NODE_PRINT ? "print" : "return", label_count);
        break;
    case NODE_CALL:
        fputs("    ", stdout);
        print_line(node, "drop", label_count);
        break;
    case NODE_WHILE:
        print_while(node, label_count);
        break;
    case NODE_IF:
        print_if(node, label_count);
        break;
    case NODE_BLOCK:
        for (int i = 0; i < node->children.count; i++)
            print_statement(node->children.items[i], label_count);
        break;
    default: /* a function, which is printed after the top level */
        break;
    }
}

void print_postfix(const Node *tree)
{
    int label_count = 0;
    puts("top level:");
    print_statement(tree, &label_count);
    for (int i = 0; i < tree->children.count; i++) {
        const Node *item = tree->children.items[i];
        if (item->label.kind == NODE_FUNCTION) {
            printf("%s:\n", item->label.name);
            print_statement(item->children.items[1], &label_count);
        }
    }
}
