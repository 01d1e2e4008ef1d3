/* A state is a list of threads in order of preference: the NFA nodes that the last byte led to.
 * Where two paths reach one node, the preferred one keeps it, which makes repetition greedy from
 * the left. The nth thread of a state keeps its tags in the nth row of registers, so an edge moves
 * the rows of the threads that survive it, and sets the tags that they passed on the way. */
#include "mylex/automata/captures.h"

#include "mylex/automata/builder.h"
#include "mylex/automata/classes.h"
#include "mylex/automata/nfa.h"

enum { NO_MARK = -1 };

/* The tags on a path form a list, of which paths share the older part. */
typedef struct {
    Tag tag;
    int previous;
} Mark;

/* From one of the state's threads to a node, without taking a byte. */
typedef struct {
    NodeId node;
    int thread;
    int last_mark;
} Path;

typedef VECTOR(Path) Paths;

typedef struct {
    Nfa nfa;
    Arena *scratch, *arena;
    DfaBuilder dfa;
    CaptureMachine machine;
    VECTOR(ProgramId) on_edge, at_end;
    Interner programs;
    int result_count;   /* the registers before the first row */
    IntVector *tags_of; /* by RuleId: its tags, in the order of a row */
    int *last_visit;    /* by NodeId */
    int visit;

    /* About the state in hand. */
    const IntVector *tags;
    VECTOR(Mark) marks;
    Paths stack, paths, survivors;
    NodeList threads;
    Program program;
} Construction;

static bool is_first_visit(Construction *work, NodeId node)
{
    bool is_first = work->last_visit[node] != work->visit;
    work->last_visit[node] = work->visit;
    work->dfa.cost.steps++;
    return is_first;
}

/* Lists the paths to nodes that take a byte or accept, in order of preference. */
static void find_paths(Construction *work, const NodeId *threads, int thread_count)
{
    work->visit++;
    work->paths.count = work->marks.count = 0;
    for (int thread = thread_count - 1; thread >= 0; thread--)
        VECTOR_PUSH(work->scratch, &work->stack, (Path){threads[thread], thread, NO_MARK});

    while (work->stack.count > 0) {
        Path path = VECTOR_POP(&work->stack);
        if (!is_first_visit(work, path.node))
            continue;
        const Node *node = &work->nfa.nodes.items[path.node];
        if (node->kind == NODE_BYTES || node->kind == NODE_ACCEPT) {
            VECTOR_PUSH(work->scratch, &work->paths, path);
            continue;
        }
        if (node->kind == NODE_FORK) {
            path.node = node->other;
            VECTOR_PUSH(work->scratch, &work->stack, path);
        } else {
            VECTOR_PUSH(work->scratch, &work->marks, (Mark){node->tag, path.last_mark});
            path.last_mark = work->marks.count - 1;
        }
        path.node = node->next;
        VECTOR_PUSH(work->scratch, &work->stack, path);
    }
}

static bool passes_tag(Construction *work, Path path, Tag tag)
{
    int mark = path.last_mark;
    for (; mark != NO_MARK && work->marks.items[mark].tag != tag; work->dfa.cost.steps++)
        mark = work->marks.items[mark].previous;
    return mark != NO_MARK;
}

static RegisterId register_of(Construction *work, int thread, int column)
{
    RegisterId id = work->result_count + thread * work->tags->count + column;
    if (work->machine.register_count <= id)
        work->machine.register_count = id + 1;
    return id;
}

/* Gives a register the value that the tag in this column has at the end of the path. */
static void add_move(Construction *work, RegisterId target, Path path, int column)
{
    bool is_passed = passes_tag(work, path, work->tags->items[column]);
    RegisterId source = is_passed ? FROM_OFFSET : register_of(work, path.thread, column);
    if (source != target)
        VECTOR_PUSH(work->scratch, &work->program, (Move){target, source});
    work->dfa.cost.steps++;
}

static void move_row(Construction *work, int thread)
{
    for (int column = 0; column < work->tags->count; column++)
        add_move(work, register_of(work, thread, column), work->survivors.items[thread], column);
}

static ProgramId finish_program(Construction *work)
{
    int count = work->program.count;
    work->program.count = 0;
    if (count == 0)
        return 0;
    ProgramId id = interner_add(&work->programs, work->program.items, (size_t)count * sizeof(Move));
    if (id == work->machine.programs.count) {
        Move *moves = COPY_ARRAY(work->arena, Move, work->program.items, count);
        VECTOR_PUSH(work->arena, &work->machine.programs, (Program){moves, count, count});
        work->dfa.cost.words += 4LL * count;
    }
    return id;
}

static StateId add_edge(Construction *work, int byte)
{
    work->visit++;
    work->threads.count = work->survivors.count = 0;
    VECTOR_FOR_EACH (const Path, path, &work->paths) {
        const Node *node = &work->nfa.nodes.items[path->node];
        if (node->kind == NODE_BYTES && byte_set_has(nfa_bytes(&work->nfa, node->bytes), byte) &&
            is_first_visit(work, node->next)) {
            VECTOR_PUSH(work->scratch, &work->threads, node->next);
            VECTOR_PUSH(work->scratch, &work->survivors, *path);
        }
    }
    work->dfa.cost.steps += work->paths.count;

    /* Threads keep their order, so in this order no row is overwritten before it is read. */
    for (int thread = work->survivors.count - 1; thread >= 0; thread--)
        if (work->survivors.items[thread].thread < thread)
            move_row(work, thread);
    for (int thread = 0; thread < work->survivors.count; thread++)
        if (work->survivors.items[thread].thread >= thread)
            move_row(work, thread);
    VECTOR_PUSH(work->arena, &work->on_edge, finish_program(work));
    return builder_state(&work->dfa, work->threads.items, work->threads.count);
}

static void add_ending(Construction *work)
{
    VECTOR_FOR_EACH (const Path, path, &work->paths)
        if (work->nfa.nodes.items[path->node].kind == NODE_ACCEPT)
            for (int column = 0; column < work->tags->count; column++)
                add_move(work, work->tags->items[column], *path, column);
    VECTOR_PUSH(work->arena, &work->at_end, finish_program(work));
}

/* Returns the state's rule. */
static RuleId add_row(Construction *work, StateId state)
{
    int thread_count;
    const NodeId *threads = builder_key(&work->dfa, state, &thread_count);
    RuleId rule = work->nfa.nodes.items[threads[0]].rule;
    work->tags = &work->tags_of[rule];
    find_paths(work, threads, thread_count);

    StateId row[BYTE_COUNT];
    const ByteClasses *classes = &work->nfa.classes;
    for (int class_id = 0; class_id < classes->count; class_id++)
        row[class_id] = add_edge(work, byte_classes_lowest_byte(classes, class_id));
    builder_add_row(&work->dfa, row, (Matches){0});
    add_ending(work);
    return rule;
}

static IntVector *list_tags(const Nfa *nfa, const Spec *spec, Arena *arena)
{
    IntVector *tags_of = NEW_ARRAY(arena, IntVector, spec->rules.count);
    const IntVector **listed_in = NEW_ARRAY(arena, const IntVector *, 2 * spec->captures.count);
    VECTOR_FOR_EACH (const Node, node, &nfa->nodes) {
        if (node->kind == NODE_TAG && listed_in[node->tag] != &tags_of[node->rule]) {
            listed_in[node->tag] = &tags_of[node->rule];
            VECTOR_PUSH(arena, &tags_of[node->rule], node->tag);
        }
    }
    return tags_of;
}

static Construction begin_construction(const Spec *spec, Arena *scratch, Arena *arena)
{
    Construction work = {.nfa = nfa_create(scratch), .scratch = scratch, .arena = arena};
    NodeId *firsts = NEW_ARRAY(scratch, NodeId, spec->rules.count);
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        const Regex *pattern = spec->rules.items[rule].pattern;
        if (pattern->has_capture)
            firsts[rule] = nfa_add(&work.nfa, pattern, rule, FORWARDS_WITH_TAGS);
    }
    work.dfa = builder_create(&work.nfa.classes, arena);
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        int thread_count = spec->rules.items[rule].pattern->has_capture ? 1 : 0;
        builder_add_start(&work.dfa, builder_state(&work.dfa, &firsts[rule], thread_count));
    }
    work.tags_of = list_tags(&work.nfa, spec, scratch);
    work.last_visit = NEW_ARRAY(scratch, int, work.nfa.nodes.count);
    work.result_count = work.machine.register_count = 2 * spec->captures.count;

    /* The empty program, which is all that the dead state runs. */
    work.programs = interner_create(scratch);
    interner_add(&work.programs, "", 0);
    VECTOR_PUSH(arena, &work.machine.programs, (Program){0});
    for (int class_id = 0; class_id < work.nfa.classes.count; class_id++)
        VECTOR_PUSH(arena, &work.on_edge, 0);
    VECTOR_PUSH(arena, &work.at_end, 0);
    return work;
}

CaptureMachine captures_build(const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    Arena *scratch = arena_create();
    Construction work = begin_construction(spec, scratch, arena);
    for (StateId state = DEAD_STATE + 1; state < builder_count(&work.dfa); state++) {
        RuleId rule = add_row(&work, state);
        if (!cost_is_allowed(work.dfa.cost, &spec->options.limits)) {
            report_too_costly(work.dfa.cost, rule, spec, diagnostics);
            break;
        }
    }
    work.machine.dfa = builder_finish(&work.dfa);
    work.machine.on_edge = work.on_edge.items;
    work.machine.at_end = work.at_end.items;
    arena_destroy(scratch);
    return work.machine;
}
