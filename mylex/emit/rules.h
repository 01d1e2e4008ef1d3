/* What is known of each rule before any state is planned. */
#ifndef MYLEX_EMIT_RULES_H
#define MYLEX_EMIT_RULES_H

#include "mylex/emit/plan.h"

/* By RuleId. */
RulePlan *plan_rules(const Spec *spec, const Automata *automata, Arena *arena);

#endif
