/* Whatever an explanation shows or claims about a random grammar must be true of it. */
#include "myyacc/explain/explain.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <string.h>

typedef struct {
    const char *text;
    const Grammar *grammar;
    const ParseTable *table;
    const Explanations *explanations;
    Arena *arena;
} Case;

/* Check's own assertions write to a pipe each time that they hold, which is slow. */
#define REQUIRE(subject, condition) \
    ((condition) ? (void)0 : ck_abort_msg("%s fails for\n%s", #condition, (subject)->text))

static const ParseTable *table_of(const Grammar *grammar, Arena *arena)
{
    return build_parse_table(grammar, lr_options(grammar), NULL, arena);
}

static void check_children(const Case *subject, const Derivation *derivation, int parent)
{
    const Node *node = &derivation->nodes[parent];
    const Rule *rule = node->choice >= 0 ? &subject->grammar->rules[node->choice] : NULL;
    int count = 0;
    for (const Node *child = node + 1;
         child < derivation->nodes + derivation->count && child->depth > node->depth; child++) {
        if (child->depth == node->depth + 1 && child->symbol != NO_SYMBOL)
            REQUIRE(subject, rule && count < rule->length && rule->rhs[count++] == child->symbol);
    }
    REQUIRE(subject, !rule || (rule->lhs == node->symbol && count == rule->length));
    REQUIRE(subject, node->choice != VANISHES || subject->grammar->symbols[node->symbol].nullable);
}

typedef struct {
    IntVector symbols; /* NO_SYMBOL for the point */
    int point;
} Leaves;

static Leaves leaves_of(const Derivation *derivation, int first, int end, Arena *arena)
{
    Leaves leaves = {.point = -1};
    for (const Node *node = derivation->nodes + first; node < derivation->nodes + end; node++) {
        if (node->symbol == NO_SYMBOL)
            leaves.point = leaves.symbols.count;
        if (node->choice == STAYS)
            VECTOR_PUSH(arena, &leaves.symbols, node->symbol);
    }
    return leaves;
}

static bool same_start(Leaves a, Leaves b, int count)
{
    return a.symbols.count >= count && b.symbols.count >= count && a.symbols.items &&
           b.symbols.items &&
           memcmp(a.symbols.items, b.symbols.items, (size_t)count * sizeof(int)) == 0;
}

static bool same_leaves(Leaves a, Leaves b)
{
    return a.symbols.count == b.symbols.count && same_start(a, b, a.symbols.count);
}

/* The rule that the point ends, or NO_RULE if a sibling follows it. */
static RuleId action_at_point(const Derivation *derivation)
{
    const Node *point = derivation->nodes;
    while (point->symbol != NO_SYMBOL)
        point++;
    if (point + 1 < derivation->nodes + derivation->count && point[1].depth == point->depth)
        return NO_RULE;
    const Node *parent = point;
    while (parent->depth >= point->depth)
        parent--;
    return parent->choice;
}

/* It must be a tree of the grammar in which the parser, in the conflict's state, takes the action.
 */
static Leaves check_derivation(const Case *subject, const Explanation *explanation, int side)
{
    const Derivation *derivation = &explanation->derivations[side];
    const Conflict *conflict = &explanation->shown;
    REQUIRE(subject, derivation->nodes[0].symbol == accept_symbol(subject->grammar));
    for (int i = 0; i < derivation->count; i++)
        check_children(subject, derivation, i);
    REQUIRE(subject, action_at_point(derivation) == (side ? conflict->second : conflict->first));

    Leaves leaves = leaves_of(derivation, 0, derivation->count, subject->arena);
    StateId state = 0;
    for (int i = 0; i < leaves.point; i++)
        state = successor(subject->table->automaton, state, leaves.symbols.items[i]);
    REQUIRE(subject, state == conflict->origin);
    REQUIRE(subject, explanation->verdict == VERDICT_SPURIOUS ||
                         (leaves.symbols.count > leaves.point + 1 &&
                          leaves.symbols.items[leaves.point + 1] == conflict->token));
    return leaves;
}

/* The trees differ as written, with no regard to where the point is. */
static bool trees_differ(const Derivation *a, const Derivation *b)
{
    for (int i = 0, k = 0; i < a->count && k < b->count; i++, k++) {
        i += a->nodes[i].symbol == NO_SYMBOL;
        k += b->nodes[k].symbol == NO_SYMBOL;
        if (i < a->count && k < b->count && memcmp(&a->nodes[i], &b->nodes[k], sizeof(Node)) != 0)
            return true;
    }
    return a->count != b->count;
}

static void check_example(const Case *subject, const Explanation *explanation)
{
    const Derivation *trees = explanation->derivations;
    Leaves first = check_derivation(subject, explanation, 0);
    Leaves second = check_derivation(subject, explanation, 1);
    if (explanation->verdict == VERDICT_UNDECIDED)
        REQUIRE(subject, same_start(first, second, first.point + 2) && !same_leaves(first, second));
    if (explanation->verdict != VERDICT_AMBIGUOUS)
        return;
    REQUIRE(subject, same_leaves(first, second) && trees_differ(&trees[0], &trees[1]));
    REQUIRE(subject,
            trees[0].nodes[trees[0].focus].symbol == trees[1].nodes[trees[1].focus].symbol);
    REQUIRE(subject,
            same_leaves(leaves_of(&trees[0], trees[0].focus, trees[0].focus_end, subject->arena),
                        leaves_of(&trees[1], trees[1].focus, trees[1].focus_end, subject->arena)));
}

static bool may_act(const Row *row, const char *token, RuleId rule, const Grammar *grammar)
{
    SymbolId id = find_symbol(grammar, token);
    RuleId rules[64];
    for (int count = row_contenders(row, id, rules); count > 0; count--)
        if (rules[count - 1] == rule)
            return true;
    return rule == NO_RULE && row_move(row, id).kind == MOVE_SHIFT;
}

/* Whether the other table, of the same rules, has the conflict in a state with the same kernel. */
static bool has_conflict(const Case *subject, const ParseTable *other, const Conflict *conflict)
{
    const State *ours = &subject->table->automaton->states[conflict->origin];
    const char *token = subject->grammar->symbols[conflict->token].name;
    for (const Row *row = other->rows; row < other->rows + other->state_count; row++) {
        const State *theirs = &other->automaton->states[row->origin];
        if (theirs->kernel_count == ours->kernel_count &&
            memcmp(theirs->kernel, ours->kernel, (size_t)ours->kernel_count * sizeof(ItemId)) ==
                0 &&
            may_act(row, token, conflict->first, other->grammar) &&
            may_act(row, token, conflict->second, other->grammar))
            return true;
    }
    return false;
}

/* An artefact is exactly a conflict that canonical LR(1) does not have. */
static void check_verdicts(const Case *subject)
{
    LrOptions options = {LR_CANONICAL, .ignore_precedence = true, .max_states = 100000};
    const ParseTable *canonical =
        build_parse_table(subject->grammar, options, NULL, subject->arena);
    int count = 0;
    for (int i = 0; i < subject->explanations->count; i++) {
        const Explanation *explanation = &subject->explanations->at[i];
        bool is_artefact =
            explanation->verdict == VERDICT_MERGED || explanation->verdict == VERDICT_SPURIOUS;
        VECTOR_FOR_EACH (const Conflict, conflict, &explanation->conflicts)
            REQUIRE(subject, has_conflict(subject, canonical, conflict)
                                 ? !is_artefact || subject->grammar->settings->lr_type == LR_IELR
                                 : is_artefact);
        count += explanation->conflicts.count;
    }
    REQUIRE(subject, count == subject->table->conflicts.shift_reduce +
                                  subject->table->conflicts.reduce_reduce);
}

typedef struct {
    int verdicts[VERDICT_SPURIOUS + 1];
} Tally;

static Tally check_random_grammars(const char *declarations, int search_steps, int count)
{
    Random random = {(uint64_t)count};
    Tally tally = {0};
    for (int round = 0; round < count; round++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, declarations, round % 2 == 0, arena);
        const ParseTable *table = table_of(made.grammar, arena);
        Case subject = {made.text, made.grammar, table,
                        explain_conflicts(table, search_steps, arena), arena};
        check_verdicts(&subject);
        for (int i = 0; i < subject.explanations->count; i++) {
            const Explanation *explanation = &subject.explanations->at[i];
            check_example(&subject, explanation);
            tally.verdicts[explanation->verdict]++;
        }
        arena_destroy(arena);
    }
    return tally;
}

START_TEST(examples_and_verdicts_are_true)
{
    Tally tally = check_random_grammars("", 5000, 1000);
    ck_assert_int_gt(tally.verdicts[VERDICT_AMBIGUOUS], 500);
    ck_assert_int_gt(tally.verdicts[VERDICT_UNDECIDED], 100);
    ck_assert_int_gt(tally.verdicts[VERDICT_MERGED], 0);
}
END_TEST

START_TEST(with_no_budget_every_conflict_still_gets_two_sentences)
{
    Tally tally = check_random_grammars("", 1, 500);
    ck_assert_int_gt(tally.verdicts[VERDICT_UNDECIDED], 200);
}
END_TEST

START_TEST(the_conflicts_of_every_kind_of_table_are_explained)
{
    Tally ielr = check_random_grammars("%define lr.type ielr\n", 5000, 201);
    ck_assert_int_gt(ielr.verdicts[VERDICT_AMBIGUOUS], 50);
    Tally canonical = check_random_grammars("%define lr.type canonical-lr\n", 5000, 102);
    ck_assert_int_gt(canonical.verdicts[VERDICT_AMBIGUOUS], 25);
    Tally slr = check_random_grammars("%define lr.type slr\n", 5000, 203);
    ck_assert_int_gt(slr.verdicts[VERDICT_SPURIOUS], 5);
    Tally lr0 = check_random_grammars("%define lr.type lr0\n", 5000, 104);
    ck_assert_int_gt(lr0.verdicts[VERDICT_SPURIOUS], 20);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("explain", examples_and_verdicts_are_true,
                    with_no_budget_every_conflict_still_gets_two_sentences,
                    the_conflicts_of_every_kind_of_table_are_explained);
}
