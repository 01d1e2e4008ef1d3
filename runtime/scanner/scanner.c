#include "slot/preamble.h"
#include "slot/names.h"

#include "version.h"
#if YYS_SHARED_RUNTIME
#include "slot/version_check.h"
#endif

#include "slot/constants.h"
#include "types.h"
#include "portability.h"
#include "api_basic.h"
#include "macros.h"
#if !YYS_REENTRANT
#include "state.h"
#endif

#include "slot/declarations.h"

#include "slot/conditions.h"
#include "slot/extra_type.h"
#include "defaults.h"
#if YYS_LOCATIONS
#include "location_type.h"
#endif
#if YYS_REENTRANT
#include "state.h"
#endif
#include "api_typed.h"

#include "slot/tables.h"

#include "vectors.h"
#include "memory.h"
#include "window.h"
#include "buffers.h"
#if YYS_LOCATIONS || YYS_CAPTURES || YYS_VARIABLE_CONTEXT || YYS_CUTS || (YYS_UNICODE && YYS_REJECT)
#include "utf8.h"
#endif
#include "position.h"
#include "token.h"
#include "walk.h"
#if YYS_CUTS
#include "cuts.h"
#endif
#if YYS_REJECT
#include "reject.h"
#endif
#if YYS_VARIABLE_CONTEXT
#include "split.h"
#endif
#if YYS_CAPTURES
#include "captures.h"
#endif
#include "pushback.h"
#if YYS_STACK
#include "stack.h"
#endif
#if YYS_DEBUG
#include "debug.h"
#endif
#include "yylex.h"
#include "read.h"
#include "accessors.h"
#include "lifetime.h"

#include "slot/epilogue.h"
