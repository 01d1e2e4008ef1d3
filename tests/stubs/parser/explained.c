/* The runtime as a GLR parser that explains its errors, for the linters. */
#define YYPARSER_EXPLAINED_ERRORS 1
#include "tests/stubs/parser/glr.c" /* NOLINT(bugprone-suspicious-include) */
