#include "mylex/emit/shape.h"

bool leads_beyond(const Dfa *dfa, StateId state, const ByteSet *bytes)
{
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        if (!byte_set_has(bytes, byte) && dfa_step(dfa, state, byte) != DEAD_STATE)
            return true;
    return false;
}

ByteSet loop_of(const Dfa *dfa, StateId state)
{
    ByteSet loop = {0};

    for (int byte = 0; byte < BYTE_COUNT; byte++)
        if (dfa_step(dfa, state, byte) == state)
            byte_set_add(&loop, byte);
    return loop;
}

/* Boyer and Moore's vote, in which the dead state takes no part. */
static StateId majority_of(const StateId *states, int count)
{
    StateId leader = DEAD_STATE;
    int lead = 0;

    for (int i = 0; i < count; i++) {
        if (states[i] == DEAD_STATE)
            continue;
        if (lead == 0)
            leader = states[i];
        lead += states[i] == leader ? 1 : -1;
    }
    return leader;
}

StateId usual_target(const Dfa *dfa, StateId state)
{
    return majority_of(dfa_row(dfa, state), dfa->classes.count);
}

StateId usual_target_of_letters(const Dfa *dfa, StateId state)
{
    StateId targets['z' - 'A' + 1];

    for (int i = 0; i < COUNT_OF(targets); i++)
        targets[i] = dfa_step(dfa, state, 'A' + i);
    return majority_of(targets, COUNT_OF(targets));
}
