#include "tests/fuzz/target.h"

/* Low limits keep each run short, and are reached more often. */
#define MYYACC "myyacc --max-states=1000 --max-expansions=2000 --max-token-code=5000 "

const char *const fuzz_command_lines[] = {
    MYYACC "-d",
    MYYACC "-Wall --lint -t --backend=tables",
    MYYACC "-v --html --graph --search-steps=2000",
    MYYACC "-Dlr.type=ielr --locations --shared-runtime",
    MYYACC "--analyze",
    NULL,
};
