/* States as code: a block for each hot state, for each hot rule, and for the gotos after those. */
#include "myyacc/emit/emitter.h"

enum { FEW_GOTOS = 4 }; /* comparing so many states is cheaper than a look in the table */

static bool has_entry(const Emitter *emitter, RuleId rule)
{
    return rule != NO_RULE && rule < emitter->grammar->rule_count &&
           emitter->plan.rule_has_entry[rule];
}

static void add_reduction(Text *text, const Emitter *emitter, RuleId rule)
{
    if (rule == NO_RULE || rule == error_rule(emitter->grammar))
        text_add(text, "goto yyerrlab;\n");
    else if (has_entry(emitter, rule))
        text_format(text, "goto yyreduce%d;\n", rule);
    else
        text_format(text, "{ yyrule = %d; goto yyreduce; }\n", rule);
}

static void add_handover(Text *text, const Emitter *emitter, StateId state, const char *label)
{
    text_format(text, "{ yystate = %s; goto %s; }\n", state_name(emitter, state), label);
}

static void add_switch_head(Text *text, const char *subject, bool seldom_listed)
{
    if (seldom_listed)
        text_format(text, "    switch (YYSELDOM_LISTED(%s)) {\n", subject);
    else
        text_format(text, "    switch (%s) {\n", subject);
}

/* How a state chooses its move. */
typedef enum {
    BY_SYMBOL,
    BY_CODE,      /* straight after a read, the code is at hand sooner than its symbol */
    BY_CODE_ALONE /* and where the default is left to the tables, the symbol is not needed */
} Dispatch;

static Dispatch dispatch_of(const Emitter *emitter, StateId state)
{
    const StatePlan *plan = &emitter->plan.of_state[state];
    if (!plan->reads_token || is_method(emitter->settings))
        return BY_SYMBOL;
    bool only_shifts = emitter->table->rows[state].default_rule == NO_RULE;
    for (int i = 0; i < plan->listed_count; i++) {
        if (plan->moves[i].token == SYMBOL_UNDEFINED) /* which has many codes */
            return BY_SYMBOL;
        only_shifts &= i >= plan->code_count || plan->moves[i].kind == MOVE_SHIFT;
    }
    return only_shifts ? BY_CODE_ALONE : BY_CODE;
}

static void add_case(Text *text, const Emitter *emitter, StateId state, int index,
                     Dispatch dispatch)
{
    const StatePlan *plan = &emitter->plan.of_state[state];
    const Move move = plan->moves[index];
    if (dispatch == BY_SYMBOL) {
        text_format(text, "    case %s: ", symbol_kind_reference(emitter, move.token));
    } else {
        text_format(text, "    case %d:", emitter->grammar->symbols[move.token].code);
        add_symbol_comment(text, emitter, move.token);
        text_add_char(text, ' ');
    }
    if (index >= plan->code_count)
        add_handover(text, emitter, state, "yyconsult");
    else if (move.kind == MOVE_SHIFT)
        text_format(text, "goto yystate%d;\n", move.operand);
    else
        add_reduction(text, emitter, move.operand);
}

/* A short switch becomes comparisons, which cost less than a jump table when they are mispredicted.
 * So a middling number of cases is cut into short switches, the likeliest first. */
static void add_switches(Text *text, const Emitter *emitter, StateId state, Dispatch dispatch)
{
    enum { SHORT_SWITCH = 4, MIDDLING_SWITCH = 12 };
    const StatePlan *plan = &emitter->plan.of_state[state];
    const int count = dispatch == BY_CODE_ALONE ? plan->code_count : plan->listed_count;
    const int most = count <= MIDDLING_SWITCH ? SHORT_SWITCH : count;
    for (int first = 0; first < count; first += most) {
        add_switch_head(text, dispatch == BY_SYMBOL ? "yytoken" : "yychar", plan->seldom_listed);
        for (int i = first; i < first + most && i < count; i++)
            add_case(text, emitter, state, i, dispatch);
        text_add(text, "    default: break;\n    }\n");
    }
}

static void add_lookahead(Text *text, const Emitter *emitter, StateId state, Dispatch dispatch)
{
    if (!emitter->plan.of_state[state].reads_token) {
        text_add(text, "    if (YYLACKS_TOKEN()) ");
        add_handover(text, emitter, state, "yydecide");
        return;
    }
    const bool has_none = is_token(emitter->grammar, emitter->table->rows[state].accessing_symbol);
    text_format(text, "    if (!YY%s_%s()) goto yyclassify;\n", has_none ? "READ" : "NEED",
                dispatch == BY_CODE_ALONE ? "CODE" : "TOKEN");
}

static void add_choice(Text *text, const Emitter *emitter, StateId state)
{
    const StatePlan *plan = &emitter->plan.of_state[state];
    const RuleId otherwise = emitter->table->rows[state].default_rule;
    const Dispatch dispatch = dispatch_of(emitter, state);
    add_lookahead(text, emitter, state, dispatch);
    if (!plan->lists_all && has_entry(emitter, otherwise))
        text_format(text, "    if (YYWOULD_REDUCE(%s, %d)) goto yyreduce%d;\n",
                    state_name(emitter, state), otherwise, otherwise);
    add_switches(text, emitter, state, dispatch);
    text_add(text, "    ");
    if (dispatch == BY_CODE_ALONE)
        text_add(text, "goto yyclassify;\n");
    else if (plan->lists_all)
        add_reduction(text, emitter, otherwise);
    else
        add_handover(text, emitter, state, "yyconsult");
}

static void add_shift(Text *text, const Emitter *emitter, StateId state)
{
    const SymbolId token = emitter->table->rows[state].accessing_symbol;
    const char *name = state_name(emitter, state);
    if (emitter->settings->value_kind == VALUE_VARIANT)
        text_format(text, "    YYSHIFT_BY(%s, %s);\n", name,
                    variant_move(emitter, token, "yyla.value"));
    else
        text_format(text, "    YYSHIFT(%s);\n", name);
    text_add(text, "    if (YYIS_FULL()) goto yygrow;\n");
}

static void add_state(Text *text, const Emitter *emitter, StateId state)
{
    const SymbolId symbol = emitter->table->rows[state].accessing_symbol;
    const bool follows_shift = is_token(emitter->grammar, symbol);
    text_format(text, "yystate%d:", state);
    add_symbol_comment(text, emitter, symbol);
    text_add_char(text, '\n');
    if (follows_shift)
        add_shift(text, emitter, state);
    else
        text_format(text, "    YYENTER(%s);\n", state_name(emitter, state));

    const RuleId immediate = emitter->encoding.immediate[state];
    if (immediate != NO_RULE) {
        text_add(text, "    ");
        add_reduction(text, emitter, immediate);
        return;
    }
    add_choice(text, emitter, state);
}

static void add_arrival(Text *text, const Emitter *emitter, StateId state)
{
    if (emitter->plan.of_state[state].is_code)
        text_format(text, "goto yystate%d;\n", state);
    else
        add_handover(text, emitter, state, "yyreplaced");
}

/* The gotos on one nonterminal other than the usual one, by the state below and by the target. */
typedef struct {
    Text by_origin, by_target;
    int count;
} UnusualGotos;

static const UnusualGotos *find_unusual_gotos(const Emitter *emitter)
{
    const ParseTable *table = emitter->table;
    UnusualGotos *all = NEW_ARRAY(emitter->arena, UnusualGotos, emitter->grammar->symbol_count);
    bool *is_listed = NEW_ARRAY(emitter->arena, bool, table->state_count);
    for (SymbolId symbol = 0; symbol < emitter->grammar->symbol_count; symbol++)
        if (emitter->plan.goto_is_code[symbol])
            all[symbol] = (UnusualGotos){text_create(emitter->arena), text_create(emitter->arena)};
    for (StateId state = 0; state < table->state_count; state++) {
        const Transitions gotos = table->rows[state].gotos;
        for (const Transition *edge = gotos.at; edge < gotos.at + gotos.count; edge++) {
            UnusualGotos *unusual = &all[edge->symbol];
            if (!emitter->plan.goto_is_code[edge->symbol] ||
                edge->target == emitter->encoding.gotos[edge->symbol].usual)
                continue;
            if (++unusual->count <= FEW_GOTOS) {
                text_format(&unusual->by_origin, "    case %s: ", state_name(emitter, state));
                add_arrival(&unusual->by_origin, emitter, edge->target);
            }
            if (emitter->plan.of_state[edge->target].is_code && !is_listed[edge->target])
                text_format(&unusual->by_target, "    case %s: goto yystate%d;\n",
                            state_name(emitter, edge->target), edge->target);
            is_listed[edge->target] = true;
        }
    }
    return all;
}

static void add_goto(Text *text, const Emitter *emitter, SymbolId symbol,
                     const UnusualGotos *unusual)
{
    const StateId usual = usual_state(&emitter->encoding, symbol);
    text_format(text, "yyafter%d:", symbol);
    add_symbol_comment(text, emitter, symbol);
    if (unusual->count == 0) {
        text_add(text, "\n    ");
        add_arrival(text, emitter, usual);
    } else if (unusual->count <= FEW_GOTOS) {
        text_add_char(text, '\n');
        add_switch_head(text, "yyssp[-1]", emitter->plan.of_state[usual].is_likeliest_goto);
        text_format(text, "%s    default: ", unusual->by_origin.bytes);
        add_arrival(text, emitter, usual);
        text_add(text, "    }\n");
    } else {
        const char *name = symbol_kind_reference(emitter, symbol);
        text_format(text, "\n    if (YYTAKES_USUAL_GOTO(%s)) ", name);
        add_arrival(text, emitter, usual);
        text_format(text,
                    "    switch (yystate = YYUNUSUAL_GOTO(%s)) {\n%s"
                    "    default: goto yyreplaced;\n    }\n",
                    name, unusual->by_target.bytes);
    }
}

void write_states(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    if (!emitter->plan.has_code)
        return;
    text_add(text,
             "    /* States as code do only the usual things. For the rest they fall back on the\n"
             "     * tables, which can take over in any state and hand back at a reduction. */\n");
    for (StateId state = 0; state < emitter->table->state_count; state++)
        if (emitter->plan.of_state[state].is_code)
            add_state(text, emitter, state);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (has_entry(emitter, rule))
            add_rule_entry(text, emitter, rule);
    const UnusualGotos *unusual = find_unusual_gotos(emitter);
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (emitter->plan.goto_is_code[symbol])
            add_goto(text, emitter, symbol, &unusual[symbol]);
}
