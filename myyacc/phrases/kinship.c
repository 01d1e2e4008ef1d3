#include "myyacc/phrases/kinship.h"

#include "myyacc/grammar/digraph.h"
#include "myyacc/phrases/words.h"

int corner_count(const Grammar *grammar, const Rule *rule)
{
    int count = 0;
    while (count < rule->length && grammar->symbols[rule->rhs[count++]].nullable)
        continue;
    return count;
}

/* By SymbolId: those of the symbols below `size` that the edges lead to. */
static Bitset *reach(const Grammar *grammar, const EdgeList *edges, int size, Arena *arena)
{
    Bitset *sets = bitset_create_array(arena, grammar->symbol_count, size);
    for (SymbolId symbol = 0; symbol < size; symbol++)
        if (symbol != SYMBOL_ERROR && symbol != SYMBOL_UNDEFINED)
            bitset_add(sets[symbol], symbol);
    close_over_edges(sets, grammar->symbol_count, edges);
    return sets;
}

Kinship find_kinship(const Grammar *grammar, Arena *arena)
{
    EdgeList holds = {0}, starts_with = {0}, is = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        const int corners = corner_count(grammar, rule);
        for (int i = 0; i < rule->length; i++) {
            const Edge edge = {rule->lhs, rule->rhs[i]};
            VECTOR_PUSH(arena, &holds, edge);
            if (i < corners)
                VECTOR_PUSH(arena, &starts_with, edge);
            if (rule->length == 1)
                VECTOR_PUSH(arena, &is, edge);
        }
    }
    const char **spellings = NEW_ARRAY(arena, const char *, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        spellings[token] = token_spelling(&grammar->symbols[token], arena);
    return (Kinship){
        .first = reach(grammar, &starts_with, grammar->token_count, arena),
        .corners = reach(grammar, &starts_with, grammar->symbol_count, arena),
        .units = reach(grammar, &is, grammar->symbol_count, arena),
        .recursion = strong_components(&holds, grammar->symbol_count, arena),
        .spellings = spellings,
    };
}
