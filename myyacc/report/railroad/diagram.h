/* What a railroad diagram says: a nonterminal's rules as one regular expression over symbols.
 *
 *   a b | a c          a (b | c)       common starts are merged, and then common ends
 *   A: x | A ',' x     x {',' x}       recursion at one end becomes a loop
 *   a X? b             a (ε | X) b     shorthand is spelled out
 */
#ifndef MYYACC_REPORT_RAILROAD_DIAGRAM_H
#define MYYACC_REPORT_RAILROAD_DIAGRAM_H

#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

typedef enum {
    PART_SYMBOL,
    PART_SEQUENCE, /* of no parts, it is ε */
    PART_CHOICE,   /* if ε is one of them, it comes first */
    PART_LOOP,     /* the first part, and then any number of times the second and the first */
} PartKind;

/* Equal parts are one object. */
typedef struct Part {
    PartKind kind;
    SymbolId symbol;
    const struct Part *const *parts;
    int count;
    int box_count; /* the symbols in it, at any depth */
} Part;

typedef struct {
    const Grammar *grammar;
    Interner keys;
    VECTOR(const Part *) parts; /* by key */
    const Part **of_symbol;     /* the diagrams made so far */
    int depth;                  /* of the shorthand being spelled out */
    Arena *arena;
} Diagrams;

Diagrams diagrams_create(const Grammar *grammar, Arena *arena);

const Part *diagram_of(Diagrams *diagrams, SymbolId nonterminal);

static inline bool is_epsilon(const Part *part)
{
    return part->kind == PART_SEQUENCE && part->count == 0;
}

#endif
