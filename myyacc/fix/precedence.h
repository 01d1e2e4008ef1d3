/* Writes declarations into a grammar's text. */
#ifndef MYYACC_FIX_PRECEDENCE_H
#define MYYACC_FIX_PRECEDENCE_H

#include "myyacc/fix/draft.h"
#include "myyacc/fix/proposals.h"

void write_proposal(Draft *draft, const Proposal *proposal);

/* `keyword` is "ielr" or the like. */
void write_lr_type(Draft *draft, const char *keyword);

#endif
