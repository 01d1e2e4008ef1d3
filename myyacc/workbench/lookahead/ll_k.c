#include "myyacc/workbench/lookahead/ll_k.h"

enum { MAX_CELLS_SHOWN = 20, MAX_CONTEXT_SHOWN = 8 };

/* Adds a reason for each word on which several rules of the nonterminal are chosen. */
static void judge_context(ClassVerdict *verdict, LookaheadSets *sets, SymbolId nonterminal,
                          WordSet context)
{
    Dictionary *dictionary = &sets->dictionary;
    const Grammar *grammar = dictionary->grammar;
    const Symbol *owner = &grammar->symbols[nonterminal];
    WordSet *chosen_on = NEW_ARRAY(dictionary->arena, WordSet, owner->rule_count);
    WordSet taken = {0}, shared = {0};
    for (int i = 0; i < owner->rule_count && !is_exhausted(dictionary); i++) {
        chosen_on[i] = words_along_rule(sets, &grammar->rules[owner->rules[i]], context)[0];
        WordSet again = {0};
        VECTOR_FOR_EACH (const WordId, word, &chosen_on[i])
            if (has_word(taken, *word))
                VECTOR_PUSH(dictionary->arena, &again, *word);
        include_words(dictionary, &shared, again);
        include_words(dictionary, &taken, chosen_on[i]);
    }

    IntVector words = in_alphabetical_order(dictionary, shared);
    for (int w = 0; w < words.count && !verdict->has_more; w++) {
        IntVector rivals = {0};
        for (int i = 0; i < owner->rule_count; i++)
            if (has_word(chosen_on[i], words.items[w]))
                VECTOR_PUSH(verdict->arena, &rivals, owner->rules[i]);
        Text word = text_create(verdict->arena);
        append_word(&word, dictionary, words.items[w]);
        add_reason(verdict, "on %s, predict %s", word.bytes,
                   cited_rules(grammar, rivals.items, rivals.count, verdict->arena));
    }
}

ClassVerdict judge_strong_ll(LookaheadSets *sets, Arena *arena)
{
    const Grammar *grammar = sets->dictionary.grammar;
    ClassVerdict verdict = verdict_create(arena_format(arena, "strong LL(%d)", sets->dictionary.k),
                                          MAX_CELLS_SHOWN, arena);
    for (SymbolId symbol = accept_symbol(grammar) + 1;
         symbol < grammar->symbol_count && !verdict.has_more; symbol++)
        judge_context(&verdict, sets, symbol, sets->follow[symbol]);
    return verdict;
}

/* A context's key is its nonterminal and then its words. */
static void add_context(Interner *contexts, Dictionary *dictionary, SymbolId nonterminal,
                        WordSet words)
{
    enum { STEPS_PER_CONTEXT = 40 };
    SymbolId *key = NEW_ARRAY(dictionary->arena, SymbolId, words.count + 1);
    key[0] = nonterminal;
    for (int i = 0; i < words.count; i++)
        key[i + 1] = words.items[i];
    interner_add(contexts, key, (size_t)(words.count + 1) * sizeof *key);
    dictionary->budget -= STEPS_PER_CONTEXT + words.count;
}

static void add_inner_contexts(Interner *contexts, LookaheadSets *sets, SymbolId nonterminal,
                               WordSet context)
{
    const Grammar *grammar = sets->dictionary.grammar;
    const Symbol *owner = &grammar->symbols[nonterminal];
    for (int r = 0; r < owner->rule_count; r++) {
        const Rule *rule = &grammar->rules[owner->rules[r]];
        const WordSet *from = words_along_rule(sets, rule, context);
        for (int i = 0; i < rule->length; i++)
            if (!is_token(grammar, rule->rhs[i]))
                add_context(contexts, &sets->dictionary, rule->rhs[i], from[i + 1]);
    }
}

ClassVerdict judge_full_ll(LookaheadSets *sets, Arena *arena)
{
    Dictionary *dictionary = &sets->dictionary;
    const Grammar *grammar = dictionary->grammar;
    ClassVerdict verdict =
        verdict_create(arena_format(arena, "LL(%d)", dictionary->k), FEW_REASONS, arena);
    Interner contexts = interner_create(dictionary->arena);
    add_inner_contexts(&contexts, sets, accept_symbol(grammar),
                       sets->follow[accept_symbol(grammar)]);
    for (int i = 0; i < interner_count(&contexts) && !is_exhausted(dictionary); i++) {
        InternedKey key = interner_key(&contexts, i);
        SymbolId *numbers = (SymbolId *)key.bytes;
        WordSet context = {numbers + 1, (int)(key.size / sizeof *numbers) - 1};
        judge_context(&verdict, sets, numbers[0], context);
        if (!is_yes(&verdict)) {
            Text words = text_create(arena);
            append_words(&words, dictionary, context, MAX_CONTEXT_SHOWN);
            verdict.max_reasons++;
            add_reason(&verdict, "where %s is followed by %s", grammar->symbols[numbers[0]].name,
                       words.bytes);
            break;
        }
        add_inner_contexts(&contexts, sets, numbers[0], context);
    }
    return verdict;
}
