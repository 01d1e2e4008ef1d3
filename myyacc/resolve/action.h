/* User code with its $ and @ references resolved: actions, predicates, destructors, printers. */
#ifndef MYYACC_RESOLVE_ACTION_H
#define MYYACC_RESOLVE_ACTION_H

#include "common/source.h"

#include <string.h>

/* Names one of the grammar's list types, counting from 1. */
typedef int ListTypeId;
enum { NO_LIST = 0 };

/* The type of a semantic value: a <tag>, or a list, or with neither the whole YYSTYPE. */
typedef struct {
    const char *tag; /* without its brackets, or NULL */
    ListTypeId list;
} ValueType;

static inline bool same_type(ValueType a, ValueType b)
{
    return a.tag == b.tag && a.list == b.list;
}

typedef enum {
    PIECE_TEXT,     /* C to copy */
    PIECE_VALUE,    /* $$, $2, $name */
    PIECE_LOCATION, /* @$, @2, @name */
    PIECE_HOLDER,   /* the type of a variable for a value of `type`; only from shorthand */
    PIECE_LINE      /* what follows was written at `span`; only in code joined by shorthand */
} PieceKind;

/* Where a value or a location is kept. */
typedef enum {
    IN_RESULT,  /* $$ and @$; in a destructor or a printer, the symbol concerned */
    IN_STACK,   /* `offset` entries from the top of the stack */
    IN_VARIABLE /* the C variable `text`, of the type of a stack entry; only from shorthand */
} Holder;

typedef struct {
    PieceKind kind;
    Holder holder;
    const char *text; /* `length` bytes, not terminated */
    int length;
    int offset;     /* never positive: in a rule of three symbols $3 is 0, $1 is -2 and $0 is -3 */
    ValueType type; /* of a PIECE_VALUE: an explicit $<tag>, or else the symbol's */
    Span span;
    bool is_moved; /* by api.value.automove */
    bool
        is_blind; /* shorthand only stores the value in $$ or frees its array, and never reads it */
} Piece;

static inline bool is_reference(const Piece *piece)
{
    return piece->kind == PIECE_VALUE || piece->kind == PIECE_LOCATION;
}

/* The pieces spell a C block with its braces; those of a predicate spell an expression. */
typedef struct {
    const Piece *pieces;
    int piece_count;
    Span span;
} Action;

#endif
