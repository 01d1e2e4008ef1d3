#include "myyacc/emit/share.h"

#include <string.h>

enum {
    MOST_MODELS = 128, /* that a row is compared with, so that the time stays linear */
    FEW_DIFFERENCES = 8,
    LEAST_SAVING = 2 /* a row follows a model if that makes it this many times shorter */
};

typedef struct {
    TokenRow *rows;
    StateId models[MOST_MODELS]; /* the one that served last comes first */
    int model_count;
    int *spent_on; /* by StateId of a model: the moves that its distant followers keep */
    Move *moves, *differences, *fewest; /* scratch, with room for a move on each token */
} Sharer;

static bool same_move(Move a, Move b)
{
    return a.kind == b.kind && (a.kind == MOVE_ERROR || a.operand == b.operand);
}

/* Writes the moves that must override the model's to give `row`, and returns their number. Gives up
 * at `limit`. */
static int find_differences(const TokenRow *row, const TokenRow *model, int limit, Move *found)
{
    const Move *own = row->moves, *own_end = own + row->move_count;
    const Move *other = model->moves, *other_end = other + model->move_count;
    int count = 0;
    while ((own < own_end || other < other_end) && count < limit) {
        if (other == other_end || (own < own_end && own->token < other->token)) {
            found[count++] = *own++;
        } else if (own == own_end || other->token < own->token) {
            found[count++] = (Move){other++->token, row->otherwise.kind, row->otherwise.operand};
        } else {
            if (!same_move(*own, *other))
                found[count++] = *own;
            own++, other++;
        }
    }
    return count;
}

static void move_to_front(Sharer *sharer, int index, StateId model)
{
    memmove(sharer->models + 1, sharer->models, (size_t)index * sizeof *sharer->models);
    sharer->models[0] = model;
}

/* Shortens the row by the closest model, or else makes it a model. */
static void follow_or_lead(Sharer *sharer, StateId state)
{
    TokenRow *row = &sharer->rows[state];
    int best = -1, fewest = row->move_count / LEAST_SAVING + 1;
    for (int i = 0; i < sharer->model_count && fewest > 0; i++) {
        const TokenRow *model = &sharer->rows[sharer->models[i]];
        int surplus = model->move_count - row->move_count;
        if (surplus >= fewest || -surplus >= fewest)
            continue;
        int count = find_differences(row, model, fewest, sharer->differences);
        if (count < fewest) {
            best = i;
            fewest = count;
            memcpy(sharer->fewest, sharer->differences, (size_t)count * sizeof(Move));
        }
    }
    if (best >= 0 && fewest > FEW_DIFFERENCES) {
        /* Once a model's distant followers have cost as much as a new model would, make one. */
        int *spent = &sharer->spent_on[sharer->models[best]];
        *spent += fewest;
        if (*spent > row->move_count) {
            *spent = 0;
            best = -1;
        }
    }
    if (best >= 0) {
        *row = (TokenRow){sharer->fewest, fewest, sharer->models[best], row->otherwise};
        move_to_front(sharer, best, row->model);
    } else {
        sharer->model_count += sharer->model_count < MOST_MODELS;
        move_to_front(sharer, sharer->model_count - 1, state);
    }
}

/* A row with a model needs that column for its default. */
static bool moves_on_undefined(const TokenRow *row)
{
    for (int i = 0; i < row->move_count && i <= SYMBOL_UNDEFINED; i++)
        if (row->moves[i].token == SYMBOL_UNDEFINED)
            return true;
    return false;
}

const TokenRow *share_rows(const ParseTable *table, int shortest_shared, Arena *arena)
{
    int token_count = table->grammar->token_count;
    Sharer sharer = {
        .rows = NEW_ARRAY(arena, TokenRow, table->state_count),
        .spent_on = NEW_ARRAY(arena, int, table->state_count),
        .moves = NEW_ARRAY(arena, Move, token_count),
        .differences = NEW_ARRAY(arena, Move, token_count),
        .fewest = NEW_ARRAY(arena, Move, token_count),
    };
    for (StateId state = 0; state < table->state_count; state++) {
        const Row *source = &table->rows[state];
        TokenRow *row = &sharer.rows[state];
        MoveKind kind = source->default_rule == NO_RULE ? MOVE_ERROR : MOVE_REDUCE;
        *row = (TokenRow){
            .moves = sharer.moves,
            .move_count = row_moves(table->grammar, source, sharer.moves),
            .model = NO_STATE,
            .otherwise = {NO_SYMBOL, kind, source->default_rule},
        };
        if (row->move_count >= shortest_shared && !moves_on_undefined(row))
            follow_or_lead(&sharer, state);
        row->moves = COPY_ARRAY(arena, Move, row->moves, row->move_count);
    }
    return sharer.rows;
}
