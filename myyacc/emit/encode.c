#include "myyacc/emit/encode.h"

#include "common/row_packer.h"
#include "common/vector.h"
#include "myyacc/emit/share.h"

enum { HEADER_COLUMN = 0 };

typedef struct {
    const ParseTable *table;
    const Grammar *grammar;
    const TokenRow *token_rows;
    Encoding result;
    Arena *arena;
} Encoder;

static int column_of(SymbolId symbol)
{
    return 1 + symbol;
}

static const GotoSummary *summarize_gotos(const ParseTable *table, Arena *arena)
{
    int *arrivals = NEW_ARRAY(arena, int, table->state_count);
    for (StateId state = 0; state < table->state_count; state++) {
        Transitions gotos = table->rows[state].gotos;
        for (int i = 0; i < gotos.count; i++)
            arrivals[gotos.at[i].target]++;
    }
    GotoSummary *summaries = NEW_ARRAY(arena, GotoSummary, table->grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < table->grammar->symbol_count; symbol++)
        summaries[symbol].usual = NO_STATE;
    for (StateId state = 0; state < table->state_count; state++) {
        if (arrivals[state] == 0)
            continue;
        GotoSummary *summary = &summaries[table->rows[state].accessing_symbol];
        summary->is_only = summary->usual == NO_STATE;
        if (summary->is_only || arrivals[state] > arrivals[summary->usual])
            summary->usual = state;
    }
    return summaries;
}

static RuleId immediate_rule(const Encoder *encoder, StateId state)
{
    const Row *row = &encoder->table->rows[state];
    const TokenRow *tokens = &encoder->token_rows[state];
    if (row->reduction_count > 0 && row->reductions[0].rule < encoder->grammar->start_count)
        return row->reductions[0].rule;
    if (tokens->move_count > 0 || tokens->model != NO_STATE)
        return NO_RULE;
    return row->default_rule == NO_RULE ? error_rule(encoder->grammar) : row->default_rule;
}

static bool is_usual_goto(const Encoder *encoder, Transition transition)
{
    return transition.target == encoder->result.gotos[transition.symbol].usual;
}

/* A row with a model keeps its default in the column of $undefined. */
static RowShape shape_of(const Encoder *encoder, StateId state)
{
    const TokenRow *tokens = &encoder->token_rows[state];
    Transitions gotos = encoder->table->rows[state].gotos;
    int *columns = NEW_ARRAY(encoder->arena, int, 2 + tokens->move_count + gotos.count);
    int count = 0;
    columns[count++] = HEADER_COLUMN;
    for (int i = 0; i < tokens->move_count; i++)
        columns[count++] = column_of(tokens->moves[i].token);
    if (tokens->model != NO_STATE) {
        columns[count++] = column_of(SYMBOL_UNDEFINED);
        sort_ints(columns, count);
    }
    for (int i = 0; i < gotos.count; i++)
        if (!is_usual_goto(encoder, gotos.at[i]))
            columns[count++] = column_of(gotos.at[i].symbol);
    return (RowShape){columns, count};
}

/* Gives each state its code, and returns the highest. A state that at once pops itself needs no
 * row, and takes the number of its rule, unless another state has done so: traces must tell them
 * apart. */
static StateCode assign_codes(Encoder *encoder)
{
    const Grammar *grammar = encoder->grammar;
    int state_count = encoder->table->state_count;
    StateCode *code_of = NEW_ARRAY(encoder->arena, StateCode, state_count);
    bool *is_fused = NEW_ARRAY(encoder->arena, bool, grammar->rule_count);
    StateId *owners = NEW_ARRAY(encoder->arena, StateId, state_count);
    RowShape *shapes = NEW_ARRAY(encoder->arena, RowShape, state_count);
    int row_count = 0;
    for (StateId state = 0; state < state_count; state++) {
        RuleId rule = encoder->result.immediate[state];
        if (rule != NO_RULE && rule != error_rule(grammar) && grammar->rules[rule].length > 0 &&
            !is_fused[rule]) {
            is_fused[rule] = true;
            code_of[state] = rule;
        } else {
            owners[row_count] = state;
            shapes[row_count++] = shape_of(encoder, state);
        }
    }

    const int *offsets = pack_rows(shapes, row_count, encoder->result.first_row, encoder->arena);
    StateCode highest = 0;
    for (int i = 0; i < row_count; i++) {
        code_of[owners[i]] = offsets[i];
        highest = offsets[i] > highest ? offsets[i] : highest;
    }
    encoder->result.code_of = code_of;
    return highest;
}

int encode_move(const Encoding *encoding, Move move)
{
    if (move.kind == MOVE_SHIFT)
        return encoding->code_of[move.operand];
    RuleId error = encoding->first_row - 1;
    return encoding->first_reduction + (move.kind == MOVE_REDUCE ? move.operand : error);
}

static void fill_state(const Encoder *encoder, StateId state, Cell *cells)
{
    const StateCode *code_of = encoder->result.code_of;
    const TokenRow *tokens = &encoder->token_rows[state];
    Cell *row = cells + code_of[state];
    RuleId immediate = encoder->result.immediate[state];
    int otherwise = encode_move(&encoder->result, tokens->otherwise);

    row[HEADER_COLUMN].symbol = encoder->grammar->symbol_count + state;
    row[HEADER_COLUMN].action = immediate != NO_RULE        ? immediate
                                : tokens->model != NO_STATE ? code_of[tokens->model]
                                                            : otherwise;
    if (code_of[state] < encoder->result.first_row)
        return;

    if (tokens->model != NO_STATE)
        row[column_of(SYMBOL_UNDEFINED)] = (Cell){SYMBOL_UNDEFINED, otherwise};
    for (int i = 0; i < tokens->move_count; i++) {
        Move move = tokens->moves[i];
        row[column_of(move.token)] = (Cell){move.token, encode_move(&encoder->result, move)};
    }
    Transitions gotos = encoder->table->rows[state].gotos;
    for (const Transition *edge = gotos.at; edge < gotos.at + gotos.count; edge++)
        if (!is_usual_goto(encoder, *edge))
            row[column_of(edge->symbol)] = (Cell){edge->symbol, code_of[edge->target]};
}

Encoding encode_table(const ParseTable *table, int shortest_shared, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    Encoder encoder = {
        .table = table,
        .grammar = grammar,
        .token_rows = share_rows(table, shortest_shared, arena),
        .result = {.first_row = grammar->rule_count + 1, .gotos = summarize_gotos(table, arena)},
        .arena = arena,
    };
    RuleId *immediate = NEW_ARRAY(arena, RuleId, table->state_count);
    for (StateId state = 0; state < table->state_count; state++)
        immediate[state] = immediate_rule(&encoder, state);
    encoder.result.immediate = immediate;
    StateCode highest = assign_codes(&encoder);
    encoder.result.first_reduction = highest + 1;

    /* Any column of any row may be looked at, so the last row is padded to its full width. */
    int cell_count = highest + column_of(grammar->symbol_count);
    Cell *cells = NEW_ARRAY(arena, Cell, cell_count);
    for (int i = 0; i < cell_count; i++)
        cells[i].symbol = accept_symbol(grammar);
    for (StateId state = 0; state < table->state_count; state++)
        fill_state(&encoder, state, cells);
    encoder.result.cells = cells;
    encoder.result.cell_count = cell_count;
    return encoder.result;
}
