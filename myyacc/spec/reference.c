#include "myyacc/spec/reference.h"

#include "common/c_code.h"
#include "common/text.h"

#include <ctype.h>
#include <stdlib.h>

enum { LONGEST_TAG = 1000 };

static int end_of_name(const char *text, int at, bool with_dots)
{
    while (is_word_character(text[at]) || (with_dots && (text[at] == '.' || text[at] == '-')))
        at++;
    return at;
}

/* The offset after a <tag> that starts at `at`, or `at` if none does. */
static int end_of_tag(const char *text, int at, int limit)
{
    int depth = 0;
    limit = limit - at < LONGEST_TAG ? limit : at + LONGEST_TAG;
    for (int end = at; text[at] == '<' && end < limit && text[end] != '\n'; end++) {
        depth += text[end] == '<';
        depth -= text[end] == '>' && text[end - 1] != '-';
        if (depth == 0)
            return end + 1;
    }
    return at;
}

/* Reads what follows the $ or @ and the tag, and returns the offset after it. */
static int read_target(Reference *reference, const Source *source, int at)
{
    const char *text = source->text;
    if (text[at] == '$') {
        reference->target = TO_RESULT;
        return at + 1;
    }
    if (isdigit((unsigned char)text[at + (text[at] == '-')])) {
        char *end = NULL;
        reference->target = TO_NUMBER;
        reference->number = strtol(text + at, &end, 10);
        return (int)(end - text);
    }
    bool in_brackets = text[at] == '[';
    at += in_brackets;
    reference->name = (Span){source, at, end_of_name(text, at, in_brackets)};
    reference->dotted_name = (Span){source, at, end_of_name(text, at, true)};
    if (span_length(reference->name) > 0 && (!in_brackets || text[reference->name.end] == ']'))
        reference->target = TO_NAME;
    return reference->name.end + in_brackets;
}

/* Moves to the next $ or @ outside comments and literals. Returns false at the end. */
static bool seek_reference(Span *rest)
{
    for (;;) {
        /* The brace only keeps the search from running far past the end. */
        CToken token = c_take_marked_token(rest, C_LITERAL_MARKS "$@}");
        if (token.kind == C_END)
            return false;
        if (c_token_is(token, '$') || c_token_is(token, '@')) {
            rest->begin = token.span.begin;
            return true;
        }
    }
}

bool take_reference(Span *rest, CodeContext context, Reference *reference, Arena *arena)
{
    if (!seek_reference(rest))
        return false;
    const char *text = rest->source->text;
    *reference = (Reference){*rest, .is_location = text[rest->begin] == '@'};
    int at = rest->begin + 1;
    if (context == IN_LIBRARY && text[at] == '~') {
        reference->is_discard = true;
        at++;
    }
    int tag_end = reference->is_location ? at : end_of_tag(text, at, rest->end);
    if (tag_end > at + 2)
        reference->tag = span_string((Span){rest->source, at + 1, tag_end - 1}, arena);
    reference->span.end = read_target(reference, rest->source, tag_end);
    if (reference->target == TO_NOTHING ||
        (context == OUTSIDE_RULES && reference->target != TO_RESULT)) {
        reference->target = TO_NOTHING;
        reference->span.end = rest->begin + 1;
    }
    rest->begin = reference->span.end;
    return true;
}
