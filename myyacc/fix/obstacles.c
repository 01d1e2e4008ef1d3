#include "myyacc/fix/obstacles.h"

#include "common/interner.h"
#include "myyacc/explain/causes.h"
#include "myyacc/fix/effects.h"
#include "myyacc/fix/uses.h"

/* A nonterminal that the conflict's rule can end, by the states before and after it. */
typedef struct {
    StateId before, after;
    SymbolId delayed; /* that of a rule with effects on the way up to it, or NO_SYMBOL */
} Ending;

typedef struct {
    const Survey *survey;
    const Grammar *grammar;
    SymbolId token;
    const bool *has_effects; /* by SymbolId */
    bool *is_ended;          /* likewise */
    Interner endings;
    SymbolId list, delayed, overtaker; /* what has been found, or NO_SYMBOL */
} Ascent;

/* The state has seen so many symbols of the rule. */
static void add_endings(Ascent *ascent, StateId state, RuleId id, int seen, SymbolId delayed)
{
    const Rule *rule = &ascent->grammar->rules[id];
    if (delayed == NO_SYMBOL && has_effects(ascent->grammar, rule))
        delayed = rule->lhs;
    ascent->is_ended[rule->lhs] = true;
    IntVector starts = states_before(ascent->survey, state, seen, ascent->endings.arena);
    VECTOR_FOR_EACH (const StateId, start, &starts) {
        Ending ending = {*start, successor(ascent->survey->automaton, *start, rule->lhs), delayed};
        interner_add(&ascent->endings, &ending, sizeof ending);
    }
}

/* The item goes on with the token. */
static void examine_rest(Ascent *ascent, const Item *item, SymbolId delayed)
{
    const Rule *rule = &ascent->grammar->rules[item->rule];
    if (item->dot == 1 && rule->rhs[0] == rule->lhs && ascent->is_ended[last_symbol(rule)])
        ascent->list = rule->lhs;
    for (; item->next != NO_SYMBOL && delayed != NO_SYMBOL && ascent->delayed == NO_SYMBOL;
         item++) {
        if (ascent->has_effects[item->next] && !ascent->grammar->symbols[item->next].is_midrule) {
            ascent->delayed = delayed;
            ascent->overtaker = item->next;
        }
    }
}

static void ascend(Ascent *ascent, Ending ending)
{
    const Automaton *automaton = ascent->survey->automaton;
    const State *state = &automaton->states[ending.after];
    for (int i = 0; i < state->kernel_count; i++) {
        const Item *item = &automaton->items.at[state->kernel[i]];
        if (bitset_has(ascent->survey->first_of_rest[state->kernel[i]], ascent->token))
            examine_rest(ascent, item, ending.delayed);
        if (item[-1].tail_nullable && item->rule >= ascent->grammar->start_count &&
            bitset_has(ascent->survey->kernel_lookaheads[state->first_kernel_item + i],
                       ascent->token))
            add_endings(ascent, ending.before, item->rule, item->dot - 1, ending.delayed);
    }
}

const char *obstacle_to_writing_out(const Survey *survey, const Conflict *conflict, Arena *arena)
{
    const Grammar *grammar = survey->grammar;
    Arena *scratch = arena_create();
    Ascent ascent = {.survey = survey,
                     .grammar = grammar,
                     .token = conflict->token,
                     .has_effects = symbols_with_effects(grammar, scratch),
                     .is_ended = NEW_ARRAY(scratch, bool, grammar->symbol_count),
                     .endings = interner_create(scratch),
                     .list = NO_SYMBOL,
                     .delayed = NO_SYMBOL};
    add_endings(&ascent, conflict->origin, conflict->second,
                grammar->rules[conflict->second].length, NO_SYMBOL);
    for (int i = 0; i < interner_count(&ascent.endings) && ascent.list == NO_SYMBOL; i++)
        ascend(&ascent, *(const Ending *)interner_key(&ascent.endings, i).bytes);
    arena_destroy(scratch);

    const Symbol *symbols = grammar->symbols;
    if (ascent.list != NO_SYMBOL)
        return arena_format(arena,
                            "Rule %d can end one part of %s, and %s can start the next. For the "
                            "choice to wait, each part would have to be written out with the next, "
                            "and that with the next, without end.",
                            conflict->second, symbols[ascent.list].name,
                            symbols[conflict->token].name);
    if (ascent.delayed != NO_SYMBOL)
        return arena_format(arena,
                            "To write rule %d out until the choice can wait would run an action of "
                            "%s after those of %s, and not before them.",
                            conflict->second, symbols[ascent.delayed].name,
                            symbols[ascent.overtaker].name);
    return NULL;
}
