#include "myyacc/report/neighbourhood.h"

#include "myyacc/lr/diagnose.h"

/* A state of a large grammar may have hundreds of neighbours, which no picture can hold. */
enum { MAX_NEIGHBOURS = 16 };

/* Breadth first. */
static void add_within(Bitset states, const Relation *next, StateId centre, int radius,
                       const ParseTable *table, Arena *arena)
{
    int *rank = NEW_ARRAY(arena, int, table->state_count); /* 1 + its distance, once it is met */
    IntVector queue = {0};
    VECTOR_PUSH(arena, &queue, centre);
    rank[centre] = 1;
    for (int head = 0; head < queue.count; head++) {
        StateId state = queue.items[head];
        bitset_add(states, state);
        for (int i = 0;
             rank[state] <= radius && i < related_count(next, state) && i < MAX_NEIGHBOURS; i++) {
            StateId neighbour = related(next, state)[i];
            if (rank[neighbour] == 0) {
                rank[neighbour] = rank[state] + 1;
                VECTOR_PUSH(arena, &queue, neighbour);
            }
        }
    }
}

/* From the state of a conflict, only the way that its token takes is followed. */
static void add_neighbours(Neighbourhood *found, const ParseTable *table, SymbolId token,
                           int radius, Arena *arena)
{
    EdgeList forwards = {0}, backwards = {0};
    for (StateId state = 0; state < table->state_count; state++)
        for (int i = 0; i < row_transition_count(&table->rows[state]); i++) {
            Transition transition = row_transition(&table->rows[state], i);
            if (state != found->centre || token == NO_SYMBOL || token == transition.symbol)
                VECTOR_PUSH(arena, &forwards, (Edge){state, transition.target});
            VECTOR_PUSH(arena, &backwards, (Edge){transition.target, state});
        }
    Relation after = relation_from_edges(&forwards, table->state_count, arena);
    Relation before = relation_from_edges(&backwards, table->state_count, arena);
    add_within(found->states, &after, found->centre, radius, table, arena);
    add_within(found->states, &before, found->centre, radius, table, arena);
}

bool find_neighbourhood(Neighbourhood *found, GraphFocus focus, const ParseTable *table,
                        const Explanations *explanations, Diagnostics *diagnostics, Arena *arena)
{
    *found = (Neighbourhood){NO_STATE, bitset_create(arena, table->state_count)};
    if (focus.kind == FOCUS_CONFLICT && !explanations)
        explanations =
            explain_conflicts(table, table->grammar->settings->limits.search_steps, arena);
    if (focus.kind == FOCUS_ALL) {
        for (StateId state = 0; state < table->state_count; state++)
            bitset_add(found->states, state);
    } else if (focus.kind == FOCUS_STATE && focus.number < table->state_count) {
        found->centre = focus.number;
        add_neighbours(found, table, NO_SYMBOL, focus.radius, arena);
    } else if (focus.kind == FOCUS_STATE) {
        report_error(diagnostics, grammar_file(table->grammar),
                     "--graph-state=%d: the last state is %d", focus.number,
                     table->state_count - 1);
        return false;
    } else if (focus.number <= explanations->count) {
        const Conflict *conflict = &explanations->at[focus.number - 1].shown;
        found->centre = conflict->state;
        add_neighbours(found, table, conflict->token, focus.radius, arena);
    } else {
        report_error(diagnostics, grammar_file(table->grammar),
                     "--graph-conflict=%d: the grammar has %d cause%s of conflict", focus.number,
                     explanations->count, explanations->count == 1 ? "" : "s");
        return false;
    }
    return true;
}
