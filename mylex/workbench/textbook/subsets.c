#include "mylex/workbench/textbook/subsets.h"

#include "mylex/automata/builder.h"
#include "mylex/automata/classes.h"

typedef struct {
    const Machine *machine;
    DfaBuilder builder;
    IntVector set; /* in hand */
    bool *is_in_set;
} Construction;

static void include(Construction *work, int state)
{
    if (!work->is_in_set[state])
        VECTOR_PUSH(work->builder.arena, &work->set, state);
    work->is_in_set[state] = true;
}

/* The DFA's state for the ε-closure of the set in hand, which is then emptied. */
static StateId close_set(Construction *work)
{
    for (int i = 0; i < work->set.count; i++)
        VECTOR_FOR_EACH (const Arc, arc, &work->machine->states.items[work->set.items[i]].arcs)
            if (arc->is_epsilon)
                include(work, arc->to);
    sort_ints(work->set.items, work->set.count);
    work->builder.cost.steps += 4LL * work->set.count;
    StateId state = builder_state(&work->builder, work->set.items, work->set.count);
    while (work->set.count > 0)
        work->is_in_set[VECTOR_POP(&work->set)] = false;
    return state;
}

static IntVector members_of(const Construction *work, StateId state)
{
    int count = 0;
    const int32_t *key = builder_key(&work->builder, state, &count);
    return (IntVector){(int *)key, count, count};
}

static void add_row(Construction *work, StateId state, const int *letter_of_class)
{
    static const RuleId only_rule = 0;
    const MachineState *states = work->machine->states.items;
    IntVector members = members_of(work, state);
    StateId row[BYTE_COUNT];
    for (int column = 0; column < work->builder.classes.count; column++) {
        VECTOR_FOR_EACH (const int, member, &members) {
            work->builder.cost.steps += 1 + states[*member].arcs.count;
            VECTOR_FOR_EACH (const Arc, arc, &states[*member].arcs)
                if (byte_set_has(&arc->letters, letter_of_class[column]))
                    include(work, arc->to);
        }
        row[column] = close_set(work);
    }
    bool accepts = false;
    VECTOR_FOR_EACH (const int, member, &members)
        accepts |= states[*member].accepts;
    builder_add_row(&work->builder, row, (Matches){accepts, &only_rule});
}

static ByteClasses classes_of(const Machine *machine)
{
    ByteClasses classes = ONE_BYTE_CLASS;
    VECTOR_FOR_EACH (const MachineState, state, &machine->states)
        VECTOR_FOR_EACH (const Arc, arc, &state->arcs)
            if (!arc->is_epsilon)
                byte_classes_refine(&classes, &arc->letters);
    return classes;
}

static StateNames keep_states(Construction *work)
{
    const Machine *machine = work->machine;
    const bool *is_reachable = find_reachable_states(machine);
    const char **names = NEW_ARRAY(machine->arena, const char *, machine->states.count + 1);
    for (int state = 0; state < machine->states.count; state++)
        if (is_reachable[state])
            names[builder_state(&work->builder, &state, 1)] = machine->names.items[state];
    return names;
}

SubsetDfa determinize(const Machine *machine, const Limits *limits, Diagnostics *diagnostics,
                      Arena *arena)
{
    ByteClasses classes = classes_of(machine);
    int letter_of_class[BYTE_COUNT];
    for (int column = 0; column < classes.count; column++)
        letter_of_class[column] = byte_classes_lowest_byte(&classes, column);
    Construction work = {machine, builder_create(&classes, arena),
                         .is_in_set = NEW_ARRAY(arena, bool, machine->states.count)};
    StateNames names = is_deterministic(machine) ? keep_states(&work) : NULL;
    for (int state = 0; state < machine->states.count; state++)
        if (machine->states.items[state].is_start)
            include(&work, state);
    builder_add_start(&work.builder, close_set(&work));

    for (StateId state = DEAD_STATE + 1; state < builder_count(&work.builder); state++) {
        add_row(&work, state, letter_of_class);
        if (!cost_is_allowed(work.builder.cost, limits)) {
            report_error(diagnostics, NO_SPAN,
                         "the subset construction takes more than is allowed for %d states; "
                         "--max-states=N raises the limit",
                         limits->states);
            return (SubsetDfa){0};
        }
    }
    IntVector *members = NEW_ARRAY(arena, IntVector, builder_count(&work.builder));
    for (StateId state = DEAD_STATE + 1; state < builder_count(&work.builder); state++)
        members[state] = members_of(&work, state);
    return (SubsetDfa){builder_finish(&work.builder), members, names};
}
