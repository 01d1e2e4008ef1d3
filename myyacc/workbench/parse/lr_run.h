/* Runs a parse table on a sentence, as the generated parser would up to the first syntax error. */
#ifndef MYYACC_WORKBENCH_PARSE_LR_RUN_H
#define MYYACC_WORKBENCH_PARSE_LR_RUN_H

#include "myyacc/lr/table.h"
#include "myyacc/workbench/parse/parse_tree.h"
#include "myyacc/workbench/parse/sentence.h"

typedef enum {
    RUN_GOING,
    RUN_ACCEPTED,
    RUN_REJECTED,
    RUN_LOOPS,    /* it would reduce for ever; the last node starts the second round */
    RUN_TOO_LONG, /* past max_tree_nodes */
} RunStatus;

/* A goto that was taken from a state which is still on the stack, at that index. */
typedef struct {
    int depth;
    GotoId id;
} OpenGoto;

typedef struct {
    const ParseTable *table;
    const Sentence *sentence;
    RunStatus status;
    int position; /* of the lookahead */
    VECTOR(StateId) stack;
    ParseTree tree;              /* a node for each step so far */
    VECTOR(OpenGoto) open_gotos; /* since the lookahead was read, by rising depth */
    Bitset is_open;              /* the same, as a set of GotoIds */
    Arena *arena;
} LrRun;

LrRun lr_run_start(const ParseTable *table, const Sentence *sentence, Arena *arena);

/* Makes one move of a run that is going, and returns it. */
Move lr_run_step(LrRun *run);

LrRun lr_run_to_end(const ParseTable *table, const Sentence *sentence, Arena *arena);

/* The tokens that the parser would shift in place of a run's lookahead. They are exact, as with
 * `parse.lac`: default reductions hide none. */
Bitset lr_expected_tokens(const LrRun *run, Arena *arena);

#endif
