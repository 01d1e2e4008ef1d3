/* A parser gives up when it meets the end of the input with no token shifted since the last error.
 * yyerrok, YYERROR and a rule that shifts the end itself each defeat that guard. Any other token
 * is dropped there, and the first two defeat that too, unless yyclearin drops it.
 *
 * So the parser is run from each state that shifts `error`, on the shortest stack that leads there,
 * with one token to read: the end of the input, and then one that no rule takes. What an action
 * does is told from the names in it. */
#include "myyacc/lint/lint.h"

#include "common/c_code.h"

/* A parser is silent for so many tokens after an error. */
enum { QUIET_TOKENS = 3 };
/* A recovery that ends pops a state every few rounds, and one that reduces for ever is a cycle. */
enum { ROUNDS_PER_STATE = 4, SPARE_ROUNDS = 16, MOST_MOVES = 100000 };

/* What an action does to recovery. The second is yyerrok, and the third YYERROR. */
typedef enum { GOES_ON, ENDS_QUIET, RAISES_ERROR, MAY_STOP } ActionEffect;

typedef struct {
    const ParseTable *table;
    SymbolId lookahead;
    const ActionEffect *effects; /* by RuleId */
    IntVector stack;
    int quiet_tokens;
    RuleId culprit; /* the latest rule to defeat the guard, or NO_RULE */
    Arena *arena;
} Simulation;

static bool action_mentions(const Action *action, const char *name)
{
    for (int i = 0; i < action->piece_count; i++) {
        const Piece *piece = &action->pieces[i];
        if (piece->kind == PIECE_TEXT && span_has_text(piece->span) &&
            c_code_mentions(piece->span, name))
            return true;
    }
    return false;
}

static ActionEffect effect_of(const Action *action, SymbolId lookahead)
{
    /* An action that looks at the end of the input is taken to deal with it. */
    static const char *const exits[] = {"YYABORT", "YYACCEPT", "YYNOMEM", "return",    "goto",
                                        "throw",   "exit",     "_exit",   "abort",     "longjmp",
                                        "yychar",  "YYEOF",    "feof",    "siglongjmp"};
    if (!action)
        return GOES_ON;
    for (int i = 0; i < COUNT_OF(exits); i++)
        if (action_mentions(action, exits[i]))
            return MAY_STOP;
    if (lookahead != SYMBOL_END && action_mentions(action, "yyclearin"))
        return MAY_STOP;
    if (action_mentions(action, "YYERROR") && !action_mentions(action, "if"))
        return RAISES_ERROR;
    return action_mentions(action, "yyerrok") ? ENDS_QUIET : GOES_ON;
}

static const Row *top_row(const Simulation *run)
{
    return &run->table->rows[VECTOR_LAST(&run->stack)];
}

/* Pops to a state that shifts `error`, and shifts it. Tells whether there is one. */
static bool recover(Simulation *run)
{
    for (; run->stack.count > 0; run->stack.count--) {
        const StateId target = transition_target(top_row(run)->shifts, SYMBOL_ERROR);
        if (target != NO_STATE) {
            VECTOR_PUSH(run->arena, &run->stack, target);
            run->quiet_tokens = QUIET_TOKENS;
            return true;
        }
    }
    return false;
}

static bool ends_in_end_token(const Rule *rule)
{
    return rule->length > 0 && last_symbol(rule) == SYMBOL_END;
}

/* Tells whether the parser comes to recover from another error. */
static bool run_to_error(Simulation *run)
{
    const Grammar *grammar = run->table->grammar;
    for (int moves = 0; moves < MOST_MOVES; moves++) {
        const Move move = row_move(top_row(run), run->lookahead);
        if (move.kind == MOVE_ERROR)
            return run->quiet_tokens < QUIET_TOKENS;
        if (move.kind == MOVE_SHIFT) {
            VECTOR_PUSH(run->arena, &run->stack, move.operand);
            run->quiet_tokens -= run->quiet_tokens > 0;
            continue;
        }
        const Rule *rule = &grammar->rules[move.operand];
        const ActionEffect effect = run->effects[move.operand];
        if (move.operand < grammar->start_count || effect == MAY_STOP)
            return false;
        if (effect != GOES_ON || ends_in_end_token(rule))
            run->culprit = move.operand;
        run->stack.count -= rule->length;
        if (effect == RAISES_ERROR)
            return true;
        if (effect == ENDS_QUIET)
            run->quiet_tokens = 0;
        const StateId target = transition_target(top_row(run)->gotos, rule->lhs);
        VECTOR_PUSH(run->arena, &run->stack, target);
    }
    return false;
}

static bool loops(Simulation *run)
{
    for (int rounds = ROUNDS_PER_STATE * run->stack.count + SPARE_ROUNDS; rounds > 0; rounds--)
        if (!recover(run) || !run_to_error(run))
            return false;
    return true;
}

/* By StateId: the state below it on a shortest stack, or NO_STATE if it has none. */
static const StateId *find_parents(const ParseTable *table, Arena *arena)
{
    StateId *parents = NEW_ARRAY(arena, StateId, table->state_count);
    for (StateId state = 0; state < table->state_count; state++)
        parents[state] = NO_STATE;
    IntVector queue = {0};
    VECTOR_PUSH(arena, &queue, 0);
    for (int next = 0; next < queue.count; next++) {
        const StateId state = queue.items[next];
        for (int i = 0; i < row_transition_count(&table->rows[state]); i++) {
            const Transition transition = row_transition(&table->rows[state], i);
            if (parents[transition.target] == NO_STATE && transition.symbol != SYMBOL_END) {
                parents[transition.target] = state;
                VECTOR_PUSH(arena, &queue, transition.target);
            }
        }
    }
    return parents;
}

static void start_in(Simulation *run, StateId state, const StateId *parents)
{
    run->culprit = NO_RULE;
    run->stack.count = 0;
    for (StateId below = state; below != NO_STATE; below = parents[below])
        VECTOR_PUSH(run->arena, &run->stack, below);
    reverse_ints(run->stack.items, run->stack.count);
}

static void report_loop(const Grammar *grammar, RuleId id, ActionEffect effect, Warnings *warnings)
{
    static const char *const causes[] = {
        [GOES_ON] = "the end counts as a token that was shifted; use YYABORT here",
        [ENDS_QUIET] = ("yyerrok starts it afresh; put a token after error, or begin with "
                        "`if (yychar == YYEOF) YYABORT;`"),
        [RAISES_ERROR] = "YYERROR starts it afresh; put a token after error, or use YYABORT",
    };
    warn(warnings, misreading_category(grammar), grammar->rules[id].span,
         "error recovery can loop for ever at the end of the input, since %s", causes[effect]);
}

/* The rules that make recovery loop on this lookahead. */
static Bitset find_culprits(const ParseTable *table, SymbolId lookahead, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    ActionEffect *effects = NEW_ARRAY(arena, ActionEffect, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        effects[id] = effect_of(grammar->rules[id].action, lookahead);

    const StateId *parents = find_parents(table, arena);
    Bitset culprits = bitset_create(arena, grammar->rule_count);
    Simulation run = {table, lookahead, effects, .arena = arena};
    for (StateId state = 0; state < table->state_count; state++) {
        if (find_transition(table->rows[state].shifts, SYMBOL_ERROR) < 0 ||
            (state != 0 && parents[state] == NO_STATE))
            continue;
        start_in(&run, state, parents);
        if (loops(&run) && run.culprit != NO_RULE)
            bitset_add(culprits, run.culprit);
    }
    return culprits;
}

void lint_error_loops(const ParseTable *table, Warnings *warnings, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    if (!warning_enabled(warnings, misreading_category(grammar)))
        return;
    const Bitset at_end = find_culprits(table, SYMBOL_END, arena);
    const Bitset at_token = find_culprits(table, SYMBOL_UNDEFINED, arena);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        if (bitset_has(at_end, id))
            report_loop(grammar, id, effect_of(grammar->rules[id].action, SYMBOL_END), warnings);
        else if (bitset_has(at_token, id))
            warn(warnings, misreading_category(grammar), grammar->rules[id].span,
                 "error recovery can loop for ever, since it starts afresh with the token at "
                 "fault still unread; put a token after error, or add yyclearin");
    }
}
