#include "common/diagnostics.h"
#include "common/suggest.h"
#include "tests/unit/suite.h"

START_TEST(edits_apply_in_the_order_of_the_file)
{
    Arena *arena = arena_create();
    const Source *source = source_from_string("f", "one two three\n", arena);
    TextEdit edits[] = {
        {{source, 8, 13}, "3"}, {{source, 4, 8}, ""}, {{source, 4, 4}, "a"}, {{source, 4, 4}, "b"}};
    const EditList list = {edits, COUNT_OF(edits), COUNT_OF(edits)};
    ck_assert_str_eq(edits_apply(source, list, arena).bytes, "one ab3\n");
    arena_destroy(arena);
}
END_TEST

START_TEST(notes_and_fixes_stay_with_their_message)
{
    Arena *arena = arena_create();
    const Source *source = source_from_string("f", "one two three\n", arena);
    Diagnostics diagnostics = diagnostics_keeping("tool", arena);
    diagnostics.hide_warnings = true;
    hold_messages(&diagnostics);
    for (int i = 0; i < 2; i++) {
        report_error(&diagnostics, (Span){source, 4, 7}, "second");
        report_note(&diagnostics, (Span){source, 0, 3}, "note");
        offer_replacement(&diagnostics, (Span){source, 4, 7}, "2");
    }
    report_error(&diagnostics, (Span){source, 0, 3}, "first");
    report_warning(&diagnostics, (Span){source, 0, 3}, "hidden");
    offer_replacement(&diagnostics, (Span){source, 0, 3}, "hidden with it");
    release_messages(&diagnostics);

    const Message *messages = diagnostics.messages.items;
    ck_assert_int_eq(diagnostics.messages.count, 2);
    ck_assert_str_eq(messages[0].text, "first");
    ck_assert_int_eq(messages[0].fixes.count, 0);
    ck_assert_str_eq(messages[1].notes.items[0].text, "note");
    ck_assert_str_eq(edits_apply(source, messages[1].fixes.items[0].edits, arena).bytes,
                     "one 2 three\n");
    arena_destroy(arena);
}
END_TEST

START_TEST(a_suggestion_replaces_the_whole_word_that_was_written)
{
    Arena *arena = arena_create();
    const Source *source = source_from_string("f", "%define fine full\n", arena);
    Diagnostics diagnostics = diagnostics_keeping("tool", arena);
    Suggestion suggestion = suggestion_for("fine");
    suggestion_consider(&suggestion, "line");
    report_error(&diagnostics, (Span){source, 0, 17}, "unknown");
    offer_suggestion(&diagnostics, &suggestion);
    const EditList edits = last_message(&diagnostics)->fixes.items[0].edits;
    ck_assert_str_eq(edits_apply(source, edits, arena).bytes, "%define line full\n");
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("message", edits_apply_in_the_order_of_the_file,
                    notes_and_fixes_stay_with_their_message,
                    a_suggestion_replaces_the_whole_word_that_was_written);
}
