/* Builds one generated C file: plain text, user code between #line directives, and tables. */
#ifndef COMMON_WRITER_H
#define COMMON_WRITER_H

#include "common/prefix_map.h"
#include "common/source.h"
#include "common/text.h"

typedef struct {
    Text text;            /* add to it directly, with the text_ functions */
    const char *path;     /* the output's name in #line directives; NULL writes none */
    size_t counted;       /* lines are counted on demand, up to this offset */
    int line;             /* the number of the line at `counted` */
    PrefixMap prefix_map; /* for every path in a #line directive */
} Writer;

Writer writer_create(const char *path_in_line_directives, Arena *arena);

/* Ends the current line, unless it is empty. */
void writer_end_line(Writer *writer);

/* What is written between these two calls is the user's, and comes from `origin`. The first also
 * indents to the origin's column, so that a compiler's messages point at the right one. The second
 * ends the line, even if the code ends in a backslash. */
void writer_begin_user_code(Writer *writer, Span origin);
void writer_end_user_code(Writer *writer);

/* Writes `static const TYPE name[] = {…};` under its caption, which may be NULL or have several
 * lines. With a NULL type it takes the narrowest. An empty table gets one 0, as C demands. */
void writer_table(Writer *writer, const char *caption, const char *type, const char *name,
                  const int *values, int count);

#endif
