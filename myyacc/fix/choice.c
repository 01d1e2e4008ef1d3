#include "myyacc/fix/choice.h"

#include "myyacc/explain/directed_search.h"
#include "myyacc/explain/examples.h"

/* The steps for the ambiguous sentence of one conflict, and the conflicts that are tried. */
enum { STEPS_FOR_EXAMPLE = 20000, MAX_EXAMPLES = 24, LONGEST_EXAMPLE = 200 };

/* The search for a sentence that is no longer accepted gets this part of the budget. */
enum { SEARCH_DIVISOR = 10 };

ParserPair parser_pair_create(const Explanations *explanations, const ParseTable *new,
                              const Correspondence *correspondence, Arena *arena)
{
    const Survey *survey = explanations->survey;
    Contenders *contenders = NEW(arena, Contenders);
    *contenders = find_contenders(new, arena);
    SymbolId *new_token = NEW_ARRAY(arena, SymbolId, survey->grammar->token_count);
    for (SymbolId token = 0; token < new->grammar->token_count; token++)
        if (correspondence->old_token[token] != NO_SYMBOL)
            new_token[correspondence->old_token[token]] = token;
    return (ParserPair){
        explanations,
        recognizer_create(runner_create(survey->table, &survey->contenders, NULL, arena)),
        recognizer_create(runner_create(new, contenders, NULL, arena)), new_token, arena};
}

static IntVector translated(const ParserPair *pair, IntVector sentence)
{
    IntVector tokens = {0};
    VECTOR_FOR_EACH (const SymbolId, token, &sentence)
        VECTOR_PUSH(pair->arena, &tokens, pair->new_token[*token]);
    return tokens;
}

Blame blame_afterwards(ParserPair *pair, IntVector sentence)
{
    return blame_for(&pair->new, translated(pair, sentence));
}

static bool accepts(const Recognizer *recognizer, Blame blame)
{
    return recognizer->runner.table->grammar->settings->glr ? blame != IMPOSSIBLE
                                                            : blame == ACCEPTED;
}

static bool is_newly_rejected(void *context, IntVector sentence)
{
    ParserPair *pair = context;
    return accepts(&pair->old, blame_for(&pair->old, sentence)) &&
           !accepts(&pair->new, blame_afterwards(pair, sentence));
}

static Loss find_rejected(ParserPair *pair, const ConflictList *reversed, Arena *arena)
{
    ForkList forks = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, reversed) {
        VECTOR_PUSH(arena, &forks,
                    (Fork){conflict->origin, conflict->token, conflict->second, conflict->first});
        if (pair->explanations->survey->grammar->settings->glr)
            VECTOR_PUSH(
                arena, &forks,
                (Fork){conflict->origin, conflict->token, conflict->first, conflict->second});
    }
    int64_t steps = pair->explanations->search_steps / SEARCH_DIVISOR;
    return search_from_forks(&pair->explanations->outside, &forks,
                             (LossTest){is_newly_rejected, pair, &pair->old.runner}, &steps, arena);
}

/* The tokens from `begin` up to `end`, which some node of a tree covers. */
typedef struct {
    int begin, end;
} Phrase;

/* Those of the tree of a sentence that the table accepts, with more than one token and fewer than
 * all. */
static Interner phrases_of(const ParseTable *table, IntVector sentence, Arena *arena)
{
    Interner phrases = interner_create(arena);
    IntVector states = {0}, ends = {0};
    VECTOR_PUSH(arena, &states, 0);
    VECTOR_PUSH(arena, &ends, 0);
    for (int read = 0;;) {
        SymbolId token = read < sentence.count ? sentence.items[read] : SYMBOL_END;
        Move move = row_move(&table->rows[VECTOR_LAST(&states)], token);
        if (move.kind != MOVE_REDUCE && token == SYMBOL_END)
            return phrases;
        if (move.kind == MOVE_REDUCE) {
            const Rule *rule = &table->grammar->rules[move.operand];
            states.count = ends.count -= rule->length;
            Phrase phrase = {VECTOR_LAST(&ends), read};
            if (read - phrase.begin > 1 && read - phrase.begin < sentence.count)
                interner_add(&phrases, &phrase, sizeof phrase);
            move.operand = transition_target(table->rows[VECTOR_LAST(&states)].gotos, rule->lhs);
        }
        read += move.kind == MOVE_SHIFT;
        VECTOR_PUSH(arena, &states, move.operand);
        VECTOR_PUSH(arena, &ends, read);
    }
}

/* Brackets the phrases that the other tree lacks, and adds their number to `*count`. */
static const char *bracketed(const ParserPair *pair, IntVector sentence, const Interner *phrases,
                             const Interner *others, int *count)
{
    int *opening = NEW_ARRAY(pair->arena, int, sentence.count);
    int *closing = NEW_ARRAY(pair->arena, int, sentence.count);
    for (int i = 0; i < interner_count(phrases); i++) {
        const Phrase *phrase = interner_key(phrases, i).bytes;
        if (interner_find(others, phrase, sizeof *phrase) != NOT_INTERNED)
            continue;
        opening[phrase->begin]++;
        closing[phrase->end - 1]++;
        ++*count;
    }

    Text text = text_create(pair->arena);
    for (int i = 0; i < sentence.count; i++) {
        text_repeat(&text, ' ', i > 0);
        text_repeat(&text, '[', opening[i]);
        text_add(&text,
                 typed_word(&pair->explanations->vocabulary, sentence.items[i], pair->arena));
        text_repeat(&text, ']', closing[i]);
    }
    return text.bytes;
}

static bool shows_change(ParserPair *pair, IntVector sentence, TreeChange *change)
{
    if (!is_typable(sentence) || blame_afterwards(pair, sentence) != ACCEPTED ||
        blame_for(&pair->old, sentence) != ACCEPTED)
        return false;
    Interner before = phrases_of(pair->old.runner.table, sentence, pair->arena);
    Interner after = phrases_of(pair->new.runner.table, translated(pair, sentence), pair->arena);
    int lost = 0, gained = 0;
    *change = (TreeChange){sentence, bracketed(pair, sentence, &before, &after, &lost),
                           bracketed(pair, sentence, &after, &before, &gained)};
    if (!pair->old.runner.table->grammar->settings->glr)
        return gained > 0;
    /* A GLR parser had both trees. */
    Interner none = interner_create(pair->arena);
    *change = (TreeChange){sentence, NULL, bracketed(pair, sentence, &after, &none, &gained)};
    return true;
}

static bool has_two_operators(const Grammar *grammar, const Conflict *conflict)
{
    return grammar->rules[conflict->second].precedence_symbol != conflict->token;
}

/* Two operators make a better example than one twice. */
static bool find_change(ParserPair *pair, const ConflictList *reversed, TreeChange *change)
{
    const Survey *survey = pair->explanations->survey;
    Prefixes prefixes = prefixes_create(survey, pair->arena);
    for (int pass = 0; pass < 2; pass++) {
        int tried = 0;
        VECTOR_FOR_EACH (const Conflict, conflict, reversed) {
            if (has_two_operators(survey->grammar, conflict) != (pass == 0) ||
                tried++ >= MAX_EXAMPLES)
                continue;
            Ambiguity ambiguity =
                find_ambiguity(&prefixes, conflict, STEPS_FOR_EXAMPLE, pair->arena);
            if (ambiguity.outcome != SEARCH_SUCCEEDED)
                continue;
            Derivation trees[2];
            derive_ambiguity(survey, conflict, ambiguity, trees, pair->arena);
            IntVector marked = spell_out(&survey->shortest, trees, LONGEST_EXAMPLE, pair->arena);
            IntVector sentence = {0};
            VECTOR_FOR_EACH (const SymbolId, token, &marked)
                if (*token != NO_SYMBOL)
                    VECTOR_PUSH(pair->arena, &sentence, *token);
            if (shows_change(pair, sentence, change))
                return true;
        }
    }
    return false;
}

const char *check_choice(ParserPair *pair, const ConflictList *reversed, TreeChange *change,
                         Arena *arena)
{
    Loss rejected = find_rejected(pair, reversed, arena);
    if (rejected.is_found)
        return arena_format(
            arena, "make the parser reject %s",
            sentence_text(&pair->explanations->vocabulary, rejected.sentence, arena));
    return find_change(pair, reversed, change)
               ? NULL
               : "change the parser, but no example of it was found";
}
