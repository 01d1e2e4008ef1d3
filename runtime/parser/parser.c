/* The grammar's code and the parser's parts, each before its first use. */
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#include "slot/configuration.h"
#if YYP_GLR
#define YYSKELETON_NAME "glr.c"
#else
#define YYSKELETON_NAME "yacc.c"
#endif
#include "slot/code_top.h"
#if YYP_SHARED_RUNTIME
#include "version.h"
#if YYRUNTIME_WANTED != YYRUNTIME_VERSION
#error "this parser was generated for another version of the myyacc runtime: generate it again"
#endif
#endif
#include "slot/renames.h"
#include "slot/code_before_union.h"

#include "dialect.h"
#include "slot/interface.h"
#include "slot/symbol_kinds.h"
#include "slot/code_after_union.h"
#include "slot/code_unqualified.h"

#include "slot/prefixed.h"

#include "slot/parameters.h"

#include "base.h"

#include "values.h"

#if YYP_SHORTHAND
#include "shorthand.h"
#endif
#if YYP_LOCATIONS

#include "locations.h"
#endif

#include "slot/tables.h"
#if YYP_GLR
#include "slot/glr_tables.h"
#endif

#include "lookup.h"

#include "symbols.h"

#include "trace.h"
#if !YYP_GLR

#include "stack.h"
#endif
#if YYP_LAC

#include "lac.h"
#endif
#if YYP_PUSH

#include "push.h"
#endif
#if YYP_PUSH || !YYP_SIMPLE_ERRORS

#include "context.h"
#endif
#if YYP_VERBOSE_ERRORS || YYP_DETAILED_ERRORS

#include "messages.h"
#endif

#include "actions.h"

#if YYP_GLR
#include "glr.h"
#else
#include "steps.h"

#include "driver.h"
#endif
#if YYP_PUSH && YYP_PULL

#include "pull.h"
#endif
#include "slot/entry_points.h"
#include "slot/epilogue.h"
