/* The checks of --lint that need the whole specification. */
#ifndef MYLEX_SPEC_LINT_H
#define MYLEX_SPEC_LINT_H

#include "mylex/spec/reader.h"

void lint_specification(Reader *reader, const CodeList *outside_actions);

#endif
