/* Adds the rules that nobody wrote. */
#ifndef MYYACC_GRAMMAR_AUGMENT_H
#define MYYACC_GRAMMAR_AUGMENT_H

#include "myyacc/shorthand/shorthand.h"

/* Puts the rules of $accept first and each mid-rule action's rule before its host, and gives each
 * rule its precedence. */
PlainGrammar augment_grammar(PlainGrammar plain);

#endif
