/* The names that start with yy or YY in the grammar's own code. Its #includes are not followed. */
#ifndef MYYACC_EMIT_MENTIONS_H
#define MYYACC_EMIT_MENTIONS_H

#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

typedef struct {
    Span first_use;   /* to #define a name or to test whether it is defined is no use of it */
    bool is_declared; /* so it is the grammar's own */
} Mention;

typedef struct {
    Interner names;
    VECTOR(Mention) of_name; /* by its id */
} Mentions;

Mentions find_mentions(const Grammar *grammar, Arena *arena);

/* The first use of a name that the grammar does not declare itself, or NO_SPAN. */
Span first_use(const Mentions *mentions, const char *name, size_t length);

#endif
