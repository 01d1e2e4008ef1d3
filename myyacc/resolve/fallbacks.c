#include "myyacc/resolve/fallbacks.h"

static bool may_take_part(SymbolTable *table, const SymbolEntry *token, Name name)
{
    if (token->id <= SYMBOL_UNDEFINED)
        report_error(table->diagnostics, name.span, "%%fallback cannot list %s, which is %s",
                     name.text, token->id == SYMBOL_END ? "the end of the input" : "predefined");
    else if (ends_with(name.text, ".") && !token->token_span.source)
        report_error(table->diagnostics, name.span,
                     "there is no token %s; unlike lemon's, this %%fallback has no final period",
                     name.text);
    else
        return token->role == ROLE_TOKEN;
    return false;
}

static bool leads_to(const SymbolTable *table, SymbolId from, SymbolId to)
{
    while (from != NO_FALLBACK && from != to)
        from = symbol_entry(table, from)->final.fallback;
    return from == to;
}

/* The keyword's value is shifted as it is, and is then taken for one of the name's. */
static void check_types(SymbolTable *table, const SymbolEntry *keyword, const SymbolEntry *name,
                        Span span)
{
    const char *given = keyword->final.type.tag, *taken = name->final.type.tag;
    const bool must_match = (given && taken) || table->settings->value_kind == VALUE_VARIANT;
    if (given == taken)
        return;
    const char *message = arena_format(
        table->arena, "%s has %s, but falls back to %s, which has %s", keyword->written,
        given ? arena_format(table->arena, "the type <%s>", given) : "no type", name->written,
        taken ? arena_format(table->arena, "the type <%s>", taken) : "none");
    if (must_match)
        report_error(table->diagnostics, span, "%s", message);
    else if (taken)
        warn(table->warnings, WARN_OTHER, span, "%s; the scanner must give it such a value",
             message);
}

static void set_fallback(SymbolTable *table, SymbolEntry *keyword, const SymbolEntry *name,
                         Span span)
{
    const SymbolId earlier = keyword->final.fallback;
    if (earlier == name->id) {
        warn(table->warnings, WARN_OTHER, span, "%s already falls back to %s", keyword->written,
             name->written);
    } else if (earlier != NO_FALLBACK) {
        report_error(table->diagnostics, span, "%s already falls back to %s", keyword->written,
                     symbol_entry(table, earlier)->written);
    } else if (leads_to(table, name->id, keyword->id)) {
        report_error(table->diagnostics, span, "%s would fall back to itself%s%s", keyword->written,
                     keyword == name ? "" : ", by way of ", keyword == name ? "" : name->written);
    } else {
        keyword->final.fallback = name->id;
        check_types(table, keyword, name, span);
    }
}

static void declare_fallback(SymbolTable *table, const Declaration *declaration)
{
    const Entry *entries = declaration->entries.items;
    if (declaration->entries.count < 2) {
        if (!has_faults(table->warnings))
            report_error(table->diagnostics, declaration->span,
                         "%%fallback takes a token, and then the keywords that may count as it");
        return;
    }
    const SymbolEntry *name = mention_symbol(table, entries[0].name);
    if (!may_take_part(table, name, entries[0].name))
        return;
    for (int i = 1; i < declaration->entries.count; i++) {
        SymbolEntry *keyword = mention_symbol(table, entries[i].name);
        if (may_take_part(table, keyword, entries[i].name))
            set_fallback(table, keyword, name, entries[i].name.span);
    }
}

void declare_fallbacks(SymbolTable *table)
{
    VECTOR_FOR_EACH (const Declaration, declaration, &table->spec->declarations)
        if (declaration->kind == DECLARE_FALLBACK)
            declare_fallback(table, declaration);
}
