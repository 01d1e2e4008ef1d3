/* Whether a grammar is LL(1), LR(0) and so on, and if not, why. */
#include "myyacc/workbench/analysis.h"

#include "common/grid.h"
#include "common/interner.h"
#include "myyacc/workbench/transform/bare_grammar.h"
#include "myyacc/workbench/tables/methods.h"

enum { MAX_FAULTS_SHOWN = 4, MAX_RULES_SHOWN = 3 };

/* A rule that the state would go on with by shifting the token. */
static RuleId shifting_rule(const ParseTable *table, StateId target)
{
    const Automaton *automaton = table->automaton;
    ItemId item = automaton->states[table->rows[target].origin].kernel[0];
    return automaton->items.at[item].rule;
}

static void write_fault(Text *out, const MethodTable *table, int row, SymbolId token)
{
    const Grammar *grammar = table->grammar;
    Cell cell = cell_at(table, row, token);
    text_format(out, "on %s, ", grammar->symbols[token].name);
    if (cell.target != NO_STATE) {
        text_add(out, "shift for [");
        append_rule(out, grammar, shifting_rule(table->lr, cell.target));
        text_add(out, "] or ");
    }
    text_add(out, table->lr ? "reduce by " : "predict ");
    for (int i = 0; i < cell.rule_count && i < MAX_RULES_SHOWN; i++) {
        text_add(out, i > 0 ? " or [" : "[");
        append_rule(out, grammar, cell.rules[i]);
        text_add(out, "]");
    }
    if (cell.rule_count > MAX_RULES_SHOWN)
        text_format(out, " or %d more", cell.rule_count - MAX_RULES_SHOWN);
}

/* Adds the first few distinct faults, the first of them to the row in hand. Tells whether there are
 * more. */
static bool add_faults(Grid *grid, const MethodTable *table, Arena *arena)
{
    Interner shown = interner_create(arena);
    Text fault = text_create(arena);
    for (int row = table->first_row; row < table->row_end; row++) {
        for (SymbolId token = next_conflicting_cell(table, row, NO_SYMBOL); token != NO_SYMBOL;
             token = next_conflicting_cell(table, row, token)) {
            text_truncate(&fault, 0);
            write_fault(&fault, table, row, token);
            int index = interner_count(&shown);
            if (interner_add_string(&shown, fault.bytes) != index)
                continue;
            if (index == MAX_FAULTS_SHOWN)
                return true;
            if (index > 0)
                grid_cell(grid);
            text_add(grid_cell(grid), fault.bytes);
            grid_end_row(grid);
        }
    }
    return false;
}

static bool has_conflicts(const MethodTable *table)
{
    for (int row = table->first_row; row < table->row_end; row++)
        if (next_conflicting_cell(table, row, NO_SYMBOL) != NO_SYMBOL)
            return true;
    return false;
}

/* `table` is NULL for a "yes" that needs none. */
static void add_verdict(Grid *grid, Method method, const MethodTable *table, Arena *arena)
{
    bool is_no = table && has_conflicts(table);
    text_format(grid_cell(grid), "%s: %s", method.title, is_no ? "no" : "yes");
    if (!is_no) {
        grid_end_row(grid);
    } else if (add_faults(grid, table, arena)) {
        grid_cell(grid);
        text_format(grid_cell(grid), "and more, which --table=%s marks", method.option);
        grid_end_row(grid);
    }
}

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
    for (int i = 0; i < METHOD_COUNT && fits; i++) {
        Method method = parsing_methods[i];
        /* IELR has a conflict just when canonical LR has one, with a small part of its states. */
        if (method.lr_type == LR_CANONICAL)
            method.lr_type = LR_IELR;
        Arena *scratch = arena_create();
        const MethodTable *table =
            is_in_smaller_class ? NULL : build_method_table(grammar, method, diagnostics, scratch);
        fits = table || is_in_smaller_class;
        if (fits)
            add_verdict(&grid, method, table, scratch);
        if (table && method.is_lr)
            is_in_smaller_class = !has_conflicts(table);
        arena_destroy(scratch);
    }
    grid_write(out, &grid, 0);
    if (fits && !is_in_smaller_class && declares_precedence(grammar))
        write_effect_of_precedence(out, grammar, diagnostics, arena);
}
