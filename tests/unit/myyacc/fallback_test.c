/* %fallback on random grammars and every short sentence: each kind of LR against the others, and
 * against Earley's parser. */
#include "myyacc/workbench/parse/earley.h"
#include "myyacc/workbench/parse/lr_run.h"
#include "tests/unit/myyacc/random_grammar.h"

enum {
    FIRST_TOKEN = SYMBOL_UNDEFINED + 1,
    TOKEN_KINDS = 4,
    SENTENCE_COUNT = 341 /* up to 4 long */
};

#define TOKENS "%token 'a' 'b' 'c' 'd'\n"

static const char *const fallbacks[] = {
    TOKENS "%fallback 'a' 'b' 'd'\n",
    TOKENS "%fallback 'b' 'a'\n%fallback 'a' 'c'\n",
};

static Sentence numbered_sentence(int number, Arena *arena)
{
    Sentence sentence = {0};
    for (; number > 0; number = (number - 1) / TOKEN_KINDS)
        VECTOR_PUSH(arena, &sentence.tokens, FIRST_TOKEN + (number - 1) % TOKEN_KINDS);
    return sentence;
}

static const ParseTable *table_of(const Grammar *grammar, LrType type, DefaultReductions defaults,
                                  Arena *arena)
{
    return build_parse_table(grammar, (LrOptions){type, defaults, .max_states = 100000}, NULL,
                             arena);
}

static bool end_alike(const LrRun *a, const LrRun *b)
{
    if (a->status != RUN_ACCEPTED || b->status != RUN_ACCEPTED)
        return a->status != RUN_ACCEPTED && b->status != RUN_ACCEPTED;
    return nodes_in_common(&a->tree, &b->tree) == a->tree.count;
}

static int count_differences(const ParseTable *a, const ParseTable *b, Arena *arena)
{
    int count = 0;
    for (int number = 0; number < SENTENCE_COUNT; number++) {
        const Sentence sentence = numbered_sentence(number, arena);
        const LrRun first = lr_run_to_end(a, &sentence, arena);
        const LrRun second = lr_run_to_end(b, &sentence, arena);
        count += !end_alike(&first, &second);
    }
    return count;
}

START_TEST(a_fallback_adds_sentences_and_changes_no_parse)
{
    int added = 0;
    for (int seed = 0; seed < 150; seed++) {
        Arena *arena = arena_create();
        const LrType type = (LrType)(seed % (LR_LR0 + 1));
        const RandomGrammar plain = random_grammar(&(Random){seed}, TOKENS, true, arena);
        const RandomGrammar made =
            random_grammar(&(Random){seed}, fallbacks[seed % 2], true, arena);
        const ParseTable *before = table_of(plain.grammar, type, REDUCE_MOST, arena);
        const ParseTable *after = table_of(made.grammar, type, REDUCE_MOST, arena);
        ck_assert_msg(count_differences(
                          after, table_of(made.grammar, type, REDUCE_ACCEPTING, arena), arena) == 0,
                      "default reductions matter in %s", made.text);
        for (int number = 0; number < SENTENCE_COUNT; number++) {
            const Sentence sentence = numbered_sentence(number, arena);
            const LrRun old = lr_run_to_end(before, &sentence, arena);
            const LrRun new = lr_run_to_end(after, &sentence, arena);
            if (old.status == RUN_ACCEPTED && !end_alike(&old, &new))
                ck_abort_msg("sentence %d of %s", number, made.text);
            added += !end_alike(&old, &new);
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(added, 500);
}
END_TEST

START_TEST(ielr_falls_back_wherever_canonical_lr_does)
{
    int only_lalr_differs = 0;
    for (int seed = 0; seed < 400; seed++) {
        Arena *arena = arena_create();
        const RandomGrammar made =
            random_grammar(&(Random){seed}, fallbacks[seed % 2], true, arena);
        const ParseTable *canonical = table_of(made.grammar, LR_CANONICAL, REDUCE_ACCEPTING, arena);
        const ParseTable *ielr = table_of(made.grammar, LR_IELR, REDUCE_MOST, arena);
        const ParseTable *lalr = table_of(made.grammar, LR_LALR, REDUCE_MOST, arena);
        ck_assert_msg(count_differences(canonical, ielr, arena) == 0, "%s", made.text);
        if (total_conflicts(lalr->conflicts) == 0)
            only_lalr_differs += count_differences(canonical, lalr, arena) > 0;
        arena_destroy(arena);
    }
    ck_assert_int_ge(only_lalr_differs, 1);
}
END_TEST

START_TEST(without_conflicts_a_keyword_falls_back_where_no_sentence_has_it)
{
    int accepted = 0;
    for (int seed = 0; seed < 100; seed++) {
        Arena *arena = arena_create();
        const RandomGrammar made =
            random_grammar(&(Random){seed}, fallbacks[seed % 2], false, arena);
        const ParseTable *table = table_of(made.grammar, LR_CANONICAL, REDUCE_MOST, arena);
        for (int number = 0; number < SENTENCE_COUNT && !total_conflicts(table->conflicts);
             number++) {
            const Sentence sentence = numbered_sentence(number, arena);
            const bool has_parse =
                earley_parse(made.grammar, &sentence, arena).forest.root != NO_NODE;
            if (has_parse != (lr_run_to_end(table, &sentence, arena).status == RUN_ACCEPTED))
                ck_abort_msg("sentence %d of %s", number, made.text);
            accepted += has_parse;
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(accepted, 100);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("fallback", a_fallback_adds_sentences_and_changes_no_parse,
                    ielr_falls_back_wherever_canonical_lr_does,
                    without_conflicts_a_keyword_falls_back_where_no_sentence_has_it);
}
