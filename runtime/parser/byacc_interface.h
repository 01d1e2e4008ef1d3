#include "slot/code_requires.h"
#include "byacc_types.h"
#include "slot/code_after_union.h"

#include "debug_default.h"
#include "slot/token_macros.h"

/* byacc's other name for the limit of the stack. */
#if defined YYSTACKSIZE && !defined YYMAXDEPTH
#define YYMAXDEPTH YYSTACKSIZE
#endif
