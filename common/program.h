/* What a tool knows about itself. */
#ifndef COMMON_PROGRAM_H
#define COMMON_PROGRAM_H

#include "common/diagnostics.h"

/* The Makefile reads the version from this line. */
#define PROJECT_VERSION "1.0.0"

/* The name that the tool was called by, such as "mylex" or "flex". */
const char *program_name(int argc, char *const argv[]);

/* The absolute path of the folder of lex, flex, yacc and bison links. It is found from the place
 * of the running program, so an installed tree can be moved. NULL after reporting an error. */
const char *program_compat_folder(const char *argv0, Diagnostics *diagnostics, Arena *arena);

#endif
