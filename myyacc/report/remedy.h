/* The last field of an explanation: declarations that were tried, or else advice on the rules. */
#ifndef MYYACC_REPORT_REMEDY_H
#define MYYACC_REPORT_REMEDY_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

void print_remedy(const Printer *printer, const Explanation *explanation);

#endif
