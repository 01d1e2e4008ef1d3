/* The runtime as the parser of a pair, for the linters. */
#define YYPARSER_PAIRED 1
#define YYPARSER_HANDLER 1
#include "runtime/parser/parser.c" /* NOLINT(bugprone-suspicious-include) */
