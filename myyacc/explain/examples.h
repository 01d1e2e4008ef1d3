/* The two derivations that illustrate a conflict. */
#ifndef MYYACC_EXPLAIN_EXAMPLES_H
#define MYYACC_EXPLAIN_EXAMPLES_H

#include "myyacc/explain/ambiguity.h"
#include "myyacc/explain/explanation.h"

/* The verdict that holds for as long as no ambiguity is known. */
Verdict verdict_without_search(const Survey *survey, const Conflict *conflict);

/* Two trees of one sentence. */
void derive_ambiguity(const Survey *survey, const Conflict *conflict, Ambiguity ambiguity,
                      Derivation derivations[2], Arena *arena);

/* Two sentences, which share all that is left of the point if they can. */
void derive_two_sentences(const Survey *survey, const Conflict *conflict, Derivation derivations[2],
                          Arena *arena);

#endif
