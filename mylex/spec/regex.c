#include "mylex/spec/regex.h"

#include <limits.h>

static int clamp(long long number)
{
    return number < INT_MAX ? (int)number : INT_MAX;
}

static Regex *new_regex(RegexKind kind, Arena *arena)
{
    Regex *regex = NEW(arena, Regex);
    regex->kind = kind;
    return regex;
}

/* The measures that every kind of node takes from a part in the same way. */
static void inherit(Regex *regex, const Regex *part)
{
    if (regex->depth <= part->depth)
        regex->depth = part->depth + 1;
    regex->has_newline |= part->has_newline;
    regex->has_capture |= part->has_capture;
    regex->has_branch |= part->has_branch;
}

const Regex *regex_bytes(ByteSet bytes, Arena *arena)
{
    Regex *regex = new_regex(REGEX_BYTES, arena);
    regex->bytes = bytes;
    regex->shortest = regex->longest = regex->size = 1;
    regex->has_newline = byte_set_has(&bytes, '\n');
    return regex;
}

const Regex *regex_sequence(RegexList parts, Arena *arena)
{
    if (parts.count == 1)
        return parts.items[0];
    Regex *regex = new_regex(REGEX_SEQUENCE, arena);
    regex->parts = parts;
    for (int i = 0; i < parts.count; i++) {
        const Regex *part = parts.items[i];
        inherit(regex, part);
        regex->shortest = clamp((long long)regex->shortest + part->shortest);
        regex->longest = clamp((long long)regex->longest + part->longest);
        regex->size = clamp((long long)regex->size + part->size);
    }
    if (parts.count == 0)
        regex->size = 1; /* so that repeating it counts as work */
    return regex;
}

const Regex *regex_choice(RegexList parts, Arena *arena)
{
    if (parts.count == 0)
        return regex_bytes((ByteSet){0}, arena);
    if (parts.count == 1)
        return parts.items[0];
    Regex *regex = new_regex(REGEX_CHOICE, arena);
    regex->parts = parts;
    regex->has_branch = true;
    regex->shortest = INT_MAX;
    for (int i = 0; i < parts.count; i++) {
        const Regex *part = parts.items[i];
        inherit(regex, part);
        if (part->shortest < regex->shortest)
            regex->shortest = part->shortest;
        if (part->longest > regex->longest)
            regex->longest = part->longest;
        regex->size = clamp((long long)regex->size + part->size + 1);
    }
    return regex;
}

const Regex *regex_repeat(const Regex *body, int least, int most, Arena *arena)
{
    Regex *regex = new_regex(REGEX_REPEAT, arena);
    regex->repeat.body = body;
    regex->repeat.least = least;
    regex->repeat.most = most;
    inherit(regex, body);
    regex->has_branch = true;
    regex->shortest = clamp((long long)body->shortest * least);
    regex->longest = clamp((long long)body->longest * (most == UNBOUNDED ? INT_MAX : most));
    int copies = most == UNBOUNDED ? least : most;
    regex->size = clamp((body->size + 1LL) * (copies > 0 ? copies : 1));
    return regex;
}

const Regex *regex_capture(const Regex *body, CaptureId id, Arena *arena)
{
    Regex *regex = new_regex(REGEX_CAPTURE, arena);
    regex->capture.body = body;
    regex->capture.id = id;
    inherit(regex, body);
    regex->has_capture = true;
    regex->shortest = body->shortest;
    regex->longest = body->longest;
    regex->size = clamp(body->size + 2LL);
    return regex;
}

RegexList regex_pair(const Regex *first, const Regex *second, Arena *arena)
{
    const Regex *pair[] = {first, second};
    return (RegexList){COPY_ARRAY(arena, const Regex *, pair, 2), 2, 2};
}

bool regex_has_fixed_length(const Regex *regex)
{
    return regex->shortest == regex->longest && regex->longest < INT_MAX;
}
