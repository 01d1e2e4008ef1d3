/* Lists the pieces of the user's code, and looks for names in them. */
#ifndef MYLEX_SPEC_MENTIONS_H
#define MYLEX_SPEC_MENTIONS_H

#include "mylex/spec/spec.h"

/* Every piece, actions included, in the order of the specification. */
CodeList all_user_code(const Spec *spec, Arena *arena);

/* The code of the first two sections that is in no action. What it mentions is probably in a macro,
 * which any action may use. */
CodeList code_around_actions(const Spec *spec, Arena *arena);

void add_all_code(CodeList *all, const CodeList *more, Arena *arena);

/* Whether the name stands in it, outside comments and literals. */
bool code_mentions(Code code, const char *name);
bool any_code_mentions(const CodeList *list, const char *name);

#endif
