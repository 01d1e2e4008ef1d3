#include "mylex/workbench/textbook/view.h"

#include "mylex/automata/minimize.h"
#include "mylex/workbench/display/canvas.h"
#include "mylex/workbench/textbook/residuals.h"
#include "mylex/workbench/textbook/rounds.h"

#include <string.h>

Exercise solve_exercise(const Regex *regex, Machine machine, const Limits *limits,
                        Diagnostics *diagnostics, Arena *arena)
{
    Exercise exercise = {regex, machine, determinize(&machine, limits, diagnostics, arena)};
    if (regex)
        exercise.subsets.names = NULL; /* "ab" has no ε-arc, and its subsets count from 1 too */
    if (exercise.subsets.dfa.state_count > 0)
        exercise.minimal = dfa_minimize(&exercise.subsets.dfa, arena);
    return exercise;
}

/* A row for each run of arcs with the same label. */
static void add_rows(Grid *grid, const Machine *machine, int id, const Alphabet *alphabet)
{
    const MachineState *state = &machine->states.items[id];
    add_marked_state(grid_cell(grid), machine->names.items, id, state->is_start, state->accepts);
    VECTOR_FOR_EACH (const Arc, arc, &state->arcs) {
        bool is_first = arc == state->arcs.items;
        if (!is_first && arc->is_epsilon == arc[-1].is_epsilon &&
            memcmp(&arc->letters, &arc[-1].letters, sizeof arc->letters) == 0) {
            text_format(&grid->cells, " %s", machine->names.items[arc->to]);
            continue;
        }
        if (!is_first) {
            grid_end_row(grid);
            grid_cell(grid);
        }
        if (arc->is_epsilon)
            text_add(grid_cell(grid), "epsilon");
        else
            spell_letters(grid_cell(grid), alphabet, &arc->letters);
        text_add(grid_cell(grid), machine->names.items[arc->to]);
    }
    grid_end_row(grid);
}

static void write_machine(Text *out, const Machine *machine, const Alphabet *alphabet, Arena *arena)
{
    Grid grid = nfa_grid(arena);
    for (int state = 0; state < rows_shown(machine->states.count); state++)
        add_rows(&grid, machine, state, alphabet);
    write_rows(out, &grid, machine->states.count);

    const bool *is_reachable = find_reachable_states(machine);
    IntVector unreachable = {0};
    for (int state = 0; state < machine->states.count; state++)
        if (!is_reachable[state])
            VECTOR_PUSH(arena, &unreachable, state);
    if (unreachable.count > 0)
        text_format(out, "  %s cannot be reached\n",
                    spell_states(unreachable, machine->names.items, arena));
}

static void write_subsets(Text *out, const Exercise *exercise, const Alphabet *alphabet,
                          Arena *arena)
{
    const SubsetDfa *subsets = &exercise->subsets;
    const char **notes = NEW_ARRAY(arena, const char *, subsets->dfa.state_count);
    for (StateId state = DEAD_STATE + 1; state <= rows_shown(subsets->dfa.state_count - 1); state++)
        notes[state] = spell_states(subsets->members[state], exercise->machine.names.items, arena);
    text_format(out, "\nThe subset construction%s\n",
                subsets->names ? ", in which the states of a DFA keep their names" : "");
    write_dfa(out, (DfaTable){&subsets->dfa, subsets->names, "NFA states", notes}, alphabet, arena);
}

void write_exercise(Text *out, const Exercise *exercise, const Alphabet *alphabet, Arena *arena)
{
    const SubsetDfa *subsets = &exercise->subsets;
    text_format(out, TABLE_LEGEND "\n%s\n", exercise->regex ? "Thompson's NFA" : "The automaton");
    write_machine(out, &exercise->machine, alphabet, arena);
    write_subsets(out, exercise, alphabet, arena);
    write_rounds(out, &subsets->dfa, subsets->names, &exercise->minimal, arena);
    write_minimal_dfa(out, &exercise->minimal, &subsets->dfa, subsets->names, alphabet, arena);
    if (exercise->regex)
        write_residuals(out, exercise->regex, &exercise->minimal, alphabet, arena);
    write_state_counts(out, exercise->machine.states.count, &subsets->dfa, &exercise->minimal);
}

/* Graphviz stacks the boxes from the bottom up. */
void draw_exercise(Text *out, const Exercise *exercise, const Alphabet *alphabet)
{
    const Machine *machine = &exercise->machine;
    Canvas canvas = begin_graph(out, alphabet);
    draw_boxed_dfa(&canvas, 'm', "minimal DFA", &exercise->minimal, NULL);
    draw_boxed_dfa(&canvas, 'd', "subset DFA", &exercise->subsets.dfa, exercise->subsets.names);
    begin_box(&canvas, 'n', "NFA", machine->states.count);
    for (int id = 0; id < machine->states.count; id++) {
        const MachineState *state = &machine->states.items[id];
        if (state->is_start)
            draw_entry(&canvas, id, id);
        text_add(&canvas.label, machine->names.items[id]);
        draw_state(&canvas, id, state->accepts);
        VECTOR_FOR_EACH (const Arc, arc, &state->arcs) {
            if (arc->is_epsilon)
                text_add(&canvas.label, "ε");
            else
                spell_letters(&canvas.label, alphabet, &arc->letters);
            draw_arrow(&canvas, id, arc->to);
        }
    }
    text_add(out, "  }\n}\n");
}
