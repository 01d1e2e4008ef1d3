#include "myyacc/shorthand/expander.h"

bool charge_expansion(Expander *expander, long symbols, const char *culprit, Span span)
{
    expander->expansion_cost += symbols;
    if (expander->expansion_cost > expander->settings->limits.expansions &&
        !expander->is_over_limit) {
        expander->is_over_limit = true;
        report_error(expander->diagnostics, span,
                     "the expansion of %s adds more than %d symbols to the rules; if it ever ends, "
                     "--max-expansions raises the limit",
                     culprit, expander->settings->limits.expansions);
    }
    return !expander->is_over_limit;
}

const char *fresh_variable(Expander *expander, const char *stem)
{
    return arena_format(expander->arena, "yy%s%d", stem, ++expander->variable_count);
}
