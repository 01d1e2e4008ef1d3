#include "mylex/spec/advice.h"

static bool uses_extensions(const Spec *spec)
{
    return spec->options.unicode || spec->options.locations || spec->captures.count > 0;
}

bool spec_takes_advice(const Spec *spec)
{
    return spec->options.lint || uses_extensions(spec);
}

void spec_advise(const Spec *spec, Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, spec_takes_advice(spec) ? SEVERITY_WARNING : SEVERITY_IGNORED,
                  uses_extensions(spec) ? NULL : "--lint", span, format, arguments);
    va_end(arguments);
}
