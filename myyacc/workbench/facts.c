/* A grammar's sets and its faults, as a textbook lists them. */
#include "myyacc/workbench/analysis.h"

#include "common/grid.h"
#include "myyacc/grammar/sets.h"
#include "myyacc/workbench/tables/methods.h"
#include "myyacc/workbench/transform/recursion.h"

static void write_section(Text *out, const char *title, const Grid *grid)
{
    text_format(out, "%s:%s\n", title, grid->row_ends.count == 0 ? " none" : "");
    grid_write(out, grid, 2);
}

static void write_nullable(Text *out, const Grammar *grammar)
{
    text_add(out, "Nullable:");
    size_t length_without_any = out->length;
    for (SymbolId symbol = accept_symbol(grammar) + 1; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].nullable)
            text_format(out, " %s", grammar->symbols[symbol].name);
    text_add(out, out->length == length_without_any ? " none\n" : "\n");
}

static void write_sets(Text *out, const Grammar *grammar, const char *title, const Bitset *sets,
                       bool shows_empty, Arena *arena)
{
    Grid grid = grid_create(arena);
    for (SymbolId symbol = accept_symbol(grammar) + 1; symbol < grammar->symbol_count; symbol++) {
        if (bitset_is_empty(sets[symbol]) && !grammar->symbols[symbol].nullable)
            continue; /* it derives no sentence */
        text_format(grid_cell(&grid), "%s(%s)", title, grammar->symbols[symbol].name);
        Text *members = grid_cell(&grid);
        text_add(members, "=");
        append_tokens(members, grammar, sets[symbol]);
        if (shows_empty && grammar->symbols[symbol].nullable)
            text_add(members, " %empty");
        grid_end_row(&grid);
    }
    text_add_char(out, '\n');
    grid_write(out, &grid, 0);
}

static void write_useless(Text *out, const Grammar *grammar, Arena *arena)
{
    Grid grid = grid_create(arena);
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->all_symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const char *reason = NULL;
        if (is_token(grammar, id) && symbol->is_unused)
            reason = "is a token that no useful rule has";
        else if (id >= grammar->symbol_count && !symbol->is_midrule)
            reason = symbol->productive ? "is unreachable by useful rules" : "derives no sentence";
        if (reason) {
            text_add(grid_cell(&grid), symbol->name);
            text_add(grid_cell(&grid), reason);
            grid_end_row(&grid);
        }
    }
    write_section(out, "Useless symbols", &grid);
}

static void write_fallbacks(Text *out, const Grammar *grammar, Arena *arena)
{
    Grid grid = grid_create(arena);
    VECTOR_FOR_EACH (const SymbolId, id, &grammar->keywords) {
        const Symbol *keyword = &grammar->symbols[*id];
        text_add(grid_cell(&grid), keyword->name);
        text_format(grid_cell(&grid), "falls back to %s", grammar->symbols[keyword->fallback].name);
        grid_end_row(&grid);
    }
    if (grammar->keywords.count > 0)
        write_section(out, "Keywords, which the sets and the classes take only as themselves",
                      &grid);
}

static void write_recursion(Text *out, const char *title, const BareGrammar *bare,
                            Recursion recursion)
{
    const Symbol *symbols = bare->grammar->symbols;
    Grid grid = grid_create(bare->arena);
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        Corner corner = recursion.first[owner];
        if (!corner.production)
            continue;
        SymbolId next = corner.production->symbols[corner.position];
        text_add(grid_cell(&grid), symbols[owner].name);
        Text *manner = grid_cell(&grid);
        if (next == owner)
            text_add(manner, "direct");
        else
            text_format(manner, "through %s", symbols[next].name);
        if (corner.position > 0)
            text_format(manner, ", behind nullable %s",
                        symbols[corner.production->symbols[0]].name);
        append_rule(grid_cell(&grid), bare->grammar, corner.production->origin);
        grid_end_row(&grid);
    }
    write_section(out, title, &grid);
}

void write_facts(Text *out, const Grammar *grammar, Arena *arena)
{
    const Grammar *wider = with_unreachable_rules(grammar, arena);
    write_nullable(out, wider);
    write_sets(out, wider, "FIRST", first_of_symbols(wider, arena), true, arena);
    write_sets(out, grammar, "FOLLOW", follow_of_symbols(grammar, arena), false, arena);
    text_add_char(out, '\n');

    write_fallbacks(out, grammar, arena);
    write_useless(out, grammar, arena);
    BareGrammar bare = bare_grammar_of(grammar, arena);
    write_recursion(out, "Left recursion", &bare, find_left_recursion(&bare));
    write_recursion(out, "Cycles", &bare, find_cycles(&bare));
}
