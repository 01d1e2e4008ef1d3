#include "mylex/emit/detours.h"

/* The edges between states that accept nothing, in one direction. */
typedef struct {
    IntVector *targets; /* by StateId */
    int *edges_in;      /* by StateId: from states that are still in question */
} Graph;

static Graph graph_create(int state_count, Arena *arena)
{
    return (Graph){NEW_ARRAY(arena, IntVector, state_count), NEW_ARRAY(arena, int, state_count)};
}

static void add_edge(Graph *graph, StateId from, StateId to, Arena *arena)
{
    VECTOR_PUSH(arena, &graph->targets[from], to);
    graph->edges_in[to]++;
}

/* Takes away each state that no edge enters, until all that are left follow a cycle. */
static void peel(Graph *graph, int state_count, Arena *arena)
{
    IntVector loose = {0};

    for (StateId state = 0; state < state_count; state++)
        if (graph->edges_in[state] == 0)
            VECTOR_PUSH(arena, &loose, state);
    while (loose.count > 0) {
        const StateId state = VECTOR_POP(&loose);

        VECTOR_FOR_EACH (const int, target, &graph->targets[state])
            if (--graph->edges_in[*target] == 0)
                VECTOR_PUSH(arena, &loose, *target);
    }
}

bool *find_detours(const Dfa *dfa, Arena *arena)
{
    const int count = dfa->state_count;
    Arena *scratch = arena_create();
    Graph forwards = graph_create(count, scratch), backwards = graph_create(count, scratch);
    StateId *last_source = NEW_ARRAY(scratch, StateId, count);
    bool *is_detour = NEW_ARRAY(arena, bool, count);

    for (StateId state = DEAD_STATE + 1; state < count; state++) {
        for (int column = 0; dfa_rule(dfa, state) == NO_RULE && column < dfa->classes.count;
             column++) {
            const StateId next = dfa_row(dfa, state)[column];

            if (next == DEAD_STATE || dfa_rule(dfa, next) != NO_RULE || last_source[next] == state)
                continue;
            last_source[next] = state;
            add_edge(&forwards, state, next, scratch);
            add_edge(&backwards, next, state, scratch);
        }
    }
    peel(&forwards, count, scratch);
    peel(&backwards, count, scratch);
    for (StateId state = 0; state < count; state++)
        is_detour[state] = forwards.edges_in[state] > 0 && backwards.edges_in[state] > 0;
    arena_destroy(scratch);
    return is_detour;
}
