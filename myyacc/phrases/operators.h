/* The tokens that a message may call operators: those that can follow an operand in the rules of
 * the grammar's expressions, as in `sum: sum '+' term`. Where there are several kinds of
 * expression, as there are of values and of queries in SQL, the one with most operators counts.
 */
#ifndef MYYACC_PHRASES_OPERATORS_H
#define MYYACC_PHRASES_OPERATORS_H

#include "myyacc/phrases/kinship.h"

Bitset find_operators(const Grammar *grammar, const Kinship *kinship, Arena *arena);

#endif
