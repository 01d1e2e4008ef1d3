/* Which parts of the automaton become jumps in the code, and not look-ups in the tables.
 *
 * The tables are always there, and always enough. Code has its own branches, which a processor
 * predicts far better than the few of an interpreter, but it takes room and time to compile. So a
 * budget is spent on the states and rules that seem hottest, and they hand the rest to the tables.
 */
#ifndef MYYACC_EMIT_PLAN_H
#define MYYACC_EMIT_PLAN_H

#include "myyacc/emit/encode.h"

/* How a rule gets from its action to the next state. */
typedef enum {
    ENDING_PLAIN,  /* by the driver's own code, which reads the rule's facts from tables */
    ENDING_SHARED, /* by code for its length, which leads to the tables */
    ENDING_OWN     /* by code of its own, which leads to states as code */
} Ending;

typedef struct {
    bool is_code;
    int visits;       /* by the guess of heat.h */
    bool reads_token; /* in its own code; otherwise it leaves a missing lookahead to the tables */
    /* Its moves that are code too, the likeliest first, and then as many of the others as are worth
     * listing. */
    const Move *moves;
    int code_count, listed_count;
    bool lists_all;         /* so that any other token takes the default */
    bool seldom_listed;     /* most tokens do */
    bool is_likeliest_goto; /* of those on its symbol */
} StatePlan;

typedef struct {
    const StatePlan *of_state;
    const Ending *ending_of;    /* by RuleId */
    const bool *rule_has_entry; /* by RuleId: states as code reduce by it without the switch */
    const bool *goto_is_code;   /* by SymbolId: some rule's own ending leads to it */
    bool has_code;
} CodePlan;

CodePlan plan_code(const ParseTable *table, const Encoding *encoding, Arena *arena);

#endif
