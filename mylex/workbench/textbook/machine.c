#include "mylex/workbench/textbook/machine.h"

int add_machine_state(Machine *machine, const char *name)
{
    VECTOR_PUSH(machine->arena, &machine->states, (MachineState){0});
    VECTOR_PUSH(machine->arena, &machine->names, name);
    return machine->states.count - 1;
}

void add_arc(Machine *machine, int from, Arc arc)
{
    VECTOR_PUSH(machine->arena, &machine->states.items[from].arcs, arc);
}

bool is_deterministic(const Machine *machine)
{
    int start_count = 0;
    VECTOR_FOR_EACH (const MachineState, state, &machine->states) {
        start_count += state->is_start;
        ByteSet taken = {0};
        VECTOR_FOR_EACH (Arc, arc, &state->arcs) {
            if (arc->is_epsilon ||
                bitset_overlaps(byte_set_bits(&taken), byte_set_bits(&arc->letters)))
                return false;
            bitset_union(byte_set_bits(&taken), byte_set_bits(&arc->letters));
        }
    }
    return start_count == 1;
}

const bool *find_reachable_states(const Machine *machine)
{
    bool *is_reached = NEW_ARRAY(machine->arena, bool, machine->states.count);
    IntVector pending = {0};
    for (int state = 0; state < machine->states.count; state++)
        if (machine->states.items[state].is_start)
            VECTOR_PUSH(machine->arena, &pending, state);
    while (pending.count > 0) {
        int state = VECTOR_POP(&pending);
        if (!is_reached[state])
            VECTOR_FOR_EACH (const Arc, arc, &machine->states.items[state].arcs)
                VECTOR_PUSH(machine->arena, &pending, arc->to);
        is_reached[state] = true;
    }
    return is_reached;
}
