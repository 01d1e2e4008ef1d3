/* The scanner without the parser. */
#ifndef IMP_TOKENS_H
#define IMP_TOKENS_H

#include "pool.h"

#include <stdio.h>

/* Returns 0 if no error was reported. */
int print_tokens(FILE *file, const char *path, Pool *pool);

#endif
