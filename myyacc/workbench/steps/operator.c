/* The parser of operator precedence. It compares tokens only, and reduces a prime phrase: the
 * tokens from a < to a >, with the nonterminals around them.
 *
 * The textbook's parser forgets which nonterminal a phrase is, and so accepts more than the grammar
 * derives. This one keeps the set of all that the phrase can be, through unit rules too.
 */
#include "myyacc/workbench/steps/parsers.h"

typedef struct {
    Trace *trace;
    const PrecedenceRelations *relations;
    IntVector stack;       /* tokens, and for a phrase the left side of the first rule that fits */
    VECTOR(Bitset) can_be; /* beside the stack; for a token it has no words */
} OperatorParser;

/* The index of the nearest token below that one. No two phrases are neighbours. */
static int token_below(const OperatorParser *parser, int index)
{
    return is_token(parser->trace->grammar, parser->stack.items[index - 1]) ? index - 1 : index - 2;
}

static int start_of_phrase(const OperatorParser *parser)
{
    const SymbolId *stack = parser->stack.items;
    int index = token_below(parser, parser->stack.count);
    while (holds(parser->relations, stack[token_below(parser, index)], EQUALS, stack[index]))
        index = token_below(parser, index);
    return token_below(parser, index) + 1;
}

static bool fits(const OperatorParser *parser, const Rule *rule, int begin)
{
    if (rule->length != parser->stack.count - begin)
        return false;
    for (int i = 0; i < rule->length; i++) {
        Bitset can_be = parser->can_be.items[begin + i];
        if (can_be.words ? !bitset_has(can_be, rule->rhs[i])
                         : parser->stack.items[begin + i] != rule->rhs[i])
            return false;
    }
    return true;
}

static void close_over_unit_rules(Trace *trace, Bitset symbols)
{
    const Grammar *grammar = trace->grammar;
    for (int count = 0; count < bitset_count(symbols) && !is_over_budget(trace);) {
        count = bitset_count(symbols);
        trace->budget -= grammar->rule_count / TRIES_PER_STEP;
        for (RuleId id = grammar->rule_count - 1; id >= grammar->start_count; id--)
            if (grammar->rules[id].length == 1 && bitset_has(symbols, grammar->rules[id].rhs[0]))
                bitset_add(symbols, grammar->rules[id].lhs);
    }
}

static void push(OperatorParser *parser, SymbolId symbol, Bitset can_be)
{
    VECTOR_PUSH(parser->trace->arena, &parser->stack, symbol);
    VECTOR_PUSH(parser->trace->arena, &parser->can_be, can_be);
}

static bool reduce(OperatorParser *parser)
{
    Trace *trace = parser->trace;
    const Grammar *grammar = trace->grammar;
    int begin = start_of_phrase(parser);
    Bitset can_be = bitset_create(trace->arena, grammar->symbol_count);
    SymbolId shown = NO_SYMBOL;
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        if (!fits(parser, &grammar->rules[id], begin))
            continue;
        text_add(&trace->action, shown == NO_SYMBOL ? "reduce " : " or ");
        append_rule(&trace->action, grammar, id);
        bitset_add(can_be, grammar->rules[id].lhs);
        shown = shown == NO_SYMBOL ? grammar->rules[id].lhs : shown;
    }
    if (shown == NO_SYMBOL) {
        text_add(&trace->action, "error: no rule fits this phrase");
        return false;
    }
    close_over_unit_rules(trace, can_be);
    parser->stack.count = parser->can_be.count = begin;
    push(parser, shown, can_be);
    return true;
}

bool parse_by_operators(Trace *trace, const PrecedenceRelations *relations)
{
    OperatorParser parser = {trace, relations};
    push(&parser, SYMBOL_END, (Bitset){0});
    bool accepts = false;
    int position = 0;
    for (bool is_going = true; is_going && !is_over_budget(trace);) {
        SymbolId top = parser.stack.items[token_below(&parser, parser.stack.count)];
        SymbolId token = typed_token(trace, position);
        int old_position = position;
        show_stack(trace, &parser.stack);
        if (top == SYMBOL_END && token == SYMBOL_END) {
            accepts = parser.stack.count == 2 && bitset_has(parser.can_be.items[1], trace->start);
            text_format(&trace->action, accepts ? "accept" : "error: this is no %s",
                        symbol_name(trace, trace->start));
            is_going = false;
        } else if (!compare_symbols(trace, relations, top, token)) {
            is_going = false;
        } else if (holds(relations, top, TAKES, token)) {
            is_going = reduce(&parser);
        } else {
            text_add(&trace->action, "shift");
            push(&parser, token, (Bitset){0});
            position++;
        }
        end_step(trace, old_position);
    }
    write_stack_steps(trace);
    return accepts;
}
