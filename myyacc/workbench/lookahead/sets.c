#include "myyacc/workbench/lookahead/sets.h"

#include "myyacc/grammar/sets.h"

const WordSet *words_along_rule(LookaheadSets *sets, const Rule *rule, WordSet context)
{
    WordSet *from = NEW_ARRAY(sets->dictionary.arena, WordSet, rule->length + 1);
    from[rule->length] = context;
    for (int i = rule->length - 1; i >= 0; i--)
        from[i] = concatenation(&sets->dictionary, sets->first[rule->rhs[i]], from[i + 1]);
    return from;
}

/* Rules mostly mention later nonterminals, so FIRST flows backwards and FOLLOW forwards. */
static bool grow_first(LookaheadSets *sets, const Grammar *grammar, WordSet only_empty)
{
    bool grew = false;
    for (RuleId id = grammar->rule_count - 1; id >= grammar->start_count; id--) {
        const Rule *rule = &grammar->rules[id];
        grew |= include_words(&sets->dictionary, &sets->first[rule->lhs],
                              words_along_rule(sets, rule, only_empty)[0]);
    }
    return grew;
}

static bool grow_follow(LookaheadSets *sets, const Grammar *grammar)
{
    bool grew = false;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        const WordSet *from = words_along_rule(sets, rule, sets->follow[rule->lhs]);
        for (int i = 0; i < rule->length; i++)
            if (!is_token(grammar, rule->rhs[i]))
                grew |= include_words(&sets->dictionary, &sets->follow[rule->rhs[i]], from[i + 1]);
    }
    return grew;
}

LookaheadSets lookahead_sets(const Grammar *grammar, int k, Arena *arena)
{
    LookaheadSets sets = {dictionary_create(grammar, k, arena),
                          NEW_ARRAY(arena, WordSet, grammar->all_symbol_count),
                          NEW_ARRAY(arena, WordSet, grammar->all_symbol_count)};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        sets.first[token] = set_of_word(&sets.dictionary, &token, 1);
    WordSet only_empty = set_of_word(&sets.dictionary, grammar->rules[0].rhs, 0);
    sets.follow[accept_symbol(grammar)] = only_empty;

    const Grammar *wider = with_unreachable_rules(grammar, arena);
    for (bool grew = true; grew && !is_exhausted(&sets.dictionary);)
        grew = grow_first(&sets, wider, only_empty);
    for (bool grew = true; grew && !is_exhausted(&sets.dictionary);)
        grew = grow_follow(&sets, grammar);
    return sets;
}
