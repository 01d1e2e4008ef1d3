/* The known shapes of conflict. Conflicts with equal causes are explained together. */
#ifndef MYYACC_EXPLAIN_CAUSES_H
#define MYYACC_EXPLAIN_CAUSES_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/explain/survey.h"

typedef enum {
    CAUSE_MIDRULE_ACTION,  /* `rule`, a mid-rule action, must be chosen before what follows is seen
                            */
    CAUSE_OPERATORS,       /* e: e '+' e • against e: e • '*' e; `symbol` is e */
    CAUSE_HIDDEN_OPERATOR, /* e: e op e, so that the rule has no precedence; `symbol` is op */
    CAUSE_DANGLING,        /* s: IF s • against s: IF s • ELSE s; `symbol` is s, `token` ELSE */
    CAUSE_EMPTY_RULE,      /* `rule` is empty, and competes with a shift */
    CAUSE_END_OF_RULE,     /* `rule` competes with a shift in some other way */
    CAUSE_EMPTY_RULES,     /* `rule` and `other_rule` are both empty */
    CAUSE_TWO_RULES        /* `rule` and `other_rule` compete in some other way */
} CauseKind;

/* Fields that the kind does not mention are 0. */
typedef struct {
    CauseKind kind;
    SymbolId symbol, token;
    RuleId rule, other_rule;
} Cause;

Cause find_cause(const Survey *survey, const Conflict *conflict);

/* The kernel item e: e • … that continues with the conflict's token, where e is the left-hand side
 * of the rule to reduce. NO_ITEM if there is none. */
ItemId operator_item(const Survey *survey, const Conflict *conflict);

#endif
