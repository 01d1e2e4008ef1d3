/* The textbook's constructions, on random patterns and automata, against their obvious meanings. */
#include "mylex/workbench/lone_pattern.h"
#include "mylex/workbench/textbook/compare.h"
#include "mylex/workbench/textbook/elimination.h"
#include "mylex/workbench/textbook/pattern.h"
#include "mylex/workbench/textbook/residuals.h"
#include "mylex/workbench/textbook/rounds.h"
#include "mylex/workbench/textbook/thompson.h"
#include "mylex/workbench/textbook/transitions.h"
#include "mylex/workbench/textbook/view.h"
#include "tests/unit/mylex/model.h"
#include "tests/unit/suite.h"

#include <string.h>

enum { MAX_STATES = 5, LETTERS = 2, EPSILON = LETTERS, MAX_LENGTH = 6 };

static const Alphabet bytes_only = {0};

static Exercise exercise_of_pattern(const char *pattern, Arena *arena)
{
    Diagnostics diagnostics = diagnostics_create("test", stderr);
    Options options = options_default();
    Alphabet alphabet = {0};
    const char *plain = translate_pattern(pattern, false, &alphabet, &diagnostics, arena);
    Spec spec = read_lone_pattern(plain, options, &diagnostics, arena);
    if (has_errors(&diagnostics))
        ck_abort_msg("refused: %.1000s", pattern);
    const Regex *regex = spec.rules.items[0].pattern;
    return solve_exercise(regex, thompson_machine(regex, arena), &options.limits, &diagnostics,
                          arena);
}

static bool accepts(const Dfa *dfa, const char *word, size_t length)
{
    StateId state = dfa->starts[0];
    for (size_t i = 0; i < length; i++)
        state = dfa_step(dfa, state, (unsigned char)word[i]);
    return dfa_rule(dfa, state) != NO_RULE;
}

static const char *comparison(const Dfa *first, const Dfa *second, Arena *arena)
{
    Text out = text_create(arena);
    write_comparison(&out, first, second, &bytes_only, 1000000, NULL);
    return out.bytes;
}

START_TEST(thompsons_automaton_accepts_what_the_pattern_matches)
{
    int matches = 0;
    for (int seed = 0; seed < 200; seed++) {
        Modeller modeller = {.random = {seed}, .with_groups = true, .arena = arena_create()};
        const Model *model = random_model(&modeller, 3);
        Exercise exercise = exercise_of_pattern(model->text, modeller.arena);
        for (int i = 0; i < 40; i++) {
            Sample sample = random_sample(&modeller, 5);
            bool is_match = (model_ends(model, &sample, 1) >> sample.count & 1) != 0;
            if (accepts(&exercise.subsets.dfa, sample.bytes, sample.offsets[sample.count]) !=
                is_match)
                ck_abort_msg("%s on \"%s\"", model->text, sample.bytes);
            matches += is_match;
        }
        arena_destroy(modeller.arena);
    }
    ck_assert_int_ge(matches, 400);
}
END_TEST

START_TEST(each_printed_residual_is_the_language_of_its_state)
{
    int checked = 0;
    for (int seed = 0; seed < 150; seed++) {
        Arena *arena = arena_create();
        const Model *model = random_model(&(Modeller){.random = {seed}, .arena = arena}, 3);
        Exercise exercise = exercise_of_pattern(model->text, arena);
        Text out = text_create(arena);
        write_residuals(&out, exercise.regex, &exercise.minimal, &bytes_only, arena);
        StateId state = DEAD_STATE;
        Dfa from_there = exercise.minimal;
        from_there.starts = &state;
        for (char *row = strstr(out.bytes, "after "); row; row = strstr(row + 1, "after ")) {
            const char *text = strstr(row, ": ") + 2;
            Exercise residual =
                exercise_of_pattern(arena_string(arena, text, strcspn(text, "\n")), arena);
            state++;
            if (strcmp(comparison(&residual.minimal, &from_there, arena), "equal\n") != 0)
                ck_abort_msg("state %d of %s", state, model->text);
        }
        checked += state;
        arena_destroy(arena);
    }
    ck_assert_int_ge(checked, 400);
}
END_TEST

/* Sets of states are bits. State 0 is the start. */
typedef struct {
    unsigned next[MAX_STATES][LETTERS + 1];
    unsigned accepting;
    Exercise exercise;
} RandomMachine;

static RandomMachine random_machine(Random *random, Arena *arena)
{
    RandomMachine made = {0};
    int count = 1 + random_below(random, MAX_STATES);
    bool is_dfa = random_below(random, 2) == 0;
    Text text = text_create(arena);
    text_add(&text, "start 0\n");
    for (int from = 0; from < count; from++) {
        for (int i = 0; i < (is_dfa ? LETTERS : 3); i++) {
            int letter = is_dfa ? i : random_below(random, 5) / 2;
            int to = random_below(random, count + 1);
            if (to == count)
                continue;
            made.next[from][letter] |= 1U << to;
            text_format(&text, "%d %s %d\n", from, (const char *[]){"a", "b", "ε"}[letter], to);
        }
        if (random_below(random, 3) == 0) {
            made.accepting |= 1U << from;
            text_format(&text, "accept %d\n", from);
        }
    }
    Diagnostics silence = diagnostics_create("test", NULL);
    Options options = options_default();
    Machine machine = read_transitions(source_from_string("test", text.bytes, arena),
                                       &(Alphabet){0}, &silence, arena);
    made.exercise = solve_exercise(NULL, machine, &options.limits, &silence, arena);
    ck_assert(!has_errors(&silence));
    return made;
}

static unsigned moved(const RandomMachine *made, unsigned states, int letter)
{
    unsigned next = 0;
    for (int state = 0; state < MAX_STATES; state++)
        next |= states >> state & 1 ? made->next[state][letter] : 0;
    return next;
}

static bool simulates(const RandomMachine *made, const char *word)
{
    for (unsigned states = 1;; states = moved(made, states, *word++ - 'a')) {
        for (int i = 0; i < MAX_STATES; i++)
            states |= moved(made, states, EPSILON);
        if (*word == '\0')
            return (states & made->accepting) != 0;
    }
}

/* From 1 up, the numbers give all the words, the shorter ones first. */
static const char *word_numbered(int number, Arena *arena)
{
    return number == 1
               ? ""
               : arena_format(arena, "%s%c", word_numbered(number / 2, arena), 'a' + number % 2);
}

START_TEST(an_automaton_its_dfa_and_its_pattern_accept_the_same_words)
{
    Random random = {1};
    int accepted = 0;
    for (int i = 0; i < 300; i++) {
        Arena *arena = arena_create();
        RandomMachine made = random_machine(&random, arena);
        Options options = options_default();
        Text steps = text_create(arena), pattern = text_create(arena);
        spell_regex(
            &pattern,
            eliminate_states(&steps, &made.exercise.machine, &bytes_only, &options.limits, NULL),
            AS_SPECIFICATION, &bytes_only);
        Dfa of_pattern = exercise_of_pattern(pattern.bytes, arena).minimal;
        for (int number = 1; number < 2 << MAX_LENGTH; number++) {
            const char *word = word_numbered(number, arena);
            bool is_in = simulates(&made, word);
            if (accepts(&made.exercise.minimal, word, strlen(word)) != is_in ||
                accepts(&of_pattern, word, strlen(word)) != is_in)
                ck_abort_msg("automaton %d, %s, on \"%s\"", i, pattern.bytes, word);
            accepted += is_in;
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(accepted, 3000);
}
END_TEST

START_TEST(the_last_round_has_the_blocks_of_hopcrofts_algorithm)
{
    Random random = {2};
    int with_merges = 0;
    for (int i = 0; i < 500; i++) {
        Arena *arena = arena_create();
        Exercise exercise = random_machine(&random, arena).exercise;
        const Dfa *dfa = &exercise.subsets.dfa;
        Text out = text_create(arena);
        write_rounds(&out, dfa, NULL, &exercise.minimal, arena);
        const char *last = strstr(out.bytes, "round 0");
        while (strstr(last + 1, "round"))
            last = strstr(last + 1, "round");
        const IntVector *blocks = merged_states(dfa, &exercise.minimal, arena);
        for (StateId state = DEAD_STATE + 1; state < exercise.minimal.state_count; state++) {
            ck_assert_ptr_nonnull(strstr(last, spell_states(blocks[state], NULL, arena)));
            with_merges += blocks[state].count > 1;
        }
        arena_destroy(arena);
    }
    ck_assert_int_ge(with_merges, 50);
}
END_TEST

START_TEST(a_comparison_gives_the_first_word_that_tells_two_automata_apart)
{
    Random random = {3};
    int different = 0;
    for (int i = 0; i < 400; i++) {
        Arena *arena = arena_create();
        RandomMachine first = random_machine(&random, arena),
                      second = random_machine(&random, arena);
        const char *expected = "equal";
        for (int number = (2 << MAX_LENGTH) - 1; number > 0; number--) {
            const char *word = word_numbered(number, arena);
            if (simulates(&first, word) != simulates(&second, word))
                expected = arena_format(arena, "different: only the %s matches \"%s\"",
                                        simulates(&first, word) ? "first" : "second", word);
        }
        const char *answer = comparison(&first.exercise.minimal, &second.exercise.minimal, arena);
        ck_assert_msg(starts_with(answer, expected), "%s, not %s", answer, expected);
        different += *expected == 'd';
        arena_destroy(arena);
    }
    ck_assert(different > 200 && different < 390);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("textbook", thompsons_automaton_accepts_what_the_pattern_matches,
                    each_printed_residual_is_the_language_of_its_state,
                    an_automaton_its_dfa_and_its_pattern_accept_the_same_words,
                    the_last_round_has_the_blocks_of_hopcrofts_algorithm,
                    a_comparison_gives_the_first_word_that_tells_two_automata_apart);
}
