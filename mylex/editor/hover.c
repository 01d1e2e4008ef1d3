#include "mylex/editor/hover.h"

#include "mylex/editor/names.h"
#include "mylex/spec/option_reader.h"
#include "mylex/spec/regex.h"
#include "mylex/workbench/display/quote.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { MOST_BYTES_SHOWN = 120 };

/* A letter or a digit if there is one, and otherwise a byte with a glyph. -1 for an empty set. */
static int plainest_byte(const ByteSet *bytes)
{
    int (*const preferences[])(int) = {islower, isalnum, isgraph, isspace};
    for (int i = 0; i < COUNT_OF(preferences); i++)
        for (int byte = 0; byte <= SCHAR_MAX; byte++)
            if (byte_set_has(bytes, byte) && preferences[i](byte))
                return byte;
    return byte_set_first(*bytes);
}

/* The start of a match, and the length of all of it. */
typedef struct {
    char bytes[MOST_BYTES_SHOWN];
    long long length; /* NO_MATCH if there is none */
} Match;

enum { NO_MATCH = -1 };

static void append(Match *match, const Match *more)
{
    for (long long i = 0; i < more->length && match->length + i < MOST_BYTES_SHOWN; i++)
        match->bytes[match->length + i] = more->bytes[i];
    match->length += more->length;
}

static void find_shortest_match(const Regex *regex, Match *match, Arena *arena);

static void match_choice(const RegexList *parts, Match *match, Arena *arena)
{
    Match *part = NEW(arena, Match);
    match->length = NO_MATCH;
    for (int i = 0; i < parts->count; i++) {
        find_shortest_match(parts->items[i], part, arena);
        if (part->length != NO_MATCH && (match->length == NO_MATCH || part->length < match->length))
            *match = *part;
    }
}

/* Adds so many copies of the regex's shortest match. */
static void extend_match(Match *match, const Regex *regex, int copies, Arena *arena)
{
    if (match->length == NO_MATCH || copies == 0)
        return;
    Match *part = NEW(arena, Match);
    find_shortest_match(regex, part, arena);
    if (part->length == NO_MATCH)
        match->length = NO_MATCH;
    for (int i = 0; i < copies && part->length != NO_MATCH; i++)
        append(match, part);
}

/* Regex.shortest will not do, since it counts a byte for a class that has none. */
static void find_shortest_match(const Regex *regex, Match *match, Arena *arena)
{
    match->length = 0;
    switch (regex->kind) {
    case REGEX_BYTES:
        match->bytes[0] = (char)plainest_byte(&regex->bytes);
        match->length = byte_set_is_empty(&regex->bytes) ? NO_MATCH : 1;
        break;
    case REGEX_SEQUENCE:
        for (int i = 0; i < regex->parts.count; i++)
            extend_match(match, regex->parts.items[i], 1, arena);
        break;
    case REGEX_CHOICE:
        match_choice(&regex->parts, match, arena);
        break;
    case REGEX_REPEAT:
        extend_match(match, regex->repeat.body, regex->repeat.least, arena);
        break;
    case REGEX_CAPTURE:
        find_shortest_match(regex->capture.body, match, arena);
        break;
    }
}

static bool add_match(Text *out, const char *before, const Regex *regex)
{
    Match match;
    find_shortest_match(regex, &match, out->arena);
    if (match.length == NO_MATCH)
        return false;
    text_format(out, "%s\"", before);
    add_visible(out, match.bytes,
                match.length < MOST_BYTES_SHOWN ? (size_t)match.length : MOST_BYTES_SHOWN, "\"\\");
    text_add_char(out, '"');
    if (match.length > MOST_BYTES_SHOWN)
        text_format(out, "… (%lld bytes)", match.length);
    return true;
}

static void add_shortest_match(Text *out, const Rule *rule)
{
    if (rule->is_faulty)
        return;
    const size_t start = out->length;
    if (!add_match(out, "\nshortest match: ", rule->pattern) ||
        (rule->context && !add_match(out, ", before ", rule->context))) {
        text_truncate(out, start);
        text_add(out, "\nit matches nothing");
    } else if (rule->at_line_start) {
        text_add(out, ", at the start of a line");
    }
}

static void describe_definition(Text *out, const Reading *reading, const Entity *entity)
{
    text_format(out, "definition %s", entity->name);
    VECTOR_FOR_EACH (const Lexeme, lexeme, &reading->spec.lexemes)
        if (lexeme->kind == LEXEME_DEFINITION && lexeme->span.begin == entity->home.begin)
            text_format(out, ": %s", span_string(lexeme[1].span, out->arena));
    const char *use = arena_format(out->arena, "{%s}", entity->name);
    VECTOR_FOR_EACH (const Rule, rule, &reading->definitions.rules) {
        if (strcmp(rule->text, use) == 0) {
            add_shortest_match(out, rule);
            return;
        }
    }
}

static void describe_condition(Text *out, const Spec *spec, const Entity *entity)
{
    bool is_exclusive = false;
    VECTOR_FOR_EACH (const Lexeme, lexeme, &spec->lexemes)
        if (lexeme->kind == LEXEME_DIRECTIVE && entity->role == DEFINITION &&
            lexeme->span.begin < entity->home.begin)
            is_exclusive = tolower((unsigned char)span_bytes(lexeme->span)[1]) == 'x';
    int rules = 0;
    VECTOR_FOR_EACH (const Rule, rule, &spec->rules)
        VECTOR_FOR_EACH (const ConditionId, id, &rule->conditions)
            rules += rule->action != NO_ACTION &&
                     strcmp(spec->conditions.items[*id].name, entity->name) == 0;
    text_format(out, "%s start condition %s\n%d rule%s active in it",
                is_exclusive ? "exclusive" : "inclusive", entity->name, rules,
                rules == 1 ? " is" : "s are");
}

static void describe_option(Text *out, const char *name)
{
    const OptionWords words = options_words(out->arena);
    VECTOR_FOR_EACH (const OptionWord, word, &words)
        if (word->help && strcmp(word->name, name) == 0)
            text_format(out, "%%option %s\n%s", name, word->help);
}

static void describe(Text *out, const Reading *reading, const Entity *entity)
{
    const bool is_known = entity->role == DEFINITION;
    if (entity->family == FAMILY_DEFINITION && is_known)
        describe_definition(out, reading, entity);
    else if (entity->family == FAMILY_CONDITION &&
             (is_known || strcmp(entity->name, "INITIAL") == 0))
        describe_condition(out, &reading->spec, entity);
    else if (entity->family == FAMILY_OPTION)
        describe_option(out, entity->name);
}

Hover hover_in_scanner(const Index *index, int offset, Arena *arena)
{
    const Reading *reading = index->reading;
    Text text = text_create(arena);
    const Occurrence *occurrence = index_occurrence_at(index, offset);
    if (occurrence) {
        describe(&text, reading, index_entity(index, occurrence->entity));
        return (Hover){occurrence->span, text.length > 0 ? text.bytes : NULL};
    }
    VECTOR_FOR_EACH (const Rule, rule, &reading->spec.rules) {
        if (rule->action != NO_ACTION && span_touches(rule->span, offset)) {
            text_format(&text, "pattern %s", rule->text);
            add_shortest_match(&text, rule);
            return (Hover){rule->span, text.bytes};
        }
    }
    VECTOR_FOR_EACH (const Entity, entity, &index->entities) {
        if (entity->family == FAMILY_DEFINITION && span_touches(entity->extent, offset)) {
            describe_definition(&text, reading, entity);
            return (Hover){entity->extent, text.bytes};
        }
    }
    return (Hover){0};
}
