/* Unger's method (1968). A goal is to derive a stretch of the input from a nonterminal. It is met
 * if, for some rule, the stretch can be cut into parts that the rule's symbols derive in turn. Only
 * a nullable symbol gets an empty part.
 *
 * Empty rules and cycles make a goal depend on itself. So all the goals are collected first, each
 * once, and then marked as met until no more can be.
 */
#include "myyacc/workbench/steps/parsers.h"

typedef struct {
    SymbolId symbol;
    int begin, end;
} Goal;

typedef struct {
    int goal;
    RuleId rule;
    const int *cuts; /* part i lies between cuts i and i + 1 */
    bool has_its_tokens;
} Partition;

typedef struct {
    Trace *trace;
    Interner goals;
    VECTOR(Partition) partitions; /* those of a goal and a rule are together */
    bool *is_met;                 /* by goal */
} Search;

static Goal goal_at(const Search *search, int id)
{
    return *(const Goal *)interner_key(&search->goals, id).bytes;
}

static const Rule *rule_of(const Search *search, const Partition *partition)
{
    return &search->trace->grammar->rules[partition->rule];
}

static Goal part_of(const Search *search, const Partition *partition, int index)
{
    return (Goal){rule_of(search, partition)->rhs[index], partition->cuts[index],
                  partition->cuts[index + 1]};
}

static void add_partition(Search *search, int goal, RuleId id, const int *cuts)
{
    Trace *trace = search->trace;
    int length = trace->grammar->rules[id].length;
    Partition partition = {goal, id, COPY_ARRAY(trace->arena, int, cuts, length + 1), true};
    for (int i = 0; i < length; i++) {
        Goal part = part_of(search, &partition, i);
        if (is_token(trace->grammar, part.symbol))
            partition.has_its_tokens &=
                part.end == part.begin + 1 && trace->tokens[part.begin] == part.symbol;
    }
    for (int i = 0; i < length && partition.has_its_tokens; i++) {
        Goal part = part_of(search, &partition, i);
        if (!is_token(trace->grammar, part.symbol))
            interner_add(&search->goals, &part, sizeof part);
    }
    VECTOR_PUSH(trace->arena, &search->partitions, partition);
}

/* Makes the parts from that one on as short as they can be, but for the last, which takes the rest.
 * Tells whether there is room. */
static bool cut_shortest(const Grammar *grammar, const Rule *rule, int *cuts, int first, int end)
{
    for (int i = first; i < rule->length; i++)
        cuts[i + 1] = cuts[i] + !grammar->symbols[rule->rhs[i]].nullable;
    bool has_room = cuts[rule->length] == end || (cuts[rule->length] < end && rule->length > 0);
    cuts[rule->length] = end;
    return has_room;
}

/* The cuts advance as the wheels of an odometer do. */
static void add_partitions(Search *search, int goal_id, RuleId id, int *cuts)
{
    Trace *trace = search->trace;
    const Rule *rule = &trace->grammar->rules[id];
    Goal goal = goal_at(search, goal_id);
    cuts[0] = goal.begin;
    trace->budget--;
    for (bool has_next = cut_shortest(trace->grammar, rule, cuts, 0, goal.end);
         has_next && !is_over_budget(trace);) {
        add_partition(search, goal_id, id, cuts);
        trace->budget -= rule->length;
        has_next = false;
        for (int wheel = rule->length - 1; wheel > 0 && !has_next; wheel--) {
            cuts[wheel]++;
            has_next = cut_shortest(trace->grammar, rule, cuts, wheel, goal.end);
        }
    }
}

/* For a partition that has its tokens: the first part that is not met, or -1. */
static int failing_part(const Search *search, const Partition *partition)
{
    for (int i = 0; i < rule_of(search, partition)->length; i++) {
        Goal part = part_of(search, partition, i);
        if (!is_token(search->trace->grammar, part.symbol) &&
            !search->is_met[interner_find(&search->goals, &part, sizeof part)])
            return i;
    }
    return -1;
}

static void mark_goals(Search *search)
{
    search->is_met = NEW_ARRAY(search->trace->arena, bool, interner_count(&search->goals));
    for (bool grew = true; grew && !is_over_budget(search->trace);) {
        grew = false;
        search->trace->budget -= search->partitions.count / TRIES_PER_STEP;
        for (int i = search->partitions.count - 1; i >= 0; i--) {
            const Partition *partition = &search->partitions.items[i];
            if (partition->has_its_tokens && !search->is_met[partition->goal] &&
                failing_part(search, partition) < 0)
                grew = search->is_met[partition->goal] = true;
        }
    }
}

static void add_row(Grid *grid, const Search *search, const Partition *partition)
{
    const Trace *trace = search->trace;
    Text *parts = grid_cell(grid);
    text_add(parts, rule_of(search, partition)->length == 0 ? "%empty" : "");
    for (int i = 0; i < rule_of(search, partition)->length; i++) {
        text_add(parts, i > 0 ? " | " : "");
        append_stretch(parts, trace, partition->cuts[i], partition->cuts[i + 1]);
    }
    int failing = partition->has_its_tokens ? failing_part(search, partition) : -1;
    Text *outcome = grid_cell(grid);
    text_add(outcome, partition->has_its_tokens && failing < 0 ? "fits" : "fails");
    if (failing >= 0) {
        Goal part = part_of(search, partition, failing);
        text_format(outcome, ": %s does not derive ", symbol_name(trace, part.symbol));
        append_stretch(outcome, trace, part.begin, part.end);
    }
    grid_end_row(grid);
}

static void write_partitions(const Search *search)
{
    const Trace *trace = search->trace;
    const Partition *all = search->partitions.items;
    int count = search->partitions.count;
    int shown = count < MAX_STEPS_SHOWN ? count : MAX_STEPS_SHOWN;
    for (int first = 0, next = 0; first < shown; first = next) {
        Goal goal = goal_at(search, all[first].goal);
        append_rule(trace->out, trace->grammar, all[first].rule);
        text_add(trace->out, "  on  ");
        append_stretch(trace->out, trace, goal.begin, goal.end);
        text_format(trace->out, "  (from token %d)\n", goal.begin + 1);
        Grid grid = grid_create(trace->arena);
        while (next < shown && all[next].goal == all[first].goal &&
               all[next].rule == all[first].rule)
            add_row(&grid, search, &all[next++]);
        grid_write(trace->out, &grid, 2);
    }
    if (count == 0)
        text_format(trace->out, "no rule of %s can be cut to this length\n",
                    symbol_name(trace, trace->start));
    if (shown < count)
        text_format(trace->out, "The last %d partitions are left out.\n", count - shown);
}

bool parse_by_unger(Trace *trace)
{
    const Grammar *grammar = trace->grammar;
    int longest = 0;
    for (RuleId id = 0; id < grammar->rule_count; id++)
        longest = grammar->rules[id].length > longest ? grammar->rules[id].length : longest;
    int *cuts = NEW_ARRAY(trace->arena, int, longest + 1);

    Search search = {trace, interner_create(trace->arena)};
    Goal whole = {trace->start, 0, trace->length};
    interner_add(&search.goals, &whole, sizeof whole);
    for (int goal = 0; goal < interner_count(&search.goals) && !is_over_budget(trace); goal++) {
        const Symbol *owner = &grammar->symbols[goal_at(&search, goal).symbol];
        for (int i = 0; i < owner->rule_count; i++)
            add_partitions(&search, goal, owner->rules[i], cuts);
    }
    mark_goals(&search);
    if (!is_over_budget(trace))
        write_partitions(&search);
    return search.is_met[0];
}
