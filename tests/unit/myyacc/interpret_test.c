/* Earley's parser against trees counted by height, the LR interpreter against Earley's, and the
 * verdict on LR(1) against the canonical automaton. */
#include "myyacc/workbench/analysis.h"
#include "myyacc/workbench/parse/earley.h"
#include "myyacc/workbench/parse/lr_run.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <string.h>

enum { MAX_LENGTH = 4, MAX_SYMBOLS = 16, SENTENCES_EACH = 12, HUGE_COUNT = 1 << 30 };

static Sentence random_sentence(Random *random, const Grammar *grammar, Arena *arena)
{
    Sentence sentence = {0};
    int kinds = grammar->token_count - SYMBOL_UNDEFINED - 1;
    for (int left = random_below(random, MAX_LENGTH + 1); left > 0 && kinds > 0; left--) {
        SymbolId token = SYMBOL_UNDEFINED + 1 + random_below(random, kinds);
        VECTOR_PUSH(arena, &sentence.tokens, token);
    }
    return sentence;
}

/* By symbol, start and end: the number of trees, up to HUGE_COUNT. */
typedef struct {
    long long of[MAX_SYMBOLS][MAX_LENGTH + 1][MAX_LENGTH + 1];
} Counts;

static long long capped(long long count)
{
    return count < HUGE_COUNT ? count : HUGE_COUNT;
}

static long long count_rest(const Counts *counts, const Rule *rule, int dot, int from, int to)
{
    if (dot == rule->length)
        return from == to;
    long long sum = 0;
    for (int middle = from; middle <= to; middle++) {
        long long heads = counts->of[rule->rhs[dot]][from][middle];
        if (heads > 0)
            sum = capped(sum + heads * count_rest(counts, rule, dot + 1, middle, to));
    }
    return sum;
}

static Counts one_level_higher(const Counts *lower, const Grammar *grammar,
                               const Sentence *sentence)
{
    Counts counts = {0};
    for (int i = 0; i < sentence->tokens.count; i++)
        counts.of[sentence->tokens.items[i]][i][i + 1] = 1;
    for (const Rule *rule = grammar->rules + 1; rule < grammar->rules + grammar->rule_count; rule++)
        for (int to = 0; to <= sentence->tokens.count; to++)
            for (int from = 0; from <= to; from++)
                counts.of[rule->lhs][from][to] =
                    capped(counts.of[rule->lhs][from][to] + count_rest(lower, rule, 0, from, to));
    return counts;
}

/* A tree higher than `height` repeats a symbol over one stretch, and so can be pumped. */
static const char *count_by_height(const Grammar *grammar, const Sentence *sentence, Arena *arena)
{
    int length = sentence->tokens.count;
    int height = (length + 1) * (grammar->symbol_count - grammar->token_count) + 1;
    Counts counts = {0};
    const long long *whole = &counts.of[start_symbol(grammar, 0)][0][length];
    long long low_trees = 0;
    for (int level = 0; level < 2 * height; level++) {
        Counts higher = one_level_higher(&counts, grammar, sentence);
        if (memcmp(&higher, &counts, sizeof counts) == 0)
            break;
        counts = higher;
        low_trees = level < height ? *whole : low_trees;
    }
    bool is_endless = *whole > low_trees || *whole == HUGE_COUNT;
    return is_endless ? "infinitely many" : arena_format(arena, "%lld", *whole);
}

static bool is_parse_of(const ParseTree *tree, const Grammar *grammar, const Sentence *sentence,
                        Arena *arena)
{
    SymbolId *stack = NEW_ARRAY(arena, SymbolId, tree->count);
    int depth = 0;
    int position = 0;
    VECTOR_FOR_EACH (const TreeNode, node, tree) {
        if (node->rule != NO_RULE) {
            const Rule *rule = &grammar->rules[node->rule];
            depth -= rule->length;
            if (depth < 0 || rule->lhs != node->symbol)
                return false;
            for (int i = 0; i < rule->length; i++)
                if (stack[depth + i] != rule->rhs[i])
                    return false;
        } else if (node->symbol != token_at(sentence, position++)) {
            return false;
        }
        stack[depth++] = node->symbol;
    }
    return depth == 1 && stack[0] == accept_symbol(grammar) &&
           position == sentence->tokens.count + 1;
}

/* The trees listed are parses, all differ, and are as many as were counted. */
static void check_listing(const Forest *forest, const char *count, const Grammar *grammar,
                          const Sentence *sentence, Arena *arena)
{
    enum { MOST_LISTED = 12 };
    ParseTree trees[MOST_LISTED];
    int listed = 0;
    ParseCursor cursor = parse_cursor(forest, arena);
    for (; listed < MOST_LISTED && !cursor.is_done; listed++) {
        trees[listed] = next_parse(&cursor, max_tree_nodes(grammar));
        ck_assert(is_parse_of(&trees[listed], grammar, sentence, arena));
        for (int other = 0; other < listed; other++)
            ck_assert_int_lt(nodes_in_common(&trees[other], &trees[listed]), trees[other].count);
    }
    ck_assert(cursor.is_done == (strcmp(count, arena_format(arena, "%d", listed)) == 0));
}

START_TEST(earley_counts_and_lists_every_parse)
{
    Random random = {1};
    int ambiguous = 0;
    int endless = 0;
    for (int i = 0; i < 250; i++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", false, arena);
        for (int k = 0; k < SENTENCES_EACH; k++) {
            Sentence sentence = random_sentence(&random, made.grammar, arena);
            Forest forest = earley_parse(made.grammar, &sentence, arena).forest;
            const char *count = count_parses(&forest, arena);
            const char *expected = count_by_height(made.grammar, &sentence, arena);
            ck_assert_msg(strcmp(count, expected) == 0, "%s parses, not %s, in\n%s", count,
                          expected, made.text);
            check_listing(&forest, count, made.grammar, &sentence, arena);
            endless += starts_with(count, "infinitely");
            ambiguous += count[0] > '1' && count[0] <= '9';
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(ambiguous, 50);
    ck_assert_int_ge(endless, 20);
}
END_TEST

/* Goes on with a run that was stopped as a loop, to see that it really gets nowhere. */
static void check_loop(LrRun run)
{
    for (int i = 0; i < 200; i++)
        ck_assert_int_eq(lr_run_step(&run).kind, MOVE_REDUCE);
    ck_assert_int_eq(run.status, RUN_LOOPS);
}

START_TEST(the_lr_interpreter_ends_and_without_conflicts_agrees_with_earley)
{
    Random random = {2};
    int outcomes[RUN_TOO_LONG + 1] = {0};
    for (int i = 0; i < 600; i++) {
        Arena *arena = arena_create();
        const Grammar *grammar = random_grammar(&random, "", false, arena).grammar;
        const ParseTable *table = build_parse_table(grammar, lr_options(grammar), NULL, arena);
        bool is_exact = table->conflicts.shift_reduce + table->conflicts.reduce_reduce == 0;
        for (int k = 0; k < SENTENCES_EACH; k++) {
            Sentence sentence = random_sentence(&random, grammar, arena);
            LrRun run = lr_run_to_end(table, &sentence, arena);
            outcomes[run.status]++;
            if (run.status == RUN_ACCEPTED) {
                ck_assert(is_parse_of(&run.tree, grammar, &sentence, arena));
            } else if (is_exact) {
                EarleyResult result = earley_parse(grammar, &sentence, arena);
                ck_assert_int_eq(result.forest.root, NO_NODE);
                ck_assert_int_eq(run.position, result.error_position);
                ck_assert(bitset_equals(lr_expected_tokens(&run, arena), result.expected));
            } else if (run.status == RUN_LOOPS) {
                check_loop(run);
            }
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(outcomes[RUN_ACCEPTED], 100);
    ck_assert_int_ge(outcomes[RUN_LOOPS], 10);
    ck_assert_int_eq(outcomes[RUN_TOO_LONG], 0);
}
END_TEST

START_TEST(the_verdict_on_lr1_is_that_of_the_canonical_automaton)
{
    Random random = {3};
    for (int i = 0; i < 500; i++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", true, arena);
        LrOptions options = {LR_CANONICAL, .ignore_precedence = true, .max_states = 100000};
        ConflictCounts conflicts = build_parse_table(made.grammar, options, NULL, arena)->conflicts;
        Text verdicts = text_create(arena);
        write_classes(&verdicts, made.grammar, NULL, arena);
        bool is_lr1 = conflicts.shift_reduce + conflicts.reduce_reduce == 0;
        ck_assert_msg(strstr(verdicts.bytes, is_lr1 ? "\nLR(1): yes" : "\nLR(1): no"), "%s",
                      made.text);
        arena_destroy(arena);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("interpret", earley_counts_and_lists_every_parse,
                    the_lr_interpreter_ends_and_without_conflicts_agrees_with_earley,
                    the_verdict_on_lr1_is_that_of_the_canonical_automaton);
}
