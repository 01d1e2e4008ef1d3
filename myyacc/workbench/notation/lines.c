#include "myyacc/workbench/notation/lines.h"

#include "common/suggest.h"
#include "myyacc/workbench/notation/characters.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

typedef struct {
    const Source *source;
    const char *at;
    WrittenAlternatives alternatives;
    int rule_indent; /* of the last line that started a rule */
    Diagnostics *diagnostics;
    Arena *arena;
} LineReader;

/* The `A ->` that starts a rule. `lhs` is NULL if there is none. */
typedef struct {
    const char *lhs, *lhs_end, *arrow;
} Head;

static bool ends_line(const char *at)
{
    return *at == '\n' || *at == '\0';
}

static bool starts_comment(const char *at)
{
    return *at == '#' || starts_with(at, "//");
}

/* Passes over blank lines and the comments that start lines, to the first word of a line. */
static const char *skip_comments(const char *at)
{
    for (;;) {
        at += blanks_length(at);
        if (starts_with(at, "/*") && strstr(at + 2, "*/"))
            at = strstr(at + 2, "*/") + 2;
        else if (starts_comment(at))
            at += strcspn(at, "\n");
        else if (*at == '\n')
            at++;
        else
            return at;
    }
}

static Head head_at(const char *at)
{
    const char *lhs = at + blanks_length(at);
    const char *end = lhs + bracketed_length(lhs);
    while (!ends_line(end) && !blanks_length(end) && !arrow_length(end) && !bar_length(end) &&
           !strchr(";,", *end))
        end++;
    const char *arrow = end + blanks_length(end);
    bool is_head = end > lhs && !strchr("%'\"", *lhs) && arrow_length(arrow) > 0;
    return is_head ? (Head){lhs, end, arrow} : (Head){0};
}

/* Books number their rules: 1. or (1). */
static Head numbered_head_at(const char *at)
{
    Head head = head_at(at);
    return head.lhs || !isdigit((unsigned char)at[*at == '('])
               ? head
               : head_at(at + strspn(at, "(0123456789).:"));
}

/* Elsewhere a semicolon or a comma is a token. */
static bool separates_rules(const char *at)
{
    return (*at == ';' || *at == ',') && head_at(at + 1).lhs;
}

/* Whether one comes before the first of the `stops`. */
static bool has_arrow(const char *at, const char *stops)
{
    for (const char *end = at + strcspn(at, stops); at < end; at++)
        if (arrow_length(at) > 0)
            return true;
    return false;
}

/* If its first rule is faulty, a file is still known by having arrows and no %%. */
bool is_in_book_notation(const Source *source)
{
    const char *first = skip_comments(source->text);
    return numbered_head_at(first).lhs ||
           (*first != '%' && !strstr(first, "%%") && has_arrow(first, ""));
}

static Span span_at(const LineReader *reader, const char *at, int length)
{
    int begin = (int)(at - reader->source->text);
    return (Span){reader->source, begin, begin + length};
}

static Span take(LineReader *reader, int length)
{
    reader->at += length;
    return span_at(reader, reader->at - length, length);
}

static void open_alternative(LineReader *reader, Span lhs, int opening_length)
{
    VECTOR_PUSH(reader->arena, &reader->alternatives,
                (WrittenAlternative){lhs, take(reader, opening_length)});
}

static void open_rule(LineReader *reader, Head head)
{
    reader->at = head.arrow;
    open_alternative(reader, span_at(reader, head.lhs, (int)(head.lhs_end - head.lhs)),
                     arrow_length(head.arrow));
}

static int word_length(const char *word)
{
    if (quoted_length(word) > 0)
        return quoted_length(word);
    const char *at = word;
    do {
        int whole = bracketed_length(at) + name_length(at);
        at += whole > 0 ? whole : character_length(at);
    } while (!ends_line(at) && !blanks_length(at) && !bar_length(at) && !quoted_length(at) &&
             !separates_rules(at));
    return (int)(at - word);
}

/* # and // are tokens too, so a comment after a rule stands off from it. */
static bool starts_late_comment(const char *blanks)
{
    const char *at = blanks + blanks_length(blanks);
    return (at - blanks > 1 || *blanks == '\t') && starts_comment(at) &&
           !ends_line(at + 1 + blanks_length(at + 1));
}

static void read_rest_of_line(LineReader *reader)
{
    while (!starts_late_comment(reader->at)) {
        bool follows_blank = blanks_length(reader->at) > 0;
        const char *at = reader->at += blanks_length(reader->at);
        WrittenAlternative *last = &VECTOR_LAST(&reader->alternatives);
        if (ends_line(at))
            return;
        if (separates_rules(at))
            open_rule(reader, head_at(at + 1));
        else if (follows_blank && starts_with(at, "||") && (blanks_length(at + 2) || at[2] == '\n'))
            VECTOR_PUSH(reader->arena, &last->words, take(reader, 2));
        else if (bar_length(at) > 0)
            open_alternative(reader, last->lhs, bar_length(at));
        else
            VECTOR_PUSH(reader->arena, &last->words, take(reader, word_length(at)));
    }
}

static bool continues_rule(const LineReader *reader, int indent)
{
    if (reader->alternatives.count == 0)
        return false;
    bool is_awaited = VECTOR_LAST(&reader->alternatives).words.count == 0;
    return bar_length(reader->at) > 0 ||
           (!has_arrow(reader->at, "\n") && (is_awaited || indent > reader->rule_indent));
}

static void read_line(LineReader *reader)
{
    Span first = span_at(reader, reader->at, word_length(reader->at));
    int indent = first.begin - source_line_around(reader->source, first.begin).begin;
    Head head = numbered_head_at(reader->at);
    if (head.lhs) {
        reader->rule_indent = indent;
        open_rule(reader, head);
    } else if (arrow_length(reader->at) > 0 && reader->alternatives.count > 0) {
        open_alternative(reader, VECTOR_LAST(&reader->alternatives).lhs, arrow_length(reader->at));
    } else if (!continues_rule(reader, indent)) {
        report_error(reader->diagnostics, first,
                     "a rule starts with one nonterminal and then ->, → or ::=");
        return;
    }
    read_rest_of_line(reader);
}

/* The last word of an alternative if it ends with a semicolon, or NULL. */
static Span *final_semicolon(const WrittenAlternatives *all, int index)
{
    const WrittenAlternative *alternative = &all->items[index];
    if (alternative->words.count == 0)
        return NULL;
    Span *word = &VECTOR_LAST(&alternative->words);
    return word->source->text[word->end - 1] == ';' ? word : NULL;
}

static bool ends_rule_and_line(const WrittenAlternatives *all, int index)
{
    const WrittenAlternative *one = &all->items[index];
    return index + 1 == all->count ||
           (one[1].lhs.begin != one->lhs.begin && span_line(one[1].lhs) != span_line(one->opening));
}

/* If every rule ends with a semicolon, as in yacc, those are no tokens. A lone rule shows that
 * only by having no blank before its semicolon. */
static void drop_terminators(WrittenAlternatives *all)
{
    for (int i = 0; i < all->count; i++)
        if (ends_rule_and_line(all, i) && !final_semicolon(all, i))
            return;
    bool is_lone_rule = all->count > 0 && all->items[0].lhs.begin == VECTOR_LAST(all).lhs.begin;
    for (int i = 0; i < all->count; i++) {
        Span *word = ends_rule_and_line(all, i) ? final_semicolon(all, i) : NULL;
        if (word && span_length(*word) > 1)
            word->end--;
        else if (word && !is_lone_rule)
            all->items[i].words.count--;
    }
}

static bool has_no_controls(const Source *source, Diagnostics *diagnostics, Arena *arena)
{
    for (int i = 0; i < source->length; i++) {
        unsigned char byte = (unsigned char)source->text[i];
        if (iscntrl(byte) && !isspace(byte)) {
            StrayCharacter stray = stray_character((Span){source, i, source->length}, arena);
            report_error(diagnostics, stray.span, "unexpected %s", stray.description);
            return false;
        }
    }
    return true;
}

/* An ε or an arrow in some other encoding would pass for a token. */
static void warn_of_other_encodings(const Source *source, Diagnostics *diagnostics)
{
    for (int i = 0; i < source->length; i += character_length(source->text + i)) {
        if ((unsigned char)source->text[i] > SCHAR_MAX && character_length(source->text + i) == 1) {
            report_warning(
                diagnostics, (Span){source, i, i + 1},
                "this byte is not UTF-8; if it stands for ε or an arrow, save the file as UTF-8");
            return;
        }
    }
}

WrittenAlternatives read_book_lines(const Source *source, Diagnostics *diagnostics, Arena *arena)
{
    if (!has_no_controls(source, diagnostics, arena))
        return (WrittenAlternatives){0};
    warn_of_other_encodings(source, diagnostics);
    LineReader reader = {source, skip_comments(source->text), .diagnostics = diagnostics,
                         .arena = arena};
    for (; *reader.at; reader.at = skip_comments(reader.at + strcspn(reader.at, "\n")))
        read_line(&reader);
    drop_terminators(&reader.alternatives);
    return reader.alternatives;
}
