#include "myyacc/workbench/steps/stepper.h"

#include <string.h>

const GeneralMethod general_methods[GENERAL_METHOD_COUNT] = {
    {"earley", "Earley", parse_by_earley},
    {"cyk", "CYK", parse_by_cyk},
    {"unger", "Unger", parse_by_unger},
};

bool prepare_stepper(Stepper *stepper, const Grammar *grammar, const char *name,
                     Diagnostics *diagnostics, Arena *arena)
{
    *stepper = (Stepper){grammar};
    if (find_parsing_method(name)) {
        stepper->table =
            build_method_table(grammar, *find_parsing_method(name), diagnostics, arena);
        if (stepper->table)
            stepper->verdict = judge_table(stepper->table, arena);
        return stepper->table != NULL;
    }
    if (find_precedence_method(name)) {
        stepper->precedence = build_precedence_table(grammar, find_precedence_method(name), arena);
        if (stepper->precedence)
            stepper->verdict = stepper->precedence->verdict;
        else
            report_too_many_relations(grammar, diagnostics);
        return stepper->precedence != NULL;
    }
    const GeneralMethod *method = general_methods;
    while (strcmp(method->option, name) != 0)
        method++;
    stepper->parse = method->parse;
    stepper->verdict = verdict_create(method->title, FEW_REASONS, arena);
    if (method->parse != parse_by_earley)
        check_no_end_in_rules(&stepper->verdict, grammar);
    return true;
}

static bool parse(const Stepper *stepper, Trace *trace)
{
    if (stepper->table)
        return stepper->table->lr ? parse_by_lr(trace, stepper->table->lr)
                                  : parse_by_ll1(trace, stepper->table);
    if (stepper->precedence)
        return stepper->precedence->kind == OPERATOR_PRECEDENCE
                   ? parse_by_operators(trace, &stepper->precedence->relations)
                   : parse_by_handles(trace, stepper->precedence);
    return stepper->parse(trace);
}

StepsOutcome write_method_steps(Text *out, const Stepper *stepper, const Sentence *sentence,
                                Arena *arena)
{
    size_t old_length = out->length;
    Trace trace = trace_start(out, stepper->grammar, sentence, arena);
    bool accepts = parse(stepper, &trace);
    if (is_over_budget(&trace)) {
        text_truncate(out, old_length);
        return OUTCOME_TOO_LONG;
    }
    text_add(out, accepts ? "accepted\n" : "rejected\n");
    return accepts ? OUTCOME_ACCEPTED : OUTCOME_REJECTED;
}
