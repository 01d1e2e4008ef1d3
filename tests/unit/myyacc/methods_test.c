/* Every method of --steps against Earley's parser, and the sets and functions behind them against
 * their definitions. */
#include "myyacc/grammar/sets.h"
#include "myyacc/workbench/lookahead/ll_k.h"
#include "myyacc/workbench/parse/earley.h"
#include "myyacc/workbench/precedence/functions.h"
#include "myyacc/workbench/steps/stepper.h"
#include "tests/unit/myyacc/random_grammar.h"

enum { FIRST_TOKEN = SYMBOL_UNDEFINED + 1, MAX_DERIVED = 9, SENTENCES_EACH = 16 };

static SymbolId random_token(Random *random, const Grammar *grammar)
{
    return FIRST_TOKEN + random_below(random, grammar->token_count - FIRST_TOKEN);
}

/* Gives up when `*fuel` runs out, which leaves the start of a sentence. */
static void derive(Random *random, const Grammar *grammar, SymbolId symbol, Sentence *sentence,
                   int *fuel, Arena *arena)
{
    if (--*fuel < 0 || sentence->tokens.count == MAX_DERIVED)
        return;
    if (is_token(grammar, symbol)) {
        VECTOR_PUSH(arena, &sentence->tokens, symbol);
        return;
    }
    const Symbol *owner = &grammar->symbols[symbol];
    const Rule *rule = &grammar->rules[owner->rules[random_below(random, owner->rule_count)]];
    for (int i = 0; i < rule->length; i++)
        derive(random, grammar, rule->rhs[i], sentence, fuel, arena);
}

/* Half are near misses, with a token changed, added or dropped. */
static Sentence random_sentence(Random *random, const Grammar *grammar, Arena *arena)
{
    Sentence sentence = {0};
    int fuel = 40;
    derive(random, grammar, start_symbol(grammar, 0), &sentence, &fuel, arena);
    int change = grammar->token_count > FIRST_TOKEN ? random_below(random, 6) : -1;
    if (change == 0 || (change > 0 && sentence.tokens.count == 0)) {
        SymbolId token = random_token(random, grammar);
        VECTOR_PUSH(arena, &sentence.tokens, token);
    } else if (change == 1) {
        sentence.tokens.count--;
    } else if (change == 2) {
        int position = random_below(random, sentence.tokens.count);
        sentence.tokens.items[position] = random_token(random, grammar);
    }
    return sentence;
}

static void check_method(const char *name, int grammar_count)
{
    Random random = {(uint64_t)name[1]};
    int outcomes[2] = {0};
    for (int in_class = 0; in_class < grammar_count;) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", false, arena);
        Stepper stepper;
        ck_assert(prepare_stepper(&stepper, made.grammar, name, NULL, arena));
        bool is_worth_trying = is_yes(&stepper.verdict) && made.grammar->rule_count > 3;
        in_class += is_worth_trying;
        for (int i = 0; i < SENTENCES_EACH && is_worth_trying; i++) {
            Sentence sentence = random_sentence(&random, made.grammar, arena);
            bool is_valid = earley_parse(made.grammar, &sentence, arena).forest.root != NO_NODE;
            Text out = text_create(arena);
            write_method_steps(&out, &stepper, &sentence, arena);
            if (!ends_with(out.bytes, is_valid ? "\naccepted\n" : "\nrejected\n"))
                ck_abort_msg("%s is wrong for\n%s%.2000s", name, made.text, out.bytes);
            outcomes[is_valid]++;
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(outcomes[false], grammar_count * 3);
    ck_assert_int_ge(outcomes[true], grammar_count * 3);
}

START_TEST(the_ll_and_lr_methods_accept_what_earley_does)
{
    for (int i = 0; i < PARSING_METHOD_COUNT; i++)
        check_method(parsing_methods[i].option, 80);
}
END_TEST

START_TEST(the_precedence_methods_accept_what_earley_does)
{
    for (int i = 0; i < PRECEDENCE_METHOD_COUNT; i++)
        check_method(precedence_methods[i].option, 200);
}
END_TEST

START_TEST(the_general_methods_accept_what_earley_does)
{
    for (int i = 0; i < GENERAL_METHOD_COUNT; i++)
        check_method(general_methods[i].option, 200);
}
END_TEST

/* Checks that word and all longer ones. Earley's parser stops at the first token that no sentence
 * has there. */
static void check_first(LookaheadSets *sets, Sentence word, const char *text, Arena *arena)
{
    const Grammar *grammar = sets->dictionary.grammar;
    int length = word.tokens.count;
    EarleyResult result = earley_parse(grammar, &word, arena);
    bool is_whole = length < sets->dictionary.k;
    bool belongs = is_whole ? result.forest.root != NO_NODE : result.error_position == length;
    WordId id = set_of_word(&sets->dictionary, word.tokens.items, length).items[0];
    if (has_word(sets->first[start_symbol(grammar, 0)], id) != belongs)
        ck_abort_msg("FIRST-%d is wrong for\n%s", sets->dictionary.k, text);
    word.tokens.count++;
    for (SymbolId token = FIRST_TOKEN; token < grammar->token_count && is_whole; token++) {
        word.tokens.items[length] = token;
        check_first(sets, word, text, arena);
    }
}

START_TEST(first_k_is_how_sentences_start)
{
    Random random = {4};
    for (int i = 0; i < 150; i++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", false, arena);
        LookaheadSets sets = lookahead_sets(made.grammar, 2 + i % 2, arena);
        SymbolId tokens[3] = {0};
        check_first(&sets, (Sentence){.tokens = {tokens}}, made.text, arena);
        arena_destroy(arena);
    }
}
END_TEST

START_TEST(with_one_token_follow_and_both_kinds_of_ll_are_the_usual_ones)
{
    Random random = {5};
    int yes_count = 0;
    for (int i = 0; i < 400; i++) {
        Arena *arena = arena_create();
        const Grammar *grammar = random_grammar(&random, "", false, arena).grammar;
        LookaheadSets sets = lookahead_sets(grammar, 1, arena);
        const Bitset *follow = follow_of_symbols(grammar, arena);
        for (SymbolId id = accept_symbol(grammar) + 1; id < grammar->symbol_count; id++) {
            ck_assert_int_eq(sets.follow[id].count, bitset_count(follow[id]));
            BITSET_FOR_EACH (token, follow[id])
                ck_assert(has_word(sets.follow[id], sets.first[token].items[0]));
        }
        bool is_ll1 = count_conflicting_cells(build_method_table(
                          grammar, *find_parsing_method("ll1"), NULL, arena)) == 0;
        ClassVerdict strong = judge_strong_ll(&sets, arena), full = judge_full_ll(&sets, arena);
        ck_assert(is_yes(&strong) == is_ll1 && is_yes(&full) == is_ll1);
        yes_count += is_ll1;
        arena_destroy(arena);
    }
    ck_assert_int_ge(yes_count, 40);
}
END_TEST

/* Raises each number that is too low, and tells whether there was one. */
static bool mend_functions(const PrecedenceRelations *relations, int *f, int *g)
{
    bool rose = false;
    for (SymbolId x = 0; x < relations->size; x++) {
        for (SymbolId y = 0; y < relations->size; y++) {
            char sign = *relation_signs(relations, x, y);
            bool f_is_low = sign == '>' ? f[x] <= g[y] : sign == '=' && f[x] < g[y];
            bool g_is_low = sign == '<' ? g[y] <= f[x] : sign == '=' && g[y] < f[x];
            f[x] += f_is_low;
            g[y] += g_is_low;
            rose |= f_is_low || g_is_low;
        }
    }
    return rose;
}

START_TEST(precedence_functions_are_the_least_and_are_found_if_there_are_any)
{
    enum { SIZE = 4 };
    Random random = {6};
    int found = 0;
    for (int i = 0; i < 500; i++) {
        Arena *arena = arena_create();
        PrecedenceRelations relations = no_relations(NULL, SIZE, arena);
        for (int cell = 0; cell < SIZE * SIZE; cell++)
            if (random_below(&random, 3) > 0)
                relate(&relations, cell / SIZE, random_below(&random, RELATION_COUNT), cell % SIZE,
                       0);
        int f[SIZE] = {0}, g[SIZE] = {0};
        bool is_endless = true;
        for (int round = 0; round < 8 * SIZE * SIZE && is_endless; round++)
            is_endless = mend_functions(&relations, f, g);
        PrecedenceFunctions functions = precedence_functions(&relations, false, arena);
        ck_assert(is_endless == !functions.f);
        if (functions.f) {
            ck_assert_mem_eq(functions.f, f, sizeof f);
            ck_assert_mem_eq(functions.g, g, sizeof g);
            found++;
        }
        arena_destroy(arena);
    }
    ck_assert(found > 50 && found < 450);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("methods", the_ll_and_lr_methods_accept_what_earley_does,
                    the_precedence_methods_accept_what_earley_does,
                    the_general_methods_accept_what_earley_does, first_k_is_how_sentences_start,
                    with_one_token_follow_and_both_kinds_of_ll_are_the_usual_ones,
                    precedence_functions_are_the_least_and_are_found_if_there_are_any);
}
