/* Writes the declarations and rules of a .y file. Named tokens keep their codes. */
#ifndef MYYACC_WORKBENCH_TRANSFORM_YACC_FILE_H
#define MYYACC_WORKBENCH_TRANSFORM_YACC_FILE_H

#include "myyacc/workbench/transform/bare_grammar.h"

void write_yacc_file(Text *out, const BareGrammar *bare, bool with_precedence);

#endif
