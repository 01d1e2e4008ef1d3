/* Checks that bison does not make. A new warning can break a build, so they wait for --lint. Those
 * of likely misreadings are also made of a grammar with shorthand, which bison could not read. */
#ifndef MYYACC_LINT_LINT_H
#define MYYACC_LINT_LINT_H

#include "myyacc/lr/table.h"
#include "myyacc/spec/spec.h"

static inline WarningCategory misreading_category(const Grammar *grammar)
{
    const bool is_beyond_bison = grammar->uses_shorthand || grammar->settings->scanner_header.text;
    return is_beyond_bison ? WARN_OTHER : WARN_LINT;
}

/* Pointers that error recovery would leak, and tokens that no rule uses. */
void lint_grammar(const Grammar *grammar, Warnings *warnings, Arena *arena);

/* Rules in the manner of EBNF, Perl or Python, which mean something else here. */
void lint_habits(const Spec *spec, const Grammar *grammar, Warnings *warnings, Arena *arena);

/* Rules with `error` whose recovery never ends at the end of the input. */
void lint_error_loops(const ParseTable *table, Warnings *warnings, Arena *arena);

#endif
