#include "myyacc/grammar/vocabulary.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

/* The first token to claim a spelling keeps it. */
static void add_spelling(Vocabulary *vocabulary, const char *spelling, SymbolId token)
{
    if (!spelling || !*spelling ||
        interner_add_string(&vocabulary->spellings, spelling) < vocabulary->tokens.count)
        return;
    VECTOR_PUSH(vocabulary->spellings.arena, &vocabulary->tokens, token);
    if ((int)strlen(spelling) > vocabulary->longest)
        vocabulary->longest = (int)strlen(spelling);
}

/* NULL if the name has no quotes, or needs them for a blank. */
static const char *unquoted(const char *name, Arena *arena)
{
    if (!strchr("'\"", name[0]) || strchr(name, ' '))
        return NULL;
    return arena_string(arena, name + 1, strlen(name) - 2);
}

static void add_bare_spellings(Vocabulary *vocabulary, SymbolId token, Arena *arena)
{
    const Symbol *symbol = &vocabulary->grammar->symbols[token];
    if (!symbol->identifier && symbol->code <= SCHAR_MAX && isgraph(symbol->code)) {
        add_spelling(vocabulary, arena_format(arena, "%c", symbol->code), token);
        add_spelling(vocabulary, arena_format(arena, "'%c'", symbol->code), token);
    }
    add_spelling(vocabulary, unquoted(symbol->name, arena), token);
}

Vocabulary vocabulary_of(const Grammar *grammar, Arena *arena)
{
    Vocabulary vocabulary = {.grammar = grammar, .spellings = interner_create(arena)};
    add_spelling(&vocabulary, "$end", SYMBOL_END);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        add_spelling(&vocabulary, grammar->symbols[token].name, token);
        add_spelling(&vocabulary, grammar->symbols[token].identifier, token);
    }
    for (SymbolId token = 0; token < grammar->token_count; token++)
        add_bare_spellings(&vocabulary, token, arena);
    return vocabulary;
}

SymbolId token_spelled(const Vocabulary *vocabulary, const char *bytes, int length)
{
    int id = interner_find(&vocabulary->spellings, bytes, (size_t)length);
    return id == NOT_INTERNED ? NO_SYMBOL : vocabulary->tokens.items[id];
}

const char *plain_spelling(const Vocabulary *vocabulary, SymbolId token, Arena *arena)
{
    const char *name = vocabulary->grammar->symbols[token].name;
    const char *bare = unquoted(name, arena);
    bool will_do =
        bare && !strchr(bare, '\\') && token_spelled(vocabulary, bare, (int)strlen(bare)) == token;
    return will_do ? bare : name;
}

const char *typed_word(const Vocabulary *vocabulary, SymbolId token, Arena *arena)
{
    const Grammar *grammar = vocabulary->grammar;
    for (int i = 0; grammar->start_count > 1 && i < grammar->start_count; i++)
        if (grammar->rules[i].rhs[0] == token)
            return arena_format(arena, "%s:", grammar->symbols[start_symbol(grammar, i)].name);
    return plain_spelling(vocabulary, token, arena);
}

const char *sentence_text(const Vocabulary *vocabulary, IntVector tokens, Arena *arena)
{
    Text text = text_create(arena);
    VECTOR_FOR_EACH (const SymbolId, token, &tokens)
        text_format(&text, "%s%s", text.length > 0 ? " " : "",
                    typed_word(vocabulary, *token, arena));
    return tokens.count > 0 ? text.bytes : "(no tokens)";
}
