/* Postfix code: each operator follows its operands, so a stack evaluates it without brackets. */
#ifndef IMP_POSTFIX_H
#define IMP_POSTFIX_H

#include "ast.h"

void print_postfix(const Node *tree);

#endif
