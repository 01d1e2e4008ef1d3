#include "mylex/editor/editor.h"
#include "tests/unit/lsp/client.h"
#include "tests/unit/suite.h"

#include <string.h>

static Client *start(void)
{
    static Options options;
    options = options_default();
    options.lint = true;
    const Language language = scanner_language(&options);
    return client_create(&language);
}

#define HIDDEN "warning: rule cannot be matched: an earlier rule matches all that it does\n"
#define HIDES "this rule comes first, and so wins a tie\n"

START_TEST(errors_warnings_and_lints_are_all_shown)
{
    Client *client = start();
    ck_assert_str_eq(diagnostics_of(client, "D [0-9]\n%%\n[a-z]+ ;\nif ;\n"),
                     "1[D] lint: definition {D} is unused\n"
                     "4[if] " HIDDEN "  3[[a-z]+] " HIDES);
    ck_assert_str_eq(diagnostics_of(client, "%%\n[a-z]+ {\n  f(\nb) ;\nif ;\n"),
                     "2[{] error: this action's '{' is never closed\n"
                     "4[)] error: unmatched ')'\n"
                     "5[if] " HIDDEN "  2[[a-z]+] " HIDES);
    client_destroy(client);
}
END_TEST

START_TEST(each_did_you_mean_is_a_fix)
{
    static const char *const cases[][2] = {
        {"%opt‸oin main\n%%\n", "%option main\n%%\n"},
        {"%option main noyy‸warp\n%%\n", "%option main noyywrap\n%%\n"},
        {"DIGIT 0\n%%\na{DI‸GT}+ ;\n", "DIGIT 0\n%%\na{DIGIT}+ ;\n"},
        {"%x STRING\n%%\n<STR‸NG>a ;\n", "%x STRING\n%%\n<STRING>a ;\n"},
        {"%%\n[[:di‸gt:]] ;\n", "%%\n[[:digit:]] ;\n"},
        {"%option unicode\n%%\n\\p{Gre‸eek} ;\n", "%option unicode\n%%\n\\p{Greek} ;\n"},
        {"%%\n(?<word>a) yycapture(wr‸od);\n", "%%\n(?<word>a) yycapture(word);\n"},
        {"DIGIT 0\n%%\n‸a{DIGT}+ ;\n", "no fix"},
    };
    Client *client = start();
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(fixed(client, cases[i][0]), cases[i][1]);
    client_destroy(client);
}
END_TEST

START_TEST(names_lead_to_their_definitions_and_uses)
{
    Client *client = start();
    ck_assert_str_eq(places_of(client, "definition", "A a\nB b\n%%\n{A}{‸B} ;\n"), "2[B] ");
    ck_assert_str_eq(
        places_of(client, "references", "‸A a\nUNUSED {A}\"{A}\"[{A}]\n%%\n{A} ;\n(x{A} ;\n"),
        "1[A] 2[A] 4[A] 5[A] ");
    ck_assert_str_eq(places_of(client, "definition", "%x S\n%%\na BEGIN(‸S);\n"), "1[S] ");
    ck_assert_str_eq(outline_of(client, "%option main\n%x S T\nD [0-9]\n%%\n"),
                     "main:1-1 S:2-2 T:2-2 D:3-3 ");
    client_destroy(client);
}
END_TEST

START_TEST(a_start_condition_is_renamed_in_the_code_too)
{
    Client *client = start();
    ck_assert_str_eq(
        renamed(client,
                "%x S\nS s\n%%\n{S} { BEGIN S; /* S */ f(\"S\"\n<‸S,INITIAL>S ;\n%%\nint s = S;",
                "STRING"),
        "%x STRING\nS s\n%%\n{S} { BEGIN STRING; /* S */ f(\"S\"\n<STRING,INITIAL>S ;\n%%\nint s = "
        "STRING;");
    ck_assert_str_eq(renamed(client, "‸A a\nB {A}\n%%\n{A} A();\n", "a-b"),
                     "a-b a\nB {a-b}\n%%\n{a-b} A();\n");
    ck_assert_str_eq(renamed(client, "%x ‸S T\n%%\n", "T"), "the name T is taken");
    ck_assert_str_eq(renamed(client, "%x ‸S\n%%\n", "a-b"), "a-b is not an identifier");
    ASSERT_CONTAINS(renamed(client, "%x ‸S\n%%\na return NUM;\n", "NUM"),
                    "the code has its own NUM");
    ASSERT_CONTAINS(renamed(client, "%%\n<‸INITIAL>a ;\n", "S"), "a name of mylex's own");
    client_destroy(client);
}
END_TEST

START_TEST(hover_gives_a_shortest_match)
{
    static const char *const cases[][2] = {
        {"D [0-9]\n%%\n{D}+‸\\.{D}*(ee|e){2} ;\n",
         "pattern {D}+\\.{D}*(ee|e){2}\nshortest match: \"0.ee\""},
        {"‸UNUSED \\\"[^\"]+\\n\n%%\n",
         "definition UNUSED: \\\"[^\"]+\\n\nshortest match: \"\\\"a\\n\""},
        {"%%\n‸^a*/bc ;\n",
         "pattern ^a*/bc\nshortest match: \"\", before \"bc\", at the start of a line"},
        {"%option unicode\n%%\n‸[α-ω]. ;\n", "pattern [α-ω].\nshortest match: \"αa\""},
        {"%%\n‸[a]{-}[a]|bb ;\n", "pattern [a]{-}[a]|bb\nshortest match: \"bb\""},
        {"%%\n‸x[a]{-}[a] ;\n", "pattern x[a]{-}[a]\nit matches nothing"},
        {"%%\n‸a{NONE} ;\n", "pattern a{NONE}"},
        {"%%\na {\n  f(\n‸bb+ ;\n", "pattern bb+\nshortest match: \"bb\""},
        {"%s A\n%x B\n%%\na ;\n<‸B>b ;\n", "exclusive start condition B\n1 rule is active in it"},
        {"%option ‸noyywrap\n%%\n", "%option noyywrap\ndo not call yywrap at the end of the input"},
        {"%%\na { ‸f(); }\n", ""},
    };
    Client *client = start();
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(hover_of(client, cases[i][0]), cases[i][1]);
    ASSERT_CONTAINS(hover_of(client, "%%\n‸a{1000}{100} ;\n"), "aaa\"… (100000 bytes)");
    client_destroy(client);
}
END_TEST

START_TEST(completion_follows_the_place)
{
    Client *client = start();
    ASSERT_CONTAINS(completions_of(client, "%op‸"), "1[%op] %option ");
    ASSERT_CONTAINS(completions_of(client, "%option main noyy‸"), " yywrap noyywrap ");
    ck_assert_str_eq(completions_of(client, "AB a\nC x{A‸"), "2[A] AB C ");
    ck_assert_str_eq(completions_of(client, "AB a\n%%\n{A‸"), "3[A] AB ");
    ck_assert_str_eq(completions_of(client, "AB a\n%%\nx{‸ ;"), "3[] AB ");
    ck_assert_str_eq(completions_of(client, "%x S\n%%\n<S,I‸"), "3[I] INITIAL S ");
    ck_assert_str_eq(completions_of(client, "%x S\n%%\na { BEGIN(‸"), "3[] INITIAL S ");
    ck_assert_str_eq(completions_of(client, "AB a\n%%\nx {A‸"), "");
    client_destroy(client);
}
END_TEST

START_TEST(semantic_tokens_tell_names_from_patterns)
{
    Client *client = start();
    ck_assert_str_eq(
        tokens_in(
            client,
            "%option prefix=\"p\"\r\n%x S\r\nD é😀\r\n%%\r\n<S>😀{D}+ BEGIN(S); /* a\r\n b */\r\n"),
        "keyword:1[%option] property*:1[prefix] string:1[\"p\"] keyword:2[%x] "
        "namespace*:2[S] macro*:3[D] regexp:3[é😀] keyword:4[%%] namespace:5[S] "
        "regexp:5[😀{] macro:5[D] regexp:5[}+] namespace:5[S] comment:5[/* a] "
        "comment:6[ b */] ");
    client_destroy(client);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("editor", errors_warnings_and_lints_are_all_shown, each_did_you_mean_is_a_fix,
                    names_lead_to_their_definitions_and_uses,
                    a_start_condition_is_renamed_in_the_code_too, hover_gives_a_shortest_match,
                    completion_follows_the_place, semantic_tokens_tell_names_from_patterns);
}
