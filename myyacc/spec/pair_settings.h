/* What %scanner implies, and what it rules out. */
#ifndef MYYACC_SPEC_PAIR_SETTINGS_H
#define MYYACC_SPEC_PAIR_SETTINGS_H

#include "myyacc/spec/settings.h"
#include "myyacc/spec/variables.h"

/* Makes the parser pure and located, and gives yyparse and yylex the scanner and then the grammar's
 * parameters. It does nothing without %scanner. */
void settle_pair(Settings *settings, const Variables *variables, Arena *arena);

void check_pair(const Settings *settings, const Variables *variables, const Source *grammar,
                Diagnostics *diagnostics);

#endif
