#include "myyacc/workbench/parse/lr_run.h"

LrRun lr_run_start(const ParseTable *table, const Sentence *sentence, Arena *arena)
{
    LrRun run = {.table = table, .sentence = sentence, .arena = arena};
    run.is_open = bitset_create(arena, table->automaton->goto_count);
    VECTOR_PUSH(arena, &run.stack, 0);
    return run;
}

static void close_gotos_above(LrRun *run, int depth)
{
    while (run->open_gotos.count > 0 && VECTOR_LAST(&run->open_gotos).depth > depth)
        bitset_remove(run->is_open, VECTOR_POP(&run->open_gotos).id);
}

/* What happens above a state depends on nothing below it. So a parser that takes one goto twice on
 * one lookahead, and has not popped the state of the first time, will go on doing so; and there are
 * only so many gotos, so any parser that reduces for ever comes to that. */
static bool repeats_open_goto(LrRun *run, SymbolId nonterminal)
{
    int depth = run->stack.count - 1;
    close_gotos_above(run, depth);
    StateId state = run->table->rows[run->stack.items[depth]].origin;
    GotoId id = goto_on(&run->table->automaton->states[state], nonterminal);
    if (bitset_has(run->is_open, id))
        return true;
    bitset_add(run->is_open, id);
    VECTOR_PUSH(run->arena, &run->open_gotos, (OpenGoto){depth, id});
    return false;
}

static void reduce(LrRun *run, RuleId id)
{
    const Grammar *grammar = run->table->grammar;
    const Rule *rule = &grammar->rules[id];
    VECTOR_PUSH(run->arena, &run->tree, (TreeNode){rule->lhs, id});
    if (id < grammar->start_count) {
        run->status = RUN_ACCEPTED;
        return;
    }
    run->stack.count -= rule->length;
    if (repeats_open_goto(run, rule->lhs))
        run->status = RUN_LOOPS;
    StateId target = transition_target(run->table->rows[VECTOR_LAST(&run->stack)].gotos, rule->lhs);
    VECTOR_PUSH(run->arena, &run->stack, target);
}

static Move move_on(LrRun *run, SymbolId token)
{
    Move move = row_move(&run->table->rows[VECTOR_LAST(&run->stack)], token);
    if (move.kind == MOVE_SHIFT) {
        const SymbolId read = run->table->rows[move.operand].accessing_symbol;
        VECTOR_PUSH(run->arena, &run->stack, move.operand);
        VECTOR_PUSH(run->arena, &run->tree,
                    (TreeNode){read, NO_RULE, read == token ? NO_FALLBACK : token});
        run->position = position_after(run->sentence, run->position);
        if (token != SYMBOL_END)
            close_gotos_above(run, -1);
    } else if (move.kind == MOVE_REDUCE) {
        reduce(run, move.operand);
    } else {
        run->status = RUN_REJECTED;
    }
    if (run->status == RUN_GOING && run->tree.count >= max_tree_nodes(run->table->grammar))
        run->status = RUN_TOO_LONG;
    return move;
}

Move lr_run_step(LrRun *run)
{
    return move_on(run, token_at(run->sentence, run->position));
}

LrRun lr_run_to_end(const ParseTable *table, const Sentence *sentence, Arena *arena)
{
    LrRun run = lr_run_start(table, sentence, arena);
    while (run.status == RUN_GOING)
        lr_run_step(&run);
    return run;
}

/* As itself: a keyword that falls back goes without saying. */
static bool would_shift(const LrRun *run, SymbolId token)
{
    Arena *scratch = arena_create();
    LrRun trial = lr_run_start(run->table, run->sentence, scratch);
    trial.stack.items = COPY_ARRAY(scratch, StateId, run->stack.items, run->stack.count);
    trial.stack.count = trial.stack.capacity = run->stack.count;
    bool is_shifted = false;
    while (trial.status == RUN_GOING && !is_shifted)
        is_shifted = move_on(&trial, token).kind == MOVE_SHIFT;
    is_shifted = is_shifted && VECTOR_LAST(&trial.tree).symbol == token;
    arena_destroy(scratch);
    return is_shifted;
}

Bitset lr_expected_tokens(const LrRun *run, Arena *arena)
{
    int last_shift = run->tree.count - 1;
    while (last_shift >= 0 && run->tree.items[last_shift].rule != NO_RULE)
        last_shift--;
    LrRun prefix = lr_run_start(run->table, run->sentence, arena);
    while (prefix.tree.count <= last_shift)
        lr_run_step(&prefix);

    int token_count = run->table->grammar->token_count;
    Bitset expected = bitset_create(arena, token_count);
    for (SymbolId token = 0; token < token_count; token++)
        if (would_shift(&prefix, token))
            bitset_add(expected, token);
    return expected;
}
