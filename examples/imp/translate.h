/* From the syntax tree to quadruples. */
#ifndef IMP_TRANSLATE_H
#define IMP_TRANSLATE_H

#include "quads.h"

#include <stdbool.h>

/* Resolves names and translates the tree. The result may run only if no error was reported.
 * The top level of a fragment, such as an exercise, may read variables that nothing assigns. */
Program translate(const Node *tree, bool is_fragment, Errors *errors, Pool *pool);

#endif
