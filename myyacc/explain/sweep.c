#include "myyacc/explain/sweep.h"

enum { LONGEST_SWEPT = 16, NO_BEGINNING = -1 };

/* The first tokens of some sentences. Its branches are the key of the same number. */
typedef struct {
    int shorter;
    SymbolId token;
    int length;
} Beginning;

typedef struct {
    Judge *judge;
    Loss *losses;
    int losses_to_find;
    Arena *arena;
    Branches after;

    /* For the sentences of up to `horizon` tokens. */
    int horizon;
    bool has_longer;   /* something lay beyond the horizon */
    Cost least_missed; /* the shortest sentence that a dropped run could have accepted */
    Interner branches;
    VECTOR(Beginning) beginnings;
} Sweep;

static IntVector tokens_of_beginning(const Sweep *sweep, int index)
{
    int length = sweep->beginnings.items[index].length;
    IntVector tokens = {NEW_ARRAY(sweep->arena, int, length), length, length};
    for (; length > 0; index = sweep->beginnings.items[index].shorter)
        tokens.items[--length] = sweep->beginnings.items[index].token;
    return tokens;
}

/* Drops the branches that cannot end within the horizon, but keeps the real parser's, without which
 * the others would seem to have outlived it. Tells whether a new loss can come of the rest. */
static bool trim_branches(Sweep *sweep, int length)
{
    const StackEntry *stacks = sweep->judge->runner.stacks.items;
    bool is_promising = false;
    int kept = 0;
    VECTOR_FOR_EACH (const Branch, branch, &sweep->after) {
        bool is_wanted = branch->blame == ACCEPTED || !sweep->losses[branch->blame].is_found;
        bool can_end = length + stacks[branch->stack].owed <= sweep->horizon;
        sweep->has_longer |= !can_end;
        is_promising |= is_wanted && can_end;
        if (can_end || branch->blame == ACCEPTED)
            sweep->after.items[kept++] = *branch;
    }
    sweep->after.count = kept;
    return is_promising;
}

static void add_beginning(Sweep *sweep, const Branch *branches, int count, Beginning beginning)
{
    if (interner_add(&sweep->branches, branches, (size_t)count * sizeof(Branch)) ==
        sweep->beginnings.count)
        VECTOR_PUSH(sweep->branches.arena, &sweep->beginnings, beginning);
}

static void extend_beginning(Sweep *sweep, int index)
{
    Runner *runner = &sweep->judge->runner;
    InternedKey key = interner_key(&sweep->branches, index);
    int count = (int)(key.size / sizeof(Branch));
    int length = sweep->beginnings.items[index].length;
    runner->least_dropped = MAX_COST;

    Blame blame = blame_at_end(sweep->judge, key.bytes, count);
    if (blame >= 0 && !sweep->losses[blame].is_found) {
        sweep->losses[blame] = (Loss){true, tokens_of_beginning(sweep, index), length - 1};
        sweep->losses_to_find--;
    }
    sweep->has_longer |= length == sweep->horizon;
    for (SymbolId token = SYMBOL_UNDEFINED + 1;
         length < sweep->horizon && token < runner->table->grammar->token_count; token++) {
        read_token(sweep->judge, key.bytes, count, token, &sweep->after);
        if (trim_branches(sweep, length + 1))
            add_beginning(sweep, sweep->after.items, sweep->after.count,
                          (Beginning){index, token, length + 1});
    }
    sweep->least_missed = min_cost(sweep->least_missed, add_costs(runner->least_dropped, length));
}

/* Returns false if the steps ran out. */
static bool sweep_to_horizon(Sweep *sweep, int64_t last_step)
{
    Arena *scratch = arena_create();
    Branch first = first_branch(sweep->judge);
    sweep->branches = interner_create(scratch);
    sweep->beginnings.count = sweep->beginnings.capacity = 0;
    sweep->beginnings.items = NULL;
    sweep->has_longer = false;
    add_beginning(sweep, &first, 1, (Beginning){NO_BEGINNING, NO_SYMBOL, 0});
    int index = 0;
    while (index < sweep->beginnings.count && sweep->judge->runner.work < last_step)
        extend_beginning(sweep, index++);
    arena_destroy(scratch);
    return index == sweep->beginnings.count;
}

void sweep_for_losses(Judge *judge, int64_t max_steps, Loss *losses, int count, Arena *arena)
{
    Sweep sweep = {judge, losses, count, arena, .least_missed = MAX_COST};
    int64_t last_step = judge->runner.work + max_steps;
    int searched = -1;
    for (; sweep.horizon <= LONGEST_SWEPT && sweep.losses_to_find > 0 && searched != ANY_LENGTH &&
           sweep_to_horizon(&sweep, last_step);
         sweep.horizon++)
        searched = sweep.has_longer ? sweep.horizon : ANY_LENGTH;
    if (sweep.least_missed != MAX_COST)
        searched = min_cost(searched, sweep.least_missed - 1);
    for (Loss *loss = losses; loss < losses + count; loss++)
        if (!loss->is_found)
            loss->searched = searched;
}
