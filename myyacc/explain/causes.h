/* The known shapes of conflict. Conflicts with equal causes are explained together. */
#ifndef MYYACC_EXPLAIN_CAUSES_H
#define MYYACC_EXPLAIN_CAUSES_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/explain/survey.h"

typedef enum {
    CAUSE_MIDRULE_ACTION,  /* in a rule of `symbol`, and chosen before what follows is seen */
    CAUSE_OPERATORS,       /* e: e '+' e • against e: e • '*' e; `symbol` is e */
    CAUSE_HIDDEN_OPERATOR, /* e: e op e, so that the rule has no precedence; `symbol` is op */
    CAUSE_OPTIONAL_END,    /* s: IF s • against s: IF s • ELSE s; the symbols are s and ELSE */
    CAUSE_CONTINUATION,    /* a: … b • against b: b • …; `symbol` is b */
    CAUSE_EMPTY_RULE,      /* `rule` is empty, and competes with a shift */
    CAUSE_END_OF_RULE,     /* any other a: … b • against a shift; the symbols are a and b */
    CAUSE_EMPTY_RULES,     /* the two rules are both empty */
    CAUSE_TWO_RULES        /* they compete in some other way; if one is shorter, it alone counts */
} CauseKind;

/* Fields that the kind does not mention are 0. */
typedef struct {
    CauseKind kind;
    SymbolId symbol, other_symbol;
    RuleId rule, other_rule;
} Cause;

Cause find_cause(const Survey *survey, const Conflict *conflict);

/* The rule of a mid-rule action that takes part, or NO_RULE. */
RuleId midrule_of(const Grammar *grammar, const Conflict *conflict);

/* The kernel item a: b • … that goes on with the conflict's token, where the rule to reduce is
 * a: … b. NO_ITEM if there is none. */
ItemId operator_item(const Survey *survey, const Conflict *conflict);

/* Whether the rule has the same operand at both ends. */
static inline bool is_infix(const Rule *rule)
{
    return rule->rhs[0] == last_symbol(rule);
}

#endif
