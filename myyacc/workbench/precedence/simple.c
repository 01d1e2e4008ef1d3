#include "myyacc/workbench/precedence/simple.h"

#include "myyacc/grammar/sets.h"

PrecedenceRelations simple_relations(const Grammar *grammar, Arena *arena)
{
    const Bitset *leftmost = symbols_at_end(grammar, LEFT_END, false, arena);
    const Bitset *rightmost = symbols_at_end(grammar, RIGHT_END, false, arena);
    const Bitset *first_tokens = first_of_symbols(grammar, arena);
    PrecedenceRelations relations = no_relations(grammar, grammar->symbol_count, arena);
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i + 1 < rule->length; i++) {
            SymbolId left = rule->rhs[i], right = rule->rhs[i + 1];
            if (holds(&relations, left, EQUALS, right))
                continue;
            relate(&relations, left, EQUALS, right, id);
            BITSET_FOR_EACH (first, leftmost[right])
                relate(&relations, left, YIELDS, first, id);
            BITSET_FOR_EACH (last, rightmost[left])
                BITSET_FOR_EACH (token, first_tokens[right])
                    relate(&relations, last, TAKES, token, id);
        }
    }
    relate_to_end(&relations, leftmost, rightmost);
    return relations;
}

void check_unique_reductions(ClassVerdict *verdict, const Grammar *grammar)
{
    Arena *arena = verdict->arena;
    const Bitset cyclic = rules_on_cycles(grammar, arena);
    RightSides index = index_right_sides(grammar, arena);
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        RuleId first = rule_with_side(&index, rule->rhs, rule->length);
        if (first != id)
            add_reason(verdict, "%s and %s have the same right side",
                       cited_rule(grammar, first, arena), cited_rule(grammar, id, arena));
        if (bitset_has(cyclic, id))
            add_reason(verdict, "%s lies on a cycle", cited_rule(grammar, id, arena));
    }
}

RightSides index_right_sides(const Grammar *grammar, Arena *arena)
{
    RightSides index = {interner_create(arena)};
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        size_t size = (size_t)rule->length * sizeof(SymbolId);
        if (interner_add(&index.sides, rule->rhs, size) == index.rules.count)
            VECTOR_PUSH(arena, &index.rules, id);
        if (rule->length > index.longest)
            index.longest = rule->length;
    }
    return index;
}

RuleId rule_with_side(const RightSides *index, const SymbolId *symbols, int length)
{
    int side = interner_find(&index->sides, symbols, (size_t)length * sizeof *symbols);
    return side == NOT_INTERNED ? NO_RULE : index->rules.items[side];
}
