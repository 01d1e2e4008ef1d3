#include "myyacc/fix/uses.h"

#include "myyacc/fix/effects.h"

#include <ctype.h>
#include <string.h>

IntVector states_before(const Survey *survey, StateId state, int distance, Arena *arena)
{
    IntVector states = {0};
    VECTOR_PUSH(arena, &states, state);
    for (; distance > 0; distance--) {
        IntVector before = {0};
        VECTOR_FOR_EACH (const StateId, after, &states)
            for (int i = 0; i < related_count(&survey->predecessors, *after); i++)
                VECTOR_PUSH(arena, &before, related(&survey->predecessors, *after)[i]);
        states = before;
    }
    return states;
}

static void note_use(int *first_position, Use use)
{
    if (first_position[use.host] == 0 || use.position < first_position[use.host])
        first_position[use.host] = use.position;
}

static void note_uses(const Survey *survey, const Conflict *conflict, RuleId rule,
                      int *first_position)
{
    Arena *scratch = arena_create();
    IntVector starts =
        states_before(survey, conflict->origin, survey->grammar->rules[rule].length, scratch);
    VECTOR_FOR_EACH (const StateId, start, &starts) {
        const State *after =
            state_after(survey->automaton, *start, survey->grammar->rules[rule].lhs);
        for (int i = 0; i < after->kernel_count; i++) {
            const Item *item = &survey->automaton->items.at[after->kernel[i]];
            if (bitset_has(survey->first_of_rest[after->kernel[i]], conflict->token) ||
                (item[-1].tail_nullable &&
                 bitset_has(survey->kernel_lookaheads[after->first_kernel_item + i],
                            conflict->token)))
                note_use(first_position, (Use){item->rule, item->dot});
        }
    }
    arena_destroy(scratch);
}

static UseList list_uses(const Grammar *grammar, const int *first_position, Arena *arena)
{
    UseList uses = {0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (first_position[rule] > 0)
            VECTOR_PUSH(arena, &uses, (Use){rule, first_position[rule]});
    return uses;
}

UseList uses_behind(const Survey *survey, const ConflictList *conflicts, Arena *arena)
{
    int *first_position = NEW_ARRAY(arena, int, survey->grammar->rule_count);
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        if (!is_shift_reduce(conflict))
            note_uses(survey, conflict, conflict->first, first_position);
        note_uses(survey, conflict, conflict->second, first_position);
    }
    return list_uses(survey->grammar, first_position, arena);
}

UseList operator_uses(const Grammar *grammar, const ConflictList *conflicts, Arena *arena)
{
    int *first_position = NEW_ARRAY(arena, int, grammar->rule_count);
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts)
        note_use(first_position, (Use){conflict->second, 2});
    return list_uses(grammar, first_position, arena);
}

/* The action follows `seen` symbols. Shorthand adds code of its own to what the user wrote. */
static void add_references(ReferenceList *list, const Action *action, Span written, int seen,
                           bool is_in_midrule, Arena *arena)
{
    for (const Piece *piece = action->pieces; piece < action->pieces + action->piece_count;
         piece++) {
        bool is_result = piece->holder == IN_RESULT;
        if (is_reference(piece) && piece->span.source &&
            piece->span.source->text == written.source->text &&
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

void renumber_reference(Editor *editor, const Piece *piece, int position, ValueType type)
{
    bool needs_tag =
        piece->type.tag && (span_bytes(piece->span)[1] == '<' || !have_one_tag(piece->type, type));
    replace_text(editor, piece->span.begin, piece->span.end,
                 needs_tag
                     ? arena_format(editor->arena, "$<%s>%d", piece->type.tag, position)
                     : arena_format(editor->arena, "%c%d", *span_bytes(piece->span), position));
}

void shift_references(Editor *editor, const ReferenceList *references, int position, int growth)
{
    VECTOR_FOR_EACH (const WrittenReference, reference, references)
        if (!reference->is_result && reference->position > position &&
            !is_named_reference(reference->piece))
            renumber_reference(editor, reference->piece, reference->position + growth,
                               reference->piece->type);
}

const char *follower_that_looks_back(const Grammar *grammar, Use use, Arena *arena)
{
    const bool *looks_back = symbols_that_look_back(grammar, arena);
    const Rule *host = &grammar->rules[use.host];
    for (int i = use.position; i < host->length; i++)
        if (looks_back[host->rhs[i]] && !grammar->symbols[host->rhs[i]].is_midrule)
            return grammar->symbols[host->rhs[i]].name;
    return NULL;
}
