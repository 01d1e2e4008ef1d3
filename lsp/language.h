/* What a tool supplies to be a language server. Each function must answer for any text at all. */
#ifndef LSP_LANGUAGE_H
#define LSP_LANGUAGE_H

#include "common/diagnostics.h"
#include "lsp/completions.h"

typedef enum { CHECK_QUICKLY, CHECK_THOROUGHLY } Effort;

typedef struct {
    Span span;
    const char *text; /* plain, in lines; NULL if there is nothing to say */
} Hover;

typedef struct {
    const char *name;
    const char *completion_triggers; /* a JSON array of characters */
    const void *settings;            /* from the command line */

    /* Reports what is wrong with the text. Returns whether more effort could tell more. */
    bool (*check)(const void *settings, const Source *source, Effort effort,
                  Diagnostics *diagnostics, Arena *arena);

    Index (*index)(const void *settings, const Source *source, Arena *arena);
    Hover (*hover)(const Index *index, int offset, Arena *arena);
    Completions (*complete)(const Index *index, int offset, Arena *arena);
    /* Why the entity cannot be renamed, or with a name why not to that one. NULL if it can. */
    const char *(*refuse_rename)(const Index *index, const Entity *entity, const char *name,
                                 Arena *arena);
} Language;

#endif
