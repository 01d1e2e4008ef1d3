#include "mylex/workbench/textbook/elimination.h"

#include "common/grid.h"
#include "mylex/workbench/textbook/pattern.h"

/* The machine's states keep their numbers, and the new start and end come after them. */
typedef struct {
    const Machine *machine;
    const Alphabet *alphabet;
    int size;
    const Regex **labels; /* by pair of states; NULL where there is no arc */
    long long budget;     /* for the sizes of the labels that are made; negative once spent */
    int max_depth;
    Grid steps;
    Arena *arena;
} Graph;

static const Regex **label(const Graph *graph, int from, int to)
{
    return &graph->labels[(size_t)from * graph->size + to];
}

static bool is_repeat(const Regex *regex, int most)
{
    return regex->kind == REGEX_REPEAT && regex->repeat.most == most;
}

/* Nested sequences, or nested choices, make one list. */
static void add_parts(RegexList *parts, const Regex *regex, RegexKind kind, Arena *arena)
{
    if (regex->kind != kind)
        VECTOR_PUSH(arena, parts, regex);
    for (int i = 0; regex->kind == kind && i < regex->parts.count; i++)
        VECTOR_PUSH(arena, parts, regex->parts.items[i]);
}

/* A choice has the empty word only as a ? after it. The first may be NULL. */
static const Regex *either(const Regex *first, const Regex *second, Arena *arena)
{
    if (!first)
        return second;
    const Regex *both[] = {first, second};
    RegexList parts = {0};
    for (int i = 0; i < 2; i++)
        if (!is_empty_word(both[i]))
            add_parts(&parts, is_repeat(both[i], 1) ? both[i]->repeat.body : both[i], REGEX_CHOICE,
                      arena);
    const Regex *choice = parts.count > 0 ? regex_choice(parts, arena) : first;
    bool lacks_empty = choice->shortest > 0 && (first->shortest == 0 || second->shortest == 0);
    return lacks_empty ? regex_repeat(choice, 0, 1, arena) : choice;
}

static const Regex *path(const Regex *in, const Regex *loop, const Regex *out, Arena *arena)
{
    RegexList parts = {0};
    add_parts(&parts, in, REGEX_SEQUENCE, arena);
    if (loop && !is_empty_word(loop))
        VECTOR_PUSH(arena, &parts,
                    regex_repeat(loop->kind == REGEX_REPEAT ? loop->repeat.body : loop, 0,
                                 UNBOUNDED, arena));
    add_parts(&parts, out, REGEX_SEQUENCE, arena);
    return regex_sequence(parts, arena);
}

static void add_label(Graph *graph, int from, int to, const Regex *regex)
{
    const Regex *whole = *label(graph, from, to) =
        either(*label(graph, from, to), regex, graph->arena);
    graph->budget = whole->depth > graph->max_depth ? -1 : graph->budget - whole->size;
}

static void label_arcs(Graph *graph)
{
    const Machine *machine = graph->machine;
    const Regex *empty = regex_sequence((RegexList){0}, graph->arena);
    const bool *is_reachable = find_reachable_states(machine);
    for (int from = 0; from < machine->states.count; from++) {
        const MachineState *state = &machine->states.items[from];
        if (state->is_start)
            add_label(graph, graph->size - 2, from, empty);
        if (state->accepts && is_reachable[from])
            add_label(graph, from, graph->size - 1, empty);
        VECTOR_FOR_EACH (const Arc, arc, &state->arcs)
            if (is_reachable[from] && graph->budget >= 0)
                add_label(graph, from, arc->to,
                          arc->is_epsilon ? empty : regex_bytes(arc->letters, graph->arena));
    }
}

static const char *name_of(const Graph *graph, int state)
{
    if (state < graph->machine->states.count)
        return graph->machine->names.items[state];
    return state == graph->size - 2 ? "(start)" : "(end)";
}

/* The states before it are gone already. */
static void remove_state(Graph *graph, int state)
{
    Grid *steps = &graph->steps;
    int changes = 0;
    for (int from = state + 1; from < graph->size; from++) {
        for (int to = state + 1; *label(graph, from, state) && to < graph->size; to++) {
            if (!*label(graph, state, to))
                continue;
            add_label(graph, from, to,
                      path(*label(graph, from, state), *label(graph, state, state),
                           *label(graph, state, to), graph->arena));
            if (graph->budget < 0)
                return;
            Text *heading = grid_cell(steps);
            if (changes++ == 0)
                text_format(heading, "without %s", name_of(graph, state));
            text_format(grid_cell(steps), "%s to %s", name_of(graph, from), name_of(graph, to));
            spell_regex(grid_cell(steps), *label(graph, from, to), AS_EXERCISE, graph->alphabet);
            grid_end_row(steps);
        }
    }
}

const Regex *eliminate_states(Text *out, const Machine *machine, const Alphabet *alphabet,
                              const Limits *limits, Diagnostics *diagnostics)
{
    Arena *arena = machine->arena;
    int size = machine->states.count + 2;
    Graph graph = {machine,
                   alphabet,
                   size,
                   .budget = limits->expansion - (long long)size * size,
                   .max_depth = limits->nesting,
                   .steps = grid_create(arena),
                   .arena = arena};
    if (graph.budget >= 0) {
        graph.labels = NEW_ARRAY(arena, const Regex *, (size_t)size *(size_t)size);
        label_arcs(&graph);
    }
    for (int state = 0; state < machine->states.count && graph.budget >= 0; state++)
        remove_state(&graph, state);
    if (graph.budget < 0) {
        report_error(diagnostics, NO_SPAN,
                     "eliminating the states writes more than %d parts of patterns, or nests them "
                     "more than %d deep; --max-expansion and --max-nesting raise the limits",
                     limits->expansion, limits->nesting);
        return NULL;
    }
    text_add(out, "\nEliminating states, between a new start and a new end\n");
    grid_write(out, &graph.steps, 2);
    const Regex *whole = *label(&graph, size - 2, size - 1);
    return whole ? whole : regex_bytes((ByteSet){0}, arena);
}
