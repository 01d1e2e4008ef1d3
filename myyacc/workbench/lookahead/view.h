/* --lookahead=K: FIRST-k, FOLLOW-k, and the verdicts on strong and full LL(2) up to LL(k). */
#ifndef MYYACC_WORKBENCH_LOOKAHEAD_VIEW_H
#define MYYACC_WORKBENCH_LOOKAHEAD_VIEW_H

#include "common/console.h"
#include "myyacc/grammar/grammar.h"

/* At a limit it reports an error, after showing what it has decided. */
void show_lookahead(Console *console, const Grammar *grammar, int k, Arena *arena);

#endif
