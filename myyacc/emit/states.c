/* States as code: a block for each hot state, for each hot rule, and for the gotos after those. */
#include "myyacc/emit/emitter.h"

#include "common/heap.h"

enum {
    FEW_GOTOS = 4,   /* comparing so many states is cheaper than a look in the table */
    FEW_BRANCHES = 6 /* more are left to a switch */
};

/* One way on from a test of some subject. */
typedef struct {
    const char *value; /* of the subject */
    const char *jump;
} Branch;

typedef VECTOR(Branch) Branches;

static bool has_entry(const Emitter *emitter, RuleId rule)
{
    return rule != NO_RULE && rule < emitter->grammar->rule_count &&
           emitter->plan.rule_has_entry[rule];
}

static const char *reduction(const Emitter *emitter, RuleId rule)
{
    if (rule == NO_RULE || rule == error_rule(emitter->grammar))
        return "goto yyerrlab;";
    if (has_entry(emitter, rule))
        return arena_format(emitter->arena, "{ yyrule = %d; goto yyreduce%d; }", rule, rule);
    return arena_format(emitter->arena, "{ yyrule = %d; goto yyreduce; }", rule);
}

static const char *handover(const Emitter *emitter, StateId state, const char *label)
{
    return arena_format(emitter->arena, "{ yystate = %s; goto %s; }", state_name(emitter, state),
                        label);
}

static const char *jump_to_state(const Emitter *emitter, StateId state)
{
    if (emitter->plan.of_state[state].is_code)
        return arena_format(emitter->arena, "goto yystate%d;", state);
    return handover(emitter, state, "yyreplaced");
}

static void add_switch(Text *text, const char *subject, const Branch *branches, int count)
{
    text_format(text, "    switch (%s) {\n", subject);
    for (int i = 0; i < count; i++)
        text_format(text, "    case %s: %s\n", branches[i].value, branches[i].jump);
    text_add(text, "    default: break;\n    }\n");
}

/* Compilers make a short switch a binary search, whose every test splits the values that take no
 * branch, and is hard to predict. Tests for equality let all of those through together. */
static void add_branches(Text *text, const Emitter *emitter, const char *subject, Branches branches,
                         bool seldom_taken)
{
    if (branches.count > FEW_BRANCHES) {
        if (seldom_taken)
            subject = arena_format(emitter->arena, "YYSELDOM_LISTED(%s)", subject);
        add_switch(text, subject, branches.items, branches.count);
        return;
    }
    VECTOR_FOR_EACH (const Branch, branch, &branches)
        text_format(text,
                    seldom_taken ? "    if (YYRARELY(%s == %s)) %s\n" : "    if (%s == %s) %s\n",
                    subject, branch->value, branch->jump);
}

/* Where nearly every value takes a branch, the search is right. A middling number of cases would
 * become a jump table, which costs more when it is mispredicted, so they are cut into short
 * switches. */
static void add_exhaustive_branches(Text *text, const char *subject, Branches branches)
{
    enum { SHORT_SWITCH = 4, MIDDLING_SWITCH = 12 };
    const int most = branches.count <= MIDDLING_SWITCH ? SHORT_SWITCH : branches.count;
    for (int first = 0; first < branches.count; first += most) {
        const int left = branches.count - first;
        add_switch(text, subject, branches.items + first, left < most ? left : most);
    }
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

static const char *token_value(const Emitter *emitter, SymbolId token, Dispatch dispatch)
{
    if (dispatch == BY_SYMBOL)
        return symbol_kind_reference(emitter, token);
    Text text = text_create(emitter->arena);
    text_format(&text, "%d", emitter->grammar->symbols[token].code);
    add_symbol_comment(&text, emitter, token);
    return text.bytes;
}

static Branches branches_of_moves(const Emitter *emitter, StateId state, Dispatch dispatch)
{
    const StatePlan *plan = &emitter->plan.of_state[state];
    Branches branches = {0};
    for (int i = 0; i < (dispatch == BY_CODE_ALONE ? plan->code_count : plan->listed_count); i++) {
        const Move move = plan->moves[i];
        const char *jump = i >= plan->code_count     ? handover(emitter, state, "yyconsult")
                           : move.kind == MOVE_SHIFT ? jump_to_state(emitter, move.operand)
                                                     : reduction(emitter, move.operand);
        VECTOR_PUSH(emitter->arena, &branches,
                    (Branch){token_value(emitter, move.token, dispatch), jump});
    }
    return branches;
}

static void add_lookahead(Text *text, const Emitter *emitter, StateId state, Dispatch dispatch)
{
    if (!emitter->plan.of_state[state].reads_token) {
        text_format(text, "    if (YYLACKS_TOKEN()) %s\n", handover(emitter, state, "yydecide"));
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
        text_format(text, "    if (YYWOULD_REDUCE(%s, %d)) %s\n", state_name(emitter, state),
                    otherwise, reduction(emitter, otherwise));
    const Branches branches = branches_of_moves(emitter, state, dispatch);
    if (dispatch == BY_CODE_ALONE) {
        add_exhaustive_branches(text, "yychar", branches);
        text_add(text, "    goto yyclassify;\n");
        return;
    }
    add_branches(text, emitter, dispatch == BY_SYMBOL ? "yytoken" : "yychar", branches,
                 plan->seldom_listed);
    text_format(text, "    %s\n",
                plan->lists_all ? reduction(emitter, otherwise)
                                : handover(emitter, state, "yyconsult"));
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

/* An item as the report has it, but with only the symbols near the dot. */
static void append_near_dot(Text *text, const Grammar *grammar, const Item *item)
{
    enum { REACH = 6 };
    const Rule *rule = &grammar->rules[item->rule];
    const int first = item->dot > REACH ? item->dot - REACH : 0;
    const int end = item->dot + REACH < rule->length ? item->dot + REACH : rule->length;
    text_format(text, "%4d %s:%s", item->rule, grammar->symbols[rule->lhs].name,
                first > 0 ? " ..." : "");
    for (int i = first; i < end; i++)
        text_format(text, "%s %s", i == item->dot ? " ." : "", grammar->symbols[rule->rhs[i]].name);
    text_add(text, item->dot == rule->length ? " ." : end < rule->length ? " ..." : "");
}

static void add_heading(Text *text, const Emitter *emitter, StateId id)
{
    enum { MOST_ITEMS = 8 };
    const Automaton *automaton = emitter->table->automaton;
    const State *state = &automaton->states[emitter->table->rows[id].origin];
    text_format(text, "\n    /* State %d", id);
    for (int i = 0; i < state->kernel_count && i < MOST_ITEMS; i++) {
        Text item = text_create(emitter->arena);
        append_near_dot(&item, emitter->grammar, &automaton->items.at[state->kernel[i]]);
        text_add(text, "\n     * ");
        text_add_comment_safe(text, item.bytes, item.length);
    }
    if (state->kernel_count > MOST_ITEMS)
        text_format(text, "\n     * and %d more", state->kernel_count - MOST_ITEMS);
    text_format(text, " */\nyystate%d:\n", id);
}

static void add_state(Text *text, const Emitter *emitter, StateId state)
{
    const SymbolId symbol = emitter->table->rows[state].accessing_symbol;
    add_heading(text, emitter, state);
    if (is_token(emitter->grammar, symbol))
        add_shift(text, emitter, state);
    else
        text_format(text, "    YYENTER(%s);\n", state_name(emitter, state));

    const RuleId immediate = emitter->encoding.immediate[state];
    if (immediate != NO_RULE)
        text_format(text, "    %s\n", reduction(emitter, immediate));
    else
        add_choice(text, emitter, state);
}

/* The gotos on one nonterminal other than the usual one. */
typedef struct {
    int count;
    Branches by_origin; /* if they are few */
    Heap coded_targets; /* the hottest first */
} UnusualGotos;

static UnusualGotos *find_unusual_gotos(const Emitter *emitter)
{
    const ParseTable *table = emitter->table;
    UnusualGotos *all = NEW_ARRAY(emitter->arena, UnusualGotos, emitter->grammar->symbol_count);
    bool *is_listed = NEW_ARRAY(emitter->arena, bool, table->state_count);
    for (StateId state = 0; state < table->state_count; state++) {
        const Transitions gotos = table->rows[state].gotos;
        for (const Transition *edge = gotos.at; edge < gotos.at + gotos.count; edge++) {
            UnusualGotos *unusual = &all[edge->symbol];
            const StatePlan *target = &emitter->plan.of_state[edge->target];
            if (!emitter->plan.goto_is_code[edge->symbol] ||
                edge->target == emitter->encoding.gotos[edge->symbol].usual)
                continue;
            if (++unusual->count <= FEW_GOTOS)
                VECTOR_PUSH(
                    emitter->arena, &unusual->by_origin,
                    (Branch){state_name(emitter, state), jump_to_state(emitter, edge->target)});
            if (target->is_code && !is_listed[edge->target])
                heap_push(emitter->arena, &unusual->coded_targets, -target->visits, edge->target);
            is_listed[edge->target] = true;
        }
    }
    return all;
}

static void add_goto(Text *text, const Emitter *emitter, SymbolId symbol, UnusualGotos *unusual)
{
    const StateId usual = usual_state(&emitter->encoding, symbol);
    text_format(text, "yygoto%d:", symbol);
    add_symbol_comment(text, emitter, symbol);
    text_add_char(text, '\n');
    if (unusual->count <= FEW_GOTOS) {
        add_branches(text, emitter, "yyssp[-1]", unusual->by_origin,
                     emitter->plan.of_state[usual].is_likeliest_goto);
        text_format(text, "    %s\n", jump_to_state(emitter, usual));
        return;
    }
    const char *name = symbol_kind_reference(emitter, symbol);
    text_format(text, "    if (YYTAKES_USUAL_GOTO(%s)) %s\n    yystate = YYUNUSUAL_GOTO(%s);\n",
                name, jump_to_state(emitter, usual), name);
    Branches by_target = {0};
    while (unusual->coded_targets.count > 0) {
        const StateId target = heap_pop(&unusual->coded_targets).value;
        VECTOR_PUSH(emitter->arena, &by_target,
                    (Branch){state_name(emitter, target), jump_to_state(emitter, target)});
    }
    add_branches(text, emitter, "yystate", by_target, false);
    text_add(text, "    goto yyreplaced;\n");
}

void write_states(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    if (!emitter->plan.has_code)
        return;
    text_add(
        text,
        "    /* States as code do only the usual things. For the rest they fall back on the\n"
        "     * tables, which can take over in any state and hand back at a reduction. The\n"
        "     * labels have the report's numbers: yystateN enters a state, yyreduceN reduces by\n"
        "     * a rule, and yygotoN finds the state after a nonterminal. */\n");
    for (StateId state = 0; state < emitter->table->state_count; state++)
        if (emitter->plan.of_state[state].is_code)
            add_state(text, emitter, state);
    text_add_char(text, '\n');
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (has_entry(emitter, rule))
            add_rule_entry(text, emitter, rule);
    UnusualGotos *unusual = find_unusual_gotos(emitter);
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (emitter->plan.goto_is_code[symbol])
            add_goto(text, emitter, symbol, &unusual[symbol]);
}
