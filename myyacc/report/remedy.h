/* The last fields of an explanation: its fix, or else why it has none, and advice. */
#ifndef MYYACC_REPORT_REMEDY_H
#define MYYACC_REPORT_REMEDY_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

void print_remedy(const Printer *printer, const Explanations *explanations, int index);

#endif
