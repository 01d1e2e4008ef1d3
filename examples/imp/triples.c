#include "triples.h"

#include <stdio.h>

typedef struct {
    const Program *program;
    const Routine *routine;
    int *of_quad;      /* by QuadIndex: its first triple */
    const int **maker; /* by Slot: the triple that computes it, or NULL if it needs its name */
} Numbering;

/* A branch has three operands, so it takes two triples: the comparison and the jump. */
static Numbering number_triples(const Program *program, const Routine *routine, Pool *pool)
{
    Numbering numbering = {program, routine, NEW_ARRAY(pool, int, routine->quads.count),
                           NEW_ARRAY(pool, const int *, routine->slot_count)};
    int count = 0;
    for (QuadIndex q = 0; q < routine->quads.count; q++) {
        const Quad *quad = &routine->quads.items[q];
        numbering.of_quad[q] = count;
        count += quad->instruction == QUAD_BRANCH ? 2 : 1;
        if (quad->instruction != QUAD_COPY && is_temporary(routine, quad->result))
            numbering.maker[quad->result.value] = &numbering.of_quad[q];
    }
    return numbering;
}

static void print_field(const Numbering *numbering, Operand operand)
{
    if (operand.kind == OPERAND_NONE)
        return;
    putchar(' ');
    if (operand.kind == OPERAND_LOCAL && numbering->maker[operand.value])
        printf("(%d)", *numbering->maker[operand.value]);
    else
        print_operand(numbering->program, numbering->routine, operand);
}

static const char *operation_of(const Quad *quad)
{
    static const char *const words[] = {
        [QUAD_COPY] = "=",    [QUAD_JUMP] = "goto",     [QUAD_ARGUMENT] = "param",
        [QUAD_CALL] = "call", [QUAD_RETURN] = "return", [QUAD_PRINT] = "print",
    };
    if (words[quad->instruction])
        return words[quad->instruction];
    return quad->op == OP_NEGATE ? "neg" : operator_text(quad->op);
}

static void print_triple(const Numbering *numbering, const Quad *quad, int number)
{
    printf("    (%d) %s", number, operation_of(quad));
    if (quad->instruction == QUAD_COPY)
        print_field(numbering, quad->result);
    print_field(numbering, quad->left);
    print_field(numbering, quad->right);
    if (quad->instruction == QUAD_CALL)
        printf(" %s", numbering->program->items[quad->callee].name);
    if (quad->instruction == QUAD_BRANCH)
        printf("\n    (%d) if (%d)", number + 1, number);
    if (is_jump(quad))
        printf(" (%d)", numbering->of_quad[quad->target]);
    putchar('\n');
}

void print_triples(const Program *program, Pool *pool)
{
    for (RoutineIndex r = 0; r < program->count; r++) {
        const Routine *routine = &program->items[r];
        Numbering numbering = number_triples(program, routine, pool);
        printf("%s:\n", routine->name);
        for (QuadIndex q = 0; q < routine->quads.count; q++)
            print_triple(&numbering, &routine->quads.items[q], numbering.of_quad[q]);
    }
}
