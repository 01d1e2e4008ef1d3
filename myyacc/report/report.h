/* Views of a parse table for people. Each appends to `out`. `explanations` may be NULL. */
#ifndef MYYACC_REPORT_REPORT_H
#define MYYACC_REPORT_REPORT_H

#include "common/text.h"
#include "myyacc/explain/explain.h"
#include "myyacc/spec/warnings.h"

/* y.output, with the parts that the grammar's settings ask for. */
void write_report(Text *out, const ParseTable *table, const Explanations *explanations,
                  Arena *arena);

/* The automaton in Graphviz's language. */
void write_graph(Text *out, const ParseTable *table, Arena *arena);

/* One page that needs no other file. */
void write_html(Text *out, const ParseTable *table, const Explanations *explanations, Arena *arena);

/* Tells the user of the table's conflicts and useless rules, with explanations under
 * -Wcounterexamples. Returns the explanations if the warnings or the files asked for need them. */
const Explanations *review_parse_table(const ParseTable *table, Warnings *warnings, Arena *arena);

#endif
