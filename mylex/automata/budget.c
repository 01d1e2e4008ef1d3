#include "mylex/automata/budget.h"

/* Real scanners stay far below these averages, but a small one is not held to them. */
enum { WORDS_PER_STATE = 100, STEPS_PER_STATE = 600, LEAST_ALLOWANCE = 100000 };

bool cost_is_allowed(Cost cost, const Limits *limits)
{
    long long states = limits->states;
    long long allowance = states > LEAST_ALLOWANCE ? states : LEAST_ALLOWANCE;
    return cost.states <= states && cost.words <= allowance * WORDS_PER_STATE &&
           cost.steps <= allowance * STEPS_PER_STATE;
}

void report_too_costly(Cost cost, RuleId culprit, const Spec *spec, Diagnostics *diagnostics)
{
    int limit = spec->options.limits.states;
    report_error(diagnostics, spec->rules.items[culprit].span,
                 "this rule makes the automaton too large: it takes more %s %d states; "
                 "--max-states=N raises the limit",
                 cost.states > limit ? "than" : "time or memory than is allowed for", limit);
}
