/* The parser of simple and of weak precedence. It shifts until the top of the stack takes
 * precedence over the next token, and then reduces the handle. */
#include "myyacc/workbench/precedence/simple.h"
#include "myyacc/workbench/steps/parsers.h"

/* Simple precedence: the handle reaches down across each =. */
static RuleId rule_of_handle(const PrecedenceRelations *relations, const RightSides *sides,
                             const IntVector *stack)
{
    int begin = stack->count - 1;
    while (holds(relations, stack->items[begin - 1], EQUALS, stack->items[begin]))
        begin--;
    return rule_with_side(sides, stack->items + begin, stack->count - begin);
}

/* Weak precedence: the longest right side that ends the stack. */
static RuleId longest_rule(const RightSides *sides, const IntVector *stack)
{
    RuleId rule = NO_RULE;
    int length = stack->count < sides->longest ? stack->count : sides->longest;
    for (; length > 0 && rule == NO_RULE; length--)
        rule = rule_with_side(sides, stack->items + stack->count - length, length);
    return rule;
}

static bool reduce(Trace *trace, IntVector *stack, RuleId rule)
{
    if (rule == NO_RULE) {
        text_add(&trace->action, "error: no rule has this handle");
        return false;
    }
    text_add(&trace->action, "reduce ");
    append_rule(&trace->action, trace->grammar, rule);
    stack->count -= trace->grammar->rules[rule].length;
    VECTOR_PUSH(trace->arena, stack, trace->grammar->rules[rule].lhs);
    return true;
}

bool parse_by_handles(Trace *trace, const PrecedenceTable *table)
{
    const PrecedenceRelations *relations = &table->relations;
    RightSides sides = index_right_sides(trace->grammar, trace->arena);
    IntVector stack = {0};
    VECTOR_PUSH(trace->arena, &stack, SYMBOL_END);
    bool accepts = false;
    int position = 0;
    for (bool is_going = true; is_going && !is_over_budget(trace);) {
        SymbolId top = VECTOR_LAST(&stack), token = typed_token(trace, position);
        int old_position = position;
        show_stack(trace, &stack);
        accepts = stack.count == 2 && top == trace->start && token == SYMBOL_END;
        if (accepts) {
            text_add(&trace->action, "accept");
            is_going = false;
        } else if (!compare_symbols(trace, relations, top, token)) {
            is_going = false;
        } else if (holds(relations, top, TAKES, token)) {
            is_going =
                reduce(trace, &stack,
                       table->kind == WEAK_PRECEDENCE ? longest_rule(&sides, &stack)
                                                      : rule_of_handle(relations, &sides, &stack));
        } else {
            text_add(&trace->action, "shift");
            VECTOR_PUSH(trace->arena, &stack, token);
            position++;
        }
        end_step(trace, old_position);
    }
    write_stack_steps(trace);
    return accepts;
}
