#include "myyacc/explain/loss_search.h"

#include "myyacc/explain/directed_search.h"
#include "myyacc/explain/exhaustive_search.h"
#include "myyacc/grammar/sets.h"

/* The exhaustive search gets a part of the steps, and the directed ones, one for each cause,
 * another. The rest is for the causes that were then not searched to so many tokens. */
enum { EXHAUSTIVE_DIVISOR = 6, DIRECTED_DIVISOR = 4, SHORT_SEARCH = 5 };

typedef struct {
    Recognizer *recognizer;
    Blame blame;
} BlameTest;

static bool is_to_blame(void *context, IntVector sentence)
{
    const BlameTest *test = context;
    return blame_for(test->recognizer, sentence) == test->blame;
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
static int as_typed(const Recognizer *recognizer, int length)
{
    return length == ANY_LENGTH ? length
                                : length - selector_count(recognizer->runner.table->grammar);
}

static bool is_open(const Loss *loss, int far_enough)
{
    return !loss->is_found && loss->searched < far_enough;
}

/* Each gets an equal part of what those before it have left. */
static void search_from_conflicts(Recognizer *recognizer, const LossSearch *search, int64_t steps,
                                  Arena *arena)
{
    const Outside *outside = recognizer->runner.outside;
    Loss *losses = search->losses;
    /* A cycle may make the parser reduce for ever, and so lose a sentence at a move where another
     * of its own runs could still accept. The directed search overlooks that. */
    bool proves_nothing =
        !bitset_is_empty(rules_on_cycles(outside->survey->grammar, recognizer->runner.arena));
    int open = 0;
    for (int i = 0; i < search->count; i++)
        open += is_open(&losses[i], search->far_enough);
    for (int i = 0; i < search->count && open > 0; i++) {
        if (!is_open(&losses[i], search->far_enough))
            continue;
        ForkList forks =
            forks_of(recognizer->runner.table, &search->causes[i], recognizer->runner.arena);
        BlameTest test = {recognizer, i};
        int64_t share = steps / open--;
        steps -= share;
        Loss loss = search_from_forks(
            outside, &forks, (LossTest){is_to_blame, &test, &recognizer->runner}, &share, arena);
        steps += share;
        loss.searched =
            max_cost(proves_nothing ? -1 : as_typed(recognizer, loss.searched), losses[i].searched);
        losses[i] = loss;
    }
}

void search_for_losses(const Outside *outside, LossSearch search, Arena *arena)
{
    const Survey *survey = outside->survey;
    if (survey->grammar->settings->glr) { /* it takes every action, and so loses nothing */
        for (int i = 0; i < search.count; i++)
            search.losses[i].searched = ANY_LENGTH;
        return;
    }

    Arena *scratch = arena_create();
    Recognizer recognizer =
        recognizer_create(runner_create(survey->table, &survey->contenders, outside, scratch));
    for (int i = 0; i < search.count; i++)
        number_conflicts(&recognizer, &search.causes[i], i);
    if (search.far_enough == ANY_LENGTH) {
        search_exhaustively(&recognizer, search.steps / EXHAUSTIVE_DIVISOR, search.losses,
                            search.count, arena);
        for (int i = 0; i < search.count; i++)
            search.losses[i].searched = as_typed(&recognizer, search.losses[i].searched);
        search_from_conflicts(&recognizer, &search, search.steps / DIRECTED_DIVISOR, arena);
        search.steps -= search.steps / EXHAUSTIVE_DIVISOR + search.steps / DIRECTED_DIVISOR;
        search.far_enough = SHORT_SEARCH;
    }
    search_from_conflicts(&recognizer, &search, search.steps, arena);
    arena_destroy(scratch);
}
