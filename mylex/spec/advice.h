/* Warnings of likely misreadings, which flex does not give. A new warning can break a build, so a
 * specification gets them only under --lint, or if it is one that flex could not have read. */
#ifndef MYLEX_SPEC_ADVICE_H
#define MYLEX_SPEC_ADVICE_H

#include "mylex/spec/spec.h"

bool spec_takes_advice(const Spec *spec);
void spec_advise(const Spec *spec, Diagnostics *diagnostics, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);

#endif
