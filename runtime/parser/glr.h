/* The GLR parser, which takes the place of the stack and the driver of the deterministic one.
 *
 * It is an LR parser until the table has a conflict. Then it splits: it follows every choice, in a
 * tree of stacks, and only notes the reductions. When one stack is left, the notes are replayed on
 * the LR stack, which runs their actions, and the parser is an LR parser again.
 */
#include "glr_state.h"

#include "glr_stack.h"

#include "glr_actions.h"

#include "glr_reduce.h"

#include "glr_nodes.h"

#include "glr_split.h"

#include "glr_ambiguity.h"

#include "glr_replay.h"

#if YYPARSER_EXPLAINED_ERRORS
#include "glr_history.h"

#endif
#include "glr_recovery.h"

#include "glr_driver.h"
