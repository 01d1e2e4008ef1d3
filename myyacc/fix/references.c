#include "myyacc/fix/references.h"

#include <ctype.h>
#include <string.h>

/* The action follows `seen` symbols. Shorthand adds code of its own to what the user wrote. */
static void add_references(ReferenceList *list, const Action *action, Span written, int seen,
                           bool is_in_midrule, Arena *arena)
{
    for (const Piece *piece = action->pieces; piece < action->pieces + action->piece_count;
         piece++) {
        bool is_result = piece->holder == IN_RESULT;
        if (is_reference(piece) && span_is_in(piece->span, written.source) &&
            piece->span.begin >= written.begin && piece->span.end <= written.end &&
            !(is_result && is_in_midrule))
            VECTOR_PUSH(arena, list,
                        (WrittenReference){piece, is_result, is_in_midrule, seen + piece->offset});
    }
}

ReferenceList references_of(const Revision *revision, RuleId id, Arena *arena)
{
    const Grammar *grammar = revision->grammar;
    const Rule *rule = &grammar->rules[id];
    const Alternative *alternative = plain_alternative_of(revision, id);
    ReferenceList list = {0};
    for (int i = 0; i < alternative->element_count; i++) {
        const Element *element = &alternative->elements[i];
        bool is_midrule = i < rule->length;
        if (element->kind != ELEMENT_TERM)
            add_references(&list,
                           is_midrule
                               ? grammar->rules[grammar->symbols[rule->rhs[i]].rules[0]].action
                               : rule->action,
                           element->span, i, is_midrule, arena);
    }
    return list;
}

bool mentions(const ReferenceList *references, PieceKind kind, int position)
{
    VECTOR_FOR_EACH (const WrittenReference, reference, references)
        if (reference->piece->kind == kind && !reference->is_result &&
            reference->position == position)
            return true;
    return false;
}

bool mentions_result(const ReferenceList *references, PieceKind kind)
{
    VECTOR_FOR_EACH (const WrittenReference, reference, references)
        if (reference->piece->kind == kind && reference->is_result)
            return true;
    return false;
}

bool have_one_tag(ValueType a, ValueType b)
{
    return a.tag && b.tag ? strcmp(a.tag, b.tag) == 0 : a.tag == b.tag;
}

bool is_named_reference(const Piece *piece)
{
    const char *text = span_bytes(piece->span), *start = text + span_length(piece->span);
    while (start - 1 > text && start[-1] != '>')
        start--;
    return !isdigit((unsigned char)*start) && *start != '-' && *start != '$';
}

void renumber_reference(Draft *draft, const Piece *piece, int position, ValueType type)
{
    bool needs_tag =
        piece->type.tag && (span_bytes(piece->span)[1] == '<' || !have_one_tag(piece->type, type));
    replace_text(draft, piece->span.begin, piece->span.end,
                 needs_tag
                     ? arena_format(draft->arena, "$<%s>%d", piece->type.tag, position)
                     : arena_format(draft->arena, "%c%d", *span_bytes(piece->span), position));
}

void shift_references(Draft *draft, const ReferenceList *references, int position, int growth)
{
    VECTOR_FOR_EACH (const WrittenReference, reference, references)
        if (!reference->is_result && reference->position > position &&
            !is_named_reference(reference->piece))
            renumber_reference(draft, reference->piece, reference->position + growth,
                               reference->piece->type);
}
