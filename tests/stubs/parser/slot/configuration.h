/* The slots of this folder describe one small parser with most features, so that the runtime can
 * be compiled and linted as it stands:
 *
 *     list: %empty | list 'x';
 */
#define YYPARSER_DESTRUCTORS 1
#define YYPARSER_FALLBACKS 1
#define YYPARSER_INITIAL_ACTION 1
#define YYPARSER_LOCATIONS 1
#define YYPARSER_PULL 1
#define YYPARSER_PURE 1
#define YYPARSER_RECOVERS 1
#define YYPARSER_VALUE_TYPE 1
#if YYPARSER_METHOD
#define YYPARSER_ASSERTS 1
#define YYPARSER_COMPARES_LOCATIONS 1
#define YYPARSER_DETAILED_ERRORS 1
#define YYPARSER_LAC 1
#define YYPARSER_LISTS 1
#define YYPARSER_SHORTHAND 1
#define YYPARSER_TOKEN_CONSTRUCTOR 1
#elif !YYPARSER_EXPLAINED_ERRORS
#define YYPARSER_VERBOSE_ERRORS 1
#endif
#if !YYPARSER_GLR && !YYPARSER_METHOD && !YYPARSER_PAIRED && !YYPARSER_REPAIR
#define YYPARSER_LAC 1
#define YYPARSER_PUSH 1
#endif
#define YYDEBUG 1
