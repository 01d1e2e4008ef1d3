#include "myyacc/emit/valued.h"

#include "common/interner.h"

#include <ctype.h>
#include <string.h>

/* Code that looks further below its rule is taken to see every symbol. */
enum { FARTHEST_FOLLOWED = 64 };

/* A place on the stack below a nonterminal. The nearest is -1. */
typedef struct {
    SymbolId nonterminal;
    int position;
} Place;

typedef struct {
    const Grammar *grammar;
    Bitset seen;     /* the symbols whose values code can see */
    Interner places; /* the Places that it can see */
} Search;

/* Marks what stands at `position` of the rule, which is negative for the symbols before it. */
static void mark_position(Search *search, const Rule *rule, int position)
{
    if (position >= 0)
        bitset_add(search->seen, rule->rhs[position]);
    else if (position >= -FARTHEST_FOLLOWED)
        interner_add(&search->places, &(Place){rule->lhs, position}, sizeof(Place));
    else
        for (SymbolId symbol = 0; symbol < search->grammar->symbol_count; symbol++)
            bitset_add(search->seen, symbol);
}

/* Marks what stands at each place in the rules that use its nonterminal, which may add places. */
static void mark_places(Search *search)
{
    const Grammar *grammar = search->grammar;
    for (int id = 0; id < interner_count(&search->places); id++) {
        Place place;
        memcpy(&place, interner_key(&search->places, id).bytes, sizeof place);
        for (const Rule *user = grammar->rules; user < grammar->rules + grammar->rule_count; user++)
            for (int i = 0; i < user->length; i++)
                if (user->rhs[i] == place.nonterminal)
                    mark_position(search, user, i + place.position);
    }
}

static const Piece *first_result(const Action *action)
{
    for (int i = 0; action && i < action->piece_count; i++)
        if (action->pieces[i].kind == PIECE_VALUE && action->pieces[i].holder == IN_RESULT)
            return &action->pieces[i];
    return NULL;
}

/* Whether the first thing that the action does with $$ is to assign to it, or to a member. */
static bool sets_result(const Action *action)
{
    const Piece *result = first_result(action);
    if (!result || result + 1 == action->pieces + action->piece_count ||
        result[1].kind != PIECE_TEXT)
        return false;
    const char *c = result[1].text, *end = c + result[1].length;
    while (c < end &&
           (isspace((unsigned char)*c) || isalnum((unsigned char)*c) || *c == '_' || *c == '.'))
        c++;
    return c < end && *c == '=' && (c + 1 == end || c[1] != '=');
}

/* Where $$ has a type of its own, an action is trusted to make it. */
static bool passes_first_on(const Search *search, const Rule *rule)
{
    const ValueType type = search->grammar->symbols[rule->lhs].type;
    if (rule->length == 0 || (rule->action && (type.tag || type.list != NO_LIST)))
        return false;
    return bitset_has(search->seen, rule->lhs) && !sets_result(rule->action);
}

static bool reads_result(const Action *handler)
{
    const Piece *result = first_result(handler);
    return result && !result->is_blind;
}

/* What shorthand stores in $$ is seen only if $$ is. */
static void mark_references(Search *search, const Rule *rule)
{
    for (int i = 0; rule->action && i < rule->action->piece_count; i++) {
        const Piece *piece = &rule->action->pieces[i];
        if (piece->kind == PIECE_VALUE && piece->holder == IN_STACK &&
            (!piece->is_blind || bitset_has(search->seen, rule->lhs)))
            mark_position(search, rule, rule->length - 1 + piece->offset);
    }
}

Bitset valued_symbols(const Grammar *grammar, Arena *arena)
{
    Search search = {grammar, bitset_create(arena, grammar->symbol_count), interner_create(arena)};
    const Rule *end = grammar->rules + grammar->rule_count;
    for (const Rule *rule = grammar->rules; rule < end; rule++)
        mark_references(&search, rule);
    mark_places(&search);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (reads_result(symbol->destructor) || reads_result(symbol->printer) ||
            (is_token(grammar, id) && symbol->type.tag))
            bitset_add(search.seen, id);
    }
    for (int count = 0; count < bitset_count(search.seen);) {
        count = bitset_count(search.seen);
        for (const Rule *rule = grammar->rules; rule < end; rule++) {
            mark_references(&search, rule);
            if (passes_first_on(&search, rule))
                bitset_add(search.seen, rule->rhs[0]);
        }
    }
    return search.seen;
}
