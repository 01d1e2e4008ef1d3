/* libl's main: scans standard input to its end. */
#include "runtime/lib/library.h"

int main(void)
{
    while (yylex() != 0)
        continue;
    return 0;
}
