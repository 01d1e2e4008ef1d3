#include "myyacc/fix/mend.h"

#include "common/output.h"
#include "common/saved.h"
#include "myyacc/fix/apply.h"
#include "myyacc/fix/spellings.h"

static void add_summary(Text *out, const CauseSummary *summary, bool is_applied)
{
    text_format(out, "%s\n", summary->cause);
    if (summary->lost)
        text_format(out, "      %s: %s\n", is_applied ? "lost" : "loses", summary->lost);
    if (summary->has_fix)
        text_format(out, "      %s: %s\n", fix_kind_name(summary->kind), summary->fix);
    else
        text_format(out, "      no fix: %s\n", summary->fix);
    if (is_applied && summary->searched != ANY_LENGTH)
        text_format(out,
                    "      no sentence of up to %d tokens is lost here; longer ones were not "
                    "all tried\n",
                    summary->searched);
    if (is_applied && summary->caveat)
        text_format(out, "      %s\n", summary->caveat);
}

static void add_counts(Text *out, ConflictCounts counts)
{
    text_format(out, "%d shift/reduce, %d reduce/reduce", counts.shift_reduce,
                counts.reduce_reduce);
}

static void add_account(Text *out, const char *path, const FixLog *log)
{
    bool has_choice = false;
    VECTOR_FOR_EACH (const CauseSummary, summary, &log->applied) {
        text_format(out, "%s: fixed: ", path);
        add_summary(out, summary, true);
    }
    for (int i = 0; i < log->remaining.count; i++) {
        text_format(out, "%s: cause %d remains: ", path, i + 1);
        add_summary(out, &log->remaining.items[i], false);
        has_choice |= log->remaining.items[i].has_fix;
    }
    if (log->corrected_expectations)
        text_format(out, "%s: %%expect was corrected\n", path);
    text_format(out, "%s: conflicts before: ", path);
    add_counts(out, log->before);
    text_add(out, "; after: ");
    add_counts(out, log->after);
    text_add(out, "\n");
    if (has_choice)
        text_format(
            out, "%s: -v explains what remains, and --apply-fixes=N applies cause N's fix\n", path);
}

/* Returns NULL after an error. */
static const Source *fix_conflicts(const Mending *mending, const Source *source,
                                   const Options *options, Text *account, Diagnostics *diagnostics)
{
    Arena *arena = account->arena;
    int cause = mending->cause;
    FixLog log = cause > 0 ? apply_one_fix(source, options, cause - 1, arena)
                           : apply_safe_fixes(source, options, arena);
    int count = log.remaining.count;
    if (!log.source) {
        report_error(diagnostics, whole_file(source),
                     "the automaton has more than %d states; --max-states raises the limit",
                     options->limits.states);
    } else if (cause > count && log.applied.count == 0) {
        report_error(diagnostics, whole_file(source), "there is no cause %d: the conflicts have %d",
                     cause, count);
    } else if (cause > 0 && log.applied.count == 0) {
        report_error(diagnostics, whole_file(source), "cause %d has no fix. %s", cause,
                     log.remaining.items[cause - 1].fix);
    } else {
        add_account(account, source->path, &log);
        return log.source;
    }
    return NULL;
}

/* Writes the file and its backup, or prints the patch. Tells whether that worked. */
static bool deliver(const Mending *mending, const Text *saved, const Source *source, EditList edits,
                    Text *account, Diagnostics *diagnostics)
{
    Arena *arena = account->arena;
    const char *path = source->path;
    Text contents = edit_saved_bytes(bytes_of_text(saved), source, edits, arena);
    Text patch = text_create(arena);
    Outputs outputs = outputs_create(arena);
    if (mending->prints_patch) {
        Diff diff = diff_lines(bytes_of_text(saved), bytes_of_text(&contents), arena);
        add_patch(&patch, path, &diff);
        outputs_add(&outputs, NULL, &patch);
    } else if (edits.count > 0) {
        outputs_add_backup(&outputs, path, saved);
        outputs_add(&outputs, path, &contents);
        text_format(account, "%s: file '%s' was updated (backup: '%s~')\n", diagnostics->program,
                    path, path);
    }
    if (mending->applies_fixes && (mending->prints_patch || edits.count == 0))
        text_format(account, "%s: file '%s' was not changed\n", diagnostics->program, path);
    return outputs_write(&outputs, diagnostics);
}

void mend_file(const Mending *mending, const char *path, const Options *options, Warnings *warnings,
               Arena *arena)
{
    Diagnostics *diagnostics = warnings->diagnostics;
    Text saved = text_create(arena), account = text_create(arena);
    const char *problem = read_saved_bytes(path, &saved);
    if (problem) {
        report_error(diagnostics, NO_SPAN, "cannot read %s: %s", path, problem);
        return;
    }
    const Source *source = source_from_bytes(path, saved.bytes, saved.length, arena);
    const Source *mended = source;
    if (mending->updates_spellings)
        mended = update_spellings(mended, options, warnings->flags, arena);
    if (mending->applies_fixes)
        mended = fix_conflicts(mending, mended, options, &account, diagnostics);
    if (mended &&
        deliver(mending, &saved, source, edits_between(source, mended, arena), &account,
                diagnostics) &&
        diagnostics->stream)
        (void)fputs(account.bytes, diagnostics->stream);
}
