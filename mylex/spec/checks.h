/* What is worked out or checked once the whole specification has been read: the features that the
 * user's code needs, the names in yycapture(), and the findings of --lint. */
#ifndef MYLEX_SPEC_CHECKS_H
#define MYLEX_SPEC_CHECKS_H

#include "mylex/spec/reader.h"

/* The text of a Code would end at one. */
void refuse_null_characters(const Spec *spec, Diagnostics *diagnostics, Arena *arena);

void check_specification(Reader *reader);

/* Refuses each yycapture(name) that is not among the names. `lack` starts the message. */
void check_capture_names(Reader *reader, Code code, const Interner *names, const char *lack);

#endif
