#include "myyacc/resolve/value_checks.h"

static const char *type_name(ValueType type, Arena *arena)
{
    return type.list != NO_LIST ? "a list" : arena_format(arena, "<%s>", type.tag ? type.tag : "");
}

static void check_default_action(SymbolTable *table, const RuleScope *scope)
{
    ValueType result = scope->occurrences[0].symbol->final.type;
    if (!has_type(result) || (scope->length == 0 && result.list != NO_LIST))
        return;
    if (scope->length == 0) {
        warn(table->warnings, WARN_OTHER, scope->span,
             "empty rule for typed nonterminal, and no action");
        return;
    }
    const SymbolEntry *first = scope->occurrences[1].symbol;
    if (!same_type(result, first->final.type) && !is_poisoned(table, first))
        warn(table->warnings, WARN_OTHER, scope->span, "type clash on default action: %s != %s",
             type_name(result, table->arena), type_name(first->final.type, table->arena));
}

/* A value with a destructor holds something, which is lost if no action takes it. A list is the
 * exception: the parser releases one that no action mentions. */
static bool needs_care(const SymbolEntry *symbol)
{
    return symbol->final.destructor && symbol->final.type.list == NO_LIST;
}

static WarningCategory category_for(const Occurrence *occurrence)
{
    return needs_care(occurrence->symbol) ? WARN_OTHER : WARN_MIDRULE_VALUES;
}

void check_values(SymbolTable *table, const RuleScope *scope, bool has_final_action)
{
    const Occurrence *result = &scope->occurrences[0];
    if (scope->in_library || is_poisoned(table, result->symbol))
        return;
    for (int position = 1; position <= scope->length; position++) {
        const Occurrence *occurrence = &scope->occurrences[position];
        if (occurrence->symbol->final.is_midrule && !occurrence->is_set &&
            (needs_care(occurrence->symbol) || occurrence->last_reader))
            warn(table->warnings, category_for(occurrence), occurrence->span, "unset value: $$");
    }

    if (!has_final_action)
        check_default_action(table, scope);
    else if (!result->is_set && result->symbol->final.destructor)
        warn(table->warnings, WARN_OTHER, scope->span, "unset value: $$");

    /* The default action takes $1. */
    for (int position = has_final_action ? 1 : 2; position <= scope->length; position++) {
        const Occurrence *occurrence = &scope->occurrences[position];
        if (!occurrence->last_reader && (needs_care(occurrence->symbol) || occurrence->is_set))
            warn(table->warnings, category_for(occurrence), occurrence->span, "unused value: $%d",
                 position);
    }
}
