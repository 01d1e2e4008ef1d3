/* From the tree to quadruples, in one pass over each routine.
 *
 * A condition becomes jumps, not a value, which is what makes && and || stop early. A forward
 * jump is emitted before its target is known and waits in a list, to be back-patched. */
#include "translate.h"

#include <stdbool.h>
#include <string.h>

enum { NOT_FOUND = -1, NO_JUMP = -1 };

typedef struct {
    Program program;
    Routine *routine; /* the one being written */
    bool is_fragment;
    Errors *errors;
    Pool *pool;
} Translator;

/* Jumps that await one target, chained through their target fields. Never empty. */
typedef struct {
    QuadIndex first, last;
} Jumps;

typedef struct {
    Jumps if_true, if_false;
} Exits;

static const Node *child(const Node *node, int index)
{
    return node->children.items[index];
}

/* Quadruples and jumps */

static QuadIndex next_quad(const Translator *t)
{
    return t->routine->quads.count;
}

static void emit(Translator *t, Quad quad)
{
    APPEND(t->pool, t->routine->quads, quad);
}

static Jumps emit_jump(Translator *t, Quad jump)
{
    QuadIndex index = next_quad(t);
    jump.target = NO_JUMP;
    emit(t, jump);
    return (Jumps){index, index};
}

static Jumps emit_goto(Translator *t)
{
    return emit_jump(t, (Quad){.instruction = QUAD_JUMP});
}

static Jumps merge(Translator *t, Jumps front, Jumps back)
{
    t->routine->quads.items[front.last].target = back.first;
    return (Jumps){front.first, back.last};
}

static void backpatch(Translator *t, Jumps jumps, QuadIndex target)
{
    for (QuadIndex index = jumps.first; index != NO_JUMP;) {
        Quad *jump = &t->routine->quads.items[index];
        index = jump->target;
        jump->target = target;
    }
}

/* Names and operands */

static int find_variable(const Routine *routine, const char *name)
{
    for (int slot = 0; slot < routine->variables.count; slot++)
        if (strcmp(routine->variables.items[slot], name) == 0)
            return slot;
    return NOT_FOUND;
}

static RoutineIndex find_routine(const Program *program, const char *name)
{
    for (RoutineIndex index = 0; index < program->count; index++)
        if (strcmp(program->items[index].name, name) == 0)
            return index;
    return NOT_FOUND;
}

static Operand constant(int64_t value)
{
    return (Operand){OPERAND_CONSTANT, value};
}

static Operand new_temporary(Translator *t)
{
    return (Operand){OPERAND_LOCAL, t->routine->slot_count++};
}

static Operand variable(Translator *t, const Label *label)
{
    int slot = find_variable(t->routine, label->name);
    if (slot != NOT_FOUND)
        return (Operand){OPERAND_LOCAL, slot};
    slot = find_variable(&t->program.items[0], label->name);
    if (slot == NOT_FOUND)
        report(t->errors, label->position, "variable '%s' is never assigned", label->name);
    return (Operand){OPERAND_GLOBAL, slot};
}

/* Expressions */

static Operand translate_value(Translator *t, const Node *node);

static bool gives_truth(const Node *node)
{
    return node->label.kind == NODE_OPERATION && node->label.op >= OP_EQUAL;
}

static Exits emit_branch(Translator *t, Operand left, Operator op, Operand right)
{
    Quad branch = {.instruction = QUAD_BRANCH, .op = op, .left = left, .right = right};
    Jumps if_true = emit_jump(t, branch);
    return (Exits){if_true, emit_goto(t)};
}

static Exits translate_condition(Translator *t, const Node *node)
{
    if (!gives_truth(node))
        return emit_branch(t, translate_value(t, node), OP_NOT_EQUAL, constant(0));

    switch (node->label.op) {
    case OP_NOT: {
        Exits operand = translate_condition(t, child(node, 0));
        return (Exits){operand.if_false, operand.if_true};
    }
    case OP_AND: {
        Exits left = translate_condition(t, child(node, 0));
        backpatch(t, left.if_true, next_quad(t));
        Exits right = translate_condition(t, child(node, 1));
        return (Exits){right.if_true, merge(t, left.if_false, right.if_false)};
    }
    case OP_OR: {
        Exits left = translate_condition(t, child(node, 0));
        backpatch(t, left.if_false, next_quad(t));
        Exits right = translate_condition(t, child(node, 1));
        return (Exits){merge(t, left.if_true, right.if_true), right.if_false};
    }
    default: {
        Operand left = translate_value(t, child(node, 0));
        return emit_branch(t, left, node->label.op, translate_value(t, child(node, 1)));
    }
    }
}

static Operand translate_truth(Translator *t, const Node *node)
{
    Operand result = new_temporary(t);
    emit(t, (Quad){.instruction = QUAD_COPY, .result = result, .left = constant(0)});
    Exits exits = translate_condition(t, node);
    backpatch(t, exits.if_true, next_quad(t));
    emit(t, (Quad){.instruction = QUAD_COPY, .result = result, .left = constant(1)});
    backpatch(t, exits.if_false, next_quad(t));
    return result;
}

static Operand translate_arithmetic(Translator *t, const Node *node)
{
    Quad quad = {
        .instruction = QUAD_COMPUTE, .op = node->label.op, .position = node->label.position};
    quad.left = translate_value(t, child(node, 0));
    if (node->children.count == 2)
        quad.right = translate_value(t, child(node, 1));
    quad.result = new_temporary(t);
    emit(t, quad);
    return quad.result;
}

static RoutineIndex find_callee(Translator *t, const Node *call)
{
    const Label *label = &call->label;
    RoutineIndex callee = find_routine(&t->program, label->name);
    if (callee == NOT_FOUND) {
        report(t->errors, label->position, "function '%s' is not defined", label->name);
        return callee;
    }
    int wanted = t->program.items[callee].parameter_count;
    if (call->children.count != wanted)
        report(t->errors, label->position, "'%s' takes %d argument%s, not %d", label->name, wanted,
               wanted == 1 ? "" : "s", call->children.count);
    return callee;
}

static Operand translate_call(Translator *t, const Node *node)
{
    Quad call = {.instruction = QUAD_CALL, .position = node->label.position};
    call.callee = find_callee(t, node);
    for (int i = 0; i < node->children.count; i++)
        emit(t, (Quad){.instruction = QUAD_ARGUMENT,
                       .left = translate_value(t, child(node, i)),
                       .position = call.position});
    call.result = new_temporary(t);
    emit(t, call);
    return call.result;
}

static Operand translate_value(Translator *t, const Node *node)
{
    switch (node->label.kind) {
    case NODE_NUMBER:
        return constant(node->label.number);
    case NODE_VARIABLE:
        return variable(t, &node->label);
    case NODE_CALL:
        return translate_call(t, node);
    default:
        return gives_truth(node) ? translate_truth(t, node) : translate_arithmetic(t, node);
    }
}

/* Statements */

static void translate_statement(Translator *t, const Node *node);

static void translate_while(Translator *t, const Node *node)
{
    QuadIndex test = next_quad(t);
    Exits exits = translate_condition(t, child(node, 0));
    backpatch(t, exits.if_true, next_quad(t));
    translate_statement(t, child(node, 1));
    backpatch(t, emit_goto(t), test);
    backpatch(t, exits.if_false, next_quad(t));
}

static void translate_if(Translator *t, const Node *node)
{
    Exits exits = translate_condition(t, child(node, 0));
    backpatch(t, exits.if_true, next_quad(t));
    translate_statement(t, child(node, 1));
    Jumps to_end = exits.if_false;
    if (node->children.count == 3) {
        to_end = emit_goto(t);
        backpatch(t, exits.if_false, next_quad(t));
        translate_statement(t, child(node, 2));
    }
    backpatch(t, to_end, next_quad(t));
}

static void translate_statement(Translator *t, const Node *node)
{
    switch (node->label.kind) {
    case NODE_ASSIGN:
        emit(t, (Quad){.instruction = QUAD_COPY,
                       .left = translate_value(t, child(node, 0)),
                       .result = variable(t, &node->label)});
        break;
    case NODE_PRINT:
        emit(t, (Quad){.instruction = QUAD_PRINT, .left = translate_value(t, child(node, 0))});
        break;
    case NODE_RETURN:
        if (t->routine == &t->program.items[0])
            report(t->errors, node->label.position, "'return' outside a function");
        emit(t, (Quad){.instruction = QUAD_RETURN, .left = translate_value(t, child(node, 0))});
        break;
    case NODE_WHILE:
        translate_while(t, node);
        break;
    case NODE_IF:
        translate_if(t, node);
        break;
    case NODE_BLOCK:
        for (int i = 0; i < node->children.count; i++)
            translate_statement(t, child(node, i));
        break;
    case NODE_CALL:
        translate_call(t, node);
        break;
    default: /* a function, which is a routine of its own */
        break;
    }
}

/* Routines */

/* Each name on a node of that kind becomes a variable of the routine. */
static void declare_variables(Translator *t, Routine *routine, const Node *node, NodeKind kind)
{
    if (node->label.kind == NODE_FUNCTION)
        return;
    if (node->label.kind == kind && find_variable(routine, node->label.name) == NOT_FOUND)
        APPEND(t->pool, routine->variables, node->label.name);
    for (int i = 0; i < node->children.count; i++)
        declare_variables(t, routine, child(node, i), kind);
}

static void declare_routine(Translator *t, const char *name, Nodes parameters, const Node *body)
{
    Routine routine = {.name = name, .parameter_count = parameters.count};
    for (int i = 0; i < parameters.count; i++) {
        const Label *parameter = &parameters.items[i]->label;
        if (find_variable(&routine, parameter->name) != NOT_FOUND)
            report(t->errors, parameter->position, "parameter '%s' is repeated", parameter->name);
        APPEND(t->pool, routine.variables, parameter->name);
    }
    declare_variables(t, &routine, body, NODE_ASSIGN);
    if (t->is_fragment && t->program.count == 0)
        declare_variables(t, &routine, body, NODE_VARIABLE);
    routine.slot_count = routine.variables.count;
    APPEND(t->pool, t->program, routine);
}

Program translate(const Node *tree, bool is_fragment, Errors *errors, Pool *pool)
{
    Translator t = {.is_fragment = is_fragment, .errors = errors, .pool = pool};

    /* Everything is declared first, so that a call may come before its function. */
    Nodes bodies = {0};
    declare_routine(&t, "top level", (Nodes){0}, tree);
    APPEND(pool, bodies, tree);
    for (int i = 0; i < tree->children.count; i++) {
        const Node *item = child(tree, i);
        const Label *label = &item->label;
        if (label->kind != NODE_FUNCTION)
            continue;
        if (find_routine(&t.program, label->name) != NOT_FOUND)
            report(errors, label->position, "function '%s' is already defined", label->name);
        declare_routine(&t, label->name, child(item, 0)->children, child(item, 1));
        APPEND(pool, bodies, child(item, 1));
    }

    for (RoutineIndex index = 0; index < bodies.count; index++) {
        t.routine = &t.program.items[index];
        translate_statement(&t, bodies.items[index]);
        emit(&t, (Quad){.instruction = QUAD_RETURN, .left = constant(0)});
    }
    return t.program;
}
