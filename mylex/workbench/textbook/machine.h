/* A finite automaton as a textbook has it: named states, any arcs, and any number of starts. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_MACHINE_H
#define MYLEX_WORKBENCH_TEXTBOOK_MACHINE_H

#include "common/vector.h"
#include "mylex/spec/byte_set.h"

typedef struct {
    int to;
    bool is_epsilon;
    ByteSet letters; /* if it is not */
} Arc;

typedef struct {
    VECTOR(Arc) arcs;
    bool is_start, accepts;
} MachineState;

typedef struct {
    VECTOR(MachineState) states;
    StringVector names; /* by state */
    Arena *arena;
} Machine;

int add_machine_state(Machine *machine, const char *name);
void add_arc(Machine *machine, int from, Arc arc);

/* It has one start, no ε-arc, and at most one target for a state and a letter. */
bool is_deterministic(const Machine *machine);

/* A flag for each state: whether a start leads to it. */
const bool *find_reachable_states(const Machine *machine);

#endif
