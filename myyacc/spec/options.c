#include "myyacc/spec/options.h"

Options default_options(void)
{
    return (Options){.limits = {.states = 1000000,
                                .expansions = 1000000,
                                .nesting = 100,
                                .token_code = 1 << 24,
                                .report_size = 200,
                                .nodes = 5000000}};
}
