#include "myyacc/workbench/transform/rewriter.h"

#include "myyacc/workbench/notation/identifier.h"

#include <string.h>

bool is_spent(const Rewriter *rewriter)
{
    return rewriter->culprit != NO_RULE;
}

void pay_for(Rewriter *rewriter, Production production)
{
    rewriter->budget -= production.length + 1;
    if (rewriter->budget < 0 && !is_spent(rewriter))
        rewriter->culprit = production.origin;
}

Production slice(Production whole, int begin, int end)
{
    return (Production){whole.symbols + begin, end - begin, whole.origin};
}

Production joined(Rewriter *rewriter, Production head, Production tail)
{
    if (is_spent(rewriter))
        return head;
    int length = head.length + tail.length;
    SymbolId *symbols = NEW_ARRAY(rewriter->bare->arena, SymbolId, length);
    memcpy(symbols, head.symbols, (size_t)head.length * sizeof *symbols);
    memcpy(symbols + head.length, tail.symbols, (size_t)tail.length * sizeof *symbols);
    Production whole = {symbols, length, tail.origin};
    pay_for(rewriter, whole);
    return whole;
}

Production followed_by(Rewriter *rewriter, Production head, SymbolId last)
{
    return joined(rewriter, head, (Production){&last, 1, head.origin});
}

void add_production(const Rewriter *rewriter, Productions *list, Production production)
{
    VECTOR_PUSH(rewriter->bare->arena, list, production);
}

void drop_repeats(Productions *list)
{
    Arena *scratch = arena_create();
    Interner seen = interner_create(scratch);
    int kept = 0;
    VECTOR_FOR_EACH (const Production, production, list) {
        size_t size = (size_t)production->length * sizeof(SymbolId);
        if (interner_add(&seen, production->symbols, size) == kept)
            list->items[kept++] = *production;
    }
    list->count = kept;
    arena_destroy(scratch);
}

void define_symbol(const Rewriter *rewriter, SymbolId nonterminal, Productions list)
{
    drop_repeats(&list);
    *productions_of(rewriter->bare, nonterminal) = list;
}

static SymbolId stand_in_for(Rewriter *rewriter, SymbolId token, RuleId origin, SymbolId *stand_ins)
{
    BareGrammar *bare = rewriter->bare;
    if (stand_ins[token] == 0) {
        const char *words = spelled_out(bare->symbols.items[token].name, bare->arena);
        stand_ins[token] = add_named_symbol(bare, token, arena_format(bare->arena, "T_%s", words));
        bare->symbols.items[stand_ins[token]].root = stand_ins[token];
        Production only = {COPY_ARRAY(bare->arena, SymbolId, &token, 1), 1, origin};
        add_production(rewriter, productions_of(bare, stand_ins[token]), only);
    }
    return stand_ins[token];
}

void replace_tokens(Rewriter *rewriter, int first_position)
{
    BareGrammar *bare = rewriter->bare;
    SymbolId *stand_ins = NEW_ARRAY(bare->arena, SymbolId, bare->grammar->token_count);
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        Productions list = *productions_of(bare, owner);
        VECTOR_FOR_EACH (Production, whole, &list) {
            SymbolId *symbols = COPY_ARRAY(bare->arena, SymbolId, whole->symbols, whole->length);
            for (int i = first_position; i < whole->length && whole->length > 1; i++)
                if (is_token(bare->grammar, symbols[i]))
                    symbols[i] = stand_in_for(rewriter, symbols[i], whole->origin, stand_ins);
            whole->symbols = symbols;
        }
    }
}
