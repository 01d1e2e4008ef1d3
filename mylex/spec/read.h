/* Reads a specification. scanner.l and parser.y hold the syntax, and call the functions of
 * input.h, user_code.h, patterns.h and rules.h to build the Spec. */
#ifndef MYLEX_SPEC_READ_H
#define MYLEX_SPEC_READ_H

#include "common/diagnostics.h"
#include "mylex/spec/spec.h"

/* Reads one or more files as if they were joined. `options` are those of the command line.
 * Reports every independent error; after one, the result serves only an editor. */
Spec spec_read(Sources files, Options options, Diagnostics *diagnostics, Arena *arena);

#endif
