#include "myyacc/shorthand/lists.h"

#include "myyacc/resolve/handlers.h"
#include "myyacc/resolve/splice.h"

#include <string.h>

const char *element_name(const char *tag, Arena *arena)
{
    return is_list_tag(tag) ? arena_string(arena, tag, strlen(tag) - 2) : NULL;
}

static ListTypeId list_type_of(Expander *expander, ValueType element)
{
    for (int i = 0; i < expander->list_types.count; i++)
        if (same_type(expander->list_types.items[i].element, element))
            return i + 1;
    VECTOR_PUSH(expander->arena, &expander->list_types, (ListType){element});
    return expander->list_types.count;
}

void make_list_of(Expander *expander, SymbolEntry *list, SymbolEntry *elements)
{
    list->elements = elements;
    list->final.type = (ValueType){.list = list_type_of(expander, elements->final.type)};
}

/* Turns a tag <X[]> into a list type. `depth` types wait for this one. */
static void settle_list_type(Expander *expander, SymbolEntry *list, int depth)
{
    const char *name = element_name(list->final.type.tag, expander->arena);
    if (!name)
        return;
    if (list->role == ROLE_TOKEN)
        report_error(expander->diagnostics, list->type_span,
                     "%s is a token, so it cannot be a list", list->written);
    SymbolEntry *elements = mention_symbol(expander->table, (Name){name, list->type_span});
    elements->is_in_list_tag = true;
    elements->is_needed = true;

    const int limit = expander->settings->limits.nesting;
    if (depth < limit)
        settle_list_type(expander, elements, depth + 1);
    if ((depth == limit || elements->depth >= limit) && !expander->is_over_limit) {
        expander->is_over_limit = true;
        report_error(
            expander->diagnostics, list->type_span,
            "the type of %s contains itself, or lists nested more than %d deep; for those, "
            "--max-nesting raises the limit",
            list->written, limit);
    }
    list->depth = elements->depth < list->depth ? list->depth : elements->depth + 1;
    make_list_of(expander, list,
                 expander->is_over_limit ? symbol_entry(expander->table, SYMBOL_END) : elements);
}

void set_type(Expander *expander, SymbolEntry *symbol, Name tag)
{
    set_tag(expander->table, symbol, tag);
    settle_list_type(expander, symbol, 0);
}

void declare_list_types(Expander *expander)
{
    for (SymbolId id = 0; id < expander->table->entries.count; id++)
        settle_list_type(expander, symbol_entry(expander->table, id), 0);
}

/* An element has no location of its own, so its destructor sees that of the list. */
static void splice_element_loop(Expander *expander, Splice *splice, const SymbolEntry *list)
{
    const char *item = fresh_variable(expander, "item");
    const Piece values[] = {result_value(list->final.type),
                            variable_value(item, list->elements->final.type), text_piece(item),
                            text_piece(fresh_variable(expander, "index"))};
    splice_code(splice,
                "int $3; for ($3 = 0; $3 < $0.count; $3++) "
                "{ yyvalue_t $2; YY_VALUE_COPY($1, $0.items[$3]);",
                values);
    splice_destructor(splice, list->elements, values[1], values[0]);
    splice_text(splice, " } ");
}

/* Destroys the elements, and releases the array. */
static const Action *list_destructor(Expander *expander, const SymbolEntry *list)
{
    if (expander->settings->value_kind == VALUE_VARIANT)
        return NULL; /* it is a std::vector */
    Splice splice = {expander->table};
    splice_text(&splice, "{ ");
    if (list->elements->final.destructor)
        splice_element_loop(expander, &splice, list);
    Piece value = result_value(list->final.type);
    value.is_blind = true;
    splice_code(&splice, "if ($0.items) YYFREE($0.items); }", &value);
    return splice_finish(&splice, list->final.span);
}

void settle_handlers(Expander *expander, SymbolEntry *symbol)
{
    if (symbol->handlers_are_settled)
        return;
    symbol->handlers_are_settled = true;
    if (symbol->typed_as) {
        settle_handlers(expander, symbol->typed_as);
        symbol->final.destructor = symbol->typed_as->final.destructor;
        symbol->final.printer = symbol->typed_as->final.printer;
        return;
    }
    choose_handlers(expander->table, symbol);
    if (symbol->elements && !symbol->final.destructor) {
        settle_handlers(expander, symbol->elements);
        symbol->final.destructor = list_destructor(expander, symbol);
    }
}

const Action *with_lists_forgotten(Expander *expander, const RuleScope *scope, int position,
                                   const Action *action)
{
    if (expander->settings->value_kind == VALUE_VARIANT)
        return action;
    Splice splice = {expander->table};
    for (int read = 1; read < position; read++) {
        const Occurrence *occurrence = &scope->occurrences[read];
        if (occurrence->last_reader != position || occurrence->symbol->final.type.list == NO_LIST)
            continue;
        if (splice.pieces.count == 0) {
            splice_text(&splice, "{");
            splice_action(&splice, action);
        }
        Piece list = stack_value(read - (position - 1), occurrence->symbol->final.type);
        splice_code(&splice, " YY_VALUE_CLEAR($0);", &list);
    }
    if (splice.pieces.count == 0)
        return action;
    splice_text(&splice, " }");
    return splice_finish(&splice, action->span);
}

const Action *with_discards(Expander *expander, const RuleScope *scope, const Action *action)
{
    Splice splice = {expander->table};
    splice_text(&splice, "{");
    Piece result = result_value(scope->occurrences[0].symbol->final.type);
    if (!action && scope->length == 0 && result.type.list != NO_LIST)
        splice_code(&splice, " YY_VALUE_CLEAR($0);", &result);
    for (int position = 1; position <= scope->length; position++) {
        const Occurrence *occurrence = &scope->occurrences[position];
        ValueType type = occurrence->symbol->final.type;
        bool is_passed_on = position == 1 && !action && same_type(type, result.type);
        if (!occurrence->last_reader && !is_passed_on &&
            (scope->in_library || type.list != NO_LIST))
            splice_discard(&splice, occurrence->symbol, position - scope->length);
    }
    if (splice.pieces.count == 1)
        return action;
    if (action)
        splice_action(&splice, action);
    splice_text(&splice, " }");
    return splice_finish(&splice, scope->span);
}
