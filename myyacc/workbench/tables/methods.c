#include "myyacc/workbench/tables/methods.h"

#include "myyacc/grammar/sets.h"

#include <string.h>

const ParsingMethod parsing_methods[PARSING_METHOD_COUNT] = {
    {.option = "ll1", .title = "LL(1)"},  {"lr0", "LR(0)", true, LR_LR0},
    {"slr", "SLR(1)", true, LR_SLR},      {"lalr", "LALR(1)", true, LR_LALR},
    {"lr1", "LR(1)", true, LR_CANONICAL},
};

const ParsingMethod *find_parsing_method(const char *name)
{
    for (int i = 0; i < PARSING_METHOD_COUNT; i++)
        if (strcmp(name, parsing_methods[i].option) == 0)
            return &parsing_methods[i];
    return NULL;
}

/* Predict(A: x) = FIRST(x), and also FOLLOW(A) if x is nullable. */
static const Bitset *predict_sets(const Grammar *grammar, Arena *arena)
{
    const Bitset *first = first_of_symbols(grammar, arena);
    const Bitset *follow = follow_of_symbols(grammar, arena);
    Bitset *predict = bitset_create_array(arena, grammar->rule_count, grammar->token_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        bool is_nullable = true;
        for (int i = 0; i < rule->length && is_nullable; i++) {
            bitset_union(predict[id], first[rule->rhs[i]]);
            is_nullable = grammar->symbols[rule->rhs[i]].nullable;
        }
        if (is_nullable)
            bitset_union(predict[id], follow[rule->lhs]);
    }
    return predict;
}

const MethodTable *build_method_table(const Grammar *grammar, ParsingMethod method,
                                      Diagnostics *diagnostics, Arena *arena)
{
    MethodTable *table = NEW(arena, MethodTable);
    table->grammar = grammar;
    table->method = method;
    table->cell_rules = NEW_ARRAY(arena, RuleId, grammar->rule_count);
    if (!method.is_lr) {
        table->predict = predict_sets(grammar, arena);
        table->first_row = accept_symbol(grammar) + 1;
        table->row_end = grammar->symbol_count;
        return table;
    }
    LrOptions options = {.type = method.lr_type,
                         .default_reductions = REDUCE_ACCEPTING,
                         .ignore_precedence = true,
                         .max_states = grammar->settings->limits.states};
    table->lr = build_parse_table(grammar, options, diagnostics, arena);
    if (!table->lr)
        return NULL;
    table->row_end = table->lr->state_count;
    return table;
}

static Cell ll_cell(const MethodTable *table, SymbolId nonterminal, SymbolId token)
{
    const Symbol *owner = &table->grammar->symbols[nonterminal];
    Cell cell = {.target = NO_STATE, .rules = table->cell_rules};
    for (int i = 0; i < owner->rule_count && is_token(table->grammar, token); i++)
        if (bitset_has(table->predict[owner->rules[i]], token))
            table->cell_rules[cell.rule_count++] = owner->rules[i];
    return cell;
}

static Cell lr_cell(const MethodTable *table, const Row *row, SymbolId symbol)
{
    if (!is_token(table->grammar, symbol))
        return (Cell){transition_target(row->gotos, symbol), table->cell_rules, 0};
    /* The one default is to accept, which is shown under $end. */
    if (symbol == SYMBOL_END && row->default_rule != NO_RULE)
        return (Cell){NO_STATE, &row->default_rule, 1};
    const SymbolId token = row_reads_as(row, symbol);
    return (Cell){transition_target(row->shifts, token), table->cell_rules,
                  row_contenders(row, token, table->cell_rules)};
}

Cell cell_at(const MethodTable *table, int row, SymbolId symbol)
{
    return table->lr ? lr_cell(table, &table->lr->rows[row], symbol) : ll_cell(table, row, symbol);
}

/* The least token above `after` whose cell in the row has a conflict, or NO_SYMBOL. */
static SymbolId next_conflicting_cell(const MethodTable *table, int row, SymbolId after)
{
    if (table->lr)
        return next_conflict(&table->lr->rows[row], after);
    for (SymbolId token = after + 1; token < table->grammar->token_count; token++)
        if (cell_size(ll_cell(table, row, token)) > 1)
            return token;
    return NO_SYMBOL;
}

int count_conflicting_cells(const MethodTable *table)
{
    int count = 0;
    for (int row = table->first_row; row < table->row_end; row++)
        for (SymbolId token = next_conflicting_cell(table, row, NO_SYMBOL); token != NO_SYMBOL;
             token = next_conflicting_cell(table, row, token))
            count++;
    return count;
}

/* A rule that the state would go on with by shifting the token. */
static RuleId shifting_rule(const ParseTable *table, StateId target)
{
    const Automaton *automaton = table->automaton;
    ItemId item = automaton->states[table->rows[target].origin].kernel[0];
    return automaton->items.at[item].rule;
}

static void add_conflict(ClassVerdict *verdict, const MethodTable *table, int row, SymbolId token)
{
    const Grammar *grammar = table->grammar;
    Arena *arena = verdict->arena;
    Cell cell = cell_at(table, row, token);
    const char *shift = "";
    if (cell.target != NO_STATE)
        shift = arena_format(arena, "shift for %s or ",
                             cited_rule(grammar, shifting_rule(table->lr, cell.target), arena));
    add_reason(verdict, "on %s, %s%s %s", grammar->symbols[token].name, shift,
               table->lr ? "reduce by" : "predict",
               cited_rules(grammar, cell.rules, cell.rule_count, arena));
}

ClassVerdict judge_table(const MethodTable *table, Arena *arena)
{
    ClassVerdict verdict = verdict_create(table->method.title, FEW_REASONS, arena);
    verdict.table = table->method.option;
    for (int row = table->first_row; row < table->row_end && !verdict.has_more; row++)
        for (SymbolId token = next_conflicting_cell(table, row, NO_SYMBOL); token != NO_SYMBOL;
             token = next_conflicting_cell(table, row, token))
            add_conflict(&verdict, table, row, token);
    return verdict;
}

void append_tokens(Text *out, const Grammar *grammar, Bitset tokens)
{
    BITSET_FOR_EACH (token, tokens)
        if (token != SYMBOL_END)
            text_format(out, " %s", grammar->symbols[token].name);
    if (bitset_has(tokens, SYMBOL_END))
        text_format(out, " %s", grammar->symbols[SYMBOL_END].name);
}
