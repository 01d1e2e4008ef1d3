/* The words that could be written at the cursor. The editor picks those that fit what is typed. */
#ifndef LSP_COMPLETIONS_H
#define LSP_COMPLETIONS_H

#include "lsp/index.h"

typedef struct {
    const char *label;
    Kind kind;
    const char *detail; /* or NULL */
} Completion;

typedef struct {
    Span word; /* what a choice replaces */
    VECTOR(Completion) choices;
} Completions;

/* The letters, digits and `other` characters that end at the offset. */
Span word_before(const Source *source, int offset, const char *other);

void offer_word(Completions *completions, const char *word, Kind kind, const char *detail,
                Arena *arena);
void offer_words(Completions *completions, StringVector words, Kind kind, Arena *arena);

#endif
