/* Live variables. A slot is live where some path reads it before writing it. The sets are the
 * least solution of
 *
 *   in(B)  = use(B) ∪ (out(B) − def(B))
 *   out(B) = ∪ in(S)    for each successor S of B
 *
 * where use(B) is what B reads before it writes it, and def(B) is what it writes. */
#ifndef IMP_LIVENESS_H
#define IMP_LIVENESS_H

#include "flow.h"

/* In rising order. */
typedef struct {
    Slot *items;
    int count;
} Slots;

typedef struct {
    Slots *in, *out; /* by BlockIndex */
} Liveness;

/* A call is taken to read each slot that `read_by_calls` marks, if that is not NULL. */
Liveness find_liveness(const Routine *routine, const FlowGraph *graph, const bool *read_by_calls,
                       Pool *pool);

#endif
