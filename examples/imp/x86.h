/* From quadruples to x86-64 assembly: AT&T syntax, for ELF systems such as Linux. */
#ifndef IMP_X86_H
#define IMP_X86_H

#include "quads.h"

/* `path` is the name of the source in the program's error messages. */
void print_assembly(const Program *program, const char *path, Pool *pool);

#endif
