/* A message to the user, as data. The terminal, SARIF and the language servers are views of it. */
#ifndef COMMON_MESSAGE_H
#define COMMON_MESSAGE_H

#include "common/edit.h"

typedef enum { SEVERITY_IGNORED, SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Span span;
    const char *text;
} Note;

/* One way to mend what a message reports, for an editor to apply. */
typedef struct {
    const char *title;
    EditList edits; /* in the order of the file */
} QuickFix;

typedef struct {
    Severity severity;
    const char *tag; /* the option that governs it, such as "-Werror=other", or NULL */
    Span span;
    const char *text;
    VECTOR(Note) notes;
    VECTOR(QuickFix) fixes;
} Message;

typedef VECTOR(Message) MessageList;

/* "note", "warning" or "error". */
const char *severity_name(Severity severity);

/* What a program can sort messages by: the tag's category, such as "conflicts-sr" or "lint", or
 * with no tag the severity. */
const char *message_name(const Message *message);

/* Puts the messages from `first` on in the order of their places, after those with no place, and
 * drops each that repeats another. */
void sort_messages(MessageList *messages, int first);

#endif
