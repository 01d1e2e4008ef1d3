#include "mylex/workbench/stage_tables.h"

#include "mylex/automata/spell.h"
#include "mylex/workbench/display/dfa_table.h"

static void write_nfa(Text *out, const Nfa *nfa, bool hex, Arena *arena)
{
    Grid grid = nfa_grid(arena);
    for (NodeId id = 0; id < rows_shown(nfa->nodes.count); id++) {
        const Node *node = &nfa->nodes.items[id];
        add_marked_state(grid_cell(&grid), NULL, id, id == 0, node->kind == NODE_ACCEPT);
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

static const char *const *closures(const Stages *stages, Arena *arena)
{
    int shown = rows_shown(stages->subsets.dfa.state_count - 1);
    const char **sets = NEW_ARRAY(arena, const char *, shown + 1);
    StateId *met_by = NEW_ARRAY(arena, StateId, stages->nfa.nodes.count);
    NodeList pending = {0};
    for (StateId state = DEAD_STATE + 1; state <= shown; state++) {
        IntVector members = {0};
        InternedKey kernel = interner_key(&stages->subsets.kernels, state);
        for (size_t i = 0; i < kernel.size / sizeof(NodeId); i++)
            VECTOR_PUSH(arena, &pending, ((const NodeId *)kernel.bytes)[i]);
        while (pending.count > 0) {
            NodeId id = VECTOR_POP(&pending);
            if (met_by[id] == state)
                continue;
            met_by[id] = state;
            VECTOR_PUSH(arena, &members, id);
            const Node *node = &stages->nfa.nodes.items[id];
            if (node->kind == NODE_FORK) {
                VECTOR_PUSH(arena, &pending, node->next);
                VECTOR_PUSH(arena, &pending, node->other);
            }
        }
        sets[state] = spell_states(members, NULL, arena);
    }
    return sets;
}

void write_stage_tables(Text *out, const Stages *stages, Arena *arena)
{
    const Rule *rule = &stages->spec->rules.items[0];
    const Dfa *subsets = &stages->subsets.dfa;
    Alphabet alphabet = {stages->spec->options.hex};
    text_add(out, TABLE_LEGEND);
    if (rule->at_line_start)
        text_add(out, "^ takes no move: a scanner uses this start only where a line starts.\n");
    if (rule->context)
        text_add(out, "The automata take the trailing context too, and a scanner gives it back.\n");

    text_add(out, "\nThompson's NFA\n");
    write_nfa(out, &stages->nfa, alphabet.hex, arena);
    text_add(out, "\nThe subset construction\n");
    write_dfa(out, (DfaTable){subsets, NULL, "NFA states", closures(stages, arena)}, &alphabet,
              arena);
    write_minimal_dfa(out, &stages->minimal, subsets, NULL, &alphabet, arena);
    write_state_counts(out, stages->nfa.nodes.count, subsets, &stages->minimal);
}
