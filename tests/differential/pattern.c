#include "tests/differential/pattern.h"

#include <ctype.h>

enum { MAX_DEPTH = 3, MAX_RANGES = 5, LONGEST_RUN = 70, UNBOUNDED = -1 };

typedef struct {
    const char *spelling; /* NULL for a single byte */
    int first, last;
} Range;

typedef struct {
    Range ranges[MAX_RANGES];
    int range_count;
    bool negated;
    const char *spelling; /* if it is not that of its ranges in brackets */
} Class;

typedef struct {
    const Pattern *body;
    int least, most;
} Repeat;

typedef struct {
    const Pattern *left, *right;
} Pair;

struct Pattern {
    enum { BYTE, CLASS, SEQUENCE, CHOICE, REPEAT } kind;
    union {
        int byte;
        Class class;
        Pair pair;
        Repeat repeat;
    };
};

static const char text_bytes[] = {'a', 'a', 'a', 'b', 'b', 'c', 'A', '0', '1', '_', ' ', '\n'};
static const int binary_bytes[] = {0, 0, 0x7f, 0x80, 0xff};
static const char keyword_letters[] = {'a', 'b', 'c', 'e', 'z', '_'};

static const Range text_ranges[] = {
    {"a-c", 'a', 'c'},       {"a-z", 'a', 'z'},       {"A-Z", 'A', 'Z'}, {"0-9", '0', '9'},
    {"[:digit:]", '0', '9'}, {"\\t-\\r", '\t', '\r'}, {"!-/", '!', '/'},
};
static const Range binary_ranges[] = {
    {"\\0-\\037", 0, 0x1f},
    {"\\x80-\\xff", 0x80, 0xff},
    {"\\x7e-\\x81", 0x7e, 0x81},
};

static const Class dot = {{{NULL, '\n', '\n'}}, 1, true, "."};
static const Class letter = {{{NULL, 'a', 'z'}, {NULL, '_', '_'}}, 2, false, "[a-zA-Z_]"};
static const Class letter_or_digit = {
    {{NULL, 'a', 'z'}, {NULL, '0', '9'}}, 2, false, "[[:alnum:]_]"};

/* Building */

static const Pattern *keep(const PatternMaker *maker, Pattern pattern)
{
    Pattern *kept = NEW(maker->arena, Pattern);
    *kept = pattern;
    return kept;
}

static const Pattern *byte(const PatternMaker *maker, int value)
{
    return keep(maker, (Pattern){.kind = BYTE, .byte = value});
}

static const Pattern *one_of(const PatternMaker *maker, Class class)
{
    return keep(maker, (Pattern){.kind = CLASS, .class = class});
}

static const Pattern *sequence(const PatternMaker *maker, const Pattern *left, const Pattern *right)
{
    return keep(maker, (Pattern){.kind = SEQUENCE, .pair = {left, right}});
}

static const Pattern *repeat(const PatternMaker *maker, const Pattern *body, int least, int most)
{
    return keep(maker, (Pattern){.kind = REPEAT, .repeat = {body, least, most}});
}

int pattern_random_byte(const PatternMaker *maker)
{
    if (maker->binary && dice_one_in(maker->dice, 4))
        return DICE_PICK(maker->dice, binary_bytes);
    return (unsigned char)DICE_PICK(maker->dice, text_bytes);
}

static Range random_range(const PatternMaker *maker)
{
    if (dice_one_in(maker->dice, 2)) {
        int only = pattern_random_byte(maker);
        return (Range){NULL, only, only};
    }
    if (maker->binary && dice_one_in(maker->dice, 4))
        return DICE_PICK(maker->dice, binary_ranges);
    return DICE_PICK(maker->dice, text_ranges);
}

static const Pattern *random_class(const PatternMaker *maker)
{
    if (!maker->no_negation && dice_one_in(maker->dice, 8))
        return one_of(maker, dot);
    Class class = {.negated = !maker->no_negation && dice_one_in(maker->dice, 4)};
    class.range_count = dice_between(maker->dice, 1, MAX_RANGES);
    for (int i = 0; i < class.range_count; i++)
        class.ranges[i] = random_range(maker);
    return one_of(maker, class);
}

static const Pattern *random_atom(const PatternMaker *maker)
{
    return dice_one_in(maker->dice, 3) ? random_class(maker)
                                       : byte(maker, pattern_random_byte(maker));
}

static const Pattern *random_tree(const PatternMaker *maker, int depth)
{
    Dice *dice = maker->dice;
    if (depth == 0 || dice_one_in(dice, 5))
        return random_atom(maker);
    const Pattern *left = random_tree(maker, depth - 1);
    if (dice_one_in(dice, 6))
        return repeat(maker, left, 1, dice_one_in(dice, 4) ? 3 : UNBOUNDED);
    const Pattern *right = random_tree(maker, depth - 1);
    switch (dice_between(dice, 0, 5)) {
    case 0:
        return keep(maker, (Pattern){.kind = CHOICE, .pair = {left, right}});
    case 1:
        return sequence(maker, left, repeat(maker, right, 0, UNBOUNDED));
    case 2:
        return sequence(maker, repeat(maker, left, 0, dice_between(dice, 1, 2)), right);
    default:
        return sequence(maker, left, right);
    }
}

const Pattern *pattern_any(const PatternMaker *maker)
{
    return random_tree(maker, dice_between(maker->dice, 1, MAX_DEPTH));
}

const Pattern *pattern_of_fixed_length(const PatternMaker *maker)
{
    const Pattern *pattern = random_atom(maker);
    while (dice_one_in(maker->dice, 3))
        pattern = sequence(maker, pattern, random_atom(maker));
    return pattern;
}

const Pattern *pattern_run(const PatternMaker *maker)
{
    const Pattern *inside = random_class(maker);
    if (dice_one_in(maker->dice, 2))
        return repeat(maker, inside, 1, UNBOUNDED);
    const Pattern *quote = byte(maker, pattern_random_byte(maker));
    return sequence(maker, quote, sequence(maker, repeat(maker, inside, 0, UNBOUNDED), quote));
}

const Pattern *pattern_keyword(const PatternMaker *maker)
{
    const Pattern *word = byte(maker, DICE_PICK(maker->dice, keyword_letters));
    int longest = dice_one_in(maker->dice, 8) ? 20 : 6;
    for (int length = dice_between(maker->dice, 1, longest); length > 1; length--)
        word = sequence(maker, word, byte(maker, DICE_PICK(maker->dice, keyword_letters)));
    return word;
}

const Pattern *pattern_identifier(const PatternMaker *maker)
{
    return sequence(maker, one_of(maker, letter),
                    repeat(maker, one_of(maker, letter_or_digit), 0, UNBOUNDED));
}

const Pattern *pattern_with_many_states(const PatternMaker *maker)
{
    const Pattern *bit = one_of(maker, (Class){{{"01", '0', '1'}}, 1, false, NULL});
    const Pattern *up_to_a_one =
        sequence(maker, repeat(maker, bit, 0, UNBOUNDED), byte(maker, '1'));
    return sequence(maker, up_to_a_one, repeat(maker, bit, 9, 9));
}

const Pattern *pattern_after_fence(const PatternMaker *maker)
{
    return sequence(maker, byte(maker, PATTERN_FENCE), pattern_any(maker));
}

/* Printing */

static void print_byte(int value, FILE *out)
{
    if (isalnum(value) || value == '_')
        fputc(value, out);
    else
        fprintf(out, "\\%03o", (unsigned)value);
}

static void print_class(const Class *class, FILE *out)
{
    if (class->spelling) {
        fputs(class->spelling, out);
        return;
    }
    fputs(class->negated ? "[^" : "[", out);
    for (int i = 0; i < class->range_count; i++) {
        if (class->ranges[i].spelling)
            fputs(class->ranges[i].spelling, out);
        else
            print_byte(class->ranges[i].first, out);
    }
    fputc(']', out);
}

static void print_repeat(const Repeat *repeated, FILE *out)
{
    fputc('(', out);
    pattern_print(repeated->body, out);
    fputc(')', out);
    if (repeated->most == UNBOUNDED)
        fputc(repeated->least == 0 ? '*' : '+', out);
    else if (repeated->most == 1)
        fputc('?', out);
    else
        fprintf(out, "{%d,%d}", repeated->least, repeated->most);
}

void pattern_print(const Pattern *pattern, FILE *out)
{
    switch (pattern->kind) {
    case BYTE:
        print_byte(pattern->byte, out);
        break;
    case CLASS:
        print_class(&pattern->class, out);
        break;
    case SEQUENCE:
        pattern_print(pattern->pair.left, out);
        pattern_print(pattern->pair.right, out);
        break;
    case CHOICE:
        fputc('(', out);
        pattern_print(pattern->pair.left, out);
        fputc('|', out);
        pattern_print(pattern->pair.right, out);
        fputc(')', out);
        break;
    case REPEAT:
        print_repeat(&pattern->repeat, out);
        break;
    }
}

/* Matching text */

static bool in_ranges(const Class *class, int value)
{
    for (int i = 0; i < class->range_count; i++)
        if (class->ranges[i].first <= value && value <= class->ranges[i].last)
            return true;
    return false;
}

static int random_member(const Class *class, const PatternMaker *maker)
{
    if (!class->negated) {
        Range range = class->ranges[dice_between(maker->dice, 0, class->range_count - 1)];
        return dice_between(maker->dice, range.first, range.last);
    }
    int member = pattern_random_byte(maker);
    return in_ranges(class, member) ? PATTERN_FENCE : member;
}

/* A repeated class is often long enough to cross several vectors. */
static int random_repetitions(const Repeat *repeated, Dice *dice)
{
    int most = repeated->most;
    if (most == UNBOUNDED)
        most = repeated->body->kind == CLASS && dice_one_in(dice, 3) ? LONGEST_RUN : 3;
    return dice_between(dice, repeated->least, most);
}

void pattern_print_match(const Pattern *pattern, const PatternMaker *maker, FILE *out)
{
    switch (pattern->kind) {
    case BYTE:
        fputc(pattern->byte, out);
        break;
    case CLASS:
        fputc(random_member(&pattern->class, maker), out);
        break;
    case SEQUENCE:
        pattern_print_match(pattern->pair.left, maker, out);
        pattern_print_match(pattern->pair.right, maker, out);
        break;
    case CHOICE:
        pattern_print_match(dice_one_in(maker->dice, 2) ? pattern->pair.left : pattern->pair.right,
                            maker, out);
        break;
    case REPEAT:
        for (int left = random_repetitions(&pattern->repeat, maker->dice); left > 0; left--)
            pattern_print_match(pattern->repeat.body, maker, out);
        break;
    }
}
