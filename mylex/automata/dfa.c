#include "mylex/automata/dfa.h"

int dfa_edges(const Dfa *dfa, StateId state, Edge edges[BYTE_COUNT])
{
    int count = 0;
    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        StateId target = dfa_step(dfa, state, byte);
        if (target == DEAD_STATE)
            continue;
        int edge = 0;
        while (edge < count && edges[edge].target != target)
            edge++;
        if (edge == count)
            edges[count++] = (Edge){.target = target};
        byte_set_add(&edges[edge].bytes, byte);
    }
    return count;
}
