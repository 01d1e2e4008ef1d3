/* The references to values and locations in user code, as written. */
#ifndef MYYACC_SPEC_REFERENCE_H
#define MYYACC_SPEC_REFERENCE_H

#include "common/source.h"

typedef enum { TO_NOTHING, TO_RESULT, TO_NUMBER, TO_NAME } Referent;

/* $$, @2, $<tag>-1, $name or $[dotted.name]. One to nothing is the sign alone. */
typedef struct {
    Span span;
    bool is_location;
    bool is_discard; /* $~1 */
    const char *tag;
    Referent target;
    long number;
    Span name;
    Span dotted_name; /* with the dots and dashes that follow, which are taken for C */
} Reference;

/* Outside a rule there are only $$ and @$, and only the library may discard. */
typedef enum { OUTSIDE_RULES, IN_RULE, IN_LIBRARY } CodeContext;

/* Takes the next reference outside comments and literals. Returns false if there is none. */
bool take_reference(Span *rest, CodeContext context, Reference *reference, Arena *arena);

#endif
