/* Where a rule stands in a grammar's text, and how to write more in the manner of that text. */
#ifndef MYYACC_FIX_LAYOUT_H
#define MYYACC_FIX_LAYOUT_H

#include "myyacc/fix/draft.h"

/* The alternative that a rule comes from, in the rules or in a %rule. NULL for a mid-rule action
 * and for a standard rule. */
const Alternative *alternative_of(const Revision *revision, RuleId id);

/* The same, if the rule is just what the alternative says: no %rule or %inline is in it. */
const Alternative *plain_alternative_of(const Revision *revision, RuleId id);

/* NULL if it has none. */
const Element *final_action(const Alternative *alternative);

/* The offset after it, and after its [label]. */
int end_of_element(const Element *element);

/* Adds `text`, such as "%prec X", after the last symbol. */
void annotate_alternative(Draft *draft, const Alternative *alternative, const char *text);

/* The alternatives that share one written left-hand side, and the text of them all. */
typedef struct {
    const Alternative *first, *end;
    Span span;
} RuleGroup;

typedef VECTOR(RuleGroup) RuleGroups;

RuleGroups groups_of(const Revision *revision, const char *nonterminal, Arena *arena);

/* Its %empty, or a comment that stands for one, or no span. */
Span mark_of_emptiness(const Alternative *alternative);

/* The comments in and around an alternative but outside its actions, each after a blank. */
const char *comments_of(const Revision *revision, const Alternative *alternative, Arena *arena);

/* What should stand between this alternative and one more. */
const char *separator_after(const Alternative *alternative, Arena *arena);

/* "%empty" if the file has one, and otherwise a comment. */
const char *empty_mark(const Revision *revision);

/* `wish` as an identifier, with a number if the file has that word anywhere, its C included. */
const char *unused_name(const Source *source, const char *wish, Arena *arena);

/* The offset after its last entry. */
int end_of_declaration(const Declaration *declaration);

#endif
