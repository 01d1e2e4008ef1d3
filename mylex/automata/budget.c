#include "mylex/automata/budget.h"

/* Real scanners stay far below these averages, but a small one is not held to them. */
enum { WORDS_PER_STATE = 100, STEPS_PER_STATE = 600, LEAST_STATES_PAID_FOR = 100000 };

bool cost_is_allowed(Cost cost, const Spec *spec)
{
    long long states = spec->options.limits.states;
    long long paid_for = states > LEAST_STATES_PAID_FOR ? states : LEAST_STATES_PAID_FOR;
    return cost.states <= states && cost.words <= paid_for * WORDS_PER_STATE &&
           cost.steps <= paid_for * STEPS_PER_STATE;
}

void report_too_costly(Cost cost, RuleId culprit, const Spec *spec, Diagnostics *diagnostics)
{
    int limit = spec->options.limits.states;
    report_error(diagnostics, spec->rules.items[culprit].span,
                 "this rule makes the automaton too large: it takes more %s %d states; "
                 "--max-states=N raises the limit",
                 cost.states > limit ? "than" : "time or memory than is allowed for", limit);
}
