#include "mylex/emit/lexicon.h"

#include "mylex/emit/shape.h"
#include "runtime/scanner/word_hash.h"

#include <limits.h>
#include <string.h>

enum {
    FEWEST_KEYWORDS = 10, /* fewer are cheaper to follow than every word is to look up */
    MOST_KEYWORDS = 2000,
    LONGEST_KEYWORD = 64,
    MOST_VISITS = 4000, /* for one initial: a pattern like x[0-9]{9} is too many words */
    STEPS_TO_IDENTIFIER = 4,
    SLOTS_PER_KEYWORD = 32,
    FEWEST_BITS = 8,
    MOST_BITS = 13,
    HASH_ATTEMPTS = 100,
};

typedef struct {
    const Dfa *dfa;
    Arena *arena;
    Lexicon lexicon;
    unsigned char word[LONGEST_KEYWORD];
    int visits;
    StateId failed; /* after the last initial that was given up; its neighbours tend to go there */
} Search;

static bool ends_like_identifier(const Search *search, StateId state)
{
    const Dfa *dfa = search->dfa;
    const StateId identifier = search->lexicon.identifier;

    if (dfa_rule(dfa, state) != dfa_rule(dfa, identifier))
        return false;
    for (int column = 0; column < dfa->classes.count; column++) {
        const StateId usual = dfa_row(dfa, identifier)[column];
        if (usual != identifier && usual != dfa_row(dfa, state)[column])
            return false;
    }
    return true;
}

/* Lists the keywords that start with the first `length` bytes of search->word, which lead to
 * `state`. Tells whether the states from there on are a small tree in front of the identifier. */
static bool list_keywords(Search *search, StateId state, int length)
{
    const Dfa *dfa = search->dfa;
    Lexicon *lexicon = &search->lexicon;

    if (state == lexicon->identifier)
        return true;
    if (dfa_rule(dfa, state) == NO_RULE || length == LONGEST_KEYWORD ||
        ++search->visits > MOST_VISITS)
        return false;
    if (!ends_like_identifier(search, state))
        VECTOR_PUSH(search->arena, &lexicon->keywords,
                    (Keyword){COPY_ARRAY(search->arena, unsigned char, search->word, length),
                              length, state});

    BITSET_FOR_EACH (byte, byte_set_bits(&lexicon->letters)) {
        const StateId next = dfa_step(dfa, state, byte);
        const int folded = byte | lexicon->fold;

        search->word[length] = (unsigned char)folded;
        if (folded != byte && byte_set_has(&lexicon->letters, folded)) {
            /* A capital must go where its small letter does, which stands for both. */
            if (next != dfa_step(dfa, state, folded))
                return false;
        } else if (next != lexicon->identifier && !list_keywords(search, next, length + 1)) {
            return false;
        }
    }
    return true;
}

static void try_initial(Search *search, StateId start, int byte)
{
    Lexicon *lexicon = &search->lexicon;
    const StateId next = dfa_step(search->dfa, start, byte);
    const int twin = byte ^ lexicon->fold, count = lexicon->keywords.count;

    if (twin < byte && byte_set_has(&lexicon->initials, twin)) {
        /* A lookup cannot tell this from its twin. */
        if (next == dfa_step(search->dfa, start, twin))
            byte_set_add(&lexicon->initials, byte);
        return;
    }
    search->word[0] = (unsigned char)(byte | lexicon->fold);
    search->visits = 0;
    if (next != search->failed && list_keywords(search, next, 1) &&
        lexicon->keywords.count <= MOST_KEYWORDS) {
        byte_set_add(&lexicon->initials, byte);
    } else {
        lexicon->keywords.count = count;
        search->failed = next;
    }
}

static Lexicon lexicon_of(const Dfa *dfa, StateId start, StateId identifier, int fold, Arena *arena)
{
    Search search = {
        .dfa = dfa,
        .arena = arena,
        .lexicon = {.identifier = identifier, .letters = loop_of(dfa, identifier), .fold = fold},
    };

    /* Code takes a NUL for the end of a word. */
    for (int byte = 1; byte < BYTE_COUNT && !byte_set_has(&search.lexicon.letters, 0); byte++)
        try_initial(&search, start, byte);
    return search.lexicon;
}

/* The loop that a word falls into once it cannot be a keyword, or the dead state. To get there, it
 * goes where most letters lead. */
static StateId identifier_after(const Dfa *dfa, StateId state)
{
    for (int steps = 0; steps < STEPS_TO_IDENTIFIER && dfa_rule(dfa, state) != NO_RULE; steps++) {
        const StateId next = usual_target_of_letters(dfa, state);

        if (next == state)
            return state;
        state = next;
    }
    return DEAD_STATE;
}

/* The number of initials, or 0 with too few keywords. One of a single letter, such as the prefix of
 * a string, does not count: the jump on the first byte decides it. */
static int coverage(const Lexicon *lexicon)
{
    int count = 0;

    VECTOR_FOR_EACH (const Keyword, keyword, &lexicon->keywords)
        count += keyword->length > 1;
    return count < FEWEST_KEYWORDS ? 0 : byte_set_count(lexicon->initials);
}

static bool has_every_letter(const ByteSet *bytes)
{
    for (int letter = 'A'; letter <= 'Z'; letter++)
        if (!byte_set_has(bytes, letter) || !byte_set_has(bytes, letter | CASE_BIT))
            return false;
    return true;
}

Lexicon find_lexicon(const Dfa *dfa, StateId start, Arena *arena)
{
    Lexicon best = {0};
    Bitset tried = bitset_create(arena, dfa->state_count);

    for (int column = 0; column < dfa->classes.count; column++) {
        const StateId identifier = identifier_after(dfa, dfa_row(dfa, start)[column]);

        if (identifier == DEAD_STATE || bitset_has(tried, identifier))
            continue;
        bitset_add(tried, identifier);
        for (int fold = CASE_BIT; fold >= 0; fold -= CASE_BIT) {
            Lexicon lexicon = lexicon_of(dfa, start, identifier, fold, arena);
            if (coverage(&lexicon) > coverage(&best))
                best = lexicon;
            /* If case makes no difference, there are too many spellings to be worth listing. */
            if (has_every_letter(&lexicon.initials))
                break;
        }
    }
    return best;
}

bool keyword_leads_on(const Dfa *dfa, const Lexicon *lexicon, const Keyword *keyword)
{
    ByteSet others = byte_set_range(FIRST_NON_ASCII, BYTE_COUNT - 1), letters = lexicon->letters;

    bitset_union(byte_set_bits(&others), byte_set_bits(&letters));
    return leads_beyond(dfa, keyword->state, &others);
}

bool lexicons_are_equal(const Lexicon *a, const Lexicon *b)
{
    if (a->identifier != b->identifier || a->fold != b->fold ||
        a->keywords.count != b->keywords.count ||
        memcmp(&a->initials, &b->initials, sizeof a->initials) != 0)
        return false;
    for (int i = 0; i < a->keywords.count; i++) {
        const Keyword *first = &a->keywords.items[i], *second = &b->keywords.items[i];
        if (first->state != second->state || first->length != second->length ||
            memcmp(first->bytes, second->bytes, (size_t)first->length) != 0)
            return false;
    }
    return true;
}

static int *slot_of(const Lexicon *lexicon, WordHash hash, const Keyword *word)
{
    const unsigned long key = YYL_WORD_KEY(word->bytes, word->length, lexicon->fold, hash.samples);

    return &hash.slots[YYL_WORD_SLOT(key, hash.multiplier, hash.bits)];
}

/* Returns the number of keywords that found their slot taken. */
static int fill_slots(const Lexicon *lexicon, WordHash hash)
{
    int collisions = 0;

    for (int i = 0; i < lexicon->keywords.count; i++) {
        int *slot = slot_of(lexicon, hash, &lexicon->keywords.items[i]);

        collisions += *slot != YYL_NO_KEYWORD;
        *slot = *slot == YYL_NO_KEYWORD ? YYL_FIRST_KEYWORD + i : YYL_SEVERAL_KEYWORDS;
    }
    return collisions;
}

/* The table is sparse, so that an identifier seldom finds a keyword in its slot. */
bool hash_lexicon(Lexicon *lexicon, Arena *arena)
{
    const int count = lexicon->keywords.count;
    WordHash trial = {.bits = FEWEST_BITS};
    int fewest = INT_MAX;

    while (trial.bits < MOST_BITS && 1 << trial.bits < SLOTS_PER_KEYWORD * count)
        trial.bits++;
    trial.slots = NEW_ARRAY(arena, int, 1 << trial.bits);
    for (trial.samples = 2; trial.samples <= 4; trial.samples++) {
        for (int attempt = 0; attempt < HASH_ATTEMPTS && fewest > 0; attempt++) {
            trial.multiplier = ((trial.multiplier * 1664525U + 1013904222U) & 0x7FFFFFFFU) | 1;

            const int collisions = fill_slots(lexicon, trial);
            VECTOR_FOR_EACH (const Keyword, keyword, &lexicon->keywords)
                *slot_of(lexicon, trial, keyword) = YYL_NO_KEYWORD;
            if (collisions < fewest) {
                fewest = collisions;
                lexicon->hash = trial;
            }
        }
    }
    fill_slots(lexicon, lexicon->hash);
    return fewest <= count / 8;
}
