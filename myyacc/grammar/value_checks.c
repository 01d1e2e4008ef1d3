/* Warns of values that are lost, never set, or copied to another type. */
#include "myyacc/grammar/references.h"

static const char *type_name(ValueType type, Arena *arena)
{
    return type.list != NO_LIST ? "a list" : arena_format(arena, "<%s>", type.tag ? type.tag : "");
}

static void check_default_action(Draft *draft, const RuleScope *scope)
{
    ValueType result = scope->places[0].symbol->final.type;
    if (!has_type(result) || (scope->length == 0 && result.list != NO_LIST))
        return;
    if (scope->length == 0) {
        warn(draft->warnings, WARN_OTHER, scope->span,
             "empty rule for typed nonterminal, and no action");
        return;
    }
    const DraftSymbol *first = scope->places[1].symbol;
    if (!same_type(result, first->final.type) && !is_in_doubt(draft, first))
        warn(draft->warnings, WARN_OTHER, scope->span, "type clash on default action: %s != %s",
             type_name(result, draft->arena), type_name(first->final.type, draft->arena));
}

/* A value with a destructor holds something, which is lost if no action takes it. A list is the
 * exception: the parser releases one that no action mentions. */
static bool needs_care(const DraftSymbol *symbol)
{
    return symbol->final.destructor && symbol->final.type.list == NO_LIST;
}

static WarningCategory category_for(const Place *place)
{
    return needs_care(place->symbol) ? WARN_OTHER : WARN_MIDRULE_VALUES;
}

void check_values(Draft *draft, const RuleScope *scope, bool has_final_action)
{
    const Place *result = &scope->places[0];
    if (scope->in_library || is_in_doubt(draft, result->symbol))
        return;
    for (int position = 1; position <= scope->length; position++) {
        const Place *place = &scope->places[position];
        if (place->symbol->final.is_midrule && !place->is_set &&
            (needs_care(place->symbol) || place->last_reader))
            warn(draft->warnings, category_for(place), place->span, "unset value: $$");
    }

    if (!has_final_action)
        check_default_action(draft, scope);
    else if (!result->is_set && result->symbol->final.destructor)
        warn(draft->warnings, WARN_OTHER, scope->span, "unset value: $$");

    /* The default action takes $1. */
    for (int position = has_final_action ? 1 : 2; position <= scope->length; position++) {
        const Place *place = &scope->places[position];
        if (!place->last_reader && (needs_care(place->symbol) || place->is_set))
            warn(draft->warnings, category_for(place), place->span, "unused value: $%d", position);
    }
}
