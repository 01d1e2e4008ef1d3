/* Messages as a terminal shows them:
 *
 *     calc.y:7:14: error: symbol exprr is used but has no rules; did you mean expr?
 *         7 | sum: sum '+' exprr
 *           |              ^~~~~
 */
#ifndef COMMON_TERMINAL_H
#define COMMON_TERMINAL_H

#include "common/message.h"

typedef struct {
    const char *program; /* stands for the place of a message that has none */
    bool color;
    bool hide_source_lines;
    bool shows_fixits; /* the edits of each fix, in the form that gcc and clang have for editors */
} TerminalStyle;

/* Adds the message and its notes. */
void terminal_add_message(Text *out, const Message *message, const TerminalStyle *style);

#endif
