/* Writes a scanner: the runtime of runtime/scanner/, with its slots filled. */
#ifndef MYLEX_EMIT_EMIT_H
#define MYLEX_EMIT_EMIT_H

#include "common/text.h"
#include "mylex/automata/automata.h"
#include "mylex/spec/spec.h"

/* The text of lex.yy.c. */
Text emit_scanner(const Spec *spec, const Automata *automata, Arena *arena);

/* The text of the file that --header-file names. */
Text emit_header(const Spec *spec, Arena *arena);

#endif
