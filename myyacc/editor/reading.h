/* A grammar's text as an editor needs it: a Spec, whatever errors it has. */
#ifndef MYYACC_EDITOR_READING_H
#define MYYACC_EDITOR_READING_H

#include "myyacc/spec/options.h"
#include "myyacc/spec/reference.h"

/* An alternative, with all the elements that could be read. */
typedef struct {
    const Alternative *alternative;
    const Element *elements;
    int count;
    const Template *template; /* that it belongs to, or NULL */
    Span group;               /* from its left-hand side to the end of the last alternative */
} WrittenRule;

typedef struct {
    const Options *options;
    const Spec *spec;
    const Spec *library;
    Settings settings;
    VECTOR(WrittenRule) rules;
} Reading;

/* In silence. */
const Reading *read_for_editor(const Source *source, const Options *options, Arena *arena);

/* The rule with an element at that offset, or NULL. Sets its position, as in $n. */
const WrittenRule *rule_at(const Reading *reading, int offset, int *position);

/* The %rule that a term with arguments uses, or NULL. */
const Template *template_of(const Reading *reading, const Term *term);

enum { NOT_IN_RULE = -1 };

/* Positions are those of $n, with the left-hand side at 0. The label or else the name by which the
 * action at one position can refer to another; with no text if there is none. */
Name name_in_action(const WrittenRule *rule, int action, int position);
/* The position that a reference in that action means, or NOT_IN_RULE. */
int position_meant(const WrittenRule *rule, int action, const Reference *reference);

#endif
