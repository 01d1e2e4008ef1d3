#include "myyacc/grammar/sets.h"

#include "myyacc/grammar/digraph.h"

const Bitset *first_of_symbols(const Grammar *grammar, Arena *arena)
{
    Bitset *first = bitset_create_array(arena, grammar->symbol_count, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        bitset_add(first[token], token);
    EdgeList starts_with = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = 0; i < rule->length; i++) {
            VECTOR_PUSH(arena, &starts_with, (Edge){rule->lhs, rule->rhs[i]});
            if (!grammar->symbols[rule->rhs[i]].nullable)
                break;
        }
    }
    close_over_edges(first, grammar->symbol_count, &starts_with);
    return first;
}

const Bitset *follow_of_symbols(const Grammar *grammar, Arena *arena)
{
    const Bitset *first = first_of_symbols(grammar, arena);
    Bitset *follow = bitset_create_array(arena, grammar->symbol_count, grammar->token_count);
    Bitset first_of_tail = bitset_create(arena, grammar->token_count);
    EdgeList ends = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        bool tail_nullable = true;
        bitset_clear(first_of_tail);
        for (int i = rule->length - 1; i >= 0; i--) {
            SymbolId symbol = rule->rhs[i];
            if (!is_token(grammar, symbol)) {
                bitset_union(follow[symbol], first_of_tail);
                if (tail_nullable)
                    VECTOR_PUSH(arena, &ends, (Edge){symbol, rule->lhs});
            }
            if (!grammar->symbols[symbol].nullable) {
                tail_nullable = false;
                bitset_clear(first_of_tail);
            }
            bitset_union(first_of_tail, first[symbol]);
        }
    }
    close_over_edges(follow, grammar->symbol_count, &ends);
    return follow;
}

Bitset rules_on_cycles(const Grammar *grammar, Arena *arena)
{
    EdgeList derives_alone = {0};
    IntVector rule_of_edge = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        int not_nullable = 0;
        for (int i = 0; i < rule->length; i++)
            not_nullable += !grammar->symbols[rule->rhs[i]].nullable;
        for (int i = 0; i < rule->length; i++) {
            if (not_nullable > !grammar->symbols[rule->rhs[i]].nullable)
                continue; /* another symbol cannot vanish */
            VECTOR_PUSH(arena, &derives_alone, (Edge){rule->lhs, rule->rhs[i]});
            VECTOR_PUSH(arena, &rule_of_edge, id);
        }
    }
    const int *component = strong_components(&derives_alone, grammar->symbol_count, arena);
    Bitset rules = bitset_create(arena, grammar->rule_count);
    for (int i = 0; i < rule_of_edge.count; i++)
        if (component[derives_alone.items[i].from] == component[derives_alone.items[i].to])
            bitset_add(rules, rule_of_edge.items[i]);
    return rules;
}

const Grammar *with_unreachable_rules(const Grammar *grammar, Arena *arena)
{
    Rule *rules = COPY_ARRAY(arena, Rule, grammar->rules, grammar->all_rule_count);
    Grammar *wider = COPY_ARRAY(arena, Grammar, grammar, 1);
    wider->symbol_count = grammar->all_symbol_count;
    wider->rules = rules;
    for (RuleId id = grammar->rule_count; id < grammar->all_rule_count; id++) {
        const SymbolId *rhs = rules[id].rhs;
        bool derives = true;
        for (int i = 0; i < rules[id].length; i++)
            derives &= grammar->symbols[rhs[i]].productive;
        if (derives)
            rules[wider->rule_count++] = rules[id];
    }
    wider->all_rule_count = wider->rule_count;
    return wider;
}
