#include "common/skeleton.h"
#include "tests/unit/suite.h"

#define LINES(...)        \
    (const char *const[]) \
    {                     \
        __VA_ARGS__, NULL \
    }

static void write_greeting(Writer *writer, const void *context)
{
    text_add(&writer->text, context);
}

static void assert_expands(const char *const *lines, const char *shared_folder,
                           const char *expected)
{
    const RuntimeFile files[] = {{"main.c", lines},
                                 {"plain.h", LINES("plain")},
                                 {"outer.h", LINES("#include \"inner.h\"")},
                                 {"inner.h", LINES("#include \"slot/greeting.h\"")},
                                 {NULL, NULL}};
    const Condition conditions[] = {{"ON", true}, {"OFF", false}};
    const Slot slots[] = {{"greeting", write_greeting}};
    const Rename renames[] = {{"hello", "bye"}};
    const Skeleton skeleton = {files, conditions, 2, slots, 1, "hello", shared_folder, renames, 1};
    Arena *arena = arena_create();
    Writer writer = writer_create(NULL, arena);
    skeleton_expand(&skeleton, "main.c", &writer);
    ck_assert_str_eq(writer.text.bytes, expected);
    arena_destroy(arena);
}

START_TEST(the_tools_conditions_are_decided)
{
    assert_expands(LINES("#if OFF || !(ON && \\", "  !OFF)", "a", "#if ON", "b", "#endif",
                         "#elif ON /* why */", "c", "#else", "d", "#endif"),
                   NULL, "c\n");
}
END_TEST

START_TEST(other_conditions_are_left_to_the_compiler)
{
    assert_expands(LINES("#ifdef X", "#if OFF", "a", "#endif", "#else", "b", "#endif"), NULL,
                   "#ifdef X\n#else\nb\n#endif\n");
    assert_expands(LINES("#if OFF", "a", "#elif X", "b", "#elif ON", "c", "#else", "d", "#endif"),
                   NULL, "#if X\nb\n#else\nc\n#endif\n");
}
END_TEST

START_TEST(only_parts_without_slots_are_shared)
{
    const char *const *lines = LINES("#include \"plain.h\"", "#include \"outer.h\"");
    assert_expands(lines, NULL, "plain\nhello\n");
    assert_expands(lines, "tool", "#include <tool/plain.h>\nhello\n");
}
END_TEST

START_TEST(whole_identifiers_are_renamed_outside_slots)
{
    assert_expands(LINES("hello(hello2);", "#include \"inner.h\""), NULL, "bye(hello2);\nhello\n");
}
END_TEST

START_TEST(line_directives_lead_to_user_code_and_back)
{
    Arena *arena = arena_create();
    const Source *source = source_from_string("in \"1\".y", "%%\ns: { a \\\n", arena);
    Writer writer = writer_create("out.c", arena);
    text_add(&writer.text, "first");
    writer_begin_user_code(&writer, (Span){source, 6, source->length - 1});
    text_add(&writer.text, "{ a \\");
    writer_end_user_code(&writer);
    ck_assert_str_eq(writer.text.bytes,
                     "first\n#line 2 \"in \\\"1\\\".y\"\n   { a \\\n\n#line 6 \"out.c\"\n");
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("skeleton", the_tools_conditions_are_decided,
                    other_conditions_are_left_to_the_compiler, only_parts_without_slots_are_shared,
                    whole_identifiers_are_renamed_outside_slots,
                    line_directives_lead_to_user_code_and_back);
}
