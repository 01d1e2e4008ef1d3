#include "myyacc/workbench/precedence/view.h"

#include "myyacc/workbench/precedence/functions.h"
#include "myyacc/workbench/tables/table_view.h"

typedef struct {
    const PrecedenceRelations *relations;
    const Symbol *symbols;
    bool is_weak;
    IntVector order; /* of the rows, and of the columns */
    Arena *arena;
} View;

/* The nonterminals, the tokens that rules mention, and $end. */
static IntVector choose_symbols(const PrecedenceRelations *relations, Arena *arena)
{
    const Grammar *grammar = relations->grammar;
    IntVector order = {0};
    for (SymbolId symbol = accept_symbol(grammar) + 1; symbol < relations->size; symbol++)
        VECTOR_PUSH(arena, &order, symbol);
    for (SymbolId token = SYMBOL_END + 1; token < grammar->token_count; token++) {
        SymbolId right = 0;
        while (right < relations->size && !*relation_signs(relations, token, right))
            right++;
        if (right < relations->size)
            VECTOR_PUSH(arena, &order, token);
    }
    VECTOR_PUSH(arena, &order, SYMBOL_END);
    return order;
}

static void write_cell(Text *out, const View *view, SymbolId left, SymbolId right)
{
    const char *signs = relation_signs(view->relations, left, right);
    text_format(out, has_conflict(view->relations, left, right, view->is_weak) ? "[%s]" : "%s",
                *signs ? signs : ".");
}

static void add_heading(Grid *grid, const View *view)
{
    grid_cell(grid);
    VECTOR_FOR_EACH (const SymbolId, symbol, &view->order)
        text_add(grid_cell(grid), view->symbols[*symbol].name);
    grid_end_row(grid);
}

static void write_relations(Text *out, const View *view)
{
    bool is_listed = view->order.count > MAX_GRID_COLUMNS;
    Grid grid = grid_create(view->arena);
    if (!is_listed)
        add_heading(&grid, view);
    VECTOR_FOR_EACH (const SymbolId, left, &view->order) {
        text_add(grid_cell(&grid), view->symbols[*left].name);
        VECTOR_FOR_EACH (const SymbolId, right, &view->order) {
            if (is_listed && !*relation_signs(view->relations, *left, *right))
                continue;
            write_cell(grid_cell(&grid), view, *left, *right);
            if (is_listed)
                text_format(&grid.cells, " %s", view->symbols[*right].name);
        }
        grid_end_row(&grid);
    }
    grid_write(out, &grid, 2);
}

static void add_function(Grid *grid, const View *view, const char *name, const int *numbers)
{
    text_add(grid_cell(grid), name);
    VECTOR_FOR_EACH (const SymbolId, symbol, &view->order)
        text_add_number(grid_cell(grid), numbers[*symbol], 0);
    grid_end_row(grid);
}

static bool has_conflicts(const View *view)
{
    VECTOR_FOR_EACH (const SymbolId, left, &view->order)
        VECTOR_FOR_EACH (const SymbolId, right, &view->order)
            if (has_conflict(view->relations, *left, *right, view->is_weak))
                return true;
    return false;
}

static void write_functions(Text *out, const View *view)
{
    if (has_conflicts(view)) {
        text_add(out, "\nNo precedence functions: the cells in [brackets] conflict\n");
        return;
    }
    PrecedenceFunctions functions =
        precedence_functions(view->relations, view->is_weak, view->arena);
    if (!functions.f) {
        text_format(out, "\nNo precedence functions: %s %s %s closes a circle of inequalities\n",
                    view->symbols[functions.left].name,
                    relation_signs(view->relations, functions.left, functions.right),
                    view->symbols[functions.right].name);
        return;
    }
    text_format(out, "\nPrecedence functions: f(row) and g(column) compare as the cell says%s\n",
                view->is_weak ? ", with = as <" : "");
    Grid grid = grid_create(view->arena);
    add_heading(&grid, view);
    add_function(&grid, view, "f", functions.f);
    add_function(&grid, view, "g", functions.g);
    grid_write(out, &grid, 2);
}

void write_precedence_table(Text *out, const PrecedenceTable *table, Arena *arena)
{
    const PrecedenceRelations *relations = &table->relations;
    if (relations->size > 0) {
        View view = {relations, relations->grammar->symbols, table->kind == WEAK_PRECEDENCE,
                     choose_symbols(relations, arena), arena};
        text_format(out, "Relations of %s, from the row's symbol to the column's\n",
                    table->verdict.title);
        write_relations(out, &view);
        write_functions(out, &view);
        text_add_char(out, '\n');
    }
    write_verdict(out, &table->verdict);
}
