/* The LR parser, with each symbol of its stack followed by a state. A long run shows its end. */
#include "myyacc/workbench/steps/parsers.h"

static void write_stack(Text *out, const LrRun *run)
{
    int first = run->stack.count - 1 > MAX_SYMBOLS_SHOWN ? run->stack.count - MAX_SYMBOLS_SHOWN : 1;
    text_add(out, first > 1 ? "..." : "0");
    for (int i = first; i < run->stack.count; i++) {
        StateId state = run->stack.items[i];
        SymbolId symbol = run->table->rows[state].accessing_symbol;
        text_format(out, " %s %d", run->table->grammar->symbols[symbol].name, state);
    }
}

static void write_input(Text *out, const LrRun *run)
{
    const Symbol *symbols = run->table->grammar->symbols;
    for (int i = run->position; i < run->sentence->tokens.count; i++) {
        if (i == run->position + MAX_SYMBOLS_SHOWN) {
            text_add(out, "... ");
            break;
        }
        text_format(out, "%s ", symbols[token_at(run->sentence, i)].name);
    }
    text_add(out, symbols[SYMBOL_END].name);
}

static void write_move(Text *out, const ParseTable *table, Move move)
{
    const Grammar *grammar = table->grammar;
    if (move.kind == MOVE_SHIFT) {
        const SymbolId read = table->rows[move.operand].accessing_symbol;
        text_format(out, "shift %d", move.operand);
        if (read != move.token)
            text_format(out, ", as %s", grammar->symbols[read].name);
    } else if (move.kind == MOVE_ERROR) {
        text_add(out, "error");
    } else if (move.operand < grammar->start_count) {
        text_add(out, "accept");
    } else {
        text_add(out, "reduce ");
        append_rule(out, grammar, move.operand);
    }
}

void write_lr_steps(Text *out, const LrRun *ended, Arena *arena)
{
    LrRun run = lr_run_start(ended->table, ended->sentence, arena);
    while (ended->tree.count - run.tree.count > MAX_STEPS_SHOWN)
        lr_run_step(&run);
    if (run.tree.count > 0)
        text_format(out, "The first %d steps are left out.\n", run.tree.count);

    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), "stack");
    text_add(grid_cell(&grid), "input");
    text_add(grid_cell(&grid), "action");
    grid_end_row(&grid);
    while (run.status == RUN_GOING) {
        write_stack(grid_cell(&grid), &run);
        write_input(grid_cell(&grid), &run);
        write_move(grid_cell(&grid), run.table, lr_run_step(&run));
        grid_end_row(&grid);
    }
    grid_write(out, &grid, 0);
}

bool parse_by_lr(Trace *trace, const ParseTable *table)
{
    LrRun run = lr_run_to_end(table, trace->sentence, trace->arena);
    if (run.status == RUN_TOO_LONG)
        trace->budget = -1;
    else
        write_lr_steps(trace->out, &run, trace->arena);
    return run.status == RUN_ACCEPTED;
}
