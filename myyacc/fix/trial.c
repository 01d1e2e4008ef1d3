#include "myyacc/fix/trial.h"

#include "myyacc/fix/choice.h"

bool compare_revision(const Problem *problem, Trial *trial, const JointList *joints, Arena *arena)
{
    const Correspondence last = trial->correspondence;
    trial->correspondence =
        find_correspondence(problem->revision->grammar, trial->revision.grammar, joints, arena);
    if (!trial->correspondence.scripts)
        return false;
    /* To write out the overtaker as well puts the script back in order, but not the text: the
     * action that is written out last comes first there. */
    if (last.scripts && last.overtaker != NO_SYMBOL) {
        trial->correspondence.delayed = last.delayed;
        trial->correspondence.overtaker = last.overtaker;
    }
    bool *is_target = NEW_ARRAY(arena, bool, problem->conflicts.count);
    for (int i = 0; i < problem->conflicts.count; i++)
        is_target[i] = problem->cause_of[i] == problem->cause;
    trial->comparison =
        compare_parsers(problem->revision->table, trial->revision.table, &trial->correspondence,
                        &problem->conflicts, is_target, arena);
    return true;
}

/* A search that did not get even so far has shown nothing. */
enum { LEAST_LENGTH_SEARCHED = 3 };

bool seems_harmless(const Explanation *explanation)
{
    const Loss *loss = &explanation->loss;
    return !loss->is_found &&
           (loss->searched == ANY_LENGTH ||
            (explanation->verdict == VERDICT_AMBIGUOUS && loss->searched >= LEAST_LENGTH_SEARCHED));
}

/* Goes through the conflicts that precedence now settles, and lists those that it reverses. */
static const char *check_fates(const Problem *problem, const Trial *trial, Fix *fix,
                               ConflictList *reversed, Arena *arena)
{
    bool is_glr = problem->revision->grammar->settings->glr;
    fix->searched = ANY_LENGTH;
    for (int i = 0; i < problem->conflicts.count; i++) {
        unsigned fate = trial->comparison.fates[i];
        int number = problem->cause_of[i] + 1;
        const Explanation *cause = &problem->explanations->at[number - 1];
        if ((fate & FATE_REVERSED) || (fate && is_glr))
            VECTOR_PUSH(arena, reversed, problem->conflicts.items[i]);
        if (!(fate & FATE_SILENCED))
            continue;
        if (!seems_harmless(cause) && number - 1 == problem->cause)
            return "only hide that input is lost";
        if (!seems_harmless(cause))
            return arena_format(arena, "silence cause %d, which %s input", number,
                                cause->loss.is_found ? "loses" : "may lose");
        fix->searched = min_cost(fix->searched, cause->loss.searched);
    }
    return NULL;
}

/* A lost sentence must be accepted afterwards, or still be lost to a conflict that is reported. */
static const char *check_losses(const Problem *problem, ParserPair *pair, Fix *fix, Arena *arena)
{
    for (int i = 0; i < problem->explanations->count; i++) {
        const Loss *loss = &problem->explanations->at[i].loss;
        if (!loss->is_found)
            continue;
        Blame blame = blame_afterwards(pair, loss->sentence);
        if (blame == IMPOSSIBLE)
            return arena_format(arena, "hide that cause %d loses input", i + 1);
        if (blame == ACCEPTED && i == problem->cause && fix->kind == FIX_SAFE)
            fix->kind = FIX_REPAIR;
    }
    return NULL;
}

static const char *check_delays(const Grammar *grammar, const Correspondence *correspondence,
                                Fix *fix, Arena *arena)
{
    if (correspondence->delayed == NO_RULE)
        return NULL;
    const char *delayed = grammar->symbols[grammar->rules[correspondence->delayed].lhs].name;
    if (correspondence->overtaker == NO_SYMBOL) {
        fix->caveat = arena_format(arena,
                                   "An action of %s then runs when more tokens have been read, "
                                   "which matters only if it steers the scanner.",
                                   delayed);
        return NULL;
    }
    const char *overtaker = grammar->symbols[correspondence->overtaker].name;
    if (grammar->symbols[correspondence->overtaker].is_midrule)
        overtaker = "the middle of the rule";
    fix->caveat = arena_format(arena, "An action of %s then runs after those of %s, not before.",
                               delayed, overtaker);
    return fix->kind == FIX_CHOICE
               ? NULL
               : arena_format(arena, "run an action of %s after those of %s, and not before them",
                              delayed, overtaker);
}

/* Whether a rule with symbols has lost an empty part at one of its ends. */
static bool drops_empty_end(const Grammar *old, const Script *script)
{
    bool has_passed = false, has_empty_end = false;
    VECTOR_FOR_EACH (const ScriptMove, move, script) {
        if (move->kind == SCRIPT_PASS && has_empty_end && !has_passed)
            return true;
        has_passed |= move->kind == SCRIPT_PASS;
        if (move->kind == SCRIPT_PASS)
            has_empty_end = false;
        else if (move->kind == SCRIPT_REDUCE && old->rules[move->operand].length == 0)
            has_empty_end = true;
    }
    return has_passed && has_empty_end;
}

/* An empty part is located where the symbol before it ends, so @$ changes without it. */
static void note_locations(const Grammar *old, const Trial *trial, Fix *fix, Arena *arena)
{
    const Grammar *new = trial->revision.grammar;
    for (RuleId id = 0; old->settings->locations && id < new->rule_count; id++) {
        if (!drops_empty_end(old, &trial->correspondence.scripts[id]))
            continue;
        fix->caveat = arena_format(arena, "%s%sThe location of %s then leaves out the empty part.",
                                   fix->caveat ? fix->caveat : "", fix->caveat ? " " : "",
                                   new->symbols[new->rules[id].lhs].name);
        return;
    }
}

static bool lessens_conflicts(const ParseTable *old, const ParseTable *new)
{
    /* A stronger kind of LR has more states for the other conflicts to be in. */
    return old->grammar->settings->lr_type != new->grammar->settings->lr_type ||
           (total_conflicts(new->conflicts) < total_conflicts(old->conflicts) &&
            new->conflicts.reduce_reduce <= old->conflicts.reduce_reduce);
}

const char *check_trial(const Problem *problem, const Trial *trial, bool may_be_choice, Fix *fix,
                        Arena *arena)
{
    const Revision *old = problem->revision, *new = &trial->revision;
    ConflictList reversed = {0};
    const char *fault = check_fates(problem, trial, fix, &reversed, arena);
    if (fault)
        return fault;
    if (trial->comparison.breaks_other_moves || (reversed.count > 0 && !may_be_choice))
        return "change how other sentences are parsed";
    fix->kind = reversed.count > 0 ? FIX_CHOICE : FIX_SAFE;
    fix->left = new->table->conflicts;
    fault = check_delays(old->grammar, &trial->correspondence, fix, arena);
    if (fault)
        return fault;
    note_locations(old->grammar, trial, fix, arena);
    if (!lessens_conflicts(old->table, new->table))
        return "multiply the other conflicts";
    if (new->warning_count > old->warning_count)
        return "bring new warnings";

    ParserPair pair =
        parser_pair_create(problem->explanations, new->table, &trial->correspondence, arena);
    fault = check_losses(problem, &pair, fix, arena);
    return fault || fix->kind != FIX_CHOICE ? fault
                                            : check_choice(&pair, &reversed, &fix->change, arena);
}
