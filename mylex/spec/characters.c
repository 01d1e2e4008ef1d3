#include "mylex/spec/characters.h"

#include "mylex/spec/input.h"
#include "mylex/spec/patterns.h"
#include "mylex/unicode/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LAST_ASCII = 0x7F, LAST_BYTE = 0xFF, LONG_ESCAPE_LENGTH = sizeof "\\U0001F600" - 1 };

static Character make_character(Reader *reader, CodePoint code, Span span)
{
    if (code > LAST_ASCII && reader->spec.options.seven_bit)
        reader_fault(reader, span, "this character needs an 8-bit scanner, but 7bit is set");
    return (Character){code, pattern_flags(reader).ignore_case};
}

/* A word in curly quotes, or an action after a no-break space: no real pattern looks so. */
static bool is_surely_pasted(const char *text)
{
    static const char opening[] = "\xE2\x80\x9C", closing[] = "\xE2\x80\x9D", space[] = "\xC2\xA0";
    if (starts_with(text, space))
        return isalpha((unsigned char)text[strlen(space)]);
    if (!starts_with(text, opening))
        return false;
    const char *end = text + strlen(opening);
    while (isalnum((unsigned char)*end))
        end++;
    return end > text + strlen(opening) && starts_with(end, closing);
}

/* flex takes each of these as it stands, but that is seldom what was meant. */
static void check_multibyte(Reader *reader, Span span, bool is_in_class)
{
    if (is_in_class && !reader->spec.options.unicode)
        reader_lint(reader, span,
                    "a class holds bytes, so this non-ASCII character is %d members of it; "
                    "%%option unicode makes it one",
                    span_length(span));
    if (reader->open_delimiter.source || reader->pasted.source)
        return;
    StrayCharacter stray = stray_character(span, reader->arena);
    if (*stray.advice == '\0')
        return;
    reader->pasted = span;
    const char *message = arena_format(reader->arena, "the pattern matches this %s itself%s",
                                       stray.description, stray.advice);
    if (is_surely_pasted(span_bytes(span)))
        report_warning(reader->diagnostics, span, "%s", message);
    else
        reader_lint(reader, span, "%s", message);
}

static Character decode_character(Reader *reader, Span *span)
{
    CodePoint code = (unsigned char)*span_bytes(*span);
    int length = 1;
    if (reader->spec.options.unicode)
        length = utf8_decode(span_bytes(*span), (size_t)span_length(*span), &code);
    span->end = span->begin + (length > 0 ? length : 1);
    if (length == 0) {
        reader_fault(reader, *span,
                     "byte 0x%02X is not valid UTF-8, which %%option unicode needs in patterns",
                     (unsigned char)*span_bytes(*span));
        code = 0;
    }
    return make_character(reader, code, *span);
}

Character read_character(Reader *reader, Span *span, bool is_in_class)
{
    CodePoint code;
    int length = utf8_decode(span_bytes(*span), (size_t)span_length(*span), &code);
    if (length > 1 && !input_frame(reader)->is_reread)
        check_multibyte(reader, (Span){span->source, span->begin, span->begin + length},
                        is_in_class);
    return decode_character(reader, span);
}

/* \u{3B1}, \u03B1 or \U000003B1 */
static CodePoint read_code_point(Reader *reader, Span span)
{
    const char *written = span_string(span, reader->arena) + strlen("\\u");
    const char *digits = written + (*written == '{');
    size_t count = strspn(digits, "0123456789abcdefABCDEF");
    long long code = strtoll(digits, NULL, 16);
    if (count == 0 || (*written == '{' && digits[count] != '}'))
        reader_fault(reader, span,
                     "a code point is a hexadecimal number in braces, as in \\u{3B1}, or four "
                     "digits after \\u, or eight after \\U");
    else if (code > LAST_CODE_POINT)
        reader_fault(reader, span, "there is no code point above \\u{10FFFF}");
    else if (FIRST_SURROGATE <= code && code <= LAST_SURROGATE)
        reader_fault(reader, span, "this is a surrogate, which UTF-8 cannot encode");
    return reader->has_failed ? 0 : (CodePoint)code;
}

static CodePoint read_number(Reader *reader, Span span, int skipped, int base)
{
    char digits[4] = {0};
    memcpy(digits, span_bytes(span) + skipped, (size_t)(span_length(span) - skipped));
    CodePoint code = (CodePoint)strtol(digits, NULL, base);
    if (code <= LAST_BYTE || reader->spec.options.unicode)
        return code;
    reader_lint(reader, span, "this does not fit in a byte, and means \\%o",
                (unsigned)code & LAST_BYTE);
    return code & LAST_BYTE;
}

Character read_escape(Reader *reader, Span *span)
{
    static const char letters[] = "abfnrtv";
    char first = span_bytes(*span)[1];
    if ('0' <= first && first <= '7')
        return make_character(reader, read_number(reader, *span, 1, 8), *span);
    if (first == 'x' && span_length(*span) > 2)
        return make_character(reader, read_number(reader, *span, 2, 16), *span);
    if ((first == 'u' || span_length(*span) == LONG_ESCAPE_LENGTH) && reader->spec.options.unicode)
        return make_character(reader, read_code_point(reader, *span), *span);
    if ((first == 'p' || first == 'P') && reader->spec.options.unicode)
        reader_fault(reader, *span, "\\%c needs a name in braces, as in \\%c{L}, outside quotes",
                     first, first);

    const char *letter = first ? strchr(letters, first) : NULL;
    if (letter)
        return make_character(reader, "\a\b\f\n\r\t\v"[letter - letters], *span);
    Span escaped = {span->source, span->begin + 1, span->end};
    Character character = decode_character(reader, &escaped);
    span->end = escaped.end;
    return character;
}

static int other_case(int byte)
{
    return islower(byte) ? toupper(byte) : tolower(byte);
}

static CharSet fold_case(Reader *reader, CharSet set, bool ignore_case)
{
    if (!ignore_case)
        return set;
    if (reader->spec.options.unicode)
        return unicode_ignore_case(set, reader->arena);

    CharRanges ranges = {0};
    for (int i = 0; i < set.count; i++)
        for (int byte = set.ranges[i].first; byte <= set.ranges[i].last; byte++)
            if (isalpha(byte))
                VECTOR_PUSH(reader->arena, &ranges,
                            (CharRange){other_case(byte), other_case(byte)});
    char_ranges_add_set(&ranges, set, reader->arena);
    return char_set_from(ranges);
}

CharSet class_of_character(Reader *reader, Character character)
{
    CharSet set = char_set_range(character.code, character.code, reader->arena);
    return fold_case(reader, set, character.ignore_case);
}

const Regex *pattern_character(Reader *reader, Character character)
{
    return pattern_class(reader,
                         reader->has_failed ? (CharSet){0} : class_of_character(reader, character));
}

/* A range of bytes is folded only if it lies within one case. Is that what was meant? */
static bool is_ambiguous(int first, int last)
{
    if (isalpha(first) || isalpha(last))
        return true;
    for (int byte = first; byte <= last; byte++)
        if (other_case(byte) < first || other_case(byte) > last)
            return true;
    return false;
}

CharSet class_of_range(Reader *reader, Character first, Character last, Span span)
{
    if (first.code > last.code) {
        reader_fault(reader, span, "negative range in character class: %s runs backwards",
                     span_string(span, reader->arena));
        return (CharSet){0};
    }
    CharSet set = char_set_range(first.code, last.code, reader->arena);
    if (!first.ignore_case || reader->spec.options.unicode ||
        (islower(first.code) && islower(last.code)) || (isupper(first.code) && isupper(last.code)))
        return fold_case(reader, set, first.ignore_case);

    if (is_ambiguous(first.code, last.code) && !input_frame(reader)->is_reread)
        report_warning(reader->diagnostics, span,
                       "the character range [%s] is ambiguous in a case-insensitive scanner, "
                       "and is taken as it stands",
                       span_string(span, reader->arena));
    return set;
}

CharSet class_subtract(Reader *reader, CharSet left, CharSet right)
{
    pattern_charge(reader, left.count);
    return reader->has_failed ? left : char_set_difference(left, right, reader->arena);
}

CharSet class_unite(Reader *reader, CharSet left, CharSet right)
{
    pattern_charge(reader, left.count);
    return reader->has_failed ? left : char_set_union(left, right, reader->arena);
}

static const struct {
    const char *name;
    int (*holds)(int byte);
} named_classes[] = {
    {"alnum", isalnum}, {"alpha", isalpha}, {"blank", isblank}, {"cntrl", iscntrl},
    {"digit", isdigit}, {"graph", isgraph}, {"lower", islower}, {"print", isprint},
    {"punct", ispunct}, {"space", isspace}, {"upper", isupper}, {"xdigit", isxdigit},
};

static CharSet look_up_name(Reader *reader, const char *name, Span span)
{
    Suggestion suggestion = suggestion_for(name);
    for (int i = 0; i < COUNT_OF(named_classes); i++) {
        if (strcasecmp(name, named_classes[i].name) == 0) {
            CharRanges ranges = {0};
            for (int byte = 0; byte <= LAST_ASCII; byte++)
                if (named_classes[i].holds(byte))
                    VECTOR_PUSH(reader->arena, &ranges, (CharRange){byte, byte});
            return char_set_from(ranges);
        }
        suggestion_consider(&suggestion, named_classes[i].name);
    }
    reader_fault(reader, span, "unknown character class [:%s:]%s", name,
                 did_you_mean(&suggestion, reader->arena));
    offer_suggestion(reader->diagnostics, &suggestion);
    return (CharSet){0};
}

CharSet class_of_name(Reader *reader, Span span)
{
    bool is_negated = span_bytes(span)[2] == '^';
    const char *name =
        span_string((Span){span.source, span.begin + 2 + is_negated, span.end - 2}, reader->arena);
    bool ignore_case = pattern_flags(reader).ignore_case;
    if (is_negated && ignore_case && (!strcasecmp(name, "lower") || !strcasecmp(name, "upper"))) {
        report_warning(reader->diagnostics, span,
                       "[:^%s:] is ambiguous in a case-insensitive scanner, and adds nothing",
                       name);
        return (CharSet){0};
    }
    CharSet set = fold_case(reader, look_up_name(reader, name, span), ignore_case);
    return is_negated ? class_negate(reader, set) : set;
}

CharSet class_of_property(Reader *reader, Span span)
{
    if (reader->has_failed)
        return (CharSet){0};
    const bool has_caret = span_bytes(span)[strlen("\\p{")] == '^';
    const char *name =
        span_string((Span){span.source, span.begin + 3 + has_caret, span.end - 1}, reader->arena);
    CharSet set = unicode_property(name, reader->arena);
    if (set.count == 0) {
        Suggestion suggestion = suggestion_for(name);
        unicode_suggest_property(&suggestion);
        reader_fault(reader, span, "unknown Unicode property '%s'%s", name,
                     did_you_mean(&suggestion, reader->arena));
        offer_suggestion(reader->diagnostics, &suggestion);
    }
    pattern_charge(reader, set.count);
    set = fold_case(reader, set, pattern_flags(reader).ignore_case);
    return (span_bytes(span)[1] == 'P') != has_caret ? class_negate(reader, set) : set;
}
