#include "myyacc/workbench/transform/bare_grammar.h"

#include "myyacc/grammar/horn.h"
#include "myyacc/workbench/notation/identifier.h"

static void name_symbols(BareGrammar *bare)
{
    const Grammar *grammar = bare->grammar;
    interner_add_string(&bare->names, "error");
    for (SymbolId id = 0; id < grammar->all_symbol_count; id++)
        if (grammar->symbols[id].identifier)
            interner_add_string(&bare->names, grammar->symbols[id].identifier);

    int last_suffix = 0;
    for (SymbolId id = 0; id < grammar->all_symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const char *name = symbol->name;
        if (id == SYMBOL_END || id == SYMBOL_UNDEFINED)
            name = symbol->identifier;
        else if (!is_token(grammar, id) && !symbol->identifier && !symbol->is_midrule)
            name = claim_name(&bare->names, spelled_out(name, bare->arena), &last_suffix);
        VECTOR_PUSH(bare->arena, &bare->symbols, (BareSymbol){.name = name, .root = id});
    }
}

static void copy_rule(BareGrammar *bare, RuleId id)
{
    const Grammar *grammar = bare->grammar;
    const Rule *rule = &grammar->rules[id];
    SymbolId *symbols = NEW_ARRAY(bare->arena, SymbolId, rule->length);
    int length = 0;
    for (int i = 0; i < rule->length; i++)
        if (!grammar->symbols[rule->rhs[i]].is_midrule)
            symbols[length++] = rule->rhs[i];
    Productions *productions = productions_of(bare, rule->lhs);
    VECTOR_PUSH(bare->arena, productions, (Production){symbols, length, id});
}

BareGrammar bare_grammar_of(const Grammar *grammar, Arena *arena)
{
    BareGrammar bare = {.grammar = grammar,
                        .starts = NEW_ARRAY(arena, SymbolId, grammar->start_count),
                        .names = interner_create(arena),
                        .arena = arena};
    name_symbols(&bare);
    for (int i = 0; i < grammar->start_count; i++)
        bare.starts[i] = start_symbol(grammar, i);
    for (RuleId rule = grammar->start_count; rule < grammar->all_rule_count; rule++)
        if (!grammar->symbols[grammar->rules[rule].lhs].is_midrule)
            copy_rule(&bare, rule);
    return bare;
}

SymbolId add_named_symbol(BareGrammar *bare, SymbolId kin, const char *stem)
{
    SymbolId root = bare->symbols.items[kin].root;
    const char *name = claim_name(&bare->names, stem, &bare->symbols.items[root].last_suffix);
    VECTOR_PUSH(bare->arena, &bare->symbols, (BareSymbol){.name = name, .root = root});
    return bare->symbols.count - 1;
}

SymbolId add_helper_symbol(BareGrammar *bare, SymbolId kin, const char *suffix)
{
    const char *name = bare->symbols.items[bare->symbols.items[kin].root].name;
    for (int primes = 1; primes <= 3 && bare->is_for_book; primes++) {
        const char *primed = arena_format(bare->arena, "%s%.*s", name, primes, "'''");
        if (interner_find_string(&bare->names, primed) == NOT_INTERNED)
            return add_named_symbol(bare, kin, primed);
    }
    return add_named_symbol(bare, kin, arena_format(bare->arena, "%s_%s", name, suffix));
}

/* Each of the first `given` symbols, and each nonterminal that derives a string of them. */
static const bool *find_deriving(const BareGrammar *bare, int given)
{
    Clauses clauses = {.arena = bare->arena};
    bool *derives = NEW_ARRAY(bare->arena, bool, bare->symbols.count);
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        derives[owner] = owner < given;
        VECTOR_FOR_EACH (const Production, production, productions_of(bare, owner))
            add_clause(&clauses, production->symbols, production->length, owner);
    }
    infer_facts(&clauses, derives, bare->symbols.count);
    return derives;
}

const bool *find_nullable(const BareGrammar *bare)
{
    return find_deriving(bare, 0);
}

const bool *find_reachable(const BareGrammar *bare)
{
    Clauses leads_to = {.arena = bare->arena};
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++)
        VECTOR_FOR_EACH (const Production, production, productions_of(bare, owner))
            for (int i = 0; i < production->length; i++)
                add_clause(&leads_to, &owner, 1, production->symbols[i]);
    bool *is_reached = NEW_ARRAY(bare->arena, bool, bare->symbols.count);
    for (int i = 0; i < bare->grammar->start_count; i++)
        is_reached[bare->starts[i]] = true;
    infer_facts(&leads_to, is_reached, bare->symbols.count);
    return is_reached;
}

void drop_unproductive(BareGrammar *bare)
{
    const bool *is_productive = find_deriving(bare, bare->grammar->token_count);
    for (SymbolId symbol = 0; symbol < bare->symbols.count; symbol++) {
        Productions *productions = productions_of(bare, symbol);
        int kept = 0;
        VECTOR_FOR_EACH (const Production, production, productions) {
            int good = 0;
            while (good < production->length && is_productive[production->symbols[good]])
                good++;
            if (good == production->length)
                productions->items[kept++] = *production;
        }
        productions->count = kept;
    }
}

IntVector order_of_writing(const BareGrammar *bare)
{
    EdgeList kinship = {0};
    for (SymbolId symbol = 0; symbol < bare->symbols.count; symbol++)
        if (productions_of(bare, symbol)->count > 0)
            VECTOR_PUSH(bare->arena, &kinship, (Edge){bare->symbols.items[symbol].root, symbol});
    Relation by_root = relation_from_edges(&kinship, bare->symbols.count, bare->arena);
    return (IntVector){COPY_ARRAY(bare->arena, SymbolId, by_root.targets, kinship.count),
                       kinship.count, kinship.count};
}
