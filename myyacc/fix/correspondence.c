#include "myyacc/fix/correspondence.h"

#include "common/interner.h"
#include "myyacc/fix/effects.h"

#include <string.h>

/* Old symbols are unfolded only so deep within one new rule, and only so often in all. */
enum { MAX_UNFOLDINGS = 12, MAX_TRIES = 20000 };

/* What the old parser has still to do. */
typedef struct Agenda {
    ScriptMove move;
    const struct Agenda *next;
} Agenda;

typedef struct {
    const Grammar *old, *new;
    const JointList *joints;
    Interner old_names;
    SymbolId *old_symbols; /* by name */
    IntVector *stands_for; /* by new symbol; empty for a mid-rule action not yet met */
    Script *scripts;       /* by new rule; empty until it is matched */
    IntVector matched;     /* new rules, in the order of matching */
    Script script;         /* in hand */
    int tries;
    bool may_go_back; /* and unfold a symbol to the left of the last one */
    Arena *arena;
} Matcher;

static void add_meaning(Matcher *matcher, const char *name, IntVector *symbols)
{
    VECTOR_FOR_EACH (const Joint, joint, matcher->joints) {
        if (strcmp(joint->name, name) == 0) {
            add_meaning(matcher, joint->head, symbols);
            add_meaning(matcher, joint->tail, symbols);
            return;
        }
    }
    int id = interner_find_string(&matcher->old_names, name);
    VECTOR_PUSH(matcher->arena, symbols, id == NOT_INTERNED ? NO_SYMBOL : matcher->old_symbols[id]);
}

static const Agenda *prepend(Matcher *matcher, ScriptMoveKind kind, int operand, const Agenda *next)
{
    return COPY_ARRAY(matcher->arena, Agenda, (&(Agenda){{kind, operand, NO_SYMBOL}, next}), 1);
}

/* Moves what comes before the next pass from the agenda to the script. */
static const Agenda *take_reductions(Matcher *matcher, const Agenda *agenda)
{
    for (; agenda && agenda->move.kind != SCRIPT_PASS; agenda = agenda->next)
        VECTOR_PUSH(matcher->arena, &matcher->script, agenda->move);
    return agenda;
}

/* Moves the old symbols that a new one stands for to the script, if the agenda has them next. */
static bool take_symbol(Matcher *matcher, SymbolId new_symbol, const Agenda **agenda)
{
    IntVector *meaning = &matcher->stands_for[new_symbol];
    const bool is_midrule = matcher->new->symbols[new_symbol].is_midrule;
    if (is_midrule && *agenda != NULL &&
        matcher->old->symbols[(*agenda)->move.operand].is_midrule) {
        meaning->count = 0;
        VECTOR_PUSH(matcher->arena, meaning, (*agenda)->move.operand);
    }
    for (int i = 0; i < meaning->count; i++) {
        if (!*agenda || (*agenda)->move.operand != meaning->items[i])
            return false;
        VECTOR_PUSH(matcher->arena, &matcher->script,
                    (ScriptMove){SCRIPT_PASS, meaning->items[i], i == 0 ? new_symbol : NO_SYMBOL});
        *agenda = take_reductions(matcher, (*agenda)->next);
    }
    return meaning->count > 0;
}

/* Whether the agenda, with no more unfolding than the script has, is the new rule. Otherwise
 * returns in `*agreed` how many of its passes the rule agrees with, if that is more. */
static bool spells_rule(Matcher *matcher, const Agenda *agenda, RuleId id, int *agreed)
{
    const Rule *rule = &matcher->new->rules[id];
    matcher->script.count = 0;
    agenda = take_reductions(matcher, agenda);
    int taken = 0;
    while (taken < rule->length && take_symbol(matcher, rule->rhs[taken], &agenda))
        taken++;
    int passes = 0;
    VECTOR_FOR_EACH (const ScriptMove, move, &matcher->script)
        passes += move->kind == SCRIPT_PASS;
    *agreed = passes > *agreed ? passes : *agreed;
    return taken == rule->length && !agenda;
}

/* A copy of the agenda in which the pass of that index gives way to the moves of the rule. */
static const Agenda *unfold(Matcher *matcher, const Agenda *agenda, int index, RuleId id)
{
    Script before = {0};
    for (; agenda->move.kind != SCRIPT_PASS || index-- > 0; agenda = agenda->next)
        VECTOR_PUSH(matcher->arena, &before, agenda->move);
    const Rule *rule = &matcher->old->rules[id];
    agenda = prepend(matcher, SCRIPT_REDUCE, id, agenda->next);
    for (int i = rule->length - 1; i >= 0; i--)
        agenda = prepend(matcher, SCRIPT_PASS, rule->rhs[i], agenda);
    while (before.count > 0) {
        ScriptMove move = VECTOR_POP(&before);
        agenda = prepend(matcher, move.kind, move.operand, agenda);
    }
    return agenda;
}

static bool cover(Matcher *matcher, SymbolId lhs, const Agenda *agenda, int first, int unfoldings);

/* Covers the agenda once for each rule of the symbol of its pass `index`. */
static bool cover_each(Matcher *matcher, SymbolId lhs, const Agenda *agenda, int index,
                       int unfoldings)
{
    const Agenda *pass = agenda;
    for (int left = index; pass && (pass->move.kind != SCRIPT_PASS || left-- > 0);)
        pass = pass->next;
    if (!pass || is_token(matcher->old, pass->move.operand))
        return false;
    const Symbol *symbol = &matcher->old->symbols[pass->move.operand];
    int matched = matcher->matched.count;
    for (int i = 0; i < symbol->rule_count; i++) {
        if (cover(matcher, lhs, unfold(matcher, agenda, index, symbol->rules[i]),
                  matcher->may_go_back ? 0 : index, unfoldings + 1))
            continue;
        while (matcher->matched.count > matched)
            matcher->scripts[VECTOR_POP(&matcher->matched)].count = 0;
        return false;
    }
    return true;
}

/* Finds new rules of `lhs` for all that the agenda derives. Its passes before `first` stay as they
 * are. Of equal rules the earliest is taken, since a rewrite keeps their order. */
static bool cover(Matcher *matcher, SymbolId lhs, const Agenda *agenda, int first, int unfoldings)
{
    const Symbol *symbol = &matcher->new->symbols[lhs];
    int agreed = -1;
    for (const RuleId *id = symbol->rules; id < symbol->rules + symbol->rule_count; id++) {
        if (matcher->scripts[*id].count > 0 || !spells_rule(matcher, agenda, *id, &agreed))
            continue;
        Script *script = &matcher->scripts[*id];
        VECTOR_FOR_EACH (const ScriptMove, move, &matcher->script)
            VECTOR_PUSH(matcher->arena, script, *move);
        VECTOR_PUSH(matcher->arena, &matcher->matched, *id);
        return true;
    }
    for (int index = agreed; index >= first && unfoldings < MAX_UNFOLDINGS; index--)
        if (matcher->tries++ < MAX_TRIES && cover_each(matcher, lhs, agenda, index, unfoldings))
            return true;
    return false;
}

static bool cover_nonterminal(Matcher *matcher, SymbolId lhs)
{
    const IntVector *meaning = &matcher->stands_for[lhs];
    const Agenda *agenda = NULL;
    for (int i = meaning->count - 1; i >= 0; i--) {
        if (meaning->items[i] == NO_SYMBOL)
            return false;
        if (agenda)
            agenda = prepend(matcher, SCRIPT_LEAVE, 0, agenda);
        agenda = prepend(matcher, SCRIPT_PASS, meaning->items[i], agenda);
    }
    matcher->may_go_back = false;
    if (cover_each(matcher, lhs, agenda, 0, 0))
        return true;
    /* That is slower, and only a rule that was written out from the right needs it. */
    matcher->may_go_back = true;
    return cover_each(matcher, lhs, agenda, 0, 0);
}

/* Mid-rule actions go last, since their hosts say what they stand for. */
static bool cover_grammar(Matcher *matcher)
{
    const Grammar *new = matcher->new;
    for (int pass = 0; pass < 2; pass++)
        for (SymbolId lhs = new->token_count; lhs < new->symbol_count; lhs++)
            if (new->symbols[lhs].is_midrule == (pass == 1) && !cover_nonterminal(matcher, lhs))
                return false;
    return matcher->matched.count == new->rule_count;
}

static void find_delays(const Grammar *old, const Grammar *new, Correspondence *result,
                        Arena *arena)
{
    const bool *acts = NULL;
    for (const Script *script = result->scripts; script < result->scripts + new->rule_count;
         script++) {
        RuleId waiting = NO_RULE;
        for (int i = 0; i + 1 < script->count || (waiting != NO_RULE && i < script->count); i++) {
            ScriptMove move = script->items[i];
            if (move.kind == SCRIPT_REDUCE && has_effects(old, &old->rules[move.operand]))
                waiting = move.operand;
            if (move.kind != SCRIPT_PASS || waiting == NO_RULE)
                continue;
            acts = acts ? acts : symbols_with_effects(old, arena);
            result->delayed = waiting;
            if (acts[move.operand]) {
                result->overtaker = move.operand;
                return;
            }
        }
    }
}

Correspondence find_correspondence(const Grammar *old, const Grammar *new, const JointList *joints,
                                   Arena *arena)
{
    Matcher matcher = {.old = old,
                       .new = new,
                       .joints = joints,
                       .old_names = interner_create(arena),
                       .old_symbols = NEW_ARRAY(arena, SymbolId, old->symbol_count),
                       .stands_for = NEW_ARRAY(arena, IntVector, new->symbol_count),
                       .scripts = NEW_ARRAY(arena, Script, new->rule_count),
                       .arena = arena};
    for (SymbolId symbol = 0; symbol < old->symbol_count; symbol++)
        matcher.old_symbols[interner_add_string(&matcher.old_names, old->symbols[symbol].name)] =
            symbol;
    SymbolId *old_token = NEW_ARRAY(arena, SymbolId, new->token_count);
    for (SymbolId symbol = 0; symbol < new->symbol_count; symbol++) {
        if (!new->symbols[symbol].is_midrule)
            add_meaning(&matcher, new->symbols[symbol].name, &matcher.stands_for[symbol]);
        if (is_token(new, symbol))
            old_token[symbol] = matcher.stands_for[symbol].items[0];
    }
    Correspondence result = {NULL, old_token, NO_RULE, NO_SYMBOL};
    if (cover_grammar(&matcher)) {
        result.scripts = matcher.scripts;
        find_delays(old, new, &result, arena);
    }
    return result;
}
