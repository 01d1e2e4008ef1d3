/* What is said on the terminal about a parse table. */
#include "myyacc/lr/diagnose.h"
#include "myyacc/report/report.h"

const Explanations *review_parse_table(const ParseTable *table, Warnings *warnings, Arena *arena)
{
    diagnose_conflicts(table, warnings, arena);
    diagnose_useless_in_parser(table, warnings, arena);
    return NULL;
}
