/* Each transformation keeps the language and reaches its form. What is judged is the printed file,
 * read back as any other grammar is. */
#include "common/bitset.h"
#include "myyacc/grammar/build.h"
#include "myyacc/spec/settle.h"
#include "myyacc/workbench/notation/book.h"
#include "myyacc/workbench/transform/transform.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <string.h>

/* A sentence over 'a' to 'd' is a 1 and then two bits for each token. */
enum { MAX_LENGTH = 5, EMPTY_SENTENCE = 1, SENTENCE_LIMIT = 2 << (2 * MAX_LENGTH) };
enum { GRAMMAR_COUNT = 120 };

static int bits_of(int sentence)
{
    int bits = 0;
    while (sentence >> bits != EMPTY_SENTENCE)
        bits += 2;
    return bits;
}

static void concatenate(Bitset product, Bitset heads, Bitset tails)
{
    bitset_clear(product);
    BITSET_FOR_EACH (head, heads) {
        BITSET_FOR_EACH (tail, tails) {
            int bits = bits_of(tail);
            int whole = (head << bits) | (tail - (1 << bits));
            if (whole >= SENTENCE_LIMIT)
                break;
            bitset_add(product, whole);
        }
    }
}

/* All the sentences up to MAX_LENGTH, by applying the rules until nothing is new. */
static Bitset language_of(const Grammar *grammar, Arena *arena)
{
    Bitset *of = bitset_create_array(arena, grammar->symbol_count, SENTENCE_LIMIT);
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++)
        bitset_add(of[token], 4 + grammar->symbols[token].code - 'a');
    Bitset heads = bitset_create(arena, SENTENCE_LIMIT);
    Bitset product = bitset_create(arena, SENTENCE_LIMIT);
    for (bool grew = true; grew;) {
        grew = false;
        for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
            bitset_clear(heads);
            bitset_add(heads, EMPTY_SENTENCE);
            for (int i = 0; i < grammar->rules[id].length; i++) {
                concatenate(product, heads, of[grammar->rules[id].rhs[i]]);
                bitset_copy(heads, product);
            }
            grew |= bitset_union(of[grammar->rules[id].lhs], heads);
        }
    }
    return of[start_symbol(grammar, 0)];
}

static bool has_nothing_useless(const Grammar *grammar)
{
    return grammar->all_rule_count == grammar->rule_count;
}

static bool is_empty_only_at_the_start(const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->all_rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (rule->length == 0 && rule->lhs != start_symbol(grammar, 0))
            return false;
        for (int i = 0; i < rule->length; i++)
            if (grammar->symbols[rule->rhs[i]].nullable)
                return false;
    }
    return true;
}

static bool has_no_unit_rule(const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->all_rule_count; id++)
        if (grammar->rules[id].length == 1 && !is_token(grammar, grammar->rules[id].rhs[0]))
            return false;
    return true;
}

static bool has_no_left_recursion(const Grammar *grammar)
{
    Arena *arena = arena_create();
    Bitset *starts_with = bitset_create_array(arena, grammar->symbol_count, grammar->symbol_count);
    bool is_recursive = false;
    for (bool grew = true; grew;) {
        grew = false;
        for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count;
             rule++) {
            for (int i = 0; i < rule->length; i++) {
                grew |= !bitset_has(starts_with[rule->lhs], rule->rhs[i]);
                bitset_add(starts_with[rule->lhs], rule->rhs[i]);
                grew |= bitset_union(starts_with[rule->lhs], starts_with[rule->rhs[i]]);
                if (!grammar->symbols[rule->rhs[i]].nullable)
                    break;
            }
            is_recursive |= bitset_has(starts_with[rule->lhs], rule->lhs);
        }
    }
    arena_destroy(arena);
    return !is_recursive;
}

static bool is_left_factored(const Grammar *grammar)
{
    const Rule *end = grammar->rules + grammar->all_rule_count;
    for (const Rule *a = grammar->rules; a < end; a++)
        for (const Rule *b = a + 1; b < end; b++)
            if (a->lhs == b->lhs && a->length > 0 && b->length > 0 && a->rhs[0] == b->rhs[0])
                return false;
    return true;
}

static bool is_proper(const Grammar *grammar)
{
    return is_empty_only_at_the_start(grammar) && has_no_unit_rule(grammar) &&
           has_nothing_useless(grammar);
}

static bool suits_descent(const Grammar *grammar)
{
    return has_no_left_recursion(grammar) && is_left_factored(grammar);
}

static bool is_in_chomsky_form(const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->all_rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i < rule->length; i++)
            if (rule->length != (is_token(grammar, rule->rhs[i]) ? 1 : 2))
                return false;
    }
    return is_proper(grammar);
}

static bool is_in_greibach_form(const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->all_rule_count; id++)
        for (int i = 0; i < grammar->rules[id].length; i++)
            if (is_token(grammar, grammar->rules[id].rhs[i]) != (i == 0))
                return false;
    return is_proper(grammar);
}

static const Grammar *grammar_from_book(const char *text, Arena *arena)
{
    Diagnostics silence = diagnostics_create("myyacc", NULL);
    Warnings warnings = {&silence};
    Options options = default_options();
    const Spec *spec = read_book_spec(source_from_string("book", text, arena), &silence, arena);
    Settings settings = settle_settings(&options, spec, &warnings, arena);
    return build_grammar(spec, &settings, &warnings, arena);
}

/* For a grammar without precedence. */
static const char *in_book_notation(const char *text, Arena *arena)
{
    Text book = text_create(arena);
    for (const char *c = text; *c; c++)
        if (!strchr("%';", *c))
            text_format(&book, *c == ':' ? " ->" : "%c", *c);
    return book.bytes;
}

/* One grammar in four goes through the books' notation. */
static void check_transformation(const char *list, bool (*has_form)(const Grammar *))
{
    Random random = {strlen(list)};
    int without_the_form = 0;
    for (int i = 0; i < GRAMMAR_COUNT; i++) {
        Arena *arena = arena_create();
        RandomGrammar before = random_grammar(&random, "", i % 4 == 0, arena);
        Diagnostics diagnostics = diagnostics_create("myyacc", stderr);
        Text text = text_create(arena);
        bool is_book = i % 4 == 1;
        const Grammar *given = is_book
                                   ? grammar_from_book(in_book_notation(before.text, arena), arena)
                                   : before.grammar;
        write_transformed(&text, given, list, is_book, &diagnostics, arena);
        const Grammar *after =
            (is_book ? grammar_from_book : grammar_from_string)(text.bytes, arena);
        ck_assert_msg(after, "%s gives no valid file for\n%s", list, before.text);
        ck_assert_msg(bitset_equals(language_of(before.grammar, arena), language_of(after, arena)),
                      "%s changes the language of\n%s", list, before.text);
        ck_assert_msg(has_form(after), "%s misses its form for\n%s", list, before.text);
        without_the_form += !has_form(before.grammar);
        arena_destroy(arena);
    }
    ck_assert_int_ge(without_the_form, GRAMMAR_COUNT / 10);
}

START_TEST(useless_symbols_go_and_the_language_stays)
{
    check_transformation("useless", has_nothing_useless);
}
END_TEST

START_TEST(empty_rules_go_and_the_language_stays)
{
    check_transformation("epsilon", is_empty_only_at_the_start);
}
END_TEST

START_TEST(unit_rules_go_and_the_language_stays)
{
    check_transformation("unit", has_no_unit_rule);
}
END_TEST

START_TEST(left_recursion_goes_and_the_language_stays)
{
    check_transformation("left-recursion", has_no_left_recursion);
}
END_TEST

START_TEST(common_prefixes_go_and_the_language_stays)
{
    check_transformation("left-factor", is_left_factored);
}
END_TEST

START_TEST(the_normal_forms_are_reached_and_the_language_stays)
{
    check_transformation("chomsky", is_in_chomsky_form);
    check_transformation("greibach", is_in_greibach_form);
    check_transformation("greibach,chomsky", is_in_chomsky_form);
}
END_TEST

START_TEST(transformations_build_on_each_other)
{
    check_transformation("epsilon,unit,useless", is_proper);
    check_transformation("useless,epsilon,unit,left-recursion,left-factor", suits_descent);
    check_transformation("left-factor,left-recursion,unit,epsilon", is_empty_only_at_the_start);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF(
        "transform", useless_symbols_go_and_the_language_stays,
        empty_rules_go_and_the_language_stays, unit_rules_go_and_the_language_stays,
        left_recursion_goes_and_the_language_stays, common_prefixes_go_and_the_language_stays,
        the_normal_forms_are_reached_and_the_language_stays, transformations_build_on_each_other);
}
