#include "myyacc/workbench/transform/bare_grammar.h"

#include "myyacc/lr/digraph.h"

#include <ctype.h>
#include <string.h>

/* The stem, or if that is taken, the stem and the next free number after `*last_suffix`. */
static const char *claim_name(BareGrammar *bare, const char *stem, int *last_suffix)
{
    const char *name = stem;
    while (interner_find_string(&bare->names, name) != NOT_INTERNED) {
        *last_suffix = *last_suffix == 0 ? 2 : *last_suffix + 1;
        name = arena_format(bare->arena, "%s%d", stem, *last_suffix);
    }
    return interner_string(&bare->names, interner_add_string(&bare->names, name));
}

/* "list(stmt)" gives "list_stmt". */
static const char *identifier_like(const char *name, Arena *arena)
{
    Text stem = text_create(arena);
    for (const char *c = name; *c; c++) {
        if (!isalpha((unsigned char)*c) && !(stem.length > 0 && isdigit((unsigned char)*c)))
            continue;
        if (stem.length > 0 && !isalnum((unsigned char)c[-1]))
            text_add_char(&stem, '_');
        text_add_char(&stem, *c);
    }
    return stem.length > 0 ? stem.bytes : "part";
}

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
            name = claim_name(bare, identifier_like(name, bare->arena), &last_suffix);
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
    Alternatives *alternatives = alternatives_of(bare, rule->lhs);
    VECTOR_PUSH(bare->arena, alternatives, (Alternative){symbols, length, id});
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

SymbolId add_helper_symbol(BareGrammar *bare, SymbolId kin, const char *suffix)
{
    SymbolId root_id = bare->symbols.items[kin].root;
    BareSymbol *root = &bare->symbols.items[root_id];
    const char *stem = arena_format(bare->arena, "%s_%s", root->name, suffix);
    const char *name = claim_name(bare, stem, &root->last_suffix);
    VECTOR_PUSH(bare->arena, &bare->symbols, (BareSymbol){.name = name, .root = root_id});
    return bare->symbols.count - 1;
}

/* A set of symbols that grows, with its members in the order found. */
typedef struct {
    bool *has;
    SymbolId *members;
    int count;
} Findings;

static Findings no_findings(const BareGrammar *bare)
{
    return (Findings){.has = NEW_ARRAY(bare->arena, bool, bare->symbols.count),
                      .members = NEW_ARRAY(bare->arena, SymbolId, bare->symbols.count)};
}

static void note(Findings *findings, SymbolId symbol)
{
    if (!findings->has[symbol])
        findings->members[findings->count++] = symbol;
    findings->has[symbol] = true;
}

/* Adds each nonterminal that has an alternative made only of symbols found, until no more come. */
static const bool *find_deriving(const BareGrammar *bare, Findings found)
{
    IntVector owners = {0};  /* by alternative */
    IntVector missing = {0}; /* likewise: how many of its symbols are still to be found */
    EdgeList uses = {0};
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        VECTOR_FOR_EACH (const Alternative, alternative, alternatives_of(bare, owner)) {
            for (int i = 0; i < alternative->length; i++)
                VECTOR_PUSH(bare->arena, &uses, (Edge){alternative->symbols[i], owners.count});
            VECTOR_PUSH(bare->arena, &owners, owner);
            VECTOR_PUSH(bare->arena, &missing, alternative->length);
            if (alternative->length == 0)
                note(&found, owner);
        }
    }
    Relation used_in = relation_from_edges(&uses, bare->symbols.count, bare->arena);
    for (int i = 0; i < found.count; i++) {
        const int *users = related(&used_in, found.members[i]);
        for (int k = 0; k < related_count(&used_in, found.members[i]); k++)
            if (--missing.items[users[k]] == 0)
                note(&found, owners.items[users[k]]);
    }
    return found.has;
}

const bool *find_nullable(const BareGrammar *bare)
{
    return find_deriving(bare, no_findings(bare));
}

const bool *find_productive(const BareGrammar *bare)
{
    Findings tokens = no_findings(bare);
    for (SymbolId token = 0; token < bare->grammar->token_count; token++)
        note(&tokens, token);
    return find_deriving(bare, tokens);
}

const bool *find_reachable(const BareGrammar *bare)
{
    Findings found = no_findings(bare);
    for (int i = 0; i < bare->grammar->start_count; i++)
        note(&found, bare->starts[i]);
    for (int i = 0; i < found.count; i++)
        VECTOR_FOR_EACH (const Alternative, alternative, alternatives_of(bare, found.members[i]))
            for (int k = 0; k < alternative->length; k++)
                note(&found, alternative->symbols[k]);
    return found.has;
}

void drop_unproductive(BareGrammar *bare)
{
    const bool *is_productive = find_productive(bare);
    for (SymbolId symbol = 0; symbol < bare->symbols.count; symbol++) {
        Alternatives *alternatives = alternatives_of(bare, symbol);
        int kept = 0;
        VECTOR_FOR_EACH (const Alternative, alternative, alternatives) {
            int good = 0;
            while (good < alternative->length && is_productive[alternative->symbols[good]])
                good++;
            if (good == alternative->length)
                alternatives->items[kept++] = *alternative;
        }
        alternatives->count = kept;
    }
}

bool declares_precedence(const Grammar *grammar)
{
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence.level > 0)
            return true;
    return false;
}
