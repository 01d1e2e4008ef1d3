#include "mylex/automata/minimize.h"
#include "mylex/automata/subset.h"
#include "tests/unit/mylex/built.h"
#include "tests/unit/suite.h"

/* Of the pattern alone, without the default rule or the dead state. */
static int count_states(const char *pattern)
{
    Arena *arena = arena_create();
    Spec spec = build_specification(arena_format(arena, "%%%%\n%s\n", pattern), arena).spec;
    Diagnostics diagnostics = diagnostics_create("test", stderr);
    Nfa nfa = nfa_create(arena);
    nfa_add_start(&nfa, nfa_add(&nfa, spec.rules.items[0].pattern, 0, FORWARDS));
    Subsets subsets = subsets_build(&nfa, &spec, &diagnostics, arena);
    int count = dfa_minimize(&subsets.dfa, arena).state_count - 1;
    arena_destroy(arena);
    return count;
}

START_TEST(textbook_patterns_have_their_known_sizes)
{
    ck_assert_int_eq(count_states("aab|bbb"), 5);
    ck_assert_int_eq(count_states("a*b|b*a"), 6);
    ck_assert_int_eq(count_states("(a|b)*bb*"), 2);
    ck_assert_int_eq(count_states("(a|b)*abb"), 4);
    ck_assert_int_eq(count_states("(a*b*)*"), 1);
    ck_assert_int_eq(count_states("(a|b)*a(a|b){9}"), 1024);
}

START_TEST(states_that_lead_to_no_match_are_dropped)
{
    ck_assert_int_eq(count_states("a|bcd[x]{-}[x]"), 2);
    ck_assert_int_eq(count_states("abc[x]{-}[x]"), 0);
}

enum { MOST_STATES = 24 };

static Dfa random_dfa(Random *random, Arena *arena)
{
    static const RuleId rules[] = {0, 1, 2};
    static const Matches choices[] = {{0}, {0}, {0}, {1, rules}, {2, rules}, {1, rules + 1}};
    Dfa dfa = {.classes.count = 1 + random_below(random, 4),
               .state_count = 2 + random_below(random, MOST_STATES - 1),
               .start_count = 2,
               .starts = NEW_ARRAY(arena, StateId, 2)};
    dfa.next = NEW_ARRAY(arena, StateId, dfa.state_count * dfa.classes.count);
    dfa.matches = NEW_ARRAY(arena, Matches, dfa.state_count);
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        dfa.classes.of_byte[byte] = (uint8_t)(byte % dfa.classes.count);
    int variety = 4 + random_below(random, 3);
    for (StateId state = 1; state < dfa.state_count; state++) {
        dfa.matches[state] = choices[random_below(random, variety)];
        for (int i = 0; i < dfa.classes.count; i++)
            if (random_below(random, 4) > 0)
                dfa_row(&dfa, state)[i] = random_below(random, dfa.state_count);
    }
    for (int i = 0; i < dfa.start_count; i++)
        dfa.starts[i] = random_below(random, dfa.state_count);
    return dfa;
}

typedef struct {
    bool differ[MOST_STATES][MOST_STATES];
} Differences;

/* Moore's table: which states of one automaton can be told from which of another. */
static Differences tell_apart(const Dfa *a, const Dfa *b)
{
    Differences table = {0};
    for (bool changed = true; changed;) {
        changed = false;
        for (StateId p = 0; p < a->state_count; p++) {
            for (StateId q = 0; q < b->state_count; q++) {
                bool differ =
                    a->matches[p].count != b->matches[q].count || dfa_rule(a, p) != dfa_rule(b, q);
                for (int byte = 0; byte < 4; byte++)
                    differ |= table.differ[dfa_step(a, p, byte)][dfa_step(b, q, byte)];
                changed |= differ != table.differ[p][q];
                table.differ[p][q] = differ;
            }
        }
    }
    return table;
}

static void check_every_state_is_reached_in_order(const Dfa *dfa)
{
    StateId newest = DEAD_STATE;
    for (int i = 0; i < dfa->start_count; i++)
        newest += dfa->starts[i] == newest + 1;
    for (StateId state = 1; state <= newest; state++)
        for (int i = 0; i < dfa->classes.count; i++)
            newest += dfa_row(dfa, state)[i] == newest + 1;
    ck_assert_int_eq(newest, dfa->state_count - 1);
}

START_TEST(the_result_is_equivalent_and_has_no_two_states_alike)
{
    Random random = {1};
    int merged = 0;
    for (int round = 0; round < 1500; round++) {
        Arena *arena = arena_create();
        Dfa dfa = random_dfa(&random, arena);
        Dfa minimal = dfa_minimize(&dfa, arena);
        merged += dfa.state_count - minimal.state_count;

        Differences across = tell_apart(&dfa, &minimal);
        for (int i = 0; i < dfa.start_count; i++)
            ck_assert(!across.differ[dfa.starts[i]][minimal.starts[i]]);
        Differences within = tell_apart(&minimal, &minimal);
        int alike = 0;
        for (StateId p = 0; p < minimal.state_count; p++)
            for (StateId q = 0; q < p; q++)
                alike += !within.differ[p][q];
        ck_assert_int_eq(alike, 0);
        check_every_state_is_reached_in_order(&minimal);
        arena_destroy(arena);
    }
    ck_assert_int_gt(merged, 1500);
}

START_TEST(bytes_that_no_state_tells_apart_share_a_class)
{
    Arena *arena = arena_create();
    Dfa dfa = build_specification("%%\n(a|b|c)+x\n", arena).automata.dfa;
    ck_assert_int_eq(dfa.classes.count, 3);
    arena_destroy(arena);
}

START_TEST(states_differ_by_later_rules_only_where_reject_reaches_them)
{
    Arena *arena = arena_create();
    Dfa plain = build_specification("%%\n[ab]x ;\nax ;\nz REJECT;\n", arena).automata.dfa;
    Dfa rejecting = build_specification("%%\n[ab]x REJECT;\nax ;\nz ;\n", arena).automata.dfa;
    ck_assert_int_eq(plain.state_count - 1, 5);
    ck_assert_int_eq(rejecting.state_count - 1, 7);
    arena_destroy(arena);
}

Suite *test_suite(void)
{
    return SUITE_OF("minimize", textbook_patterns_have_their_known_sizes,
                    states_that_lead_to_no_match_are_dropped,
                    the_result_is_equivalent_and_has_no_two_states_alike,
                    bytes_that_no_state_tells_apart_share_a_class,
                    states_differ_by_later_rules_only_where_reject_reaches_them);
}
