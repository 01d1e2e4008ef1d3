#include "myyacc/explain/explain.h"

#include "common/interner.h"
#include "myyacc/explain/examples.h"
#include "myyacc/explain/loss_search.h"
#include "myyacc/explain/titles.h"

enum { DEFAULT_SEARCH_STEPS = 2000000 };

/* A step in search of a lost sentence is quicker than one in search of an ambiguity. */
enum { LOSS_STEPS_PER_STEP = 2 };

/* No search may starve the others, so they go in rounds, with more steps in each. The greatest
 * number bounds the memory of one search. */
enum { FIRST_ROUND_STEPS = 2000, ROUND_GROWTH = 5, MAX_STEPS_OF_ONE_SEARCH = 50000000 };

/* Of the trees that compare_sentences builds. */
enum { MAX_NODES_COMPARED = 2000000 };

/* What is known of one conflict. */
typedef struct {
    Conflict conflict;
    Cause cause;
    bool is_first_of_cause;
    Verdict verdict;
    Ambiguity ambiguity;
} Finding;

typedef VECTOR(Finding) Findings;

static Findings first_findings(const Survey *survey, Arena *arena)
{
    ConflictList conflicts = list_conflicts(survey->table, arena);
    Findings findings = {0};
    Interner causes = interner_create(arena);
    VECTOR_FOR_EACH (const Conflict, conflict, &conflicts) {
        Finding finding = {.conflict = *conflict,
                           .cause = find_cause(survey, conflict),
                           .verdict = verdict_without_search(survey, conflict)};
        finding.is_first_of_cause = interner_insert(&causes, &finding.cause, sizeof(Cause));
        VECTOR_PUSH(arena, &findings, finding);
    }
    return findings;
}

static bool is_open(const Finding *finding)
{
    return finding->verdict == VERDICT_UNDECIDED && finding->ambiguity.outcome == SEARCH_CUT_SHORT;
}

/* Returns the steps left. The first conflict of each cause goes before the others. */
static int64_t search_one_round(Prefixes *prefixes, const Findings *findings, int64_t steps_each,
                                int64_t budget, Arena *arena)
{
    for (int pass = 0; pass < 2; pass++) {
        VECTOR_FOR_EACH (Finding, finding, findings) {
            if (budget <= 0 || !is_open(finding) || finding->is_first_of_cause != (pass == 0))
                continue;
            finding->ambiguity = find_ambiguity(prefixes, &finding->conflict,
                                                steps_each < budget ? steps_each : budget, arena);
            budget -= finding->ambiguity.steps;
            if (finding->ambiguity.outcome == SEARCH_SUCCEEDED)
                finding->verdict = VERDICT_AMBIGUOUS;
        }
    }
    return budget;
}

static void search_for_ambiguities(const Survey *survey, const Findings *findings, int64_t budget,
                                   Arena *arena)
{
    Arena *scratch = arena_create();
    Prefixes prefixes = prefixes_create(survey, scratch);
    for (int64_t each = FIRST_ROUND_STEPS; each <= MAX_STEPS_OF_ONE_SEARCH; each *= ROUND_GROWTH)
        budget = search_one_round(&prefixes, findings, each, budget, arena);
    arena_destroy(scratch);
}

/* The two sentences of a conflict that the search gave up on may turn out to be one. */
static void compare_sentences(const Survey *survey, const Findings *findings)
{
    int64_t nodes_left = MAX_NODES_COMPARED;
    VECTOR_FOR_EACH (Finding, finding, findings) {
        if (finding->verdict != VERDICT_UNDECIDED || nodes_left <= 0)
            continue;
        Arena *scratch = arena_create();
        Derivation trees[2];
        derive_two_sentences(survey, &finding->conflict, trees, scratch);
        if (have_same_leaves(&trees[0], &trees[1])) {
            finding->verdict = VERDICT_AMBIGUOUS;
            finding->ambiguity.cost = MAX_COST;
        }
        nodes_left -= trees[0].count + trees[1].count;
        arena_destroy(scratch);
    }
}

/* Of the findings of one group, the one with the shortest example is shown. */
static Cost cost_of_example(const Survey *survey, const Finding *finding)
{
    return finding->verdict == VERDICT_AMBIGUOUS ? finding->ambiguity.cost
                                                 : survey->cheapest.cost[finding->conflict.origin];
}

/* Findings with one verdict are one mistake if they have one cause, or concern the optional end of
 * one rule. Returns, for each, a finding that stands for its group. */
static const int *find_groups(const Findings *findings, Arena *arena)
{
    Interner keys = interner_create(arena);
    int *first_with_key = NEW_ARRAY(arena, int, 2 * findings->count);
    EdgeList links = {0};
    for (int i = 0; i < findings->count; i++) {
        const Finding *finding = &findings->items[i];
        struct {
            Cause cause;
            Verdict verdict;
        } both[] = {{finding->cause, finding->verdict},
                    {{CAUSE_OPTIONAL_END, .rule = finding->conflict.second}, finding->verdict}};
        for (int k = 0; k < (finding->cause.kind == CAUSE_OPTIONAL_END ? 2 : 1); k++) {
            int known = interner_count(&keys);
            int key = interner_add(&keys, &both[k], sizeof both[k]);
            if (key == known)
                first_with_key[key] = i;
            VECTOR_PUSH(arena, &links, (Edge){i, first_with_key[key]});
            VECTOR_PUSH(arena, &links, (Edge){first_with_key[key], i});
        }
    }
    return strong_components(&links, findings->count, arena);
}

typedef VECTOR(Explanation) ExplanationList;

static void add_example(const Survey *survey, const Finding *shown, Explanation *explanation,
                        Arena *arena)
{
    explanation->cause = shown->cause;
    explanation->verdict = shown->verdict;
    explanation->shown = shown->conflict;
    if (shown->ambiguity.outcome == SEARCH_SUCCEEDED)
        derive_ambiguity(survey, &shown->conflict, shown->ambiguity, explanation->derivations,
                         arena);
    else
        derive_two_sentences(survey, &shown->conflict, explanation->derivations, arena);
    explanation->title = title_of(survey, explanation, arena);
}

static ExplanationList explain_groups(const Survey *survey, const Findings *findings, Arena *arena)
{
    const int *group_of = find_groups(findings, arena);
    Interner groups = interner_create(arena);
    ExplanationList list = {NEW_ARRAY(arena, Explanation, findings->count), 0, findings->count};
    const Finding **shown = NEW_ARRAY(arena, const Finding *, findings->count);
    for (int i = 0; i < findings->count; i++) {
        const Finding *finding = &findings->items[i];
        int id = interner_add(&groups, &group_of[i], sizeof(int));
        if (id == list.count)
            shown[list.count++] = finding;
        VECTOR_PUSH(arena, &list.items[id].conflicts, finding->conflict);
        list.items[id].search_was_cut_short |= is_open(finding);
        if (cost_of_example(survey, finding) < cost_of_example(survey, shown[id]))
            shown[id] = finding;
    }
    for (int i = 0; i < list.count; i++)
        add_example(survey, shown[i], &list.items[i], arena);
    return list;
}

void find_losses(Explanations *explanations, int64_t steps, int far_enough, Arena *arena)
{
    Explanation *all = explanations->at;
    int count = explanations->count;
    ConflictList *causes = NEW_ARRAY(arena, ConflictList, count);
    Loss *losses = NEW_ARRAY(arena, Loss, count);
    for (int i = 0; i < count; i++) {
        causes[i] = all[i].conflicts;
        losses[i] = all[i].loss;
    }
    search_for_losses(&explanations->outside,
                      (LossSearch){causes, losses, count, steps, far_enough}, arena);
    for (int i = 0; i < count; i++)
        all[i].loss = losses[i];
}

static Explanation *with_losses_first(const ExplanationList *list, Arena *arena)
{
    ExplanationList sorted = {0};
    for (int pass = 0; pass < 2; pass++)
        VECTOR_FOR_EACH (const Explanation, explanation, list)
            if (explanation->loss.is_found == (pass == 0))
                VECTOR_PUSH(arena, &sorted, *explanation);
    return sorted.items;
}

Explanations *explain_conflicts(const ParseTable *table, int search_steps, Arena *arena)
{
    Explanations *explanations = NEW(arena, Explanations);
    explanations->at = NEW_ARRAY(arena, Explanation, 0);
    int steps = explanations->search_steps = search_steps > 0 ? search_steps : DEFAULT_SEARCH_STEPS;
    if (total_conflicts(table->conflicts) == 0)
        return explanations;

    Survey *survey = NEW(arena, Survey);
    *survey = survey_automaton(table, arena);
    Findings findings = first_findings(survey, arena);
    search_for_ambiguities(survey, &findings, steps, arena);
    compare_sentences(survey, &findings);
    ExplanationList list = explain_groups(survey, &findings, arena);
    explanations->at = list.items;
    explanations->count = list.count;
    explanations->survey = survey;

    explanations->vocabulary = vocabulary_of(table->grammar, arena);
    explanations->outside = find_outside(survey, arena);
    find_losses(explanations, (int64_t)steps * LOSS_STEPS_PER_STEP, ANY_LENGTH, arena);
    explanations->at = with_losses_first(&list, arena);
    return explanations;
}
