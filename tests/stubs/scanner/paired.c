/* The runtime as the scanner of a pair, for the linters. */
#define YYL_WITH_PARSER 1
#include "runtime/scanner/scanner.c" /* NOLINT(bugprone-suspicious-include) */
