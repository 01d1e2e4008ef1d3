#include "slot/preamble.h"
#include "slot/names.h"

#if YYL_WITH_SHARED_RUNTIME
#include "slot/version_check.h"
#endif

#include "slot/constants.h"
#include "types.h"
#include "portability.h"
#include "calls.h"
#if YYL_WITH_CLASS
#include "class_declaration.h"
#include "class_state.h"
#endif
#include "api_basic.h"
#include "macros.h"
#if YYL_WITH_RARE_NAMES
#include "rare_macros.h"
#endif
#if !YYL_WITH_REENTRANT && !YYL_WITH_CLASS
#include "state.h"
#endif

#if YYL_WITH_PARSER
#include "slot/paired_declarations.h"
#else
#include "slot/declarations.h"
#endif

#include "slot/conditions.h"
#include "slot/extra_type.h"
#include "system.h"
#if YYL_WITH_PARSER
#include "pair.h"
#endif
#include "defaults.h"
#if YYL_WITH_LOCATIONS && !YYL_WITH_PARSER
#include "location_type.h"
#endif
#if YYL_WITH_REENTRANT
#include "state.h"
#endif
#if !YYL_WITH_CLASS
#include "api_typed.h"
#endif

#include "slot/tables.h"

YYL_BEGIN_RUNTIME
#include "allocator.h"
#if YYL_WITH_CLASS
#include "class_enter.h"
#endif
#include "vectors.h"
#include "memory.h"
#include "window.h"
#include "buffers.h"
#if YYL_WITH_SCAN_BUFFER || YYL_WITH_SCAN_BYTES || YYL_WITH_SCAN_STRING
#include "strings_in_memory.h"
#endif
#if YYL_WITH_LOCATIONS || YYL_WITH_CAPTURES || YYL_WITH_VARIABLE_CONTEXT || YYL_WITH_CUTS || \
    (YYL_WITH_UNICODE && YYL_WITH_REJECT)
#include "utf8.h"
#endif
#include "position.h"
#include "step.h"
#if YYL_WITH_DETOURS
#include "failures.h"
#endif
#include "token.h"
#include "walk.h"
#if YYL_WITH_CUTS
#include "cuts.h"
#endif
#if YYL_WITH_REJECT
#include "reject.h"
#endif
#if YYL_WITH_VARIABLE_CONTEXT
#include "split.h"
#endif
#if YYL_WITH_CAPTURES
#include "captures.h"
#endif
#include "pushback.h"
#if YYL_WITH_STACK
#include "stack.h"
#endif
#if YYL_WITH_DEBUG
#include "debug.h"
#endif
#if YYL_WITH_CODE
#include "states.h"
#endif
#if YYL_WITH_KEYWORDS
#include "keywords.h"
#endif
#include "cleanup.h"
#if YYL_WITH_RARE_NAMES && !YYL_WITH_CLASS
#include "rare_functions.h"
#endif
#include "optional.h"
#if YYL_WITH_CLASS
#include "class_leave.h"
#endif
YYL_END_RUNTIME

#include "yylex.h"

YYL_BEGIN_RUNTIME
#if YYL_WITH_CLASS
#include "class_streams.h"
#include "class_members.h"
#else
#if YYL_WITH_PARSER
#include "sources.h"
#include "excerpts.h"
#include "delivery.h"
#include "diagnostics.h"
#if !YYL_WITH_DEFAULT_RULE
#include "strays.h"
#endif
#include "pair_lifetime.h"
#include "pair_yylex.h"
#endif
#include "read.h"
#include "accessors.h"
#include "lifetime.h"
#endif
YYL_END_RUNTIME

#include "slot/epilogue.h"
#if YYL_WITH_PARSER
#include "slot/parser_header_end.h"
#endif
