#include "myyacc/explain/sentence.h"

static const char *word_for(const Vocabulary *vocabulary, SymbolId token, Arena *arena)
{
    const Grammar *grammar = vocabulary->grammar;
    for (int i = 0; grammar->start_count > 1 && i < grammar->start_count; i++)
        if (grammar->rules[i].rhs[0] == token)
            return arena_format(arena, "%s:", grammar->symbols[start_symbol(grammar, i)].name);
    return plain_spelling(vocabulary, token, arena);
}

StringVector sentence_words(const Vocabulary *vocabulary, IntVector tokens, Arena *arena)
{
    StringVector words = {0};
    VECTOR_FOR_EACH (const SymbolId, token, &tokens)
        VECTOR_PUSH(arena, &words, word_for(vocabulary, *token, arena));
    return words;
}

const char *sentence_text(const Vocabulary *vocabulary, IntVector tokens, Arena *arena)
{
    Text text = text_create(arena);
    VECTOR_FOR_EACH (const SymbolId, token, &tokens)
        text_format(&text, "%s%s", text.length > 0 ? " " : "", word_for(vocabulary, *token, arena));
    return tokens.count > 0 ? text.bytes : "(no tokens)";
}
