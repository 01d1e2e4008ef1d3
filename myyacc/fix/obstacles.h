/* Why a choice cannot be put off by writing rules out, however many were written.
 *
 * The rule that a conflict would reduce has to be written out in each rule that it can end, and
 * those in the rules that they can end, up to one that goes on with the conflict's token. This
 * follows that way up, with no rewriting.
 */
#ifndef MYYACC_FIX_OBSTACLES_H
#define MYYACC_FIX_OBSTACLES_H

#include "myyacc/explain/survey.h"

/* In whole sentences, or NULL if it finds no reason. */
const char *obstacle_to_writing_out(const Survey *survey, const Conflict *conflict, Arena *arena);

#endif
