/* A fuzz target is a whole program, with its main renamed, and the command lines to try it with. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include <stddef.h>

/* Words that single spaces part, and then NULL. The input's path is added to each. */
extern const char *const fuzz_command_lines[];

int fuzzed_main(int argc, char **argv);

#endif
