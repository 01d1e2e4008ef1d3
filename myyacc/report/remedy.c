#include "myyacc/report/remedy.h"

#include "common/diff.h"
#include "myyacc/report/fields.h"

enum { CODE_INDENT = FIELD_INDENT + 2 };

static void print_lines(const Printer *printer, char sign, const LineList *lines, LineRange range)
{
    for (const Bytes *line = lines->items + range.first; line < lines->items + range.end; line++) {
        const char *text = arena_format(printer->out->arena, "%c%s%.*s", sign,
                                        line->length > 1 ? " " : "", line->length - 1, line->bytes);
        print_spaces(printer, CODE_INDENT);
        if (sign == '+')
            print_styled(printer, STYLE_FIX, text);
        else
            print(printer, text);
        print(printer, "\n");
    }
}

static void print_edits(const Printer *printer, EditList edits)
{
    Arena *scratch = arena_create();
    const Source *source = edits.items[0].span.source;
    Text after = edits_apply(source, edits, scratch);
    Diff diff = diff_lines(bytes_of_source(source), bytes_of_text(&after), scratch);
    VECTOR_FOR_EACH (const Hunk, hunk, &diff.hunks) {
        print_field(printer, "", "%s:%d", source->path, hunk->old.first + 1);
        print_lines(printer, '-', &diff.old, hunk->old);
        print_lines(printer, '+', &diff.new, hunk->new);
    }
    arena_destroy(scratch);
}

static void print_change(const Printer *printer, const TreeChange *change)
{
    begin_field(printer, "Changes:");
    print_format(printer, "%s\n", change->before ? change->before : "two trees");
    begin_field(printer, "Into:");
    print_format(printer, "%s\n", change->after);
}

static void print_check(const Printer *printer, const Explanation *explanation, int index)
{
    const Fix *fix = explanation->fix;
    Text text = text_create(printer->out->arena);
    text_add(&text, "the two parsers were compared in every state. ");
    text_add(&text, fix->kind == FIX_CHOICE
                        ? "They differ only in how they settle conflicts."
                        : "Each sentence that is accepted keeps its actions, in their order.");
    if (fix->kind == FIX_REPAIR)
        text_add(&text, " What this cause loses is accepted, unless another cause loses it too.");
    if (fix->searched != ANY_LENGTH)
        text_format(&text, " What it silences loses no sentence of up to %d tokens.",
                    fix->searched);
    int left = total_conflicts(fix->left);
    if (left == 0)
        text_add(&text, " No conflict is left.");
    else
        text_format(&text, " %d conflict%s left.", left, left == 1 ? " is" : "s are");
    print_field(printer, "Checked:", "%s", text.bytes);
    print_field(printer, "Apply:", "--apply-fixes=%d%s", index + 1,
                fix->kind == FIX_CHOICE ? "" : ", or with all that are safe, --apply-fixes");
}

static void print_fix(const Printer *printer, const Explanation *explanation, int index)
{
    const Fix *fix = explanation->fix;
    print_field(printer, "Fix:", "%s: %s", fix_kind_name(fix->kind), fix->title);
    print_edits(printer, fix->edits);
    if (fix->kind == FIX_CHOICE)
        print_change(printer, &fix->change);
    if (fix->caveat)
        print_field(printer, "Note:", "%s", fix->caveat);
    print_check(printer, explanation, index);
}

/* The last resort, where the parser cannot tell yet which action is right. */
static const char *glr_hint(const Printer *printer)
{
    return printer->grammar->settings->glr ? "Or leave it, since this GLR parser tries both."
                                           : "A %glr-parser tries both.";
}

static void advise_on_two_rules(const Printer *printer, const Explanation *explanation)
{
    const char *first = lhs_of(printer, explanation->shown.first);
    const char *second = lhs_of(printer, explanation->shown.second);
    if (explanation->cause.kind == CAUSE_EMPTY_RULES)
        print_field(printer, "Advice:",
                    "Both %s and %s can be empty here, and nothing tells the two apart. Let only "
                    "one of them be empty, or neither, and write the rules that use them with and "
                    "without.",
                    first, second);
    else if (explanation->verdict == VERDICT_AMBIGUOUS)
        print_field(printer, "Advice:",
                    "Decide which tree is meant, and "
                    "change the rules so that the other cannot be built. %s",
                    printer->grammar->settings->glr
                        ? "Or let this GLR parser choose, with %dprec or %merge on the rules that "
                          "make the two trees; without, it reports an ambiguity."
                        : "Until then, the rule that comes first in the file wins.");
    else
        print_field(printer, "Advice:",
                    "The parser must tell %s from %s before it sees what does. Use one nonterminal "
                    "for both and tell them apart in the actions, or write their symbols out in "
                    "the rules that use them. %s",
                    first, second, glr_hint(printer));
}

static void advise_on_shift(const Printer *printer, const Explanation *explanation)
{
    bool is_glr = printer->grammar->settings->glr;
    if (explanation->verdict == VERDICT_AMBIGUOUS)
        print_field(printer, "Advice:",
                    "Decide which tree is meant, and change the rules so that the other cannot be "
                    "built.%s",
                    is_glr ? ""
                    : explanation->loss.is_found
                        ? " A separator or a closing token between the two parts would do."
                        : " If the shift is what you mean, %expect accepts the conflict.");
    else if (!is_glr)
        print_field(printer, "Advice:",
                    "Precedence would only hide this: the parser would still take the wrong turn "
                    "in one of the two sentences. Have the scanner look ahead and return a token "
                    "of its own for one case. %s",
                    glr_hint(printer));
}

static void print_advice(const Printer *printer, const Explanation *explanation)
{
    const Grammar *grammar = printer->grammar;
    if (explanation->cause.kind == CAUSE_MIDRULE_ACTION)
        print_field(
            printer, "Advice:",
            "To run the action at %s, the parser must know which rule it is in. Move the "
            "action past the token that tells the rules apart. If the other rule has the "
            "same action there, let both use one empty nonterminal that holds it.",
            place_of(printer, grammar->rules[midrule_of(grammar, &explanation->shown)].span));
    else if (explanation->cause.kind == CAUSE_HIDDEN_OPERATOR)
        print_field(printer, "Advice:",
                    "A rule takes its precedence from its last token, and here the token is hidden "
                    "in %s. Give each operator a rule of its own, and a %%left or %%right line.",
                    name_of(printer, explanation->cause.symbol));
    else if (is_shift_reduce(&explanation->shown))
        advise_on_shift(printer, explanation);
    else
        advise_on_two_rules(printer, explanation);
}

void print_remedy(const Printer *printer, const Explanations *explanations, int index)
{
    const Explanation *explanation = &explanations->at[index];
    if (explanation->fix) {
        print_fix(printer, explanation, index);
        return;
    }
    if (explanation->obstacle)
        print_field(printer, "No fix:", "%s", explanation->obstacle);
    print_advice(printer, explanation);
}
