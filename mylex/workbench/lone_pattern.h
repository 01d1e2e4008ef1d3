/* A pattern on the command line. */
#ifndef MYLEX_WORKBENCH_LONE_PATTERN_H
#define MYLEX_WORKBENCH_LONE_PATTERN_H

#include "mylex/spec/read.h"

/* A specification whose first rule has that pattern. After an error it is of no use. */
Spec read_lone_pattern(const char *pattern, Options options, Diagnostics *diagnostics,
                       Arena *arena);

#endif
