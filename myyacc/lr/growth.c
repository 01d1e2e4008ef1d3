#include "myyacc/lr/growth.h"

/* The least size keeps a low limit on states from refusing a few large ones. */
enum { SIZE_PER_STATE = 20, LEAST_SIZE_LIMIT = 20000000, GREATEST_SIZE_LIMIT = 1000000000 };

Growth growth_start(int max_states, Diagnostics *diagnostics)
{
    int64_t max_size = (int64_t)max_states * SIZE_PER_STATE;
    if (max_size < LEAST_SIZE_LIMIT)
        max_size = LEAST_SIZE_LIMIT;
    if (max_size > GREATEST_SIZE_LIMIT)
        max_size = GREATEST_SIZE_LIMIT;
    return (Growth){.diagnostics = diagnostics,
                    .progress = progress_start(diagnostics, "building the LR automaton: states"),
                    .max_states = max_states,
                    .max_size = max_size};
}

bool growth_allows(Growth *growth, int state_count, int64_t added)
{
    progress_update(&growth->progress, state_count);
    growth->size += added;
    if (state_count > growth->max_states || growth->size > growth->max_size)
        growth->exceeded = true;
    return !growth->exceeded;
}

static RuleId commonest_rule(const Grammar *grammar, Items items, const StateVector *states,
                             Arena *arena)
{
    int *counts = NEW_ARRAY(arena, int, grammar->rule_count);
    RuleId commonest = grammar->start_count;
    VECTOR_FOR_EACH (const State, state, states) {
        for (int i = 0; i < state->kernel_count; i++) {
            RuleId rule = items.at[state->kernel[i]].rule;
            if (rule >= grammar->start_count && ++counts[rule] > counts[commonest])
                commonest = rule;
        }
    }
    return commonest;
}

static void refuse(const Growth *growth, const Grammar *grammar, RuleId culprit, int state_count)
{
    const Rule *rule = &grammar->rules[culprit];
    report_error(growth->diagnostics, rule->span,
                 "the parser %s %d states; this rule of %s is in the most of them",
                 state_count > growth->max_states ? "needs more than"
                                                  : "is larger than is allowed for",
                 growth->max_states, grammar->symbols[rule->lhs].name);
    report_note(growth->diagnostics, NO_SPAN, "--max-states=N raises the limit%s",
                grammar->settings->lr_type == LR_CANONICAL
                    ? "; '%define lr.type ielr' parses the same language with far fewer states"
                    : "");
}

const Automaton *growth_finish(Growth *growth, const Grammar *grammar, Items items,
                               const StateVector *states, Arena *arena)
{
    progress_finish(&growth->progress);
    if (growth->exceeded) {
        if (growth->diagnostics)
            refuse(growth, grammar, commonest_rule(grammar, items, states, arena), states->count);
        return NULL;
    }
    Automaton *automaton = NEW(arena, Automaton);
    *automaton = automaton_from_states(grammar, items, states->items, states->count);
    return automaton;
}
