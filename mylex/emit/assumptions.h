/* What the shortcuts of a scanner assume about the user's code, and where each is checked.
 *
 *   A rule without an action makes no token.
 *     No YY_USER_ACTION or YY_BREAK would see it: by the compiler, in the runtime's yylex.h.
 *     No %array would overflow: in rules.c.
 *   The actions that return a constant are set apart, after one shared YY_USER_ACTION.
 *     Each has no label, declaration or directive: only_returns_constant.
 *     Nothing falls into it or out of it: may_fall_through, and the compiler, which takes the
 *     shortcut only with our YY_BREAK. It is not chosen by yy_act, which the hook may write.
 *   Both take the hooks to be the same for every rule: hooks_are_alike_for_all_rules.
 *   A rule that cannot REJECT leaves no trail: find_rejecting_actions, in spec/checks.c.
 *   The first jump uses a table of labels, so yylex can neither be inlined nor have computed gotos
 *     of the user's: kind_of_yylex, and the compiler, in states.h.
 *   Text that has not been scanned changes only by unput, so a match that has failed in it would
 *     fail again: may_edit_unread_text. What is given back is forgotten, in failures.h.
 *
 * Every token starts from yy_c_buf_p, yy_hold_char, yy_start and the buffer's yy_at_bol as the last
 * action left them, so an action may write any of those. Only the compiler carries a constant BEGIN
 * over to the next token.
 */
#ifndef MYLEX_EMIT_ASSUMPTIONS_H
#define MYLEX_EMIT_ASSUMPTIONS_H

#include "mylex/spec/spec.h"

typedef enum {
    YYLEX_PLAIN,  /* it is declared by a type and a name */
    YYLEX_UNSEEN, /* the specification does not define YY_DECL, though a header may */
    YYLEX_SPECIAL /* it may have to be inlined, or has a computed goto */
} YylexKind;

YylexKind kind_of_yylex(const Spec *spec, Arena *arena);
bool hooks_are_alike_for_all_rules(const Spec *spec, Arena *arena);
bool may_edit_unread_text(const Spec *spec, Arena *arena);
bool only_returns_constant(const Code *action);
bool may_fall_through(const Action *action);

#endif
