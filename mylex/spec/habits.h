/* Warnings for patterns in the manner of Perl, Python or EBNF, which mean something else here. */
#ifndef MYLEX_SPEC_HABITS_H
#define MYLEX_SPEC_HABITS_H

#include "mylex/spec/reader.h"

/* Notes a token of a pattern. Only the whole specification tells whether to warn. */
void habits_note(Reader *reader, Span token, PatternPlace place);
void habits_report(Reader *reader);

#endif
