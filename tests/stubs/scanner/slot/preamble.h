/* With these slots the runtime compiles as it is, with as many features as go together.
 * The rules are
 *
 *     [a-z]+  return 1;
 *     " "
 */
#ifdef __cplusplus
#define YYL_WITH_CLASS 1
#define YYL_WITH_INTERACTIVE 1
#define YYL_WITH_FLEX_START 1
#else
#define YYL_WITH_REENTRANT 1
#define YYL_WITH_BISON_BRIDGE 1
#define YYL_WITH_BISON_LOCATIONS 1
#define YYL_WITH_SCAN_BUFFER 1
#define YYL_WITH_SCAN_BYTES 1
#define YYL_WITH_SCAN_STRING 1
#endif
#define YYL_WITH_RARE_NAMES 1
#define YYL_WITH_STACK 1
#define YYL_WITH_LINENO 1
#define YYL_WITH_LOCATIONS 1
#define YYL_WITH_UNICODE 1
#define YYL_WITH_DEFAULT_RULE 1
#define YYL_WITH_DEBUG 1
#define YYL_WITH_STDINIT 1
#define YYL_WITH_UNISTD 1
#define YYL_WITH_REJECT 1
#define YYL_WITH_YYMORE 1
#define YYL_WITH_LINE_START 1
#define YYL_WITH_CAPTURES 1
#define YYL_WITH_VARIABLE_CONTEXT 1
#define YYL_WITH_CUTS 1
#define YYL_WITH_CODE 1
#define YYL_WITH_PLAIN_YYLEX 1
#define YYL_WITH_VECTORS 1
#define YYL_WITH_KEYWORDS 1
#define YYL_WITH_BACKS_UP 1
#define YYL_WITH_SKIPS 1
#define YYL_WITH_FINISHES 1
#define YYL_WITH_INPUT 1
#define YYL_WITH_UNPUT 1
#define YYL_WITH_PUSH_STATE 1
#define YYL_WITH_POP_STATE 1
#define YYL_WITH_TOP_STATE 1
#define YYL_WITH_ALLOC 1
#define YYL_WITH_REALLOC 1
#define YYL_WITH_FREE 1
#define YYL_WITH_GET_TEXT 1
#define YYL_WITH_GET_LENG 1
#define YYL_WITH_GET_EXTRA 1
#define YYL_WITH_GET_LINENO 1
#define YYL_WITH_GET_COLUMN 1
#define YYL_WITH_GET_IN 1
#define YYL_WITH_GET_OUT 1
#define YYL_WITH_GET_LVAL 1
#define YYL_WITH_GET_LLOC 1
#define YYL_WITH_GET_DEBUG 1
#define YYL_WITH_SET_EXTRA 1
#define YYL_WITH_SET_LINENO 1
#define YYL_WITH_SET_COLUMN 1
#define YYL_WITH_SET_IN 1
#define YYL_WITH_SET_OUT 1
#define YYL_WITH_SET_LVAL 1
#define YYL_WITH_SET_LLOC 1
#define YYL_WITH_SET_DEBUG 1
