/* The interpreter of quadruples. */
#ifndef IMP_MACHINE_H
#define IMP_MACHINE_H

#include "quads.h"

/* Runs the program to its end or to its first error. */
void run(const Program *program, Errors *errors, Pool *pool);

#endif
