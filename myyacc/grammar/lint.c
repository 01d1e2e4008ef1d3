/* Checks that bison does not make. */
#include "myyacc/grammar/build.h"

#include "common/c_code.h"

#include <string.h>

/* Adds the names that a %union declares with a `*` before them. Those inside a nested struct or a
 * function's parameters are no tags. */
static void add_pointer_members(Interner *pointers, Span rest)
{
    bool after_star = false;
    int depth = 0;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        depth += c_token_is(token, '{') + c_token_is(token, '(');
        depth -= c_token_is(token, '}') + c_token_is(token, ')');
        if (after_star && depth == 0 && token.kind == C_IDENTIFIER)
            interner_add(pointers, span_bytes(token.span), (size_t)span_length(token.span));
        after_star = c_token_is(token, '*') || (after_star && span_is(token.span, "const"));
    }
}

static bool holds_pointer(const Settings *settings, const Interner *pointer_members,
                          const Symbol *symbol)
{
    const char *tag = symbol->type.tag;
    if (tag && settings->value_kind == VALUE_UNION_OF_TYPES)
        return strchr(tag, '*') != NULL;
    if (tag)
        return interner_find(pointer_members, tag, strlen(tag)) != NOT_INTERNED;
    return settings->value_kind == VALUE_NAMED && ends_with(settings->value_type.text, "*") &&
           symbol->identifier;
}

static const Rule *first_error_rule(const Grammar *grammar)
{
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        for (int i = 0; i < rule->length; i++)
            if (rule->rhs[i] == SYMBOL_ERROR)
                return rule;
    return NULL;
}

/* Once for each type, since one %destructor would serve all its symbols. */
static void warn_of_leaks(const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    const Rule *recovery = first_error_rule(grammar);
    if (!recovery)
        return;
    Interner pointer_members = interner_create(arena), reported = interner_create(arena);
    VECTOR_FOR_EACH (const Code, members, &grammar->settings->union_members)
        add_pointer_members(&pointer_members, members->span);

    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (symbol->destructor || symbol->is_unused || id == accept_symbol(grammar) ||
            !holds_pointer(grammar->settings, &pointer_members, symbol))
            continue;
        const char *tag = symbol->type.tag ? symbol->type.tag : "";
        int known = interner_count(&reported);
        if (interner_add_string(&reported, tag) == known &&
            warn(warnings, WARN_LINT, symbol->span,
                 "%s holds a pointer, and error recovery discards it with no %%destructor; add "
                 "%%destructor { ... } <%s>",
                 symbol->name, tag))
            report_note(warnings->diagnostics, recovery->span, "this rule recovers from errors");
    }
}

void lint_grammar(const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    if (!warning_enabled(warnings, WARN_LINT))
        return;
    warn_of_leaks(grammar, warnings, arena);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].is_unused)
            warn(warnings, WARN_LINT, grammar->symbols[id].span, "token %s is used by no rule",
                 grammar->symbols[id].name);
}
