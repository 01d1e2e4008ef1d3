#include "myyacc/fix/strategies.h"

#include "myyacc/explain/titles.h"
#include "myyacc/fix/effects.h"
#include "myyacc/fix/precedence.h"
#include "myyacc/fix/rewrites.h"
#include "myyacc/fix/tidying.h"

#include <string.h>

/* A fix that outgrows these is not one that a person would want. */
enum { MAX_REWRITES = 4, MAX_RULES_OF_SYMBOL = 20, MAX_NEW_RULES = 32, MAX_OPERATORS = 100 };
enum { STATES_ALLOWED_PER_STATE = 4, STATES_ALWAYS_ALLOWED = 10000 };

/* To build and compare a goto takes as long as to read so many bytes. */
enum { WORK_PER_GOTO = 50 };

static bool give_up(Attempt *attempt, const char *obstacle)
{
    attempt->obstacle = obstacle;
    return false;
}

const char *steps_taken(const Attempt *attempt)
{
    Text text = text_create(attempt->arena);
    for (int i = 0; i < attempt->titles.count; i++)
        if (i == 0 || strcmp(attempt->titles.items[i], attempt->titles.items[i - 1]) != 0)
            text_format(&text, "%s%s", i > 0 ? ", then " : "", attempt->titles.items[i]);
    return text.bytes;
}

bool fail_after_steps(Attempt *attempt, const char *fault)
{
    return give_up(attempt,
                   arena_format(attempt->arena, "To %s would %s.", steps_taken(attempt), fault));
}

static const Survey *survey_of(Attempt *attempt)
{
    if (!attempt->survey) {
        Survey survey = survey_automaton(attempt->trial.revision.table, attempt->arena);
        attempt->survey = COPY_ARRAY(attempt->arena, Survey, &survey, 1);
    }
    return attempt->survey;
}

static Draft draft_for(const Attempt *attempt)
{
    return (Draft){&attempt->trial.revision, .arena = attempt->arena};
}

static Revision without_unused(const Revision *revision, const Grammar *before, Arena *arena)
{
    Draft draft = {revision, .arena = arena};
    if (revision->grammar)
        remove_unused(&draft, before);
    return draft.edits.count > 0 ? revise(revision, draft.edits, arena) : *revision;
}

static bool take_step(Attempt *attempt, EditList edits, const char *title)
{
    const Revision *last = &attempt->trial.revision;
    const Automaton *automaton = attempt->problem->revision->table->automaton;
    VECTOR_PUSH(attempt->arena, &attempt->titles, title);
    attempt->work += last->source->length + automaton->kernel_item_count +
                     (int64_t)automaton->goto_count * WORK_PER_GOTO;
    Revision revised = revise(last, edits, attempt->arena);
    attempt->trial.revision = without_unused(&revised, last->grammar, attempt->arena);
    attempt->survey = NULL;
    if (!add_table(&attempt->trial.revision,
                   automaton->state_count * STATES_ALLOWED_PER_STATE + STATES_ALWAYS_ALLOWED,
                   attempt->arena))
        return fail_after_steps(attempt, attempt->trial.revision.grammar
                                             ? "take too many states"
                                             : "leave a grammar that has errors");
    return compare_revision(attempt->problem, &attempt->trial, &attempt->joints, attempt->arena) ||
           fail_after_steps(attempt, "give a parser that cannot be shown to be the same");
}

static const ConflictList *open_conflicts(const Attempt *attempt)
{
    return &attempt->trial.comparison.open;
}

typedef const char *UseRewriter(Rewrite *rewrite, Use use);

static const char *rewrite_uses(Rewrite *rewrite, const UseList *uses, UseRewriter *rewriter,
                                int most_rules)
{
    const Revision *revision = rewrite->draft.revision;
    Arena *arena = rewrite->draft.arena;
    int new_rules = 0;
    VECTOR_FOR_EACH (const Use, use, uses) {
        const Symbol *symbol = &revision->grammar->symbols[used_symbol(revision->grammar, *use)];
        new_rules += symbol->rule_count - 1;
        if (symbol->is_midrule)
            return "a mid-rule action would have to move";
        if (symbol->rule_count > most_rules)
            return arena_format(arena, "each use of %s would become %d rules", symbol->name,
                                symbol->rule_count);
        if (new_rules > MAX_NEW_RULES && new_rules > most_rules)
            return arena_format(arena, "%s is used in too many rules", symbol->name);
        bool is_plain = groups_of(revision, symbol->name, arena).count > 0;
        const char *obstacle = (is_plain ? rewriter : respell_shorthand)(rewrite, *use);
        if (obstacle)
            return obstacle;
    }
    return uses->count > 0 ? NULL : "no rule has it before that token";
}

static const char *names_used(const Grammar *grammar, const UseList *uses, Arena *arena)
{
    IntVector symbols = {0};
    VECTOR_FOR_EACH (const Use, use, uses)
        VECTOR_PUSH(arena, &symbols, used_symbol(grammar, *use));
    return list_symbols(grammar, symbols, "and", arena);
}

static const char *names_of_hosts(const Grammar *grammar, const UseList *uses, Arena *arena)
{
    IntVector symbols = {0};
    VECTOR_FOR_EACH (const Use, use, uses)
        VECTOR_PUSH(arena, &symbols, grammar->rules[use->host].lhs);
    return list_symbols(grammar, symbols, "and", arena);
}

static bool rewrite_once(Attempt *attempt, UseList uses, UseRewriter *rewriter, int most_rules)
{
    Arena *arena = attempt->arena;
    const Grammar *grammar = attempt->trial.revision.grammar;
    Rewrite rewrite = {draft_for(attempt), attempt->joints};
    const char *obstacle = rewrite_uses(&rewrite, &uses, rewriter, most_rules);
    const char *names = names_used(grammar, &uses, arena);
    if (obstacle && attempt->titles.count > 0)
        return fail_after_steps(
            attempt, arena_format(arena,
                                  "only move the conflict to the end of %s, where it must stay "
                                  "because %s",
                                  names, obstacle));
    if (obstacle)
        return give_up(attempt, arena_format(arena,
                                             "The choice could wait if %s were written out in the "
                                             "rules, but %s.",
                                             names, obstacle));
    attempt->joints = rewrite.joints;
    return take_step(attempt, rewrite.draft.edits,
                     rewrite.title ? rewrite.title
                                   : arena_format(arena, "write %s out in %s", names,
                                                  names_of_hosts(grammar, &uses, arena)));
}

/* The action that is written out last runs first, so a row of options is taken from the right. */
static Use last_option_with_effects(const Grammar *grammar, Use use, const bool *acts)
{
    const Symbol *symbol = &grammar->symbols[used_symbol(grammar, use)];
    const Rule *host = &grammar->rules[use.host];
    bool is_delayed = false;
    for (int i = 0; i < symbol->rule_count; i++)
        is_delayed |= has_effects(grammar, &grammar->rules[symbol->rules[i]]);
    for (int i = use.position;
         is_delayed && i < host->length && grammar->symbols[host->rhs[i]].nullable; i++)
        if (acts[host->rhs[i]])
            use.position = i + 1;
    return use;
}

static bool write_out_behind_conflicts(Attempt *attempt)
{
    const Grammar *grammar = attempt->trial.revision.grammar;
    const bool *acts = symbols_with_effects(grammar, attempt->arena);
    UseList uses = uses_behind(survey_of(attempt), open_conflicts(attempt), attempt->arena);
    VECTOR_FOR_EACH (Use, use, &uses)
        *use = last_option_with_effects(grammar, *use, acts);
    return rewrite_once(attempt, uses, write_out, MAX_RULES_OF_SYMBOL);
}

/* A rewrite may only move the conflict, and then the next one follows it. */
bool by_writing_out(Attempt *attempt)
{
    for (int round = 0; round < MAX_REWRITES && open_conflicts(attempt)->count > 0; round++)
        if (!write_out_behind_conflicts(attempt))
            return false;
    return true;
}

/* A use at the end of a rule has nothing to be joined to, and is written out. A right recursion is
 * dealt with when its nonterminal is joined. */
bool by_joining(Attempt *attempt)
{
    for (int round = 0; round < MAX_REWRITES && open_conflicts(attempt)->count > 0; round++) {
        const Grammar *grammar = attempt->trial.revision.grammar;
        UseList all = uses_behind(survey_of(attempt), open_conflicts(attempt), attempt->arena);
        UseList inner = {0}, last = {0};
        VECTOR_FOR_EACH (const Use, use, &all) {
            UseList *list = is_last(grammar, *use) ? &last : &inner;
            if (!is_right_recursion(grammar, *use))
                VECTOR_PUSH(attempt->arena, list, *use);
        }
        if (!(inner.count > 0 ? rewrite_once(attempt, inner, join_with_next, MAX_RULES_OF_SYMBOL)
                              : rewrite_once(attempt, last, write_out, MAX_RULES_OF_SYMBOL)))
            return false;
    }
    return true;
}

static bool declare(Attempt *attempt, Proposal proposal, const char *title)
{
    Draft draft = draft_for(attempt);
    write_proposal(&draft, &proposal);
    if (proposal.guesses.count > 0)
        attempt->guesses =
            list_symbols(draft.revision->grammar, proposal.guesses, "and", attempt->arena);
    return take_step(attempt, draft.edits, title);
}

bool by_ordering_operators(Attempt *attempt)
{
    const Survey *survey = survey_of(attempt);
    ConflictList operators = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, open_conflicts(attempt))
        if (is_shift_reduce(conflict) && operator_item(survey, conflict) != NO_ITEM)
            VECTOR_PUSH(attempt->arena, &operators, *conflict);
    attempt->may_be_choice = true;
    return operators.count == 0 ||
           declare(attempt, propose_operator_precedence(survey, &operators, attempt->arena),
                   "give the operators their usual precedence");
}

bool by_exposing_operators(Attempt *attempt)
{
    UseList uses =
        operator_uses(attempt->trial.revision.grammar, open_conflicts(attempt), attempt->arena);
    return rewrite_once(attempt, uses, write_out, MAX_OPERATORS) && by_ordering_operators(attempt);
}

/* A standard rule cannot be marked, so it is first made part of one that can. */
static bool let_shift_win(Attempt *attempt, TokenPlacement placement)
{
    const Revision *revision = &attempt->trial.revision;
    bool has_standard_rule = false;
    VECTOR_FOR_EACH (const Conflict, conflict, open_conflicts(attempt))
        has_standard_rule |=
            !alternative_of(revision, conflict->second) &&
            rule_precedence(revision->grammar, &revision->grammar->rules[conflict->second]) == 0;
    attempt->may_be_choice = revision->grammar->settings->glr;
    if (has_standard_rule && !write_out_behind_conflicts(attempt))
        return false;
    return open_conflicts(attempt)->count == 0 ||
           declare(attempt,
                   propose_shifting(survey_of(attempt), open_conflicts(attempt), placement,
                                    attempt->arena),
                   "declare that the shift wins");
}

bool by_shifting_low(Attempt *attempt)
{
    return let_shift_win(attempt, TOKENS_LOW);
}

bool by_shifting_high(Attempt *attempt)
{
    return let_shift_win(attempt, TOKENS_HIGH);
}

bool by_shifting_apart(Attempt *attempt)
{
    return let_shift_win(attempt, TOKENS_APART);
}

static bool use_lr_type(Attempt *attempt, const char *keyword)
{
    Draft draft = draft_for(attempt);
    write_lr_type(&draft, keyword);
    return take_step(attempt, draft.edits, arena_format(attempt->arena, "use lr.type %s", keyword));
}

bool by_slr(Attempt *attempt)
{
    return use_lr_type(attempt, "slr");
}

bool by_lalr(Attempt *attempt)
{
    return use_lr_type(attempt, "lalr");
}

bool by_ielr(Attempt *attempt)
{
    return use_lr_type(attempt, "ielr");
}

bool by_canonical_lr(Attempt *attempt)
{
    return use_lr_type(attempt, "canonical-lr");
}
