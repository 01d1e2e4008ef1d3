/* A scanner backs up when it stops in a state that accepts nothing: it has read past the longest
 * match. The report keeps flex's headings, and adds a text that leads to each such state. */
#include "mylex/automata/shortest.h"
#include "mylex/automata/spell.h"
#include "mylex/report/report.h"

/* For each state, a rule that it accepts or is on the way to. */
static RuleId *find_goals(const Dfa *dfa, Arena *arena)
{
    RuleId *goals = NEW_ARRAY(arena, RuleId, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        goals[state] = dfa_rule(dfa, state);
    for (bool changed = true; changed;) {
        changed = false;
        for (StateId state = dfa->state_count - 1; state > DEAD_STATE; state--) {
            for (int i = 0; i < dfa->classes.count && goals[state] == NO_RULE; i++) {
                goals[state] = goals[dfa_row(dfa, state)[i]];
                changed |= goals[state] != NO_RULE;
            }
        }
    }
    return goals;
}

static void add_transitions(Text *out, const Spec *spec, const Dfa *dfa, StateId state,
                            const RuleId *goals)
{
    ByteSet onward = {0};
    ByteSet jamming = {0};
    IntVector lines = {0};
    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        StateId target = dfa_step(dfa, state, byte);
        byte_set_add(target == DEAD_STATE ? &jamming : &onward, byte);
        if (target != DEAD_STATE)
            VECTOR_PUSH(out->arena, &lines, span_line(spec->rules.items[goals[target]].span));
    }
    sort_distinct_ints(&lines);

    text_add(out, " associated rule line numbers:\n");
    VECTOR_FOR_EACH (const int, line, &lines)
        text_format(out, "	%d", *line);
    text_add(out, "\n out-transitions: ");
    spell_bytes(out, &onward, spec->options.hex);
    text_add(out, "\n jam-transitions: EOF ");
    spell_bytes(out, &jamming, spec->options.hex);
    text_add(out, "\n\n");
}

void report_backing_up(Text *out, const Spec *spec, const Dfa *dfa)
{
    const LastStep *steps = find_last_steps(dfa, out->arena);
    const RuleId *goals = find_goals(dfa, out->arena);
    int count = 0;
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++) {
        if (steps[state].is_start || dfa_rule(dfa, state) != NO_RULE)
            continue;
        count++;
        text_format(out, "State #%d is non-accepting -\n reached by: ", state);
        spell_shortest_text(out, steps, state, spec->options.hex);
        text_add_char(out, '\n');
        add_transitions(out, spec, dfa, state, goals);
    }
    if (count == 0)
        text_add(out, "No backing up.\n");
    else
        text_format(out, "%d backing up (non-accepting) states.\n", count);
}
