/* A language of words, which costs so little that the fuzzer's time goes to the protocol's reader
 * and to the session. A word is defined where it first comes, and each $ is an error with a fix. */
#include "tests/fuzz/lsp.h"

#include <ctype.h>

static bool check(const void *settings, const Source *source, Effort effort,
                  Diagnostics *diagnostics, Arena *arena)
{
    (void)settings;
    (void)arena;
    for (int at = 0; source->text[at]; at++) {
        if (source->text[at] == '$') {
            const Span dollar = {source, at, at + 1};
            report_error(diagnostics, dollar, "stray $");
            offer_replacement(diagnostics, dollar, "s");
        }
    }
    return effort == CHECK_QUICKLY && has_errors(diagnostics);
}

static Index index_words(const void *settings, const Source *source, Arena *arena)
{
    (void)settings;
    Index index = index_create(source, NULL, arena);
    for (int at = 0; source->text[at]; at++) {
        if (!isalnum((unsigned char)source->text[at]) ||
            isalnum((unsigned char)source->text[at + 1]))
            continue;
        const Span word = word_before(source, at + 1, "");
        const EntityId entity =
            index_enter(&index, 0, NO_SPAN, span_string(word, arena), KIND_NONTERMINAL);
        const bool is_new = !index_entity(&index, entity)->extent.source;
        index_add(&index, entity, word, is_new ? DEFINITION : USE);
        if (is_new)
            index_entity(&index, entity)->extent = word;
    }
    index_finish(&index);
    return index;
}

static Hover hover(const Index *index, int offset, Arena *arena)
{
    const Occurrence *word = index_occurrence_at(index, offset);
    return word ? (Hover){word->span, span_string(word->span, arena)} : (Hover){0};
}

static Completions complete(const Index *index, int offset, Arena *arena)
{
    Completions completions = {word_before(index->source, offset, "")};
    VECTOR_FOR_EACH (const Entity, entity, &index->entities)
        offer_word(&completions, entity->name, entity->kind, NULL, arena);
    return completions;
}

static const char *refuse_rename(const Index *index, const Entity *entity, const char *name,
                                 Arena *arena)
{
    if (!name || index_find(index, entity->family, NO_SPAN, name) == NO_ENTITY)
        return NULL;
    return arena_format(arena, "%s is taken", name);
}

Language fuzzed_language(Arena *arena)
{
    (void)arena;
    return (Language){"words", "[]", NULL, check, index_words, hover, complete, refuse_rename};
}
