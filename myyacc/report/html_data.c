/* Hundreds of states may shift the same hundreds of keywords to the same places. So each set of
 * symbols is written once, each symbol has a usual target, and a state lists only the exceptions.
 */
#include "myyacc/report/html_data.h"

#include "myyacc/grammar/sets.h"
#include "myyacc/grammar/vocabulary.h"
#include "myyacc/lr/closure.h"

typedef struct {
    Text *out;
    const ParseTable *table;
    const Grammar *grammar;
    Interner sets; /* by their JSON */
    Text set_text;
    Bitset symbols;
    const StateId *usual_targets; /* by SymbolId */
    Closure closure;
} Encoder;

/* Each value brings its comma, and the end of a list takes the last one back. */

static void add_number(Text *out, int number)
{
    text_add_number(out, number, 0);
    text_add_char(out, ',');
}

static void begin_list(Text *out, const char *key)
{
    if (key)
        text_format(out, "\n\"%s\":", key);
    text_add_char(out, '[');
}

static void end_list(Text *out)
{
    if (out->bytes[out->length - 1] == ',')
        text_truncate(out, out->length - 1);
    text_add(out, "],");
}

static void add_numbers(Text *out, const char *key, const int *numbers, int count)
{
    begin_list(out, key);
    for (int i = 0; i < count; i++)
        add_number(out, numbers[i]);
    end_list(out);
}

/* Adds the set's number. The set itself is the lengths of its gaps and its runs, by turns. */
static void add_set(Encoder *e, Bitset set)
{
    text_truncate(&e->set_text, 0);
    begin_list(&e->set_text, NULL);
    for (int end = 0, start; (start = bitset_next(set, end)) >= 0;) {
        add_number(&e->set_text, start - end);
        end = start;
        while (bitset_next(set, end) == end)
            end++;
        add_number(&e->set_text, end - start);
    }
    end_list(&e->set_text);
    add_number(e->out, interner_add_string(&e->sets, e->set_text.bytes));
}

static void add_sets_of_nonterminals(Encoder *e, const char *key, const Bitset *sets)
{
    begin_list(e->out, key);
    for (SymbolId symbol = e->grammar->token_count; symbol < e->grammar->symbol_count; symbol++)
        add_set(e, sets[symbol]);
    end_list(e->out);
}

static void add_grammar(Encoder *e, Arena *arena)
{
    const Grammar *grammar = e->grammar;
    begin_list(e->out, "rules");
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        begin_list(e->out, NULL);
        add_number(e->out, rule->lhs);
        add_numbers(e->out, NULL, rule->rhs, rule->length);
        end_list(e->out);
    }
    end_list(e->out);
    begin_list(e->out, "nullable");
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].nullable)
            add_number(e->out, symbol);
    end_list(e->out);
    begin_list(e->out, "fallbacks");
    VECTOR_FOR_EACH (const SymbolId, keyword, &grammar->keywords)
        add_numbers(e->out, NULL, (int[]){*keyword, grammar->symbols[*keyword].fallback}, 2);
    end_list(e->out);
    add_sets_of_nonterminals(e, "first", first_of_symbols(grammar, arena));
    add_sets_of_nonterminals(e, "follow", follow_of_symbols(grammar, arena));
}

/* For each symbol, the state that the most transitions on it lead to. */
static const StateId *find_usual_targets(const ParseTable *table, Arena *arena)
{
    StateId *usual = NEW_ARRAY(arena, StateId, table->grammar->symbol_count);
    int *arrivals = NEW_ARRAY(arena, int, table->state_count);
    for (const Row *row = table->rows; row < table->rows + table->state_count; row++)
        for (int i = 0; i < row_transition_count(row); i++) {
            Transition transition = row_transition(row, i);
            if (++arrivals[transition.target] > arrivals[usual[transition.symbol]])
                usual[transition.symbol] = transition.target;
        }
    return usual;
}

static void add_items(Encoder *e, const Row *row)
{
    const State *state = &e->table->automaton->states[row->origin];
    if (e->grammar->settings->report & REPORT_ITEMSETS) {
        close_kernel(&e->closure, state->kernel, state->kernel_count);
        add_numbers(e->out, NULL, e->closure.items, e->closure.count);
    } else {
        add_numbers(e->out, NULL, state->kernel, state->kernel_count);
    }
}

static void add_transitions(Encoder *e, const Row *row)
{
    bitset_clear(e->symbols);
    add_symbols(e->symbols, row->shifts);
    add_symbols(e->symbols, row->gotos);
    add_set(e, e->symbols);
    begin_list(e->out, NULL);
    for (int i = 0; i < row_transition_count(row); i++) {
        Transition transition = row_transition(row, i);
        if (transition.target != e->usual_targets[transition.symbol])
            add_numbers(e->out, NULL, (int[]){transition.symbol, transition.target}, 2);
    }
    end_list(e->out);
}

static void add_state(Encoder *e, const Row *row)
{
    text_add_char(e->out, '\n');
    begin_list(e->out, NULL);
    add_items(e, row);
    add_transitions(e, row);
    begin_list(e->out, NULL);
    for (int i = 0; i < row->reduction_count; i++) {
        begin_list(e->out, NULL);
        add_number(e->out, row->reductions[i].rule);
        add_set(e, row->reductions[i].tokens);
        end_list(e->out);
    }
    end_list(e->out);
    add_number(e->out, row->default_rule);
    add_numbers(e->out, NULL, row->errors, row->error_count);
    begin_list(e->out, NULL);
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        add_numbers(e->out, NULL, (int[]){loser->token, loser->rule, loser->reason}, 3);
    end_list(e->out);
    end_list(e->out);
}

static void write_word(const Printer *printer, const char *word)
{
    text_add(printer->out, "<i>");
    print(printer, word);
    text_add(printer->out, "</i>");
}

static void write_words(const Printer *printer, const Vocabulary *vocabulary, Arena *arena)
{
    text_add(printer->out, "<template id=\"names\">");
    for (SymbolId symbol = 0; symbol < printer->grammar->symbol_count; symbol++)
        write_word(printer, name_of(printer, symbol));
    text_add(printer->out, "</template>\n<template id=\"spellings\">");
    for (int i = 0; i < vocabulary->tokens.count; i++)
        write_word(printer, interner_string(&vocabulary->spellings, i));
    text_add(printer->out, "</template>\n<template id=\"plain-spellings\">");
    for (SymbolId token = 0; token < printer->grammar->token_count; token++)
        write_word(printer, plain_spelling(vocabulary, token, arena));
    text_add(printer->out, "</template>\n");
}

void write_page_data(const Printer *printer, const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    Text *out = printer->out;
    Encoder e = {.out = out,
                 .table = table,
                 .grammar = grammar,
                 .sets = interner_create(arena),
                 .set_text = text_create(arena),
                 .symbols = bitset_create(arena, grammar->symbol_count),
                 .usual_targets = find_usual_targets(table, arena),
                 .closure = closure_create(grammar, table->automaton->items, arena)};
    Vocabulary vocabulary = vocabulary_of(grammar, arena);
    write_words(printer, &vocabulary, arena);

    text_add(out, "<script type=\"application/json\" id=\"data\">{");
    add_numbers(out, "spelled", vocabulary.tokens.items, vocabulary.tokens.count);
    add_grammar(&e, arena);
    add_numbers(out, "usualTargets", e.usual_targets, grammar->symbol_count);
    begin_list(out, "states");
    for (StateId state = 0; state < table->state_count && has_room(printer); state++)
        add_state(&e, &table->rows[state]);
    end_list(out);
    begin_list(out, "sets");
    for (int i = 0; i < interner_count(&e.sets); i++)
        text_add(out, interner_string(&e.sets, i));
    end_list(out);
    text_format(out, "\n\"tokenCount\":%d,\"startCount\":%d}</script>\n", grammar->token_count,
                grammar->start_count);
}
