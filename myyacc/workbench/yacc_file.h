/* Writes a draft as the declarations and rules of a .y file. Named tokens keep their codes. */
#ifndef MYYACC_WORKBENCH_YACC_FILE_H
#define MYYACC_WORKBENCH_YACC_FILE_H

#include "myyacc/workbench/draft.h"

void write_yacc_file(Text *out, const Draft *draft, bool with_precedence);

#endif
