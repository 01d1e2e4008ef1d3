#include "mylex/automata/builder.h"

#include <string.h>

DfaBuilder builder_create(const ByteClasses *classes, Arena *arena)
{
    static const StateId dead_row[BYTE_COUNT] = {DEAD_STATE};
    DfaBuilder builder = {.classes = *classes, .keys = interner_create(arena), .arena = arena};
    interner_add(&builder.keys, "", 0);
    builder_add_row(&builder, dead_row, (Matches){0});
    return builder;
}

StateId builder_state(DfaBuilder *builder, const int32_t *key, int count)
{
    if (count == 0)
        return DEAD_STATE;
    int known = builder_count(builder);
    StateId state = interner_add(&builder->keys, key, (size_t)count * sizeof *key);
    if (state == known) {
        builder->cost.states++;
        builder->cost.words += count + builder->classes.count;
    }
    return state;
}

const int32_t *builder_key(const DfaBuilder *builder, StateId state, int *count)
{
    InternedKey key = interner_key(&builder->keys, state);
    *count = (int)(key.size / sizeof(int32_t));
    return key.bytes;
}

void builder_add_start(DfaBuilder *builder, StateId state)
{
    VECTOR_PUSH(builder->arena, &builder->starts, state);
}

void builder_add_row(DfaBuilder *builder, const StateId *row, Matches matches)
{
    int width = builder->classes.count;
    VECTOR_RESERVE(builder->arena, &builder->next, width);
    memcpy(builder->next.items + builder->next.count, row, (size_t)width * sizeof *row);
    builder->next.count += width;
    VECTOR_PUSH(builder->arena, &builder->matches, matches);
}

Dfa builder_finish(const DfaBuilder *builder)
{
    return (Dfa){.classes = builder->classes,
                 .state_count = builder->matches.count,
                 .next = builder->next.items,
                 .matches = builder->matches.items,
                 .start_count = builder->starts.count,
                 .starts = builder->starts.items};
}
