#include "myyacc/report/printer.h"

#include "common/utf8.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>

static const Glyphs unicode_glyphs = {"•", "ε", "…", "├", "┬", "┐", "─"};
static const Glyphs ascii_glyphs = {".", "%empty", "...", "+", "+", "+", "-"};

static const struct {
    const char *escape_sequence, *html_class;
} styles[] = {
    [STYLE_HEADING] = {"\033[1m", "heading"}, [STYLE_LABEL] = {"\033[1m", "label"},
    [STYLE_POINT] = {"\033[1;31m", "point"},  [STYLE_FIRST] = {"\033[33m", "first"},
    [STYLE_SECOND] = {"\033[36m", "second"},  [STYLE_FIX] = {"\033[32m", "fix"},
};

static bool locale_is_utf8(void)
{
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (!locale)
        return false;
    bool is_utf8 = strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
    freelocale(locale);
    return is_utf8;
}

Printer printer_create(Text *out, const Grammar *grammar, Medium medium, Arena *arena)
{
    int *widths = NEW_ARRAY(arena, int, grammar->all_symbol_count);
    for (SymbolId symbol = 0; symbol < grammar->all_symbol_count; symbol++) {
        const char *name = grammar->symbols[symbol].name;
        widths[symbol] = utf8_width(name, strlen(name));
    }
    bool has_unicode = medium == MEDIUM_HTML || locale_is_utf8();
    return (Printer){out, grammar, medium, has_unicode ? &unicode_glyphs : &ascii_glyphs, widths};
}

/* What stands for the ASCII character at `at`, or NULL if it stands for itself. */
static const char *escape_for(Medium medium, const char *at)
{
    bool in_html = medium == MEDIUM_HTML;
    switch (*at) {
    case '&': /* Graphviz knows entities too */
        return in_html || at[1] == '#' || isalpha((unsigned char)at[1]) ? "&amp;" : NULL;
    case '<':
        return in_html ? "&lt;" : NULL;
    case '>':
        return in_html ? "&gt;" : NULL;
    case '"':
        return in_html ? "&quot;" : "\\\"";
    case '\\':
        return in_html ? NULL : "\\\\";
    case '\n':
        return in_html ? NULL : "\\l";
    default:
        return iscntrl((unsigned char)*at) && *at != '\t' ? "&#xFFFD;" : NULL;
    }
}

/* A byte that is not UTF-8 is taken for Latin-1. */
static void print_escaped(const Printer *printer, const char *text)
{
    for (const char *end = text + strlen(text); text < end;) {
        CodePoint character;
        int length = utf8_decode(text, (size_t)(end - text), &character);
        const char *escape = length == 1 ? escape_for(printer->medium, text) : NULL;
        if (length == 0)
            text_format(printer->out, "&#%d;", (unsigned char)*text);
        else if (escape)
            text_add(printer->out, escape);
        else
            text_add_bytes(printer->out, text, (size_t)length);
        text += length == 0 ? 1 : length;
    }
}

void print(const Printer *printer, const char *text)
{
    if (printer->medium == MEDIUM_HTML || printer->medium == MEDIUM_DOT)
        print_escaped(printer, text);
    else
        text_add(printer->out, text);
}

void print_format(const Printer *printer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print(printer, arena_vformat(printer->out->arena, format, arguments));
    va_end(arguments);
}

void print_spaces(const Printer *printer, int count)
{
    text_repeat(printer->out, ' ', count);
}

void begin_style(const Printer *printer, Style style)
{
    if (printer->medium == MEDIUM_COLOR_TERMINAL)
        text_add(printer->out, styles[style].escape_sequence);
    else if (printer->medium == MEDIUM_HTML)
        text_format(printer->out, "<span class=\"%s\">", styles[style].html_class);
}

void end_style(const Printer *printer)
{
    if (printer->medium == MEDIUM_COLOR_TERMINAL)
        text_add(printer->out, "\033[0m");
    else if (printer->medium == MEDIUM_HTML)
        text_add(printer->out, "</span>");
}

void print_styled(const Printer *printer, Style style, const char *text)
{
    begin_style(printer, style);
    print(printer, text);
    end_style(printer);
}

/* The page names its states s0, s1…, its rules r0… and its nonterminals n0…. */
static void begin_link(const Printer *printer, char kind, int number)
{
    if (printer->medium == MEDIUM_HTML)
        text_format(printer->out, "<a href=\"#%c%d\">", kind, number);
}

static void end_link(const Printer *printer)
{
    if (printer->medium == MEDIUM_HTML)
        text_add(printer->out, "</a>");
}

void print_symbol(const Printer *printer, SymbolId symbol)
{
    const Grammar *grammar = printer->grammar;
    bool has_diagram = !is_token(grammar, symbol) && symbol < grammar->symbol_count;
    if (has_diagram)
        begin_link(printer, 'n', symbol);
    print(printer, grammar->symbols[symbol].name);
    if (has_diagram)
        end_link(printer);
}

void print_state_number(const Printer *printer, StateId state)
{
    begin_link(printer, 's', state);
    text_add_number(printer->out, state, 0);
    end_link(printer);
}

void print_rule_number(const Printer *printer, RuleId rule, int width)
{
    for (RuleId rest = rule; rest >= 10; rest /= 10)
        width--;
    print_spaces(printer, width - 1);
    bool is_useful = rule < printer->grammar->rule_count;
    if (is_useful)
        begin_link(printer, 'r', rule);
    text_add_number(printer->out, rule, 0);
    if (is_useful)
        end_link(printer);
}

static void print_word(const Printer *printer, const char *word)
{
    print_spaces(printer, 1);
    print(printer, word);
}

void print_rhs(const Printer *printer, RuleId rule, int dot)
{
    const Rule *written = &printer->grammar->rules[rule];
    bool is_cut_before = dot > MAX_SYMBOLS_BESIDE_DOT;
    bool is_cut_after = dot != NO_DOT && written->length - dot > MAX_SYMBOLS_BESIDE_DOT;
    int first = is_cut_before ? dot - MAX_SYMBOLS_BESIDE_DOT : 0;
    int end = is_cut_after ? dot + MAX_SYMBOLS_BESIDE_DOT : written->length;
    if (written->length == 0)
        print_word(printer, printer->glyphs->empty);
    if (is_cut_before)
        print_word(printer, printer->glyphs->ellipsis);
    for (int i = first; i <= end; i++) {
        if (i == dot)
            print_word(printer, printer->glyphs->dot);
        if (i < end) {
            print_spaces(printer, 1);
            print_symbol(printer, written->rhs[i]);
        }
    }
    if (is_cut_after)
        print_word(printer, printer->glyphs->ellipsis);
}

void print_numbered_rule(const Printer *printer, RuleId rule, int dot, SymbolId previous_lhs)
{
    SymbolId lhs = printer->grammar->rules[rule].lhs;
    print_spaces(printer, printer->medium == MEDIUM_DOT ? 0 : 2);
    print_rule_number(printer, rule, 3);
    print_spaces(printer, 1);
    if (lhs == previous_lhs) {
        print_spaces(printer, printer->widths[lhs]);
        print(printer, "|");
    } else {
        print_symbol(printer, lhs);
        print(printer, ":");
    }
    print_rhs(printer, rule, dot);
}
