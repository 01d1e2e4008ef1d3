#include "myyacc/lr/table.h"

#include "myyacc/lr/canonical.h"
#include "myyacc/lr/ielr.h"
#include "myyacc/lr/lalr.h"
#include "myyacc/lr/lr0.h"
#include "myyacc/lr/resolve.h"
#include "myyacc/lr/slr.h"

LrOptions lr_options(const Grammar *grammar)
{
    const Settings *settings = grammar->settings;
    return (LrOptions){.type = settings->lr_type,
                       .default_reductions = settings->default_reductions,
                       .keep_unreachable_states = settings->keep_unreachable_states,
                       .max_states = settings->limits.states};
}

static const Automaton *build_automaton(const Grammar *grammar, LrOptions options,
                                        Diagnostics *diagnostics, Arena *arena)
{
    Growth growth = growth_start(options.max_states, diagnostics);
    const Automaton *lr0 = build_lr0(grammar, &growth, arena);
    if (lr0 && options.type == LR_IELR)
        return split_for_ielr(lr0, options.ignore_precedence, &growth, arena);
    if (lr0 && options.type == LR_CANONICAL)
        return split_canonically(lr0, &growth, arena);
    return lr0;
}

static Lookaheads find_lookaheads(const Automaton *automaton, LrOptions options, Arena *arena)
{
    if (options.type == LR_LR0)
        return lr0_lookaheads(automaton, options.default_reductions, arena);
    if (options.type == LR_SLR)
        return slr_lookaheads(automaton, options.default_reductions, arena);
    return lalr_lookaheads(automaton, options.default_reductions, arena);
}

static Transitions renumbered(Transitions transitions, const StateId *new_number, Arena *arena)
{
    Transition *copy = COPY_ARRAY(arena, Transition, transitions.at, transitions.count);
    for (int i = 0; i < transitions.count; i++)
        copy[i].target = new_number[copy[i].target];
    return (Transitions){copy, transitions.count};
}

static void drop_unreachable_rows(ParseTable *table, Arena *arena)
{
    bool *is_reached = NEW_ARRAY(arena, bool, table->state_count);
    StateId *queue = NEW_ARRAY(arena, StateId, table->state_count);
    int count = 1;
    is_reached[0] = true;
    for (int head = 0; head < count; head++) {
        const Row *row = &table->rows[queue[head]];
        for (int i = 0; i < row_transition_count(row); i++) {
            const StateId target = row_transition(row, i).target;
            if (!is_reached[target])
                queue[count++] = target;
            is_reached[target] = true;
        }
    }
    if (count == table->state_count)
        return;

    StateId *new_number = NEW_ARRAY(arena, StateId, table->state_count);
    Row *rows = NEW_ARRAY(arena, Row, count);
    for (StateId old = 0, next = 0; old < table->state_count; old++) {
        if (is_reached[old]) {
            rows[next] = table->rows[old];
            new_number[old] = next++;
        }
    }
    for (Row *row = rows; row < rows + count; row++) {
        row->shifts = renumbered(row->shifts, new_number, arena);
        row->gotos = renumbered(row->gotos, new_number, arena);
    }
    table->rows = rows;
    table->state_count = count;
}

static const ParseTable *resolve_parse_table(const Automaton *automaton, Lookaheads lookaheads,
                                             LrOptions options, Arena *arena)
{
    ParseTable *table = NEW(arena, ParseTable);
    table->grammar = automaton->grammar;
    table->automaton = automaton;
    table->lookaheads = lookaheads;
    table->unpruned_rows = resolve_states(automaton, lookaheads, options.default_reductions,
                                          options.ignore_precedence, arena);
    table->rows = table->unpruned_rows;
    table->state_count = automaton->state_count;
    if (!options.keep_unreachable_states)
        drop_unreachable_rows(table, arena);
    for (const Row *row = table->rows; row < table->rows + table->state_count; row++) {
        table->conflicts.shift_reduce += row->conflicts.shift_reduce;
        table->conflicts.reduce_reduce += row->conflicts.reduce_reduce;
    }
    return table;
}

const ParseTable *build_parse_table(const Grammar *grammar, LrOptions options,
                                    Diagnostics *diagnostics, Arena *arena)
{
    const Automaton *automaton = build_automaton(grammar, options, diagnostics, arena);
    if (!automaton)
        return NULL;
    return resolve_parse_table(automaton, find_lookaheads(automaton, options, arena), options,
                               arena);
}
