/* Triples: an operator and two operands. A result has no name; it is known by the number of the
 * triple that computes it. */
#ifndef IMP_TRIPLES_H
#define IMP_TRIPLES_H

#include "quads.h"

void print_triples(const Program *program, Pool *pool);

#endif
