#include "myyacc/workbench/precedence/operator.h"

void check_operator_form(ClassVerdict *verdict, const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 1; i < rule->length && !verdict->has_more; i++)
            if (!is_token(grammar, rule->rhs[i - 1]) && !is_token(grammar, rule->rhs[i]))
                add_reason(verdict, "%s has two nonterminals side by side",
                           cited_rule(grammar, id, verdict->arena));
    }
}

PrecedenceRelations operator_relations(const Grammar *grammar, Arena *arena)
{
    const Bitset *leading = symbols_at_end(grammar, LEFT_END, true, arena);
    const Bitset *trailing = symbols_at_end(grammar, RIGHT_END, true, arena);
    PrecedenceRelations relations = no_relations(grammar, grammar->token_count, arena);
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i + 1 < rule->length; i++) {
            SymbolId left = rule->rhs[i], right = rule->rhs[i + 1];
            if (!is_token(grammar, left)) {
                BITSET_FOR_EACH (last, trailing[left])
                    relate(&relations, last, TAKES, right, id);
            } else if (is_token(grammar, right)) {
                relate(&relations, left, EQUALS, right, id);
            } else {
                BITSET_FOR_EACH (first, leading[right])
                    relate(&relations, left, YIELDS, first, id);
                if (i + 2 < rule->length)
                    relate(&relations, left, EQUALS, rule->rhs[i + 2], id);
            }
        }
    }
    relate_to_end(&relations, leading, trailing);
    return relations;
}
