/* Cuts a file in the books' notation into alternatives, and those into words.
 *
 *     E -> E + T | T          a rule to a line, or several with ; or , between them
 *     T ::= T * F             a line that starts with | or an arrow, or is indented further,
 *         | F                 goes on with the rule
 */
#ifndef MYYACC_WORKBENCH_NOTATION_LINES_H
#define MYYACC_WORKBENCH_NOTATION_LINES_H

#include "common/diagnostics.h"

/* A word is quoted, or reaches to a blank or a bar. It may hold several symbols, as (E) does. */
typedef VECTOR(Span) Words;

typedef struct {
    Span lhs;
    Span opening; /* the arrow or the bar before it */
    Words words;
} WrittenAlternative;

typedef VECTOR(WrittenAlternative) WrittenAlternatives;

/* Never true of a valid .y file. */
bool is_in_book_notation(const Source *source);

/* Reports each faulty line, and leaves it out. */
WrittenAlternatives read_book_lines(const Source *source, Diagnostics *diagnostics, Arena *arena);

#endif
