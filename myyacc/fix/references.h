/* The $ and @ references in a rule's actions, which a rewrite must renumber. */
#ifndef MYYACC_FIX_REFERENCES_H
#define MYYACC_FIX_REFERENCES_H

#include "myyacc/fix/layout.h"

/* A $ or an @ that the user wrote in an alternative. */
typedef struct {
    const Piece *piece;
    bool is_result; /* $$ or @$ of the final action */
    bool is_in_midrule;
    int position;
} WrittenReference;

typedef VECTOR(WrittenReference) ReferenceList;

/* The rule must have a plain_alternative_of. The $$ of a mid-rule action is left out. */
ReferenceList references_of(const Revision *revision, RuleId id, Arena *arena);

/* Whether one of them is $n or @n for that position; or else, $$ or @$. */
bool mentions(const ReferenceList *references, PieceKind kind, int position);
bool mentions_result(const ReferenceList *references, PieceKind kind);

/* Makes it refer to `position` by number, where a symbol of type `type` is. */
void renumber_reference(Draft *draft, const Piece *piece, int position, ValueType type);

/* Renumbers the references after a position, at which the rule becomes longer by `growth`. */
void shift_references(Draft *draft, const ReferenceList *references, int position, int growth);

/* $name, and not $$ or $n. */
bool is_named_reference(const Piece *piece);
bool have_one_tag(ValueType a, ValueType b);

#endif
