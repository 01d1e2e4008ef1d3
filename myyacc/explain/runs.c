#include "myyacc/explain/runs.h"

/* Under one lookahead, a run may stack one state so often, and all runs may take so many steps. */
enum { MAX_REPEATS = 3, MAX_STEPS_OF_ONE_LOOKAHEAD = 2000 };

/* A new stack takes about this many times as long as a step. */
enum { STEPS_PER_STACK = 4 };

Runner runner_create(const ParseTable *table, const Contenders *contenders, const Outside *outside,
                     Arena *arena)
{
    return (Runner){.table = table,
                    .contenders = contenders,
                    .outside = outside,
                    .keys = interner_create(arena),
                    .least_dropped = MAX_COST,
                    .arena = arena};
}

/* What remains after a phrase of `lhs` that takes so many entries of the stack. */
static Cost remaining_after_phrase(const Runner *runner, const StackEntry *top, SymbolId lhs,
                                   int pops)
{
    for (; pops > 0 && top->below != NO_STACK; pops--)
        top = &runner->stacks.items[top->below];
    return top->below == NO_STACK ? length_outside(runner->outside, top->state, lhs, pops)
                                  : top->remaining_after;
}

Cost remaining_of(const Runner *runner, Run run)
{
    const StackEntry *top = &runner->stacks.items[run.stack];
    return run.doing < 0 ? top->remaining
                         : remaining_after_phrase(runner, top, run.doing, run.pops);
}

static void estimate_remaining(const Runner *runner, StackEntry *entry)
{
    const Grammar *grammar = runner->table->grammar;
    const Shortest *shortest = &runner->outside->survey->shortest;
    const State *state = &runner->table->automaton->states[entry->state];
    entry->remaining = entry->remaining_after = MAX_COST;
    for (const ItemId *id = state->kernel; id < state->kernel + state->kernel_count; id++) {
        const Item *item = &shortest->items.at[*id];
        Cost after =
            remaining_after_phrase(runner, entry, grammar->rules[item->rule].lhs, item->dot);
        entry->remaining = min_cost(entry->remaining, after + length_of_rest(shortest, *id));
        if (item->next != NO_SYMBOL && !is_token(grammar, item->next))
            entry->remaining_after =
                min_cost(entry->remaining_after, after + length_of_rest(shortest, *id + 1));
    }
}

StackId push_state(Runner *runner, StackId below, StateId state)
{
    int32_t key[2] = {below, state};
    StackId id = interner_add(&runner->keys, key, sizeof key);
    runner->work++;
    if (id == runner->stacks.count) {
        StackEntry entry = {below, state,
                            below == NO_STACK ? 1 : runner->stacks.items[below].height + 1};
        if (runner->outside)
            estimate_remaining(runner, &entry);
        VECTOR_PUSH(runner->arena, &runner->stacks, entry);
        runner->work += STEPS_PER_STACK;
    }
    return id;
}

StackId shift_token(Runner *runner, StackId stack, SymbolId token)
{
    const State *state = &runner->table->automaton->states[top_state(runner, stack)];
    return push_state(runner, stack, transition_target(state->shifts, token));
}

StackId put_under(Runner *runner, StackId stack, StateId state)
{
    if (stack == NO_STACK)
        return push_state(runner, NO_STACK, state);
    StackEntry top = runner->stacks.items[stack];
    return push_state(runner, put_under(runner, top.below, state), top.state);
}

bool is_accepting(const Runner *runner, StackId stack)
{
    const State *state = &runner->table->automaton->states[top_state(runner, stack)];
    return state->reduction_count > 0 && state->reductions[0] < runner->table->grammar->start_count;
}

Run start_action(const Runner *runner, StackId stack, RuleId rule)
{
    const Rule *rules = runner->table->grammar->rules;
    return rule == NO_RULE ? (Run){stack, SHIFTING, 0}
                           : (Run){stack, rules[rule].lhs, rules[rule].length};
}

Run finish_reduction(Runner *runner, Run run)
{
    for (; run.pops > 0 && runner->stacks.items[run.stack].below != NO_STACK; run.pops--)
        run.stack = runner->stacks.items[run.stack].below;
    if (run.pops > 0)
        return run;
    const State *state = &runner->table->automaton->states[top_state(runner, run.stack)];
    return (Run){push_state(runner, run.stack, transition_target(state->gotos, run.doing)), RESTING,
                 0};
}

bool reach_stack(Runner *runner, StackId stack)
{
    bool is_new = runner->stacks.items[stack].round != runner->round;
    runner->stacks.items[stack].round = runner->round;
    return is_new;
}

static bool repeats_too_often(const Runner *runner, const PendingRun *pending)
{
    const StackEntry *top = &runner->stacks.items[pending->run.stack];
    int repeats = 0;
    for (const StackEntry *entry = top; entry->height > pending->floor;
         entry = &runner->stacks.items[entry->below])
        repeats += entry->state == top->state;
    return repeats > MAX_REPEATS;
}

static bool allows(Bitset tokens, SymbolId lookahead, Bitset alike)
{
    bool is_allowed = bitset_has(tokens, lookahead);
    if (alike.words)
        (is_allowed ? bitset_intersect : bitset_subtract)(alike, tokens);
    return is_allowed;
}

static void start_actions(Runner *runner, PendingRun from, SymbolId lookahead, Bitset alike)
{
    StackId stack = from.run.stack;
    StateId id = top_state(runner, stack);
    const State *state = &runner->table->automaton->states[id];
    if (allows(runner->contenders->shifted[id], lookahead, alike))
        VECTOR_PUSH(runner->arena, &runner->pending,
                    (PendingRun){start_action(runner, stack, NO_RULE), from.floor});
    for (int i = 0; i < state->reduction_count; i++)
        if (allows(runner->contenders->reduced[state->first_reduction + i], lookahead, alike))
            VECTOR_PUSH(
                runner->arena, &runner->pending,
                (PendingRun){start_action(runner, stack, state->reductions[i]), from.floor});
}

void follow_run(Runner *runner, Run run, SymbolId lookahead, Bitset alike, RunList *outcomes)
{
    runner->pending.count = 0;
    VECTOR_PUSH(runner->arena, &runner->pending,
                (PendingRun){run, runner->stacks.items[run.stack].height});
    for (int step = 0; step < runner->pending.count; step++) {
        PendingRun next = runner->pending.items[step];
        runner->work++;
        if (next.run.doing >= 0) {
            next.run = finish_reduction(runner, next.run);
            int uncovered = runner->stacks.items[next.run.stack].height - 1;
            next.floor = uncovered < next.floor ? uncovered : next.floor;
        }
        if (next.run.doing != RESTING)
            VECTOR_PUSH(runner->arena, outcomes, next.run);
        else if (step > MAX_STEPS_OF_ONE_LOOKAHEAD || repeats_too_often(runner, &next))
            runner->least_dropped =
                min_cost(runner->least_dropped, runner->stacks.items[next.run.stack].remaining);
        else if (reach_stack(runner, next.run.stack))
            start_actions(runner, next, lookahead, alike);
    }
}
