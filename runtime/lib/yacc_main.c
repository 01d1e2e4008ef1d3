/* liby's main: parses once, in the user's locale. */
#include "runtime/lib/library.h"

#include <locale.h>

int main(void)
{
    setlocale(LC_ALL, "");
    return yyparse();
}
