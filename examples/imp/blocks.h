/* The listing of basic blocks, each with its edges and its live variables. */
#ifndef IMP_BLOCKS_H
#define IMP_BLOCKS_H

#include "quads.h"

void print_blocks(const Program *program, Pool *pool);

#endif
