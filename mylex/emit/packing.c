#include "mylex/emit/packing.h"

#include "common/interner.h"
#include "common/row_packer.h"
#include "mylex/emit/shape.h"

#include <string.h>

/* A state tries only a few models, so packing takes time in proportion to the table. */
enum { RECENT_MODELS = 8 };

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

/* Returns the number of the list, which states with the same exceptions share. */
static int intern_exceptions(Packer *packer, const StateId *row, const StateId *model)
{
    Exception list[BYTE_COUNT];
    int count = 0;

    for (int column = 0; column < packer->dfa->classes.count; column++)
        if (row[column] != model[column])
            list[count++] = (Exception){column, row[column]};
    return interner_add(&packer->lists, list, (size_t)count * sizeof *list);
}

static RowShape shape_of(InternedKey list, Arena *arena)
{
    const Exception *exceptions = list.bytes;
    const int count = (int)(list.size / sizeof *exceptions);
    int *columns = NEW_ARRAY(arena, int, count);

    for (int i = 0; i < count; i++)
        columns[i] = exceptions[i].column;
    return (RowShape){columns, count};
}

/* Fills in `check` and `next`, and returns the base of each list. */
static const int *place_lists(Packer *packer)
{
    const int list_count = interner_count(&packer->lists), class_count = packer->dfa->classes.count;
    PackedDfa *packed = &packer->packed;
    RowShape *shapes = NEW_ARRAY(packer->arena, RowShape, list_count);

    for (int list = 0; list < list_count; list++)
        shapes[list] = shape_of(interner_key(&packer->lists, list), packer->arena);

    const int *bases = pack_rows(shapes, list_count, 0, packer->arena);
    int length = 0; /* enough to look any class up from any base */
    for (int list = 0; list < list_count; list++)
        length = bases[list] + class_count > length ? bases[list] + class_count : length;
    packed->next = (IntVector){NEW_ARRAY(packer->arena, int, length), length, length};
    packed->check = (IntVector){NEW_ARRAY(packer->arena, int, length), length, length};
    for (int i = 0; i < length; i++)
        packed->check.items[i] = class_count;

    for (int list = 0; list < list_count; list++) {
        const Exception *exceptions = interner_key(&packer->lists, list).bytes;

        for (int i = 0; i < shapes[list].count; i++) {
            packed->check.items[bases[list] + exceptions[i].column] = exceptions[i].column;
            packed->next.items[bases[list] + exceptions[i].column] = exceptions[i].target;
        }
    }
    return bases;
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
    int *list_of = NEW_ARRAY(arena, int, dfa->state_count);

    add_model(&packer, dfa_row(dfa, DEAD_STATE));
    for (StateId state = 0; state < dfa->state_count; state++) {
        const int model = choose_model(&packer, state);

        packer.packed.model[state] = model;
        list_of[state] =
            intern_exceptions(&packer, dfa_row(dfa, state), packer.packed.rows.items + model);
    }

    const int *bases = place_lists(&packer);
    for (StateId state = 0; state < dfa->state_count; state++)
        packer.packed.base[state] = bases[list_of[state]];
    return packer.packed;
}
