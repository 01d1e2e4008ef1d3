#include "myyacc/check/check.h"

#include "myyacc/grammar/build.h"
#include "myyacc/lint/lint.h"
#include "myyacc/spec/settle.h"

Checked check_spec(const Spec *spec, bool is_yacc, const Options *options, Warnings *warnings,
                   Arena *arena)
{
    const TargetVerdict target = check_target(options, spec, warnings->diagnostics);
    if (target != TARGET_SUPPORTED)
        return (Checked){target};
    const Settings settings = settle_settings(options, spec, warnings, arena);
    const Grammar *grammar = build_grammar(spec, &settings, warnings, arena);
    if (grammar)
        lint_grammar(grammar, warnings, arena);
    if (grammar && is_yacc)
        lint_habits(spec, grammar, warnings, arena);
    return (Checked){target, grammar};
}
