/* The automata against the textbook's figures, and against Knuth's construction done by the book.
 */
#include "common/interner.h"
#include "myyacc/lr/table.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <string.h>

static const ParseTable *table_of(const Grammar *grammar, LrType type, Arena *arena)
{
    LrOptions options = {type, REDUCE_ACCEPTING, .max_states = 100000};
    return build_parse_table(grammar, options, NULL, arena);
}

static bool is_free_of_conflicts(const ParseTable *table)
{
    return table->conflicts.shift_reduce == 0 && table->conflicts.reduce_reduce == 0;
}

static const struct {
    const char *rules;
    bool is_lr0, is_slr, is_lr1;
    ConflictCounts lalr_conflicts;
    int lalr_states, lr1_states;
} textbook[] = {
    {"E: E '+' T | T; T: T '*' F | F; F: '(' E ')' | 'i';", false, true, true, {0, 0}, 13, 23},
    {"E: T P; P: '+' T P | ; T: F M; M: '*' F M | ; F: '(' E ')' | 'i';",
     false,
     true,
     true,
     {0, 0},
     17,
     31},
    {"S: L '=' R | R; L: '*' R | 'a'; R: L;", false, false, true, {0, 0}, 11, 15},
    {"S: A A; A: 'a' A | 'b';", true, true, true, {0, 0}, 8, 11},
    {"S: 'a' A | 'b' A 'b' | 'a' 'b'; A: ;", false, false, true, {0, 0}, 9, 9},
    {"S: A 'a' A 'b' | B 'b' B 'a'; A: ; B: ;", false, false, true, {0, 0}, 11, 11},
    {"S: A 'a' | 'b' A 'c' | B 'c' | 'b' B 'a'; A: 'd'; B: 'd';",
     false,
     false,
     true,
     {0, 2},
     13,
     14},
    {"E: E '+' E | E '*' E | '(' E ')' | 'i';", false, false, false, {4, 0}, 11, 19},
    {"S: 'i' S 'e' S | 'i' S | 'x';", false, false, false, {1, 0}, 8, 13},
};

START_TEST(textbook_grammars_have_their_states_and_conflicts)
{
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(textbook); i++) {
        const Grammar *grammar =
            grammar_from_string(arena_format(arena, "%%%%\n%s", textbook[i].rules), arena);
        const ParseTable *lalr = table_of(grammar, LR_LALR, arena);
        const ParseTable *canonical = table_of(grammar, LR_CANONICAL, arena);
        ck_assert_int_eq(lalr->state_count, textbook[i].lalr_states);
        ck_assert_int_eq(lalr->conflicts.shift_reduce, textbook[i].lalr_conflicts.shift_reduce);
        ck_assert_int_eq(lalr->conflicts.reduce_reduce, textbook[i].lalr_conflicts.reduce_reduce);
        ck_assert_int_eq(canonical->state_count, textbook[i].lr1_states);
        ck_assert(is_free_of_conflicts(canonical) == textbook[i].is_lr1);
        ck_assert(is_free_of_conflicts(table_of(grammar, LR_IELR, arena)) == textbook[i].is_lr1);
        ck_assert(is_free_of_conflicts(table_of(grammar, LR_SLR, arena)) == textbook[i].is_slr);
        ck_assert(is_free_of_conflicts(table_of(grammar, LR_LR0, arena)) == textbook[i].is_lr0);
    }
    arena_destroy(arena);
}
END_TEST

/* A set of LR(1) items is a mask of lookaheads for each LR(0) item, and 0 for one that is absent.
 */
typedef uint32_t Mask;

typedef struct {
    const Grammar *grammar;
    Items items;
    Mask *first; /* by SymbolId */
    Interner sets;
} Knuth;

static Mask first_of_rest(const Knuth *knuth, ItemId item, Mask after)
{
    Mask first = 0;
    for (; knuth->items.at[item].next != NO_SYMBOL; item++) {
        first |= knuth->first[knuth->items.at[item].next];
        if (!knuth->grammar->symbols[knuth->items.at[item].next].nullable)
            return first;
    }
    return first | after;
}

static int intern_closure(Knuth *knuth, Mask *set)
{
    for (bool grew = true; grew;) {
        grew = false;
        for (ItemId item = 0; item < knuth->items.count; item++) {
            for (RuleId rule = 0; set[item] && rule < knuth->grammar->rule_count; rule++) {
                if (knuth->grammar->rules[rule].lhs != knuth->items.at[item].next)
                    continue;
                Mask *predicted = &set[knuth->items.first_of_rule[rule]];
                Mask more = first_of_rest(knuth, item + 1, set[item]) & ~*predicted;
                *predicted |= more;
                grew = grew || more != 0;
            }
        }
    }
    return interner_add(&knuth->sets, set, (size_t)knuth->items.count * sizeof *set);
}

static Knuth knuth_start(const Grammar *grammar, Arena *arena)
{
    Knuth knuth = {grammar, number_items(grammar, arena),
                   NEW_ARRAY(arena, Mask, grammar->symbol_count), interner_create(arena)};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        knuth.first[token] = 1U << token;
    for (int round = 0; round < grammar->symbol_count; round++)
        for (RuleId rule = 0; rule < grammar->rule_count; rule++)
            knuth.first[grammar->rules[rule].lhs] |=
                first_of_rest(&knuth, knuth.items.first_of_rule[rule], 0);
    Mask *initial = NEW_ARRAY(arena, Mask, knuth.items.count);
    initial[0] = 1U << SYMBOL_UNDEFINED;
    intern_closure(&knuth, initial);
    return knuth;
}

static int knuth_goto(Knuth *knuth, int from, SymbolId symbol, Arena *arena)
{
    const Mask *set = interner_key(&knuth->sets, from).bytes;
    Mask *next = NEW_ARRAY(arena, Mask, knuth->items.count);
    for (ItemId item = 0; item < knuth->items.count; item++)
        if (knuth->items.at[item].next == symbol)
            next[item + 1] = set[item];
    return intern_closure(knuth, next);
}

/* Walks Knuth's automaton beside the table's. Each reduction must have as its lookaheads the union
 * of those in the item sets that its state stands for. Returns the number of item sets. */
static int check_against_knuth(const ParseTable *table, const char *text, Arena *arena)
{
    const Automaton *automaton = table->automaton;
    Knuth knuth = knuth_start(table->grammar, arena);
    Mask *expected = NEW_ARRAY(arena, Mask, automaton->reduction_count);
    IntVector state_of_set = {0};
    VECTOR_PUSH(arena, &state_of_set, 0);
    for (int id = 0; id < state_of_set.count; id++) {
        const Mask *set = interner_key(&knuth.sets, id).bytes;
        const State *state = &automaton->states[state_of_set.items[id]];
        for (ItemId item = 0; item < knuth.items.count; item++) {
            const Item *at = &knuth.items.at[item];
            if (set[item] && at->next == NO_SYMBOL && at->rule > 0)
                expected[reduction_by(state, at->rule)] |= set[item];
            if (!set[item] || at->next == NO_SYMBOL)
                continue;
            StateId target = successor(automaton, state_of_set.items[id], at->next);
            int next = knuth_goto(&knuth, id, at->next, arena);
            if (next == state_of_set.count)
                VECTOR_PUSH(arena, &state_of_set, target);
            if (target == NO_STATE || state_of_set.items[next] != target)
                ck_abort_msg("a wrong transition in\n%s", text);
        }
    }
    for (ReductionId id = 0; id < automaton->reduction_count; id++)
        if (table->lookaheads.of_reduction[id].words[0] != expected[id])
            ck_abort_msg("wrong lookaheads in\n%s", text);
    return state_of_set.count;
}

START_TEST(lalr_and_canonical_agree_with_knuths_construction)
{
    Random random = {1};
    for (int round = 0; round < 400; round++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", false, arena);
        check_against_knuth(table_of(made.grammar, LR_LALR, arena), made.text, arena);
        const ParseTable *canonical = table_of(made.grammar, LR_CANONICAL, arena);
        ck_assert_int_eq(check_against_knuth(canonical, made.text, arena), canonical->state_count);
        arena_destroy(arena);
    }
}
END_TEST

static bool is_forbidden(const Row *row, SymbolId token)
{
    for (int i = 0; i < row->error_count; i++)
        if (row->errors[i] == token)
            return true;
    return false;
}

/* Whether, after any prefix, `other` does what the canonical table does wherever that does
 * anything. */
static bool acts_canonically(const ParseTable *canonical, const ParseTable *other, Arena *arena)
{
    Interner pairs = interner_create(arena);
    interner_add(&pairs, (StateId[]){0, 0}, 2 * sizeof(StateId));
    for (int id = 0; id < interner_count(&pairs); id++) {
        const StateId *pair = interner_key(&pairs, id).bytes;
        const Row *model = &canonical->rows[pair[0]];
        const Row *row = &other->rows[pair[1]];
        for (SymbolId token = 0; token < canonical->grammar->token_count; token++) {
            Move right = row_move(model, token);
            Move move = row_move(row, token);
            if (right.kind == MOVE_ERROR && !is_forbidden(model, token))
                continue;
            if (move.kind != right.kind ||
                (move.kind == MOVE_REDUCE && move.operand != right.operand))
                return false;
            if (move.kind == MOVE_SHIFT)
                interner_add(&pairs, (StateId[]){right.operand, move.operand}, 2 * sizeof(StateId));
        }
        for (int i = 0; i < model->gotos.count; i++)
            interner_add(&pairs, (StateId[]){model->gotos.at[i].target, row->gotos.at[i].target},
                         2 * sizeof(StateId));
    }
    return true;
}

START_TEST(ielr_acts_as_canonical_lr_does_and_splits_only_if_lalr_would_not)
{
    Random random = {2};
    int split_count = 0;
    for (int round = 0; round < 2000; round++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", true, arena);
        const ParseTable *canonical = table_of(made.grammar, LR_CANONICAL, arena);
        const ParseTable *ielr = table_of(made.grammar, LR_IELR, arena);
        const ParseTable *lalr = table_of(made.grammar, LR_LALR, arena);
        ck_assert_msg(acts_canonically(canonical, ielr, arena), "%s", made.text);
        bool was_split = ielr->automaton->state_count > lalr->automaton->state_count;
        /* Ties, and states that precedence cuts off, cause splits that change no action. */
        if (was_split && !strstr(made.text, "%precedence") &&
            canonical->state_count == canonical->automaton->state_count)
            ck_assert_msg(!acts_canonically(canonical, lalr, arena), "%s", made.text);
        split_count += was_split;
        arena_destroy(arena);
    }
    ck_assert_int_gt(split_count, 20);
}
END_TEST

START_TEST(the_moves_of_a_row_are_those_that_differ_from_its_default)
{
    Random random = {3};
    for (int round = 0; round < 300; round++) {
        Arena *arena = arena_create();
        const Grammar *grammar = random_grammar(&random, "", true, arena).grammar;
        const ParseTable *table = build_parse_table(grammar, lr_options(grammar), NULL, arena);
        Move *moves = NEW_ARRAY(arena, Move, grammar->token_count);
        for (const Row *row = table->rows; row < table->rows + table->state_count; row++) {
            int count = row_moves(grammar, row, moves);
            int next = 0;
            for (SymbolId token = 0; token < grammar->token_count; token++) {
                Move move = row_move(row, token);
                Move usual = row_move(row, SYMBOL_UNDEFINED);
                if (move.kind == usual.kind && move.operand == usual.operand)
                    continue;
                if (next == count || memcmp(&moves[next++], &move, sizeof move) != 0)
                    ck_abort_msg("a wrong move in round %d", round);
            }
            ck_assert_int_eq(next, count);
        }
        arena_destroy(arena);
    }
}
END_TEST

/* Readers walk them up to `losers + loser_count`, and C11 forbids even adding 0 to NULL. */
START_TEST(a_row_without_losers_has_an_empty_array_of_them)
{
    Arena *arena = arena_create();
    const ParseTable *table = table_of(grammar_from_string("%%\nS: 'a';", arena), LR_LALR, arena);
    for (StateId state = 0; state < table->state_count; state++) {
        ck_assert_int_eq(table->rows[state].loser_count, 0);
        ck_assert_ptr_nonnull(table->rows[state].losers);
    }
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("lr", textbook_grammars_have_their_states_and_conflicts,
                    lalr_and_canonical_agree_with_knuths_construction,
                    ielr_acts_as_canonical_lr_does_and_splits_only_if_lalr_would_not,
                    the_moves_of_a_row_are_those_that_differ_from_its_default,
                    a_row_without_losers_has_an_empty_array_of_them);
}
