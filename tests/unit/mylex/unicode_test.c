/* The tables against Debian's unicode-data, for every code point. The general categories are read
 * from UnicodeData.txt, which is not the file that the tables are made from. */
#include "mylex/unicode/unicode.h"
#include "common/interner.h"
#include "tests/unit/mylex/built.h"
#include "tests/unit/suite.h"

#include <stdlib.h>
#include <string.h>

enum { CODE_POINTS = LAST_CODE_POINT + 1 };

/* A line of a data file: `first..last ; value ; other`. */
typedef struct {
    CodePoint first, last;
    char value[100], other[100];
} Record;

static FILE *open_data(const char *name, Arena *arena)
{
    const char *folder = getenv("UNICODE_DATA");
    const char *path = arena_format(arena, "%s/%s", folder ? folder : "/usr/share/unicode", name);
    FILE *file = fopen(path, "r");
    ck_assert_msg(file != NULL, "cannot read %s: `make deps` installs it", path);
    return file;
}

static bool read_record(FILE *file, Record *record)
{
    char line[1000];
    while (fgets(line, sizeof line, file)) {
        char *rest;
        record->first = record->last = (CodePoint)strtol(line, &rest, 16);
        if (rest == line)
            continue;
        if (*rest == '.')
            record->last = (CodePoint)strtol(rest + 2, &rest, 16);
        ck_assert(sscanf(rest, " ; %99[^;#\n]; %99[^;]", record->value, record->other) > 0);
        for (size_t end = strlen(record->value); end > 0 && record->value[end - 1] == ' ';)
            record->value[--end] = '\0';
        return true;
    }
    fclose(file);
    return false;
}

/* A property that gives each code point one value. The first is the default. */
typedef struct {
    Interner names;
    uint8_t *of;
} Values;

static Values values_create(const char *default_name, Arena *arena)
{
    Values values = {interner_create(arena), NEW_ARRAY(arena, uint8_t, CODE_POINTS)};
    interner_add_string(&values.names, default_name);
    return values;
}

static void assign(Values *values, CodePoint first, CodePoint last, const char *name)
{
    memset(values->of + first, interner_add_string(&values->names, name),
           (size_t)(last - first) + 1);
}

/* Every member of each table has that value, and together they hold every code point. */
static void check_values(const Values *values, Arena *arena)
{
    int members = 0;
    for (int id = 0; id < interner_count(&values->names); id++) {
        const char *name = interner_string(&values->names, id);
        CharSet set = unicode_property(name, arena);
        for (int i = 0; i < set.count; i++)
            for (CodePoint code = set.ranges[i].first; code <= set.ranges[i].last;
                 code++, members++)
                if (values->of[code] != id)
                    ck_abort_msg("U+%04X is not %s", (unsigned)code, name);
    }
    ck_assert_int_eq(members, CODE_POINTS);
}

START_TEST(every_code_point_has_its_general_category)
{
    Arena *arena = arena_create();
    Values categories = values_create("Cn", arena);
    Values groups = values_create("C", arena);
    FILE *file = open_data("UnicodeData.txt", arena);
    CodePoint previous = 0;
    for (Record record; read_record(file, &record); previous = record.first) {
        CodePoint first = ends_with(record.value, ", Last>") ? previous : record.first;
        assign(&categories, first, record.last, record.other);
        assign(&groups, first, record.last, arena_string(arena, record.other, 1));
    }
    check_values(&categories, arena);
    check_values(&groups, arena);
    arena_destroy(arena);
}

START_TEST(every_code_point_has_its_script)
{
    Arena *arena = arena_create();
    Values scripts = values_create("Unknown", arena);
    FILE *file = open_data("Scripts.txt", arena);
    for (Record record; read_record(file, &record);)
        assign(&scripts, record.first, record.last, record.value);
    check_values(&scripts, arena);
    arena_destroy(arena);
}

static int count_members(CharSet set)
{
    int count = 0;
    for (int i = 0; i < set.count; i++)
        count += set.ranges[i].last - set.ranges[i].first + 1;
    return count;
}

/* Each property in the file has its ranges, and as many members as they add up to. */
static void check_listed_ranges(const char *file_name, const char *prefix, int least_count)
{
    Arena *arena = arena_create();
    Interner names = interner_create(arena);
    VECTOR(CharSet) sets = {0};
    IntVector unlisted = {0};
    FILE *file = open_data(file_name, arena);
    for (Record record; read_record(file, &record);) {
        int id = interner_add_string(&names, record.value);
        if (!sets.items || id == sets.count) {
            const char *name = arena_format(arena, "%s%s", prefix, record.value);
            VECTOR_PUSH(arena, &sets, unicode_property(name, arena));
            VECTOR_PUSH(arena, &unlisted, count_members(sets.items[id]));
        }
        const CharRange *range = char_set_seek(sets.items[id], record.first);
        if (!range || range->first > record.first || range->last < record.last)
            ck_abort_msg("%s lacks some from U+%04X on", record.value, (unsigned)record.first);
        unlisted.items[id] -= record.last - record.first + 1;
    }
    ck_assert_int_ge(sets.count, least_count);
    for (int id = 0; id < sets.count; id++)
        ck_assert_msg(unlisted.items[id] == 0, "%s has too many", interner_string(&names, id));
    arena_destroy(arena);
}

START_TEST(every_binary_property_and_block_has_its_code_points)
{
    check_listed_ranges("DerivedCoreProperties.txt", "", 19);
    check_listed_ranges("PropList.txt", "", 34);
    check_listed_ranges("emoji/emoji-data.txt", "", 6);
    check_listed_ranges("extracted/DerivedBinaryProperties.txt", "", 1);
    check_listed_ranges("Blocks.txt", "blk=", 327);
    check_listed_ranges("Blocks.txt", "In", 327);
}

START_TEST(ignoring_case_adds_exactly_what_folds_alike)
{
    Arena *arena = arena_create();
    CodePoint *shift = NEW_ARRAY(arena, CodePoint, CODE_POINTS);
    int *folded_here = NEW_ARRAY(arena, int, CODE_POINTS);
    FILE *file = open_data("CaseFolding.txt", arena);
    for (Record record; read_record(file, &record);) {
        if (strchr("CS", record.value[0])) {
            CodePoint folded = (CodePoint)strtol(record.other, NULL, 16);
            shift[record.first] = folded - record.first;
            folded_here[folded]++;
        }
    }
    /* Each character that has a case, and each run of those that have none. */
    for (CodePoint first = 0, last = 0; first < CODE_POINTS; first = ++last) {
        CodePoint folded = first + shift[first];
        while (!folded_here[folded] && last < LAST_CODE_POINT && !shift[last + 1] &&
               !folded_here[last + 1])
            last++;
        CharSet set = unicode_ignore_case(char_set_range(first, last, arena), arena);
        ck_assert_int_eq(count_members(set), last - first + 1 + folded_here[folded]);
        for (int i = 0; i < set.count && folded_here[folded]; i++)
            for (CodePoint code = set.ranges[i].first; code <= set.ranges[i].last; code++)
                ck_assert_int_eq(code + shift[code], folded);
    }
    arena_destroy(arena);
}

START_TEST(names_are_matched_loosely)
{
    static const struct {
        const char *name;
        CodePoint member, stranger;
    } rows[] = {
        {"uppercase letter", 'A', 'a'},
        {"gc=LC", 'a', '1'},
        {"L&", 'a', 0x2B0},
        {"digit", '1', 'a'},
        {"Script = Grek", 0x3B1, 'a'},
        {"Greek", 0x1F00, 0x3E2},
        {"InGreek", 0x3E2, 0x1F00},
        {"Inherited", 0x300, 'a'},
        {"IsBasicLatin", 'a', 0xE9},
        {"ASCII", 0x7F, 0x80},
        {"Block: No_Block", 0x2FE0, 1},
        {"Assigned", 'a', 0x378},
        {"Alpha=No", '1', 'a'},
        {"IDS=true", 'a', '1'},
        {"scx=Hira", 0x30FC, 0x30A2},
        {"scx=Common", '1', 0x30FC},
        {"CE", 0x958, 0x340},
        {"Comp_Ex", 0x340, 'a'},
        {"CWKCF", 'A', 'a'},
    };
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(rows); i++) {
        CharSet set = unicode_property(rows[i].name, arena);
        ck_assert_msg(char_set_has(set, rows[i].member) && !char_set_has(set, rows[i].stranger),
                      "%s", rows[i].name);
    }
    ck_assert_int_eq(unicode_property("Alpha=maybe", arena).count, 0);
    ck_assert_int_eq(unicode_property("Nothing=No", arena).count, 0);
    ck_assert_int_eq(unicode_property("sc=Lu", arena).count, 0);
    ck_assert_int_eq(unicode_property("Gree", arena).count, 0);
    ck_assert_int_eq(unicode_property("", arena).count, 0);
    arena_destroy(arena);
}

START_TEST(the_dfa_sorts_every_encoded_code_point_into_its_class)
{
    Arena *arena = arena_create();
    Dfa dfa =
        build_specification("%option unicode\n%%\n\\p{XID_Start}\n\\P{Cn}\n", arena).automata.dfa;
    CharSet starts = unicode_property("XID_Start", arena);
    CharSet unassigned = unicode_property("Cn", arena);
    for (CodePoint code = 0; code <= LAST_CODE_POINT; code++) {
        char bytes[UTF8_MAX_LENGTH];
        int length = utf8_encode(code, bytes);
        StateId state = dfa.starts[0];
        for (int i = 0; i < length; i++)
            state = dfa_step(&dfa, state, (unsigned char)bytes[i]);
        RuleId expected = char_set_has(starts, code) ? 0 : 1 + char_set_has(unassigned, code);
        if (FIRST_SURROGATE <= code && code <= LAST_SURROGATE)
            expected = NO_RULE;
        if (dfa_rule(&dfa, state) != expected)
            ck_abort_msg("U+%04X goes to the wrong rule", (unsigned)code);
    }
    arena_destroy(arena);
}

Suite *test_suite(void)
{
    return SUITE_OF("unicode", every_code_point_has_its_general_category,
                    every_code_point_has_its_script,
                    every_binary_property_and_block_has_its_code_points,
                    ignoring_case_adds_exactly_what_folds_alike, names_are_matched_loosely,
                    the_dfa_sorts_every_encoded_code_point_into_its_class);
}
