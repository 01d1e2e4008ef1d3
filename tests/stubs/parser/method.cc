/* The runtime as a C++ class with variants, for the linters. */
#define YYPARSER_CLASS 1
#define YYPARSER_METHOD 1
#define YYPARSER_REPAIR 1
#define YYPARSER_VARIANTS 1
#include "runtime/parser/parser.c" /* NOLINT(bugprone-suspicious-include) */
