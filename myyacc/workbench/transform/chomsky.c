/* Chomsky's normal form (1959). Long productions are cut before empty rules are removed, which
 * keeps that step from being exponential. */
#include "myyacc/workbench/transform/rewrite.h"

/* The new nonterminals, each of which stands for two symbols wherever they end a production. */
typedef struct {
    Interner pairs;
    IntVector symbols; /* by pair */
} Pairs;

static SymbolId symbol_of_pair(Rewriter *rewriter, Pairs *known, SymbolId owner, Production pair)
{
    BareGrammar *bare = rewriter->bare;
    int id = interner_add(&known->pairs, pair.symbols, 2 * sizeof(SymbolId));
    if (id == known->symbols.count) {
        SymbolId symbol = add_named_symbol(bare, owner, arena_format(bare->arena, "X%d", id + 1));
        add_production(rewriter, productions_of(bare, symbol), pair);
        VECTOR_PUSH(bare->arena, &known->symbols, symbol);
    }
    return known->symbols.items[id];
}

/* A: B C D E   becomes   A: B X2;  X2: C X1;  X1: D E */
static void cut_into_pairs(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    Pairs known = {interner_create(bare->arena)};
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        Productions list = *productions_of(bare, owner);
        VECTOR_FOR_EACH (Production, whole, &list) {
            if (whole->length <= 2)
                continue;
            Production pair = slice(*whole, whole->length - 2, whole->length);
            for (int i = whole->length - 3; i >= 0 && !is_spent(rewriter); i--)
                pair = followed_by(rewriter, slice(*whole, i, i + 1),
                                   symbol_of_pair(rewriter, &known, owner, pair));
            *whole = pair;
        }
    }
}

void make_chomsky_form(Rewriter *rewriter)
{
    remove_useless_symbols(rewriter);
    cut_into_pairs(rewriter);
    remove_empty_rules(rewriter);
    remove_unit_rules(rewriter);
    remove_useless_symbols(rewriter);
    replace_tokens(rewriter, 0);
}
