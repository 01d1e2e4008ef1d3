/* States start in one block if they have the same matches. Each block is then used once as a
 * splitter: for each class, the states that step into it are split from those that do not. When
 * a block splits, only the smaller part is new, so a state is in O(log n) splitters.
 *
 * Hopcroft's algorithm may leave one of the first blocks out. That is the dead state's here, so
 * the edges into it, which are most edges, are never looked at. */
#include "mylex/automata/minimize.h"

#include "common/interner.h"
#include "mylex/automata/partition.h"

enum { DEAD_BLOCK = 0 };

/* The edges into state s are those from first[s] up to first[s + 1]. */
typedef struct {
    int *first;
    StateId *source;
    uint8_t *class_id;
} EdgesIn;

static EdgesIn reverse_edges(const Dfa *dfa, Arena *arena)
{
    int *first = NEW_ARRAY(arena, int, dfa->state_count + 1);
    for (const StateId *target = dfa->next; target < dfa_row(dfa, dfa->state_count); target++)
        if (*target != DEAD_STATE)
            first[*target]++;
    for (StateId state = 1; state <= dfa->state_count; state++)
        first[state] += first[state - 1];

    int count = first[dfa->state_count];
    EdgesIn edges = {first, NEW_ARRAY(arena, StateId, count), NEW_ARRAY(arena, uint8_t, count)};
    for (StateId state = 0; state < dfa->state_count; state++) {
        const StateId *row = dfa_row(dfa, state);
        for (int class_id = 0; class_id < dfa->classes.count; class_id++) {
            if (row[class_id] != DEAD_STATE) {
                int edge = --first[row[class_id]];
                edges.source[edge] = state;
                edges.class_id[edge] = (uint8_t)class_id;
            }
        }
    }
    return edges;
}

/* The states from which some match can be reached. */
static bool *find_live_states(const Dfa *dfa, const EdgesIn *edges, Arena *arena)
{
    bool *live = NEW_ARRAY(arena, bool, dfa->state_count);
    StateId *stack = NEW_ARRAY(arena, StateId, dfa->state_count);
    int depth = 0;
    for (StateId state = 0; state < dfa->state_count; state++) {
        live[state] = dfa->matches[state].count > 0;
        if (live[state])
            stack[depth++] = state;
    }
    while (depth > 0) {
        StateId state = stack[--depth];
        for (int edge = edges->first[state]; edge < edges->first[state + 1]; edge++) {
            if (!live[edges->source[edge]]) {
                live[edges->source[edge]] = true;
                stack[depth++] = edges->source[edge];
            }
        }
    }
    return live;
}

static int intern_matches(Interner *lists, Matches matches)
{
    return interner_add(lists, matches.rules, (size_t)matches.count * sizeof(RuleId));
}

static Partition partition_by_matches(const Dfa *dfa, const bool *live, Arena *arena)
{
    Interner lists = interner_create(arena);
    BlockId *block_of = NEW_ARRAY(arena, BlockId, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        block_of[state] =
            live[state] ? 1 + intern_matches(&lists, dfa->matches[state]) : DEAD_BLOCK;
    return partition_create(block_of, dfa->state_count, 1 + interner_count(&lists), arena);
}

static void refine(Partition *partition, const EdgesIn *edges, int class_count, Arena *arena)
{
    /* By class: the states that step into the splitter. */
    VECTOR(StateId) sources[BYTE_COUNT] = {0};
    for (BlockId splitter = DEAD_BLOCK + 1; splitter < partition->block_count; splitter++) {
        Block block = partition->blocks[splitter];
        for (int place = block.begin; place < block.end; place++) {
            StateId state = partition->states[place];
            for (int edge = edges->first[state]; edge < edges->first[state + 1]; edge++)
                VECTOR_PUSH(arena, &sources[edges->class_id[edge]], edges->source[edge]);
        }
        for (int class_id = 0; class_id < class_count; class_id++) {
            if (sources[class_id].count == 0)
                continue;
            while (sources[class_id].count > 0)
                partition_mark(partition, VECTOR_POP(&sources[class_id]));
            partition_split(partition);
        }
    }
}

/* Numbers the blocks as the minimal DFA's states, in the order in which they are asked for. */
typedef struct {
    const BlockId *block_of;
    StateId *of_block;  /* 0 until the block has a number, as the dead block always has */
    StateId *old_state; /* by new state: one of those that it stands for */
    int count;
} Numbering;

static StateId number_state(Numbering *numbering, StateId old_state)
{
    BlockId block = numbering->block_of[old_state];
    if (block != DEAD_BLOCK && numbering->of_block[block] == DEAD_STATE) {
        numbering->old_state[numbering->count] = old_state;
        numbering->of_block[block] = numbering->count++;
    }
    return numbering->of_block[block];
}

/* One state for each block that can be reached. */
static Dfa merge_states(const Dfa *dfa, const Partition *partition, Arena *scratch, Arena *arena)
{
    int most = partition->block_count;
    Numbering numbering = {partition->block_of, NEW_ARRAY(scratch, StateId, most),
                           NEW_ARRAY(scratch, StateId, most), DEAD_STATE + 1};
    Dfa merged = {
        .classes = dfa->classes,
        .next = NEW_ARRAY(arena, StateId, (size_t)most * (size_t)dfa->classes.count),
        .matches = NEW_ARRAY(arena, Matches, most),
        .start_count = dfa->start_count,
        .starts = NEW_ARRAY(arena, StateId, dfa->start_count),
    };
    for (int start = 0; start < dfa->start_count; start++)
        merged.starts[start] = number_state(&numbering, dfa->starts[start]);

    Interner lists = interner_create(arena);
    for (StateId state = DEAD_STATE + 1; state < numbering.count; state++) {
        const StateId *old_row = dfa_row(dfa, numbering.old_state[state]);
        StateId *row = dfa_row(&merged, state);
        for (int class_id = 0; class_id < dfa->classes.count; class_id++)
            row[class_id] = number_state(&numbering, old_row[class_id]);

        Matches matches = dfa->matches[numbering.old_state[state]];
        int list = intern_matches(&lists, matches);
        merged.matches[state] = (Matches){matches.count, interner_key(&lists, list).bytes};
    }
    merged.state_count = numbering.count;
    return merged;
}

static bool have_same_column(const Dfa *dfa, int a, int b)
{
    for (StateId state = 0; state < dfa->state_count; state++)
        if (dfa_row(dfa, state)[a] != dfa_row(dfa, state)[b])
            return false;
    return true;
}

static void merge_classes(Dfa *dfa)
{
    int kept[BYTE_COUNT]; /* by new class: the first old one */
    int renamed[BYTE_COUNT] = {0};
    int count = 0;
    for (int old = 0; old < dfa->classes.count; old++) {
        int same = 0;
        while (same < count && !have_same_column(dfa, kept[same], old))
            same++;
        if (same == count)
            kept[count++] = old;
        renamed[old] = same;
    }

    StateId *cell = dfa->next;
    for (StateId state = 0; state < dfa->state_count; state++)
        for (int class_id = 0; class_id < count; class_id++)
            *cell++ = dfa_row(dfa, state)[kept[class_id]];
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        dfa->classes.of_byte[byte] = (uint8_t)renamed[dfa->classes.of_byte[byte]];
    dfa->classes.count = count;
}

Dfa dfa_minimize(const Dfa *dfa, Arena *arena)
{
    Arena *scratch = arena_create();
    EdgesIn edges = reverse_edges(dfa, scratch);
    Partition partition =
        partition_by_matches(dfa, find_live_states(dfa, &edges, scratch), scratch);
    refine(&partition, &edges, dfa->classes.count, scratch);
    Dfa minimal = merge_states(dfa, &partition, scratch, arena);
    merge_classes(&minimal);
    arena_destroy(scratch);
    return minimal;
}
