#include "mylex/emit/packing.h"

#include "common/interner.h"
#include "mylex/emit/shape.h"

#include <string.h>

/* Both searches are bounded, so packing takes time in proportion to the table. */
enum { RECENT_MODELS = 8, SEARCH_WINDOW = 600 };

typedef struct {
    int column;
    StateId target;
} Exception;

typedef struct {
    const Dfa *dfa;
    Arena *arena;
    PackedDfa packed;
    int *model_for_target;     /* by StateId: of the last state that mostly leads there */
    int recent[RECENT_MODELS]; /* the latest first */
    Interner lists;            /* of exceptions */
    IntVector base_of_list;
    IntVector base_is_taken; /* as long as `check` */
    int first_free;
} Packer;

static int distance(const Packer *packer, const StateId *a, const StateId *b)
{
    int count = 0;

    for (int column = 0; column < packer->dfa->classes.count; column++)
        count += a[column] != b[column];
    return count;
}

static int add_model(Packer *packer, const StateId *row)
{
    const int model = packer->packed.rows.count;

    for (int column = 0; column < packer->dfa->classes.count; column++)
        VECTOR_PUSH(packer->arena, &packer->packed.rows, row[column]);
    return model;
}

static void note_use(Packer *packer, int model)
{
    int place = 0;

    while (place < RECENT_MODELS - 1 && packer->recent[place] != model)
        place++;
    memmove(packer->recent + 1, packer->recent, (size_t)place * sizeof *packer->recent);
    packer->recent[0] = model;
}

static int choose_model(Packer *packer, StateId state)
{
    const StateId *row = dfa_row(packer->dfa, state);
    const int *rows = packer->packed.rows.items;
    const int tolerated = 2 + packer->dfa->classes.count / 6;
    const StateId target = usual_target(packer->dfa, state);
    int best = 0, least = distance(packer, row, rows);

    for (int i = -1; i < RECENT_MODELS && least > 1; i++) {
        const int model = i < 0 ? packer->model_for_target[target] : packer->recent[i];
        const int differences = distance(packer, row, rows + model);
        if (differences < least) {
            best = model;
            least = differences;
        }
    }
    if (least > tolerated) {
        /* The identifier is a better model for its keywords than the first of them is. */
        const StateId *usual = dfa_row(packer->dfa, target);
        best = add_model(packer, distance(packer, row, usual) <= tolerated ? usual : row);
    }
    if (best != 0) {
        packer->model_for_target[target] = best;
        note_use(packer, best);
    }
    return best;
}

/* Makes sure that any class can be looked up from this base. */
static void reach(Packer *packer, int base)
{
    const int class_count = packer->dfa->classes.count;

    while (packer->packed.check.count < base + class_count) {
        VECTOR_PUSH(packer->arena, &packer->packed.check, class_count);
        VECTOR_PUSH(packer->arena, &packer->packed.next, DEAD_STATE);
        VECTOR_PUSH(packer->arena, &packer->base_is_taken, false);
    }
}

static bool is_free(const Packer *packer, int slot)
{
    return slot >= packer->packed.check.count ||
           packer->packed.check.items[slot] == packer->dfa->classes.count;
}

static bool fits(const Packer *packer, const Exception *list, int count, int base)
{
    for (int i = 0; i < count; i++)
        if (!is_free(packer, base + list[i].column))
            return false;
    return base >= packer->base_is_taken.count || !packer->base_is_taken.items[base];
}

static int place(Packer *packer, const Exception *list, int count)
{
    if (packer->first_free < packer->packed.check.count - SEARCH_WINDOW)
        packer->first_free = packer->packed.check.count - SEARCH_WINDOW;
    while (!is_free(packer, packer->first_free))
        packer->first_free++;

    int base =
        count > 0 && packer->first_free > list->column ? packer->first_free - list->column : 0;
    while (!fits(packer, list, count, base))
        base++;
    reach(packer, base);
    packer->base_is_taken.items[base] = true;
    for (int i = 0; i < count; i++) {
        packer->packed.check.items[base + list[i].column] = list[i].column;
        packer->packed.next.items[base + list[i].column] = list[i].target;
    }
    return base;
}

static int base_of_exceptions(Packer *packer, const StateId *row, const StateId *model)
{
    Exception list[BYTE_COUNT];
    int count = 0;

    for (int column = 0; column < packer->dfa->classes.count; column++)
        if (row[column] != model[column])
            list[count++] = (Exception){column, row[column]};

    const int id = interner_add(&packer->lists, list, (size_t)count * sizeof *list);
    if (id == packer->base_of_list.count) {
        const int base = place(packer, list, count);
        VECTOR_PUSH(packer->arena, &packer->base_of_list, base);
    }
    return packer->base_of_list.items[id];
}

PackedDfa pack_dfa(const Dfa *dfa, Arena *arena)
{
    Packer packer = {
        .dfa = dfa,
        .arena = arena,
        .packed.model = NEW_ARRAY(arena, int, dfa->state_count),
        .packed.base = NEW_ARRAY(arena, int, dfa->state_count),
        .model_for_target = NEW_ARRAY(arena, int, dfa->state_count),
        .lists = interner_create(arena),
    };

    add_model(&packer, dfa_row(dfa, DEAD_STATE));
    for (StateId state = 0; state < dfa->state_count; state++) {
        const StateId *row = dfa_row(dfa, state);
        const int model = choose_model(&packer, state);

        packer.packed.model[state] = model;
        packer.packed.base[state] =
            base_of_exceptions(&packer, row, packer.packed.rows.items + model);
    }
    return packer.packed;
}
