#include "myyacc/explain/explain.h"

#include "common/interner.h"
#include "myyacc/explain/examples.h"

enum { DEFAULT_SEARCH_STEPS = 2000000 };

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
        int known = interner_count(&causes);
        finding.is_first_of_cause = interner_add(&causes, &finding.cause, sizeof(Cause)) == known;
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

typedef struct {
    Explanation explanation;
    const Finding *shown;
} Group;

typedef struct {
    Group *items;
    int count;
} Groups;

/* Of the findings of one group, the one with the shortest example is shown. */
static Cost cost_of_example(const Survey *survey, const Finding *finding)
{
    return finding->verdict == VERDICT_AMBIGUOUS ? finding->ambiguity.cost
                                                 : survey->distance[finding->conflict.origin];
}

static Groups group_findings(const Survey *survey, const Findings *findings, Arena *arena)
{
    Groups groups = {NEW_ARRAY(arena, Group, findings->count), 0};
    Interner keys = interner_create(arena);
    VECTOR_FOR_EACH (const Finding, finding, findings) {
        struct {
            Cause cause;
            Verdict verdict;
        } key = {finding->cause, finding->verdict};
        int id = interner_add(&keys, &key, sizeof key);
        if (id == groups.count)
            groups.items[groups.count++] = (Group){{key.cause, .verdict = key.verdict}, finding};
        Group *group = &groups.items[id];
        VECTOR_PUSH(arena, &group->explanation.conflicts, finding->conflict);
        group->explanation.search_was_cut_short |= is_open(finding);
        if (cost_of_example(survey, finding) < cost_of_example(survey, group->shown))
            group->shown = finding;
    }
    return groups;
}

/* Precedence is for ambiguities only: elsewhere it would merely hide that sentences are lost. */
static const Fix *find_fix(const Survey *survey, Trials *trials, Interner *names,
                           const Explanation *explanation, Arena *arena)
{
    const ConflictList *conflicts = &explanation->conflicts;
    if (explanation->verdict == VERDICT_MERGED || explanation->verdict == VERDICT_SPURIOUS)
        return try_stronger_types(trials, conflicts, arena);
    if (explanation->verdict != VERDICT_AMBIGUOUS)
        return NULL;
    switch (explanation->cause.kind) {
    case CAUSE_OPERATORS:
        return try_precedence(trials, propose_operator_precedence(survey, conflicts, names, arena),
                              conflicts, arena);
    case CAUSE_DANGLING:
    case CAUSE_EMPTY_RULE:
    case CAUSE_END_OF_RULE:
        return try_precedence(trials, propose_shifting(survey, conflicts, names, arena), conflicts,
                              arena);
    default:
        return NULL;
    }
}

const Explanations *explain_conflicts(const ParseTable *table, int search_steps, Arena *arena)
{
    Explanations *explanations = NEW(arena, Explanations);
    explanations->search_steps = search_steps > 0 ? search_steps : DEFAULT_SEARCH_STEPS;
    if (total_conflicts(table->conflicts) == 0)
        return explanations;

    Survey survey = survey_automaton(table, arena);
    Findings findings = first_findings(&survey, arena);
    search_for_ambiguities(&survey, &findings, explanations->search_steps, arena);
    compare_sentences(&survey, &findings);
    Groups groups = group_findings(&survey, &findings, arena);

    Trials trials = trials_create(table, arena);
    Interner made_up_names = interner_create(arena);
    Explanation *all = NEW_ARRAY(arena, Explanation, groups.count);
    for (int i = 0; i < groups.count; i++) {
        const Finding *shown = groups.items[i].shown;
        all[i] = groups.items[i].explanation;
        all[i].shown = shown->conflict;
        if (shown->ambiguity.outcome == SEARCH_SUCCEEDED)
            derive_ambiguity(&survey, &shown->conflict, shown->ambiguity, all[i].derivations,
                             arena);
        else
            derive_two_sentences(&survey, &shown->conflict, all[i].derivations, arena);
        all[i].fix = find_fix(&survey, &trials, &made_up_names, &all[i], arena);
    }
    explanations->at = all;
    explanations->count = groups.count;
    explanations->shortest = survey.shortest;
    explanations->vocabulary = vocabulary_of(table->grammar, arena);
    return explanations;
}
