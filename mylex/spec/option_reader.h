/* Reads options, in both their spellings, against option_table.c. The command line is read first,
 * so %option has the last word, as in flex. */
#ifndef MYLEX_SPEC_OPTION_READER_H
#define MYLEX_SPEC_OPTION_READER_H

#include "mylex/spec/options.h"

Invocation options_read_command_line(int argc, char *const argv[], Diagnostics *diagnostics,
                                     Arena *arena);
/* One word of an %option line. The value is NULL if it has none. */
void options_declare(Options *options, Span name, const char *value, Diagnostics *diagnostics,
                     Arena *arena);

void options_add_help(Text *out, Arena *arena);

/* For completions and suggestions: the names of the directives, and then NULL. */
extern const char *const spec_directives[];

/* Likewise what may stand on an %option line. */
typedef struct {
    const char *name;
    const char *help; /* or NULL */
} OptionWord;

typedef VECTOR(OptionWord) OptionWords;

OptionWords options_words(Arena *arena);

#endif
