/* An entry of the value stack. */
#if YYPARSER_LISTS && !YYPARSER_VARIANTS
#ifndef YYMEMBER_TYPE
#if defined __cplusplus && __cplusplus >= 201103L
#define YYMEMBER_TYPE(Member) decltype(YY_CAST(YYSTYPE *, YY_NULLPTR)->Member)
#else
#define YYMEMBER_TYPE(Member) __typeof__(YY_CAST(YYSTYPE *, YY_NULLPTR)->Member)
#endif
#endif
#include "slot/value_entry.h"
#define YYVALUE_OF(Entry) (Entry).yyuser
#define YYENTRY_AT(Value) YYOBJECT_AT(yyvalue_t, Value)
#else
typedef YYSTYPE yyvalue_t;
#define YYVALUE_OF(Entry) (Entry)
#endif
