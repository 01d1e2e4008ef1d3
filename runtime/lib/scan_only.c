/* The last library that pkg-config names. In a program that has no parser, liby's main scans. */
#include "runtime/lib/library.h"

int yyparse(void)
{
    while (yylex() != 0)
        continue;
    return 0;
}
