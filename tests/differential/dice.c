#include "tests/differential/dice.h"

static uint64_t roll(Dice *dice)
{
    dice->state += 0x9e3779b97f4a7c15U;
    uint64_t bits = dice->state;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

int dice_between(Dice *dice, int low, int high)
{
    int faces = high - low + 1;
    return low + (int)(roll(dice) % (uint64_t)faces);
}

bool dice_one_in(Dice *dice, int odds)
{
    return dice_between(dice, 1, odds) == 1;
}
