#include "mylex/automata/subset.h"

#include "common/progress.h"
#include "mylex/automata/builder.h"
#include "mylex/automata/classes.h"

#include <string.h>

typedef struct {
    const Nfa *nfa;
    const Spec *spec;
    Arena *arena;
    DfaBuilder dfa;
    ByteSet *classes_of; /* by ByteSetId */
    Interner rule_lists;
    Rivals *rivals;

    /* About the state in hand. Each list has room for every node. */
    NodeId *stack;
    NodeId *byte_nodes; /* the NODE_BYTES of its closure */
    RuleId *accepted;
    NodeId *kernel; /* of a state that it leads to */
    int byte_node_count, accepted_count;

    /* The last state to have met each node and each byte set. */
    StateId *node_met_by, *set_met_by;
} Construction;

static void close_kernel(Construction *work, StateId state)
{
    int size;
    const NodeId *kernel = builder_key(&work->dfa, state, &size);
    int depth = 0;
    work->byte_node_count = work->accepted_count = 0;

    for (int i = 0; i < size; i++) {
        work->stack[depth++] = kernel[i];
        while (depth > 0) {
            NodeId id = work->stack[--depth];
            if (work->node_met_by[id] == state)
                continue;
            work->node_met_by[id] = state;
            work->dfa.cost.steps += 2;
            const Node *node = &work->nfa->nodes.items[id];
            if (node->kind == NODE_BYTES) {
                work->byte_nodes[work->byte_node_count++] = id;
            } else if (node->kind == NODE_ACCEPT) {
                work->accepted[work->accepted_count++] = node->rule;
            } else {
                work->stack[depth++] = node->next;
                work->stack[depth++] = node->other;
            }
        }
    }
}

/* Splits the classes that the state takes into groups that none of its nodes tells apart. There
 * are few, however many classes the other states need. */
static int group_classes(Construction *work, StateId state, ByteSet groups[BYTE_COUNT])
{
    int count = 0;
    for (int node = 0; node < work->byte_node_count; node++) {
        ByteSetId id = work->nfa->nodes.items[work->byte_nodes[node]].bytes;
        if (work->set_met_by[id] == state)
            continue;
        work->set_met_by[id] = state;
        work->dfa.cost.steps += count;

        ByteSet ungrouped = work->classes_of[id];
        for (int group = count - 1; group >= 0 && !byte_set_is_empty(&ungrouped); group--) {
            ByteSet inside;
            ByteSet outside;
            for (int i = 0; i < BYTE_SET_WORDS; i++) {
                inside.words[i] = groups[group].words[i] & ungrouped.words[i];
                outside.words[i] = groups[group].words[i] ^ inside.words[i];
                ungrouped.words[i] ^= inside.words[i];
            }
            if (!byte_set_is_empty(&inside) && !byte_set_is_empty(&outside)) {
                groups[group] = inside;
                groups[count++] = outside;
            }
        }
        if (!byte_set_is_empty(&ungrouped))
            groups[count++] = ungrouped;
    }
    return count;
}

static StateId follow_class(Construction *work, int class_id)
{
    int size = 0;
    for (int i = 0; i < work->byte_node_count; i++) {
        const Node *node = &work->nfa->nodes.items[work->byte_nodes[i]];
        if (byte_set_has(&work->classes_of[node->bytes], class_id))
            work->kernel[size++] = node->next;
    }
    work->dfa.cost.steps += work->byte_node_count + 2LL * size;

    IntVector kernel = {work->kernel, size, size};
    sort_distinct_ints(&kernel);
    return builder_state(&work->dfa, kernel.items, kernel.count);
}

static void add_rival(Rivals *rivals, RuleId winner)
{
    for (int i = 0; i < rivals->count; i++)
        if (rivals->rules[i] == winner)
            return;
    if (rivals->count < MAX_RIVALS)
        rivals->rules[rivals->count++] = winner;
}

/* The accepted rules, up to the first that does not REJECT. */
static Matches choose_matches(Construction *work)
{
    RuleId *rules = work->accepted;
    if (work->accepted_count == 0)
        return (Matches){0};
    sort_ints(rules, work->accepted_count);
    int count = 1;
    while (count < work->accepted_count && spec_may_reject(work->spec, rules[count - 1]))
        count++;
    for (int i = count; i < work->accepted_count; i++)
        add_rival(&work->rivals[rules[i]], rules[count - 1]);

    int list = interner_add(&work->rule_lists, rules, (size_t)count * sizeof *rules);
    return (Matches){count, interner_key(&work->rule_lists, list).bytes};
}

static void add_row(Construction *work, StateId state)
{
    close_kernel(work, state);
    ByteSet groups[BYTE_COUNT];
    int group_count = group_classes(work, state, groups);

    StateId row[BYTE_COUNT];
    memset(row, DEAD_STATE, (size_t)work->dfa.classes.count * sizeof *row);
    for (int group = 0; group < group_count; group++) {
        Bitset classes = byte_set_bits(&groups[group]);
        StateId target = follow_class(work, bitset_next(classes, 0));
        BITSET_FOR_EACH (class_id, classes)
            row[class_id] = target;
    }
    builder_add_row(&work->dfa, row, choose_matches(work));
}

/* The rule whose own nodes come in the most combinations, among the newest states. */
static RuleId find_culprit(const Construction *work)
{
    enum { NODES_SAMPLED = 4000000 };
    const Node *nodes = work->nfa->nodes.items;
    Interner combinations = interner_create(work->arena);
    long long *weights = NEW_ARRAY(work->arena, long long, work->spec->rules.count);
    RuleId culprit = 0;
    int sampled = 0;
    for (StateId state = builder_count(&work->dfa) - 1; state > 0 && sampled < NODES_SAMPLED;
         state--) {
        int size;
        const NodeId *kernel = builder_key(&work->dfa, state, &size);
        sampled += size;
        for (int begin = 0, end = 0; begin < size; begin = end) {
            RuleId rule = nodes[kernel[begin]].rule;
            while (end < size && nodes[kernel[end]].rule == rule)
                end++;
            size_t bytes = (size_t)(end - begin) * sizeof *kernel;
            if (interner_insert(&combinations, kernel + begin, bytes))
                weights[rule] += end - begin;
            if (weights[rule] > weights[culprit] && rule != spec_default_rule(work->spec))
                culprit = rule;
        }
    }
    return culprit;
}

static Construction begin_construction(const Nfa *nfa, const Spec *spec, Arena *arena)
{
    int node_count = nfa->nodes.count;
    int set_count = interner_count(&nfa->byte_sets);
    Construction work = {
        .nfa = nfa,
        .spec = spec,
        .arena = arena,
        .dfa = builder_create(&nfa->classes, arena),
        .classes_of = NEW_ARRAY(arena, ByteSet, set_count),
        .rule_lists = interner_create(arena),
        .rivals = NEW_ARRAY(arena, Rivals, spec->rules.count),
        .stack = NEW_ARRAY(arena, NodeId, node_count + 1),
        .byte_nodes = NEW_ARRAY(arena, NodeId, node_count),
        .accepted = NEW_ARRAY(arena, RuleId, node_count),
        .kernel = NEW_ARRAY(arena, NodeId, node_count),
        .node_met_by = NEW_ARRAY(arena, StateId, node_count),
        .set_met_by = NEW_ARRAY(arena, StateId, set_count),
    };
    for (ByteSetId id = 0; id < set_count; id++)
        work.classes_of[id] = byte_classes_of(&nfa->classes, nfa_bytes(nfa, id));
    VECTOR_FOR_EACH (const NodeList, start, &nfa->starts)
        builder_add_start(&work.dfa, builder_state(&work.dfa, start->items, start->count));
    return work;
}

Subsets subsets_build(const Nfa *nfa, const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    Construction work = begin_construction(nfa, spec, arena);
    Progress progress = progress_start(diagnostics, "building the DFA: states");
    for (StateId state = DEAD_STATE + 1; state < builder_count(&work.dfa); state++) {
        add_row(&work, state);
        progress_update(&progress, state);
        if (!cost_is_allowed(work.dfa.cost, &spec->options.limits)) {
            progress_finish(&progress);
            report_too_costly(work.dfa.cost, find_culprit(&work), spec, diagnostics);
            return (Subsets){0};
        }
    }
    progress_finish(&progress);
    return (Subsets){builder_finish(&work.dfa), work.dfa.keys, work.rivals};
}
