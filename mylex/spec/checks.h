/* What is worked out or checked once the whole specification has been read: the features that the
 * user's code needs, the names in yycapture(), and the findings of --lint. */
#ifndef MYLEX_SPEC_CHECKS_H
#define MYLEX_SPEC_CHECKS_H

#include "mylex/spec/reader.h"

void check_specification(Reader *reader);

#endif
