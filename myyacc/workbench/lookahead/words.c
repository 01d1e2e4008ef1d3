#include "myyacc/workbench/lookahead/words.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A new word costs as much as this many steps, so --max-expansions bounds the words. */
enum { STEPS_PER_WORD = 40 };

typedef struct {
    const SymbolId *tokens;
    int length;
    WordId id;
} Word;

Dictionary dictionary_create(const Grammar *grammar, int k, Arena *arena)
{
    long long budget = (long long)STEPS_PER_WORD * grammar->settings->limits.expansions;
    return (Dictionary){grammar, k, interner_create(arena), budget, arena};
}

static Word word_at(const Dictionary *dictionary, WordId id)
{
    InternedKey key = interner_key(&dictionary->words, id);
    return (Word){key.bytes, (int)(key.size / sizeof(SymbolId)), id};
}

static WordId intern_word(Dictionary *dictionary, const SymbolId *tokens, int length)
{
    int known = interner_count(&dictionary->words);
    WordId id = interner_add(&dictionary->words, tokens, (size_t)length * sizeof *tokens);
    dictionary->budget -= id == known ? STEPS_PER_WORD + length : 1;
    return id;
}

static WordSet as_set(IntVector words)
{
    sort_distinct_ints(&words);
    return words;
}

static WordSet lasting_copy(const Dictionary *dictionary, WordSet set)
{
    return (WordSet){COPY_ARRAY(dictionary->arena, WordId, set.items, set.count), set.count};
}

WordSet set_of_word(Dictionary *dictionary, const SymbolId *tokens, int length)
{
    WordId id = intern_word(dictionary, tokens, length);
    return lasting_copy(dictionary, (WordSet){&id, 1});
}

static WordSet prefixes(Dictionary *dictionary, WordSet set, int length, Arena *arena)
{
    IntVector cut = {0};
    VECTOR_FOR_EACH (const WordId, id, &set) {
        Word word = word_at(dictionary, *id);
        VECTOR_PUSH(arena, &cut,
                    word.length <= length ? *id : intern_word(dictionary, word.tokens, length));
    }
    return as_set(cut);
}

WordSet concatenation(Dictionary *dictionary, WordSet heads, WordSet tails)
{
    Arena *scratch = arena_create();
    SymbolId *whole = NEW_ARRAY(scratch, SymbolId, dictionary->k);
    WordSet *fitting = NEW_ARRAY(scratch, WordSet, dictionary->k + 1); /* tails, by room */
    IntVector product = {0};
    dictionary->budget -= 1 + heads.count;
    for (int i = 0; i < heads.count && tails.count > 0 && !is_exhausted(dictionary); i++) {
        Word head = word_at(dictionary, heads.items[i]);
        int room = dictionary->k - head.length;
        if (room == 0 || (head.length > 0 && head.tokens[head.length - 1] == SYMBOL_END)) {
            VECTOR_PUSH(scratch, &product, head.id);
            continue;
        }
        if (fitting[room].count == 0)
            fitting[room] = prefixes(dictionary, tails, room, scratch);
        memcpy(whole, head.tokens, (size_t)head.length * sizeof *whole);
        VECTOR_FOR_EACH (const WordId, id, &fitting[room]) {
            Word tail = word_at(dictionary, *id);
            memcpy(whole + head.length, tail.tokens, (size_t)tail.length * sizeof *whole);
            VECTOR_PUSH(scratch, &product,
                        intern_word(dictionary, whole, head.length + tail.length));
        }
    }
    WordSet result = lasting_copy(dictionary, as_set(product));
    arena_destroy(scratch);
    return result;
}

bool has_word(WordSet set, WordId word)
{
    return set.count > 0 && set.items[search_ints(set.items, set.count, word)] == word;
}

bool include_words(Dictionary *dictionary, WordSet *target, WordSet source)
{
    IntVector all = {0};
    VECTOR_FOR_EACH (const WordId, id, &source)
        if (!has_word(*target, *id))
            VECTOR_PUSH(dictionary->arena, &all, *id);
    if (all.count == 0)
        return false;
    VECTOR_FOR_EACH (const WordId, id, target)
        VECTOR_PUSH(dictionary->arena, &all, *id);
    dictionary->budget -= all.count;
    *target = as_set(all);
    return true;
}

static int rank_at(const Word *word, int position)
{
    if (position == word->length)
        return position == 0 ? INT_MAX : 0;
    return word->tokens[position] == SYMBOL_END ? INT_MAX - 1 : word->tokens[position];
}

static int compare_words(const void *left, const void *right)
{
    const Word *a = left, *b = right;
    int i = 0;
    while (i < a->length && i < b->length && a->tokens[i] == b->tokens[i])
        i++;
    return rank_at(a, i) - rank_at(b, i);
}

IntVector in_alphabetical_order(const Dictionary *dictionary, WordSet set)
{
    Word *words = NEW_ARRAY(dictionary->arena, Word, set.count);
    for (int i = 0; i < set.count; i++)
        words[i] = word_at(dictionary, set.items[i]);
    qsort(words, (size_t)set.count, sizeof *words, compare_words);
    IntVector order = lasting_copy(dictionary, set);
    for (int i = 0; i < set.count; i++)
        order.items[i] = words[i].id;
    return order;
}

void append_word(Text *out, const Dictionary *dictionary, WordId id)
{
    Word word = word_at(dictionary, id);
    text_add(out, word.length == 0 ? "%empty" : "");
    for (int i = 0; i < word.length; i++)
        text_format(out, "%s%s", i > 0 ? " " : "",
                    dictionary->grammar->symbols[word.tokens[i]].name);
}

void append_words(Text *out, const Dictionary *dictionary, WordSet set, int most)
{
    IntVector order = in_alphabetical_order(dictionary, set);
    for (int i = 0; i < order.count && i < most; i++) {
        text_add(out, i > 0 ? " | " : "");
        append_word(out, dictionary, order.items[i]);
    }
    if (order.count > most)
        text_format(out, " and %d more", order.count - most);
}
