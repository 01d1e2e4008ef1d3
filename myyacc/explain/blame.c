#include "myyacc/explain/blame.h"

/* Rules may name the end of the input, which a scanner returns again and again. */
enum { MAX_ENDS_READ = 8 };

/* Ambiguity can double the stacks with each token. Past so many, the oldest are dropped. */
enum { MAX_BRANCHES = 1000 };

Recognizer recognizer_create(Runner runner)
{
    return (Recognizer){.runner = runner, .losers = interner_create(runner.arena)};
}

void number_conflicts(Recognizer *recognizer, const ConflictList *conflicts, Blame number)
{
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        int32_t key[] = {conflict->origin, conflict->token, conflict->second};
        if (interner_add(&recognizer->losers, key, sizeof key) == recognizer->blames.count)
            VECTOR_PUSH(recognizer->runner.arena, &recognizer->blames, number);
    }
}

Branch first_branch(Recognizer *recognizer)
{
    return (Branch){push_state(&recognizer->runner, NO_STACK, 0), ACCEPTED};
}

static void note_missed_runs(Recognizer *recognizer, StackId stack, Move move)
{
    Runner *runner = &recognizer->runner;
    StateId id = top_state(runner, stack);
    const State *state = &runner->table->automaton->states[id];
    for (int i = state->reduction_count - 1; i >= 0; i--) {
        RuleId rule = state->reductions[i];
        if ((move.kind == MOVE_REDUCE && move.operand == rule) ||
            !bitset_has(runner->contenders->reduced[state->first_reduction + i], move.token))
            continue;
        int32_t key[] = {id, move.token, rule};
        int loser = interner_find(&recognizer->losers, key, sizeof key);
        const Blame blame = loser == NOT_INTERNED ? 0 : recognizer->blames.items[loser];
        VECTOR_PUSH(runner->arena, &recognizer->missed,
                    (MissedRun){start_action(runner, stack, rule), blame});
    }
}

/* The real parser's stack after the token, or NO_STACK if it fails or would reduce for ever. */
static StackId follow_parser(Recognizer *recognizer, StackId stack, SymbolId token)
{
    Runner *runner = &recognizer->runner;
    const ParseTable *table = runner->table;
    int ceiling = runner->stacks.items[stack].height + table->automaton->state_count;
    while (reach_stack(runner, stack) && runner->stacks.items[stack].height <= ceiling) {
        Move move = row_move(&table->unpruned_rows[top_state(runner, stack)], token);
        runner->work++;
        note_missed_runs(recognizer, stack, move);
        if (move.kind != MOVE_REDUCE)
            return move.kind == MOVE_SHIFT ? push_state(runner, stack, move.operand) : NO_STACK;
        stack = finish_reduction(runner, start_action(runner, stack, move.operand)).stack;
    }
    return NO_STACK;
}

static void follow_missed_run(Recognizer *recognizer, MissedRun missed, SymbolId token,
                              Branches *after)
{
    if (after->count > MAX_BRANCHES) {
        recognizer->runner.least_dropped = 0;
        return;
    }
    recognizer->outcomes.count = 0;
    follow_run(&recognizer->runner, missed.run, token, (Bitset){0}, &recognizer->outcomes);
    VECTOR_FOR_EACH (const Run, outcome, &recognizer->outcomes)
        VECTOR_PUSH(
            recognizer->runner.arena, after,
            (Branch){shift_token(&recognizer->runner, outcome->stack, token), missed.blame});
}

void read_token(Recognizer *recognizer, const Branch *branches, int count, SymbolId token,
                Branches *after)
{
    Runner *runner = &recognizer->runner;
    begin_round(runner);
    after->count = 0;
    for (const Branch *branch = branches; branch < branches + count; branch++) {
        if (is_accepting(runner, branch->stack)) {
            VECTOR_PUSH(runner->arena, after, *branch);
        } else if (branch->blame != ACCEPTED) {
            follow_missed_run(recognizer, (MissedRun){{branch->stack, RESTING, 0}, branch->blame},
                              token, after);
        } else {
            StackId stack = follow_parser(recognizer, branch->stack, token);
            if (stack != NO_STACK)
                VECTOR_PUSH(runner->arena, after, (Branch){stack, ACCEPTED});
            while (recognizer->missed.count > 0)
                follow_missed_run(recognizer, VECTOR_POP(&recognizer->missed), token, after);
        }
    }
}

/* Reads into whichever of the two buffers does not hold the branches. */
static const Branches *read_on(Recognizer *recognizer, const Branch *branches, int count,
                               SymbolId token)
{
    Branches *after = &recognizer->buffers[branches == recognizer->buffers[0].items];
    read_token(recognizer, branches, count, token, after);
    return after;
}

Blame blame_at_end(Recognizer *recognizer, const Branch *branches, int count)
{
    for (int ends = 0; ends < MAX_ENDS_READ && count > 0; ends++) {
        const Branches *after = read_on(recognizer, branches, count, SYMBOL_END);
        branches = after->items;
        count = after->count;
        if (count > 0 && is_accepting(&recognizer->runner, branches[0].stack))
            return branches[0].blame;
    }
    return IMPOSSIBLE;
}

Blame blame_for(Recognizer *recognizer, IntVector sentence)
{
    Branch first = first_branch(recognizer);
    const Branch *branches = &first;
    int count = 1;
    for (int i = 0; i < sentence.count && count > 0; i++) {
        const Branches *after = read_on(recognizer, branches, count, sentence.items[i]);
        branches = after->items;
        count = after->count;
    }
    return blame_at_end(recognizer, branches, count);
}
