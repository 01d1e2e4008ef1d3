/* The intermediate code: quadruples of an instruction, two operands and a result.
 *
 * A routine keeps its values in numbered slots: parameters, then variables, then temporaries.
 * Routine 0 is the top level, and its variables are the globals. Every routine ends in a return. */
#ifndef IMP_QUADS_H
#define IMP_QUADS_H

#include "ast.h"

#include <stdbool.h>

typedef int Slot;
typedef int QuadIndex;
typedef int RoutineIndex;

typedef struct {
    enum { OPERAND_NONE, OPERAND_CONSTANT, OPERAND_LOCAL, OPERAND_GLOBAL } kind;
    int64_t value; /* the constant, or the slot */
} Operand;

typedef enum {
    QUAD_COPY,     /* result := left */
    QUAD_COMPUTE,  /* result := left op right */
    QUAD_BRANCH,   /* if left op right goto target */
    QUAD_JUMP,     /* goto target */
    QUAD_ARGUMENT, /* passes left to the next call */
    QUAD_CALL,     /* result := call callee */
    QUAD_RETURN,   /* return left */
    QUAD_PRINT,    /* print left */
} Instruction;

typedef struct {
    Instruction instruction;
    Operator op;
    Operand left, right, result;
    union {
        QuadIndex target;
        RoutineIndex callee;
    };
    Position position; /* for errors at run time */
} Quad;

typedef struct {
    const char *name;
    int parameter_count, slot_count;
    struct {
        const char **items; /* by slot; parameters included */
        int count;
    } variables;
    struct {
        Quad *items;
        int count;
    } quads;
} Routine;

typedef struct {
    Routine *items;
    int count;
} Program;

bool is_jump(const Quad *quad);
bool is_temporary(const Routine *routine, Operand operand);

/* By slot of the top level: whether some function reads it. */
const bool *globals_in_use(const Program *program, Pool *pool);

void print_operand(const Program *program, const Routine *routine, Operand operand);
void print_quad(const Program *program, const Routine *routine, const Quad *quad);
void print_quads(const Program *program);

#endif
