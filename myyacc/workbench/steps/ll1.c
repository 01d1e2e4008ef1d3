/* The predictive parser. Its stack holds what it expects to read, the next symbol on top. */
#include "myyacc/workbench/steps/parsers.h"

/* Replaces the nonterminal on top by the right side that the table chooses, if it has one. */
static bool predict(Trace *trace, const MethodTable *table, IntVector *stack, SymbolId token)
{
    SymbolId nonterminal = VECTOR_POP(stack);
    Cell cell = cell_at(table, nonterminal, token);
    if (cell.rule_count == 0) {
        text_format(&trace->action, "error: no rule for %s on %s", symbol_name(trace, nonterminal),
                    symbol_name(trace, token));
        return false;
    }
    const Rule *rule = &trace->grammar->rules[cell.rules[0]];
    for (int i = rule->length - 1; i >= 0; i--)
        VECTOR_PUSH(trace->arena, stack, rule->rhs[i]);
    text_add(&trace->action, "predict ");
    append_rule(&trace->action, trace->grammar, cell.rules[0]);
    return true;
}

static bool match(Trace *trace, IntVector *stack, SymbolId token)
{
    SymbolId expected = VECTOR_POP(stack);
    if (expected != token)
        text_format(&trace->action, "error: expected %s", symbol_name(trace, expected));
    else if (stack->count > 0)
        text_format(&trace->action, "match %s", symbol_name(trace, token));
    else
        text_add(&trace->action, "accept");
    return expected == token;
}

bool parse_by_ll1(Trace *trace, const MethodTable *table)
{
    IntVector stack = {0};
    VECTOR_PUSH(trace->arena, &stack, SYMBOL_END);
    VECTOR_PUSH(trace->arena, &stack, trace->start);
    bool is_going = true;
    for (int position = 0; is_going && stack.count > 0 && !is_over_budget(trace);) {
        SymbolId token = typed_token(trace, position);
        bool is_match = is_token(trace->grammar, VECTOR_LAST(&stack));
        show_stack(trace, &stack);
        is_going = is_match ? match(trace, &stack, token) : predict(trace, table, &stack, token);
        end_step(trace, position);
        position += is_match;
    }
    write_stack_steps(trace);
    return is_going;
}
