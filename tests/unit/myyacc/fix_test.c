/* What is said to be lost, and what fixes do, against every short sentence of random grammars. The
 * language is worked out from the rules alone, and the tables are run by a loop of this file's. */
#include "myyacc/fix/apply.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <limits.h>

/* Sentences over 'a' to 'd' are numbered by length, and then as numbers in base 4. */
enum { LETTERS = 4, LONGEST = 5, SENTENCE_COUNT = 1365, MAX_MOVES = 500 };
static const int first_of_length[] = {0, 1, 5, 21, 85, 341, SENTENCE_COUNT};

enum { SEARCH_STEPS = 20000 };

#define REQUIRE(text, condition) \
    ((condition) ? (void)0 : ck_abort_msg("%s fails for\n%s", #condition, (text)))

static int length_of(int sentence)
{
    int length = 0;
    while (length < LONGEST && sentence >= first_of_length[length + 1])
        length++;
    return length;
}

static void concatenate(Bitset heads, Bitset tails, Bitset result)
{
    BITSET_FOR_EACH (head, heads) {
        int length = length_of(head);
        for (int tail = bitset_next(tails, 0);
             tail >= 0 && tail < first_of_length[LONGEST - length + 1];
             tail = bitset_next(tails, tail + 1)) {
            int more = length_of(tail);
            bitset_add(result, first_of_length[length + more] +
                                   ((head - first_of_length[length]) << 2 * more) + tail -
                                   first_of_length[more]);
        }
    }
}

static Bitset language_of(const Grammar *grammar, Arena *arena)
{
    Bitset *of = bitset_create_array(arena, grammar->symbol_count, SENTENCE_COUNT);
    Bitset *work = bitset_create_array(arena, 2, SENTENCE_COUNT);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].name[0] == '\'')
            bitset_add(of[token], 1 + grammar->symbols[token].code - 'a');
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (const Rule *rule = grammar->rules + 1; rule < grammar->rules + grammar->rule_count;
             rule++) {
            bitset_clear(work[0]);
            bitset_add(work[0], 0);
            for (int i = 0; i < rule->length; i++) {
                bitset_clear(work[1]);
                concatenate(work[0], of[rule->rhs[i]], work[1]);
                bitset_copy(work[0], work[1]);
            }
            has_grown |= bitset_union(of[rule->lhs], work[0]);
        }
    }
    return of[start_symbol(grammar, 0)];
}

static bool accepts(const ParseTable *table, const SymbolId *tokens, int count)
{
    StateId stack[MAX_MOVES + 1] = {0};
    for (int moves = 0, top = 0, read = 0; moves < MAX_MOVES; moves++) {
        Move move = row_move(&table->rows[stack[top]], read < count ? tokens[read] : SYMBOL_END);
        if (move.kind == MOVE_ERROR || (move.kind == MOVE_SHIFT && read++ == count))
            return move.kind == MOVE_SHIFT;
        if (move.kind == MOVE_REDUCE) {
            const Rule *rule = &table->grammar->rules[move.operand];
            top -= rule->length;
            move.operand = transition_target(table->rows[stack[top]].gotos, rule->lhs);
        }
        stack[++top] = move.operand;
    }
    return false;
}

static Bitset accepted_by(const ParseTable *table, Bitset language, Arena *arena)
{
    SymbolId token_of[LETTERS], tokens[LONGEST] = {0};
    for (int i = 0; i < LETTERS; i++)
        token_of[i] = find_symbol(table->grammar, arena_format(arena, "'%c'", 'a' + i));
    Bitset accepted = bitset_create(arena, SENTENCE_COUNT);
    BITSET_FOR_EACH (sentence, language) {
        int length = length_of(sentence), digits = sentence - first_of_length[length];
        for (int i = length - 1; i >= 0; i--, digits /= LETTERS)
            tokens[i] = token_of[digits % LETTERS];
        if (accepts(table, tokens, length))
            bitset_add(accepted, sentence);
    }
    return accepted;
}

static int number_of(const Grammar *grammar, IntVector tokens)
{
    int digits = 0;
    VECTOR_FOR_EACH (const SymbolId, token, &tokens)
        digits = digits * LETTERS + grammar->symbols[*token].code - 'a';
    return first_of_length[tokens.count] + digits;
}

/* Returns the length of the shortest that is shown, if that is within LONGEST. */
static int check_sentences_shown(const RandomGrammar *made, const Explanations *all, Bitset lost)
{
    int shortest = INT_MAX;
    for (const Explanation *cause = all->at; cause < all->at + all->count; cause++) {
        IntVector sentence = cause->loss.sentence;
        if (!cause->loss.is_found)
            continue;
        REQUIRE(made->text, cause == all->at || cause[-1].loss.is_found);
        REQUIRE(made->text, !accepts(all->survey->table, sentence.items, sentence.count));
        if (sentence.count > LONGEST)
            continue;
        REQUIRE(made->text, bitset_has(lost, number_of(made->grammar, sentence)));
        shortest = sentence.count < shortest ? sentence.count : shortest;
    }
    return shortest;
}

/* The directed search alone, which large grammars depend on, must agree with the exhaustive one. */
static int check_directed_search(const RandomGrammar *made, Explanations *all, Arena *arena)
{
    int proofs = 0;
    const Explanation *exhaustive = COPY_ARRAY(arena, Explanation, all->at, all->count);
    for (int i = 0; i < all->count; i++)
        all->at[i].loss = (Loss){.searched = -1};
    find_losses(all, SEARCH_STEPS, ANY_LENGTH - 1, arena);
    for (int i = 0; i < all->count; i++) {
        const Loss *directed = &all->at[i].loss, *known = &exhaustive[i].loss;
        REQUIRE(made->text, !known->is_found || directed->searched < known->sentence.count);
        REQUIRE(made->text, !directed->is_found || known->searched < directed->sentence.count);
        proofs += directed->searched == ANY_LENGTH;
    }
    return proofs;
}

/* Without precedence, whatever the parser rejects of the language is lost to some conflict. */
START_TEST(the_shortest_lost_sentence_is_shown_and_is_lost)
{
    Random random = {17};
    int losing = 0, proofs = 0;
    for (int round = 0; round < 300; round++) {
        Arena *arena = arena_create();
        bool has_precedence = round % 4 == 0;
        RandomGrammar made = random_grammar(&random, "", has_precedence, arena);
        const ParseTable *table =
            build_parse_table(made.grammar, lr_options(made.grammar), NULL, arena);
        Explanations *all = explain_conflicts(table, SEARCH_STEPS, arena);
        Bitset lost = language_of(made.grammar, arena);
        bitset_subtract(lost, accepted_by(table, lost, arena));

        int shortest = bitset_is_empty(lost) ? INT_MAX : length_of(bitset_next(lost, 0));
        int shortest_shown = check_sentences_shown(&made, all, lost);
        REQUIRE(made.text, has_precedence || shortest_shown == shortest);
        losing += shortest_shown != INT_MAX;
        proofs += all->count > 0 ? check_directed_search(&made, all, arena) : 0;
        arena_destroy(arena);
    }
    ck_assert_int_gt(losing, 30);
    ck_assert_int_gt(proofs, 30);
}
END_TEST

static Revision revision_of(const Source *source, const Options *options, Arena *arena)
{
    Revision revision = read_revision(source, options, arena);
    REQUIRE(source->text, add_table(&revision, INT_MAX, arena));
    return revision;
}

static void check_fixing(const char *text, bool has_precedence, int *kinds, Arena *arena)
{
    Options options = default_options();
    options.limits.search_steps = SEARCH_STEPS;
    Revision old = revision_of(source_from_string("g.y", text, arena), &options, arena);
    FixLog log = apply_safe_fixes(old.source, &options, arena);
    Revision new = revision_of(log.source, &options, arena);

    Bitset language = language_of(old.grammar, arena);
    Bitset before = accepted_by(old.table, language, arena);
    Bitset after = accepted_by(new.table, language, arena);
    REQUIRE(text, bitset_equals(language, language_of(new.grammar, arena)));
    bitset_subtract(before, after);
    REQUIRE(text, bitset_is_empty(before));

    bool tells_of_loss = false;
    VECTOR_FOR_EACH (const CauseSummary, outcome, &log.remaining) {
        tells_of_loss |= outcome->lost != NULL;
        REQUIRE(text, outcome->has_fix ? outcome->kind == FIX_CHOICE : outcome->fix != NULL);
    }
    REQUIRE(text, has_precedence || tells_of_loss || bitset_equals(after, language));
    VECTOR_FOR_EACH (const CauseSummary, outcome, &log.applied)
        kinds[outcome->kind]++;
}

static void check_fixing_of_many(const char *declarations, int rounds, int *kinds)
{
    Random random = {(uint64_t)rounds};
    for (int round = 0; round < rounds; round++) {
        Arena *arena = arena_create();
        bool has_precedence = round % 3 == 0;
        check_fixing(random_grammar(&random, declarations, has_precedence, arena).text,
                     has_precedence, kinds, arena);
        arena_destroy(arena);
    }
}

START_TEST(applied_fixes_lose_nothing_and_hide_no_loss)
{
    int kinds[FIX_CHOICE + 1] = {0};
    check_fixing_of_many("", 200, kinds);
    check_fixing_of_many("%define lr.type ielr\n", 30, kinds);
    check_fixing_of_many("%define lr.type lr0\n", 31, kinds);
    ck_assert_int_gt(kinds[FIX_SAFE], 10);
    ck_assert_int_gt(kinds[FIX_REPAIR], 3);
    ck_assert_int_eq(kinds[FIX_CHOICE], 0);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("fix", the_shortest_lost_sentence_is_shown_and_is_lost,
                    applied_fixes_lose_nothing_and_hide_no_loss);
}
