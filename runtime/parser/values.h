/* An entry of the value stack. */
#if YYP_LISTS
#ifndef YYMEMBER_TYPE
#if defined __cplusplus && __cplusplus >= 201103L
#define YYMEMBER_TYPE(Member) decltype(YY_CAST(YYSTYPE *, YY_NULLPTR)->Member)
#else
#define YYMEMBER_TYPE(Member) __typeof__(YY_CAST(YYSTYPE *, YY_NULLPTR)->Member)
#endif
#endif
#include "slot/value_entry.h"
#define YYVALUE_OF(Entry) (Entry).yyuser
#define YYENTRY_AT(Value) (*(yyvalue_t *)(void *)(Value))
#else
typedef YYSTYPE yyvalue_t;
#define YYVALUE_OF(Entry) (Entry)
#endif

/* The value of an empty rule that sets none. Nothing writes to it. */
static yyvalue_t yyval_default;
