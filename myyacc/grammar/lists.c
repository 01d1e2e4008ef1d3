#include "myyacc/grammar/lists.h"

#include "myyacc/grammar/splice.h"

#include <string.h>

const char *element_name(const char *tag, Arena *arena)
{
    return tag && ends_with(tag, "[]") ? arena_string(arena, tag, strlen(tag) - 2) : NULL;
}

static ListTypeId list_type_of(Draft *draft, ValueType element)
{
    for (int i = 0; i < draft->list_types.count; i++)
        if (same_type(draft->list_types.items[i].element, element))
            return i + 1;
    VECTOR_PUSH(draft->arena, &draft->list_types, (ListType){element});
    return draft->list_types.count;
}

void make_list_of(Draft *draft, DraftSymbol *list, DraftSymbol *elements)
{
    list->elements = elements;
    list->final.type = (ValueType){.list = list_type_of(draft, elements->final.type)};
}

/* Turns a tag <X[]> into a list type. `depth` types wait for this one. */
static void settle_list_type(Draft *draft, DraftSymbol *list, int depth)
{
    const char *name = element_name(list->final.type.tag, draft->arena);
    if (!name)
        return;
    if (list->role == ROLE_TOKEN)
        report_error(draft->diagnostics, list->type_span, "%s is a token, so it cannot be a list",
                     list->written);
    DraftSymbol *elements = mention_symbol(draft, (Name){name, list->type_span});
    elements->is_in_list_tag = true;
    elements->is_needed = true;

    const int limit = draft->settings->limits.nesting;
    if (depth < limit)
        settle_list_type(draft, elements, depth + 1);
    if ((depth == limit || elements->depth >= limit) && !draft->is_over_limit) {
        draft->is_over_limit = true;
        report_error(
            draft->diagnostics, list->type_span,
            "the type of %s contains itself, or lists nested more than %d deep; for those, "
            "--max-nesting raises the limit",
            list->written, limit);
    }
    list->depth = elements->depth < list->depth ? list->depth : elements->depth + 1;
    make_list_of(draft, list, draft->is_over_limit ? draft_symbol(draft, SYMBOL_END) : elements);
}

void set_type(Draft *draft, DraftSymbol *symbol, Name tag)
{
    set_tag(draft, symbol, tag);
    settle_list_type(draft, symbol, 0);
}

void declare_list_types(Draft *draft)
{
    for (SymbolId id = 0; id < draft->symbols.count; id++)
        settle_list_type(draft, draft_symbol(draft, id), 0);
}

/* An element has no location of its own, so its destructor sees that of the list. */
static void splice_element_loop(Splice *splice, const DraftSymbol *list)
{
    const char *item = fresh_variable(splice->draft, "item");
    const Piece values[] = {result_value(list->final.type),
                            variable_value(item, list->elements->final.type), text_piece(item),
                            text_piece(fresh_variable(splice->draft, "index"))};
    splice_code(splice,
                "int $3; for ($3 = 0; $3 < $0.count; $3++) "
                "{ yyvalue_t $2; YY_VALUE_COPY($1, $0.items[$3]);",
                values);
    splice_destructor(splice, list->elements, values[1], values[0]);
    splice_text(splice, " } ");
}

const Action *list_destructor(Draft *draft, const DraftSymbol *list)
{
    if (draft->settings->value_kind == VALUE_VARIANT)
        return NULL; /* it is a std::vector */
    Splice splice = {draft};
    splice_text(&splice, "{ ");
    if (list->elements->final.destructor)
        splice_element_loop(&splice, list);
    Piece value = result_value(list->final.type);
    splice_code(&splice, "if ($0.items) YYFREE($0.items); }", &value);
    return splice_finish(&splice, list->final.span);
}

const Action *with_lists_forgotten(Draft *draft, const RuleScope *scope, int position,
                                   const Action *action)
{
    if (draft->settings->value_kind == VALUE_VARIANT)
        return action;
    Splice splice = {draft};
    for (int read = 1; read < position; read++) {
        const Place *place = &scope->places[read];
        if (place->last_reader != position || place->symbol->final.type.list == NO_LIST)
            continue;
        if (splice.pieces.count == 0) {
            splice_text(&splice, "{");
            splice_action(&splice, action);
        }
        Piece list = stack_value(read - (position - 1), place->symbol->final.type);
        splice_code(&splice, " YY_VALUE_CLEAR($0);", &list);
    }
    if (splice.pieces.count == 0)
        return action;
    splice_text(&splice, " }");
    return splice_finish(&splice, action->span);
}

const Action *with_discards(Draft *draft, const RuleScope *scope, const Action *action)
{
    Splice splice = {draft};
    splice_text(&splice, "{");
    Piece result = result_value(scope->places[0].symbol->final.type);
    if (!action && scope->length == 0 && result.type.list != NO_LIST)
        splice_code(&splice, " YY_VALUE_CLEAR($0);", &result);
    for (int position = 1; position <= scope->length; position++) {
        const Place *place = &scope->places[position];
        ValueType type = place->symbol->final.type;
        bool is_passed_on = position == 1 && !action && same_type(type, result.type);
        if (!place->last_reader && !is_passed_on && (scope->in_library || type.list != NO_LIST))
            splice_discard(&splice, place->symbol, position - scope->length);
    }
    if (splice.pieces.count == 1)
        return action;
    if (action)
        splice_action(&splice, action);
    splice_text(&splice, " }");
    return splice_finish(&splice, scope->span);
}
