/* Turns each alternative into a rule, and each of its mid-rule actions into another. */
#include "myyacc/grammar/lists.h"

#include <string.h>

static Rule empty_rule(SymbolId lhs, Span span)
{
    return (Rule){.lhs = lhs,
                  .precedence_symbol = NO_SYMBOL,
                  .expected = NO_EXPECTATION,
                  .host = NO_RULE,
                  .span = span};
}

void add_start_rules(Draft *draft)
{
    VECTOR_FOR_EACH (DraftSymbol *const, start, &draft->starts) {
        Span span = (*start)->final.span;
        SymbolId rhs[] = {NO_SYMBOL, (*start)->id, SYMBOL_END};
        if (draft->starts.count > 1) {
            const char *name = arena_format(draft->arena, "YY_PARSE_%s", (*start)->written);
            DraftSymbol *selector = new_symbol(draft, name, ROLE_TOKEN, span);
            selector->final.identifier = name;
            selector->handlers_are_chosen = true;
            rhs[0] = selector->id;
        }
        Rule rule = empty_rule(DRAFT_ACCEPT, span);
        rule.length = draft->starts.count > 1 ? 3 : 2;
        rule.rhs = COPY_ARRAY(draft->arena, SymbolId, &rhs[3 - rule.length], rule.length);
        rule.rhs_spans = COPY_ARRAY(draft->arena, Span, ((Span[]){span, span, span}), rule.length);
        VECTOR_PUSH(draft->arena, &draft->rules, rule);
    }
}

DraftSymbol *new_midrule_symbol(Draft *draft, Span span)
{
    DraftSymbol *symbol = new_symbol(draft, "$@", ROLE_NONTERMINAL, span);
    symbol->final.is_midrule = true;
    symbol->is_dropped = true; /* until a finished rule is seen to have it */
    symbol->midrule = NEW(draft->arena, Rule);
    *symbol->midrule = empty_rule(symbol->id, span);
    return symbol;
}

void name_midrule_symbol(Draft *draft, DraftSymbol *symbol, bool has_value)
{
    symbol->written = symbol->final.name =
        arena_format(draft->arena, has_value ? "@%d" : "$@%d", ++draft->midrule_count);
}

/* A <tag> after a use gives the instance a type if it has none, and at the first use overrules that
 * of its %rule. Otherwise it must agree with the type, or for a list with that of the elements. */
static void apply_tag_of_use(Draft *draft, DraftSymbol *instance, Name tag)
{
    bool is_open = !instance->handlers_are_chosen && !instance->like && !instance->elements;
    if (is_open || !has_type(instance->final.type)) {
        set_type(draft, instance, tag);
        instance->like = NULL;
        instance->handlers_are_chosen = false;
        return;
    }
    const char *own = (instance->elements ? instance->elements : instance)->final.type.tag;
    if (!own || strcmp(own, tag.text) != 0)
        report_error(draft->diagnostics, tag.span, "%s already has another type",
                     instance->written);
}

static Place term_place(Draft *draft, const Element *element, const Instance *within)
{
    DraftSymbol *symbol = resolve_term(draft, &element->term, within);
    if (element->tag.text)
        apply_tag_of_use(draft, symbol, element->tag);
    choose_handlers(draft, symbol);
    return (Place){symbol, element->term.suffix ? NULL : element->term.name.text,
                   element->label.text, element->span};
}

static Place midrule_place(Draft *draft, const Element *element)
{
    DraftSymbol *symbol = new_midrule_symbol(draft, element->span);
    symbol->midrule->is_predicate = element->kind == ELEMENT_PREDICATE;
    symbol->midrule->expected = element->expected;
    if (element->tag.text) {
        set_type(draft, symbol, element->tag);
        warn(draft->warnings, WARN_YACC, element->span,
             "POSIX Yacc does not support typed mid-rule actions");
    }
    return (Place){symbol, NULL, element->label.text, element->span};
}

/* Shorthand adds statements to a final action, so a predicate beside it stays a mid-rule one. */
static bool involves_shorthand(const RuleScope *scope)
{
    for (int position = 0; position <= scope->length; position++) {
        const DraftSymbol *symbol = scope->places[position].symbol;
        if (symbol->is_inline || symbol->final.type.list != NO_LIST)
            return true;
    }
    return false;
}

/* The scope is one element shorter than the alternative if that has a final action. */
static RuleScope open_scope(Draft *draft, const Alternative *alternative, const Instance *within)
{
    RuleScope scope = {NEW_ARRAY(draft->arena, Place, alternative->element_count + 1), 0,
                       alternative->span, within && within->in_library};
    DraftSymbol *lhs = within ? within->symbol : mention_symbol(draft, alternative->lhs);
    choose_handlers(draft, lhs);
    if (scope.in_library) /* its rules are said to be written where the user asks for them */
        scope.span = lhs->final.span;
    scope.places[0] =
        (Place){lhs, alternative->lhs.text, alternative->lhs_label.text, alternative->lhs.span};

    for (int i = 0; i < alternative->element_count; i++) {
        const Element *element = &alternative->elements[i];
        bool is_last = i == alternative->element_count - 1;
        if (is_last && (element->kind == ELEMENT_ACTION ||
                        (element->kind == ELEMENT_PREDICATE && !involves_shorthand(&scope))))
            break;
        scope.places[i + 1] = element->kind == ELEMENT_TERM ? term_place(draft, element, within)
                                                            : midrule_place(draft, element);
        scope.length++;
    }
    return scope;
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

/* Cuts all the actions, and returns the final one, if any. */
static const Action *cut_actions(Draft *draft, const Alternative *alternative, RuleScope *scope)
{
    const Action *final = NULL;
    for (int position = 1; position <= alternative->element_count; position++) {
        const Element *element = &alternative->elements[position - 1];
        if (element->kind == ELEMENT_TERM)
            continue;
        const Action *action = cut_action(draft, scope, position, code_of(element));
        if (position > scope->length)
            final = action;
        else
            scope->places[position].symbol->midrule->action = action;
    }
    for (int position = 1; position <= scope->length; position++) {
        const Place *place = &scope->places[position];
        Rule *midrule = place->symbol->midrule;
        if (!midrule)
            continue;
        name_midrule_symbol(draft, place->symbol, place->is_set || place->last_reader);
        choose_handlers(draft, place->symbol);
        if (!midrule->is_predicate && draft->list_types.count > 0)
            midrule->action = with_lists_forgotten(draft, scope, position, midrule->action);
    }
    return final;
}

static SymbolId resolve_prec(Draft *draft, const Alternative *alternative, const Instance *within)
{
    Term term = {alternative->prec, .span = alternative->prec.span};
    DraftSymbol *token = resolve_term(draft, &term, within);
    if (token->role == ROLE_NONTERMINAL) {
        report_error(draft->diagnostics, term.span, "%%prec takes a token, and %s is a nonterminal",
                     token->written);
        report_note(draft->diagnostics, token->final.span, "it is defined here");
        return token->id;
    }
    if (token->final.identifier && !token->role_span.source && token->id > SYMBOL_UNDEFINED)
        warn(draft->warnings, WARN_OTHER, alternative->span, "token for %%prec is not defined: %s",
             token->written);
    token->role = ROLE_TOKEN;
    return token->id;
}

static void check_annotations(Draft *draft, const Alternative *alternative, const RuleScope *scope)
{
    if (alternative->empty.source && scope->length > 0)
        report_error(draft->diagnostics, alternative->empty, "%%empty on non-empty rule");
    if (!alternative->empty.source && scope->length == 0 &&
        !is_in_doubt(draft, scope->places[0].symbol) &&
        warn(draft->warnings, WARN_EMPTY_RULE, alternative->span, "empty rule without %%empty"))
        offer_replacement(
            draft->diagnostics,
            (Span){alternative->span.source, alternative->span.begin, alternative->span.begin},
            span_length(alternative->span) > 0 ? "%empty " : " %empty");
    if (draft->settings->glr)
        return;
    if (alternative->dprec.span.source)
        warn(draft->warnings, WARN_OTHER, alternative->dprec.span,
             "%%dprec affects only GLR parsers");
    if (alternative->merger.text)
        warn(draft->warnings, WARN_OTHER, alternative->merger.span,
             "%%merge affects only GLR parsers");
    if (alternative->expected.reduce_reduce != NOT_EXPECTED)
        warn(draft->warnings, WARN_OTHER, alternative->expected.span,
             "%%expect-rr affects only GLR parsers");
}

static Rule rule_of_scope(Draft *draft, const RuleScope *scope)
{
    Rule rule = empty_rule(scope->places[0].symbol->id, scope->span);
    SymbolId *rhs = NEW_ARRAY(draft->arena, SymbolId, scope->length);
    Span *spans = NEW_ARRAY(draft->arena, Span, scope->length);
    for (int i = 0; i < scope->length; i++) {
        rhs[i] = scope->places[i + 1].symbol->id;
        spans[i] = scope->in_library ? rule.span : scope->places[i + 1].span;
    }
    rule.rhs = rhs;
    rule.rhs_spans = spans;
    rule.length = scope->length;
    return rule;
}

void add_rule(Draft *draft, const Alternative *alternative, const Instance *within)
{
    RuleScope scope = open_scope(draft, alternative, within);
    Rule rule = rule_of_scope(draft, &scope);
    rule.action = cut_actions(draft, alternative, &scope);
    check_values(draft, &scope, rule.action != NULL);
    check_annotations(draft, alternative, &scope);

    rule.is_predicate =
        rule.action && alternative->elements[scope.length].kind == ELEMENT_PREDICATE;
    if (scope.in_library || involves_shorthand(&scope))
        rule.action = with_discards(draft, &scope, rule.action);
    rule.has_prec = alternative->prec.text != NULL;
    if (rule.has_prec)
        rule.precedence_symbol = resolve_prec(draft, alternative, within);
    rule.dprec = alternative->dprec.value;
    rule.merger = alternative->merger.text;
    rule.merger_span = alternative->merger.span;
    rule.expected = alternative->expected;
    VECTOR_PUSH(draft->arena, &draft->rules, rule);
}

/* Adds the rules of the host's mid-rule actions that have no place yet. */
static void add_midrules(Draft *draft, const Rule *host, RuleList *rules)
{
    RuleId first = rules->count;
    for (int i = 0; i < host->length; i++) {
        DraftSymbol *symbol = draft_symbol(draft, host->rhs[i]);
        if (!symbol->midrule || !symbol->is_dropped)
            continue;
        symbol->is_dropped = false;
        VECTOR_PUSH(draft->arena, rules, *symbol->midrule);
    }
    for (RuleId midrule = first; midrule < rules->count; midrule++)
        rules->items[midrule].host = rules->count;
}

void complete_rules(Draft *draft)
{
    RuleList rules = {0};
    VECTOR_RESERVE(draft->arena, &rules, draft->rules.count + draft->midrule_count);
    VECTOR_FOR_EACH (Rule, rule, &draft->rules) {
        add_midrules(draft, rule, &rules);
        if (!rule->has_prec && draft->settings->default_precedence)
            for (int i = 0; i < rule->length; i++)
                if (draft_symbol(draft, rule->rhs[i])->role == ROLE_TOKEN)
                    rule->precedence_symbol = rule->rhs[i];
        VECTOR_PUSH(draft->arena, &rules, *rule);
    }
    draft->rules = rules;
}
