#include "mylex/unicode/unicode.h"

#include "common/text.h"

#include <ctype.h>
#include <string.h>

/* A name that stands alone is looked for in this order. */
typedef enum { CATEGORY, SCRIPT, BINARY, BLOCK, SCRIPT_EXTENSION } PropertyKind;

enum { MOST_NAMES = 3 };

/* From code point 0, the steps alternate: so many characters outside the property, so many inside.
 * A category that unites others, such as L, has a row for each of them. */
typedef struct {
    const char *names[MOST_NAMES];
    const int32_t *steps;
    int step_count;
    PropertyKind kind;
} Property;

#define STEPS(steps) steps, COUNT_OF(steps)

/* Every `stride`th character from `first` to `last` folds to itself plus `shift`. */
typedef struct {
    CodePoint first, last;
    int stride, shift;
} Fold;

#include "mylex/unicode/tables.inc"

/* The form in which names are compared, by rule LM3 of Unicode's annex 44. */
static const char *loosened(const char *name, size_t length, Arena *arena)
{
    Text text = text_create(arena);
    for (size_t i = 0; i < length; i++)
        if (!strchr(" _-", name[i]))
            text_add_char(&text, (char)tolower((unsigned char)name[i]));
    return text.bytes;
}

static bool spells(const char *loose, const char *name)
{
    for (; *name; name++)
        if (*name != '_' && *loose++ != tolower((unsigned char)*name))
            return false;
    return *loose == '\0';
}

static bool is_either(const char *loose, const char *short_name, const char *long_name)
{
    return spells(loose, short_name) || spells(loose, long_name);
}

static bool has_name(const Property *property, const char *loose)
{
    for (int i = 0; i < MOST_NAMES && property->names[i]; i++)
        if (spells(loose, property->names[i]))
            return true;
    return false;
}

static void add_ranges(CharRanges *ranges, const Property *property, Arena *arena)
{
    CodePoint end = 0;
    for (int i = 0; i < property->step_count; i += 2) {
        CodePoint first = end + property->steps[i];
        end = first + property->steps[i + 1];
        VECTOR_PUSH(arena, ranges, (CharRange){first, end - 1});
    }
}

/* The rows of that kind and name, or with a NULL name all of that kind. */
static CharSet unite_rows(PropertyKind kind, const char *loose, Arena *arena)
{
    CharRanges ranges = {0};
    for (int i = 0; i < COUNT_OF(properties); i++)
        if (properties[i].kind == kind && (!loose || has_name(&properties[i], loose)))
            add_ranges(&ranges, &properties[i], arena);
    return char_set_from(ranges);
}

static CharSet all_but(CharSet set, Arena *arena)
{
    return char_set_complement(set, LAST_CODE_POINT, arena);
}

/* Adds the values that the database implies, and does not list. */
static CharSet look_up(PropertyKind kind, const char *loose, Arena *arena)
{
    if ((kind == SCRIPT && is_either(loose, "Zzzz", "Unknown")) ||
        (kind == BLOCK && is_either(loose, "NB", "No_Block")))
        return all_but(unite_rows(kind, NULL, arena), arena);
    if (kind == BINARY && spells(loose, "Any"))
        return char_set_range(0, LAST_CODE_POINT, arena);
    if (kind == BINARY && spells(loose, "Assigned"))
        return all_but(unite_rows(CATEGORY, "cn", arena), arena);
    return unite_rows(kind, kind == CATEGORY && spells(loose, "L&") ? "lc" : loose, arena);
}

/* A character that has no list of scripts has only its own. */
static CharSet extended_script(const char *loose, Arena *arena)
{
    const CharSet with_lists = unite_rows(SCRIPT_EXTENSION, NULL, arena);
    return char_set_union(char_set_difference(look_up(SCRIPT, loose, arena), with_lists, arena),
                          unite_rows(SCRIPT_EXTENSION, loose, arena), arena);
}

static CharSet look_up_value(const char *property, const char *value, Arena *arena)
{
    if (is_either(property, "gc", "General_Category"))
        return look_up(CATEGORY, value, arena);
    if (is_either(property, "sc", "Script"))
        return look_up(SCRIPT, value, arena);
    if (is_either(property, "scx", "Script_Extensions"))
        return extended_script(value, arena);
    if (is_either(property, "blk", "Block"))
        return look_up(BLOCK, value, arena);

    const CharSet set = look_up(BINARY, property, arena);
    if (set.count == 0 || is_either(value, "Y", "Yes") || is_either(value, "T", "True"))
        return set;
    const bool is_denied = is_either(value, "N", "No") || is_either(value, "F", "False");
    return is_denied ? all_but(set, arena) : (CharSet){0};
}

static CharSet look_up_alone(const char *loose, Arena *arena)
{
    CharSet set = {0};
    for (PropertyKind kind = CATEGORY; kind <= BLOCK && set.count == 0; kind++)
        set = look_up(kind, loose, arena);
    return set;
}

CharSet unicode_property(const char *name, Arena *arena)
{
    const size_t length = strcspn(name, "=:");
    const char *loose = loosened(name, length, arena), *rest = name + length;
    if (*rest)
        return look_up_value(loose, loosened(rest + 1, strlen(rest + 1), arena), arena);

    const CharSet set = look_up_alone(loose, arena);
    if (set.count == 0 && starts_with(loose, "in"))
        return look_up(BLOCK, loose + strlen("in"), arena);
    if (set.count == 0 && starts_with(loose, "is"))
        return look_up_alone(loose + strlen("is"), arena);
    return set;
}

void unicode_suggest_property(Suggestion *suggestion)
{
    for (int i = 0; i < COUNT_OF(properties); i++)
        for (int n = 0; n < MOST_NAMES && properties[i].names[n]; n++)
            suggestion_consider(suggestion, properties[i].names[n]);
}

/* Adds what the members fold to or, backwards, what folds to a member. */
static CharSet follow_folds(CharSet set, bool backwards, Arena *arena)
{
    CharRanges ranges = {0};
    char_ranges_add_set(&ranges, set, arena);
    for (const Fold *fold = folds; fold < folds + COUNT_OF(folds); fold++) {
        CodePoint first = backwards ? fold->first + fold->shift : fold->first;
        CodePoint last = first + fold->last - fold->first;
        int shift = backwards ? -fold->shift : fold->shift;
        const CharRange *nearest = char_set_seek(set, first);
        if (!nearest || nearest->first > last)
            continue;
        for (CodePoint from = first; from <= last; from += fold->stride)
            if (char_set_has(set, from))
                VECTOR_PUSH(arena, &ranges, (CharRange){from + shift, from + shift});
    }
    return char_set_from(ranges);
}

CharSet unicode_ignore_case(CharSet set, Arena *arena)
{
    return follow_folds(follow_folds(set, false, arena), true, arena);
}
