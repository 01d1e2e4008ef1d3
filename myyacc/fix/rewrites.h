/* Rewrites that let the parser put off a choice. Each keeps the language, and writes nothing that
 * bison lacks unless the use is itself shorthand.
 *
 *   write out   s: opt A B;   opt: %empty | X        s: A B | X A B
 *   join        s: list ',';  list: X | X ',' list   s: list_comma;
 *                                                    list_comma: X ',' | X ',' list_comma
 *   shorthand   X?   X*   separated_list(S, X) S?    ioption(X)   ioption(X+)   trailing_list(S, X)
 *
 * Those that return a string return NULL, or else why the rewrite would not keep what the actions
 * mean, as a clause that can follow "because".
 */
#ifndef MYYACC_FIX_REWRITES_H
#define MYYACC_FIX_REWRITES_H

#include "myyacc/fix/correspondence.h"
#include "myyacc/fix/layout.h"
#include "myyacc/fix/uses.h"

typedef struct {
    Draft draft;
    JointList joints;       /* of this rewrite and those before it */
    IntVector heads, tails; /* the pairs of symbols that this one has joined */
    const char *title;      /* NULL for a plain writing out */
} Rewrite;

/* A file has each. The last is for a nonterminal that shorthand made. */
const char *write_out(Rewrite *rewrite, Use use);
const char *join_with_next(Rewrite *rewrite, Use use);
const char *respell_shorthand(Rewrite *rewrite, Use use);

/* Whether one symbol can stand for the used one and the next, and the edits that make it so. */
bool can_join(const Revision *revision, Use use, Arena *arena);
void replace_pair(Draft *draft, Use use, const char *text);

#endif
