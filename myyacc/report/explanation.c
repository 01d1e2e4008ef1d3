#include "myyacc/report/explanation.h"

#include "myyacc/report/fields.h"
#include "myyacc/report/remedy.h"
#include "myyacc/report/tree.h"

void print_explanation_title(const Printer *printer, const Explanation *explanation)
{
    int shift_reduce = 0;
    VECTOR_FOR_EACH (const Conflict, conflict, &explanation->conflicts)
        shift_reduce += is_shift_reduce(conflict);
    int count = explanation->conflicts.count;
    print(printer, explanation->title);
    print(printer, " (");
    if (shift_reduce > 0)
        print_format(printer, "%d shift/reduce%s", shift_reduce, shift_reduce < count ? ", " : "");
    if (shift_reduce < count)
        print_format(printer, "%d reduce/reduce", count - shift_reduce);
    print(printer, ")");
}

static void print_item(const Printer *printer, const char *label, RuleId rule, int dot)
{
    begin_field(printer, label);
    print_symbol(printer, printer->grammar->rules[rule].lhs);
    print(printer, ":");
    print_rhs(printer, rule, dot);
    print_place_of_rule(printer, rule);
}

static void print_reduction(const Printer *printer, RuleId rule)
{
    print_item(printer, "Reduce:", rule, printer->grammar->rules[rule].length);
}

static void print_choice(const Printer *printer, const ParseTable *table, const Conflict *conflict)
{
    Move move = row_move(&table->rows[conflict->state], conflict->token);
    if (table->grammar->settings->glr)
        print_field(printer, "Chosen:", "both, as the parser is GLR");
    else if (move.kind == MOVE_SHIFT)
        print_field(printer, "Chosen:", "the shift, as a shift wins by default");
    else if (move.kind == MOVE_REDUCE)
        print_field(printer, "Chosen:", "rule %d, as the earlier rule wins by default",
                    move.operand);
    else
        print_field(printer, "Chosen:", "neither, as %%nonassoc makes the token an error");
}

static bool has_fallback_to(const Row *row, SymbolId name)
{
    for (int i = 0; i < row->fallback_count; i++)
        if (row->fallbacks[i].name == name)
            return true;
    return false;
}

static void print_actions(const Printer *printer, const ParseTable *table, const Conflict *conflict)
{
    begin_field(printer, "Where:");
    print(printer, "state ");
    print_state_number(printer, conflict->state);
    print_format(printer, ", with lookahead %s%s\n", name_of(printer, conflict->token),
                 has_fallback_to(&table->rows[conflict->state], conflict->token)
                     ? " or a keyword that falls back to it"
                     : "");
    if (is_shift_reduce(conflict)) {
        const State *after = state_after(table->automaton, conflict->origin, conflict->token);
        for (int i = 0; i < after->kernel_count; i++) {
            const Item *item = &table->automaton->items.at[after->kernel[i] - 1];
            print_item(printer, i == 0 ? "Shift:" : "", item->rule, item->dot);
        }
    } else {
        print_reduction(printer, conflict->first);
    }
    print_reduction(printer, conflict->second);
    print_choice(printer, table, conflict);
}

static void print_verdict(const Printer *printer, const Explanation *explanation, int search_steps)
{
    const char *token = name_of(printer, explanation->shown.token);
    if (explanation->verdict == VERDICT_AMBIGUOUS) {
        print_field(printer, "Verdict:", "ambiguous: one sentence has two trees");
    } else if (explanation->verdict == VERDICT_MERGED) {
        print_field(printer, "Verdict:",
                    "an artefact of LALR merging: what was read before decides between the rules, "
                    "but the states that would remember it were merged into one");
    } else if (explanation->verdict == VERDICT_SPURIOUS) {
        print_field(printer, "Verdict:",
                    "an artefact of the lr.type chosen: in this state %s can never follow one of "
                    "the rules",
                    token);
    } else {
        print_field(printer, "Verdict:",
                    "not decided by one token of lookahead: two sentences are the same up to and "
                    "including %s, and their trees need different actions",
                    token);
        if (explanation->search_was_cut_short)
            print_field(printer, "",
                        "No sentence with two trees was found, though there may be one. "
                        "--search-steps=N searches further than %d steps.",
                        search_steps);
    }
}

static void print_loss(const Printer *printer, const Loss *loss, const Explanations *all)
{
    if (loss->is_found) {
        begin_field(printer, "Loses:");
        print_styled(printer, STYLE_POINT,
                     sentence_text(&all->vocabulary, loss->sentence, printer->out->arena));
        print(printer, "\n");
    } else if (printer->grammar->settings->glr) {
        return;
    } else if (loss->searched == ANY_LENGTH) {
        print_field(printer, "Searched:", "no sentence of any length is rejected because of it");
    } else if (loss->searched < 1) {
        print_field(printer,
                    "Searched:", "no lost sentence was found, but the search did not get far");
    } else {
        print_field(printer, "Searched:",
                    "no sentence of up to %d tokens is rejected because of it; a longer one may be",
                    loss->searched);
    }
}

static void print_example(const Printer *printer, const Explanations *all,
                          const Derivation *derivation)
{
    begin_field(printer, "Example:");
    print_leaves(printer, derivation);
    print(printer, "\n");
    begin_field(printer, "Input:");
    print_input(printer, all, derivation);
    print(printer, "\n");
}

static void print_derivations(const Printer *printer, const Explanation *explanation,
                              const Explanations *all)
{
    bool is_one_sentence = explanation->verdict == VERDICT_AMBIGUOUS;
    if (is_one_sentence)
        print_example(printer, all, &explanation->derivations[0]);
    for (int i = 0; i < 2; i++) {
        RuleId rule = i == 0 ? explanation->shown.first : explanation->shown.second;
        Style style = i == 0 ? STYLE_FIRST : STYLE_SECOND;
        print(printer, "\n");
        print_spaces(printer, FIELD_INDENT);
        print_styled(printer, style,
                     rule == NO_RULE
                         ? "If it shifts:"
                         : arena_format(printer->out->arena, "If it reduces by rule %d:", rule));
        print(printer, "\n");
        if (!is_one_sentence)
            print_example(printer, all, &explanation->derivations[i]);
        print_tree(printer, &explanation->derivations[i], FIELD_INDENT + 4, style);
    }
    print(printer, "\n");
}

static void print_placed_rule(const Printer *printer, RuleId rule)
{
    print(printer, "rule ");
    print_rule_number(printer, rule, 0);
    print_format(printer, " (%s)", place_of(printer, printer->grammar->rules[rule].span));
}

static bool differ_only_in_token(const Conflict *a, const Conflict *b)
{
    return a->state == b->state && a->first == b->first && a->second == b->second;
}

/* Lists the conflicts from `first` on that differ only in their tokens, and returns their end. */
static const Conflict *print_run(const Printer *printer, const Conflict *first, const Conflict *end,
                                 const char *label)
{
    const Conflict *next = first;
    Text tokens = text_create(printer->out->arena);
    for (; next < end && differ_only_in_token(first, next); next++)
        text_format(&tokens, " %s", name_of(printer, next->token));

    begin_field(printer, label);
    print(printer, "state ");
    print_state_number(printer, first->state);
    print(printer, is_shift_reduce(first) ? ", shift" : ", ");
    if (!is_shift_reduce(first))
        print_placed_rule(printer, first->first);
    print(printer, " or ");
    print_placed_rule(printer, first->second);
    if (tokens.length <= FIELD_LINE_WIDTH / 3) {
        print_format(printer, ", on%s\n", tokens.bytes);
    } else {
        print(printer, ", on\n");
        print_field(printer, "", "%s", tokens.bytes + 1);
    }
    return next;
}

static void print_members(const Printer *printer, const ConflictList *conflicts)
{
    const Conflict *end = conflicts->items + conflicts->count;
    for (const Conflict *next = conflicts->items; next < end;)
        next = print_run(printer, next, end, next == conflicts->items ? "Covers:" : "");
}

void print_explanation_opening(const Printer *printer, const ParseTable *table,
                               const Explanations *explanations, int index)
{
    const Explanation *explanation = &explanations->at[index];
    print_actions(printer, table, &explanation->shown);
    print_verdict(printer, explanation, explanations->search_steps);
    print_loss(printer, &explanation->loss, explanations);
}

void print_explanation_closing(const Printer *printer, const Explanations *explanations, int index)
{
    const Explanation *explanation = &explanations->at[index];
    print_remedy(printer, explanations, index);
    if (explanation->conflicts.count > 1)
        print_members(printer, &explanation->conflicts);
}

static void print_explanation_body(const Printer *printer, const ParseTable *table,
                                   const Explanations *explanations, int index)
{
    print_explanation_opening(printer, table, explanations, index);
    print_derivations(printer, &explanations->at[index], explanations);
    print_explanation_closing(printer, explanations, index);
}

void print_explanation_summary(const Printer *printer, const Explanation *explanation)
{
    static const char *const fixes[] = {
        [FIX_SAFE] = "a safe fix", [FIX_REPAIR] = "a repair", [FIX_CHOICE] = "a choice to make"};
    print_explanation_title(printer, explanation);
    print_format(printer, ": %s%s", explanation->loss.is_found ? "loses input; " : "",
                 explanation->fix ? fixes[explanation->fix->kind] : "no fix");
}

static void print_contents(const Printer *printer, const Explanations *explanations)
{
    print_styled(printer, STYLE_HEADING, "Causes");
    print(printer, "\n\n");
    for (int i = 0; i < explanations->count; i++) {
        print_format(printer, "%5d ", i + 1);
        print_explanation_summary(printer, &explanations->at[i]);
        print(printer, "\n");
    }
    print(printer, "\n\n");
}

void print_explanations(const Printer *printer, const ParseTable *table,
                        const Explanations *explanations)
{
    if (explanations->count > 0)
        print_contents(printer, explanations);
    for (int i = 0; i < explanations->count; i++) {
        begin_style(printer, STYLE_HEADING);
        print_format(printer, "Cause %d of %d: ", i + 1, explanations->count);
        print_explanation_title(printer, &explanations->at[i]);
        end_style(printer);
        print(printer, "\n\n");
        print_explanation_body(printer, table, explanations, i);
        print(printer, "\n\n");
    }
}
