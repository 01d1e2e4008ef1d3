/* The slots of this folder describe one small parser with most features, so that the runtime can
 * be compiled and linted as it stands:
 *
 *     list: %empty | list 'x';
 */
#define YYP_DESTRUCTORS 1
#define YYP_INITIAL_ACTION 1
#define YYP_LOCATIONS 1
#define YYP_PULL 1
#define YYP_PURE 1
#define YYP_VALUE_TYPE 1
#define YYP_VERBOSE_ERRORS 1
#if !YYP_GLR
#define YYP_LAC 1
#define YYP_PUSH 1
#endif
#define YYDEBUG 1
