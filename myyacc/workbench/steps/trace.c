#include "myyacc/workbench/steps/trace.h"

Trace trace_start(Text *out, const Grammar *grammar, const Sentence *sentence, Arena *arena)
{
    Trace trace = {.out = out,
                   .grammar = grammar,
                   .sentence = sentence,
                   .start = start_symbol(grammar, sentence->start_rule),
                   .length = sentence->tokens.count - selector_count(grammar),
                   .budget = grammar->settings->limits.nodes,
                   .stack = text_create(arena),
                   .action = text_create(arena),
                   .steps = grid_create(arena),
                   .arena = arena};
    if (trace.length > 0)
        trace.tokens = sentence->tokens.items + selector_count(grammar);
    text_add(grid_cell(&trace.steps), "stack");
    text_add(grid_cell(&trace.steps), "input");
    text_add(grid_cell(&trace.steps), "action");
    grid_end_row(&trace.steps);
    return trace;
}

void append_stretch(Text *out, const Trace *trace, int begin, int end)
{
    text_add(out, begin == end ? "%empty" : "");
    for (int i = begin; i < end && i < begin + MAX_SYMBOLS_SHOWN; i++)
        text_format(out, "%s%s", i > begin ? " " : "", symbol_name(trace, trace->tokens[i]));
    text_add(out, end > begin + MAX_SYMBOLS_SHOWN ? " ..." : "");
}

void show_stack(Trace *trace, const IntVector *symbols)
{
    int first = symbols->count > MAX_SYMBOLS_SHOWN ? symbols->count - MAX_SYMBOLS_SHOWN : 0;
    text_add(&trace->stack, first > 0 ? "... " : "");
    for (int i = first; i < symbols->count && trace->step_count < MAX_STEPS_SHOWN; i++)
        text_format(&trace->stack, "%s%s", i > first ? " " : "",
                    symbol_name(trace, symbols->items[i]));
}

bool compare_symbols(Trace *trace, const PrecedenceRelations *relations, SymbolId top,
                     SymbolId token)
{
    const char *signs = relation_signs(relations, top, token);
    if (*signs)
        text_format(&trace->action, "%s %s %s, ", symbol_name(trace, top), signs,
                    symbol_name(trace, token));
    else
        text_format(&trace->action, "error: no relation from %s to %s", symbol_name(trace, top),
                    symbol_name(trace, token));
    return *signs != '\0';
}

void end_step(Trace *trace, int position)
{
    trace->budget--;
    if (trace->step_count++ < MAX_STEPS_SHOWN) {
        text_add(grid_cell(&trace->steps), trace->stack.bytes);
        Text *input = grid_cell(&trace->steps);
        if (position < trace->length) {
            append_stretch(input, trace, position, trace->length);
            text_add_char(input, ' ');
        }
        text_add(input, symbol_name(trace, SYMBOL_END));
        text_add(grid_cell(&trace->steps), trace->action.bytes);
        grid_end_row(&trace->steps);
    }
    text_truncate(&trace->stack, 0);
    text_truncate(&trace->action, 0);
}

void write_stack_steps(const Trace *trace)
{
    grid_write(trace->out, &trace->steps, 0);
    if (trace->step_count > MAX_STEPS_SHOWN)
        text_format(trace->out, "The last %d steps are left out.\n",
                    trace->step_count - MAX_STEPS_SHOWN);
}
