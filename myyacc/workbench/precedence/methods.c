#include "myyacc/workbench/precedence/methods.h"

#include "myyacc/workbench/precedence/operator.h"
#include "myyacc/workbench/precedence/simple.h"
#include "myyacc/workbench/precedence/weak.h"

#include <string.h>

const PrecedenceMethod precedence_methods[PRECEDENCE_METHOD_COUNT] = {
    {"operator", "operator precedence", OPERATOR_PRECEDENCE},
    {"simple", "simple precedence", SIMPLE_PRECEDENCE},
    {"weak", "weak precedence", WEAK_PRECEDENCE},
};

const PrecedenceMethod *find_precedence_method(const char *name)
{
    for (int i = 0; i < PRECEDENCE_METHOD_COUNT; i++)
        if (strcmp(name, precedence_methods[i].option) == 0)
            return &precedence_methods[i];
    return NULL;
}

static void check_no_empty_rules(ClassVerdict *verdict, const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++)
        if (grammar->rules[id].length == 0)
            add_reason(verdict, "%s is empty", cited_rule(grammar, id, verdict->arena));
}

const PrecedenceTable *build_precedence_table(const Grammar *grammar,
                                              const PrecedenceMethod *method, Arena *arena)
{
    PrecedenceTable *table = NEW(arena, PrecedenceTable);
    *table = (PrecedenceTable){
        method->kind, {grammar}, verdict_create(method->title, FEW_REASONS, arena)};
    ClassVerdict *verdict = &table->verdict;
    bool is_operator = method->kind == OPERATOR_PRECEDENCE;
    check_no_empty_rules(verdict, grammar);
    check_no_end_in_rules(verdict, grammar);
    if (is_operator)
        check_operator_form(verdict, grammar);
    if (!is_yes(verdict))
        return table;

    long long size = is_operator ? grammar->token_count : grammar->symbol_count;
    if (size * size > grammar->settings->limits.expansions)
        return NULL;
    table->relations =
        is_operator ? operator_relations(grammar, arena) : simple_relations(grammar, arena);
    if (!is_operator)
        check_unique_reductions(verdict, grammar);
    check_relations(verdict, &table->relations, method->kind == WEAK_PRECEDENCE);
    if (method->kind == WEAK_PRECEDENCE)
        check_suffixes(verdict, &table->relations);
    return table;
}

void report_too_many_relations(const Grammar *grammar, Diagnostics *diagnostics)
{
    report_error(diagnostics, NO_SPAN,
                 "the table of precedence relations has more than %d cells; --max-expansions "
                 "raises the limit",
                 grammar->settings->limits.expansions);
}
