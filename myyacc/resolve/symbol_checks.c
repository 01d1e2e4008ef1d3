#include "myyacc/resolve/symbol_checks.h"

#include "common/suggest.h"
#include "myyacc/resolve/handlers.h"

#include <string.h>

/* Comparing a name with all others is slow, and after so many faults it is of no help. */
enum { MAX_SUGGESTIONS = 50 };

static const char *suggest_symbol(SymbolTable *table, Suggestion *suggestion, int arity)
{
    VECTOR_FOR_EACH (SymbolEntry *const, other, &table->entries)
        if ((*other)->role != ROLE_UNKNOWN && (*other)->final.identifier)
            suggestion_consider(suggestion, (*other)->written);
    return suggestion->best || arity == 0
               ? did_you_mean(suggestion, table->arena)
               : arena_format(table->arena, "; the %%rule of that name takes %d argument%s", arity,
                              arity == 1 ? "" : "s");
}

static void report_undefined_symbols(SymbolTable *table)
{
    int reported = 0;
    for (SymbolId id = ACCEPT_ENTRY; id < table->entries.count; id++) {
        SymbolEntry *symbol = symbol_entry(table, id);
        Span span = symbol->final.span;
        if (symbol->written[0] == '"')
            warn(table->warnings, WARN_DANGLING_ALIAS, span,
                 "string literal %s is not the alias of any token", symbol->written);
        if (symbol->final.identifier && strchr(symbol->written, '-'))
            warn(table->warnings, WARN_YACC, span, "POSIX Yacc forbids dashes in symbol names: %s",
                 symbol->written);
        if (symbol->role != ROLE_UNKNOWN || symbol->is_dropped ||
            was_skipped(table, symbol->written))
            continue;

        Suggestion suggestion = suggestion_for(symbol->written);
        const char *message = arena_format(
            table->arena, "symbol '%s' is used, but is not defined as a token and has no rules%s",
            symbol->written,
            reported++ < MAX_SUGGESTIONS
                ? suggest_symbol(table, &suggestion, symbol->template_arity)
                : "");
        if (symbol->is_needed)
            report_error(table->diagnostics, span, "%s", message);
        else if (!warn(table->warnings, WARN_OTHER, span, "%s", message))
            continue;
        offer_suggestion(table->diagnostics, &suggestion);
        if (symbol->is_in_list_tag)
            report_note(table->diagnostics, NO_SPAN, "the X of <X[]> is a symbol, not a type of C");
    }
}

static void report_shared_codes(SymbolTable *table)
{
    Interner codes = interner_create(table->arena);
    const SymbolEntry **owners = NEW_ARRAY(table->arena, const SymbolEntry *, table->entries.count);
    for (SymbolId id = 0; id < table->entries.count && !table->settings->raw_tokens; id++) {
        const SymbolEntry *token = symbol_entry(table, id);
        const int code = token->final.code;
        if (!token->has_code)
            continue;
        const SymbolEntry **owner = &owners[interner_add(&codes, &code, sizeof code)];
        if (*owner) {
            report_error(table->diagnostics, token->final.span,
                         "token %s cannot have the code %d, which is that of %s", token->written,
                         code, (*owner)->written);
            if ((*owner)->final.span.source)
                report_note(table->diagnostics, (*owner)->final.span, "%s is declared here",
                            (*owner)->written);
        }
        *owner = token;
    }
}

void check_symbols(SymbolTable *table)
{
    report_undefined_symbols(table);
    report_shared_codes(table);
    report_useless_handlers(table);
}
