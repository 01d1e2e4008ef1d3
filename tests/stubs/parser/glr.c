/* The runtime as a GLR parser, for the linters. */
#define YYPARSER_GLR 1
#include "runtime/parser/parser.c" /* NOLINT(bugprone-suspicious-include) */
