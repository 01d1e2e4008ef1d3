#include "mylex/workbench/display/dfa_table.h"

enum { MAX_ROWS_SHOWN = 2000, MAX_MEMBERS_SHOWN = 100 };

int rows_shown(int row_count)
{
    return row_count < MAX_ROWS_SHOWN ? row_count : MAX_ROWS_SHOWN;
}

void write_rows(Text *out, const Grid *grid, int row_count)
{
    grid_write(out, grid, 2);
    if (rows_shown(row_count) < row_count)
        text_format(out, "  and %d more\n", row_count - rows_shown(row_count));
}

void add_state_name(Text *out, StateNames names, int state)
{
    if (names)
        text_add(out, names[state]);
    else
        text_add_number(out, state, 0);
}

void add_marked_state(Text *out, StateNames names, int state, bool is_start, bool accepts)
{
    text_format(out, "%c%c ", is_start ? '>' : ' ', accepts ? '*' : ' ');
    add_state_name(out, names, state);
}

const char *spell_states(IntVector members, StateNames names, Arena *arena)
{
    sort_ints(members.items, members.count);
    Text text = text_create(arena);
    text_add(&text, "{");
    for (int i = 0; i < members.count && i < MAX_MEMBERS_SHOWN; i++) {
        text_add(&text, i > 0 ? " " : "");
        add_state_name(&text, names, members.items[i]);
    }
    text_add(&text, members.count > MAX_MEMBERS_SHOWN ? " ...}" : "}");
    return text.bytes;
}

IntVector live_classes(const Dfa *dfa, Arena *arena)
{
    IntVector classes = {0};
    for (int class_id = 0; class_id < dfa->classes.count; class_id++) {
        StateId state = DEAD_STATE;
        while (state < dfa->state_count && dfa_row(dfa, state)[class_id] == DEAD_STATE)
            state++;
        if (state < dfa->state_count)
            VECTOR_PUSH(arena, &classes, class_id);
    }
    return classes;
}

void write_dfa(Text *out, DfaTable table, const Alphabet *alphabet, Arena *arena)
{
    const Dfa *dfa = table.dfa;
    IntVector classes = live_classes(dfa, arena);
    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), "state");
    VECTOR_FOR_EACH (const int, class_id, &classes) {
        ByteSet bytes = {0};
        for (int byte = 0; byte < BYTE_COUNT; byte++)
            if (dfa->classes.of_byte[byte] == *class_id)
                byte_set_add(&bytes, byte);
        spell_letters(grid_cell(&grid), alphabet, &bytes);
    }
    text_add(grid_cell(&grid), table.heading);
    grid_end_row(&grid);

    for (StateId state = DEAD_STATE + 1; state <= rows_shown(dfa->state_count - 1); state++) {
        add_marked_state(grid_cell(&grid), table.names, state, state == dfa->starts[0],
                         dfa_rule(dfa, state) != NO_RULE);
        VECTOR_FOR_EACH (const int, class_id, &classes) {
            StateId target = dfa_row(dfa, state)[*class_id];
            if (target == DEAD_STATE)
                text_add(grid_cell(&grid), "-");
            else
                add_state_name(grid_cell(&grid), table.names, target);
        }
        text_add(grid_cell(&grid), table.notes[state]);
        grid_end_row(&grid);
    }
    write_rows(out, &grid, dfa->state_count - 1);
}

/* A state merges into the one that the same bytes lead to. */
const IntVector *merged_states(const Dfa *dfa, const Dfa *minimal, Arena *arena)
{
    IntVector *sets = NEW_ARRAY(arena, IntVector, minimal->state_count);
    StateId *merged_into = NEW_ARRAY(arena, StateId, dfa->state_count);
    bool *is_reached = NEW_ARRAY(arena, bool, dfa->state_count);
    IntVector queue = {0};
    VECTOR_PUSH(arena, &queue, dfa->starts[0]);
    merged_into[dfa->starts[0]] = minimal->starts[0];
    is_reached[DEAD_STATE] = is_reached[dfa->starts[0]] = true;
    for (int i = 0; i < queue.count; i++) {
        StateId state = queue.items[i];
        VECTOR_PUSH(arena, &sets[merged_into[state]], state);
        for (int byte = 0; byte < BYTE_COUNT; byte++) {
            StateId target = dfa_step(dfa, state, byte);
            if (is_reached[target])
                continue;
            is_reached[target] = true;
            merged_into[target] = dfa_step(minimal, merged_into[state], byte);
            VECTOR_PUSH(arena, &queue, target);
        }
    }
    return sets;
}

void write_minimal_dfa(Text *out, const Dfa *minimal, const Dfa *subsets, StateNames subset_names,
                       const Alphabet *alphabet, Arena *arena)
{
    const IntVector *merged = merged_states(subsets, minimal, arena);
    const char **notes = NEW_ARRAY(arena, const char *, minimal->state_count);
    for (StateId state = DEAD_STATE + 1; state <= rows_shown(minimal->state_count - 1); state++)
        notes[state] = spell_states(merged[state], subset_names, arena);
    text_add(out, "\nThe minimal DFA\n");
    write_dfa(out, (DfaTable){minimal, NULL, "subsets", notes}, alphabet, arena);
}

Grid nfa_grid(Arena *arena)
{
    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), "state");
    text_add(grid_cell(&grid), "on");
    text_add(grid_cell(&grid), "goes to");
    grid_end_row(&grid);
    return grid;
}

void write_state_counts(Text *out, int nfa_states, const Dfa *subsets, const Dfa *minimal)
{
    text_format(out, "\nNFA: %d states\nsubset DFA: %d states\nminimal DFA: %d states\n",
                nfa_states, subsets->state_count - 1, minimal->state_count - 1);
}
