#include "common/suggest.h"

#include "common/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Another case costs less than another letter, so that `Expr` finds `expr` first. */
enum { LONGEST_NAME = 64, CASE_COST = 1, EDIT_COST = 8, MOST_EDITS = 3 };

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int replacement_cost(char a, char b)
{
    if (a == b)
        return 0;
    return tolower((unsigned char)a) == tolower((unsigned char)b) ? CASE_COST : EDIT_COST;
}

/* Levenshtein's distance, in which a swap of neighbours is one edit too. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length)
{
    int cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = (i + j) * EDIT_COST;
                continue;
            }
            int best = least(cost[i - 1][j], cost[i][j - 1]) + EDIT_COST;
            best = least(best, cost[i - 1][j - 1] + replacement_cost(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = least(best, cost[i - 2][j - 2] + EDIT_COST);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

Suggestion suggestion_for(const char *written)
{
    const int edits = least((int)strnlen(written, LONGEST_NAME) / 3, MOST_EDITS);
    return (Suggestion){.written = written, .distance = (edits + 1) * EDIT_COST};
}

void suggestion_consider(Suggestion *suggestion, const char *candidate)
{
    const int written_length = (int)strnlen(suggestion->written, LONGEST_NAME + 1);
    const int length = (int)strnlen(candidate, LONGEST_NAME + 1);
    if (written_length > LONGEST_NAME || length > LONGEST_NAME ||
        abs(length - written_length) * EDIT_COST >= suggestion->distance)
        return;
    const int distance = edit_distance(suggestion->written, written_length, candidate, length);
    if (distance > 0 && distance < suggestion->distance) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *did_you_mean(const Suggestion *suggestion, Arena *arena)
{
    return suggestion->best ? arena_format(arena, "; did you mean '%s'?", suggestion->best) : "";
}

void offer_suggestion(Diagnostics *diagnostics, const Suggestion *suggestion)
{
    const Message *message = last_message(diagnostics);
    if (!suggestion->best || !message || !span_has_text(message->span))
        return;
    const Span around = message->span;
    const char *text = around.source->text;
    const int length = (int)strlen(suggestion->written);
    for (int at = around.begin; at + length <= around.end; at++) {
        const Span word = {around.source, at, at + length};
        if (span_is(word, suggestion->written) &&
            (at == around.begin || !is_word_character(text[at - 1])) &&
            (word.end == around.end || !is_word_character(text[word.end]))) {
            offer_replacement(diagnostics, word, suggestion->best);
            return;
        }
    }
}

/* What word processors and PDFs put in the place of ASCII. */
static const struct {
    CodePoint first, last;
    const char *name, *advice;
} typeset_characters[] = {
    {0x00A0, 0x00A0, "no-break space", "write a plain space instead"},
    {0x00AD, 0x00AD, "soft hyphen", "delete it"},
    {0x00B4, 0x00B4, "acute accent", "write ' instead"},
    {0x02C6, 0x02C6, "circumflex accent", "write ^ instead"},
    {0x2000, 0x200A, "typographic space", "write a plain space instead"},
    {0x200B, 0x200D, "zero-width character", "delete it"},
    {0x2010, 0x2015, "typographic dash", "write - instead"},
    {0x2018, 0x201B, "curly quote", "write ' instead"},
    {0x201C, 0x201F, "curly quote", "write \" instead"},
    {0x2026, 0x2026, "ellipsis", "write ... instead"},
    {0x202F, 0x202F, "narrow no-break space", "write a plain space instead"},
    {0x2212, 0x2212, "minus sign", "write - instead"},
    {0x2217, 0x2217, "asterisk operator", "write * instead"},
    {0x3000, 0x3000, "ideographic space", "write a plain space instead"},
    {0xFB00, 0xFB04, "ligature", "write its letters instead"},
    {0xFEFF, 0xFEFF, "byte-order mark", "delete it"},
};

/* The typeset characters among the bytes of Windows-1252, or else 0. */
static CodePoint from_windows_1252(unsigned char byte)
{
    static const CodePoint from_0x91[] = {0x2018, 0x2019, 0x201C, 0x201D, 0, 0x2013, 0x2014};
    if (byte >= 0x91 && byte < 0x91 + COUNT_OF(from_0x91))
        return from_0x91[byte - 0x91];
    return byte == 0xA0 ? byte : 0;
}

StrayCharacter stray_character(Span at, Arena *arena)
{
    const char *bytes = span_bytes(at);
    CodePoint c = 0;
    const int size = utf8_decode(bytes, (size_t)(at.source->length - at.begin), &c);
    StrayCharacter stray = {{at.source, at.begin, at.begin + (size > 0 ? size : 1)}, NULL, ""};
    if (size == 0)
        c = from_windows_1252((unsigned char)bytes[0]);

    for (int i = 0; i < COUNT_OF(typeset_characters); i++) {
        if (c >= typeset_characters[i].first && c <= typeset_characters[i].last) {
            stray.description =
                arena_format(arena, "%s (U+%04X)", typeset_characters[i].name, (unsigned)c);
            stray.advice = arena_format(arena, "; %s", typeset_characters[i].advice);
            return stray;
        }
    }
    if (size > 1)
        stray.description =
            arena_format(arena, "character '%.*s' (U+%04X)", size, bytes, (unsigned)c);
    else if (size == 1 && isprint(c))
        stray.description = arena_format(arena, "character '%c'", c);
    else
        stray.description = arena_format(arena, "byte 0x%02X", (unsigned char)bytes[0]);
    return stray;
}
