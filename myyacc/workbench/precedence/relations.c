#include "myyacc/workbench/precedence/relations.h"

#include "myyacc/grammar/digraph.h"

static RuleId *cell_of(const PrecedenceRelations *relations, SymbolId left, SymbolId right)
{
    return relations->origins + ((size_t)left * relations->size + right) * RELATION_COUNT;
}

PrecedenceRelations no_relations(const Grammar *grammar, int size, Arena *arena)
{
    return (PrecedenceRelations){grammar, size,
                                 NEW_ARRAY(arena, RuleId, (size_t)size * size * RELATION_COUNT)};
}

void relate(PrecedenceRelations *relations, SymbolId left, Relationship how, SymbolId right,
            RuleId origin)
{
    if (!holds(relations, left, how, right))
        cell_of(relations, left, right)[how] = origin + 1;
}

bool holds(const PrecedenceRelations *relations, SymbolId left, Relationship how, SymbolId right)
{
    return cell_of(relations, left, right)[how] != 0;
}

const char *relation_signs(const PrecedenceRelations *relations, SymbolId left, SymbolId right)
{
    static const char *const signs[] = {"", "<", "=", "<=", ">", "<>", "=>", "<=>"};
    return signs[holds(relations, left, YIELDS, right) + 2 * holds(relations, left, EQUALS, right) +
                 4 * holds(relations, left, TAKES, right)];
}

bool has_conflict(const PrecedenceRelations *relations, SymbolId left, SymbolId right, bool is_weak)
{
    bool yields = holds(relations, left, YIELDS, right);
    bool equals = holds(relations, left, EQUALS, right);
    return holds(relations, left, TAKES, right) ? yields || equals : yields && equals && !is_weak;
}

static void add_conflict(ClassVerdict *verdict, const PrecedenceRelations *relations, SymbolId left,
                         SymbolId right)
{
    const Grammar *grammar = relations->grammar;
    static const char signs[] = {[YIELDS] = '<', [EQUALS] = '=', [TAKES] = '>'};
    const RuleId *origins = cell_of(relations, left, right);
    Text reason = text_create(verdict->arena);
    for (int how = 0; how < RELATION_COUNT; how++)
        if (origins[how] != 0)
            text_format(&reason, "%s%s %c %s by %s", reason.length > 0 ? ", and " : "",
                        grammar->symbols[left].name, signs[how], grammar->symbols[right].name,
                        cited_rule(grammar, origins[how] - 1, verdict->arena));
    add_reason(verdict, "%s", reason.bytes);
}

void check_relations(ClassVerdict *verdict, const PrecedenceRelations *relations, bool is_weak)
{
    for (SymbolId left = 0; left < relations->size; left++)
        for (SymbolId right = 0; right < relations->size && !verdict->has_more; right++)
            if (has_conflict(relations, left, right, is_weak))
                add_conflict(verdict, relations, left, right);
}

const Bitset *symbols_at_end(const Grammar *grammar, End end, bool only_tokens, Arena *arena)
{
    Bitset *sets = bitset_create_array(arena, grammar->symbol_count,
                                       only_tokens ? grammar->token_count : grammar->symbol_count);
    EdgeList inherits = {0};
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        const SymbolId *outer = end == LEFT_END ? rule->rhs : rule->rhs + rule->length - 1;
        VECTOR_PUSH(arena, &inherits, (Edge){rule->lhs, *outer});
        if (!only_tokens || is_token(grammar, *outer))
            bitset_add(sets[rule->lhs], *outer);
        else if (rule->length > 1)
            bitset_add(sets[rule->lhs], outer[end == LEFT_END ? 1 : -1]);
    }
    close_over_edges(sets, grammar->symbol_count, &inherits);
    return sets;
}

void relate_to_end(PrecedenceRelations *relations, const Bitset *leftmost, const Bitset *rightmost)
{
    for (RuleId rule = 0; rule < relations->grammar->start_count; rule++) {
        SymbolId start = start_symbol(relations->grammar, rule);
        BITSET_FOR_EACH (first, leftmost[start])
            relate(relations, SYMBOL_END, YIELDS, first, rule);
        BITSET_FOR_EACH (last, rightmost[start])
            relate(relations, last, TAKES, SYMBOL_END, rule);
    }
}
