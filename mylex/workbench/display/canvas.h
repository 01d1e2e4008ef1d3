/* Draws automata for Graphviz. A double ring accepts, and the dead state is left out. */
#ifndef MYLEX_WORKBENCH_DISPLAY_CANVAS_H
#define MYLEX_WORKBENCH_DISPLAY_CANVAS_H

#include "mylex/workbench/display/dfa_table.h"

/* The graph that is being written. A node is named by its automaton's letter and its number. */
typedef struct {
    Text *out;
    const Alphabet *alphabet;
    char letter;
    Text label; /* for the next thing drawn, as it should appear */
} Canvas;

/* The caller closes a graph, and a box, with a brace. */
Canvas begin_graph(Text *out, const Alphabet *alphabet);
void begin_box(Canvas *canvas, char letter, const char *title, int state_count);

/* Each of these uses up `label`. An entry is the arrow into a start state. */
void draw_entry(Canvas *canvas, int index, int state);
void draw_state(Canvas *canvas, int state, bool accepts);
void draw_arrow(Canvas *canvas, int from, int to);
void draw_dfa_state(Canvas *canvas, const Dfa *dfa, StateId state); /* with its arrows */

void draw_boxed_dfa(Canvas *canvas, char letter, const char *title, const Dfa *dfa,
                    StateNames names);

#endif
