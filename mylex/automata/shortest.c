#include "mylex/automata/shortest.h"

#include "mylex/automata/spell.h"

enum { LONGEST_EXAMPLE = 40 };

/* One byte of each class: one with a glyph, if there is a choice. */
static void choose_bytes(const ByteClasses *classes, int bytes[BYTE_COUNT])
{
    ByteSet served = {0};
    for (int i = 0, count = 0; i < BYTE_COUNT; i++) {
        const int byte = ('!' + i) % BYTE_COUNT;
        if (!byte_set_has(&served, classes->of_byte[byte]))
            bytes[count++] = byte;
        byte_set_add(&served, classes->of_byte[byte]);
    }
}

/* States are numbered breadth first, so the first edge into one is on a shortest path. */
const LastStep *find_last_steps(const Dfa *dfa, Arena *arena)
{
    int bytes[BYTE_COUNT] = {0};
    choose_bytes(&dfa->classes, bytes);
    LastStep *steps = NEW_ARRAY(arena, LastStep, dfa->state_count);
    for (int start = 0; start < dfa->start_count; start++)
        steps[dfa->starts[start]].is_start = true;
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++) {
        for (int i = 0; i < dfa->classes.count; i++) {
            LastStep *step = &steps[dfa_step(dfa, state, bytes[i])];
            if (step->from == DEAD_STATE && !step->is_start)
                *step = (LastStep){state, bytes[i], false};
        }
    }
    return steps;
}

void spell_shortest_text(Text *out, const LastStep *steps, StateId state, bool hex)
{
    int bytes[LONGEST_EXAMPLE];
    int count = 0;
    for (; !steps[state].is_start && count < LONGEST_EXAMPLE; state = steps[state].from)
        bytes[count++] = steps[state].byte;
    text_add(out, steps[state].is_start ? "\"" : "...\"");
    while (count > 0)
        spell_byte(out, bytes[--count], "\\\"", hex);
    text_add_char(out, '"');
}
