/* The requests that are answered from a file's index. */
#ifndef LSP_FEATURES_H
#define LSP_FEATURES_H

#include "lsp/language.h"
#include "lsp/positions.h"

typedef struct {
    const Language *language;
    const char *uri;
    const PositionMap *positions;
    const Index *index;
    const Json *params;
    Span at;            /* the request's position or range, or else the whole text */
    bool nests_symbols; /* the client takes the outline as DocumentSymbols */
    Arena *arena;
} Request;

/* Adds the result, or returns the reason why there is none. */
typedef const char *Feature(const Request *request, Text *out);

Feature answer_hover, answer_completion, answer_definition, answer_references, answer_highlights,
    answer_prepare_rename, answer_rename, answer_outline, answer_semantic_tokens;

/* What the numbers in semantic tokens stand for. */
void add_token_legend(Text *out, const char *key);

#endif
