#include "myyacc/explain/pursuit.h"

#include "common/heap.h"
#include "myyacc/explain/context.h"

#include <stdlib.h>
#include <string.h>

/* It gives up this many tokens beyond the shortest sentence that has the conflict. */
enum { FARTHEST = 16, LONGEST_SENTENCE = 200 };

/* What these take, in steps of a run. */
enum { STEPS_PER_LEAD = 2, STEPS_PER_CANDIDATE = 300 };

enum { NO_LEAD = -1 };

/* A key of an interner. The stray is the first run, and its rivals are sorted. */
typedef struct {
    int32_t lookaheads; /* the id of a set of tokens, one of which is next */
    StateId bottom;
    Run runs[];
} Configuration;

/* A way to a configuration. `token`, `skipped` and `under` say what the last move was. */
typedef struct {
    int previous;
    int configuration; /* before `under` is put under it */
    SymbolId token;
    ItemId skipped;
    StateId under;
    Cost spent;  /* tokens above the bottom */
    Cost length; /* of a whole sentence, at least */
} Lead;

typedef struct {
    const Survey *survey;
    Referee referee;
    bool is_hasty;
    Runner runner;
    Arena *arena, *scratch;
    Interner token_sets, configurations, sketches;
    IntVector least_spent; /* by configuration, or in haste by sketch */
    VECTOR(Lead) leads;
    Heap queue;
    RunList runs, strays, rivals, shifting;
    IntVector key;
    Bitset left, alike;
    Cost least_doubt; /* the shortest sentence that may have been passed over */
    Loss loss;
} Pursuit;

static int compare_runs(const void *one, const void *other)
{
    const Run *a = one, *b = other;
    return a->stack != b->stack   ? a->stack - b->stack
           : a->doing != b->doing ? a->doing - b->doing
                                  : a->pops - b->pops;
}

/* Of `runs`, which it sorts. */
static int intern_configuration(Pursuit *pursuit, Bitset lookaheads, StateId bottom)
{
    RunList *runs = &pursuit->runs;
    IntVector *key = &pursuit->key;
    qsort(runs->items + 1, (size_t)runs->count - 1, sizeof(Run), compare_runs);
    key->count = 0;
    VECTOR_PUSH(pursuit->scratch, key,
                interner_add(&pursuit->token_sets, lookaheads.words,
                             (size_t)lookaheads.word_count * sizeof *lookaheads.words));
    VECTOR_PUSH(pursuit->scratch, key, bottom);
    for (int i = 0; i < runs->count; i++) {
        if (i > 1 && compare_runs(&runs->items[i], &runs->items[i - 1]) == 0)
            continue;
        VECTOR_PUSH(pursuit->scratch, key, runs->items[i].stack);
        VECTOR_PUSH(pursuit->scratch, key, runs->items[i].doing);
        VECTOR_PUSH(pursuit->scratch, key, runs->items[i].pops);
    }
    pursuit->runner.work += STEPS_PER_LEAD;
    return interner_add(&pursuit->configurations, key->items, (size_t)key->count * sizeof(int));
}

static const Configuration *configuration_at(const Pursuit *pursuit, int id, int *run_count)
{
    InternedKey key = interner_key(&pursuit->configurations, id);
    *run_count = (int)((key.size - sizeof(Configuration)) / sizeof(Run));
    return key.bytes;
}

/* All but the middle of the rivals' stacks, which is what makes configurations so many. */
static int sketch_of(Pursuit *pursuit, int id)
{
    int count;
    const Configuration *configuration = configuration_at(pursuit, id, &count);
    const StackEntry *stacks = pursuit->runner.stacks.items;
    const StackEntry *top = &stacks[configuration->runs[count - 1].stack], *second = top;
    while (second->height > 2)
        second = &stacks[second->below];
    Run stray = configuration->runs[0];
    int32_t key[] = {configuration->lookaheads,
                     stray.stack,
                     stray.doing,
                     stray.pops,
                     top->state,
                     count > 1,
                     second->state};
    return interner_add(&pursuit->sketches, key, sizeof key);
}

/* The tokens on the shortest way to the configuration, or MAX_COST. */
static Cost *least_spent_on(Pursuit *pursuit, int configuration)
{
    int id = pursuit->is_hasty ? sketch_of(pursuit, configuration) : configuration;
    while (pursuit->least_spent.count <= id)
        VECTOR_PUSH(pursuit->scratch, &pursuit->least_spent, MAX_COST);
    return &pursuit->least_spent.items[id];
}

/* Puts them in `left`. */
static Bitset lookaheads_of(const Pursuit *pursuit, const Configuration *configuration)
{
    InternedKey key = interner_key(&pursuit->token_sets, configuration->lookaheads);
    memcpy(pursuit->left.words, key.bytes, key.size);
    return pursuit->left;
}

static Lead lead_after(const Pursuit *pursuit, int previous)
{
    const Lead *from = &pursuit->leads.items[previous];
    return (Lead){previous, 0, NO_SYMBOL, NO_ITEM, NO_STATE, from->spent, from->length};
}

static void queue_lead(Pursuit *pursuit, Lead lead, Cost owed)
{
    pursuit->runner.work += STEPS_PER_LEAD;
    lead.length = max_cost(lead.length, add_costs(lead.spent, owed));
    if (lead.length == MAX_COST)
        return;
    heap_push(pursuit->scratch, &pursuit->queue, lead.length, pursuit->leads.count);
    VECTOR_PUSH(pursuit->scratch, &pursuit->leads, lead);
}

/* Queues the configuration of `runs`, unless as short a way to it is known. */
static void queue_runs(Pursuit *pursuit, Lead lead, Bitset lookaheads, StateId bottom)
{
    lead.configuration = intern_configuration(pursuit, lookaheads, bottom);
    Cost *least = least_spent_on(pursuit, lead.configuration);
    if (lead.spent >= *least)
        return;
    *least = lead.spent;
    queue_lead(pursuit, lead, owed_by(&pursuit->runner, pursuit->runs.items[0]));
}

static void gather_runs(Pursuit *pursuit, Run stray)
{
    pursuit->runs.count = 0;
    VECTOR_PUSH(pursuit->scratch, &pursuit->runs, stray);
    VECTOR_FOR_EACH (const Run, rival, &pursuit->rivals)
        VECTOR_PUSH(pursuit->scratch, &pursuit->runs, *rival);
}

static void queue_deeper_stacks(Pursuit *pursuit, Lead lead, Run stray, StateId bottom)
{
    const Survey *survey = pursuit->survey;
    gather_runs(pursuit, stray);
    lead.configuration = intern_configuration(pursuit, pursuit->alike, bottom);
    for (int i = 0; i < related_count(&survey->predecessors, bottom); i++) {
        Lead deeper = lead;
        deeper.under = related(&survey->predecessors, bottom)[i];
        deeper.spent = add_costs(lead.spent, transition_length(survey, deeper.under, bottom));
        queue_lead(pursuit, deeper,
                   stray.doing < 0 ? survey->fewest_tokens.cost[deeper.under]
                                   : length_outside(pursuit->runner.outside, deeper.under,
                                                    stray.doing, stray.pops - 1));
    }
}

/* Most leads to deeper stacks never leave the queue, so the stacks are built only then. */
static void deepen(Pursuit *pursuit, int index)
{
    Lead lead = pursuit->leads.items[index];
    int count;
    const Configuration *from = configuration_at(pursuit, lead.configuration, &count);
    pursuit->runs.count = 0;
    for (int i = 0; i < count; i++) {
        Run run = from->runs[i];
        run.stack = put_under(&pursuit->runner, run.stack, lead.under);
        VECTOR_PUSH(pursuit->scratch, &pursuit->runs,
                    run.doing < 0 ? run : finish_reduction(&pursuit->runner, run));
    }
    queue_runs(pursuit, lead_after(pursuit, index), lookaheads_of(pursuit, from), lead.under);
}

/* The shifting runs all come to `top`. */
static void skip_rest_of_rule(Pursuit *pursuit, Lead lead, StateId top, StateId bottom)
{
    const Survey *survey = pursuit->survey;
    const Item *item = &survey->automaton->items.at[lead.skipped];
    for (const Item *rest = item; rest->next != NO_SYMBOL; rest++) {
        StateId next = successor(survey->automaton, top, rest->next);
        lead.spent = add_costs(lead.spent, transition_length(survey, top, next));
        top = next;
    }
    pursuit->runs.count = 0;
    VECTOR_FOR_EACH (const Run, run, &pursuit->shifting)
        VECTOR_PUSH(pursuit->scratch, &pursuit->runs,
                    (Run){run->stack, survey->grammar->rules[item->rule].lhs, item->dot - 1});
    ReductionId reduction = reduction_by(&survey->automaton->states[top], item->rule);
    if (lead.spent < MAX_COST)
        queue_runs(pursuit, lead, survey->contenders.reduced[reduction], bottom);
}

/* The state to which the token takes all the runs, or NO_STATE if they differ. */
static StateId common_target(const Pursuit *pursuit, const RunList *runs, SymbolId token)
{
    const State *states = pursuit->survey->automaton->states;
    StateId common = NO_STATE;
    VECTOR_FOR_EACH (const Run, run, runs) {
        StateId target =
            transition_target(states[top_state(&pursuit->runner, run->stack)].shifts, token);
        if (common != NO_STATE && target != common)
            return NO_STATE;
        common = target;
    }
    return common;
}

static void queue_shifts(Pursuit *pursuit, Lead lead, Run stray, StateId bottom)
{
    gather_runs(pursuit, stray);
    pursuit->shifting.count = 0;
    VECTOR_FOR_EACH (const Run, run, &pursuit->runs)
        VECTOR_PUSH(pursuit->scratch, &pursuit->shifting, *run);
    BITSET_FOR_EACH (token, pursuit->alike) {
        Lead next = lead;
        next.token = token;
        next.spent += token != SYMBOL_END;
        StateId top = pursuit->shifting.count > 1 && token != SYMBOL_END
                          ? common_target(pursuit, &pursuit->shifting, token)
                          : NO_STATE;
        for (int i = 0; top != NO_STATE && i < pursuit->survey->automaton->states[top].kernel_count;
             i++) {
            next.skipped = pursuit->survey->automaton->states[top].kernel[i];
            skip_rest_of_rule(pursuit, next, top, bottom);
        }
        if (top != NO_STATE)
            continue;
        gather_runs(pursuit, stray);
        VECTOR_FOR_EACH (Run, run, &pursuit->runs)
            *run = (Run){shift_token(&pursuit->runner, run->stack, token), RESTING, 0};
        queue_runs(pursuit, next, pursuit->survey->contenders.all_tokens, bottom);
    }
}

/* Queues what comes of one outcome of the stray, under the lookaheads in `alike`. */
static void queue_outcome(Pursuit *pursuit, int index, Run stray, StateId bottom)
{
    bool must_wait = stray.doing != SHIFTING;
    VECTOR_FOR_EACH (const Run, rival, &pursuit->rivals) {
        if (compare_runs(rival, &stray) == 0)
            return;
        must_wait |= rival->doing != SHIFTING;
    }
    (must_wait ? queue_deeper_stacks : queue_shifts)(pursuit, lead_after(pursuit, index), stray,
                                                     bottom);
}

/* Lookaheads on which all the runs act alike are followed together. */
static void read_a_token(Pursuit *pursuit, int index, const Configuration *from, int count)
{
    Runner *runner = &pursuit->runner;
    Bitset left = lookaheads_of(pursuit, from);
    bitset_remove(left, SYMBOL_ERROR);
    for (SymbolId token; (token = bitset_next(left, 0)) >= 0;) {
        bitset_copy(pursuit->alike, left);
        pursuit->strays.count = pursuit->rivals.count = 0;
        begin_round(runner);
        follow_run(runner, from->runs[0], token, pursuit->alike, &pursuit->strays);
        begin_round(runner);
        for (int i = 1; i < count && pursuit->strays.count > 0; i++)
            follow_run(runner, from->runs[i], token, pursuit->alike, &pursuit->rivals);
        VECTOR_FOR_EACH (const Run, stray, &pursuit->strays)
            queue_outcome(pursuit, index, *stray, from->bottom);
        bitset_subtract(left, pursuit->alike);
    }
}

/* The states from state 0 to `bottom` by the shortest way, and then the rest of the stack. */
static Stack whole_stack(const Pursuit *pursuit, StackId top, Arena *arena)
{
    const StackEntry *stacks = pursuit->runner.stacks.items;
    Stack downwards = {0}, stack = {0};
    StateId state = 0;
    for (; top != NO_STACK; top = stacks[top].below) {
        state = stacks[top].state;
        VECTOR_PUSH(arena, &downwards, state);
    }
    while (state != 0) {
        state = pursuit->survey->fewest_tokens.came_from[state];
        VECTOR_PUSH(arena, &downwards, state);
    }
    while (downwards.count > 0)
        VECTOR_PUSH(arena, &stack, VECTOR_POP(&downwards));
    return stack;
}

/* The symbols on the stack at the fork, and those that were read on the way to the lead. */
static IntVector symbols_read(const Pursuit *pursuit, int index, StateId bottom, Arena *arena)
{
    const Survey *survey = pursuit->survey;
    const State *states = survey->automaton->states;
    IntVector symbols = {0}, way = {0};
    for (StateId state = bottom; state != 0; state = survey->fewest_tokens.came_from[state])
        VECTOR_PUSH(arena, &way, state);
    while (way.count > 0)
        VECTOR_PUSH(arena, &symbols, states[VECTOR_POP(&way)].accessing_symbol);
    for (; index != NO_LEAD; index = pursuit->leads.items[index].previous) {
        const Lead *lead = &pursuit->leads.items[index];
        int count;
        StateId above = configuration_at(pursuit, lead->configuration, &count)->bottom;
        if (lead->under != NO_STATE)
            VECTOR_PUSH(arena, &symbols, states[above].accessing_symbol);
        VECTOR_PUSH(arena, &way, index);
    }
    while (way.count > 0) {
        const Lead *lead = &pursuit->leads.items[VECTOR_POP(&way)];
        if (lead->token != NO_SYMBOL)
            VECTOR_PUSH(arena, &symbols, lead->token);
        for (ItemId item = lead->skipped;
             item != NO_ITEM && survey->automaton->items.at[item].next != NO_SYMBOL; item++)
            VECTOR_PUSH(arena, &symbols, survey->automaton->items.at[item].next);
    }
    return symbols;
}

/* Completes the stray's sentence by one item of its top state. */
static void try_ending(Pursuit *pursuit, int index, const Configuration *from, ItemId item)
{
    const Survey *survey = pursuit->survey;
    Arena *arena = arena_create();
    Stack stack = whole_stack(pursuit, from->runs[0].stack, arena);
    Outline outline = {0};
    VECTOR_PUSH(arena, &outline.spine, item);
    complete_outline(survey, &stack, stack.count - 1 - survey->automaton->items.at[item].dot,
                     NO_SYMBOL, &outline, arena);
    IntVector symbols = symbols_read(pursuit, index, from->bottom, arena);
    for (int level = 0; level < outline.spine.count; level++)
        for (const Item *rest = &survey->automaton->items.at[outline.spine.items[level] + !!level];
             rest->next != NO_SYMBOL; rest++)
            VECTOR_PUSH(arena, &symbols, rest->next);

    IntVector tokens = spell_symbols(&survey->shortest, symbols, LONGEST_SENTENCE, arena);
    Loss *loss = &pursuit->loss;
    int64_t work_before = pursuit->referee.runner->work;
    if ((!loss->is_found || tokens.count < loss->sentence.count) && is_typable(tokens) &&
        pursuit->referee.is_lost(pursuit->referee.context, tokens)) {
        loss->is_found = true;
        loss->sentence = tokens;
        loss->sentence.items = COPY_ARRAY(pursuit->arena, int, tokens.items, tokens.count);
        loss->sentence.capacity = tokens.count;
    }
    pursuit->runner.work += STEPS_PER_CANDIDATE + pursuit->referee.runner->work - work_before;
    arena_destroy(arena);
}

static void follow_lead(Pursuit *pursuit, int index)
{
    Lead lead = pursuit->leads.items[index];
    if (lead.under != NO_STATE) {
        deepen(pursuit, index);
        return;
    }
    if (lead.spent > *least_spent_on(pursuit, lead.configuration))
        return;

    Runner *runner = &pursuit->runner;
    int count;
    const Configuration *from = configuration_at(pursuit, lead.configuration, &count);
    Run stray = from->runs[0];
    const State *top = &pursuit->survey->automaton->states[top_state(runner, stray.stack)];
    bool has_won = lead.token != NO_SYMBOL && stray.doing == RESTING &&
                   (count == 1 || is_accepting(runner, stray.stack));
    runner->least_dropped = MAX_COST;
    if (has_won)
        for (int i = 0; i < top->kernel_count; i++)
            try_ending(pursuit, index, from, top->kernel[i]);
    else
        read_a_token(pursuit, index, from, count);
    if (has_won || runner->least_dropped != MAX_COST)
        pursuit->least_doubt = min_cost(pursuit->least_doubt, lead.length);
}

/* Forks that differ only in their tokens start together. */
static void queue_forks(Pursuit *pursuit, const ForkList *forks)
{
    Interner keys = interner_create(pursuit->scratch);
    Bitset *tokens =
        bitset_create_array(pursuit->scratch, forks->count, pursuit->survey->grammar->token_count);
    VECTOR_FOR_EACH (const Fork, fork, forks) {
        Fork key = {fork->state, NO_SYMBOL, fork->taken, fork->missed};
        bitset_add(tokens[interner_add(&keys, &key, sizeof key)], fork->token);
    }
    for (int i = 0; i < interner_count(&keys); i++) {
        const Fork *fork = interner_key(&keys, i).bytes;
        StackId stack = push_state(&pursuit->runner, NO_STACK, fork->state);
        pursuit->rivals.count = 0;
        VECTOR_PUSH(pursuit->scratch, &pursuit->rivals,
                    start_action(&pursuit->runner, stack, fork->taken));
        gather_runs(pursuit, start_action(&pursuit->runner, stack, fork->missed));
        queue_runs(pursuit, (Lead){NO_LEAD, 0, NO_SYMBOL, NO_ITEM, NO_STATE, 0, 0}, tokens[i],
                   fork->state);
    }
}

static bool is_worth_going_on(const Pursuit *pursuit, int64_t farthest)
{
    const Heap *queue = &pursuit->queue;
    const Loss *loss = &pursuit->loss;
    return queue->count > 0 && queue->items[0].key <= farthest &&
           queue->items[0].key < (loss->is_found ? loss->sentence.count : LONGEST_SENTENCE);
}

/* `pursuit` has what the caller decides, and gets its loss. Returns the steps spent. */
static int64_t search(Pursuit *pursuit, const Outside *outside, const ForkList *forks,
                      int64_t max_steps)
{
    const Survey *survey = pursuit->survey = outside->survey;
    Arena *scratch = pursuit->scratch = arena_create();
    pursuit->runner = runner_create(survey->table, &survey->contenders, outside, scratch);
    pursuit->token_sets = interner_create(scratch);
    pursuit->configurations = interner_create(scratch);
    pursuit->sketches = interner_create(scratch);
    pursuit->left = bitset_create(scratch, survey->grammar->token_count);
    pursuit->alike = bitset_create(scratch, survey->grammar->token_count);
    pursuit->least_doubt = MAX_COST;
    queue_forks(pursuit, forks);

    Heap *queue = &pursuit->queue;
    int64_t farthest = queue->count > 0 ? queue->items[0].key + FARTHEST : 0;
    while (pursuit->runner.work < max_steps && is_worth_going_on(pursuit, farthest))
        follow_lead(pursuit, heap_pop(queue).value);
    Cost shortest =
        min_cost(pursuit->least_doubt, queue->count > 0 ? (Cost)queue->items[0].key : MAX_COST);
    pursuit->loss.searched = shortest == MAX_COST ? ANY_LENGTH : shortest - 1;
    arena_destroy(scratch);
    return pursuit->runner.work;
}

Loss pursue_loss(const Outside *outside, const ForkList *forks, Referee referee, int64_t *steps,
                 Arena *arena)
{
    Pursuit hasty = {.referee = referee, .is_hasty = true, .arena = arena};
    *steps -= search(&hasty, outside, forks, *steps * 2 / 3);
    Pursuit thorough = {.referee = referee, .arena = arena, .loss = hasty.loss};
    *steps -= search(&thorough, outside, forks, *steps);
    return thorough.loss;
}
