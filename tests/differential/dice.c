#include "tests/differential/dice.h"

int dice_between(Dice *dice, int low, int high)
{
    return low + random_below(dice, high - low + 1);
}

bool dice_one_in(Dice *dice, int odds)
{
    return dice_between(dice, 1, odds) == 1;
}
