/* The types of values and of locations, unless the program has its own. */
#if YYPARSER_VALUE_TYPE
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#include "slot/value_type.h"
#define YYSTYPE_IS_DECLARED 1
#endif
#endif
#include "byacc_location.h"
