/* --analyze: the textbook's facts about a grammar, and the classes that it belongs to. */
#ifndef MYYACC_WORKBENCH_ANALYSIS_H
#define MYYACC_WORKBENCH_ANALYSIS_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

/* Nullable symbols, FIRST and FOLLOW, useless symbols, left recursion and cycles. */
void write_facts(Text *out, const Grammar *grammar, Arena *arena);

/* A verdict for each method of parsing, up to one whose automaton is too large to build. */
void write_classes(Text *out, const Grammar *grammar, Diagnostics *diagnostics, Arena *arena);

/* Operator, simple and weak precedence. */
void write_precedence_classes(Text *out, const Grammar *grammar, Arena *arena);

#endif
