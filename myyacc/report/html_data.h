/* The grammar and the parse table, for the page's script. page/model.js reads them. */
#ifndef MYYACC_REPORT_HTML_DATA_H
#define MYYACC_REPORT_HTML_DATA_H

#include "myyacc/report/printer.h"

/* Names are elements of a template and the JSON has only numbers, so no text of the user's is ever
 * inside a script. */
void write_page_data(const Printer *printer, const ParseTable *table, Arena *arena);

#endif
