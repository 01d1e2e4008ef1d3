/* --steps: the stack, the input and the action at each step of the LR parser. */
#ifndef MYYACC_WORKBENCH_STEPS_LR_H
#define MYYACC_WORKBENCH_STEPS_LR_H

#include "myyacc/workbench/parse/lr_run.h"

/* Goes through a run that has ended once more. */
void write_steps(Text *out, const LrRun *ended, Arena *arena);

#endif
