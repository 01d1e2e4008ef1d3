/* Tries a proposed fix, by building the table with it. */
#include "myyacc/explain/fixes.h"

#include <string.h>

/* In states and transitions of the tables built. To build one anew costs many times what it does to
 * resolve one anew. */
enum { TRIAL_ALLOWANCE = 40000000, REBUILD_FACTOR = 20 };

/* A stronger kind of LR is no fix if it needs very many more states. */
enum { STATES_ALLOWED_PER_STATE = 4, STATES_ALWAYS_ALLOWED = 10000 };

Trials trials_create(const ParseTable *table, Arena *arena)
{
    Trials trials = {.table = table, .allowance = TRIAL_ALLOWANCE, .arena = arena};
    const Automaton *automaton = table->automaton;
    trials.table_size = automaton->state_count + automaton->items.count;
    for (StateId state = 0; state < automaton->state_count; state++)
        trials.table_size += transition_count(&automaton->states[state]);
    return trials;
}

static bool same_kernel(const State *a, const State *b)
{
    return a->kernel_count == b->kernel_count && a->kernel[0] == b->kernel[0] &&
           memcmp(a->kernel, b->kernel, (size_t)a->kernel_count * sizeof(ItemId)) == 0;
}

/* Whether the shift, for NO_RULE, or the reduction still contends for the token. */
static bool contends(const Row *row, SymbolId token, RuleId rule)
{
    Move move = row_move(row, token);
    if (rule == NO_RULE)
        return move.kind == MOVE_SHIFT;
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (loser->token == token && loser->rule == rule && !settled_by_precedence(loser))
            return true;
    for (int i = 0; i < row->reduction_count; i++)
        if (row->reductions[i].rule == rule)
            return bitset_has(row->reductions[i].tokens, token);
    return false;
}

/* States have other numbers in the other table, and are recognised by their kernels. */
static bool any_remains(const ParseTable *before, const ParseTable *after,
                        const ConflictList *conflicts)
{
    for (const Row *row = after->rows; row < after->rows + after->state_count; row++) {
        if (next_conflict(row, NO_SYMBOL) == NO_SYMBOL)
            continue;
        VECTOR_FOR_EACH (const Conflict, conflict, conflicts)
            if (same_kernel(&before->automaton->states[conflict->origin],
                            &after->automaton->states[row->origin]) &&
                contends(row, conflict->token, conflict->first) &&
                contends(row, conflict->token, conflict->second))
                return true;
    }
    return false;
}

static int shifts_lost(const ParseTable *table)
{
    int count = 0;
    for (StateId state = 0; state < table->automaton->state_count; state++)
        count +=
            table->automaton->states[state].shifts.count - table->unpruned_rows[state].shifts.count;
    return count;
}

static const Fix *judge(const Trials *trials, const ParseTable *after, Fix fix,
                        const ConflictList *conflicts, Arena *arena)
{
    if (!after || any_remains(trials->table, after, conflicts))
        return NULL;
    fix.conflicts_left = total_conflicts(after->conflicts);
    fix.keeps_every_shift =
        after->automaton->state_count == trials->table->automaton->state_count &&
        shifts_lost(after) == shifts_lost(trials->table);
    return COPY_ARRAY(arena, Fix, &fix, 1);
}

/* A copy of the grammar with the fix's precedences. The old levels are spread out to make room, and
 * a made-up name gets an entry after all the symbols, where only a rule's precedence looks. */
static Grammar apply_fix(const Grammar *grammar, const Fix *fix, Arena *arena)
{
    int spacing = fix->lines.count + 1;
    Symbol *symbols = NEW_ARRAY(arena, Symbol, grammar->all_symbol_count + fix->lines.count);
    Rule *rules = COPY_ARRAY(arena, Rule, grammar->rules, grammar->all_rule_count);
    for (SymbolId symbol = 0; symbol < grammar->all_symbol_count; symbol++) {
        symbols[symbol] = grammar->symbols[symbol];
        symbols[symbol].precedence.level *= spacing;
    }
    for (int i = 0; i < fix->lines.count; i++) {
        const PrecedenceLine *line = &fix->lines.items[i];
        Precedence precedence = {line->level * spacing + (line->edit == LINE_NEW ? i + 1 : 0),
                                 line->associativity, NO_SPAN};
        symbols[grammar->all_symbol_count + i].precedence = precedence;
        VECTOR_FOR_EACH (const SymbolId, token, &line->tokens)
            symbols[*token].precedence = precedence;
        VECTOR_FOR_EACH (const RuleId, rule, &line->rules)
            rules[*rule].precedence_symbol = grammar->all_symbol_count + i;
        for (SymbolId token = 0; line->edit == LINE_CHANGED && token < grammar->token_count;
             token++)
            if (symbols[token].precedence.level == precedence.level)
                symbols[token].precedence = precedence;
    }
    Grammar changed = *grammar;
    changed.symbols = symbols;
    changed.rules = rules;
    return changed;
}

const Fix *try_precedence(Trials *trials, Fix fix, const ConflictList *conflicts, Arena *arena)
{
    const ParseTable *table = trials->table;
    LrOptions options = lr_options(table->grammar);
    bool states_may_change = options.type == LR_IELR;
    if (fix.lines.count == 0 || trials->allowance <= 0)
        return NULL;
    trials->allowance -= trials->table_size * (states_may_change ? REBUILD_FACTOR : 1);

    Arena *scratch = arena_create();
    Grammar changed = apply_fix(table->grammar, &fix, scratch);
    Automaton automaton = *table->automaton;
    automaton.grammar = &changed;
    const ParseTable *after =
        states_may_change ? build_parse_table(&changed, options, NULL, scratch)
                          : resolve_parse_table(&automaton, table->lookaheads, options, scratch);
    const Fix *passed = judge(trials, after, fix, conflicts, arena);
    arena_destroy(scratch);
    return passed;
}

static const ParseTable *table_of_type(Trials *trials, LrType type)
{
    if (!trials->is_built[type]) {
        LrOptions options = lr_options(trials->table->grammar);
        int64_t allowed =
            (int64_t)trials->table->automaton->state_count * STATES_ALLOWED_PER_STATE +
            STATES_ALWAYS_ALLOWED;
        options.type = type;
        if (allowed < options.max_states)
            options.max_states = (int)allowed;
        trials->of_type[type] =
            build_parse_table(trials->table->grammar, options, NULL, trials->arena);
        trials->is_built[type] = true;
    }
    return trials->of_type[type];
}

const Fix *try_stronger_types(Trials *trials, const ConflictList *conflicts, Arena *arena)
{
    static const LrType by_strength[] = {LR_LR0, LR_SLR, LR_LALR, LR_IELR, LR_CANONICAL};
    bool is_stronger = false;
    for (int i = 0; i < COUNT_OF(by_strength); i++) {
        LrType type = by_strength[i];
        const Fix *fix = is_stronger ? judge(trials, table_of_type(trials, type),
                                             (Fix){.lr_type = type}, conflicts, arena)
                                     : NULL;
        if (fix)
            return fix;
        is_stronger = is_stronger || type == trials->table->grammar->settings->lr_type;
    }
    return NULL;
}
