/* The names of the output files, by yacc's convention or by bison's. */
#ifndef MYYACC_SPEC_FILE_NAMES_H
#define MYYACC_SPEC_FILE_NAMES_H

#include "myyacc/spec/options.h"

FileNames choose_file_names(const char *grammar, const Options *options, const Variables *variables,
                            bool wants_report, Arena *arena);

#endif
