#include "mylex/emit/byte_test.h"

#include <string.h>

typedef struct {
    int count;
    ByteRange items[BYTE_COUNT];
} Ranges;

static bool has_both_cases(const ByteSet *set, int byte)
{
    return byte_set_has(set, byte) && byte_set_has(set, byte ^ CASE_BIT);
}

/* The maximal runs of a set. With `fold`, a run of small letters and the same run of capitals
 * become one. */
static void find_ranges(ByteSet set, bool fold, Ranges *ranges)
{
    ranges->count = 0;
    for (int low = BYTE_COUNT - 1; low >= 0; low--) {
        if (!byte_set_has(&set, low))
            continue;
        ByteRange range = {low, low, fold && low >= 'a' && low <= 'z'};
        for (; low >= 0 && byte_set_has(&set, low); low--) {
            range.low = low;
            range.is_folded = range.is_folded && low >= 'a' && has_both_cases(&set, low);
        }
        for (int byte = range.low; range.is_folded && byte <= range.high; byte++)
            bitset_remove(byte_set_bits(&set), byte ^ CASE_BIT);
        ranges->items[ranges->count++] = range;
    }
}

bool is_one_range(ByteSet bytes)
{
    Ranges ranges;

    find_ranges(bytes, true, &ranges);
    return ranges.count == 1;
}

static int set_index(ByteSet set, ByteSets *sets, Arena *arena)
{
    for (int i = 0; i < sets->count; i++)
        if (memcmp(&sets->items[i], &set, sizeof set) == 0)
            return i;
    VECTOR_PUSH(arena, sets, set);
    return sets->count - 1;
}

ByteTest byte_test(ByteSet bytes, ByteSet excluded, ByteSets *sets, Arena *arena)
{
    Ranges ranges;

    find_ranges(bytes, true, &ranges);
    if (ranges.count > 1) {
        /* With its gaps filled, "a letter, but not the keyword's next" is a set that many share. */
        bitset_union(byte_set_bits(&bytes), byte_set_bits(&excluded));
        find_ranges(bytes, true, &ranges);
    }
    if (ranges.count == 1)
        return (ByteTest){NO_SET, ranges.items[0]};
    return (ByteTest){.set = set_index(bytes, sets, arena)};
}

/* In vector instructions. */
static int cost_of(const Ranges *ranges)
{
    int cost = 0;

    for (int i = 0; i < ranges->count; i++)
        cost += 2 + (ranges->items[i].low < ranges->items[i].high) + ranges->items[i].is_folded;
    return cost;
}

VectorTest vector_test(ByteSet bytes)
{
    ByteSet others = byte_set_range(0, BYTE_COUNT - 1);
    Ranges inside, outside;
    VectorTest test = {0};

    bitset_subtract(byte_set_bits(&others), byte_set_bits(&bytes));
    /* A test needs something to look for, and the code leaves a NUL to the tables anyway. */
    if (byte_set_is_empty(&others))
        byte_set_add(&others, '\0');
    find_ranges(bytes, true, &inside);
    find_ranges(others, true, &outside);
    test.is_inverted = cost_of(&outside) <= cost_of(&inside);

    const Ranges *ranges = test.is_inverted ? &outside : &inside;
    if (ranges->count <= MOST_VECTOR_RANGES) {
        test.count = ranges->count;
        memcpy(test.ranges, ranges->items, (size_t)test.count * sizeof *test.ranges);
    }
    return test;
}

void write_byte(Text *out, int byte)
{
    static const char escaped[] = "\t\n\r'\\", letters[] = "tnr'\\";
    const char *escape = byte != '\0' ? strchr(escaped, byte) : NULL;

    if (escape)
        text_format(out, "'\\%c'", letters[escape - escaped]);
    else if (byte >= ' ' && byte <= '~')
        text_format(out, "'%c'", byte);
    else
        text_add_number(out, byte, 0);
}

/* Adds the range's one or two bounds, as the last arguments of a macro. */
static void write_bounds(Text *out, ByteRange range)
{
    write_byte(out, range.low);
    if (range.low < range.high) {
        text_add(out, ", ");
        write_byte(out, range.high);
    }
    text_add_char(out, ')');
}

void write_byte_test(Text *out, ByteTest test)
{
    const char *subject = test.range.is_folded ? "(yyl_c | 0x20)" : "yyl_c";

    if (test.set != NO_SET) {
        text_format(out, "YYL_IN_SET(yyl_c, %d)", test.set);
    } else if (test.range.low < test.range.high) {
        text_format(out, "YYL_BETWEEN(%s, ", subject);
        write_bounds(out, test.range);
    } else {
        text_format(out, "%s == ", subject);
        write_byte(out, test.range.low);
    }
}

void write_vector_test(Text *out, const VectorTest *test)
{
    for (int i = 0; i < test->count; i++) {
        const ByteRange range = test->ranges[i];
        const bool is_last = i == test->count - 1;

        text_format(out, "%s%s(%s, ", is_last ? "" : "YYL_OR(",
                    range.low < range.high ? "YYL_IN" : "YYL_IS",
                    range.is_folded ? "YYL_FOLD(yyl_v)" : "yyl_v");
        write_bounds(out, range);
        text_add(out, is_last ? "" : ", ");
    }
    text_repeat(out, ')', test->count - 1);
}
