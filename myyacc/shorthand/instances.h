/* Parameterized rules. Each distinct use, such as pair(key, value), is an instance: a nonterminal
 * whose rules are those of the template with the arguments in place of the parameters. Adding those
 * rules may ask for further instances, so they wait in a queue. */
#ifndef MYYACC_SHORTHAND_INSTANCES_H
#define MYYACC_SHORTHAND_INSTANCES_H

#include "myyacc/shorthand/expander.h"

void declare_templates(Expander *expander);
/* The symbol that a term stands for. `within` is the instance whose rule has the term, or NULL. A
 * new instance joins the queue. */
SymbolEntry *resolve_term(Expander *expander, const Term *term, const Instance *within);
/* Tells the undefined symbols that have the name of a %rule, for the message about them. */
void note_templates_without_arguments(Expander *expander);
void warn_of_unused_templates(Expander *expander);

#endif
