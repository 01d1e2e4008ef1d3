#include "common/bitset.h"
#include "common/interner.h"
#include "common/row_packer.h"
#include "common/text.h"
#include "tests/unit/suite.h"

#include <limits.h>
#include <string.h>

START_TEST(vectors_that_grow_side_by_side_keep_their_items)
{
    Arena *arena = arena_create();
    IntVector up = {0}, down = {0};
    for (int i = 0; i < 100000; i++) {
        VECTOR_PUSH(arena, &up, i);
        VECTOR_PUSH(arena, &down, 99999 - i);
    }
    sort_ints(down.items, down.count);
    ck_assert_int_eq(VECTOR_LAST(&up), 99999);
    ck_assert(memcmp(up.items, down.items, 100000 * sizeof(int)) == 0);
    arena_destroy(arena);
}
END_TEST

START_TEST(a_bitset_agrees_with_an_array_of_flags)
{
    enum { SIZE = 192 };
    Arena *arena = arena_create();
    Random random = {1};
    for (int round = 0; round < 100; round++) {
        const Bitset *sets = bitset_create_array(arena, 2, SIZE);
        bool in[2][SIZE] = {{false}};
        for (int i = 0; i < round; i++) {
            const int member = random_below(&random, SIZE);
            in[i % 2][member] = true;
            bitset_add(sets[i % 2], member);
        }
        const Bitset either = bitset_clone(arena, sets[0]), both = bitset_clone(arena, sets[0]);
        const bool grew = bitset_union(either, sets[1]);
        bitset_intersect(both, sets[1]);
        int next = 0, count = 0;
        BITSET_FOR_EACH (member, either) {
            for (; next < member; next++)
                ck_assert(!in[0][next] && !in[1][next]);
            ck_assert(in[0][member] || in[1][member]);
            ck_assert(bitset_has(both, member) == (in[0][member] && in[1][member]));
            next++;
            count++;
        }
        for (; next < SIZE; next++)
            ck_assert(!in[0][next] && !in[1][next]);
        ck_assert_int_eq(bitset_count(either), count);
        ck_assert(grew == !bitset_equals(either, sets[0]));
        ck_assert(bitset_overlaps(sets[0], sets[1]) == !bitset_is_empty(both));
    }
    arena_destroy(arena);
}
END_TEST

START_TEST(the_interner_numbers_keys_in_order_of_first_appearance)
{
    enum { KEYS = 3000 };
    Arena *arena = arena_create();
    Interner interner = interner_create(arena);
    Random random = {2};
    int id_plus_one[KEYS] = {0}, seen = 0;
    for (int i = 0; i < 3 * KEYS; i++) {
        const int number = random_below(&random, KEYS);
        const char *key = arena_format(arena, "%0*d", number % 20, number);
        ck_assert_int_eq(interner_find_string(&interner, key), id_plus_one[number] - 1);
        if (id_plus_one[number] == 0)
            id_plus_one[number] = ++seen;
        ck_assert_int_eq(interner_add_string(&interner, key), id_plus_one[number] - 1);
        ck_assert_str_eq(interner_string(&interner, id_plus_one[number] - 1), key);
    }
    ck_assert_int_eq(interner_add(&interner, NULL, 0), seen);
    arena_destroy(arena);
}
END_TEST

START_TEST(sorted_ints_agree_with_an_array_of_flags)
{
    enum { RANGE = 60 };
    Random random = {2};
    Arena *arena = arena_create();
    for (int count = 0; count < 100; count++) {
        IntVector ints = {0};
        bool is_member[RANGE] = {false};
        for (int i = 0; i < count; i++) {
            VECTOR_PUSH(arena, &ints, random_below(&random, RANGE));
            is_member[VECTOR_LAST(&ints)] = true;
        }
        sort_distinct_ints(&ints);
        int seen = 0;
        for (int value = 0; value < RANGE; value++) {
            if (is_member[value])
                ck_assert_int_eq(ints.items[seen++], value);
            ck_assert_int_eq(search_ints(ints.items, ints.count, value), seen > 0 ? seen - 1 : 0);
        }
        ck_assert_int_eq(ints.count, seen);
        reverse_ints(ints.items, ints.count);
        for (int i = 1; i < ints.count; i++)
            ck_assert_int_gt(ints.items[i - 1], ints.items[i]);
    }
    arena_destroy(arena);
}
END_TEST

START_TEST(packed_rows_share_no_offset_and_no_place)
{
    enum { ROWS = 300, COLUMNS = 100, FIRST = 5, ROOM = FIRST + (ROWS + 1) * COLUMNS };
    Random random = {3};
    Arena *arena = arena_create();
    RowShape rows[ROWS];
    for (int row = 0; row < ROWS; row++) {
        IntVector columns = {0};
        for (int count = random_below(&random, 20); count > 0; count--)
            VECTOR_PUSH(arena, &columns, random_below(&random, COLUMNS));
        sort_distinct_ints(&columns);
        rows[row] = (RowShape){columns.items, columns.count};
    }
    const int *offsets = pack_rows(rows, ROWS, FIRST, arena);
    int *rows_at = NEW_ARRAY(arena, int, ROOM), *entries_at = NEW_ARRAY(arena, int, ROOM);
    int faults = 0;
    for (int row = 0; row < ROWS; row++) {
        faults += offsets[row] < FIRST || rows_at[offsets[row]]++ > 0;
        for (int i = 0; i < rows[row].count; i++)
            faults += entries_at[offsets[row] + rows[row].columns[i]]++ > 0;
    }
    ck_assert_int_eq(faults, 0);
    arena_destroy(arena);
}
END_TEST

START_TEST(numbers_are_written_as_printf_writes_them)
{
    static const long long numbers[] = {0, 7, -7, 10, 99999, LLONG_MAX, LLONG_MIN};
    Arena *arena = arena_create();
    Text ours = text_create(arena), printed = text_create(arena);
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        for (int width = 0; width < 25; width++) {
            text_add_number(&ours, numbers[i], width);
            text_format(&printed, "%*lld", width, numbers[i]);
        }
    }
    ck_assert_str_eq(ours.bytes, printed.bytes);
    arena_destroy(arena);
}
END_TEST

START_TEST(names_stay_text_in_strings_and_comments)
{
    Arena *arena = arena_create();
    Text text = text_create(arena);
    text_add_c_string(&text, "a\"b\\?\?/\n");
    ck_assert_str_eq(text.bytes, "\"a\\\"b\\\\?\\?/\\012\"");
    text_truncate(&text, 0);
    text_add_comment_safe(&text, "*/*?\?/\n", 7);
    ck_assert_str_eq(text.bytes, "*\\/\\*?\\?/ ");
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "containers", vectors_that_grow_side_by_side_keep_their_items,
        a_bitset_agrees_with_an_array_of_flags,
        the_interner_numbers_keys_in_order_of_first_appearance,
        sorted_ints_agree_with_an_array_of_flags, packed_rows_share_no_offset_and_no_place,
        numbers_are_written_as_printf_writes_them, names_stay_text_in_strings_and_comments);
}
