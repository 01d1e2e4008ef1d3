/* From the syntax tree to quadruples. */
#ifndef IMP_TRANSLATE_H
#define IMP_TRANSLATE_H

#include "quads.h"

/* Resolves names and translates the tree. The result may run only if no error was reported. */
Program translate(const Node *tree, Errors *errors, Pool *pool);

#endif
