#include "myyacc/workbench/tables/table_view.h"

#include "common/grid.h"
#include "common/interner.h"
#include "myyacc/workbench/tables/item_sets.h"

enum { MAX_GRID_ROWS = 100000 };

static void write_rules(Text *out, const Grammar *grammar, RuleId first, Arena *arena)
{
    Grid grid = grid_create(arena);
    for (RuleId rule = first; rule < grammar->rule_count; rule++) {
        text_format(grid_cell(&grid), "%d", rule);
        append_rule(grid_cell(&grid), grammar, rule);
        grid_end_row(&grid);
    }
    text_add(out, "Rules\n");
    grid_write(out, &grid, 2);
}

/* The tokens that rules mention, with $end last as textbooks have it, and then any gotos. */
static IntVector choose_columns(const MethodTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    bool *is_used = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        for (int i = 0; i < grammar->rules[rule].length; i++)
            is_used[grammar->rules[rule].rhs[i]] = true;
    VECTOR_FOR_EACH (const SymbolId, keyword, &grammar->keywords)
        is_used[*keyword] |= table->lr != NULL;

    IntVector columns = {0};
    for (SymbolId symbol = SYMBOL_END + 1; symbol < grammar->symbol_count; symbol++) {
        if (symbol == accept_symbol(grammar))
            VECTOR_PUSH(arena, &columns, SYMBOL_END);
        else if (is_used[symbol] && (table->lr || is_token(grammar, symbol)))
            VECTOR_PUSH(arena, &columns, symbol);
    }
    return columns;
}

/* "s4", "r2", "acc", or "[s4/r2]" for a conflict. A goto and a prediction are bare numbers. */
static void write_cell(Text *out, const MethodTable *table, int row, SymbolId symbol)
{
    Cell cell = cell_at(table, row, symbol);
    text_add(out, cell_size(cell) > 1 ? "[" : "");
    if (cell.target != NO_STATE) {
        text_add(out, is_token(table->grammar, symbol) ? "s" : "");
        text_add_number(out, cell.target, 0);
    }
    for (int i = 0; i < cell.rule_count; i++) {
        text_add(out, i > 0 || cell.target != NO_STATE ? "/" : "");
        if (cell.rules[i] < table->grammar->start_count) {
            text_add(out, "acc");
        } else {
            text_add(out, table->lr ? "r" : "");
            text_add_number(out, cell.rules[i], 0);
        }
    }
    text_add(out, cell_size(cell) > 1 ? "]" : "");
}

static void write_row_name(Text *out, const MethodTable *table, int row)
{
    if (table->lr)
        text_add_number(out, row, 0);
    else
        text_add(out, table->grammar->symbols[row].name);
}

static void write_grid(Text *out, const MethodTable *table, const IntVector *columns, Arena *arena)
{
    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), table->lr ? "state" : "");
    VECTOR_FOR_EACH (const SymbolId, symbol, columns)
        text_add(grid_cell(&grid), table->grammar->symbols[*symbol].name);
    grid_end_row(&grid);
    for (int row = table->first_row; row < table->row_end; row++) {
        write_row_name(grid_cell(&grid), table, row);
        VECTOR_FOR_EACH (const SymbolId, symbol, columns)
            write_cell(grid_cell(&grid), table, row, *symbol);
        grid_end_row(&grid);
    }
    grid_write(out, &grid, 2);
}

/* A row has few gotos, however many nonterminals there are. */
static IntVector columns_of_row(const MethodTable *table, int row, const IntVector *columns,
                                Arena *arena)
{
    IntVector own = {0};
    for (int i = 0; i < columns->count && is_token(table->grammar, columns->items[i]); i++)
        VECTOR_PUSH(arena, &own, columns->items[i]);
    for (int i = 0; table->lr && i < table->lr->rows[row].gotos.count; i++)
        VECTOR_PUSH(arena, &own, table->lr->rows[row].gotos.at[i].symbol);
    return own;
}

/* A line for each distinct cell of the row, with the symbols that have it. */
static void list_row(Text *out, const MethodTable *table, int row, const IntVector *columns)
{
    Arena *scratch = arena_create();
    Interner cells = interner_create(scratch);
    IntVector own_columns = columns_of_row(table, row, columns, scratch);
    IntVector *symbols_of = NEW_ARRAY(scratch, IntVector, own_columns.count);
    Text cell = text_create(scratch);
    VECTOR_FOR_EACH (const SymbolId, symbol, &own_columns) {
        text_truncate(&cell, 0);
        write_cell(&cell, table, row, *symbol);
        if (cell.length > 0) {
            IntVector *symbols = &symbols_of[interner_add_string(&cells, cell.bytes)];
            VECTOR_PUSH(scratch, symbols, *symbol);
        }
    }
    Grid grid = grid_create(scratch);
    for (int i = 0; i < interner_count(&cells); i++) {
        text_add(grid_cell(&grid), interner_string(&cells, i));
        Text *names = grid_cell(&grid);
        text_add(names, "on");
        VECTOR_FOR_EACH (const SymbolId, symbol, &symbols_of[i]) {
            text_add_char(names, ' ');
            text_add(names, table->grammar->symbols[*symbol].name);
        }
        grid_end_row(&grid);
    }
    text_add(out, table->lr ? "  state " : "  ");
    write_row_name(out, table, row);
    text_add_char(out, '\n');
    grid_write(out, &grid, 4);
    arena_destroy(scratch);
}

/* The states that merge are those of the canonical automaton, whichever table is shown. */
static void show_merges(Console *console, const MethodTable *table, Arena *arena)
{
    if (table->method.lr_type != LR_CANONICAL && console_flush(console))
        table = build_method_table(table->grammar, *find_parsing_method("lr1"),
                                   console->diagnostics, arena);
    if (table && table->lr && table->method.lr_type == LR_CANONICAL)
        write_merges(&console->out, table->lr->automaton, arena);
}

void show_table(Console *console, const Grammar *grammar, const ParsingMethod *method,
                bool with_items, Arena *arena)
{
    const MethodTable *table = build_method_table(grammar, *method, console->diagnostics, arena);
    if (!table)
        return;

    Text *out = &console->out;
    write_rules(out, grammar, table->lr ? 0 : grammar->start_count, arena);
    if (with_items)
        show_item_sets(console, table, arena);
    if (with_items && items_have_lookaheads(*method))
        show_merges(console, table, arena);
    text_format(out, "\n%s table: %s\n", method->title,
                table->lr ? "sN shifts to state N, rN reduces by rule N, a bare N is a goto"
                          : "the rule to predict, by nonterminal and token");
    IntVector columns = choose_columns(table, arena);
    int row_count = table->row_end - table->first_row;
    if (columns.count <= MAX_GRID_COLUMNS && row_count <= MAX_GRID_ROWS)
        write_grid(out, table, &columns, arena);
    else
        for (int row = table->first_row; row < table->row_end && console_flush_if_full(console);
             row++)
            list_row(out, table, row, &columns);

    text_format(out, "\n%d %s%s, ", row_count, table->lr ? "state" : "nonterminal",
                row_count == 1 ? "" : "s");
    int conflicts = count_conflicting_cells(table);
    if (conflicts == 0)
        text_add(out, "one entry at most in each cell\n");
    else
        text_format(out, "%d conflicting cell%s, in [brackets]\n", conflicts,
                    conflicts == 1 ? "" : "s");
}
