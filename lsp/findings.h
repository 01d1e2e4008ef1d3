/* The findings of a check: a file's messages in the protocol's terms, as one line of JSON that a
 * worker can hand over.
 *
 *     {"final": false, "diagnostics": "[…]", "fixes": [{"range": …, "effect": …, "action": "{…}"}]}
 *
 * What goes to the client unchanged is kept as text: the array of Diagnostics, and each CodeAction.
 * A fix's range is its message's. Its effect is just its edits, so equal fixes have equal effects.
 */
#ifndef LSP_FINDINGS_H
#define LSP_FINDINGS_H

#include "lsp/language.h"
#include "lsp/positions.h"

/* Checks the text. Sets `*is_final` unless more effort could tell more. */
Text findings_of_check(const Language *language, const char *uri, const Text *text, Effort effort,
                       bool *is_final, Arena *arena);
/* The findings of a check that did not end: one error. */
Text findings_of_failure(const Language *language, const char *uri, const Text *text, Arena *arena);

static inline bool findings_are_final(const Json *findings)
{
    return json_is_true(findings, "final");
}

/* The array of Diagnostics. */
static inline const char *findings_diagnostics(const Json *findings)
{
    return json_find_string(findings, "diagnostics");
}

/* Adds the array of CodeActions for the messages that touch the range. */
void add_quick_fixes(Text *out, const Json *findings, EditorRange range);

#endif
