/* Register allocation by linear scan, after Poletto and Sarkar (1999).
 *
 * A slot's interval reaches from the first to the last point of the code at which it is live.
 * Intervals take registers in the order in which they start. When none is free, the interval that
 * ends last is spilled: it lives in memory from start to end. */
#ifndef IMP_REGISTERS_H
#define IMP_REGISTERS_H

#include "liveness.h"

enum { REGISTER_COUNT = 5 };

/* From 0 to REGISTER_COUNT - 1, or one of these. */
typedef int Register;

enum { IN_MEMORY = -1, NEVER_USED = -2 };

/* Returns each slot's register. Those that `pinned` marks, if it is not NULL, stay in memory. */
const Register *allocate_registers(const Routine *routine, const FlowGraph *graph,
                                   const Liveness *live, const bool *pinned, Pool *pool);

#endif
