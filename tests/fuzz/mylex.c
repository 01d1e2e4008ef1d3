#include "tests/fuzz/target.h"

/* Low limits keep each run short, and are reached more often. */
#define MYLEX "mylex --max-states=2000 --max-nfa=20000 --max-expansion=20000 "

const char *const fuzz_command_lines[] = {
    MYLEX "--backend=code", MYLEX "--backend=tables --lint --header-file=h", MYLEX "--unicode",
    MYLEX "-l -b -v -pp",   MYLEX "-i -d --reentrant --shared-runtime",      NULL,
};
