#include "myyacc/grammar/horn.h"

void add_clause(Clauses *clauses, const int *premises, int premise_count, int conclusion)
{
    for (int i = 0; i < premise_count; i++)
        VECTOR_PUSH(clauses->arena, &clauses->premises,
                    (Edge){premises[i], clauses->conclusions.count});
    VECTOR_PUSH(clauses->arena, &clauses->conclusions, conclusion);
}

void infer_facts(const Clauses *clauses, bool *is_true, int fact_count)
{
    Arena *scratch = arena_create();
    const Relation needed_by = relation_from_edges(&clauses->premises, fact_count, scratch);
    int *missing = NEW_ARRAY(scratch, int, clauses->conclusions.count); /* premises, by clause */
    VECTOR_FOR_EACH (const Edge, premise, &clauses->premises)
        missing[premise->to] += !is_true[premise->from];
    IntVector satisfied = {0};
    for (int clause = 0; clause < clauses->conclusions.count; clause++)
        if (missing[clause] == 0)
            VECTOR_PUSH(scratch, &satisfied, clause);

    while (satisfied.count > 0) {
        const int fact = clauses->conclusions.items[VECTOR_POP(&satisfied)];
        if (is_true[fact])
            continue;
        is_true[fact] = true;
        RELATED_FOR_EACH (clause, &needed_by, fact)
            if (--missing[clause] == 0)
                VECTOR_PUSH(scratch, &satisfied, clause);
    }
    arena_destroy(scratch);
}
