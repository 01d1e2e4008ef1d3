#include "myyacc/report/remedy.h"

#include "myyacc/report/fields.h"

enum { CODE_INDENT = FIELD_INDENT + 4 };

static const char *const lr_type_names[] = {
    [LR_LALR] = "lalr", [LR_IELR] = "ielr", [LR_CANONICAL] = "canonical-lr",
    [LR_SLR] = "slr",   [LR_LR0] = "lr0",
};

static void print_code(const Printer *printer, const char *code)
{
    print_spaces(printer, CODE_INDENT);
    print_styled(printer, STYLE_FIX, code);
    print(printer, "\n");
}

/* "the %left at calc.y:3", or NULL if no line has that level. */
static const char *line_of_level(const Printer *printer, int level)
{
    for (SymbolId token = 0; token < printer->grammar->token_count; token++) {
        const Precedence *precedence = &printer->grammar->symbols[token].precedence;
        if (precedence->level == level)
            return arena_format(printer->out->arena, "the %s at %s",
                                associativity_directive(precedence->associativity),
                                place_of(printer, precedence->span));
    }
    return NULL;
}

static void print_instruction(const Printer *printer, const PrecedenceLine *line)
{
    const char *anchor = line_of_level(printer, line->level > 0 ? line->level : 1);
    if (line->edit == LINE_CHANGED)
        print_field(printer, "", "Change %s to:", anchor);
    else if (line->edit == LINE_EXTENDED)
        print_field(printer, "", "Add to the end of %s:", anchor);
    else if (anchor)
        print_field(printer, "", "Add %s %s:", line->level > 0 ? "after" : "before", anchor);
    else
        print_field(printer, "", "Add to the declarations:");
}

static const char *code_of_line(const Printer *printer, const PrecedenceLine *line)
{
    Text code = text_create(printer->out->arena);
    if (line->edit != LINE_EXTENDED)
        text_add(&code, associativity_directive(line->associativity));
    if (line->made_up_name)
        text_format(&code, " %s", line->made_up_name);
    VECTOR_FOR_EACH (const SymbolId, token, &line->tokens)
        text_format(&code, "%s%s", code.length > 0 ? " " : "", name_of(printer, *token));
    return code.bytes;
}

static void print_precedence_lines(const Printer *printer, const Fix *fix)
{
    const PrecedenceLine *previous = NULL;
    VECTOR_FOR_EACH (const PrecedenceLine, line, &fix->lines) {
        if (!previous || previous->edit != LINE_NEW || line->edit != LINE_NEW ||
            previous->level != line->level)
            print_instruction(printer, line);
        print_code(printer, code_of_line(printer, line));
        previous = line;
    }
    VECTOR_FOR_EACH (const PrecedenceLine, line, &fix->lines) {
        if (line->rules.count > 0)
            print_field(printer, "", "Mark the rule%s:", line->rules.count == 1 ? "" : "s");
        VECTOR_FOR_EACH (const RuleId, rule, &line->rules) {
            print_spaces(printer, CODE_INDENT);
            Text code = text_create(printer->out->arena);
            append_rule(&code, printer->grammar, *rule);
            print(printer, code.bytes);
            print_styled(printer, STYLE_FIX,
                         arena_format(code.arena, " %%prec %s", line->made_up_name));
            print_place_of_rule(printer, *rule);
        }
    }
}

static void print_fix(const Printer *printer, const Explanation *explanation)
{
    const Fix *fix = explanation->fix;
    if (fix->lines.count == 0) {
        print_field(printer, "Fix:",
                    "The rules can stay as they are. Declare, in place of any other lr.type:");
        print_code(printer, arena_format(printer->out->arena, "%%define lr.type %s",
                                         lr_type_names[fix->lr_type]));
    } else if (explanation->cause.kind == CAUSE_OPERATORS) {
        print_field(printer, "Fix:",
                    "Say how the operators group. A later line binds tighter; "
                    "reorder them to suit your language.");
    } else {
        print_field(printer, "Fix:", "If the first tree is the one that you mean, say so%s.",
                    fix->keeps_every_shift && !printer->grammar->settings->glr
                        ? ": the parser will act as it does now"
                        : "");
    }
    print_precedence_lines(printer, fix);

    const char *those = explanation->conflicts.count == 1 ? "this conflict" : "these conflicts";
    if (fix->conflicts_left == 0)
        print_field(printer, "", "Checked: that removes %s, and none is left.", those);
    else
        print_field(printer, "",
                    "Checked: that removes %s, and leaves %d in the grammar. Run myyacc again "
                    "before the next fix, which this one may change.",
                    those, fix->conflicts_left);
}

static void add_names(Text *code, const Printer *printer, const Rule *rule, int first, int end)
{
    for (int i = first; i < end; i++)
        text_format(code, " %s", name_of(printer, rule->rhs[i]));
}

static void advise_on_hidden_operator(const Printer *printer, const Explanation *explanation)
{
    const Grammar *grammar = printer->grammar;
    const Symbol *hider = &grammar->symbols[explanation->cause.symbol];
    const Rule *rule = &grammar->rules[explanation->shown.second];
    print_field(printer, "Advice:",
                "A rule takes its precedence from its last token, and here the token is hidden in "
                "%s. Give each operator a %%left or %%right line, and either define %s with "
                "'%%rule %%inline' or write a rule for each:",
                hider->name, hider->name);
    for (int i = 0; i < hider->rule_count; i++) {
        const Rule *hidden = &grammar->rules[hider->rules[i]];
        Text code = text_create(printer->out->arena);
        text_format(&code, "%s:", name_of(printer, rule->lhs));
        add_names(&code, printer, rule, 0, 1);
        add_names(&code, printer, hidden, 0, hidden->length);
        add_names(&code, printer, rule, 2, rule->length);
        text_add(&code, ";");
        print_code(printer, code.bytes);
    }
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
                    "Precedence cannot choose between two rules. Decide which tree is meant, and "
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
    const char *lhs = lhs_of(printer, explanation->shown.second);
    if (explanation->verdict == VERDICT_AMBIGUOUS)
        print_field(printer, "Advice:",
                    "Decide which tree is meant, and change the rules so that the other cannot be "
                    "built, or give the rule and the token a precedence.%s",
                    printer->grammar->settings->glr
                        ? ""
                        : " If the shift is what you mean, %expect accepts the conflict.");
    else if (explanation->cause.kind == CAUSE_EMPTY_RULE)
        print_field(printer, "Advice:",
                    "The parser must decide that %s is empty before it sees what follows. Make %s "
                    "not empty, and write the rules that use it with and without it. %s",
                    lhs, lhs, glr_hint(printer));
    else
        print_field(printer, "Advice:",
                    "Precedence would only hide this: the parser would still take the wrong turn "
                    "in one of the two sentences. Let the choice wait, by writing %s out in the "
                    "rules that use it, or have the scanner look ahead and return a token of its "
                    "own for one case. %s",
                    lhs, glr_hint(printer));
}

void print_remedy(const Printer *printer, const Explanation *explanation)
{
    if (explanation->fix)
        print_fix(printer, explanation);
    else if (explanation->cause.kind == CAUSE_MIDRULE_ACTION)
        print_field(printer, "Advice:",
                    "To run the action at %s, the parser must know which rule it is in. Move the "
                    "action past the token that tells the rules apart. If the other rule has the "
                    "same action there, let both use one empty nonterminal that holds it.",
                    place_of(printer, printer->grammar->rules[explanation->cause.rule].span));
    else if (explanation->cause.kind == CAUSE_HIDDEN_OPERATOR)
        advise_on_hidden_operator(printer, explanation);
    else if (is_shift_reduce(&explanation->shown))
        advise_on_shift(printer, explanation);
    else
        advise_on_two_rules(printer, explanation);
}
