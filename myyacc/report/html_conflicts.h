/* The page's part on conflicts: each explanation, with its two trees side by side. */
#ifndef MYYACC_REPORT_HTML_CONFLICTS_H
#define MYYACC_REPORT_HTML_CONFLICTS_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

/* `explanations` may be NULL. */
void write_page_conflicts(const Printer *printer, const ParseTable *table,
                          const Explanations *explanations);

#endif
