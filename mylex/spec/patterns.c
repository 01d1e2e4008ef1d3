#include "mylex/spec/patterns.h"

#include "mylex/spec/encode.h"
#include "mylex/spec/input.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

void pattern_begin(Reader *reader, Span start)
{
    reader->pattern = start;
    reader->has_failed = false;
    reader->groups.count = 0;
    reader->early_closing = reader->pasted = NO_SPAN;
    reader->pattern_size = 0;
}

void pattern_end(Reader *reader, Span after)
{
    if (reader->groups.count > 0)
        reader_fault(reader, VECTOR_LAST(&reader->groups).opening, "this '(' is never closed%s",
                     *span_bytes(after) == ' ' ? " before the blank that ends the pattern" : "");
    reader->groups.count = 0;
    reader->pattern.end = after.begin;
    reader_mark(reader, LEXEME_PATTERN, reader->pattern);
}

void pattern_refuse_blank(Reader *reader, Span blank)
{
    const char *next = span_bytes(blank) + strspn(span_bytes(blank), " \t");
    bool is_comment = starts_with(next, "/*") || starts_with(next, "//");
    reader_fault(reader, blank, "%s",
                 is_comment
                     ? "a definition runs to the end of its line, so no comment may follow it"
                     : "a blank in a definition needs quotes, brackets or a backslash");
}

void pattern_refuse_open_delimiter(Reader *reader)
{
    Span opening = reader->open_delimiter;
    reader_fault(reader, opening, "this %s is never closed",
                 *span_bytes(opening) == '"' ? "quote" : "character class");
    reader->open_delimiter = NO_SPAN;
    if (!input_is_in_definition(reader))
        input_frame(reader)->offset = opening.begin + (int)strcspn(span_bytes(opening), " \t\n");
}

Flags pattern_flags(const Reader *reader)
{
    if (reader->groups.count > 0)
        return VECTOR_LAST(&reader->groups).flags;
    return (Flags){.ignore_case = reader->spec.options.caseless};
}

static void refuse_nesting(Reader *reader)
{
    reader_fault(reader, reader_pattern_so_far(reader),
                 "this pattern is nested more than %d deep; --max-nesting=N raises the limit",
                 reader->spec.options.limits.nesting);
}

static Flags change_flags(Reader *reader, Flags flags, Span letters)
{
    bool value = true;
    for (int at = letters.begin; at < letters.end; at++) {
        int letter = tolower((unsigned char)letters.source->text[at]);
        if (letter == '-')
            value = false;
        else if (letter == 'i')
            flags.ignore_case = value;
        else if (letter == 's')
            flags.dot_takes_newline = value;
        else if (letter == 'x')
            flags.ignore_blanks = value;
        else
            reader_fault(reader, (Span){letters.source, at, at + 1},
                         "unknown flag '%c': a group takes i, s and x", letter);
    }
    return flags;
}

void pattern_open_group(Reader *reader, Span opening)
{
    Flags flags = pattern_flags(reader);
    if (opening.source->text[opening.end - 1] == ':')
        flags =
            change_flags(reader, flags, (Span){opening.source, opening.begin + 2, opening.end - 1});
    VECTOR_PUSH(reader->arena, &reader->groups, (Group){opening, flags});
    if (reader->groups.count > reader->spec.options.limits.nesting)
        refuse_nesting(reader);
}

void pattern_close_group(Reader *reader, Span closing)
{
    if (reader->groups.count == 0) {
        reader_fault(reader, reader->early_closing.source ? reader->early_closing : closing,
                     "unmatched ')'");
        return;
    }
    /* One definition may leave a bracket open for another to close. In case they do not balance,
     * keep the place of the bracket that was written, and not of the {name}. */
    Span opening = VECTOR_POP(&reader->groups).opening;
    bool opening_is_written = *span_bytes(opening) == '(';
    bool closing_is_written = *span_bytes(closing) == ')';
    if (closing_is_written && !opening_is_written)
        reader->early_closing = closing;
    if (opening_is_written && !closing_is_written && reader->groups.count > 0)
        VECTOR_LAST(&reader->groups).opening = opening;
}

CaptureId pattern_name_capture(Reader *reader, Span opening)
{
    CaptureId id = interner_add(&reader->capture_names, span_bytes(opening) + 3,
                                (size_t)span_length(opening) - 4);
    const char *name = interner_string(&reader->capture_names, id);
    if (id == reader->spec.captures.count)
        VECTOR_PUSH(reader->arena, &reader->spec.captures, name);
    interner_add_string(&reader->action_captures, name);
    return id;
}

static int read_count(const char *digits, char **end)
{
    long count = strtol(digits, end, 10);
    return count < INT_MAX ? (int)count : INT_MAX;
}

Bounds pattern_read_bounds(Reader *reader, Span span)
{
    char *end;
    Bounds bounds;
    bounds.least = bounds.most = read_count(span_bytes(span) + 1, &end);
    if (*end == ',')
        bounds.most = end[1] == '}' ? UNBOUNDED : read_count(end + 1, &end);
    if (bounds.most != UNBOUNDED && bounds.most < bounds.least)
        reader_fault(reader, span, "bad iteration values: the least, %d, is more than the most, %d",
                     bounds.least, bounds.most);
    return bounds;
}

void pattern_charge(Reader *reader, long long nodes)
{
    int limit = reader->spec.options.limits.nfa;
    reader->pattern_size += nodes;
    if (reader->earlier_size > limit)
        reader->has_failed = true;
    else if (reader->earlier_size + reader->pattern_size > limit)
        reader_fault(reader, reader_pattern_so_far(reader),
                     "this rule makes the NFA too large: it takes more than %d nodes; "
                     "--max-nfa=N raises the limit",
                     limit);
}

void pattern_settle_size(Reader *reader, long long nodes)
{
    long long built = reader->pattern_size;
    reader->pattern_size = 0;
    pattern_charge(reader, nodes);
    /* A repeat that is too large costs no memory until the NFA is built, so it need not silence
     * the rules after it. */
    reader->earlier_size += reader->has_failed || built > nodes ? built : nodes;
}

static const Regex *placeholder(void)
{
    static const Regex nothing = {.kind = REGEX_BYTES};
    return &nothing;
}

static const Regex *within_depth(Reader *reader, const Regex *regex)
{
    if (regex->depth > reader->spec.options.limits.nesting)
        refuse_nesting(reader);
    return regex;
}

static const Regex *encode(const Reader *reader, CharSet set)
{
    return reader->spec.options.unicode ? encode_as_utf8(set, reader->arena)
                                        : encode_as_bytes(set, reader->arena);
}

const Regex *pattern_class(Reader *reader, CharSet set)
{
    if (reader->has_failed)
        return placeholder();
    const Regex *regex = encode(reader, set);
    pattern_charge(reader, regex->size);
    return regex;
}

CharSet class_negate(Reader *reader, CharSet set)
{
    CodePoint last = reader->spec.options.unicode ? LAST_CODE_POINT : UCHAR_MAX;
    return char_set_complement(set, last, reader->arena);
}

const Regex *pattern_any_character(Reader *reader, bool with_newline)
{
    CharSet left_out = with_newline ? (CharSet){0} : char_set_range('\n', '\n', reader->arena);
    const Regex *regex = encode(reader, class_negate(reader, left_out));
    if (!reader->spec.options.unicode)
        return regex;
    const Regex *stray = regex_bytes(byte_set_range(STRAY_BYTE, STRAY_BYTE), reader->arena);
    return regex_choice(regex_pair(regex, stray, reader->arena), reader->arena);
}

const Regex *pattern_dot(Reader *reader)
{
    if (reader->has_failed)
        return placeholder();
    const Regex *regex = pattern_any_character(reader, pattern_flags(reader).dot_takes_newline);
    pattern_charge(reader, regex->size);
    return regex;
}

RegexList pattern_append(Reader *reader, RegexList list, const Regex *part)
{
    if (!reader->has_failed)
        VECTOR_PUSH(reader->arena, &list, part);
    return list;
}

const Regex *pattern_sequence(Reader *reader, RegexList parts)
{
    if (reader->has_failed)
        return placeholder();
    return within_depth(reader, regex_sequence(parts, reader->arena));
}

const Regex *pattern_choice(Reader *reader, RegexList parts)
{
    if (reader->has_failed)
        return placeholder();
    return within_depth(reader, regex_choice(parts, reader->arena));
}

const Regex *pattern_repeat(Reader *reader, const Regex *body, Bounds bounds)
{
    pattern_charge(reader, 1);
    if (reader->has_failed)
        return placeholder();
    return within_depth(reader, regex_repeat(body, bounds.least, bounds.most, reader->arena));
}

const Regex *pattern_capture(Reader *reader, const Regex *body, CaptureId id)
{
    if (reader->has_failed)
        return placeholder();
    return within_depth(reader, regex_capture(body, id, reader->arena));
}
