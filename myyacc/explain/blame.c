#include "myyacc/explain/blame.h"

/* A grammar may name the end of the input in its rules, and a scanner returns it again and again.
 */
enum { MAX_ENDS_READ = 8 };

/* Ambiguity can double the stacks with each token. Past so many, the first strays are dropped. */
enum { MAX_BRANCHES = 1000 };

Judge judge_create(Runner runner)
{
    return (Judge){.runner = runner, .losers = interner_create(runner.arena)};
}

void number_conflicts(Judge *judge, const ConflictList *conflicts, Blame number)
{
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        int32_t key[] = {conflict->origin, conflict->token, conflict->second};
        if (interner_add(&judge->losers, key, sizeof key) == judge->blames.count)
            VECTOR_PUSH(judge->runner.arena, &judge->blames, number);
    }
}

Branch first_branch(Judge *judge)
{
    return (Branch){push_state(&judge->runner, NO_STACK, 0), ACCEPTED};
}

static void note_strays(Judge *judge, StackId stack, Move move)
{
    Runner *runner = &judge->runner;
    StateId id = top_state(runner, stack);
    const State *state = &runner->table->automaton->states[id];
    for (int i = state->reduction_count - 1; i >= 0; i--) {
        RuleId rule = state->reductions[i];
        if ((move.kind == MOVE_REDUCE && move.operand == rule) ||
            !bitset_has(runner->contenders->reduced[state->first_reduction + i], move.token))
            continue;
        int32_t key[] = {id, move.token, rule};
        int loser = interner_find(&judge->losers, key, sizeof key);
        VECTOR_PUSH(runner->arena, &judge->strays,
                    (Branch){stack, loser == NOT_INTERNED ? 0 : judge->blames.items[loser]});
        VECTOR_PUSH(runner->arena, &judge->stray_runs, start_action(runner, stack, rule));
    }
}

/* The real parser's stack after the token, or NO_STACK if it fails or would reduce for ever. */
static StackId follow_parser(Judge *judge, StackId stack, SymbolId token)
{
    Runner *runner = &judge->runner;
    const ParseTable *table = runner->table;
    int ceiling = runner->stacks.items[stack].height + table->automaton->state_count;
    while (reach_stack(runner, stack) && runner->stacks.items[stack].height <= ceiling) {
        Move move = row_move(&table->unpruned_rows[top_state(runner, stack)], token);
        runner->work++;
        note_strays(judge, stack, move);
        if (move.kind != MOVE_REDUCE)
            return move.kind == MOVE_SHIFT ? push_state(runner, stack, move.operand) : NO_STACK;
        stack = finish_reduction(runner, start_action(runner, stack, move.operand)).stack;
    }
    return NO_STACK;
}

static void follow_stray(Judge *judge, Run run, Blame blame, SymbolId token, Branches *after)
{
    if (after->count > MAX_BRANCHES) {
        judge->runner.least_dropped = 0;
        return;
    }
    judge->outcomes.count = 0;
    follow_run(&judge->runner, run, token, (Bitset){0}, &judge->outcomes);
    VECTOR_FOR_EACH (const Run, outcome, &judge->outcomes)
        VECTOR_PUSH(judge->runner.arena, after,
                    (Branch){shift_token(&judge->runner, outcome->stack, token), blame});
}

void read_token(Judge *judge, const Branch *branches, int count, SymbolId token, Branches *after)
{
    Runner *runner = &judge->runner;
    begin_round(runner);
    after->count = 0;
    for (const Branch *branch = branches; branch < branches + count; branch++) {
        if (is_accepting(runner, branch->stack)) {
            VECTOR_PUSH(runner->arena, after, *branch);
        } else if (branch->blame != ACCEPTED) {
            follow_stray(judge, (Run){branch->stack, RESTING, 0}, branch->blame, token, after);
        } else {
            StackId stack = follow_parser(judge, branch->stack, token);
            if (stack != NO_STACK)
                VECTOR_PUSH(runner->arena, after, (Branch){stack, ACCEPTED});
            while (judge->strays.count > 0)
                follow_stray(judge, VECTOR_POP(&judge->stray_runs),
                             VECTOR_POP(&judge->strays).blame, token, after);
        }
    }
}

/* Reads into whichever of the judge's own two lists does not hold the branches. */
static const Branches *read_on(Judge *judge, const Branch *branches, int count, SymbolId token)
{
    Branches *after = &judge->read[branches == judge->read[0].items];
    read_token(judge, branches, count, token, after);
    return after;
}

Blame blame_at_end(Judge *judge, const Branch *branches, int count)
{
    for (int ends = 0; ends < MAX_ENDS_READ && count > 0; ends++) {
        const Branches *after = read_on(judge, branches, count, SYMBOL_END);
        branches = after->items;
        count = after->count;
        if (count > 0 && is_accepting(&judge->runner, branches[0].stack))
            return branches[0].blame;
    }
    return IMPOSSIBLE;
}

Blame blame_for(Judge *judge, IntVector sentence)
{
    Branch first = first_branch(judge);
    const Branch *branches = &first;
    int count = 1;
    for (int i = 0; i < sentence.count && count > 0; i++) {
        const Branches *after = read_on(judge, branches, count, sentence.items[i]);
        branches = after->items;
        count = after->count;
    }
    return blame_at_end(judge, branches, count);
}
