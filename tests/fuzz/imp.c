#include "tests/fuzz/target.h"

/* The programs are not run, as they may loop. */
const char *const fuzz_command_lines[] = {
    "imp --quads",   "imp --ast",    "imp --tokens", "imp --postfix",
    "imp --triples", "imp --blocks", "imp --asm",    NULL};
