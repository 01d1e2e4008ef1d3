#include "mylex/workbench/textbook/rounds.h"

#include "common/interner.h"

/* Blocks are numbered in the order of their first states, so block 0 is the dead state's. */
typedef struct {
    int *block_of; /* by StateId */
    int count;
} Blocks;

/* By each state's block, and with `looks_ahead` by those of its targets too. */
static Blocks split(const Dfa *dfa, const int *block_of, bool looks_ahead, Arena *arena)
{
    Interner signatures = interner_create(arena);
    Blocks blocks = {NEW_ARRAY(arena, int, dfa->state_count)};
    int length = looks_ahead ? dfa->classes.count + 1 : 1;
    for (StateId state = DEAD_STATE; state < dfa->state_count; state++) {
        int signature[BYTE_COUNT + 1] = {block_of[state]};
        for (int i = 1; i < length; i++)
            signature[i] = block_of[dfa_row(dfa, state)[i - 1]];
        blocks.block_of[state] = interner_add(&signatures, signature, length * sizeof *signature);
    }
    blocks.count = interner_count(&signatures);
    return blocks;
}

static void write_round(Text *out, int number, const Dfa *dfa, StateNames names, Blocks blocks,
                        Arena *arena)
{
    IntVector *members = NEW_ARRAY(arena, IntVector, blocks.count);
    for (StateId state = DEAD_STATE; state < dfa->state_count; state++)
        VECTOR_PUSH(arena, &members[blocks.block_of[state]], state);
    text_format(out, "  round %d:", number);
    for (int block = 1; block < blocks.count; block++)
        text_format(out, " %s", spell_states(members[block], names, arena));
    text_add(out, blocks.count > 1 ? "\n" : " none\n");
}

/* Every state has a move on every letter that any has. */
static bool is_complete(const Dfa *dfa, Arena *arena)
{
    IntVector classes = live_classes(dfa, arena);
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++)
        VECTOR_FOR_EACH (const int, column, &classes)
            if (dfa_row(dfa, state)[*column] == DEAD_STATE)
                return false;
    return true;
}

/* A trap state is as good as the dead one. A complete DFA has no other, so its traps take part, as
 * they do in a textbook; elsewhere they start in the dead state's block. */
void write_rounds(Text *out, const Dfa *dfa, StateNames names, const Dfa *minimal, Arena *arena)
{
    if (dfa->state_count - 1 > MAX_STATES_IN_ROUNDS) {
        text_format(out, "\nThe rounds of minimisation are shown for at most %d states.\n",
                    MAX_STATES_IN_ROUNDS);
        return;
    }
    IntVector traps = merged_states(dfa, minimal, arena)[DEAD_STATE];
    int *kinds = NEW_ARRAY(arena, int, dfa->state_count);
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++)
        kinds[state] = dfa_rule(dfa, state) == NO_RULE ? 1 : 2;
    if (!is_complete(dfa, arena))
        VECTOR_FOR_EACH (const StateId, trap, &traps)
            kinds[*trap] = 0;

    text_add(out, "\nMinimisation, until a round splits no block\n");
    Blocks blocks = split(dfa, kinds, false, arena);
    for (int round = 0, old_count = 0; blocks.count > old_count; round++) {
        write_round(out, round, dfa, names, blocks, arena);
        old_count = blocks.count;
        blocks = split(dfa, blocks.block_of, true, arena);
    }
    if (traps.count > 0)
        text_format(out, "  %s can never accept: that is the dead state, which is not counted\n",
                    spell_states(traps, names, arena));
}
