#include "myyacc/explain/loss.h"

#include "myyacc/explain/pursuit.h"
#include "myyacc/explain/sweep.h"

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
    return length - (length != ANY_LENGTH && judge->runner.table->grammar->start_count > 1);
}

/* Whether some nonterminal derives itself. The parser may then reduce for ever, and so lose a
 * sentence that a rival could save at any move. The pursuit overlooks that. */
static bool has_cycle(const Survey *survey, Arena *arena)
{
    const Grammar *grammar = survey->grammar;
    EdgeList edges = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Item *item = &survey->automaton->items.at[survey->automaton->items.first_of_rule[id]];
        for (; item->next != NO_SYMBOL; item++) {
            if (item->tail_nullable)
                VECTOR_PUSH(arena, &edges, (Edge){grammar->rules[id].lhs, item->next});
            if (!grammar->symbols[item->next].nullable)
                break;
        }
    }
    const int *component = strong_components(&edges, grammar->symbol_count, arena);
    VECTOR_FOR_EACH (const Edge, edge, &edges)
        if (component[edge->from] == component[edge->to])
            return true;
    return false;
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
    bool proves_nothing = has_cycle(outside->survey, judge->runner.arena);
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
