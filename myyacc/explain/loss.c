#include "myyacc/explain/loss.h"

#include "myyacc/explain/pursuit.h"
#include "myyacc/explain/sweep.h"
#include "myyacc/grammar/sets.h"

/* The sweep gets a part of the steps, and a pursuit for each cause another. The rest is for the
 * causes that were then not searched to so many tokens. */
enum { SWEEP_DIVISOR = 6, FIRST_PURSUIT_DIVISOR = 4, SHORT_SEARCH = 5 };

typedef struct {
    Judge *judge;
    Blame blame;
} Accusation;

static bool is_to_blame(void *context, IntVector sentence)
{
    const Accusation *accusation = context;
    return blame_for(accusation->judge, sentence) == accusation->blame;
}

static ForkList forks_of(const ParseTable *table, const ConflictList *conflicts, Arena *arena)
{
    ForkList forks = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        Move move = row_move(&table->rows[conflict->state], conflict->token);
        if (move.kind != MOVE_ERROR)
            VECTOR_PUSH(arena, &forks,
                        (Fork){conflict->origin, conflict->token,
                               move.kind == MOVE_SHIFT ? NO_RULE : move.operand, conflict->second});
    }
    return forks;
}

/* With several start symbols, the first token is one that no user types. */
static int as_typed(const Judge *judge, int length)
{
    return length == ANY_LENGTH ? length : length - selector_count(judge->runner.table->grammar);
}

static bool is_open(const Loss *loss, int far_enough)
{
    return !loss->is_found && loss->searched < far_enough;
}

/* Each gets an equal part of what those before it have left. */
static void pursue_losses(Judge *judge, const LossSearch *search, int64_t steps, Arena *arena)
{
    const Outside *outside = judge->runner.outside;
    Loss *losses = search->losses;
    /* A cycle may make the parser reduce for ever, and so lose a sentence at a move where another
     * of its own runs could still accept. The directed search overlooks that. */
    bool proves_nothing =
        !bitset_is_empty(rules_on_cycles(outside->survey->grammar, judge->runner.arena));
    int open = 0;
    for (int i = 0; i < search->count; i++)
        open += is_open(&losses[i], search->far_enough);
    for (int i = 0; i < search->count && open > 0; i++) {
        if (!is_open(&losses[i], search->far_enough))
            continue;
        ForkList forks = forks_of(judge->runner.table, &search->causes[i], judge->runner.arena);
        Accusation accusation = {judge, i};
        int64_t share = steps / open--;
        steps -= share;
        Loss loss = pursue_loss(outside, &forks,
                                (Referee){is_to_blame, &accusation, &judge->runner}, &share, arena);
        steps += share;
        loss.searched =
            max_cost(proves_nothing ? -1 : as_typed(judge, loss.searched), losses[i].searched);
        losses[i] = loss;
    }
}

void search_for_losses(const Outside *outside, LossSearch search, Arena *arena)
{
    const Survey *survey = outside->survey;
    for (int i = 0; i < search.count && survey->grammar->settings->glr; i++)
        search.losses[i].searched = ANY_LENGTH;
    if (survey->grammar->settings->glr)
        return;

    Arena *scratch = arena_create();
    Judge judge = judge_create(runner_create(survey->table, &survey->contenders, outside, scratch));
    for (int i = 0; i < search.count; i++)
        number_conflicts(&judge, &search.causes[i], i);
    if (search.far_enough == ANY_LENGTH) {
        sweep_for_losses(&judge, search.steps / SWEEP_DIVISOR, search.losses, search.count, arena);
        for (int i = 0; i < search.count; i++)
            search.losses[i].searched = as_typed(&judge, search.losses[i].searched);
        pursue_losses(&judge, &search, search.steps / FIRST_PURSUIT_DIVISOR, arena);
        search.steps -= search.steps / SWEEP_DIVISOR + search.steps / FIRST_PURSUIT_DIVISOR;
        search.far_enough = SHORT_SEARCH;
    }
    pursue_losses(&judge, &search, search.steps, arena);
    arena_destroy(scratch);
}
