/* The capture machine against a backtracking matcher, which tries the greedy way first. */
#include "tests/unit/mylex/built.h"
#include "tests/unit/mylex/model.h"
#include "tests/unit/suite.h"

#include <string.h>

static void run_program(const CaptureMachine *machine, ProgramId id, int *registers, int offset)
{
    VECTOR_FOR_EACH (const Move, move, &machine->programs.items[id])
        registers[move->target] = move->source == FROM_OFFSET ? offset : registers[move->source];
}

static Groups run_machine(const Built *built, const Sample *sample, Arena *arena)
{
    const CaptureMachine *machine = &built->automata.captures;
    const Dfa *dfa = &machine->dfa;
    int *registers = NEW_ARRAY(arena, int, machine->register_count);
    memset(registers, -1, (size_t)machine->register_count * sizeof *registers);

    StateId state = dfa->starts[1];
    int at = 0;
    for (; sample->checked[at]; at++) {
        int edge = state * dfa->classes.count + dfa->classes.of_byte[sample->checked[at] & 0xFF];
        run_program(machine, machine->on_edge[edge], registers, at);
        state = dfa->next[edge];
    }
    run_program(machine, machine->at_end[state], registers, at);

    Groups groups;
    memcpy(&groups, registers, sizeof groups);
    return groups;
}

static bool has_group(const Model *model)
{
    return model && (model->kind == NAMED || has_group(model->left) || has_group(model->right));
}

static void check_random_groups(bool unicode, int rounds)
{
    Modeller modeller = {.random = {11}, .unicode = unicode, .with_groups = true};
    int matches = 0;
    for (int round = 0; round < rounds; round++) {
        Arena *arena = modeller.arena = arena_create();
        const Model *model = random_model(&modeller, 4);
        /* The first rule numbers the groups. */
        const char *text =
            arena_format(arena, "%%option %sunicode\n%%%%\n(?<g0>x)(?<g1>x)(?<g2>x)\n%s\n",
                         unicode ? "" : "no", model->text);
        Built built = has_group(model) ? build_specification(text, arena) : (Built){0};
        for (int i = 0; i < 150 && has_group(model); i++) {
            Sample sample = random_sample(&modeller, 6);
            Groups slow;
            if (!model_groups(model, &sample, 0, sample.count, &slow))
                continue;
            Groups fast = run_machine(&built, &sample, arena);
            if (memcmp(&slow, &fast, sizeof slow) != 0)
                ck_abort_msg("%s on '%s' has the wrong groups", model->text, sample.bytes);
            matches++;
        }
        arena_destroy(arena);
    }
    ck_assert_int_gt(matches, rounds);
}

START_TEST(groups_are_those_of_a_greedy_backtracker)
{
    check_random_groups(false, 2000);
}

START_TEST(so_are_they_in_a_unicode_scanner)
{
    check_random_groups(true, 300);
}

Suite *test_suite(void)
{
    return SUITE_OF("captures", groups_are_those_of_a_greedy_backtracker,
                    so_are_they_in_a_unicode_scanner);
}
