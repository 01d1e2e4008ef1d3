#include "mylex/automata/strays.h"

#include "mylex/automata/builder.h"
#include "mylex/automata/classes.h"
#include "mylex/spec/encode.h"

#include <string.h>

enum { FIRST_CONTINUATION = 0x80, LAST_CONTINUATION = 0xBF };

/* Table 3-7 of the Unicode Standard: what may follow each lead byte. */
static const struct {
    int first, last;
    int second_low, second_high;
    int continuations;
} leads[] = {
    {0xC2, 0xDF, 0x80, 0xBF, 1}, {0xE0, 0xE0, 0xA0, 0xBF, 2}, {0xE1, 0xEC, 0x80, 0xBF, 2},
    {0xED, 0xED, 0x80, 0x9F, 2}, {0xEE, 0xEF, 0x80, 0xBF, 2}, {0xF0, 0xF0, 0x90, 0xBF, 3},
    {0xF1, 0xF3, 0x80, 0xBF, 3}, {0xF4, 0xF4, 0x80, 0x8F, 3},
};

/* A state of the result. Between characters, only `valid` is set. */
typedef struct {
    StateId valid;
    StateId stray;
    int32_t missing;   /* bytes, to complete the sequence */
    int32_t low, high; /* the range of the next one */

    /* The lead byte alone ended a match. Then so will the whole character, if there is one, and
     * that longer match overrides any that ends in these strays. */
    int32_t is_overridden;
} Paths;

enum { KEY_LENGTH = sizeof(Paths) / sizeof(int32_t) };

static Paths begin_character(const Dfa *dfa, StateId state, int byte)
{
    if (byte < FIRST_CONTINUATION)
        return (Paths){.valid = dfa_step(dfa, state, byte)};
    StateId stray = dfa_step(dfa, state, STRAY_BYTE);
    for (int i = 0; i < COUNT_OF(leads); i++)
        if (leads[i].first <= byte && byte <= leads[i].last)
            return (Paths){.valid = dfa_step(dfa, state, byte),
                           .stray = stray,
                           .missing = leads[i].continuations,
                           .low = leads[i].second_low,
                           .high = leads[i].second_high,
                           .is_overridden = dfa_rule(dfa, stray) != NO_RULE};
    return (Paths){.valid = stray};
}

static Paths follow_byte(const Dfa *dfa, Paths paths, int byte)
{
    if (paths.missing == 0)
        return begin_character(dfa, paths.valid, byte);
    if (byte < paths.low || byte > paths.high)
        return begin_character(dfa, paths.stray, byte);
    if (paths.missing == 1)
        return (Paths){.valid = dfa_step(dfa, paths.valid, byte)};
    return (Paths){.valid = dfa_step(dfa, paths.valid, byte),
                   .stray = dfa_step(dfa, paths.stray, STRAY_BYTE),
                   .missing = paths.missing - 1,
                   .low = FIRST_CONTINUATION,
                   .high = LAST_CONTINUATION,
                   .is_overridden = paths.is_overridden};
}

static StateId state_of(DfaBuilder *builder, Paths paths)
{
    if (paths.valid == DEAD_STATE && paths.stray == DEAD_STATE)
        return DEAD_STATE;
    int32_t key[KEY_LENGTH];
    memcpy(key, &paths, sizeof paths);
    return builder_state(builder, key, KEY_LENGTH);
}

static ByteClasses refine_for_utf8(ByteClasses classes)
{
    for (int i = 0; i < COUNT_OF(leads); i++) {
        ByteSet first = byte_set_range(leads[i].first, leads[i].last);
        ByteSet second = byte_set_range(leads[i].second_low, leads[i].second_high);
        byte_classes_refine(&classes, &first);
        byte_classes_refine(&classes, &second);
    }
    ByteSet ascii = byte_set_range(0, FIRST_CONTINUATION - 1);
    byte_classes_refine(&classes, &ascii);
    return classes;
}

/* The rule that the most states accept. */
static RuleId find_culprit(const Dfa *dfa, const Spec *spec, Arena *arena)
{
    int *counts = NEW_ARRAY(arena, int, spec->rules.count);
    RuleId culprit = 0;
    for (StateId state = 0; state < dfa->state_count; state++) {
        RuleId rule = dfa_rule(dfa, state);
        if (rule != NO_RULE && ++counts[rule] > counts[culprit])
            culprit = rule;
    }
    return culprit;
}

Dfa dfa_admit_strays(const Dfa *dfa, const Spec *spec, bool *may_cut_character,
                     Diagnostics *diagnostics, Arena *arena)
{
    ByteClasses classes = refine_for_utf8(dfa->classes);
    int bytes[BYTE_COUNT];
    for (int class_id = 0; class_id < classes.count; class_id++)
        bytes[class_id] = byte_classes_lowest_byte(&classes, class_id);

    DfaBuilder builder = builder_create(&classes, arena);
    for (int start = 0; start < dfa->start_count; start++)
        builder_add_start(&builder, state_of(&builder, (Paths){.valid = dfa->starts[start]}));

    for (StateId state = DEAD_STATE + 1; state < builder_count(&builder); state++) {
        int length;
        Paths paths;
        memcpy(&paths, builder_key(&builder, state, &length), sizeof paths);
        StateId row[BYTE_COUNT];
        for (int class_id = 0; class_id < classes.count; class_id++)
            row[class_id] = state_of(&builder, follow_byte(dfa, paths, bytes[class_id]));
        StateId ending = paths.missing == 0 ? paths.valid : paths.stray;
        builder_add_row(&builder, row, dfa->matches[ending]);
        if (paths.missing > 0 && !paths.is_overridden && dfa_rule(dfa, ending) != NO_RULE)
            may_cut_character[dfa_rule(dfa, ending)] = true;
        if (!cost_is_allowed(builder.cost, &spec->options.limits)) {
            report_too_costly(builder.cost, find_culprit(dfa, spec, arena), spec, diagnostics);
            return (Dfa){0};
        }
    }
    return builder_finish(&builder);
}
