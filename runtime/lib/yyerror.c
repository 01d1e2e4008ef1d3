/* liby's yyerror: prints the message as a line of standard error. */
#include "runtime/lib/library.h"

#include <stdio.h>

int yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
    return 0;
}
