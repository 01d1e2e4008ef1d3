#include "quads.h"

#include <inttypes.h>
#include <stdio.h>

bool is_jump(const Quad *quad)
{
    return quad->instruction == QUAD_BRANCH || quad->instruction == QUAD_JUMP;
}

bool is_temporary(const Routine *routine, Operand operand)
{
    return operand.kind == OPERAND_LOCAL && operand.value >= routine->variables.count;
}

const bool *globals_in_use(const Program *program, Pool *pool)
{
    bool *in_use = NEW_ARRAY(pool, bool, program->items[0].slot_count);
    for (RoutineIndex r = 1; r < program->count; r++)
        for (QuadIndex q = 0; q < program->items[r].quads.count; q++) {
            const Quad *quad = &program->items[r].quads.items[q];
            if (quad->left.kind == OPERAND_GLOBAL)
                in_use[quad->left.value] = true;
            if (quad->right.kind == OPERAND_GLOBAL)
                in_use[quad->right.value] = true;
        }
    return in_use;
}

/* In a form, L, R and D stand for the operands and the result, O for the operator,
 * T for the target and F for the function. */
static const char *form_of(const Quad *quad)
{
    static const char *const forms[] = {
        [QUAD_COPY] = "D := L",
        [QUAD_COMPUTE] = "D := L O R",
        [QUAD_BRANCH] = "if L O R goto T",
        [QUAD_JUMP] = "goto T",
        [QUAD_ARGUMENT] = "param L",
        [QUAD_CALL] = "D := call F",
        [QUAD_RETURN] = "return L",
        [QUAD_PRINT] = "print L",
    };
    return quad->op == OP_NEGATE ? "D := O L" : forms[quad->instruction];
}

void print_operand(const Program *program, const Routine *routine, Operand operand)
{
    const Routine *owner = operand.kind == OPERAND_GLOBAL ? &program->items[0] : routine;
    if (operand.kind == OPERAND_CONSTANT)
        printf("%" PRId64, operand.value);
    else if (operand.value < owner->variables.count)
        fputs(owner->variables.items[operand.value], stdout);
    else
        printf("%%t%" PRId64, operand.value - owner->variables.count + 1);
}

void print_quad(const Program *program, const Routine *routine, const Quad *quad)
{
    for (const char *part = form_of(quad); *part; part++) {
        if (*part == 'L')
            print_operand(program, routine, quad->left);
        else if (*part == 'R')
            print_operand(program, routine, quad->right);
        else if (*part == 'D')
            print_operand(program, routine, quad->result);
        else if (*part == 'O')
            fputs(operator_text(quad->op), stdout);
        else if (*part == 'T')
            printf("%d", quad->target);
        else if (*part == 'F')
            fputs(program->items[quad->callee].name, stdout);
        else
            putchar(*part);
    }
}

void print_quads(const Program *program)
{
    for (RoutineIndex r = 0; r < program->count; r++) {
        const Routine *routine = &program->items[r];
        printf("%s:\n", routine->name);
        for (QuadIndex q = 0; q < routine->quads.count; q++) {
            printf("%4d  ", q);
            print_quad(program, routine, &routine->quads.items[q]);
            putchar('\n');
        }
    }
}
