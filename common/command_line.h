/* Command lines in the GNU manner, read against a table that also yields --help.
 *
 * Options may be bundled (-dv), attached (-oFILE, --output=FILE), separate, abbreviated (--verb),
 * and may follow the operands. `--` ends them, and `-` is an operand. An optional value must be
 * attached.
 */
#ifndef COMMON_COMMAND_LINE_H
#define COMMON_COMMAND_LINE_H

#include "common/diagnostics.h"
#include "common/text.h"
#include "common/vector.h"

typedef enum { TAKES_NOTHING, TAKES_VALUE, TAKES_OPTIONAL_VALUE } OptionArity;

/* A row with neither a letter nor a name is a heading in --help. */
typedef struct {
    int id;           /* the caller's; rows that share one are synonyms */
    char letter;      /* or 0 */
    const char *name; /* without its dashes, or NULL */
    OptionArity arity;
    const char *value_name; /* as in --output=FILE */
    const char *help;       /* NULL keeps the row out of --help; "\n" starts another line */
} OptionRow;

typedef struct {
    const OptionRow *row;
    const char *value;    /* NULL if none was given */
    const char *spelling; /* "-o" or "--output", for messages */
} GivenOption;

typedef struct {
    VECTOR(GivenOption) options; /* in the order given */
    StringVector operands;
} CommandLine;

/* Skips argv[0]. Reports each faulty option, and leaves it out. */
CommandLine command_line_read(int argc, char *const argv[], const OptionRow *rows, int row_count,
                              Diagnostics *diagnostics, Arena *arena);

/* Reads an option's value as a whole number from `least` to `most`, or reports why it is none. */
bool option_number(GivenOption option, long least, long most, long *number,
                   Diagnostics *diagnostics);

void command_line_add_help(Text *out, const OptionRow *rows, int row_count);

#endif
