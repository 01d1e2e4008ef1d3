/* States as code: a block for each state, and one for the gotos on each nonterminal. */
#include "myyacc/emit/emitter.h"

static void add_move(Text *text, const Emitter *emitter, Move move)
{
    if (move.kind == MOVE_SHIFT)
        text_format(text, "goto yystate%d;\n", move.operand);
    else if (move.kind == MOVE_REDUCE && move.operand != error_rule(emitter->grammar))
        text_format(text, "yyrule = %d; goto yyrule%d;\n", move.operand, move.operand);
    else
        text_add(text, "goto yyerrlab;\n");
}

static void add_token_switch(Text *text, const Emitter *emitter, const Row *row, Move *moves)
{
    int count = row_moves(emitter->grammar, row, moves);
    text_add(text, "    switch (yytoken) {\n");
    for (int i = 0; i < count; i++) {
        if (moves[i].token == SYMBOL_ERROR)
            continue;
        text_format(text, "    case %s: ", symbol_kind_reference(emitter, moves[i].token));
        add_move(text, emitter, moves[i]);
    }
    text_add(text, "    default: ");
    MoveKind otherwise = row->default_rule == NO_RULE ? MOVE_ERROR : MOVE_REDUCE;
    add_move(text, emitter, (Move){NO_SYMBOL, otherwise, row->default_rule});
    text_add(text, "    }\n");
}

static void add_state(Text *text, const Emitter *emitter, StateId state, Move *moves)
{
    const Row *row = &emitter->table->rows[state];
    bool follows_shift = is_token(emitter->grammar, row->accessing_symbol);
    text_format(text, "yystate%d:", state);
    add_symbol_comment(text, emitter, row->accessing_symbol);
    text_format(text, "\n    %s(%s);\n", follows_shift ? "YYSHIFT" : "YYENTER",
                state_name(emitter, state));
    if (follows_shift)
        text_add(text, "    if (YYIS_FULL()) goto yygrow;\n");
    RuleId immediate = emitter->encoding.immediate[state];
    if (immediate != NO_RULE) {
        text_add(text, "    ");
        add_move(text, emitter, (Move){NO_SYMBOL, MOVE_REDUCE, immediate});
        return;
    }
    text_format(text, "    if (!%s()) goto yyclassify;\n",
                follows_shift ? "YYREAD_TOKEN" : "YYNEED_TOKEN");
    add_token_switch(text, emitter, row, moves);
}

/* By SymbolId: the cases for its gotos other than the usual one. */
static const Text *unusual_gotos(const Emitter *emitter)
{
    const Encoding *encoding = &emitter->encoding;
    Text *cases = NEW_ARRAY(emitter->arena, Text, emitter->grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < emitter->grammar->symbol_count; symbol++)
        cases[symbol] = text_create(emitter->arena);
    for (StateId state = 0; state < emitter->table->state_count; state++) {
        Transitions gotos = emitter->table->rows[state].gotos;
        for (const Transition *edge = gotos.at; edge < gotos.at + gotos.count; edge++)
            if (edge->target != encoding->gotos[edge->symbol].usual)
                text_format(&cases[edge->symbol], "    case %s: goto yystate%d;\n",
                            state_name(emitter, state), edge->target);
    }
    return cases;
}

void write_states(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    if (!emitter->plan.has_states)
        return;
    text_add(text,
             "    /* States as code do only the usual things. For the rest they fall back on the\n"
             "     * tables, which can take over in any state and hand back at a reduction. */\n");
    const Text *cases = unusual_gotos(emitter);
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        if (cases[symbol].length == 0)
            continue;
        text_format(text, "yyafter%d:", symbol);
        add_symbol_comment(text, emitter, symbol);
        text_format(text, "\n    switch (yyssp[-1]) {\n%s    default: goto yystate%d;\n    }\n",
                    cases[symbol].bytes, emitter->encoding.gotos[symbol].usual);
    }
    Move *moves = NEW_ARRAY(emitter->arena, Move, grammar->token_count);
    for (StateId state = 0; state < emitter->table->state_count; state++)
        if (emitter->plan.state_has_code[state])
            add_state(text, emitter, state, moves);
}
