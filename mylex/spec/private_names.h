/* The names that flex's output declares and its manual does not. Most are simply in the runtime.
 * These functions see to those that cost something, and to those that have no counterpart. */
#ifndef MYLEX_SPEC_PRIVATE_NAMES_H
#define MYLEX_SPEC_PRIVATE_NAMES_H

#include "common/diagnostics.h"
#include "mylex/spec/spec.h"

/* Whether the code needs the runtime's rare_macros.h and rare_functions.h. */
bool uses_rare_names(const CodeList *list);

void warn_of_missing_names(const CodeList *list, Diagnostics *diagnostics);

#endif
