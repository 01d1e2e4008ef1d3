/* Finds a fix for each cause of conflicts, or the reason why there is none.
 *
 *   a strategy proposes edits → the edited text is read again → the parsers are compared → a kind
 *
 * It works on a Source in memory, and touches no file.
 */
#ifndef MYYACC_FIX_FIXES_H
#define MYYACC_FIX_FIXES_H

#include "myyacc/explain/explain.h"
#include "myyacc/fix/revision.h"

/* The table must be that of the source under the options. */
const Explanations *explain_with_fixes(const Source *source, const Options *options,
                                       const ParseTable *table, Arena *arena);

/* For one cause of the revision's table. */
void find_fix(const Revision *revision, Explanations *explanations, int cause, Arena *arena);

#endif
