/* Sets of tokens that a message can name at once, as "an expression" names all that start one.
 *
 * At an error, the parser considers the groups that its states offer, and uses one only if all of
 * its tokens are expected, but for a few that it names. A state offers the nonterminals that its
 * rules want next. In the place of a list, an option or a symbol that shorthand made, it offers
 * what that starts with.
 */
#ifndef MYYACC_PHRASES_GROUPS_H
#define MYYACC_PHRASES_GROUPS_H

#include "myyacc/lr/table.h"
#include "myyacc/phrases/kinship.h"

typedef struct {
    const char *phrase;
    Bitset tokens;
} Group;

/* Of two groups that are as good, the earlier is used. */
typedef struct {
    VECTOR(Group) all;
    int first_unnamed;       /* the earlier ones have a name from %nterm */
    int first_of_operators;  /* every state offers these, of which the first is all operators */
    const IntVector *offers; /* by StateId: the other groups that it offers, in rising order */
} Groups;

Groups find_groups(const ParseTable *table, const Kinship *kinship, Arena *arena);

#endif
