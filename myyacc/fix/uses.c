#include "myyacc/fix/uses.h"

#include "myyacc/fix/effects.h"

IntVector states_before(const Survey *survey, StateId state, int distance, Arena *arena)
{
    IntVector states = {0};
    VECTOR_PUSH(arena, &states, state);
    for (; distance > 0; distance--) {
        IntVector before = {0};
        VECTOR_FOR_EACH (const StateId, after, &states)
            RELATED_FOR_EACH (source, &survey->predecessors, *after)
                VECTOR_PUSH(arena, &before, source);
        states = before;
    }
    return states;
}

static void note_use(int *first_position, Use use)
{
    if (first_position[use.host] == 0 || use.position < first_position[use.host])
        first_position[use.host] = use.position;
}

static void note_uses(const Survey *survey, const Conflict *conflict, RuleId rule,
                      int *first_position)
{
    Arena *scratch = arena_create();
    IntVector starts =
        states_before(survey, conflict->origin, survey->grammar->rules[rule].length, scratch);
    VECTOR_FOR_EACH (const StateId, start, &starts) {
        const State *after =
            state_after(survey->automaton, *start, survey->grammar->rules[rule].lhs);
        for (int i = 0; i < after->kernel_count; i++) {
            const Item *item = &survey->automaton->items.at[after->kernel[i]];
            if (bitset_has(survey->first_of_rest[after->kernel[i]], conflict->token) ||
                (item[-1].tail_nullable &&
                 bitset_has(survey->kernel_lookaheads[after->first_kernel_item + i],
                            conflict->token)))
                note_use(first_position, (Use){item->rule, item->dot});
        }
    }
    arena_destroy(scratch);
}

static UseList list_uses(const Grammar *grammar, const int *first_position, Arena *arena)
{
    UseList uses = {0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (first_position[rule] > 0)
            VECTOR_PUSH(arena, &uses, (Use){rule, first_position[rule]});
    return uses;
}

UseList uses_behind(const Survey *survey, const ConflictList *conflicts, Arena *arena)
{
    int *first_position = NEW_ARRAY(arena, int, survey->grammar->rule_count);
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        if (!is_shift_reduce(conflict))
            note_uses(survey, conflict, conflict->first, first_position);
        note_uses(survey, conflict, conflict->second, first_position);
    }
    return list_uses(survey->grammar, first_position, arena);
}

UseList operator_uses(const Grammar *grammar, const ConflictList *conflicts, Arena *arena)
{
    int *first_position = NEW_ARRAY(arena, int, grammar->rule_count);
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts)
        note_use(first_position, (Use){conflict->second, 2});
    return list_uses(grammar, first_position, arena);
}

const char *follower_that_looks_back(const Grammar *grammar, Use use, Arena *arena)
{
    const bool *looks_back = symbols_that_look_back(grammar, arena);
    const Rule *host = &grammar->rules[use.host];
    for (int i = use.position; i < host->length; i++)
        if (looks_back[host->rhs[i]] && !grammar->symbols[host->rhs[i]].is_midrule)
            return grammar->symbols[host->rhs[i]].name;
    return NULL;
}
