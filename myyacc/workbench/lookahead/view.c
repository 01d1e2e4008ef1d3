#include "myyacc/workbench/lookahead/view.h"

#include "myyacc/workbench/lookahead/ll_k.h"

#include <limits.h>

static void write_sets(Text *out, const Dictionary *dictionary, const char *title,
                       const WordSet *sets)
{
    const Grammar *grammar = dictionary->grammar;
    Grid grid = grid_create(dictionary->arena);
    for (SymbolId symbol = accept_symbol(grammar) + 1; symbol < grammar->all_symbol_count;
         symbol++) {
        if (sets[symbol].count == 0)
            continue;
        text_format(grid_cell(&grid), "%s-%d(%s)", title, dictionary->k,
                    grammar->symbols[symbol].name);
        text_add(grid_cell(&grid), "= ");
        append_words(&grid.cells, dictionary, sets[symbol], INT_MAX);
        grid_end_row(&grid);
    }
    grid_write(out, &grid, 0);
    text_add_char(out, '\n');
}

/* A strong LL(k) grammar is LL(k), and for k = 1 the two are the same class. */
static void add_verdicts(Grid *grid, LookaheadSets *sets, Arena *arena)
{
    ClassVerdict strong = judge_strong_ll(sets, arena);
    if (is_exhausted(&sets->dictionary))
        return;
    add_verdict(grid, &strong);
    if (sets->dictionary.k == 1)
        return;
    ClassVerdict full =
        is_yes(&strong)
            ? verdict_create(arena_format(arena, "LL(%d)", sets->dictionary.k), 0, arena)
            : judge_full_ll(sets, arena);
    if (!is_exhausted(&sets->dictionary))
        add_verdict(grid, &full);
}

void show_lookahead(Console *console, const Grammar *grammar, int k, Arena *arena)
{
    Grid verdicts = grid_create(arena);
    int too_long = 0;
    for (int length = k == 1 ? 1 : 2; length <= k && too_long == 0; length++) {
        Arena *scratch = arena_create();
        LookaheadSets sets = lookahead_sets(grammar, length, scratch);
        if (length == k && !is_exhausted(&sets.dictionary)) {
            write_sets(&console->out, &sets.dictionary, "FIRST", sets.first);
            write_sets(&console->out, &sets.dictionary, "FOLLOW", sets.follow);
        }
        add_verdicts(&verdicts, &sets, scratch);
        too_long = is_exhausted(&sets.dictionary) ? length : 0;
        arena_destroy(scratch);
    }
    grid_write(&console->out, &verdicts, 0);
    if (too_long > 0 && console_flush(console))
        report_error(console->diagnostics, NO_SPAN,
                     "a lookahead of %d takes more work than is allowed for %d words; "
                     "--max-expansions raises the limit",
                     too_long, grammar->settings->limits.expansions);
}
