#include "myyacc/resolve/rules.h"

#include "myyacc/resolve/handlers.h"
#include "myyacc/resolve/value_checks.h"

Rule empty_rule(SymbolId lhs, Span span)
{
    return (Rule){.lhs = lhs,
                  .precedence_symbol = NO_SYMBOL,
                  .expected = NO_EXPECTATION,
                  .host = NO_RULE,
                  .span = span};
}

SymbolEntry *new_midrule_symbol(SymbolTable *table, Span span)
{
    SymbolEntry *symbol = new_symbol(table, "$@", ROLE_NONTERMINAL, span);
    symbol->final.is_midrule = true;
    symbol->is_dropped = true; /* until a finished rule is seen to have it */
    symbol->midrule = NEW(table->arena, Rule);
    *symbol->midrule = empty_rule(symbol->id, span);
    return symbol;
}

void name_midrule_symbol(SymbolTable *table, SymbolEntry *symbol, bool has_value)
{
    symbol->written = symbol->final.name =
        arena_format(table->arena, has_value ? "@%d" : "$@%d", ++table->midrule_count);
}

/* The block of an action, or the expression inside `%?{ }`. */
static Span code_of(const Element *element)
{
    Span code = element->span;
    if (element->kind == ELEMENT_PREDICATE) {
        while (code.source->text[code.begin++] != '{')
            continue;
        code.end--;
    }
    return code;
}

/* Resolves all the actions, and returns the final one, if any. */
static const Action *resolve_actions(SymbolTable *table, const Alternative *alternative,
                                     RuleScope *scope)
{
    const Action *final = NULL;
    for (int position = 1; position <= alternative->element_count; position++) {
        const Element *element = &alternative->elements[position - 1];
        if (element->kind == ELEMENT_TERM)
            continue;
        const Action *action = resolve_action(table, scope, position, code_of(element));
        if (position > scope->length)
            final = action;
        else
            scope->occurrences[position].symbol->midrule->action = action;
    }
    for (int position = 1; position <= scope->length; position++) {
        const Occurrence *occurrence = &scope->occurrences[position];
        if (!occurrence->symbol->midrule)
            continue;
        name_midrule_symbol(table, occurrence->symbol,
                            occurrence->is_set || occurrence->last_reader);
        choose_handlers(table, occurrence->symbol);
    }
    return final;
}

static SymbolId declare_prec_token(SymbolTable *table, const Alternative *alternative,
                                   SymbolEntry *token)
{
    if (token->role == ROLE_NONTERMINAL) {
        report_error(table->diagnostics, alternative->prec.span,
                     "%%prec takes a token, and %s is a nonterminal", token->written);
        report_note(table->diagnostics, token->final.span, "it is defined here");
        return token->id;
    }
    if (token->final.identifier && !token->role_span.source && token->id > SYMBOL_UNDEFINED)
        warn(table->warnings, WARN_OTHER, alternative->span, "token for %%prec is not defined: %s",
             token->written);
    token->role = ROLE_TOKEN;
    return token->id;
}

static void check_annotations(SymbolTable *table, const Alternative *alternative,
                              const RuleScope *scope)
{
    if (alternative->empty.source && scope->length > 0)
        report_error(table->diagnostics, alternative->empty, "%%empty on non-empty rule");
    if (!alternative->empty.source && scope->length == 0 &&
        !is_poisoned(table, scope->occurrences[0].symbol) &&
        warn(table->warnings, WARN_EMPTY_RULE, alternative->span, "empty rule without %%empty"))
        offer_replacement(
            table->diagnostics,
            (Span){alternative->span.source, alternative->span.begin, alternative->span.begin},
            span_length(alternative->span) > 0 ? "%empty " : " %empty");
    if (table->settings->glr)
        return;
    if (alternative->dprec.span.source)
        warn(table->warnings, WARN_OTHER, alternative->dprec.span,
             "%%dprec affects only GLR parsers");
    if (alternative->merger.text)
        warn(table->warnings, WARN_OTHER, alternative->merger.span,
             "%%merge affects only GLR parsers");
    if (alternative->expected.reduce_reduce != NOT_EXPECTED && !table->settings->declares_glr)
        warn(table->warnings, WARN_OTHER, alternative->expected.span,
             "%%expect-rr affects only GLR parsers");
}

static Rule rule_of_scope(SymbolTable *table, const RuleScope *scope)
{
    Rule rule = empty_rule(scope->occurrences[0].symbol->id, scope->span);
    SymbolId *rhs = NEW_ARRAY(table->arena, SymbolId, scope->length);
    Span *spans = NEW_ARRAY(table->arena, Span, scope->length);
    for (int i = 0; i < scope->length; i++) {
        rhs[i] = scope->occurrences[i + 1].symbol->id;
        spans[i] = scope->in_library ? rule.span : scope->occurrences[i + 1].span;
    }
    rule.rhs = rhs;
    rule.rhs_spans = spans;
    rule.length = scope->length;
    return rule;
}

Rule resolve_rule(SymbolTable *table, const Alternative *alternative, RuleScope *scope,
                  SymbolEntry *prec)
{
    Rule rule = rule_of_scope(table, scope);
    rule.action = resolve_actions(table, alternative, scope);
    check_values(table, scope, rule.action != NULL);
    check_annotations(table, alternative, scope);

    rule.is_predicate =
        rule.action && alternative->elements[scope->length].kind == ELEMENT_PREDICATE;
    rule.has_prec = alternative->prec.text != NULL;
    if (rule.has_prec)
        rule.precedence_symbol = declare_prec_token(table, alternative, prec);
    rule.dprec = alternative->dprec.value;
    rule.merger = alternative->merger.text;
    rule.merger_span = alternative->merger.span;
    rule.expected = alternative->expected;
    return rule;
}
