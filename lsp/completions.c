#include "lsp/completions.h"

#include <ctype.h>
#include <string.h>

Span word_before(const Source *source, int offset, const char *other)
{
    Span word = {source, offset, offset};
    for (; word.begin > 0; word.begin--) {
        const char c = source->text[word.begin - 1];
        if (!isalnum((unsigned char)c) && !(c && strchr(other, c)))
            break;
    }
    return word;
}

void offer_word(Completions *completions, const char *word, Kind kind, const char *detail,
                Arena *arena)
{
    VECTOR_PUSH(arena, &completions->choices, (Completion){word, kind, detail});
}

void offer_words(Completions *completions, StringVector words, Kind kind, Arena *arena)
{
    for (int i = 0; i < words.count; i++)
        offer_word(completions, words.items[i], kind, NULL, arena);
}
