#include "myyacc/workbench/precedence/weak.h"

#include "myyacc/workbench/precedence/simple.h"

void check_suffixes(ClassVerdict *verdict, const PrecedenceRelations *relations)
{
    const Grammar *grammar = relations->grammar;
    RightSides index = index_right_sides(grammar, verdict->arena);
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int cut = 1; cut < rule->length; cut++) {
            RuleId suffix = rule_with_side(&index, rule->rhs + cut, rule->length - cut);
            if (suffix == NO_RULE)
                continue;
            SymbolId before = rule->rhs[cut - 1], lhs = grammar->rules[suffix].lhs;
            if (holds(relations, before, YIELDS, lhs) || holds(relations, before, EQUALS, lhs))
                add_reason(verdict, "%s ends as %s does, and %s %s %s",
                           cited_rule(grammar, id, verdict->arena),
                           cited_rule(grammar, suffix, verdict->arena),
                           grammar->symbols[before].name, relation_signs(relations, before, lhs),
                           grammar->symbols[lhs].name);
        }
    }
}
