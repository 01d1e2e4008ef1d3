/* A DFA's transitions, made compact.
 *
 * Most rows are nearly the same as some other: the states of a keyword differ from the state of
 * an identifier in one column. So only a few rows, the models, are kept whole, and each state has
 * a model and a list of exceptions. The lists share one array, by common/row_packer.h:
 *
 *     i = base[state] + class
 *     transition = check[i] == class ? next[i] : rows[model[state] + class]
 *
 * Different lists have different bases, so `check` can only hold for the state's own.
 */
#ifndef MYLEX_EMIT_PACKING_H
#define MYLEX_EMIT_PACKING_H

#include "mylex/automata/dfa.h"

typedef struct {
    int *model; /* by StateId: an offset in `rows` */
    int *base;  /* by StateId: an offset in `check` and `next` */
    IntVector rows;
    IntVector check; /* the number of classes in a free slot */
    IntVector next;
} PackedDfa;

PackedDfa pack_dfa(const Dfa *dfa, Arena *arena);

#endif
