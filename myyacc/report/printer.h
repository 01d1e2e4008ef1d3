/* Writes the things that reports are made of, in one of several media.
 *
 * Whatever passes through a printer stays text: it is escaped as the medium requires. In HTML,
 * states, rules and nonterminals become links.
 */
#ifndef MYYACC_REPORT_PRINTER_H
#define MYYACC_REPORT_PRINTER_H

#include "common/text.h"
#include "myyacc/lr/table.h"

typedef enum { MEDIUM_PLAIN, MEDIUM_COLOR_TERMINAL, MEDIUM_HTML, MEDIUM_DOT } Medium;

typedef enum {
    STYLE_HEADING,
    STYLE_LABEL,
    STYLE_POINT, /* the dot of an example */
    STYLE_FIRST, /* what concerns the first of two actions */
    STYLE_SECOND,
    STYLE_FIX,
} Style;

/* The signs that have a plainer form outside UTF-8. */
typedef struct {
    const char *dot, *empty, *ellipsis;
    const char *first_branch, *branch, *last_branch, *across; /* of trees; one column each */
} Glyphs;

typedef struct {
    Text *out;
    const Grammar *grammar;
    Medium medium;
    const Glyphs *glyphs; /* in a file or on a terminal, they follow the locale */
    const int *widths;    /* by SymbolId: the columns that its name takes */
} Printer;

Printer printer_create(Text *out, const Grammar *grammar, Medium medium, Arena *arena);

/* A report over --max-report-size is refused, so its writer may stop short. */
static inline bool fits_in_report(const Text *text, const Grammar *grammar)
{
    return text->length / 1000000 < (size_t)grammar->settings->limits.report_size;
}

static inline bool has_room(const Printer *printer)
{
    return fits_in_report(printer->out, printer->grammar);
}

static inline const char *name_of(const Printer *printer, SymbolId symbol)
{
    return printer->grammar->symbols[symbol].name;
}

static inline const char *lhs_of(const Printer *printer, RuleId rule)
{
    return name_of(printer, printer->grammar->rules[rule].lhs);
}

void print(const Printer *printer, const char *text);
void print_format(const Printer *printer, const char *format, ...) PRINTF_LIKE(2, 3);
void print_spaces(const Printer *printer, int count);

/* Styles do not nest. */
void begin_style(const Printer *printer, Style style);
void end_style(const Printer *printer);
void print_styled(const Printer *printer, Style style, const char *text);

void print_symbol(const Printer *printer, SymbolId symbol);
void print_state_number(const Printer *printer, StateId state);
void print_rule_number(const Printer *printer, RuleId rule, int width);

enum { NO_DOT = -1 };

/* A rule has an item for each of its symbols, so whole items would take quadratic room. */
enum { MAX_SYMBOLS_BESIDE_DOT = 100 };

/* " a • b": each symbol comes after a space. Those far from a dot are left out. */
void print_rhs(const Printer *printer, RuleId rule, int dot);

/* "  12 e: a • b", with "|" for the left-hand side if that is `previous_lhs`. */
void print_numbered_rule(const Printer *printer, RuleId rule, int dot, SymbolId previous_lhs);

#endif
