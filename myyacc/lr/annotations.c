#include "myyacc/lr/annotations.h"

#include "common/interner.h"
#include "myyacc/lr/lalr.h"
#include "myyacc/lr/resolve.h"

/* Gathers the reductions that take part in an inadequacy, in the order of their rules. */
typedef struct {
    Winner first; /* the first that precedence does not rule out */
    Winner winner;
    bool is_final;
} Contest;

static Contest contest_start(const Inadequacy *inadequacy)
{
    const Winner unopposed = inadequacy->has_fallback ? FALLBACK_WINS : NO_WINNER;
    return (Contest){NO_WINNER, inadequacy->has_shift ? SHIFT_WINS : unopposed, false};
}

static void contest_enter(Contest *contest, const Inadequacy *inadequacy, int reduction)
{
    Effect effect = inadequacy->effects[reduction];
    if (contest->is_final || effect == EFFECT_OVERRULED)
        return;
    if (contest->first == NO_WINNER)
        contest->first = reduction;
    if (effect == EFFECT_TIE) {
        contest->winner = TIE_WINS - contest->first;
    } else if (effect != EFFECT_NONE || !inadequacy->has_shift) {
        contest->winner = effect == EFFECT_ERROR ? ERROR_WINS : contest->first;
        contest->is_final = true;
    }
}

static bool contributes(const Contribution *contribution, SymbolId token, const Bitset *of_kernel)
{
    if (contribution->always)
        return true;
    BITSET_FOR_EACH (index, contribution->items)
        if (bitset_has(of_kernel[index], token))
            return true;
    return false;
}

Winner winner_given(const Annotation *annotation, const Bitset *of_kernel)
{
    const Inadequacy *inadequacy = annotation->inadequacy;
    Contest contest = contest_start(inadequacy);
    for (int i = 0; i < inadequacy->reduction_count && !contest.is_final; i++)
        if (contributes(&annotation->contributions[i], inadequacy->token, of_kernel))
            contest_enter(&contest, inadequacy, i);
    return contest.winner;
}

/* The winner among the reductions that always take part, and `extra` if that is one. */
static Winner winner_with(const Annotation *annotation, int extra)
{
    const Inadequacy *inadequacy = annotation->inadequacy;
    Contest contest = contest_start(inadequacy);
    for (int i = 0; i < inadequacy->reduction_count && !contest.is_final; i++)
        if (i == extra || annotation->contributions[i].always)
            contest_enter(&contest, inadequacy, i);
    return contest.winner;
}

/* If no split can change the winner, neither the state nor its predecessors need the annotation. */
static bool depends_on_lookaheads(const Annotation *annotation)
{
    Winner certain = winner_with(annotation, -1);
    for (int i = 0; i < annotation->inadequacy->reduction_count; i++) {
        const Contribution *contribution = &annotation->contributions[i];
        if (!contribution->always && !bitset_is_empty(contribution->items) &&
            winner_with(annotation, i) != certain)
            return true;
    }
    return false;
}

typedef struct {
    StateId state;
    Annotation annotation;
} Pending;

typedef struct {
    const Automaton *lr0;
    const Inheritance *inheritance;
    const Bitset *kernel_lookaheads; /* LALR's, by KernelItemId */
    Relation predecessors;
    bool ignore_precedence;
    Growth *growth;
    Arena *arena;
    AnnotationList *of_state;

    /* For the inadequacy in hand. */
    Arena *scratch;
    Interner seen;
    VECTOR(uint64_t) key;
    VECTOR(Pending) pending; /* annotations not yet carried to the predecessors */
} Annotator;

static Contribution *no_contributions(const Annotator *annotator, const Inadequacy *inadequacy,
                                      const State *state)
{
    Contribution *contributions =
        NEW_ARRAY(annotator->scratch, Contribution, inadequacy->reduction_count);
    for (int i = 0; i < inadequacy->reduction_count; i++)
        contributions[i].items = bitset_create(annotator->scratch, state->kernel_count);
    return contributions;
}

/* Adds the ways in which an item of the state can get the token as a lookahead. */
static void add_sources(const Annotator *annotator, const State *state, ItemId item, SymbolId token,
                        Contribution *contribution)
{
    const Bitset *possible = annotator->kernel_lookaheads + state->first_kernel_item;
    GotoId source = goto_of_item(annotator->lr0, state, item);
    if (source == NO_GOTO) {
        int index = kernel_index(state, item);
        if (bitset_has(possible[index], token))
            bitset_add(contribution->items, index);
    } else if (bitset_has(annotator->inheritance->always[source], token)) {
        contribution->always = true;
        bitset_clear(contribution->items);
    } else {
        BITSET_FOR_EACH (index, annotator->inheritance->from_kernel[source])
            if (bitset_has(possible[index], token))
                bitset_add(contribution->items, index);
    }
}

static bool is_new(Annotator *annotator, StateId state, const Annotation *annotation)
{
    annotator->key.count = 0;
    VECTOR_PUSH(annotator->arena, &annotator->key, (uint64_t)state);
    for (int i = 0; i < annotation->inadequacy->reduction_count; i++) {
        const Contribution *contribution = &annotation->contributions[i];
        VECTOR_PUSH(annotator->arena, &annotator->key, contribution->always);
        for (int k = 0; k < contribution->items.word_count; k++)
            VECTOR_PUSH(annotator->arena, &annotator->key, contribution->items.words[k]);
    }
    return interner_insert(&annotator->seen, annotator->key.items,
                           (size_t)annotator->key.count * sizeof(uint64_t));
}

static void offer(Annotator *annotator, StateId state, Annotation annotation)
{
    int count = annotation.inadequacy->reduction_count;
    if (!growth_allows(annotator->growth, annotator->lr0->state_count, count) ||
        !depends_on_lookaheads(&annotation) || !is_new(annotator, state, &annotation))
        return;
    Contribution *lasting =
        COPY_ARRAY(annotator->arena, Contribution, annotation.contributions, count);
    for (int i = 0; i < count; i++)
        lasting[i].items = bitset_clone(annotator->arena, lasting[i].items);
    annotation.contributions = lasting;
    VECTOR_PUSH(annotator->arena, &annotator->of_state[state], annotation);
    VECTOR_PUSH(annotator->arena, &annotator->pending, (Pending){state, annotation});
}

static void annotate_predecessor(Annotator *annotator, Pending of_successor, StateId id)
{
    const Inadequacy *inadequacy = of_successor.annotation.inadequacy;
    const ItemId *kernel = annotator->lr0->states[of_successor.state].kernel;
    const State *state = &annotator->lr0->states[id];
    Contribution *contributions = no_contributions(annotator, inadequacy, state);
    for (int i = 0; i < inadequacy->reduction_count; i++) {
        const Contribution *later = &of_successor.annotation.contributions[i];
        contributions[i].always = later->always;
        BITSET_FOR_EACH (index, later->items)
            if (!contributions[i].always)
                add_sources(annotator, state, kernel[index] - 1, inadequacy->token,
                            &contributions[i]);
    }
    offer(annotator, id, (Annotation){inadequacy, contributions});
}

static Effect effect_of(const Annotator *annotator, RuleId rule, SymbolId token)
{
    const Grammar *grammar = annotator->lr0->grammar;
    int level = rule_precedence(grammar, &grammar->rules[rule]);
    if (annotator->ignore_precedence || level == 0)
        return EFFECT_NONE;
    Resolution reason;
    if (!precedence_decides(grammar, rule, token, &reason))
        return level == grammar->symbols[token].precedence.level ? EFFECT_TIE : EFFECT_NONE;
    if (!shift_loses(reason))
        return EFFECT_OVERRULED;
    return reduction_loses(reason) ? EFFECT_ERROR : EFFECT_REDUCE;
}

/* Whether a name that the keyword falls back to may have another move than the keyword has. Here
 * and below, `lookaheads` are those of the state's reductions. */
static bool has_rival_fallback(const Grammar *grammar, const State *state, const Bitset *lookaheads,
                               SymbolId keyword)
{
    for (SymbolId name = keyword; (name = grammar->symbols[name].fallback) != NO_FALLBACK;) {
        if (find_transition(state->shifts, name) >= 0)
            return true;
        for (int i = 0; i < state->reduction_count && state->reduction_count > 1; i++)
            if (bitset_has(lookaheads[i], name))
                return true;
    }
    return false;
}

static Annotation first_annotation(Annotator *annotator, const State *state,
                                   const Bitset *lookaheads, SymbolId token)
{
    const Automaton *lr0 = annotator->lr0;
    Inadequacy *inadequacy = NEW(annotator->arena, Inadequacy);
    inadequacy->token = token;
    inadequacy->has_shift = find_transition(state->shifts, token) >= 0;
    inadequacy->has_fallback = has_rival_fallback(lr0->grammar, state, lookaheads, token);
    for (int i = 0; i < state->reduction_count; i++)
        inadequacy->reduction_count += bitset_has(lookaheads[i], token);

    Effect *effects = NEW_ARRAY(annotator->arena, Effect, inadequacy->reduction_count);
    Contribution *contributions = no_contributions(annotator, inadequacy, state);
    for (int i = 0, count = 0; i < state->reduction_count; i++) {
        if (!bitset_has(lookaheads[i], token))
            continue;
        RuleId rule = state->reductions[i];
        ItemId complete = complete_item(lr0->grammar, lr0->items, rule);
        effects[count] = inadequacy->has_shift ? effect_of(annotator, rule, token) : EFFECT_NONE;
        add_sources(annotator, state, complete, token, &contributions[count++]);
    }
    inadequacy->effects = effects;
    return (Annotation){inadequacy, contributions};
}

static void annotate_inadequacy(Annotator *annotator, StateId id, const Bitset *lookaheads,
                                SymbolId token)
{
    annotator->scratch = arena_create();
    annotator->seen = interner_create(annotator->scratch);
    offer(annotator, id,
          first_annotation(annotator, &annotator->lr0->states[id], lookaheads, token));
    while (annotator->pending.count > 0) {
        Pending pending = VECTOR_POP(&annotator->pending);
        RELATED_FOR_EACH (before, &annotator->predecessors, pending.state)
            annotate_predecessor(annotator, pending, before);
    }
    arena_destroy(annotator->scratch);
}

const AnnotationList *annotate_states(const Automaton *lr0, const Inheritance *inheritance,
                                      bool ignore_precedence, Growth *growth, Arena *arena)
{
    Annotator annotator = {
        .lr0 = lr0,
        .inheritance = inheritance,
        .kernel_lookaheads = kernel_lookaheads(lr0, arena),
        .predecessors = predecessors(lr0, arena),
        .ignore_precedence = ignore_precedence,
        .growth = growth,
        .arena = arena,
        .of_state = NEW_ARRAY(arena, AnnotationList, lr0->state_count),
    };
    Lookaheads lalr = lalr_lookaheads(lr0, REDUCE_MOST, arena);
    Bitset taken = bitset_create(arena, lr0->grammar->token_count);
    Bitset contested = bitset_create(arena, lr0->grammar->token_count);
    for (StateId id = 0; id < lr0->state_count && !growth->exceeded; id++) {
        const State *state = &lr0->states[id];
        const Bitset *lookaheads = lalr.of_reduction + state->first_reduction;
        bitset_clear(taken);
        bitset_clear(contested);
        add_symbols(taken, state->shifts);
        for (int i = 0; i < state->reduction_count; i++) {
            BITSET_FOR_EACH (token, lookaheads[i])
                bitset_add(bitset_has(taken, token) ? contested : taken, token);
        }
        VECTOR_FOR_EACH (const SymbolId, keyword, &lr0->grammar->keywords)
            if (bitset_has(taken, *keyword) &&
                has_rival_fallback(lr0->grammar, state, lookaheads, *keyword))
                bitset_add(contested, *keyword);
        BITSET_FOR_EACH (token, contested)
            annotate_inadequacy(&annotator, id, lookaheads, token);
    }
    return annotator.of_state;
}
