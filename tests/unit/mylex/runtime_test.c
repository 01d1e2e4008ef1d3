/* The scanners' runtime, compiled as it is against the slots of tests/stubs/scanner. */
#include "common/utf8.h"
#include "tests/unit/suite.h"

#include "runtime/scanner/scanner.c"

START_TEST(the_stub_scanner_finds_and_locates_words)
{
    yyscan_t scanner;
    YYSTYPE value;
    YYLTYPE place;

    ck_assert_int_eq(yylex_init(&scanner), 0);
    yy_scan_string("a  wordthatfillsavector z", scanner);
    ck_assert_int_eq(yylex(&value, &place, scanner), 1);
    ck_assert_int_eq(yylex(&value, &place, scanner), 1);
    ck_assert_str_eq(yyget_text(scanner), "wordthatfillsavector");
    ck_assert_int_eq(place.first_column, 4);
    ck_assert_int_eq(yylex(&value, &place, scanner), 1);
    ck_assert_int_eq(yylex(&value, &place, scanner), 0);
    yylex_destroy(scanner);
}
END_TEST

START_TEST(sequences_are_valid_where_the_decoder_says_so)
{
    static const char later[] = {'a', '\x80', '\xBF', '\xC0'};
    int wrong = 0;

    for (int i = 0; i < 256 * 256 * 16; i++) {
        const char bytes[] = {(char)(i >> 12), (char)(i >> 4), later[i >> 2 & 3], later[i & 3]};
        CodePoint code_point;

        for (int length = 1; length <= 4; length++)
            wrong += yyl_sequence_length(bytes, bytes + length) !=
                     utf8_decode(bytes, (size_t)length, &code_point);
    }
    ck_assert_int_eq(wrong, 0);
}
END_TEST

START_TEST(vectors_count_the_newlines_that_a_loop_does)
{
    Random random = {1};
    char text[102] = {0};
    yyscan_t scanner;
    int wrong = 0;

    for (int i = 0; i < 100; i++)
        text[i] = random_below(&random, 3) == 0 ? '\n' : ' ';
    yylex_init(&scanner);
    yy_scan_buffer(text, sizeof text, scanner);
    for (char *from = text; from <= text + 100; from++)
        for (char *to = from; to <= text + 100; to++)
            wrong += yyl_newlines_in_token(from, to, scanner) != yyl_count_newlines(from, to);
    ck_assert_int_eq(wrong, 0);
    yylex_destroy(scanner);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("runtime", the_stub_scanner_finds_and_locates_words,
                    sequences_are_valid_where_the_decoder_says_so,
                    vectors_count_the_newlines_that_a_loop_does);
}
