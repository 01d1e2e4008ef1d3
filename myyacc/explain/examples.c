#include "myyacc/explain/examples.h"

#include "myyacc/explain/context.h"
#include "myyacc/lr/lalr.h"

/* The item that needs the token as a lookahead. A shift is right on any stack, and so has none. */
static ItemId item_of_action(const Survey *survey, RuleId rule)
{
    return rule == NO_RULE ? NO_ITEM
                           : complete_item(survey->grammar, survey->automaton->items, rule);
}

static Stack stack_for(const Survey *survey, const Conflict *conflict, RuleId first, RuleId second,
                       Arena *arena)
{
    return find_stack(survey, conflict->origin, conflict->token, item_of_action(survey, first),
                      item_of_action(survey, second), arena);
}

static bool token_can_follow(const Survey *survey, const Conflict *conflict, RuleId rule)
{
    if (rule == NO_RULE)
        return true;
    const State *state = &survey->automaton->states[conflict->origin];
    const Bitset lookaheads =
        item_lookaheads(survey->automaton, state, item_of_action(survey, rule), survey->follow,
                        survey->kernel_lookaheads);
    return bitset_has(lookaheads, conflict->token);
}

Verdict verdict_without_search(const Survey *survey, const Conflict *conflict)
{
    if (!token_can_follow(survey, conflict, conflict->first) ||
        !token_can_follow(survey, conflict, conflict->second))
        return VERDICT_SPURIOUS;
    if (is_shift_reduce(conflict) && survey->grammar->settings->lr_type != LR_IELR)
        return VERDICT_UNDECIDED;
    Arena *scratch = arena_create();
    int height = stack_for(survey, conflict, conflict->first, conflict->second, scratch).count;
    arena_destroy(scratch);
    return height > 0 ? VERDICT_UNDECIDED : VERDICT_MERGED;
}

void derive_ambiguity(const Survey *survey, const Conflict *conflict, Ambiguity ambiguity,
                      Derivation derivations[2], Arena *arena)
{
    const Items *items = &survey->automaton->items;
    RuleId root_rule = items->at[VECTOR_LAST(&ambiguity.outlines[0].spine)].rule;
    ItemId needs_token = ambiguity.holds_token ? NO_ITEM : items->first_of_rule[root_rule];
    Stack stack = find_stack(survey, ambiguity.start, conflict->token, needs_token, NO_ITEM, arena);
    for (int i = 0; i < 2; i++) {
        Outline *outline = &ambiguity.outlines[i];
        int root = outline->spine.count - 1;
        complete_outline(survey, &stack, stack.count - 1,
                         ambiguity.holds_token ? NO_SYMBOL : conflict->token, outline, arena);
        derivations[i] = derive(&survey->shortest, outline, root, arena);
    }
}

static ItemId cheapest_shift_item(const Survey *survey, const Conflict *conflict)
{
    const State *after = state_after(survey->automaton, conflict->origin, conflict->token);
    const Cost *of_rest = survey->shortest.of_rest;
    ItemId cheapest = after->kernel[0];
    for (int i = 1; i < after->kernel_count; i++)
        if (of_rest[after->kernel[i]] < of_rest[cheapest])
            cheapest = after->kernel[i];
    return cheapest - 1;
}

/* Outlines a sentence for one action, on the shared stack if that is not empty. Returns the least
 * level of the spine that shows where the token comes from. */
static int outline_action(const Survey *survey, const Conflict *conflict, RuleId rule, Stack stack,
                          Outline *outline, Arena *arena)
{
    if (stack.count == 0)
        stack = stack_for(survey, conflict, rule, NO_RULE, arena);
    bool is_possible = stack.count > 0;
    if (!is_possible)
        stack = stack_for(survey, conflict, NO_RULE, NO_RULE, arena);

    ItemId item =
        rule == NO_RULE ? cheapest_shift_item(survey, conflict) : item_of_action(survey, rule);
    VECTOR_PUSH(arena, &outline->spine, item);
    int height = stack.count - 1 - survey->automaton->items.at[item].dot;
    SymbolId token = rule != NO_RULE && is_possible ? conflict->token : NO_SYMBOL;
    int level = complete_outline(survey, &stack, height, token, outline, arena);
    return is_possible ? level : outline->spine.count - 1;
}

void derive_two_sentences(const Survey *survey, const Conflict *conflict, Derivation derivations[2],
                          Arena *arena)
{
    Stack shared = stack_for(survey, conflict, conflict->first, conflict->second, arena);
    Outline outlines[2] = {0};
    int least[2] = {
        outline_action(survey, conflict, conflict->first, shared, &outlines[0], arena),
        outline_action(survey, conflict, conflict->second, shared, &outlines[1], arena),
    };
    /* The trunk that both trees have is not worth showing. */
    int focus[2] = {outlines[0].spine.count - 1, outlines[1].spine.count - 1};
    while (focus[0] > least[0] && focus[1] > least[1] &&
           outlines[0].spine.items[focus[0]] == outlines[1].spine.items[focus[1]]) {
        focus[0]--;
        focus[1]--;
    }
    for (int i = 0; i < 2; i++)
        derivations[i] = derive(&survey->shortest, &outlines[i], focus[i], arena);
}
