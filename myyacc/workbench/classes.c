/* Whether a grammar is LL(1), LR(0) and so on, and if not, why. */
#include "myyacc/workbench/analysis.h"

#include "myyacc/workbench/precedence/methods.h"
#include "myyacc/workbench/tables/methods.h"

/* Many a grammar is in no class, and yet has a parser without conflicts. */
static void write_effect_of_precedence(Text *out, const Grammar *grammar, Diagnostics *diagnostics,
                                       Arena *arena)
{
    const ParseTable *table = build_parse_table(grammar, lr_options(grammar), diagnostics, arena);
    if (table)
        text_format(out,
                    "\nWith its precedence declarations, the parser has %d "
                    "shift/reduce and %d reduce/reduce conflicts.\n",
                    table->conflicts.shift_reduce, table->conflicts.reduce_reduce);
}

void write_classes(Text *out, const Grammar *grammar, Diagnostics *diagnostics, Arena *arena)
{
    Grid grid = grid_create(arena);
    bool is_in_smaller_class = false; /* each LR class holds the one before it */
    bool fits = true;
    for (int i = 0; i < PARSING_METHOD_COUNT && fits; i++) {
        ParsingMethod method = parsing_methods[i];
        /* IELR has a conflict just when canonical LR has one, with a small part of its states. */
        if (method.lr_type == LR_CANONICAL)
            method.lr_type = LR_IELR;
        Arena *scratch = arena_create();
        const MethodTable *table =
            is_in_smaller_class ? NULL : build_method_table(grammar, method, diagnostics, scratch);
        fits = table || is_in_smaller_class;
        ClassVerdict verdict =
            table ? judge_table(table, scratch) : verdict_create(method.title, 0, scratch);
        if (fits)
            add_verdict(&grid, &verdict);
        is_in_smaller_class = fits && method.is_lr && is_yes(&verdict);
        arena_destroy(scratch);
    }
    grid_write(out, &grid, 0);
    if (fits && !is_in_smaller_class && highest_precedence(grammar) > 0)
        write_effect_of_precedence(out, grammar, diagnostics, arena);
}

void write_precedence_classes(Text *out, const Grammar *grammar, Arena *arena)
{
    Grid grid = grid_create(arena);
    for (int i = 0; i < PRECEDENCE_METHOD_COUNT; i++) {
        Arena *scratch = arena_create();
        const PrecedenceTable *table =
            build_precedence_table(grammar, &precedence_methods[i], scratch);
        if (table) {
            add_verdict(&grid, &table->verdict);
        } else {
            text_format(grid_cell(&grid), "%s: undecided", precedence_methods[i].title);
            text_add(grid_cell(&grid), "its table has more cells than --max-expansions allows");
            grid_end_row(&grid);
        }
        arena_destroy(scratch);
    }
    grid_write(out, &grid, 0);
}
