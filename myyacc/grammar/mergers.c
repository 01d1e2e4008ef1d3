#include "myyacc/grammar/mergers.h"

#include "common/interner.h"

#include <string.h>

/* A list among the symbols that a rule can derive, or NO_SYMBOL. Skips and marks those `seen`. */
static SymbolId find_list(const Grammar *grammar, const Rule *rule, bool *seen, Arena *arena)
{
    VECTOR(const Rule *) pending = {0};
    VECTOR_PUSH(arena, &pending, rule);
    while (pending.count > 0) {
        rule = VECTOR_POP(&pending);
        for (const SymbolId *id = rule->rhs; id < rule->rhs + rule->length; id++) {
            const Symbol *symbol = &grammar->symbols[*id];
            if (seen[*id])
                continue;
            seen[*id] = true;
            if (symbol->type.list != NO_LIST)
                return *id;
            for (int i = 0; i < symbol->rule_count; i++)
                VECTOR_PUSH(arena, &pending, &grammar->rules[symbol->rules[i]]);
        }
    }
    return NO_SYMBOL;
}

static void check_result_types(const Grammar *grammar, Diagnostics *diagnostics, Arena *arena)
{
    Interner names = interner_create(arena);
    const Rule **first_uses = NEW_ARRAY(arena, const Rule *, grammar->rule_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        const char *tag = grammar->symbols[rule->lhs].type.tag;
        if (!rule->merger || !tag)
            continue;
        int id = interner_add_string(&names, rule->merger);
        if (!first_uses[id])
            first_uses[id] = rule;
        const Rule *first = first_uses[id];
        const char *first_tag = grammar->symbols[first->lhs].type.tag;
        if (strcmp(tag, first_tag) != 0) {
            report_error(diagnostics, rule->merger_span,
                         "result type clash on merge function '%s': <%s> != <%s>", rule->merger,
                         tag, first_tag);
            report_note(diagnostics, first->merger_span, "it first gets a type here");
        }
    }
}

static void refuse_merged_lists(const Grammar *grammar, Diagnostics *diagnostics, Arena *arena)
{
    bool *seen = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        SymbolId list = rule->merger ? find_list(grammar, rule, seen, arena) : NO_SYMBOL;
        if (list != NO_SYMBOL)
            report_error(diagnostics, rule->merger_span,
                         "%%merge cannot apply to a rule that may contain %s, since both parses "
                         "would own its array; use %%dprec, or write the list as plain rules",
                         grammar->symbols[list].name);
    }
}

void check_mergers(const Grammar *grammar, Diagnostics *diagnostics, Arena *arena)
{
    check_result_types(grammar, diagnostics, arena);
    refuse_merged_lists(grammar, diagnostics, arena);
}
