#include "myyacc/fix/apply.h"

#include "myyacc/explain/blame.h"
#include "myyacc/fix/tidying.h"

#include <limits.h>

/* In place of the number of a cause. */
enum { ANY_SAFE_FIX = -1, NO_FIX = -2 };

/* A fix may silence a conflict whose loss was not found. So first, the causes that were not
 * searched to FAR_ENOUGH tokens get THOROUGHNESS times the budget. */
enum { FAR_ENOUGH = 10, THOROUGHNESS = 10 };

typedef struct {
    FixLog log;
    const Options *options;
    /* The lost sentences found so far, by the names of their tokens. A later round has other
     * causes to spend its steps on, and must not overlook them. */
    VECTOR(StringVector) lost;
    Arena *arena;
} Fixer;

/* Gives each cause a sentence from an earlier round that it still loses, and remembers them all. */
static void recall_losses(Fixer *fixer, Explanations *all, Arena *scratch)
{
    const Survey *survey = all->survey;
    Recognizer recognizer =
        recognizer_create(runner_create(survey->table, &survey->contenders, NULL, scratch));
    for (int i = 0; i < all->count; i++)
        number_conflicts(&recognizer, &all->at[i].conflicts, i);
    VECTOR_FOR_EACH (const StringVector, names, &fixer->lost) {
        IntVector sentence = {0};
        for (int i = 0; i < names->count; i++)
            VECTOR_PUSH(scratch, &sentence, find_symbol(survey->grammar, names->items[i]));
        Blame blame = blame_for(&recognizer, sentence);
        if (blame >= 0 && !all->at[blame].loss.is_found)
            all->at[blame].loss = (Loss){true, sentence, 0};
    }
    fixer->lost.count = 0;
    for (const Explanation *cause = all->at; cause < all->at + all->count; cause++) {
        StringVector names = {0};
        VECTOR_FOR_EACH (const SymbolId, token, &cause->loss.sentence)
            VECTOR_PUSH(fixer->arena, &names,
                        copy_of(survey->grammar->symbols[*token].name, fixer->arena));
        if (cause->loss.is_found)
            VECTOR_PUSH(fixer->arena, &fixer->lost, names);
    }
}

static CauseSummary summary_of(const Explanations *all, int index, Arena *arena)
{
    const Explanation *cause = &all->at[index];
    const Fix *fix = cause->fix;
    CauseSummary summary = {.cause = copy_of(cause->title, arena), .has_fix = fix != NULL};
    summary.fix = copy_of(fix ? fix->title : cause->obstacle, arena);
    if (fix) {
        summary.kind = fix->kind;
        summary.caveat = copy_of(fix->caveat, arena);
        summary.searched = fix->searched;
    }
    if (cause->loss.is_found)
        summary.lost = sentence_text(&all->vocabulary, cause->loss.sentence, arena);
    return summary;
}

/* Returns the cause whose fix is to be applied, or NO_FIX after it has tried them all. */
static int choose_fix(const Revision *revision, Explanations *all, int wanted, Arena *arena)
{
    if (wanted >= 0 && wanted < all->count) {
        find_fix(revision, all, wanted, arena);
        if (all->at[wanted].fix)
            return wanted;
    }
    for (int i = 0; i < all->count; i++) {
        find_fix(revision, all, i, arena);
        if (wanted == ANY_SAFE_FIX && all->at[i].fix && all->at[i].fix->kind != FIX_CHOICE)
            return i;
    }
    return NO_FIX;
}

/* Logs what remains, and corrects %expect. One that is too low stays so while input is lost, since
 * its error is all that tells the user. */
static void conclude(Fixer *fixer, const Revision *revision, const Explanations *all)
{
    FixLog *log = &fixer->log;
    for (int i = 0; i < all->count; i++)
        VECTOR_PUSH(fixer->arena, &log->remaining, summary_of(all, i, fixer->arena));
    Draft draft = {revision, .arena = fixer->arena};
    correct_expectations(&draft, fixer->lost.count > 0 && all->count > 0 ? log->after
                                                                         : (ConflictCounts){0, 0});
    log->corrected_expectations = draft.edits.count > 0;
    log->source = edited_source(log->source, draft.edits, fixer->arena);
}

/* Tells whether it applied a fix. */
static bool run_one_round(Fixer *fixer, int wanted, Arena *scratch)
{
    FixLog *log = &fixer->log;
    Revision revision = read_revision(log->source, fixer->options, scratch);
    if (!add_table(&revision, INT_MAX, scratch)) {
        log->source = NULL;
        return false;
    }
    log->after = revision.table->conflicts;
    if (log->applied.count == 0)
        log->before = log->after;

    Explanations *all =
        explain_conflicts(revision.table, fixer->options->limits.search_steps, scratch);
    if (all->count > 0 && wanted == ANY_SAFE_FIX && log->applied.count == 0)
        find_losses(all, (int64_t)all->search_steps * THOROUGHNESS, FAR_ENOUGH, scratch);
    if (all->count > 0)
        recall_losses(fixer, all, scratch);
    int chosen = choose_fix(&revision, all, wanted, scratch);
    if (chosen == NO_FIX) {
        conclude(fixer, &revision, all);
        return false;
    }
    VECTOR_PUSH(fixer->arena, &log->applied, summary_of(all, chosen, fixer->arena));
    log->source = edited_source(log->source, all->at[chosen].fix->edits, fixer->arena);
    return true;
}

static bool apply_next(Fixer *fixer, int wanted)
{
    Arena *scratch = arena_create();
    bool has_applied = run_one_round(fixer, wanted, scratch);
    arena_destroy(scratch);
    return has_applied;
}

/* It ends, since each fix lessens the conflicts or takes a stronger kind of LR. */
FixLog apply_safe_fixes(const Source *source, const Options *options, Arena *arena)
{
    Fixer fixer = {{source}, options, .arena = arena};
    while (apply_next(&fixer, ANY_SAFE_FIX))
        continue;
    return fixer.log;
}

FixLog apply_one_fix(const Source *source, const Options *options, int cause, Arena *arena)
{
    Fixer fixer = {{source}, options, .arena = arena};
    if (apply_next(&fixer, cause))
        apply_next(&fixer, NO_FIX);
    return fixer.log;
}
