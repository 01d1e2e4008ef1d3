#include "myyacc/fix/apply.h"

#include "myyacc/explain/blame.h"
#include "myyacc/fix/rewrites.h"

#include <limits.h>
#include <string.h>

enum { ANY_SAFE_FIX = -1, NO_FIX = -2 };

/* Before anything is silenced unseen, the causes that were not searched to so many tokens get so
 * many times the budget. */
enum { FAR_ENOUGH = 10, THOROUGHNESS = 10 };

/* One directive may need a second round, for its value after its name. */
enum { MAX_UPDATE_ROUNDS = 4 };

typedef struct {
    FixLog log;
    const Options *options;
    /* The lost sentences found so far, by the names of their tokens. A later round has other
     * causes to spend its steps on, and must not overlook them. */
    VECTOR(StringVector) lost;
    Arena *arena;
} Fixer;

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

static Outcome outcome_of(const Explanations *all, int index, Arena *arena)
{
    const Explanation *cause = &all->at[index];
    const Fix *fix = cause->fix;
    Outcome outcome = {copy_of(cause->title, arena), .fix = copy_of(cause->obstacle, arena)};
    if (fix)
        outcome = (Outcome){outcome.cause,
                            NULL,
                            true,
                            fix->kind,
                            copy_of(fix->title, arena),
                            copy_of(fix->caveat, arena),
                            fix->searched};
    if (cause->loss.is_found)
        outcome.lost = sentence_text(&all->vocabulary, cause->loss.sentence, arena);
    return outcome;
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

/* An %expect that is too low stays so while it is all that tells of lost input. */
static void conclude(Fixer *fixer, const Revision *revision, const Explanations *all)
{
    FixLog *log = &fixer->log;
    for (int i = 0; i < all->count; i++)
        VECTOR_PUSH(fixer->arena, &log->remaining, outcome_of(all, i, fixer->arena));
    Editor editor = {revision, .arena = fixer->arena};
    correct_expectations(&editor, fixer->lost.count > 0 && all->count > 0 ? log->after
                                                                          : (ConflictCounts){0, 0});
    log->corrected_expectations = editor.edits.count > 0;
    log->source = edited_source(log->source, editor.edits, fixer->arena);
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
    VECTOR_PUSH(fixer->arena, &log->applied, outcome_of(all, chosen, fixer->arena));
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

static bool overlaps(const EditList *edits, const EditList *others)
{
    VECTOR_FOR_EACH (const TextEdit, edit, edits)
        VECTOR_FOR_EACH (const TextEdit, other, others)
            if (edit->span.begin <= other->span.end && other->span.begin <= edit->span.end)
                return true;
    return false;
}

static EditList updates_for(const Source *source, const Options *options, WarningFlags flags,
                            Arena *arena)
{
    Diagnostics diagnostics = diagnostics_keeping("myyacc", arena);
    Warnings warnings = {&diagnostics, flags};
    read_revision_aloud(source, options, &warnings, arena);

    EditList edits = {0};
    VECTOR_FOR_EACH (const Message, message, &diagnostics.messages) {
        bool is_old = strcmp(message_name(message), "deprecated") == 0;
        if (message->fixes.count == 0 ||
            (!is_old && strcmp(message_name(message), "empty-rule") != 0) ||
            overlaps(&message->fixes.items[0].edits, &edits))
            continue;
        int count = edits.count;
        VECTOR_FOR_EACH (const TextEdit, edit, &message->fixes.items[0].edits)
            VECTOR_PUSH(arena, &edits, *edit);
        /* A new spelling may clash with what the file defines elsewhere. */
        if (is_old && !read_revision(edited_source(source, edits, arena), options, arena).grammar)
            edits.count = count;
    }
    return edits;
}

const Source *update_spellings(const Source *source, const Options *options, WarningFlags flags,
                               Arena *arena)
{
    for (int round = 0; round < MAX_UPDATE_ROUNDS; round++) {
        EditList edits = updates_for(source, options, flags, arena);
        if (edits.count == 0)
            break;
        source = edited_source(source, edits, arena);
    }
    return source;
}
