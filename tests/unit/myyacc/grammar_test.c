/* From the text of a grammar to its symbols, rules and actions. */
#include "myyacc/grammar/grammar.h"
#include "tests/unit/myyacc/random_grammar.h"
#include "tests/unit/suite.h"

#include <string.h>

typedef void Describe(Text *text, const Grammar *grammar);

static void expect(const char *source, Describe *describe, const char *expected)
{
    Arena *arena = arena_create();
    const Grammar *grammar = grammar_from_string(source, arena);
    ck_assert_msg(grammar != NULL, "refused: %s", source);
    Text text = text_create(arena);
    describe(&text, grammar);
    ck_assert_str_eq(text.bytes, expected);
    arena_destroy(arena);
}

static void tokens(Text *text, const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->token_count; id++)
        text_format(text, "%s=%d ", grammar->symbols[id].name, grammar->symbols[id].code);
}

static void nonterminals(Text *text, const Grammar *grammar)
{
    for (SymbolId id = grammar->token_count; id < grammar->all_symbol_count; id++)
        text_format(text, id < grammar->symbol_count ? "%s " : "(%s) ", grammar->symbols[id].name);
}

static void rules(Text *text, const Grammar *grammar)
{
    for (RuleId id = 0; id < grammar->all_rule_count; id++) {
        text_add(text, id == grammar->rule_count ? "useless: " : "");
        append_rule(text, grammar, id);
        text_add(text, "; ");
    }
}

static void precedences(Text *text, const Grammar *grammar)
{
    for (RuleId id = 1; id < grammar->rule_count; id++)
        text_format(text, "%d ", rule_precedence(grammar, &grammar->rules[id]));
}

/* A reference is shown as $[offset] or $[$], with its tag. */
static void add_action(Text *text, const Action *action)
{
    for (int i = 0; action && i < action->piece_count; i++) {
        const Piece *piece = &action->pieces[i];
        if (!is_reference(piece)) {
            text_add_bytes(text, piece->text, (size_t)piece->length);
            continue;
        }
        text_add_char(text, piece->kind == PIECE_VALUE ? '$' : '@');
        if (piece->holder == IN_RESULT)
            text_add(text, "[$]");
        else
            text_format(text, "[%d]", piece->offset);
        text_add(text, piece->type.tag ? piece->type.tag : "");
    }
}

static void actions(Text *text, const Grammar *grammar)
{
    for (RuleId id = 0; id < grammar->rule_count; id++)
        add_action(text, grammar->rules[id].action);
}

static void destructors(Text *text, const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        text_add(text, grammar->symbols[id].destructor ? grammar->symbols[id].name : "");
        add_action(text, grammar->symbols[id].destructor);
    }
}

static void parameters(Text *text, const Grammar *grammar)
{
    VECTOR_FOR_EACH (const Parameter, parameter, &grammar->settings->parse_parameters)
        text_format(text, "%s ", parameter->name);
}

#define PREDEFINED "$end=0 error=256 $undefined=257 "

START_TEST(tokens_are_numbered_by_where_they_are_declared)
{
    expect("%left A B %token C A %% s: G 'x' H; %token H G;", tokens,
           PREDEFINED "B=258 C=259 A=260 'x'=120 H=261 G=262 ");
    expect("%type <i> \"z\" %token A Z \"z\" %% s: A;", tokens, PREDEFINED "\"z\"=258 A=259 ");
    expect("%% s: '\\x41' 'A' '\\101' '\\n' '\\'' '\\351';", tokens,
           PREDEFINED "'A'=65 '\\n'=10 '\\''=39 '\\351'=233 ");
}
END_TEST

START_TEST(codes_continue_from_the_highest_given)
{
    expect("%token A B 0x12c C %% s: A;", tokens,
           "$end=0 error=256 $undefined=301 A=302 B=300 C=303 ");
    expect("%token END 0 \"eof\" B 256 C %% s: END;", tokens,
           "\"eof\"=0 error=257 $undefined=258 B=256 C=259 ");
    expect("%define api.token.raw %token A B %% s: YYEOF;", tokens,
           "$end=0 error=1 $undefined=2 A=3 B=4 ");
}
END_TEST

START_TEST(nonterminals_are_numbered_by_their_first_rule_with_useless_ones_last)
{
    expect("%nterm v %% s: t {} u { $$; } v; w: w; u: ; t: ; v: ;", nonterminals,
           "$accept s $@1 @2 u t v (w) ");
    expect("%% s: w | {} 'a' | t; w: w; t: ;", rules,
           "$accept: s $end; $@1: %empty; s: $@1 'a'; s: t; t: %empty; useless: s: w; w: w; ");
}
END_TEST

START_TEST(old_habits_of_syntax_are_understood)
{
    expect("%term A, B %% s: t = { } t [x] /* c */ : A ; | B ;; u // c\n : ; %start t;", rules,
           "$accept: t $end; t: A; t: B; useless: s: t; u: %empty; ");
    expect("%start a b %% a: ; b: ;", rules,
           "$accept: YY_PARSE_a a $end; $accept: YY_PARSE_b b $end; a: %empty; b: %empty; ");
}
END_TEST

START_TEST(a_rule_has_the_precedence_of_its_last_token)
{
#define RULES "%left A %right B %% s: B A s | A 'x' | A %prec B;"
    expect(RULES, precedences, "1 0 2 ");
    expect("%no-default-prec " RULES, precedences, "0 0 2 ");
}
END_TEST

START_TEST(references_count_from_the_top_of_the_stack)
{
    expect("%token <a> A %type <s> s %% s: A <m>{ $$ $1 } A { $$ $1 $2 $<x>3 $<y>0 $<z>-1 @$ @3 };",
           actions, "{ $[$]m $[0]a }{ $[$]s $[-2]a $[-1]m $[0]x $[-3]y $[-4]z @[$] @[0] }");
    expect("%token A a.b %% s[r]: A[x] { $m }[m] a.b { $r $x.f $x-1 $m $[a.b] @x f$x };", actions,
           "{ $[$] }{ $[$] $[-2].f $[-2]-1 $[-1] $[0] @[-2] f$[-2] }");
}
END_TEST

START_TEST(comments_and_literals_in_code_are_only_text)
{
#define CODE "{ \"$1}\" '}' /* $$ } */ 1'000 R\"x(\" $2 })x\" // @1 } \\\n $3\n <% %> }"
    expect("%% s: " CODE ";", actions, CODE);
}
END_TEST

START_TEST(a_symbol_gets_the_most_specific_destructor)
{
    expect("%token <a> OWN TAGGED <b> TYPED %token PLAIN %destructor {1$$} OWN "
           "%destructor { 2 $$} <a> %destructor { 3 $$ $<c>$} <*> %destructor { 4 } <> "
           "%% s: error {} { $<x>$; } PLAIN;",
           destructors, "OWN{1$[$]a}TAGGED{ 2 $[$]a}TYPED{ 3 $[$]b $[$]c}PLAIN{ 4 }s{ 4 }@2{ 4 }");
}
END_TEST

START_TEST(parameters_are_named_by_their_declarators)
{
    expect(
        "%parse-param {struct t **a} {char b[N]} %param {int (*c)(int x)} {int d /* e */} %% s: ;",
        parameters, "a b c d ");
}
END_TEST

/* Random grammars over the token 'x' and the nonterminals a to f, each rule as a string that starts
 * with its left-hand side. */
enum { NONTERMINALS = 6, RULE_COUNT = 10, LONGEST = 3 };
typedef char RuleText[LONGEST + 2];

static bool all_in(const char *symbols, const bool *set)
{
    for (; *symbols; symbols++)
        if (!set[(int)*symbols])
            return false;
    return true;
}

static void close_upward(RuleText *texts, bool *set)
{
    for (int round = 0; round < NONTERMINALS; round++)
        for (int i = 0; i < RULE_COUNT; i++)
            set[(int)texts[i][0]] |= all_in(texts[i] + 1, set);
}

static void close_downward(RuleText *texts, const bool *productive, bool *reached)
{
    for (int round = 0; round < NONTERMINALS; round++)
        for (int i = 0; i < RULE_COUNT; i++)
            if (reached[(int)texts[i][0]] && all_in(texts[i], productive))
                for (const char *symbol = texts[i]; *symbol; symbol++)
                    reached[(int)*symbol] = true;
}

static const char *random_grammar_text(Random *random, RuleText *texts, Arena *arena)
{
    Text source = text_create(arena);
    text_add(&source, "%token x %%");
    for (int i = 0; i < RULE_COUNT; i++) {
        texts[i][0] = "abcdef"[i < NONTERMINALS ? i : random_below(random, NONTERMINALS)];
        text_format(&source, " %c:", texts[i][0]);
        for (int length = random_below(random, LONGEST + 1), j = 1; j <= length; j++) {
            texts[i][j] = "abcdefx"[random_below(random, NONTERMINALS + 1)];
            text_format(&source, " %c", texts[i][j]);
        }
    }
    return source.bytes;
}

START_TEST(useful_and_nullable_symbols_agree_with_plain_iteration)
{
    Random random = {1};
    for (int trial = 0; trial < 500; trial++) {
        Arena *arena = arena_create();
        RuleText texts[RULE_COUNT] = {{0}};
        const Grammar *grammar =
            grammar_from_string(random_grammar_text(&random, texts, arena), arena);
        bool nullable[128] = {0}, productive[128] = {['x'] = true}, useful[128] = {['a'] = true};
        close_upward(texts, nullable);
        close_upward(texts, productive);
        close_downward(texts, productive, useful);

        ck_assert_int_eq(grammar != NULL, productive['a']);
        for (char name[] = "a"; grammar && name[0] <= 'f'; name[0]++) {
            SymbolId id = find_symbol(grammar, name);
            ck_assert_int_eq(id < grammar->symbol_count, useful[(int)name[0]]);
            ck_assert_int_eq(grammar->symbols[id].nullable, nullable[(int)name[0]]);
        }
        arena_destroy(arena);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "grammar", tokens_are_numbered_by_where_they_are_declared,
        codes_continue_from_the_highest_given,
        nonterminals_are_numbered_by_their_first_rule_with_useless_ones_last,
        old_habits_of_syntax_are_understood, a_rule_has_the_precedence_of_its_last_token,
        references_count_from_the_top_of_the_stack, comments_and_literals_in_code_are_only_text,
        a_symbol_gets_the_most_specific_destructor, parameters_are_named_by_their_declarators,
        useful_and_nullable_symbols_agree_with_plain_iteration);
}
