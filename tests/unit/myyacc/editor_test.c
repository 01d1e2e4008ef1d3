#include "myyacc/editor/editor.h"
#include "tests/unit/lsp/client.h"
#include "tests/unit/suite.h"

#include <string.h>

static Client *start(void)
{
    static EditorSettings settings;
    Warnings warnings = {NULL, default_warning_flags()};
    enable_warning_unless_silenced(&warnings, WARN_LINT);
    settings = (EditorSettings){default_options(), warnings.flags};
    const Language language = grammar_language(&settings);
    return client_create(&language);
}

#define EXPLANATION                                                  \
    "conflicts-sr: shift/reduce conflict on ELSE: a dangling ELSE\n" \
    "example, with two trees: IF IF X • ELSE X\n"                  \
    "loses no sentence of up to 16 tokens\n"                         \
    "fix (safe): declare that the shift wins\n"
#define DANGLING "%token IF ELSE X\n%%\ns: IF s { f(); }\n | IF s ELSE s\n | X"

START_TEST(errors_warnings_and_lints_are_all_shown)
{
    Client *client = start();
    ck_assert_str_eq(diagnostics_of(client, "%token A B\n%token A\n%%\ns: A;\n"),
                     "1[B] lint: token B is used by no rule\n"
                     "2[A] other: symbol A redeclared\n"
                     "  1[A] previous declaration\n");
    ck_assert_str_eq(
        diagnostics_of(client, "\xEF\xBB\xBF/*😀*/ %bad\r\n%%\r\n#line 70 \"x\"\r\ns: \"😀é\" ] ;"),
        "1[%bad] error: unknown directive '%bad'\n"
        "4[]] error: unexpected ']'; a token is written in quotes, as ']'\n");
    client_destroy(client);
}
END_TEST

START_TEST(a_conflict_is_shown_on_its_rules)
{
    Client *client = start();
    ck_assert_str_eq(diagnostics_of(client, DANGLING ";"),
                     "3[IF s] " EXPLANATION
                     "  4[IF s ELSE s] the other action shifts for s: IF s ELSE s\n"
                     "4[IF s ELSE s] " EXPLANATION "  3[IF s] the other action reduces s: IF s\n");
    ck_assert_str_eq(diagnostics_of(client, "%expect 1\n" DANGLING ";"), "");
    ck_assert_str_eq(diagnostics_of(client, "%expect 2\n" DANGLING ";"),
                     "1[%expect 2] error: shift/reduce conflicts: 1 found, 2 expected\n");
    client_destroy(client);
}
END_TEST

START_TEST(conflicts_stay_and_none_is_invented_while_the_file_is_broken)
{
    Client *client = start();
    ASSERT_CONTAINS(diagnostics_of(client, DANGLING " unknown;"), "3[IF s] conflicts-sr");
    ASSERT_CONTAINS(diagnostics_of(client, DANGLING " { $9\n | X ] X;"), "3[IF s] conflicts-sr");
    const char *shown = diagnostics_of(client, "%left '+'\n%%\ne: e '+' e | 'x' | ] | ] 'x';\n");
    ck_assert_msg(strstr(shown, "error") && !strstr(shown, "conflict"), "%s", shown);
    client_destroy(client);
}
END_TEST

START_TEST(each_did_you_mean_is_a_fix)
{
    static const char *const cases[][2] = {
        {"%%\nexpr: 'x' | 'x' ex‸prr;", "%%\nexpr: 'x' | 'x' expr;"},
        {"%to‸kne A\n%%\ns: ;", "%token A\n%%\ns: ;"},
        {"%define ‸parse.eror verbose\n%%\ns: ;", "%define parse.error verbose\n%%\ns: ;"},
        {"%define lr.type ‸ielt\n%%\ns: ;", "%define lr.type ielr\n%%\ns: ;"},
        {"%code ‸require {}\n%%\ns: ;", "%code requires {}\n%%\ns: ;"},
        {"%%\ns: 'a'[left] { f(‸$lefr); };", "%%\ns: 'a'[left] { f($left); };"},
        {"%%\ns: ‸lisst('a');", "%%\ns: list('a');"},
        {"‸%pure-parser\n%%\ns: ;", "%define api.pure\n%%\ns: ;"},
        {"%%\n‸expr: 'x' | 'x' exprr;", "no fix"},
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
    ck_assert_str_eq(places_of(client, "definition", "%type <t> a\n%%\ns: ‸a;\na: ;\na: 'x';"),
                     "4[a] 5[a] ");
    ck_assert_str_eq(places_of(client, "definition", "%left '+'\n%%\ns: ‸'\\53';"), "1['+'] ");
    ck_assert_str_eq(places_of(client, "definition", "%token LE \"<=\"\n%%\ns: ‸\"<=\";"),
                     "1[LE] ");
    ck_assert_str_eq(places_of(client, "references", "%token ‸LE \"<=\"\n%%\ns: \"<=\" %prec LE;"),
                     "1[LE] 1[\"<=\"] 3[\"<=\"] 3[LE] ");
    ck_assert_str_eq(places_of(client, "definition", "%token X\n%rule p(X): ‸X;\n%%\ns: p(X);"),
                     "2[X] ");
    ck_assert_str_eq(places_of(client, "definition", "%%\ns: 'a'[x] { $x; }\n | 'b'[x] { $‸x; };"),
                     "3[x] ");
    ck_assert_str_eq(places_of(client, "definition", "%%\ns: 'a' { f(\n | ‸t;\nt: ;"), "4[t] ");
    ck_assert_str_eq(places_of(client, "definition", "s: ‸t;\nt: ;"), "2[t] ");
    ck_assert_str_eq(
        outline_of(client, "%define api.pure\n%token A\n%left B\n%%\ns: A\n | t\n ;\nt: B { {\n"),
        "api.pure:1-1 A:2-2 B:3-3 s:5-6 t:8-9 ");
    client_destroy(client);
}
END_TEST

START_TEST(rename_changes_every_use_and_nothing_else)
{
    static const char *const cases[][3] = {
        {"%type <e> e\n%%\ns: e { f($e, @e, e); /* $e */ } | e[x] e* ] e;\n‸e: { $e = \"$e\"; };",
         "sum",
         "%type <e> sum\n%%\ns: sum { f($sum, @sum, e); /* $e */ } | sum[x] sum* ] sum;\nsum: { "
         "$sum = \"$e\"; };"},
        {"%define api.token.prefix {T_}\n%token ‸A \"A\"\n%%\ns: A { f(A, T_A, p->T_A); "
         "};\n%%\nint t = T_A;",
         "B",
         "%define api.token.prefix {T_}\n%token B \"A\"\n%%\ns: B { f(A, T_B, p->T_A); };\n%%\nint "
         "t = T_B;"},
        {"%language \"c++\"\n%token ‸A\n%%\ns: A { A; x::A; p::token::A; p::make_A(); };", "B",
         "%language \"c++\"\n%token B\n%%\ns: B { A; x::A; p::token::B; p::make_B(); };"},
        {"%token A \"a\"\n%output \"a\"\n%%\ns: A ‸\"a\";", "b c",
         "%token A \"b c\"\n%output \"a\"\n%%\ns: A \"b c\";"},
        {"%token X\n%rule p(‸X) <X[]>: X { $X; };\n%%\ns: p(X);", "Y",
         "%token X\n%rule p(Y) <Y[]>: Y { $Y; };\n%%\ns: p(X);"},
        {"%%\ns[‸r]: 'a' { $r; } | { $[r]; };\nt[r]: { $r; };", "q",
         "%%\ns[q]: 'a' { $q; } | { $[q]; };\nt[r]: { $r; };"},
        {"%%\r\n/*😀*/ ‸s: \"😀\" s | ;\r\n", "a.b", "%%\r\n/*😀*/ a.b: \"😀\" a.b | ;\r\n"},
        {"%fallback ID ‸IF\n%%\ns: IF ID;", "WHEN", "%fallback ID WHEN\n%%\ns: WHEN ID;"},
        {"%token A \"a\"\n%nterm s \"a\"\n%%\ns: ‸\"a\";", "b",
         "%token A \"b\"\n%nterm s \"a\"\n%%\ns: \"b\";"},
        {"%%\n‸s: t;\nt: ;", "t", "the name t is taken"},
        {"%%\n‸s: ;", "a b", "a b is not an identifier"},
        {"%%\n‸s: { $s; };", "a-b", "the code uses s, so its name must be an identifier of C"},
        {"%%\ns: ‸error;", "e", "error is a name of myyacc's own"},
        {"%%\ns: ‸list('a');", "e", "list is a name of myyacc's own"},
    };
    Client *client = start();
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(renamed(client, cases[i][0], cases[i][1]), cases[i][2]);
    client_destroy(client);
}
END_TEST

#define SUMS "%token <n> NUM 300 \"number\"\n%left '+'\n%right '^'\n%type <node> e\n%%\n"

START_TEST(hover_describes_symbols_and_references)
{
    static const char *const cases[][2] = {
        {SUMS "‸e: '(' e ')' | e '+' e | NUM;",
         "nonterminal e\ntype: <node>\nFIRST: \"number\" '('\nshortest sentence: \"number\""},
        {SUMS "e: ‸\"number\";", "token NUM \"number\"\ntype: <n>\ncode: 300"},
        {"%fallback ID IF\n%%\ns: ‸IF ID;", "token IF\nfalls back to: ID"},
        {"%nterm s \"a sum\"\n%%\n‸s: 'a';",
         "nonterminal s \"a sum\"\nFIRST: 'a'\nshortest sentence: 'a'"},
        {SUMS "e: ‸'^';", "token '^'\nprecedence: %right, level 2 of 2"},
        {"%token <n> A %insert { any } <*> %insert { $$ = 0; } <n>\n%%\ne: ‸A;",
         "token A\ntype: <n>\ninserted with: { $$ = 0; }"},
        {SUMS "e: '(' e ')' { $$ = ‸$2; };",
         "$2 is the value of e, symbol 2 of this rule for e\ntype: <node>"},
        {SUMS "e: NUM { @‸$; };", "@$ is the location of e, the left-hand side\ntype: <node>"},
        {SUMS "e: <n>{ ‸$$; } NUM;",
         "$$ is the value of the mid-rule action, symbol 1 of this rule for e\ntype: <n>"},
        {SUMS "e: NUM?[a] { ‸$a; };",
         "$a is the value of NUM?, symbol 1 of this rule for e\ntype: <n>"},
        {SUMS "e: NUM[‸a];", "a is the label of NUM, symbol 1 of this rule for e\ntype: <n>"},
        {SUMS "e: ‸list(NUM);",
         "nonterminal list(NUM)\ntype: <NUM[]>\nFIRST: ε \"number\"\nshortest sentence: ε"},
        {SUMS "e: NUM { ‸$2; };", ""},
        /* In a broken file. */
        {SUMS "e: NUM '+' { f(‸$1\n",
         "$1 is the value of NUM, symbol 1 of this rule for e\ntype: <n>"},
        {SUMS "e: NUM ] '+' { ‸$1; };",
         "$1 is the value of NUM, symbol 1 of this rule for e\ntype: <n>"},
        {"%%\ns: s { $9;\n‸unreached: NEW t nothing(t);\nt: 'a' ] | 'b' 'b';",
         "nonterminal unreached\nFIRST: NEW\nshortest sentence: NEW 'a' nothing"},
        {"%%\n‸s: s 'a';", "nonterminal s\nit derives no sentence"},
    };
    Client *client = start();
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(hover_of(client, cases[i][0]), cases[i][1]);
    client_destroy(client);
}
END_TEST

START_TEST(completion_follows_the_place)
{
    Client *client = start();
    ASSERT_CONTAINS(completions_of(client, "%to‸"), "1[%to] %token %left ");
    ASSERT_CONTAINS(completions_of(client, "%%\ns: %‸"), " %prec %empty ");
    ASSERT_CONTAINS(completions_of(client, "%define api.pu‸"), " api.pure api.push-pull ");
    ck_assert_str_eq(completions_of(client, "%define lr.type ‸\n%%"),
                     "1[] lalr ielr canonical-lr slr lr0 ");
    ASSERT_CONTAINS(completions_of(client, "%define parse.error ‸\n%%"), " explained ");
    ASSERT_CONTAINS(completions_of(client, "%f‸"), " %fallback ");
    ck_assert_str_eq(completions_of(client, "%token A B\n%fallback A ‸\n%%\ns: A;"), "2[] A B ");
    ck_assert_str_eq(completions_of(client, "%code r‸ {}"), "1[r] top requires provides ");
    ck_assert_str_eq(completions_of(client, SUMS "%type <‸"), "6[] n node ");
    ASSERT_CONTAINS(completions_of(client, SUMS "e: { {\n | nu‸\nlater: ;"),
                    "7[nu] NUM \"number\" '+' '^' e later error option ");
    ck_assert_str_eq(completions_of(client, SUMS "e: e %prec \"nu‸"),
                     "6[\"nu] NUM \"number\" '+' '^' ");
    ck_assert_str_eq(completions_of(client, SUMS "e[r]: e[left] '+' NUM { $‸"), "6[] r left NUM ");
    ck_assert_str_eq(completions_of(client, SUMS "e: NUM { N‸ };"), "");
    ck_assert_str_eq(completions_of(client, SUMS "e: /* N‸ */;"), "");
    client_destroy(client);
}
END_TEST

START_TEST(semantic_tokens_tell_tokens_from_nonterminals)
{
    Client *client = start();
    ck_assert_str_eq(
        tokens_in(client, "%token <t> A 7 \"😀\" /* a\r\nb */\r\n%%\r\ns: \"😀\" A s { $1;\r\n"),
        "keyword:1[%token] type:1[<t>] enumMember*:1[A] number:1[7] string*:1[\"😀\"] "
        "comment:1[/* a] comment:2[b */] keyword:3[%%] "
        "function*:4[s] string:4[\"😀\"] enumMember:4[A] function:4[s] variable:4[$1] ");
    client_destroy(client);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "editor", errors_warnings_and_lints_are_all_shown, a_conflict_is_shown_on_its_rules,
        conflicts_stay_and_none_is_invented_while_the_file_is_broken, each_did_you_mean_is_a_fix,
        names_lead_to_their_definitions_and_uses, rename_changes_every_use_and_nothing_else,
        hover_describes_symbols_and_references, completion_follows_the_place,
        semantic_tokens_tell_tokens_from_nonterminals);
}
