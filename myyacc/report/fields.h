/* An explanation is a list of fields: a label in the margin, and text beside it. */
#ifndef MYYACC_REPORT_FIELDS_H
#define MYYACC_REPORT_FIELDS_H

#include "myyacc/report/printer.h"

enum { FIELD_INDENT = 10, FIELD_LINE_WIDTH = 100 };

/* Starts a line. With "" for a label, it continues the field above. */
void begin_field(const Printer *printer, const char *label);

/* A whole field of prose, wrapped. */
void print_field(const Printer *printer, const char *label, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* "calc.y:12" */
const char *place_of(const Printer *printer, Span span);

/* Finishes a line with "    (rule 3, calc.y:12)". */
void print_place_of_rule(const Printer *printer, RuleId rule);

#endif
