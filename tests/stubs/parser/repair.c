/* The runtime as a parser that repairs errors, for the linters. */
#define YYPARSER_REPAIR 1
#include "runtime/parser/parser.c" /* NOLINT(bugprone-suspicious-include) */
