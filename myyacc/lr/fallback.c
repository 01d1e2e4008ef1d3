#include "myyacc/lr/fallback.h"

static void find_tokens_with_moves(const Row *row, Bitset tokens)
{
    bitset_clear(tokens);
    add_symbols(tokens, row->shifts);
    for (int i = 0; i < row->reduction_count; i++)
        bitset_union(tokens, row->reductions[i].tokens);
    for (int i = 0; i < row->error_count; i++)
        bitset_add(tokens, row->errors[i]);
}

void settle_fallbacks(Row *row, const Grammar *grammar, Bitset scratch, Arena *arena)
{
    if (grammar->keywords.count == 0)
        return;
    find_tokens_with_moves(row, scratch);
    VECTOR(Fallback) fallbacks = {0};
    VECTOR_FOR_EACH (const SymbolId, keyword, &grammar->keywords) {
        SymbolId name = *keyword;
        while (name != NO_FALLBACK && !bitset_has(scratch, name))
            name = grammar->symbols[name].fallback;
        if (name != *keyword && name != NO_FALLBACK)
            VECTOR_PUSH(arena, &fallbacks, (Fallback){*keyword, name});
    }
    row->fallbacks = fallbacks.items;
    row->fallback_count = fallbacks.count;
}
