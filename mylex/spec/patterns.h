/* Builds the regex of a rule. A pattern gets one error at most: after that it is only read to its
 * end, and these functions return something small. */
#ifndef MYLEX_SPEC_PATTERNS_H
#define MYLEX_SPEC_PATTERNS_H

#include "mylex/spec/reader.h"
#include "mylex/unicode/char_set.h"

typedef struct {
    int least, most;
} Bounds;

/* For the scanner. */
void pattern_begin(Reader *reader, Span start);
void pattern_end(Reader *reader, Span after);
void pattern_refuse_blank(Reader *reader, Span blank);
/* Reports a " or [ that its line leaves open, and moves back to where the action may start. */
void pattern_refuse_open_delimiter(Reader *reader);
Flags pattern_flags(const Reader *reader);
/* The opening is `(`, `(?flags:`, `(?<name>` or `{name}`. */
void pattern_open_group(Reader *reader, Span opening);
void pattern_close_group(Reader *reader, Span closing);
CaptureId pattern_name_capture(Reader *reader, Span opening);
/* {2}, {2,} or {2,5} */
Bounds pattern_read_bounds(Reader *reader, Span span);
const Regex *pattern_dot(Reader *reader);

/* For the parser. */
CharSet class_negate(Reader *reader, CharSet set);
const Regex *pattern_class(Reader *reader, CharSet set);
const Regex *pattern_sequence(Reader *reader, RegexList parts);
const Regex *pattern_choice(Reader *reader, RegexList parts);
const Regex *pattern_repeat(Reader *reader, const Regex *body, Bounds bounds);
const Regex *pattern_capture(Reader *reader, const Regex *body, CaptureId id);
RegexList pattern_append(Reader *reader, RegexList list, const Regex *part);
/* Under %option unicode, it takes a stray byte too. */
const Regex *pattern_any_character(Reader *reader, bool with_newline);

/* Counts toward the limit on the NFA while a pattern is being read, to bound its memory. */
void pattern_charge(Reader *reader, long long nodes);
/* Replaces that estimate with the size of the finished rule. */
void pattern_settle_size(Reader *reader, long long nodes);

#endif
