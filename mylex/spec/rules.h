/* Builds the start conditions, rules and actions of the Spec. */
#ifndef MYLEX_SPEC_RULES_H
#define MYLEX_SPEC_RULES_H

#include "mylex/spec/reader.h"

/* What a rule matches. */
typedef struct {
    const Regex *head; /* NULL for <<EOF>> */
    const Regex *context;
    bool at_line_start;
} Pattern;

typedef struct {
    Span span;
    bool is_bar; /* `|`: the same as the next rule's */
} ActionText;

void rules_declare_initial(Reader *reader);
void rules_declare_condition(Reader *reader, Span name, bool exclusive);

/* At the first %%, and at the second or the end of the input. */
void rules_begin(Reader *reader);
void rules_end(Reader *reader, Span end);
/* At the end of an input that has no %%. */
void rules_refuse_absence(Reader *reader);

/* Adds a name to a <list>. */
ConditionList rules_list_condition(Reader *reader, ConditionList list, Span name);
void rules_open_scope(Reader *reader, ConditionList list, Span opening);
void rules_close_scope(Reader *reader, Span closing);

/* The list is empty if the rule has none. */
void rules_add(Reader *reader, ConditionList list, Pattern pattern, ActionText action);
/* Code in the rules section that is no action. */
void rules_add_code(Reader *reader, Span code);

#endif
