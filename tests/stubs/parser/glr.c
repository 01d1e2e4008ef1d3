/* The runtime as a GLR parser, for the linters. */
#define YYP_GLR 1
#include "runtime/parser/parser.c" /* NOLINT(bugprone-suspicious-include) */
