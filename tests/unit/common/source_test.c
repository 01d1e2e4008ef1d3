#include "common/c_code.h"
#include "common/diagnostics.h"
#include "common/suggest.h"
#include "common/text.h"
#include "tests/unit/suite.h"

#include <stdlib.h>

#define BYTES(literal)               \
    {                                \
        literal, sizeof(literal) - 1 \
    }

static Span whole(const char *text, Arena *arena)
{
    const Source *source = source_from_string("f", text, arena);
    return (Span){source, 0, source->length};
}

START_TEST(every_way_of_saving_a_file_gives_the_same_text)
{
    static const struct {
        const char *bytes;
        size_t length;
    } saved[] = {
        BYTES("ab\n\xC3\xA9\n"),
        BYTES("ab\n\xC3\xA9"),
        BYTES("ab\r\n\xC3\xA9\r\n"),
        BYTES("ab\r\xC3\xA9\r"),
        BYTES("ab\r\r\n\xC3\xA9\r\r\n"),
        BYTES("\xEF\xBB\xBF\141b\n\xC3\xA9\n"),
        BYTES("\xFF\xFE\141\0b\0\r\0\n\0\xE9\0"),
        BYTES("\xFE\xFF\0a\0b\0\n\0\xE9"),
        BYTES("a\0b\0\n\0\xE9\0"),
    };
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(saved); i++)
        ck_assert_str_eq(source_from_bytes("f", saved[i].bytes, saved[i].length, arena)->text,
                         "ab\n\xC3\xA9\n");
    ck_assert_str_eq(source_from_string("f", "[\r]\nx\n", arena)->text, "[\r]\nx\n");
    arena_destroy(arena);
}
END_TEST

START_TEST(a_message_marks_its_range_under_tabs_and_accents)
{
    Arena *arena = arena_create();
    const Source *source = source_from_string("f.y", "first\n\t\xC3\xA9 word end\n", arena);
    char *shown = NULL;
    size_t length = 0;
    Diagnostics diagnostics = {.program = "tool", .stream = open_memstream(&shown, &length)};
    report_error(&diagnostics, (Span){source, 10, 14}, "bad %s", "word");
    diagnostics.hide_warnings = true;
    report_warning(&diagnostics, NO_SPAN, "hidden");
    report_note(&diagnostics, NO_SPAN, "hidden with it");
    fclose(diagnostics.stream);
    ck_assert_str_eq(shown, "f.y:2:4: error: bad word\n"
                            "    2 |         \xC3\xA9 word end\n"
                            "      |           ^~~~\n");
    free(shown);
    arena_destroy(arena);
}
END_TEST

START_TEST(braces_in_comments_and_literals_are_not_code)
{
    static const char *const fragments[] = {
        "/* } */ {",   "// } \\\n } \n{",   "\"}\\\"}\" {", "'}' '\\'' {",
        "10'000 {",    "0xFF'FF '}' {",     "u8'}' {",      "R\"x(})\"\n})x\" {",
        "\"\\\n}\" {", "/\\\n* } *\\\n/ {",
    };
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(fragments); i++) {
        Span rest = whole(fragments[i], arena);
        Text braces = text_create(arena);
        for (CToken token; (token = c_take_token(&rest)).kind != C_END;) {
            ck_assert_msg(!token.is_unclosed, "%s", fragments[i]);
            if (c_token_is(token, '{') || c_token_is(token, '}'))
                text_add_char(&braces, *span_bytes(token.span));
        }
        ck_assert_str_eq(braces.bytes, "{");
    }
    arena_destroy(arena);
}
END_TEST

START_TEST(only_a_near_name_is_suggested)
{
    static const char *const names[] = {"exprs", "expr", "reentrant", "x"};
    static const char *const cases[][2] = {
        {"Expr", "expr"}, {"epxr", "expr"}, {"reentrent", "reentrant"}, {"y", ""}, {"stack", ""}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Suggestion suggestion = suggestion_for(cases[i][0]);
        for (int j = 0; j < COUNT_OF(names); j++)
            suggestion_consider(&suggestion, names[j]);
        ck_assert_str_eq(suggestion.best ? suggestion.best : "", cases[i][1]);
    }
}
END_TEST

START_TEST(typeset_characters_are_named)
{
    Arena *arena = arena_create();
    const StrayCharacter quote = stray_character(whole("\xE2\x80\x9Cif", arena), arena);
    ck_assert_str_eq(quote.description, "curly quote (U+201C)");
    ck_assert_int_eq(span_length(quote.span), 3);
    ck_assert_str_eq(stray_character(whole("\xA0", arena), arena).description,
                     "no-break space (U+00A0)");
    ck_assert_str_eq(stray_character(whole("\xE9", arena), arena).description, "byte 0xE9");
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("source", every_way_of_saving_a_file_gives_the_same_text,
                    a_message_marks_its_range_under_tabs_and_accents,
                    braces_in_comments_and_literals_are_not_code, only_a_near_name_is_suggested,
                    typeset_characters_are_named);
}
