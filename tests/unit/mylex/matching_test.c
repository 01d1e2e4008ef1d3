/* From the text of random rules to the longest match and its split, against model.c. */
#include "tests/unit/mylex/built.h"
#include "tests/unit/mylex/model.h"
#include "tests/unit/suite.h"

enum { RULES = 4, SAMPLES = 40 };

typedef struct {
    const Model *head, *tail;
    bool at_line_start;
} ModelRule;

typedef struct {
    RuleId rule;
    int length, head_length;
} Match;

static Match slow_match(const ModelRule *rules, const Sample *sample, bool at_line_start)
{
    Match best = {RULES, sample->offsets[1], sample->offsets[1]};
    for (RuleId id = RULES - 1; id >= 0; id--) {
        if (rules[id].at_line_start && !at_line_start)
            continue;
        unsigned splits = model_ends(rules[id].head, sample, 1);
        for (int split = 0; split <= sample->count; split++) {
            unsigned ends = splits & 1U << split;
            if (rules[id].tail)
                ends = model_ends(rules[id].tail, sample, ends);
            for (int end = 1; end <= sample->count; end++)
                if ((ends >> end & 1) && sample->offsets[end] >= best.length)
                    best = (Match){id, sample->offsets[end], sample->offsets[split]};
        }
    }
    return best;
}

static bool split_dfa_accepts(const Dfa *dfa, StateId state, const char *bytes, int from, int to)
{
    for (int at = from; at < to; at++)
        state = dfa_step(dfa, state, (unsigned char)bytes[at]);
    for (int at = from; at > to; at--)
        state = dfa_step(dfa, state, (unsigned char)bytes[at - 1]);
    return dfa_rule(dfa, state) != NO_RULE;
}

static int split_match(const Automata *automata, Match match, const char *bytes)
{
    Split split = automata->rules[match.rule].split;
    if (split.kind == SPLIT_FIXED_HEAD)
        return split.length;
    int at = match.length - split.length;
    if (split.kind == SPLIT_VARIABLE)
        while (
            at >= 0 &&
            !(split_dfa_accepts(&automata->split_dfa, split.head_start, bytes, 0, at) &&
              split_dfa_accepts(&automata->split_dfa, split.tail_start, bytes, match.length, at)))
            at--;
    return at;
}

static Match fast_match(const Automata *automata, const Sample *sample, bool at_line_start)
{
    Match match = {NO_RULE};
    StateId state = automata_start(automata, INITIAL_CONDITION, at_line_start);
    for (int at = 0; sample->bytes[at]; at++) {
        state = dfa_step(&automata->dfa, state, (unsigned char)sample->bytes[at]);
        RuleId rule = dfa_rule(&automata->dfa, state);
        bool is_cut = (sample->checked[at + 1] & 0xC0) == 0x80;
        if (rule != NO_RULE && !(is_cut && automata->rules[rule].may_cut_character))
            match = (Match){rule, at + 1};
    }
    if (match.rule != NO_RULE)
        match.head_length = split_match(automata, match, sample->checked);
    return match;
}

static const char *write_rules(Modeller *modeller, ModelRule *rules)
{
    Text text = text_create(modeller->arena);
    text_add(&text, modeller->unicode ? "%option unicode\n%%\n" : "%%\n");
    for (ModelRule *rule = rules; rule < rules + RULES; rule++) {
        rule->at_line_start = random_below(&modeller->random, 5) == 0;
        rule->head = random_model(modeller, 3);
        rule->tail = random_below(&modeller->random, 2) ? random_model(modeller, 2) : NULL;
        text_format(&text, "%s%s%s%s\n", rule->at_line_start ? "^" : "", rule->head->text,
                    rule->tail ? "/" : "", rule->tail ? rule->tail->text : "");
    }
    return text.bytes;
}

static void check_random_scanners(bool unicode, int rounds)
{
    Modeller modeller = {.random = {7}, .unicode = unicode};
    int variable_splits = 0;
    for (int round = 0; round < rounds; round++) {
        modeller.arena = arena_create();
        ModelRule rules[RULES];
        const char *text = write_rules(&modeller, rules);
        Automata automata = build_specification(text, modeller.arena).automata;
        for (int i = 0; i < SAMPLES; i++) {
            Sample sample = random_sample(&modeller, 6);
            Match slow = slow_match(rules, &sample, i % 2);
            Match fast = fast_match(&automata, &sample, i % 2);
            if (slow.rule != fast.rule || slow.length != fast.length ||
                slow.head_length != fast.head_length)
                ck_abort_msg("%son '%s': rule %d, %d of %d bytes; expected rule %d, %d of %d", text,
                             sample.bytes, fast.rule, fast.head_length, fast.length, slow.rule,
                             slow.head_length, slow.length);
            variable_splits += automata.rules[fast.rule].split.kind == SPLIT_VARIABLE;
        }
        arena_destroy(modeller.arena);
    }
    ck_assert_int_gt(variable_splits, rounds);
}

START_TEST(byte_scanners_find_the_longest_match_and_split_it)
{
    check_random_scanners(false, 1000);
}

START_TEST(unicode_scanners_do_so_on_valid_and_invalid_text)
{
    check_random_scanners(true, 250);
}

START_TEST(only_a_head_that_can_hold_a_newline_is_said_to)
{
    Arena *arena = arena_create();
    const RuleFacts *rules =
        build_specification("%%\n.+\na$\n[^a]\n(?s:.)\nb/\\n+\n", arena).automata.rules;
    const bool expected[] = {false, false, true, true, false, true};
    for (int i = 0; i < COUNT_OF(expected); i++)
        ck_assert_int_eq(rules[i].can_match_newline, expected[i]);
    arena_destroy(arena);
}

Suite *test_suite(void)
{
    return SUITE_OF("matching", byte_scanners_find_the_longest_match_and_split_it,
                    unicode_scanners_do_so_on_valid_and_invalid_text,
                    only_a_head_that_can_hold_a_newline_is_said_to);
}
