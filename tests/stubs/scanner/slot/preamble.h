/* With these slots the runtime compiles as it is, with as many features as go together.
 * The rules are
 *
 *     [a-z]+  return 1;
 *     " "
 */
#define YYS_REENTRANT 1
#define YYS_BISON_BRIDGE 1
#define YYS_BISON_LOCATIONS 1
#define YYS_STACK 1
#define YYS_LINENO 1
#define YYS_LOCATIONS 1
#define YYS_UNICODE 1
#define YYS_DEFAULT_RULE 1
#define YYS_DEBUG 1
#define YYS_STDINIT 1
#define YYS_UNISTD 1
#define YYS_REJECT 1
#define YYS_YYMORE 1
#define YYS_LINE_START 1
#define YYS_CAPTURES 1
#define YYS_VARIABLE_CONTEXT 1
#define YYS_CUTS 1
#define YYS_CODE 1
#define YYS_VECTORS 1
#define YYS_KEYWORDS 1
#define YYS_BACKS_UP 1
#define YYS_SKIPS 1
#define YYS_FINISHES 1
#define YYS_INPUT 1
#define YYS_UNPUT 1
#define YYS_PUSH_STATE 1
#define YYS_POP_STATE 1
#define YYS_TOP_STATE 1
#define YYS_SCAN_BUFFER 1
#define YYS_SCAN_BYTES 1
#define YYS_SCAN_STRING 1
#define YYS_ALLOC 1
#define YYS_REALLOC 1
#define YYS_FREE 1
#define YYS_GET_TEXT 1
#define YYS_GET_LENG 1
#define YYS_GET_EXTRA 1
#define YYS_GET_LINENO 1
#define YYS_GET_COLUMN 1
#define YYS_GET_IN 1
#define YYS_GET_OUT 1
#define YYS_GET_LVAL 1
#define YYS_GET_LLOC 1
#define YYS_GET_DEBUG 1
#define YYS_SET_EXTRA 1
#define YYS_SET_LINENO 1
#define YYS_SET_COLUMN 1
#define YYS_SET_IN 1
#define YYS_SET_OUT 1
#define YYS_SET_LVAL 1
#define YYS_SET_LLOC 1
#define YYS_SET_DEBUG 1
