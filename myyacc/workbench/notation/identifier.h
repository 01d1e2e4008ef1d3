/* Names for C and for .y files, made from the names of a grammar's symbols. */
#ifndef MYYACC_WORKBENCH_NOTATION_IDENTIFIER_H
#define MYYACC_WORKBENCH_NOTATION_IDENTIFIER_H

#include "common/interner.h"

/* Letters, digits and underscores: E' gives E_prime, "<=" less_equal, and <a b> a_b. */
const char *spelled_out(const char *name, Arena *arena);

/* Adds the stem to the names or, if it is there, the stem and the next free number after
 * `*last_suffix`. Returns the new name. */
const char *claim_name(Interner *names, const char *stem, int *last_suffix);

#endif
