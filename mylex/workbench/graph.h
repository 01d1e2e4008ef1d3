/* --graph: the generator's own automata, for Graphviz. */
#ifndef MYLEX_WORKBENCH_GRAPH_H
#define MYLEX_WORKBENCH_GRAPH_H

#include "mylex/workbench/stages.h"

/* One graph, with a box for each of the three automata. */
void draw_stages(Text *out, const Stages *stages);

/* With an arrow for each start condition, and the rule on each state that accepts. */
void draw_scanner(Text *out, const Spec *spec, const Dfa *dfa);

#endif
