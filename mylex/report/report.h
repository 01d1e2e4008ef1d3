/* What -v, -p, -b and -T say about a scanner. */
#ifndef MYLEX_REPORT_REPORT_H
#define MYLEX_REPORT_REPORT_H

#include "common/text.h"
#include "mylex/automata/automata.h"

void report_statistics(Text *out, const Spec *spec, const Automata *automata);
/* The features and rules that cost time. Adds nothing if there are none. */
void report_performance(Text *out, const Spec *spec, const Automata *automata);
/* The states from which the scanner may have to back up: exactly one line if there are none. */
void report_backing_up(Text *out, const Spec *spec, const Dfa *dfa);
void report_dfa(Text *out, const Spec *spec, const Dfa *dfa);

#endif
