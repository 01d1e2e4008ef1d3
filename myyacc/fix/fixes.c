#include "myyacc/fix/fixes.h"

#include "common/diff.h"
#include "myyacc/fix/obstacles.h"
#include "myyacc/fix/tidying.h"
#include "myyacc/fix/strategies.h"

/* For all the attempts of one report. */
enum { WORK_ALLOWED = 20000000 };

typedef VECTOR(Strategy *) StrategyList;

static void add_lr_types(StrategyList *strategies, LrType type, Arena *arena)
{
    if (type == LR_LR0)
        VECTOR_PUSH(arena, strategies, by_slr);
    if (type == LR_LR0 || type == LR_SLR)
        VECTOR_PUSH(arena, strategies, by_lalr);
    if (type != LR_IELR)
        VECTOR_PUSH(arena, strategies, by_ielr);
    VECTOR_PUSH(arena, strategies, by_canonical_lr);
}

/* To let the shift win would group such operators to the right, and hide that nobody chose so. */
static bool has_infix_operator(const Grammar *grammar, const Explanation *explanation)
{
    VECTOR_FOR_EACH (const Conflict, conflict, &explanation->conflicts)
        if (is_infix(&grammar->rules[conflict->second]))
            return true;
    return false;
}

/* Those that could work, the best first. */
static StrategyList strategies_for(const Grammar *grammar, const Explanation *explanation,
                                   Arena *arena)
{
    StrategyList strategies = {0};
    CauseKind kind = explanation->cause.kind;
    bool is_ambiguous = explanation->verdict == VERDICT_AMBIGUOUS;
    if (explanation->verdict == VERDICT_MERGED || explanation->verdict == VERDICT_SPURIOUS) {
        add_lr_types(&strategies, grammar->settings->lr_type, arena);
        return strategies;
    }
    if (kind == CAUSE_MIDRULE_ACTION || (!is_ambiguous && grammar->settings->glr))
        return strategies;
    if (!is_ambiguous) {
        VECTOR_PUSH(arena, &strategies, by_writing_out);
        VECTOR_PUSH(arena, &strategies, by_joining);
    } else if (kind == CAUSE_HIDDEN_OPERATOR || kind == CAUSE_OPERATORS) {
        VECTOR_PUSH(arena, &strategies,
                    kind == CAUSE_OPERATORS ? by_ordering_operators : by_exposing_operators);
        if (has_infix_operator(grammar, explanation))
            return strategies;
    }
    if (is_shift_reduce(&explanation->shown) && seems_harmless(explanation)) {
        VECTOR_PUSH(arena, &strategies, by_shifting_low);
        VECTOR_PUSH(arena, &strategies, by_shifting_high);
        VECTOR_PUSH(arena, &strategies, by_shifting_apart);
    }
    return strategies;
}

static bool is_between_midrules(const Grammar *grammar, const Conflict *conflict)
{
    return !is_shift_reduce(conflict) && grammar->rules[conflict->first].host != NO_RULE &&
           grammar->rules[conflict->second].host != NO_RULE;
}

/* Why strategies_for has none. */
static const char *reason_for_no_strategy(const Grammar *grammar, const Explanation *explanation)
{
    if (is_between_midrules(grammar, &explanation->shown))
        return "Both rules have an action there, and no rewrite can run each where it is. Only you "
               "can tell whether one action will do for both.";
    if (explanation->cause.kind == CAUSE_MIDRULE_ACTION)
        return "Any rewrite would run the mid-rule action at another time, and a mid-rule action "
               "is written where it is for the sake of when it runs.";
    if (explanation->verdict != VERDICT_AMBIGUOUS)
        return "None is needed, since this GLR parser tries both actions.";
    if (!is_shift_reduce(&explanation->shown))
        return grammar->settings->glr
                   ? "A rewrite that keeps both trees keeps the conflict."
                   : "A rewrite that keeps both trees keeps the conflict, and precedence cannot "
                     "choose between two rules.";
    return explanation->loss.is_found
               ? "A rewrite that keeps both trees keeps the conflict, and precedence would only "
                 "hide that input is lost."
               : "A rewrite that keeps both trees keeps the conflict, and the search for lost "
                 "input did not get far enough to let precedence silence it.";
}

/* Adds the title and the edits, and copies all of it out of the attempt's arena. */
static const Fix *finish_fix(const Attempt *attempt, Fix fix, Arena *arena)
{
    const Revision *old = attempt->problem->revision;
    Draft draft = {&attempt->trial.revision, .arena = attempt->arena};
    correct_expectations(&draft, old->table->conflicts);
    fix.edits = edits_between(
        old->source, edited_source(draft.revision->source, draft.edits, attempt->arena), arena);
    fix.title = copy_of(steps_taken(attempt), arena);
    if (attempt->guesses)
        fix.caveat =
            arena_format(attempt->arena,
                         "A name is the only guide to an operator's place, and for %s it "
                         "tells nothing: that line is a guess.%s%s",
                         attempt->guesses, fix.caveat ? " " : "", fix.caveat ? fix.caveat : "");
    fix.caveat = copy_of(fix.caveat, arena);

    TreeChange change = fix.change;
    fix.change = (TreeChange){{0}, copy_of(change.before, arena), copy_of(change.after, arena)};
    VECTOR_FOR_EACH (const SymbolId, token, &change.tokens)
        VECTOR_PUSH(arena, &fix.change.tokens, *token);
    return COPY_ARRAY(arena, Fix, &fix, 1);
}

static bool passes(Attempt *attempt, Fix *fix)
{
    if (attempt->trial.comparison.open.count > 0)
        return fail_after_steps(attempt, "still leave a conflict");
    const char *fault =
        check_trial(attempt->problem, &attempt->trial, attempt->may_be_choice, fix, attempt->arena);
    return !fault || fail_after_steps(attempt, fault);
}

/* Sets the fix, or else the obstacle if this is the first. Returns the work done. */
static int64_t try_strategy(const Problem *problem, Strategy *strategy, Explanation *explanation,
                            Arena *arena)
{
    Attempt attempt = {.problem = problem,
                       .trial = {*problem->revision, .comparison.open = explanation->conflicts},
                       .survey = problem->explanations->survey,
                       .arena = arena_create()};
    Fix fix = {0};
    if (strategy(&attempt) && passes(&attempt, &fix)) {
        explanation->fix = finish_fix(&attempt, fix, arena);
        explanation->obstacle = NULL;
    } else if (!explanation->obstacle || strategy == by_shifting_high) {
        explanation->obstacle = copy_of(attempt.obstacle, arena);
    }
    arena_destroy(attempt.arena);
    return attempt.work;
}

static int64_t try_strategies(const Problem *problem, Explanation *explanation, Arena *arena)
{
    const Grammar *grammar = problem->revision->grammar;
    StrategyList strategies = strategies_for(grammar, explanation, arena);
    int64_t work = 0;
    if (strategies.count == 0)
        explanation->obstacle = reason_for_no_strategy(grammar, explanation);
    for (int i = 0; i < strategies.count && !explanation->fix; i++)
        work += try_strategy(problem, strategies.items[i], explanation, arena);
    if (explanation->fix || strategies.count == 0 || explanation->verdict != VERDICT_UNDECIDED)
        return work;
    /* Where a rewrite was given up is less help than why it could not have worked. */
    const char *obstacle =
        obstacle_to_writing_out(problem->explanations->survey, &explanation->shown, arena);
    if (obstacle)
        explanation->obstacle = obstacle;
    return work;
}

static Problem problem_of(const Revision *revision, const Explanations *explanations, Arena *arena)
{
    ConflictList conflicts = list_conflicts(revision->table, arena);
    Interner indexes = interner_create(arena);
    VECTOR_FOR_EACH (const Conflict, conflict, &conflicts)
        interner_add(&indexes, conflict, sizeof *conflict);
    int *cause_of = NEW_ARRAY(arena, int, conflicts.count);
    for (int cause = 0; cause < explanations->count; cause++)
        VECTOR_FOR_EACH (const Conflict, conflict, &explanations->at[cause].conflicts)
            cause_of[interner_find(&indexes, conflict, sizeof *conflict)] = cause;
    return (Problem){revision, explanations, conflicts, cause_of, 0};
}

void find_fix(const Revision *revision, Explanations *explanations, int cause, Arena *arena)
{
    Problem problem = problem_of(revision, explanations, arena);
    problem.cause = cause;
    try_strategies(&problem, &explanations->at[cause], arena);
}

const Explanations *explain_with_fixes(const Source *source, const Options *options,
                                       const ParseTable *table, Arena *arena)
{
    Explanations *explanations = explain_conflicts(table, options->limits.search_steps, arena);
    if (explanations->count == 0)
        return explanations;

    /* The caller's grammar is of the same text, so the two have the same numbers. */
    Revision revision = read_revision(source, options, arena);
    revision.table = table;
    Problem problem = problem_of(&revision, explanations, arena);
    for (int64_t work = 0; problem.cause < explanations->count; problem.cause++) {
        Explanation *explanation = &explanations->at[problem.cause];
        if (work < WORK_ALLOWED && revision.grammar)
            work += try_strategies(&problem, explanation, arena);
        else
            explanation->obstacle = "None was tried, to save time. --apply-fixes tries them all.";
    }
    return explanations;
}
