/* The front end: text to tokens (scanner.l), and tokens to a tree (parser.y). */
#ifndef IMP_READER_H
#define IMP_READER_H

#include "ast.h"

#include <stdio.h>

/* What the scanner and the parser share. */
typedef struct {
    Pool *pool;
    Errors *errors;
    const Node *tree;
} Reader;

/* The tree is whole only if no error was reported. */
const Node *read_tree(FILE *file, Errors *errors, Pool *pool);

void print_tokens(FILE *file, Errors *errors, Pool *pool);

#endif
