#include "mylex/emit/heat.h"

#include "common/heap.h"
#include "mylex/emit/shape.h"

#include <limits.h>

/* The size of code is counted in jumps. A compiler takes less than a second over the budget, to
 * which each rule adds about what its action costs in any scanner. */
enum {
    AUTO_BUDGET = 800,
    RULES_PER_JUMP = 2,
    STATE_COST = 2,
    LOOP_COST = 4,
    ENDING_COST = 2,
    LEXICON_COST = 24,
    KEYWORDS_PER_JUMP = 8,
};

/* The bytes that the lexicons may take: enough for one, and then about what the DFA's tables do. */
enum { LEXICON_ROOM = 16384, ROOM_PER_STATE = 6, BYTES_PER_SLOT = 2, BYTES_PER_KEYWORD = 12 };

/* A start state is no use without the states after it, so it waits until they would be taken. */
enum { START_DELAY = 8 };

/* One token in so many is a keyword, and one in so many starts a line. */
enum { KEYWORD_RARITY = 8, LINE_START_RARITY = 8 };

/* A chance is kept as an integer, so that every host makes the same choice. */
static const int64_t CERTAIN = (int64_t)1 << 40;

typedef struct {
    int64_t chance;
    StateId state;
    LexiconId after_word; /* if the state is reached at the end of a word, no letter follows */
} Visit;

typedef struct {
    const Dfa *dfa;
    Arena *arena;
    HotStates hot;
    VECTOR(Visit) visits;
    Heap heap;            /* indices of the visits still to make, the likeliest first */
    bool *is_explored;    /* by StateId: along all of its transitions */
    bool *is_pure_start;  /* by StateId: a start state to which no transition leads */
    int64_t *weight_into; /* by StateId: scratch space, all zero between visits */
    bool *has_ending;     /* by RuleId: a hot state accepts it */
    int budget;
    int64_t room; /* for lexicons */
} Explorer;

static void push_visit(Explorer *explorer, Visit visit)
{
    const int64_t rank = visit.chance / (explorer->is_pure_start[visit.state] ? START_DELAY : 1);

    heap_push(explorer->arena, &explorer->heap, -rank, explorer->visits.count);
    VECTOR_PUSH(explorer->arena, &explorer->visits, visit);
}

static Visit pop_visit(Explorer *explorer)
{
    return explorer->visits.items[heap_pop(&explorer->heap).value];
}

static int weight_of(int byte)
{
    if (byte == ' ' || byte == '\n')
        return 512;
    return (byte > ' ' && byte <= '~') || byte == '\t' ? 64 : 1;
}

static LexiconId adopt_lexicon(Explorer *explorer, Visit visit)
{
    HotStates *hot = &explorer->hot;
    Lexicon lexicon = find_lexicon(explorer->dfa, visit.state, explorer->arena);
    const LexiconId id = hot->lexicons.count;

    if (lexicon.keywords.count == 0)
        return NO_LEXICON;
    for (LexiconId earlier = 0; earlier < id; earlier++)
        if (lexicons_are_equal(&lexicon, &hot->lexicons.items[earlier]))
            return earlier;

    const int cost = LEXICON_COST + lexicon.keywords.count / KEYWORDS_PER_JUMP;
    if (cost > explorer->budget || !hash_lexicon(&lexicon, explorer->arena))
        return NO_LEXICON;

    const int size =
        (BYTES_PER_SLOT << lexicon.hash.bits) + BYTES_PER_KEYWORD * lexicon.keywords.count;
    if (id > 0 && size > explorer->room)
        return NO_LEXICON;

    VECTOR_PUSH(explorer->arena, &hot->lexicons, lexicon);
    explorer->room -= size;
    explorer->budget -= cost;
    if (leads_beyond(explorer->dfa, lexicon.identifier, &lexicon.letters))
        push_visit(explorer, (Visit){visit.chance / 2, lexicon.identifier, id});
    const int64_t keyword_chance = visit.chance / KEYWORD_RARITY / lexicon.keywords.count;
    VECTOR_FOR_EACH (const Keyword, keyword, &lexicon.keywords)
        if (keyword_leads_on(explorer->dfa, &lexicon, keyword))
            push_visit(explorer, (Visit){keyword_chance, keyword->state, id});
    return id;
}

/* Queues the states that follow on bytes other than `passed_over`, and returns their number. */
static int push_successors(Explorer *explorer, Visit visit, const ByteSet *passed_over)
{
    StateId successors[BYTE_COUNT];
    int count = 0;
    int64_t total = 0;

    for (int byte = 1; byte < BYTE_COUNT; byte++) {
        const StateId next = dfa_step(explorer->dfa, visit.state, byte);

        if (next == DEAD_STATE || next == visit.state)
            continue;
        total += weight_of(byte);
        if (byte_set_has(passed_over, byte))
            continue;
        if (explorer->weight_into[next] == 0)
            successors[count++] = next;
        explorer->weight_into[next] += weight_of(byte);
    }
    /* Where a rule has matched, the token may well end. */
    if (dfa_rule(explorer->dfa, visit.state) != NO_RULE)
        total += total / 2 + weight_of(' ');
    for (int i = 0; i < count; i++) {
        const int64_t chance = visit.chance * explorer->weight_into[successors[i]] / (total + 1);

        explorer->weight_into[successors[i]] = 0;
        if (!explorer->is_explored[successors[i]])
            push_visit(explorer, (Visit){chance, successors[i], NO_LEXICON});
    }
    return count;
}

/* Without its jumps. */
static int cost_of(Explorer *explorer, StateId state)
{
    const RuleId rule = dfa_rule(explorer->dfa, state);
    const ByteSet loop = loop_of(explorer->dfa, state);
    int cost = STATE_COST + (byte_set_is_empty(&loop) ? 0 : LOOP_COST);

    if (rule != NO_RULE && !explorer->has_ending[rule]) {
        explorer->has_ending[rule] = true;
        cost += ENDING_COST;
    }
    return cost;
}

static void explore(Explorer *explorer, Visit visit)
{
    HotStates *hot = &explorer->hot;
    ByteSet passed_over = {0};

    hot->is_hot[visit.state] = true;
    if (visit.after_word != NO_LEXICON)
        passed_over = hot->lexicons.items[visit.after_word].letters;
    else
        explorer->is_explored[visit.state] = true;

    if (explorer->is_pure_start[visit.state]) {
        const LexiconId lexicon = adopt_lexicon(explorer, visit);

        hot->lexicon_of[visit.state] = lexicon;
        if (lexicon != NO_LEXICON)
            passed_over = hot->lexicons.items[lexicon].initials;
    }
    explorer->budget -= cost_of(explorer, visit.state);
    explorer->budget -= push_successors(explorer, visit, &passed_over);
}

static bool *find_pure_starts(const Dfa *dfa, Arena *arena)
{
    bool *is_pure = NEW_ARRAY(arena, bool, dfa->state_count);

    for (int i = 0; i < dfa->start_count; i++)
        is_pure[dfa->starts[i]] = true;
    for (const StateId *next = dfa->next; next < dfa_row(dfa, dfa->state_count); next++)
        is_pure[*next] = false;
    return is_pure;
}

/* INITIAL is certain, and the other conditions share as much again. */
static void visit_starts(Explorer *explorer, int condition_count)
{
    const StateId *starts = explorer->dfa->starts;

    for (ConditionId condition = 0; condition < condition_count; condition++) {
        const int64_t chance = CERTAIN / (condition == INITIAL_CONDITION ? 1 : condition_count);
        const StateId within = starts[start_index(condition, false)];
        const StateId at_start = starts[start_index(condition, true)];

        push_visit(explorer, (Visit){chance, within, NO_LEXICON});
        push_visit(explorer, (Visit){chance / LINE_START_RARITY, at_start, NO_LEXICON});
    }
}

HotStates find_hot_states(const Dfa *dfa, const Spec *spec, Arena *arena)
{
    const Options *options = &spec->options;
    Explorer explorer = {
        .dfa = dfa,
        .arena = arena,
        .hot.is_hot = NEW_ARRAY(arena, bool, dfa->state_count),
        .hot.lexicon_of = NEW_ARRAY(arena, LexiconId, dfa->state_count),
        .is_explored = NEW_ARRAY(arena, bool, dfa->state_count),
        .is_pure_start = find_pure_starts(dfa, arena),
        .weight_into = NEW_ARRAY(arena, int64_t, dfa->state_count),
        .has_ending = NEW_ARRAY(arena, bool, spec->rules.count),
        .room = options->backend == BACKEND_CODE
                    ? INT64_MAX
                    : LEXICON_ROOM + (int64_t)ROOM_PER_STATE * dfa->state_count,
        .budget = options->backend == BACKEND_CODE
                      ? INT_MAX
                      : AUTO_BUDGET + spec->rules.count / RULES_PER_JUMP,
    };

    /* The tables alone report what a debugging scanner does. */
    if (options->backend == BACKEND_TABLES || options->debug)
        explorer.budget = 0;
    for (StateId state = 0; state < dfa->state_count; state++)
        explorer.hot.lexicon_of[state] = NO_LEXICON;
    visit_starts(&explorer, spec->conditions.count);
    while (explorer.heap.count > 0 && explorer.budget > 0) {
        const Visit visit = pop_visit(&explorer);
        if (!explorer.is_explored[visit.state])
            explore(&explorer, visit);
    }
    return explorer.hot;
}
