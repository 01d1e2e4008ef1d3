#include "myyacc/workbench/tables/item_sets.h"

#include "myyacc/lr/closure.h"
#include "myyacc/lr/lalr.h"

#include <string.h>

void append_item(Text *out, const Grammar *grammar, RuleId id, int dot)
{
    const Rule *rule = &grammar->rules[id];
    const char *mark = " .";
    for (int i = 0; i < rule->length; i++)
        if (strcmp(grammar->symbols[rule->rhs[i]].name, ".") == 0)
            mark = " •";
    text_format(out, "%s:%s", grammar->symbols[rule->lhs].name, dot == 0 ? mark : "");
    for (int i = 0; i < rule->length; i++)
        text_format(out, " %s%s", grammar->symbols[rule->rhs[i]].name, dot == i + 1 ? mark : "");
}

typedef struct {
    const Automaton *automaton;
    Closure closure;
    const Bitset *of_kernel_item; /* the lookaheads, or NULL if items have none */
    const Bitset *of_goto;        /* those of the items that predict its nonterminal */
} ItemSets;

static void add_item(Grid *grid, const ItemSets *sets, const State *state, ItemId id)
{
    const Grammar *grammar = sets->automaton->grammar;
    Item item = sets->automaton->items.at[id];
    append_item(grid_cell(grid), grammar, item.rule, item.dot);
    if (sets->of_goto && item.rule >= grammar->start_count) {
        Bitset tokens =
            item_lookaheads(sets->automaton, state, id, sets->of_goto, sets->of_kernel_item);
        text_add(grid_cell(grid), "on");
        append_tokens(&grid->cells, grammar, tokens);
    }
    grid_end_row(grid);
}

static void write_item_set(Text *out, ItemSets *sets, StateId id)
{
    const State *state = &sets->automaton->states[id];
    Arena *scratch = arena_create();
    Grid grid = grid_create(scratch);
    for (int i = 0; i < state->kernel_count; i++)
        add_item(&grid, sets, state, state->kernel[i]);
    close_kernel(&sets->closure, state->kernel, state->kernel_count);
    for (int i = 0; i < sets->closure.count; i++)
        if (goto_of_item(sets->automaton, state, sets->closure.items[i]) != NO_GOTO)
            add_item(&grid, sets, state, sets->closure.items[i]);
    text_format(out, "  state %d\n", id);
    grid_write(out, &grid, 4);
    arena_destroy(scratch);
}

void show_item_sets(Console *console, const MethodTable *table, Arena *arena)
{
    const Automaton *automaton = table->lr->automaton;
    ItemSets sets = {automaton, closure_create(table->grammar, automaton->items, arena)};
    if (items_have_lookaheads(table->method)) {
        sets.of_kernel_item = kernel_lookaheads(automaton, arena);
        sets.of_goto = follow_sets(automaton, arena);
    }
    text_add(&console->out, "\nItem sets, each with its kernel first\n");
    for (StateId id = 0; id < automaton->state_count && console_flush_if_full(console); id++)
        write_item_set(&console->out, &sets, id);
}

/* The first state with a kernel has the number of the LALR(1) state, so the kernels do too. */
void write_merges(Text *out, const Automaton *canonical, Arena *arena)
{
    Interner kernels = interner_create(arena);
    IntVector *merged = NEW_ARRAY(arena, IntVector, canonical->state_count);
    for (StateId id = 0; id < canonical->state_count; id++) {
        const State *state = &canonical->states[id];
        size_t size = (size_t)state->kernel_count * sizeof(ItemId);
        IntVector *alike = &merged[interner_add(&kernels, state->kernel, size)];
        VECTOR_PUSH(arena, alike, id);
    }
    bool are_all_apart = interner_count(&kernels) == canonical->state_count;
    text_format(out, "\nLR(1) states that LALR(1) merges:%s\n", are_all_apart ? " none" : "");
    for (StateId core = 0; core < interner_count(&kernels); core++) {
        if (merged[core].count == 1)
            continue;
        text_add_char(out, ' ');
        VECTOR_FOR_EACH (const StateId, id, &merged[core])
            text_format(out, " %d", *id);
        text_format(out, " merge into %d\n", core);
    }
}
