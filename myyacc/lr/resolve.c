#include "myyacc/lr/resolve.h"

#include "myyacc/lr/fallback.h"

bool precedence_decides(const Grammar *grammar, RuleId rule, SymbolId token, Resolution *reason)
{
    int rule_level = rule_precedence(grammar, &grammar->rules[rule]);
    const Precedence *of_token = &grammar->symbols[token].precedence;
    if (rule_level == 0 || of_token->level == 0)
        return false;
    if (rule_level != of_token->level)
        *reason = rule_level > of_token->level ? SHIFT_BINDS_LESS : REDUCE_BINDS_LESS;
    else if (of_token->associativity == ASSOC_LEFT)
        *reason = SHIFT_LEFT_ASSOC;
    else if (of_token->associativity == ASSOC_RIGHT)
        *reason = REDUCE_RIGHT_ASSOC;
    else if (of_token->associativity == ASSOC_NONASSOC)
        *reason = BOTH_NONASSOC;
    else
        return false;
    return true;
}

typedef struct {
    const Grammar *grammar;
    Lookaheads lookaheads;
    DefaultReductions policy;
    bool ignore_precedence;
    Arena *arena;
    Bitset no_tokens;

    /* For the state in hand. */
    Reduction *reductions;
    int reduction_count;
    Bitset shifted;   /* the tokens whose shift has not lost */
    Bitset forbidden; /* by %nonassoc */
    Bitset taken;
    Bitset contested;
    Bitset overlap;
    VECTOR(Loser) losers;
} Resolver;

static Bitset overlap_of(const Resolver *resolver, Bitset a, Bitset b)
{
    bitset_copy(resolver->overlap, a);
    bitset_intersect(resolver->overlap, b);
    return resolver->overlap;
}

/* A shift that loses to one rule is gone, and so no longer contends with the later ones. */
static void apply_precedence(Resolver *resolver, const Reduction *reduction)
{
    Bitset both = overlap_of(resolver, reduction->tokens, resolver->shifted);
    BITSET_FOR_EACH (token, both) {
        Resolution reason;
        if (!precedence_decides(resolver->grammar, reduction->rule, token, &reason))
            continue;
        VECTOR_PUSH(resolver->arena, &resolver->losers, (Loser){token, reduction->rule, reason});
        if (shift_loses(reason))
            bitset_remove(resolver->shifted, token);
        if (reduction_loses(reason))
            bitset_remove(reduction->tokens, token);
        if (reason == BOTH_NONASSOC)
            bitset_add(resolver->forbidden, token);
    }
}

static void choose_by_default(Resolver *resolver, SymbolId token, ConflictCounts *conflicts)
{
    bool is_shifted = bitset_has(resolver->shifted, token);
    int contenders = 0;
    for (int i = 0; i < resolver->reduction_count; i++) {
        const Reduction *reduction = &resolver->reductions[i];
        if (!bitset_has(reduction->tokens, token))
            continue;
        bool is_first = contenders++ == 0;
        if (is_first && !is_shifted && !bitset_has(resolver->forbidden, token))
            continue;
        Resolution reason = is_first ? REDUCE_AFTER_ERROR : REDUCE_AFTER_EARLIER;
        VECTOR_PUSH(resolver->arena, &resolver->losers,
                    (Loser){token, reduction->rule, is_shifted ? REDUCE_AFTER_SHIFT : reason});
        bitset_remove(reduction->tokens, token);
    }
    conflicts->shift_reduce += is_shifted;
    conflicts->reduce_reduce += contenders - 1;
}

static ConflictCounts apply_defaults(Resolver *resolver)
{
    bitset_clear(resolver->contested);
    bitset_copy(resolver->taken, resolver->shifted);
    bitset_union(resolver->taken, resolver->forbidden);
    for (int i = 0; i < resolver->reduction_count; i++) {
        Bitset tokens = resolver->reductions[i].tokens;
        bitset_union(resolver->contested, overlap_of(resolver, tokens, resolver->taken));
        bitset_union(resolver->taken, tokens);
    }
    ConflictCounts conflicts = {0, 0};
    BITSET_FOR_EACH (token, resolver->contested)
        choose_by_default(resolver, token, &conflicts);
    return conflicts;
}

/* byacc's choice: the rule of a state that does nothing else, once its conflicts are settled. */
static bool has_sole_reduction(const Resolver *resolver)
{
    int count = 0;
    for (int i = 0; i < resolver->reduction_count; i++)
        count += !bitset_is_empty(resolver->reductions[i].tokens);
    return count == 1 && bitset_is_empty(resolver->shifted);
}

/* A state that shifts `error` has no default, or it would be left before recovery could use it. */
static RuleId choose_default_rule(const Resolver *resolver)
{
    const DefaultReductions policy = resolver->policy;
    if (!(policy == REDUCE_MOST || (policy == REDUCE_SOLE && has_sole_reduction(resolver))) ||
        bitset_has(resolver->shifted, SYMBOL_ERROR))
        return NO_RULE;
    RuleId best = NO_RULE;
    int most = 0;
    for (int i = 0; i < resolver->reduction_count; i++) {
        int count = bitset_count(resolver->reductions[i].tokens);
        if (count > most) {
            most = count;
            best = resolver->reductions[i].rule;
        }
    }
    return best;
}

static Transitions surviving_shifts(const Resolver *resolver, Transitions shifts)
{
    int count = bitset_count(resolver->shifted);
    if (count == shifts.count)
        return shifts;
    Transition *survivors = NEW_ARRAY(resolver->arena, Transition, count);
    for (int i = 0, kept = 0; i < shifts.count; i++)
        if (bitset_has(resolver->shifted, shifts.at[i].symbol))
            survivors[kept++] = shifts.at[i];
    return (Transitions){survivors, count};
}

static void resolve_inconsistent(Resolver *resolver, const State *state, Row *row)
{
    bitset_clear(resolver->shifted);
    bitset_clear(resolver->forbidden);
    add_symbols(resolver->shifted, state->shifts);
    resolver->losers.count = 0;
    for (int i = 0; i < state->reduction_count; i++) {
        Bitset lookaheads = resolver->lookaheads.of_reduction[state->first_reduction + i];
        resolver->reductions[i].tokens = bitset_clone(resolver->arena, lookaheads);
        if (!resolver->ignore_precedence)
            apply_precedence(resolver, &resolver->reductions[i]);
    }
    row->conflicts = apply_defaults(resolver);
    row->default_rule = choose_default_rule(resolver);
    row->shifts = surviving_shifts(resolver, state->shifts);
    row->loser_count = resolver->losers.count;
    row->losers = COPY_ARRAY(resolver->arena, Loser, resolver->losers.items, row->loser_count);

    SymbolId *errors = NEW_ARRAY(resolver->arena, SymbolId, bitset_count(resolver->forbidden));
    BITSET_FOR_EACH (token, resolver->forbidden)
        errors[row->error_count++] = token;
    row->errors = errors;
}

static Row resolve_state(Resolver *resolver, const State *state, StateId id)
{
    resolver->reduction_count = state->reduction_count;
    resolver->reductions = NEW_ARRAY(resolver->arena, Reduction, state->reduction_count);
    for (int i = 0; i < state->reduction_count; i++)
        resolver->reductions[i] = (Reduction){state->reductions[i], resolver->no_tokens};
    Row row = {
        .origin = id,
        .accessing_symbol = state->accessing_symbol,
        .shifts = state->shifts,
        .gotos = state->gotos,
        .reductions = resolver->reductions,
        .reduction_count = state->reduction_count,
        .default_rule = state->reduction_count > 0 ? state->reductions[0] : NO_RULE,
        .losers = NEW_ARRAY(resolver->arena, Loser, 0),
    };
    if (needs_lookahead(resolver->grammar, state, resolver->policy))
        resolve_inconsistent(resolver, state, &row);
    settle_fallbacks(&row, resolver->grammar, resolver->taken, resolver->arena);
    return row;
}

const Row *resolve_states(const Automaton *automaton, Lookaheads lookaheads,
                          DefaultReductions policy, bool ignore_precedence, Arena *arena)
{
    int token_count = automaton->grammar->token_count;
    Resolver resolver = {
        .grammar = automaton->grammar,
        .lookaheads = lookaheads,
        .policy = policy,
        .ignore_precedence = ignore_precedence,
        .arena = arena,
        .no_tokens = bitset_create(arena, token_count),
        .shifted = bitset_create(arena, token_count),
        .forbidden = bitset_create(arena, token_count),
        .taken = bitset_create(arena, token_count),
        .contested = bitset_create(arena, token_count),
        .overlap = bitset_create(arena, token_count),
    };
    Row *rows = NEW_ARRAY(arena, Row, automaton->state_count);
    for (StateId id = 0; id < automaton->state_count; id++)
        rows[id] = resolve_state(&resolver, &automaton->states[id], id);
    return rows;
}
