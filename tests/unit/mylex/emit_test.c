/* Packed tables, lexicons and detours, against a plain walk of the DFA. */
#include "mylex/emit/detours.h"
#include "mylex/emit/lexicon.h"
#include "mylex/emit/packing.h"
#include "runtime/scanner/word_hash.h"
#include "tests/unit/mylex/built.h"
#include "tests/unit/suite.h"

#include <string.h>

/* `_` and `\x7f` differ as the cases of a letter do. */
static const char letters[] = "abcABC_\x7f"
                              "1";

static int random_word(Random *random, unsigned char *word)
{
    const int length = 1 + random_below(random, 4);

    for (int i = 0; i < length; i++)
        word[i] = (unsigned char)letters[random_below(random, (int)strlen(letters))];
    word[length] = '\0';
    return length;
}

static Built random_language(Random *random, Arena *arena)
{
    static const char *const identifiers[] = {"[a-cA-C_][a-cA-C_1]*", "[a-cA-C_\\x7f1]+",
                                              "[a-c][a-cA-C1]*'?"};
    static const char *const endings[] = {"", "", "", "", "\" \"+a", "1*", "[ab]"};
    const bool caseless = random_below(random, 2);
    Text text = text_create(arena);
    unsigned char word[8];

    text_add(&text, caseless ? "%option nowarn caseless\n%%\n" : "%option nowarn\n%%\n");
    for (int count = 5 + random_below(random, 60); count > 0; count--) {
        random_word(random, word);
        text_format(&text, "\"%s\"%s ;\n", word, endings[random_below(random, COUNT_OF(endings))]);
    }
    text_format(&text, "%s ;\n", identifiers[random_below(random, COUNT_OF(identifiers))]);
    return build_specification(text.bytes, arena);
}

START_TEST(packed_tables_give_every_transition)
{
    Random random = {1};

    for (int round = 0; round < 100; round++) {
        Arena *arena = arena_create();
        const Dfa dfa = random_language(&random, arena).automata.dfa;
        const PackedDfa packed = pack_dfa(&dfa, arena);
        int wrong = 0;

        for (StateId state = 0; state < dfa.state_count; state++) {
            for (int column = 0; column < dfa.classes.count; column++) {
                const int i = packed.base[state] + column;
                const StateId next = packed.check.items[i] == column
                                         ? packed.next.items[i]
                                         : packed.rows.items[packed.model[state] + column];
                wrong += i >= packed.check.count || next != dfa_row(&dfa, state)[column];
            }
        }
        ck_assert_int_eq(wrong, 0);
        arena_destroy(arena);
    }
}
END_TEST

/* The state that the lexicon gives for a word, or the dead state if it leaves that to the tables.
 */
static StateId look_up(const Lexicon *lexicon, const unsigned char *word, int length)
{
    const WordHash hash = lexicon->hash;
    const unsigned long key = YYL_WORD_KEY(word, length, lexicon->fold, hash.samples);
    const int slot = hash.slots[YYL_WORD_SLOT(key, hash.multiplier, hash.bits)];

    if (slot < YYL_FIRST_KEYWORD)
        return slot == YYL_NO_KEYWORD ? lexicon->identifier : DEAD_STATE;

    const Keyword keyword = lexicon->keywords.items[slot - YYL_FIRST_KEYWORD];
    bool is_same = keyword.length == length;
    for (int i = 0; is_same && i < length; i++)
        is_same = (word[i] | lexicon->fold) == keyword.bytes[i];
    return is_same ? keyword.state : lexicon->identifier;
}

static bool end_alike(const Dfa *dfa, StateId a, StateId b, const ByteSet *loop)
{
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        if (!byte_set_has(loop, byte) && dfa_step(dfa, a, byte) != dfa_step(dfa, b, byte))
            return false;
    return dfa_rule(dfa, a) == dfa_rule(dfa, b);
}

/* Returns the number of keywords among the words tried. */
static int check_words(const Dfa *dfa, const Lexicon *lexicon, Random *random)
{
    int keywords = 0, wrong = 0;

    for (int count = 0; count < 500; count++) {
        unsigned char word[8];
        int length = 1;

        random_word(random, word);
        if (!byte_set_has(&lexicon->initials, word[0]))
            continue;

        StateId walked = dfa_step(dfa, dfa->starts[0], word[0]);
        while (byte_set_has(&lexicon->letters, word[length]))
            walked = dfa_step(dfa, walked, word[length++]);

        const StateId found = look_up(lexicon, word, length);
        wrong += found != DEAD_STATE && !end_alike(dfa, found, walked, &lexicon->letters);
        keywords += found != DEAD_STATE && found != lexicon->identifier;
    }
    ck_assert_int_eq(wrong, 0);
    return keywords;
}

START_TEST(a_lookup_ends_where_the_dfa_does)
{
    Random random = {2};
    int keywords[2] = {0, 0};

    for (int round = 0; round < 300; round++) {
        Arena *arena = arena_create();
        const Dfa dfa = random_language(&random, arena).automata.dfa;
        Lexicon lexicon = find_lexicon(&dfa, dfa.starts[0], arena);

        if (lexicon.keywords.count > 0 && hash_lexicon(&lexicon, arena))
            keywords[lexicon.fold != 0] += check_words(&dfa, &lexicon, &random);
        arena_destroy(arena);
    }
    ck_assert_int_gt(keywords[0], 1000);
    ck_assert_int_gt(keywords[1], 1000);
}
END_TEST

/* Whether a path of one step or more leads from one state to another, and accepts nothing. */
static bool leads_to(const Dfa *dfa, StateId from, StateId to, Bitset seen)
{
    if (dfa_rule(dfa, from) != NO_RULE || bitset_has(seen, from))
        return false;
    bitset_add(seen, from);
    for (int column = 0; column < dfa->classes.count; column++) {
        const StateId next = dfa_row(dfa, from)[column];
        if (next != DEAD_STATE && (next == to || leads_to(dfa, next, to, seen)))
            return true;
    }
    return false;
}

static Built random_loops(Random *random, Arena *arena)
{
    static const char *const pieces[] = {"a", "b", "c", "a*", "(ab)+", "[bc]*", "(a|cc)?"};
    Text text = text_create(arena);

    text_add(&text, "%option nowarn\n%%\n");
    for (int rule = 0; rule < 2; rule++) {
        for (int count = 1 + random_below(random, 4); count > 0; count--)
            text_add(&text, pieces[random_below(random, COUNT_OF(pieces))]);
        text_add(&text, " ;\n");
    }
    return build_specification(text.bytes, arena);
}

START_TEST(there_are_detours_just_where_a_cycle_accepts_nothing)
{
    Random random = {3};
    int with_cycles = 0;

    for (int round = 0; round < 300; round++) {
        Arena *arena = arena_create();
        const Dfa dfa = random_loops(&random, arena).automata.dfa;
        const bool *is_detour = find_detours(&dfa, arena);
        bool has_cycle = false, has_detour = false;

        for (StateId state = 0; state < dfa.state_count; state++) {
            const bool on_cycle =
                leads_to(&dfa, state, state, bitset_create(arena, dfa.state_count));

            ck_assert(is_detour[state] || !on_cycle);
            has_cycle |= on_cycle;
            has_detour |= is_detour[state];
        }
        ck_assert(has_cycle == has_detour);
        with_cycles += has_cycle;
        arena_destroy(arena);
    }
    ck_assert(with_cycles > 30 && with_cycles < 270);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("emit", packed_tables_give_every_transition, a_lookup_ends_where_the_dfa_does,
                    there_are_detours_just_where_a_cycle_accepts_nothing);
}
