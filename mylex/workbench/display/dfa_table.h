/* Automata as tables, with a row for each state. */
#ifndef MYLEX_WORKBENCH_DISPLAY_DFA_TABLE_H
#define MYLEX_WORKBENCH_DISPLAY_DFA_TABLE_H

#include "common/grid.h"
#include "mylex/automata/dfa.h"
#include "mylex/workbench/display/alphabet.h"

#define TABLE_LEGEND "> marks the start, * a state that accepts, and - the dead state.\n"

/* By state. Where there is no such array, a state is known by its number. */
typedef const char *const *StateNames;

void add_state_name(Text *out, StateNames names, int state);
/* The same after its marks, to start a row. */
void add_marked_state(Text *out, StateNames names, int state, bool is_start, bool accepts);

/* "{1 2 5}". It sorts the members. */
const char *spell_states(IntVector members, StateNames names, Arena *arena);

/* A long table shows only its first rows, and then says how many it has left out. */
int rows_shown(int row_count);
void write_rows(Text *out, const Grid *grid, int row_count);

typedef struct {
    const Dfa *dfa;
    StateNames names;
    const char *heading;      /* of the last column */
    const char *const *notes; /* that column, for each state shown */
} DfaTable;

void write_dfa(Text *out, DfaTable table, const Alphabet *alphabet, Arena *arena);

/* The classes of bytes on which any state moves. */
IntVector live_classes(const Dfa *dfa, Arena *arena);

/* By state of the minimal DFA, the dead one included: the states that merge into it. */
const IntVector *merged_states(const Dfa *dfa, const Dfa *minimal, Arena *arena);

/* The table of a minimal DFA, with those sets as its last column. */
void write_minimal_dfa(Text *out, const Dfa *minimal, const Dfa *subsets, StateNames subset_names,
                       const Alphabet *alphabet, Arena *arena);

/* With the headings "state", "on" and "goes to". */
Grid nfa_grid(Arena *arena);

void write_state_counts(Text *out, int nfa_states, const Dfa *subsets, const Dfa *minimal);

#endif
