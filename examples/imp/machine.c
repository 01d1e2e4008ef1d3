/* The interpreter. It keeps IMP's calls on a stack of its own, not on C's, so that runaway
 * recursion is an error like any other. */
#include "machine.h"

#include "faults.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const Routine *routine;
    QuadIndex next;
    int64_t *slots;
} Frame;

/* Each frame's slots lie in `values`. After them come the arguments of calls not yet made, which
 * become the first slots of their callee. */
typedef struct {
    const Program *program;
    Frame *frames;
    int64_t *values;
    int frame_count, value_count;
} Machine;

/* Functions that return a string give the cause of a failure, or NULL on success. */

static bool product_overflows(int64_t a, int64_t b)
{
    if (a > 0)
        return b > 0 ? a > INT64_MAX / b : b < INT64_MIN / a;
    return b > 0 ? a < INT64_MIN / b : a != 0 && b < INT64_MAX / a;
}

static const char *compute(int64_t a, Operator op, int64_t b, int64_t *result)
{
    switch (op) {
    case OP_ADD:
        if (b > 0 ? a > INT64_MAX - b : a < INT64_MIN - b)
            return FAULT_OVERFLOW;
        *result = a + b;
        return NULL;
    case OP_SUBTRACT:
        if (b > 0 ? a < INT64_MIN + b : a > INT64_MAX + b)
            return FAULT_OVERFLOW;
        *result = a - b;
        return NULL;
    case OP_MULTIPLY:
        if (product_overflows(a, b))
            return FAULT_OVERFLOW;
        *result = a * b;
        return NULL;
    case OP_NEGATE:
        return compute(0, OP_SUBTRACT, a, result);
    default:
        if (b == 0)
            return FAULT_DIVISION;
        if (b == -1) /* C leaves INT64_MIN / -1 undefined, and its remainder too */
            return compute(op == OP_DIVIDE ? a : 0, OP_NEGATE, 0, result);
        *result = op == OP_DIVIDE ? a / b : a % b;
        return NULL;
    }
}

static bool holds(int64_t a, Operator op, int64_t b)
{
    switch (op) {
    case OP_EQUAL:
        return a == b;
    case OP_NOT_EQUAL:
        return a != b;
    case OP_LESS:
        return a < b;
    case OP_LESS_EQUAL:
        return a <= b;
    case OP_GREATER:
        return a > b;
    default:
        return a >= b;
    }
}

static const char *enter(Machine *machine, const Routine *routine)
{
    int fresh = routine->slot_count - routine->parameter_count;
    if (machine->frame_count == MAX_FRAMES || fresh > MAX_VALUES - machine->value_count)
        return FAULT_TOO_DEEP;
    int64_t *top = machine->values + machine->value_count;
    memset(top, 0, (size_t)fresh * sizeof *top);
    machine->value_count += fresh;
    machine->frames[machine->frame_count++] = (Frame){routine, 0, top - routine->parameter_count};
    return NULL;
}

static void leave(Machine *machine, int64_t result)
{
    machine->value_count -= machine->frames[--machine->frame_count].routine->slot_count;
    if (machine->frame_count > 0) {
        const Frame *caller = &machine->frames[machine->frame_count - 1];
        const Quad *call = &caller->routine->quads.items[caller->next - 1];
        caller->slots[call->result.value] = result;
    }
}

static int64_t fetch(const Machine *machine, const Frame *frame, Operand operand)
{
    if (operand.kind == OPERAND_LOCAL)
        return frame->slots[operand.value];
    return operand.kind == OPERAND_GLOBAL ? machine->values[operand.value] : operand.value;
}

static const char *execute(Machine *machine, Frame *frame, const Quad *quad)
{
    int64_t left = fetch(machine, frame, quad->left);
    int64_t right = fetch(machine, frame, quad->right);
    switch (quad->instruction) {
    case QUAD_COPY:
        frame->slots[quad->result.value] = left;
        break;
    case QUAD_COMPUTE:
        return compute(left, quad->op, right, &frame->slots[quad->result.value]);
    case QUAD_BRANCH:
        if (holds(left, quad->op, right))
            frame->next = quad->target;
        break;
    case QUAD_JUMP:
        frame->next = quad->target;
        break;
    case QUAD_ARGUMENT:
        if (machine->value_count == MAX_VALUES)
            return FAULT_TOO_DEEP;
        machine->values[machine->value_count++] = left;
        break;
    case QUAD_CALL:
        return enter(machine, &machine->program->items[quad->callee]);
    case QUAD_RETURN:
        leave(machine, left);
        break;
    case QUAD_PRINT:
        printf("%" PRId64 "\n", left);
        break;
    }
    return NULL;
}

void run(const Program *program, Errors *errors, Pool *pool)
{
    Machine machine = {
        .program = program,
        .frames = pool_allocate(pool, MAX_FRAMES * sizeof(Frame)),
        .values = pool_allocate(pool, MAX_VALUES * sizeof(int64_t)),
    };
    Position position = {1, 1};
    const char *failure = enter(&machine, &program->items[0]) ? FAULT_TOO_LARGE : NULL;
    while (!failure && machine.frame_count > 0) {
        Frame *frame = &machine.frames[machine.frame_count - 1];
        const Quad *quad = &frame->routine->quads.items[frame->next++];
        position = quad->position;
        failure = execute(&machine, frame, quad);
    }
    if (failure)
        report(errors, position, "%s", failure);
}
