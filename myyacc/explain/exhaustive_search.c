#include "myyacc/explain/exhaustive_search.h"

enum { MAX_HORIZON = 16, NO_BEGINNING = -1 };

/* The first tokens of some sentences. Its branches are the key of the same number. */
typedef struct {
    int shorter;
    SymbolId token;
    int length;
} Beginning;

typedef struct {
    Recognizer *recognizer;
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
} Search;

static IntVector tokens_of_beginning(const Search *search, int index)
{
    int length = search->beginnings.items[index].length;
    IntVector tokens = {NEW_ARRAY(search->arena, int, length), length, length};
    for (; length > 0; index = search->beginnings.items[index].shorter)
        tokens.items[--length] = search->beginnings.items[index].token;
    return tokens;
}

/* Drops the branches that cannot end within the horizon, but keeps the real parser's, without which
 * the others would seem to have outlived it. Tells whether a new loss can come of the rest. */
static bool trim_branches(Search *search, int length)
{
    const StackEntry *stacks = search->recognizer->runner.stacks.items;
    bool is_promising = false;
    int kept = 0;
    VECTOR_FOR_EACH (const Branch, branch, &search->after) {
        bool is_wanted = branch->blame == ACCEPTED || !search->losses[branch->blame].is_found;
        bool can_end = length + stacks[branch->stack].remaining <= search->horizon;
        search->has_longer |= !can_end;
        is_promising |= is_wanted && can_end;
        if (can_end || branch->blame == ACCEPTED)
            search->after.items[kept++] = *branch;
    }
    search->after.count = kept;
    return is_promising;
}

static void add_beginning(Search *search, const Branch *branches, int count, Beginning beginning)
{
    if (interner_add(&search->branches, branches, (size_t)count * sizeof(Branch)) ==
        search->beginnings.count)
        VECTOR_PUSH(search->branches.arena, &search->beginnings, beginning);
}

static void extend_beginning(Search *search, int index)
{
    Runner *runner = &search->recognizer->runner;
    InternedKey key = interner_key(&search->branches, index);
    int count = (int)(key.size / sizeof(Branch));
    int length = search->beginnings.items[index].length;
    runner->least_dropped = MAX_COST;

    Blame blame = blame_at_end(search->recognizer, key.bytes, count);
    if (blame >= 0 && !search->losses[blame].is_found) {
        search->losses[blame] = (Loss){true, tokens_of_beginning(search, index), length - 1};
        search->losses_to_find--;
    }
    search->has_longer |= length == search->horizon;
    for (SymbolId token = SYMBOL_UNDEFINED + 1;
         length < search->horizon && token < runner->table->grammar->token_count; token++) {
        read_token(search->recognizer, key.bytes, count, token, &search->after);
        if (trim_branches(search, length + 1))
            add_beginning(search, search->after.items, search->after.count,
                          (Beginning){index, token, length + 1});
    }
    search->least_missed = min_cost(search->least_missed, add_costs(runner->least_dropped, length));
}

/* Returns false if the steps ran out. */
static bool search_to_horizon(Search *search, int64_t last_step)
{
    Arena *scratch = arena_create();
    Branch first = first_branch(search->recognizer);
    search->branches = interner_create(scratch);
    search->beginnings.count = search->beginnings.capacity = 0;
    search->beginnings.items = NULL;
    search->has_longer = false;
    add_beginning(search, &first, 1, (Beginning){NO_BEGINNING, NO_SYMBOL, 0});
    int index = 0;
    while (index < search->beginnings.count && search->recognizer->runner.work < last_step)
        extend_beginning(search, index++);
    arena_destroy(scratch);
    return index == search->beginnings.count;
}

void search_exhaustively(Recognizer *recognizer, int64_t max_steps, Loss *losses, int count,
                         Arena *arena)
{
    Search search = {recognizer, losses, count, arena, .least_missed = MAX_COST};
    int64_t last_step = recognizer->runner.work + max_steps;
    int searched = -1;
    for (; search.horizon <= MAX_HORIZON && search.losses_to_find > 0 && searched != ANY_LENGTH &&
           search_to_horizon(&search, last_step);
         search.horizon++)
        searched = search.has_longer ? search.horizon : ANY_LENGTH;
    if (search.least_missed != MAX_COST)
        searched = min_cost(searched, search.least_missed - 1);
    for (Loss *loss = losses; loss < losses + count; loss++)
        if (!loss->is_found)
            loss->searched = searched;
}
