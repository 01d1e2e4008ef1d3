/* The values of list(X) and its kin: their types, and who releases them.
 *
 * The type <X[]> is a list of X's values. The last action of a rule to mention a list owns it, and
 * the parser releases every other. */
#ifndef MYYACC_GRAMMAR_LISTS_H
#define MYYACC_GRAMMAR_LISTS_H

#include "myyacc/grammar/references.h"

/* The X of a tag `X[]`, or NULL for any other tag. */
const char *element_name(const char *tag, Arena *arena);
void make_list_of(Draft *draft, DraftSymbol *list, DraftSymbol *elements);
/* As set_tag, but <X[]> makes a list of the symbol X, whose own type must be settled. */
void set_type(Draft *draft, DraftSymbol *symbol, Name tag);
/* Settles each <X[]> of the declarations, once all of them are applied. */
void declare_list_types(Draft *draft);

/* Destroys the elements, and releases the array. */
const Action *list_destructor(Draft *draft, const DraftSymbol *list);

/* The mid-rule action at `position`, after which the stack forgets the lists that it owns, or
 * error recovery would release them again. */
const Action *with_lists_forgotten(Draft *draft, const RuleScope *scope, int position,
                                   const Action *action);
/* The final action, if any, after the release of the lists that no action takes, and in the
 * library's rules of any such value. That comes first, because the action may leave early. */
const Action *with_discards(Draft *draft, const RuleScope *scope, const Action *action);

#endif
