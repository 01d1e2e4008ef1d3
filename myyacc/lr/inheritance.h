/* Where the LR(1) lookaheads of a state's items come from. Splitting states rests on this.
 *
 * An item of the kernel has lookaheads of its own. Any other item, A: • ω, has those that follow
 * the goto on A. Some of these arise inside the state, whatever path led there. The rest are
 * inherited from kernel items. Denny and Malloy call them always_follows and follow_kernel_items.
 */
#ifndef MYYACC_LR_INHERITANCE_H
#define MYYACC_LR_INHERITANCE_H

#include "myyacc/lr/automaton.h"

typedef struct {
    const Bitset *always;      /* by GotoId */
    const Bitset *from_kernel; /* by GotoId: indices into the kernel of the goto's state */
} Inheritance;

Inheritance find_inheritance(const Automaton *lr0, Arena *arena);

/* Sets `result` to the tokens that follow a goto, given the lookaheads of its state's kernel. */
void goto_lookaheads(const Inheritance *inheritance, GotoId id, const Bitset *of_kernel,
                     Bitset result);

#endif
