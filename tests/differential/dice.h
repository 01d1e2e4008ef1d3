/* Seeded random choices that come out the same on every host.
 *
 * C leaves the order of a call's arguments open, so no call takes two rolls as arguments.
 */
#ifndef TESTS_DIFFERENTIAL_DICE_H
#define TESTS_DIFFERENTIAL_DICE_H

#include "tests/unit/random.h"

#include <stdbool.h>

typedef Random Dice;

/* From `low` to `high`, both included. */
int dice_between(Dice *dice, int low, int high);

bool dice_one_in(Dice *dice, int odds);

#define DICE_PICK(dice, array) \
    ((array)[dice_between(dice, 0, (int)(sizeof(array) / sizeof((array)[0])) - 1)])

#endif
