#include "myyacc/explain/causes.h"

/* The first kernel item with that many symbols before its dot, and that left-hand side, that can
 * go on with the conflict's token. */
static ItemId continuing_item(const Survey *survey, const Conflict *conflict, SymbolId lhs, int dot)
{
    const Rule *rules = survey->grammar->rules;
    const State *state = &survey->automaton->states[conflict->origin];
    for (int i = 0; i < state->kernel_count; i++) {
        const Item *item = &survey->automaton->items.at[state->kernel[i]];
        if (item->dot == dot && rules[item->rule].lhs == lhs &&
            bitset_has(survey->first_of_rest[state->kernel[i]], conflict->token))
            return state->kernel[i];
    }
    return NO_ITEM;
}

ItemId operator_item(const Survey *survey, const Conflict *conflict)
{
    const Rule *rule = &survey->grammar->rules[conflict->second];
    if (rule->length < 2 || is_token(survey->grammar, last_symbol(rule)))
        return NO_ITEM;
    return continuing_item(survey, conflict, rule->lhs, 1);
}

/* Whether the rule is e: e op … e, and has no token to take a precedence from. */
static bool hides_operator(const Grammar *grammar, const Rule *rule)
{
    if (rule->length < 3 || !is_infix(rule) || rule->precedence_symbol != NO_SYMBOL)
        return false;
    SymbolId middle = rule->rhs[1];
    return !is_token(grammar, middle) && middle != rule->rhs[0] &&
           !grammar->symbols[middle].nullable;
}

static Cause cause_of_shift_reduce(const Survey *survey, const Conflict *conflict)
{
    const Grammar *grammar = survey->grammar;
    const Rule *rule = &grammar->rules[conflict->second];
    if (rule->length == 0)
        return (Cause){CAUSE_EMPTY_RULE, .rule = conflict->second};
    if (operator_item(survey, conflict) != NO_ITEM) {
        if (hides_operator(grammar, rule))
            return (Cause){CAUSE_HIDDEN_OPERATOR, .symbol = rule->rhs[1]};
        return (Cause){CAUSE_OPERATORS, .symbol = rule->lhs};
    }
    ItemId longer = continuing_item(survey, conflict, rule->lhs, rule->length);
    if (longer != NO_ITEM)
        return (Cause){CAUSE_OPTIONAL_END, .symbol = rule->lhs,
                       .other_symbol = survey->automaton->items.at[longer].next};
    if (continuing_item(survey, conflict, last_symbol(rule), 1) != NO_ITEM)
        return (Cause){CAUSE_CONTINUATION, .symbol = last_symbol(rule)};
    return (Cause){CAUSE_END_OF_RULE, .symbol = rule->lhs, .other_symbol = last_symbol(rule)};
}

static bool is_midrule(const Grammar *grammar, RuleId rule)
{
    return rule != NO_RULE && grammar->symbols[grammar->rules[rule].lhs].is_midrule;
}

RuleId midrule_of(const Grammar *grammar, const Conflict *conflict)
{
    return is_midrule(grammar, conflict->first)    ? conflict->first
           : is_midrule(grammar, conflict->second) ? conflict->second
                                                   : NO_RULE;
}

Cause find_cause(const Survey *survey, const Conflict *conflict)
{
    const Rule *rules = survey->grammar->rules;
    RuleId midrule = midrule_of(survey->grammar, conflict);
    if (midrule != NO_RULE)
        return (Cause){CAUSE_MIDRULE_ACTION, .symbol = rules[rules[midrule].host].lhs};
    if (is_shift_reduce(conflict))
        return cause_of_shift_reduce(survey, conflict);
    int first = rules[conflict->first].length, second = rules[conflict->second].length;
    if (first != second)
        return (Cause){CAUSE_TWO_RULES,
                       .rule = first < second ? conflict->first : conflict->second};
    return (Cause){first == 0 ? CAUSE_EMPTY_RULES : CAUSE_TWO_RULES, .rule = conflict->first,
                   .other_rule = conflict->second};
}
