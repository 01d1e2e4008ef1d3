/* The checks on %merge that need the whole grammar. */
#ifndef MYYACC_GRAMMAR_MERGERS_H
#define MYYACC_GRAMMAR_MERGERS_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

/* Each function must return one type, and no list may reach two parses that both run. */
void check_mergers(const Grammar *grammar, Diagnostics *diagnostics, Arena *arena);

#endif
