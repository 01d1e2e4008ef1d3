#include "mylex/unicode/unicode.h"

#include <ctype.h>
#include <string.h>

typedef enum { CATEGORY, SCRIPT, BINARY } PropertyKind;

/* From code point 0, the steps alternate: so many characters outside the property, so many inside.
 * A category that unites others, such as L, has a row for each of them. */
typedef struct {
    const char *short_name, *long_name;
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

/* Compares the text up to `end` with a name, loosely. */
static bool is_spelling_of(const char *text, const char *end, const char *name)
{
    for (; text < end; text++) {
        if (strchr(" _-", *text))
            continue;
        name += strspn(name, "_");
        if (tolower((unsigned char)*text) != tolower((unsigned char)*name))
            return false;
        name++;
    }
    return *name == '\0';
}

static bool is_name_of(const char *text, const Property *property)
{
    static const char *const kind_names[][2] = {
        [CATEGORY] = {"gc", "General_Category"},
        [SCRIPT] = {"sc", "Script"},
    };
    const char *end = text + strlen(text);
    const char *equals = strchr(text, '=');
    if (equals) {
        if (property->kind == BINARY ||
            !(is_spelling_of(text, equals, kind_names[property->kind][0]) ||
              is_spelling_of(text, equals, kind_names[property->kind][1])))
            return false;
        text = equals + 1;
    }
    return is_spelling_of(text, end, property->short_name) ||
           is_spelling_of(text, end, property->long_name);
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

/* The script of the code points that have no other. */
static CharSet unknown_script(Arena *arena)
{
    CharRanges known = {0};
    for (int i = 0; i < COUNT_OF(properties); i++)
        if (properties[i].kind == SCRIPT)
            add_ranges(&known, &properties[i], arena);
    return char_set_complement(char_set_from(known), LAST_CODE_POINT, arena);
}

CharSet unicode_property(const char *name, Arena *arena)
{
    if (is_name_of(name, &(Property){"Any", "Any", .kind = BINARY}))
        return char_set_range(0, LAST_CODE_POINT, arena);
    if (is_name_of(name, &(Property){"Zzzz", "Unknown", .kind = SCRIPT}))
        return unknown_script(arena);
    CharRanges ranges = {0};
    for (int i = 0; i < COUNT_OF(properties); i++)
        if (is_name_of(name, &properties[i]))
            add_ranges(&ranges, &properties[i], arena);
    return char_set_from(ranges);
}

void unicode_suggest_property(Suggestion *suggestion)
{
    for (int i = 0; i < COUNT_OF(properties); i++) {
        suggestion_consider(suggestion, properties[i].long_name);
        suggestion_consider(suggestion, properties[i].short_name);
    }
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
