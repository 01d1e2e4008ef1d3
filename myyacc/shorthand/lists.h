/* The values of list(X) and its kin: their types, and who releases them.
 *
 * The type <X[]> is a list of X's values. The last action of a rule to mention a list owns it, and
 * the parser releases every other. */
#ifndef MYYACC_SHORTHAND_LISTS_H
#define MYYACC_SHORTHAND_LISTS_H

#include "myyacc/resolve/references.h"
#include "myyacc/shorthand/expander.h"

/* The X of a tag `X[]`, or NULL for any other tag. */
const char *element_name(const char *tag, Arena *arena);
void make_list_of(Expander *expander, SymbolEntry *list, SymbolEntry *elements);
/* As set_tag, but <X[]> makes a list of the symbol X, whose own type must be settled. */
void set_type(Expander *expander, SymbolEntry *symbol, Name tag);
/* Settles each <X[]> of the declarations, once all of them are applied. */
void declare_list_types(Expander *expander);

/* As choose_handlers, but once only. A list also gets a destructor that releases it, and a symbol
 * of the type <X> gets the handlers of X. */
void settle_handlers(Expander *expander, SymbolEntry *symbol);

/* The mid-rule action at `position`, after which the stack forgets the lists that it owns, or
 * error recovery would release them again. */
const Action *with_lists_forgotten(Expander *expander, const RuleScope *scope, int position,
                                   const Action *action);
/* The final action, if any, after the release of the lists that no action takes, and in the
 * library's rules of any such value. That comes first, because the action may leave early. */
const Action *with_discards(Expander *expander, const RuleScope *scope, const Action *action);

#endif
