/* libl's yywrap: no input follows the present one. */
#include "runtime/lib/library.h"

int yywrap(void)
{
    return 1;
}
