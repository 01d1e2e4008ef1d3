/* The names of the output files, by yacc's convention or by bison's. */
#ifndef MYYACC_SPEC_FILE_NAMES_H
#define MYYACC_SPEC_FILE_NAMES_H

#include "myyacc/spec/options.h"

/* `settings` has all but the names. */
FileNames choose_file_names(const char *grammar, const Options *options, const Variables *variables,
                            const Settings *settings, Arena *arena);

/* Of two outputs with one name, only the one that a build needs more is written. */
void drop_repeated_names(FileNames *names, const Source *grammar, Warnings *warnings);

#endif
