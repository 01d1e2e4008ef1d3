#include "mylex/workbench/stages.h"

#include "mylex/automata/minimize.h"

enum { UNNUMBERED = -1 };

typedef struct {
    const Node *old_nodes;
    NodeId *number_of; /* by old NodeId */
    Nfa *nfa;
} Renumbering;

static NodeId new_number(const Renumbering *work, NodeId old)
{
    if (work->number_of[old] == UNNUMBERED) {
        work->number_of[old] = work->nfa->nodes.count;
        VECTOR_PUSH(work->nfa->arena, &work->nfa->nodes, work->old_nodes[old]);
    }
    return work->number_of[old];
}

/* An NFA is built from its end, and people read one from its start. */
static Nfa numbered_from(NodeId start, const Nfa *old, Arena *arena)
{
    Nfa nfa = {.byte_sets = old->byte_sets, .classes = old->classes, .arena = arena};
    Renumbering work = {old->nodes.items, NEW_ARRAY(arena, NodeId, old->nodes.count), &nfa};
    for (NodeId id = 0; id < old->nodes.count; id++)
        work.number_of[id] = UNNUMBERED;
    nfa_add_start(&nfa, new_number(&work, start));
    for (NodeId id = 0; id < nfa.nodes.count; id++) {
        Node node = nfa.nodes.items[id];
        if (node.kind != NODE_ACCEPT)
            node.next = new_number(&work, node.next);
        if (node.kind == NODE_FORK)
            node.other = new_number(&work, node.other);
        nfa.nodes.items[id] = node;
    }
    return nfa;
}

Stages stages_of_first_rule(const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    Spec alone = *spec;
    alone.rules.count = 1;
    Nfa nfa = nfa_of_rules(&alone, arena);
    NodeId start = nfa.starts.items[start_index(INITIAL_CONDITION, true)].items[0];

    Stages stages = {.spec = spec, .nfa = numbered_from(start, &nfa, arena)};
    stages.subsets = subsets_build(&stages.nfa, spec, diagnostics, arena);
    if (!has_errors(diagnostics))
        stages.minimal = dfa_minimize(&stages.subsets.dfa, arena);
    return stages;
}
