/* Views of a parse table for people. `explanations` may be NULL. */
#ifndef MYYACC_REPORT_REPORT_H
#define MYYACC_REPORT_REPORT_H

#include "common/output.h"
#include "myyacc/explain/explain.h"
#include "myyacc/report/neighbourhood.h"
#include "myyacc/spec/options.h"

/* Tells the user of the table's conflicts and useless rules, with explanations under
 * -Wcounterexamples. Returns the explanations if the warnings or the files asked for need them. */
const Explanations *review_parse_table(const Source *source, const Options *options,
                                       const ParseTable *table, Warnings *warnings, Arena *arena);

/* Adds those of the three below that the settings name. One that is too large is an error. */
void add_reports(Outputs *outputs, const ParseTable *table, const Explanations *explanations,
                 GraphFocus focus, Diagnostics *diagnostics, Arena *arena);

/* y.output, with the parts that the grammar's settings ask for. */
Text text_report(const ParseTable *table, const Explanations *explanations, Arena *arena);

/* A part of the automaton, in Graphviz's language. */
Text graph_report(const ParseTable *table, Neighbourhood part, Arena *arena);

/* One page that needs no other file. */
Text html_report(const ParseTable *table, const Explanations *explanations, Arena *arena);

#endif
