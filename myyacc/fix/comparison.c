#include "myyacc/fix/comparison.h"

#include "common/interner.h"

enum { NO_CONFLICT = -1 };

/* A new nonterminal, and the states in which the two parsers start on it. Past the head of a joint
 * the old state is NO_STATE, and the old parser is taken to make every move. */
typedef struct {
    StateId old, new;
    SymbolId symbol;
} Context;

typedef struct {
    StateId state;
    RuleId rule;
} Reduced;

typedef struct {
    const ParseTable *old, *new;
    const Correspondence *correspondence;
    const ConflictList *conflicts;
    const bool *is_target;
    Contenders contenders; /* of the old table */
    Interner cells;        /* state and token */
    IntVector first_of_cell;
    Interner contexts;
    Interner open; /* new state, token and rule */
    unsigned *fates;
    bool breaks_other_moves;
    Arena *arena;

    /* The old parser, in the script in hand. */
    IntVector stack;
    VECTOR(Reduced) reduced; /* since its last pass */
} Comparer;

/* The conflict of that cell which the rule loses, or with NO_RULE its first. */
static int find_conflict(const Comparer *comparer, StateId state, SymbolId token, RuleId loser)
{
    int32_t key[] = {state, token};
    int cell = interner_find(&comparer->cells, key, sizeof key);
    if (cell == NOT_INTERNED)
        return NO_CONFLICT;
    int index = comparer->first_of_cell.items[cell];
    while (loser != NO_RULE && comparer->conflicts->items[index].second != loser)
        index++;
    return index;
}

typedef enum { OLD_MAKES_THEM, OLD_LOSES_ONE, OLD_FORBIDS_ONE } Standing;

/* How the reductions since the last pass fare on a token. Sets `*conflict` if one loses. */
static Standing standing_on(const Comparer *comparer, SymbolId token, int *conflict)
{
    Standing standing = OLD_MAKES_THEM;
    VECTOR_FOR_EACH (const Reduced, reduced, &comparer->reduced) {
        const State *state = &comparer->old->automaton->states[reduced->state];
        if (!bitset_has(comparer->contenders.reduced[reduction_by(state, reduced->rule)], token))
            return OLD_FORBIDS_ONE;
        Move move = row_move(&comparer->old->unpruned_rows[reduced->state], token);
        if (standing == OLD_MAKES_THEM &&
            (move.kind != MOVE_REDUCE || move.operand != reduced->rule)) {
            standing = OLD_LOSES_ONE;
            *conflict = find_conflict(comparer, reduced->state, token, reduced->rule);
        }
    }
    return standing;
}

/* Precedence keeps the new parser from a move that the old one could make in `state`. */
static void note_forbidden(Comparer *comparer, Standing standing, int conflict, StateId state,
                           SymbolId token)
{
    if (standing == OLD_MAKES_THEM)
        conflict = find_conflict(comparer, state, token, NO_RULE);
    if (conflict == NO_CONFLICT)
        comparer->breaks_other_moves = true;
    else
        comparer->fates[conflict] |= standing == OLD_MAKES_THEM ? FATE_REVERSED : FATE_SILENCED;
}

/* Whether the old parser, in its reductions since the last pass and then in `state` if that is
 * one, treats the keyword as it does the name. */
static bool old_falls_back(const Comparer *comparer, SymbolId keyword, SymbolId name, StateId state)
{
    const Row *rows = comparer->old->unpruned_rows;
    VECTOR_FOR_EACH (const Reduced, reduced, &comparer->reduced) {
        const Move move = row_move(&rows[reduced->state], keyword);
        if (move.kind != MOVE_REDUCE || move.operand != reduced->rule)
            return false;
    }
    return state == NO_STATE || row_reads_as(&rows[state], keyword) == name;
}

/* The new parser makes a move, which on a shift is from `old_state`. A keyword that the old one
 * took for a name must not gain a different move of its own. */
static void compare_fallbacks(Comparer *comparer, StateId old_state, StateId new_state, Move wanted)
{
    const Grammar *grammar = comparer->new->grammar;
    const Row *row = &comparer->new->unpruned_rows[new_state];
    const SymbolId *old_token = comparer->correspondence->old_token;
    VECTOR_FOR_EACH (const SymbolId, keyword, &grammar->keywords) {
        const Move taken = row_move(row, *keyword);
        if (taken.kind == wanted.kind && taken.operand == wanted.operand)
            continue;
        for (SymbolId name = *keyword; (name = grammar->symbols[name].fallback) != NO_FALLBACK;) {
            const Move move = row_move(row, name);
            comparer->breaks_other_moves |=
                move.kind == wanted.kind && move.operand == wanted.operand &&
                old_falls_back(comparer, old_token[*keyword], old_token[name], old_state);
        }
    }
}

static void compare_reduction(Comparer *comparer, StateId new_state, RuleId rule)
{
    const Row *row = &comparer->new->unpruned_rows[new_state];
    StateId old_state =
        comparer->reduced.count > 0 ? VECTOR_LAST(&comparer->reduced).state : NO_STATE;
    compare_fallbacks(comparer, NO_STATE, new_state, (Move){NO_SYMBOL, MOVE_REDUCE, rule});
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++) {
        SymbolId token = comparer->correspondence->old_token[loser->token];
        if (loser->rule != rule || !reduction_loses(loser->reason) || token == NO_SYMBOL)
            continue;
        int conflict = NO_CONFLICT;
        Standing standing = standing_on(comparer, token, &conflict);
        int32_t key[] = {new_state, loser->token, rule};
        if (standing == OLD_FORBIDS_ONE)
            continue;
        if (!is_conflict(loser) || row_move(row, loser->token).kind == MOVE_ERROR)
            note_forbidden(comparer, standing, conflict, old_state, token);
        else if (conflict == NO_CONFLICT || comparer->is_target[conflict])
            interner_add(&comparer->open, key, sizeof key);
    }
}

static StateId old_successor(const Comparer *comparer, SymbolId symbol)
{
    StateId top = VECTOR_LAST(&comparer->stack);
    return top == NO_STATE ? NO_STATE : successor(comparer->old->automaton, top, symbol);
}

/* Tells whether both parsers get past the token. */
static bool compare_shift(Comparer *comparer, ScriptMove move, StateId new_state)
{
    StateId top = VECTOR_LAST(&comparer->stack);
    int conflict = NO_CONFLICT;
    Standing standing = standing_on(comparer, move.operand, &conflict);
    if (standing == OLD_FORBIDS_ONE ||
        (top != NO_STATE && !bitset_has(comparer->contenders.shifted[top], move.operand)))
        return false;
    const StateId target =
        transition_target(comparer->new->unpruned_rows[new_state].shifts, move.new_symbol);
    if (target != NO_STATE) {
        compare_fallbacks(comparer, top, new_state, (Move){NO_SYMBOL, MOVE_SHIFT, target});
        return true;
    }
    note_forbidden(comparer, standing, conflict, top, move.operand);
    return false;
}

static void reduce_old(Comparer *comparer, RuleId id)
{
    const Rule *rule = &comparer->old->grammar->rules[id];
    if (VECTOR_LAST(&comparer->stack) == NO_STATE)
        return;
    VECTOR_PUSH(comparer->arena, &comparer->reduced, (Reduced){VECTOR_LAST(&comparer->stack), id});
    comparer->stack.count -= rule->length;
    StateId next = old_successor(comparer, rule->lhs);
    VECTOR_PUSH(comparer->arena, &comparer->stack, next);
}

static void compare_rule(Comparer *comparer, Context context, RuleId rule)
{
    StateId new_state = context.new;
    comparer->stack.count = comparer->reduced.count = 0;
    VECTOR_PUSH(comparer->arena, &comparer->stack, context.old);
    VECTOR_FOR_EACH (const ScriptMove, move, &comparer->correspondence->scripts[rule]) {
        if (move->kind == SCRIPT_LEAVE) {
            VECTOR_PUSH(comparer->arena, &comparer->stack, NO_STATE);
        } else if (move->kind == SCRIPT_REDUCE) {
            if (move->operand >= comparer->old->grammar->start_count)
                reduce_old(comparer, move->operand);
        } else {
            if (move->new_symbol != NO_SYMBOL) {
                Context inner = {VECTOR_LAST(&comparer->stack), new_state, move->new_symbol};
                if (!is_token(comparer->new->grammar, inner.symbol))
                    interner_add(&comparer->contexts, &inner, sizeof inner);
                else if (!compare_shift(comparer, *move, new_state))
                    return;
                new_state = successor(comparer->new->automaton, new_state, inner.symbol);
            }
            StateId next = old_successor(comparer, move->operand);
            VECTOR_PUSH(comparer->arena, &comparer->stack, next);
            comparer->reduced.count = 0;
        }
    }
    compare_reduction(comparer, new_state, rule);
}

static ConflictList open_conflicts(const Comparer *comparer, Arena *arena)
{
    ConflictList all = list_conflicts(comparer->new, comparer->arena), open = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, &all) {
        int32_t key[] = {conflict->origin, conflict->token, conflict->second};
        if (interner_find(&comparer->open, key, sizeof key) != NOT_INTERNED)
            VECTOR_PUSH(arena, &open, *conflict);
    }
    return open;
}

Comparison compare_parsers(const ParseTable *old, const ParseTable *new,
                           const Correspondence *correspondence, const ConflictList *conflicts,
                           const bool *is_target, Arena *arena)
{
    Arena *scratch = arena_create();
    Comparer comparer = {.old = old,
                         .new = new,
                         .correspondence = correspondence,
                         .conflicts = conflicts,
                         .is_target = is_target,
                         .contenders = find_contenders(old, scratch),
                         .cells = interner_create(scratch),
                         .contexts = interner_create(scratch),
                         .open = interner_create(scratch),
                         .fates = NEW_ARRAY(arena, unsigned, conflicts->count),
                         .arena = scratch};
    for (int i = 0; i < conflicts->count; i++) {
        int32_t key[] = {conflicts->items[i].origin, conflicts->items[i].token};
        if (interner_add(&comparer.cells, key, sizeof key) == comparer.first_of_cell.count)
            VECTOR_PUSH(scratch, &comparer.first_of_cell, i);
    }
    Context start = {0, 0, accept_symbol(new->grammar)};
    interner_add(&comparer.contexts, &start, sizeof start);
    for (int i = 0; i < interner_count(&comparer.contexts); i++) {
        const Context *context = interner_key(&comparer.contexts, i).bytes;
        const Symbol *symbol = &new->grammar->symbols[context->symbol];
        for (int k = 0; k < symbol->rule_count; k++)
            compare_rule(&comparer, *context, symbol->rules[k]);
    }
    Comparison comparison = {comparer.fates, comparer.breaks_other_moves,
                             open_conflicts(&comparer, arena)};
    arena_destroy(scratch);
    return comparison;
}
