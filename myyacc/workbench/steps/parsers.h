/* The parsers of --steps=METHOD, a file for each. A parser writes down its work, and tells whether
 * it accepts the sentence. One that has a table needs a grammar of its class. */
#ifndef MYYACC_WORKBENCH_STEPS_PARSERS_H
#define MYYACC_WORKBENCH_STEPS_PARSERS_H

#include "myyacc/workbench/parse/lr_run.h"
#include "myyacc/workbench/precedence/methods.h"
#include "myyacc/workbench/steps/trace.h"
#include "myyacc/workbench/tables/methods.h"

bool parse_by_ll1(Trace *trace, const MethodTable *table);
bool parse_by_lr(Trace *trace, const ParseTable *table);
bool parse_by_operators(Trace *trace, const PrecedenceRelations *relations);
bool parse_by_handles(Trace *trace, const PrecedenceTable *table); /* simple or weak precedence */
bool parse_by_earley(Trace *trace);

/* For these, no rule may have $end in it. */
bool parse_by_cyk(Trace *trace);
bool parse_by_unger(Trace *trace);

/* For plain --steps: goes through a run that has ended once more. */
void write_lr_steps(Text *out, const LrRun *ended, Arena *arena);

#endif
