/* What a method writes down as it works on one sentence.
 *
 * Its work is paid for out of a budget of --max-nodes steps. Once that is spent the method returns
 * early, and its answer means nothing.
 */
#ifndef MYYACC_WORKBENCH_STEPS_TRACE_H
#define MYYACC_WORKBENCH_STEPS_TRACE_H

#include "common/grid.h"
#include "myyacc/workbench/parse/sentence.h"
#include "myyacc/workbench/precedence/relations.h"

/* Of a long stack the top is shown, and of a long input the start. */
enum { MAX_SYMBOLS_SHOWN = 20, MAX_STEPS_SHOWN = 100000 };

/* To try a rule is cheap, so this many tries cost one step. */
enum { TRIES_PER_STEP = 64 };

typedef struct {
    Text *out;
    const Grammar *grammar;
    const Sentence *sentence;
    SymbolId start;
    const SymbolId *tokens; /* those that were typed */
    int length;
    long long budget;

    /* For the methods that have a stack. */
    Text stack, action; /* of the step in hand */
    Grid steps;
    int step_count;
    Arena *arena;
} Trace;

Trace trace_start(Text *out, const Grammar *grammar, const Sentence *sentence, Arena *arena);

static inline bool is_over_budget(const Trace *trace)
{
    return trace->budget < 0;
}

static inline SymbolId typed_token(const Trace *trace, int position)
{
    return position < trace->length ? trace->tokens[position] : SYMBOL_END;
}

static inline const char *symbol_name(const Trace *trace, SymbolId symbol)
{
    return trace->grammar->symbols[symbol].name;
}

/* The typed tokens from `begin` up to `end`, or %empty. */
void append_stretch(Text *out, const Trace *trace, int begin, int end);

/* Sets the stack of the step in hand. */
void show_stack(Trace *trace, const IntVector *symbols);

/* Starts the action with the relation between two symbols, or is false after an error for none. */
bool compare_symbols(Trace *trace, const PrecedenceRelations *relations, SymbolId top,
                     SymbolId token);

/* Makes a row of the stack, the input from that position and the action, and empties the texts. */
void end_step(Trace *trace, int position);

/* Writes the rows. */
void write_stack_steps(const Trace *trace);

#endif
