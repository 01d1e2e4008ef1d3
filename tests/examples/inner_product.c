/* Lists the blocks of the textbook's inner product, which IMP cannot spell: it has neither arrays
 * nor goto. To flow analysis, `a[t1]` is an operator that reads two slots, so + stands for it. */
#include "examples/imp/blocks.h"

enum { A, B, I, PROD, T1, T2, T3, T4, T5, T6, T7, SLOT_COUNT };

int main(void)
{
    const char *names[] = {"a", "b", "i", "prod"};
    Operand slot[SLOT_COUNT];
    for (Slot s = 0; s < SLOT_COUNT; s++)
        slot[s] = (Operand){OPERAND_LOCAL, s};
    Operand zero = {OPERAND_CONSTANT, 0}, one = {OPERAND_CONSTANT, 1};
    Operand four = {OPERAND_CONSTANT, 4}, twenty = {OPERAND_CONSTANT, 20};
    Quad quads[] = {
        {QUAD_COPY, .left = zero, .result = slot[PROD]},
        {QUAD_COPY, .left = one, .result = slot[I]},
        {QUAD_COMPUTE, OP_MULTIPLY, four, slot[I], slot[T1]},
        {QUAD_COMPUTE, OP_ADD, slot[A], slot[T1], slot[T2]},
        {QUAD_COMPUTE, OP_MULTIPLY, four, slot[I], slot[T3]},
        {QUAD_COMPUTE, OP_ADD, slot[B], slot[T3], slot[T4]},
        {QUAD_COMPUTE, OP_MULTIPLY, slot[T2], slot[T4], slot[T5]},
        {QUAD_COMPUTE, OP_ADD, slot[PROD], slot[T5], slot[T6]},
        {QUAD_COPY, .left = slot[T6], .result = slot[PROD]},
        {QUAD_COMPUTE, OP_ADD, slot[I], one, slot[T7]},
        {QUAD_COPY, .left = slot[T7], .result = slot[I]},
        {QUAD_BRANCH, OP_LESS_EQUAL, slot[I], twenty, .target = 2},
    };
    Routine routine = {
        "inner product", 0, SLOT_COUNT, {names, T1}, {quads, sizeof quads / sizeof *quads}};
    Pool pool = {0};
    print_blocks(&(Program){&routine, 1}, &pool);
    pool_release(&pool);
    return 0;
}
