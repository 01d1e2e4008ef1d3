#include "mylex/emit/rules.h"

#include "mylex/emit/assumptions.h"

enum { NOT_REACHED = -2 };

/* Merges another count of newlines into what is known, and tells whether that changed. */
static bool merge_count(int *known, int count)
{
    const int merged = *known == NOT_REACHED || *known == count ? count : SOME_NEWLINES;
    const bool changes = merged != *known;

    *known = merged;
    return changes;
}

/* By StateId: the newlines on every path to it. Each count changes twice at most. */
static int *newlines_of_states(const Dfa *dfa, Arena *arena)
{
    const int newline_class = dfa->classes.of_byte['\n'];
    int *counts = NEW_ARRAY(arena, int, dfa->state_count);
    int bytes_in_class = 0;
    IntVector changed = {0};

    for (int byte = 0; byte < BYTE_COUNT; byte++)
        bytes_in_class += dfa->classes.of_byte[byte] == newline_class;
    for (StateId state = 0; state < dfa->state_count; state++)
        counts[state] = NOT_REACHED;
    for (int i = 0; i < dfa->start_count; i++)
        if (merge_count(&counts[dfa->starts[i]], 0))
            VECTOR_PUSH(arena, &changed, dfa->starts[i]);

    while (changed.count > 0) {
        const StateId state = VECTOR_POP(&changed);
        for (int column = 0; column < dfa->classes.count; column++) {
            const StateId next = dfa_row(dfa, state)[column];
            int count = counts[state];

            if (column == newline_class && count != SOME_NEWLINES)
                count = bytes_in_class == 1 ? count + 1 : SOME_NEWLINES;
            if (next != DEAD_STATE && merge_count(&counts[next], count))
                VECTOR_PUSH(arena, &changed, next);
        }
    }
    return counts;
}

static void count_newlines(RulePlan *rules, const Spec *spec, const Automata *automata,
                           Arena *arena)
{
    const Dfa *dfa = &automata->dfa;
    const Options *options = &spec->options;
    const bool matters = options->yylineno || options->locations || spec->uses_line_start;
    const int *counts = matters ? newlines_of_states(dfa, arena) : NULL;

    for (RuleId rule = 0; rule < spec->rules.count; rule++)
        rules[rule].newlines = NOT_REACHED;
    for (StateId state = 0; counts && state < dfa->state_count; state++)
        for (int i = 0; i < dfa->matches[state].count; i++)
            merge_count(&rules[dfa->matches[state].rules[i]].newlines, counts[state]);

    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        if (!automata->rules[rule].can_match_newline)
            rules[rule].newlines = 0;
        else if (rules[rule].newlines == NOT_REACHED || spec->rules.items[rule].context)
            rules[rule].newlines = SOME_NEWLINES;
    }
}

RulePlan *plan_rules(const Spec *spec, const Automata *automata, Arena *arena)
{
    RulePlan *rules = NEW_ARRAY(arena, RulePlan, spec->rules.count);
    bool *serves_eof = NEW_ARRAY(arena, bool, spec->actions.count);
    const bool is_plain = hooks_are_alike_for_all_rules(spec, arena);
    /* Even a token that nobody looks at can be too long for an %array. */
    const bool may_discard = is_plain && !spec->options.array;

    for (ConditionId condition = 0; condition < spec->conditions.count; condition++)
        if (spec->conditions.items[condition].eof_action != NO_ACTION)
            serves_eof[spec->conditions.items[condition].eof_action] = true;
    count_newlines(rules, spec, automata, arena);
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        const ActionId action = spec->rules.items[rule].action;

        rules[rule].has_captures = action != NO_ACTION && spec->actions.items[action].uses_captures;
        if (automata->rules[rule].split.kind != SPLIT_NONE || rules[rule].has_captures)
            rules[rule].ending = ENDING_FINISH;
        else if (may_discard && action != NO_ACTION && spec->actions.items[action].is_empty)
            rules[rule].ending = ENDING_DISCARD;
        else
            rules[rule].ending = ENDING_MATCH;
        rules[rule].returns_constant =
            is_plain && action != NO_ACTION && !serves_eof[action] &&
            only_returns_constant(&spec->actions.items[action].code) &&
            (action == 0 || !may_fall_through(&spec->actions.items[action - 1]));
    }
    return rules;
}
