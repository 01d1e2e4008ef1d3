#include "mylex/workbench/stage_tables.h"

#include "common/grid.h"
#include "mylex/automata/spell.h"

enum { MAX_ROWS_SHOWN = 2000, MAX_MEMBERS_SHOWN = 100 };

static int rows_shown(int row_count)
{
    return row_count < MAX_ROWS_SHOWN ? row_count : MAX_ROWS_SHOWN;
}

static void write_rows(Text *out, const Grid *grid, int row_count)
{
    grid_write(out, grid, 2);
    if (rows_shown(row_count) < row_count)
        text_format(out, "  and %d more\n", row_count - rows_shown(row_count));
}

static void write_state(Text *out, int state, bool is_start, bool accepts)
{
    text_format(out, "%c%c %d", is_start ? '>' : ' ', accepts ? '*' : ' ', state);
}

static void write_set(Text *out, IntVector members)
{
    sort_ints(members.items, members.count);
    text_add(out, "{");
    for (int i = 0; i < members.count && i < MAX_MEMBERS_SHOWN; i++)
        text_format(out, "%s%d", i > 0 ? " " : "", members.items[i]);
    text_add(out, members.count > MAX_MEMBERS_SHOWN ? " ...}" : "}");
}

static void write_nfa(Text *out, const Nfa *nfa, bool hex, Arena *arena)
{
    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), "state");
    text_add(grid_cell(&grid), "on");
    text_add(grid_cell(&grid), "goes to");
    grid_end_row(&grid);
    for (NodeId id = 0; id < rows_shown(nfa->nodes.count); id++) {
        const Node *node = &nfa->nodes.items[id];
        write_state(grid_cell(&grid), id, id == 0, node->kind == NODE_ACCEPT);
        if (node->kind == NODE_BYTES) {
            spell_bytes(grid_cell(&grid), nfa_bytes(nfa, node->bytes), hex);
            text_format(grid_cell(&grid), "%d", node->next);
        } else if (node->kind == NODE_FORK) {
            text_add(grid_cell(&grid), "epsilon");
            text_format(grid_cell(&grid), "%d %d", node->next, node->other);
        }
        grid_end_row(&grid);
    }
    write_rows(out, &grid, nfa->nodes.count);
}

/* The classes of bytes on which any state moves. */
static IntVector live_classes(const Dfa *dfa, Arena *arena)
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

/* `sets` has, for each state shown, the states of the stage before that it stands for. */
static void write_dfa(Text *out, const Dfa *dfa, const char *heading, const IntVector *sets,
                      bool hex, Arena *arena)
{
    IntVector classes = live_classes(dfa, arena);
    Grid grid = grid_create(arena);
    text_add(grid_cell(&grid), "state");
    VECTOR_FOR_EACH (const int, class_id, &classes) {
        ByteSet bytes = {0};
        for (int byte = 0; byte < BYTE_COUNT; byte++)
            if (dfa->classes.of_byte[byte] == *class_id)
                byte_set_add(&bytes, byte);
        spell_bytes(grid_cell(&grid), &bytes, hex);
    }
    text_add(grid_cell(&grid), heading);
    grid_end_row(&grid);

    for (StateId state = DEAD_STATE + 1; state <= rows_shown(dfa->state_count - 1); state++) {
        write_state(grid_cell(&grid), state, state == dfa->starts[0],
                    dfa_rule(dfa, state) != NO_RULE);
        VECTOR_FOR_EACH (const int, class_id, &classes) {
            StateId target = dfa_row(dfa, state)[*class_id];
            if (target == DEAD_STATE)
                text_add(grid_cell(&grid), "-");
            else
                text_add_number(grid_cell(&grid), target, 0);
        }
        write_set(grid_cell(&grid), sets[state]);
        grid_end_row(&grid);
    }
    write_rows(out, &grid, dfa->state_count - 1);
}

static const IntVector *closures(const Stages *stages, Arena *arena)
{
    int shown = rows_shown(stages->subsets.dfa.state_count - 1);
    IntVector *sets = NEW_ARRAY(arena, IntVector, shown + 1);
    StateId *met_by = NEW_ARRAY(arena, StateId, stages->nfa.nodes.count);
    NodeList pending = {0};
    for (StateId state = DEAD_STATE + 1; state <= shown; state++) {
        InternedKey kernel = interner_key(&stages->subsets.kernels, state);
        for (size_t i = 0; i < kernel.size / sizeof(NodeId); i++)
            VECTOR_PUSH(arena, &pending, ((const NodeId *)kernel.bytes)[i]);
        while (pending.count > 0) {
            NodeId id = VECTOR_POP(&pending);
            if (met_by[id] == state)
                continue;
            met_by[id] = state;
            VECTOR_PUSH(arena, &sets[state], id);
            const Node *node = &stages->nfa.nodes.items[id];
            if (node->kind == NODE_FORK) {
                VECTOR_PUSH(arena, &pending, node->next);
                VECTOR_PUSH(arena, &pending, node->other);
            }
        }
    }
    return sets;
}

/* A subset merges into the minimal state that the same bytes lead to. Each subset is numbered after
 * one that leads to it, so a single pass finds them all. */
static const IntVector *merges(const Dfa *subsets, const Dfa *minimal, Arena *arena)
{
    StateId *merged_into = NEW_ARRAY(arena, StateId, subsets->state_count);
    IntVector *sets = NEW_ARRAY(arena, IntVector, minimal->state_count);
    merged_into[subsets->starts[0]] = minimal->starts[0];
    for (StateId state = DEAD_STATE + 1; state < subsets->state_count; state++) {
        VECTOR_PUSH(arena, &sets[merged_into[state]], state);
        for (int byte = 0; byte < BYTE_COUNT; byte++)
            merged_into[dfa_step(subsets, state, byte)] =
                dfa_step(minimal, merged_into[state], byte);
    }
    return sets;
}

void write_stage_tables(Text *out, const Stages *stages, Arena *arena)
{
    const Rule *rule = &stages->spec->rules.items[0];
    const Dfa *subsets = &stages->subsets.dfa;
    bool hex = stages->spec->options.hex;
    text_add(out, "> marks the start, * a state that accepts, and - the dead state.\n");
    if (rule->at_line_start)
        text_add(out, "^ takes no move: a scanner uses this start only where a line starts.\n");
    if (rule->context)
        text_add(out, "The automata take the trailing context too, and a scanner gives it back.\n");

    text_add(out, "\nThompson's NFA\n");
    write_nfa(out, &stages->nfa, hex, arena);
    text_add(out, "\nThe subset construction\n");
    write_dfa(out, subsets, "NFA states", closures(stages, arena), hex, arena);
    text_add(out, "\nThe minimal DFA\n");
    write_dfa(out, &stages->minimal, "subsets", merges(subsets, &stages->minimal, arena), hex,
              arena);
    text_format(out, "\nNFA: %d states\nsubset DFA: %d states\nminimal DFA: %d states\n",
                stages->nfa.nodes.count, subsets->state_count - 1, stages->minimal.state_count - 1);
}
