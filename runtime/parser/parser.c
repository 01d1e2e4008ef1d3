/* The grammar's code and the parser's parts, each before its first use. */
#include "slot/configuration.h"
#include "slot/scanner_type.h"
#include "slot/code_top.h"
#if YYPARSER_SHARED_RUNTIME
#include "version.h"
#if YYRUNTIME_WANTED != YYRUNTIME_VERSION
#error "this parser was generated for another version of the myyacc runtime: generate it again"
#endif
#endif
#include "slot/renames.h"
#include "slot/type_renames.h"
#include "slot/code_before_union.h"

#if !YYPARSER_CLASS
#include "dialect.h"
#endif
#include "slot/interface.h"
#if YYPARSER_PAIRED
#include "slot/scanner_header.h"
#endif
#if !YYPARSER_CLASS

/* The symbols, as the tables and the report number them. */
#include "slot/symbol_kinds.h"
typedef enum yysymbol_kind_t yysymbol_kind_t;
#endif
#if !YYPARSER_BYACC
#include "slot/code_after_union.h"
#include "slot/code_unqualified.h"
#endif

#include "slot/prefixed.h"

#include "hints.h"

#include "base.h"
#if YYPARSER_METHOD

#include "slot/open_namespace.h"
#endif

YYBEGIN_HELPERS

#if YYPARSER_METHOD
typedef yyparser_class yyparser_t;
#elif YYPARSER_CLASS
typedef yyqualified_class yyparser_t;
#endif
#if YYPARSER_CLASS
typedef yyparser_t::symbol_kind_type yysymbol_kind_t;
#endif

#include "slot/parameters.h"
#if YYPARSER_PAIRED

#include "pair.h"
#endif

#include "slot/tables.h"
#if YYPARSER_GLR
#include "slot/glr_tables.h"
#endif

#include "lookup.h"
#if YYPARSER_LOCATIONS

#include "locations.h"
#endif

#include "values.h"

#if YYPARSER_METHOD
#include "cxx_entries.hh"
#else
#include "entries.h"
#endif

#if YYPARSER_SHORTHAND && YYPARSER_VARIANTS
#include "cxx_shorthand.hh"
#elif YYPARSER_SHORTHAND
#include "shorthand.h"
#endif

#include "symbols.h"

#include "trace.h"

#if YYPARSER_EXPLAINED_ERRORS
#include "history.h"

#endif
#include "stack.h"
#if YYPARSER_GLR || YYPARSER_EXPLAINED_ERRORS || YYPARSER_REPAIR

#include "vector.h"
#endif
#if YYPARSER_LAC

#include "lac.h"
#endif
#if YYPARSER_PUSH

#include "push.h"
#endif
#if YYPARSER_PUSH || !YYPARSER_SIMPLE_ERRORS

#include "context.h"
#endif
#if YYPARSER_EXPLAINED_ERRORS || (YYPARSER_REPAIR && !YYPARSER_SIMPLE_ERRORS)

#include "wording.h"
#endif
#if YYPARSER_VERBOSE_ERRORS || YYPARSER_DETAILED_ERRORS

#include "messages.h"
#elif YYPARSER_EXPLAINED_ERRORS

#include "slot/phrases.h"

#include "expected.h"

#include "explanation.h"
#endif

#include "actions.h"
#if YYPARSER_BYACC

#include "slot/private_names.h"
#include "byacc.h"
#endif

#include "destructors.h"
#if !YYPARSER_BYACC
#include "slot/private_names.h"
#endif
#include "slot/private_locals.h"

#if YYPARSER_GLR
#include "glr.h"
#else
#if YYPARSER_REPAIR
#include "repair.h"
#if !YYPARSER_SIMPLE_ERRORS

#include "repair_words.h"
#endif

#include "repair_steps.h"

#endif
#include "steps.h"

YYEND_HELPERS

#if YYPARSER_METHOD
#include "cxx_parse.hh"
#elif YYPARSER_PUSH
#include "yypush_parse.h"
#else
#include "yyparse.h"
#endif
#endif
#include "slot/private_locals_end.h"
#if YYPARSER_PUSH && YYPARSER_PULL

#include "pull.h"
#endif
#if YYPARSER_CLASS

#if YYPARSER_GLR
#include "slot/open_namespace.h"
#endif
#include "cxx_members.hh"
#include "slot/close_namespace.h"
#endif
#include "slot/entry_points.h"
#if !YYPARSER_BYACC
#include "slot/epilogue.h"
#endif
#if YYPARSER_PAIRED

#include "pair_read.h"
#include "slot/scanner_header_end.h"
#endif
