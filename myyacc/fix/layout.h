/* Where things are in the text of a grammar, and how to write more in its manner. */
#ifndef MYYACC_FIX_LAYOUT_H
#define MYYACC_FIX_LAYOUT_H

#include "myyacc/fix/revision.h"

/* Edits in the making. */
typedef struct {
    const Revision *revision;
    EditList edits;
    Arena *arena;
} Editor;

void replace_text(Editor *editor, int begin, int end, const char *text);
void insert_text(Editor *editor, int offset, const char *text);
/* Takes the whole lines if nothing else is on them, and otherwise the blanks before it. */
void delete_text(Editor *editor, int begin, int end);
/* `lines` has no final newline. They go after the line of `offset`, or before that place. */
void insert_lines_after(Editor *editor, int offset, const char *lines);
void insert_lines_before(Editor *editor, int offset, const char *lines);
/* Just before the first %%. */
void add_declarations(Editor *editor, const char *lines);

/* That part of the text, with the edits, which must lie in it. */
const char *edited_text(const Editor *editor, int begin, int end);

/* The offset of the first %%. */
int start_of_rules(const Revision *revision);

/* Passes over blanks, semicolons and comments, up to the next newline. */
int end_of_line_after(const Source *source, int offset);

/* The alternative that a rule comes from, in the rules or in a %rule. NULL for a mid-rule action
 * and for a standard rule. */
const Alternative *alternative_of(const Revision *revision, RuleId id);

/* The same, but only if the rule is just what the alternative says: no %rule or %inline is in it.
 */
const Alternative *plain_alternative_of(const Revision *revision, RuleId id);

/* NULL if it has none. */
const Element *final_action(const Alternative *alternative);

/* With its [label]. */
int end_of_element(const Element *element);

/* Adds `text`, such as "%prec X", after the last symbol. */
void annotate_alternative(Editor *editor, const Alternative *alternative, const char *text);

/* The alternatives that share one written left-hand side, and the text of them all. */
typedef struct {
    const Alternative *first, *end;
    Span span;
} RuleGroup;

typedef VECTOR(RuleGroup) RuleGroups;

RuleGroups groups_of(const Revision *revision, const char *nonterminal, Arena *arena);

/* Its %empty, or a comment that stands for one, or no span. */
Span mark_of_emptiness(const Alternative *alternative);

/* Those in and around an alternative but outside its actions, each after a blank. */
const char *comments_of(const Revision *revision, const Alternative *alternative, Arena *arena);

/* What should stand between this alternative and one more. */
const char *separator_after(const Alternative *alternative, Arena *arena);

/* "%empty" if the file has one, and otherwise a comment. */
const char *empty_mark(const Revision *revision);

/* `wish`, with a number if the file has that word anywhere, its C included. */
const char *unused_name(const Source *source, const char *wish, Arena *arena);

int end_of_declaration(const Declaration *declaration);

#endif
