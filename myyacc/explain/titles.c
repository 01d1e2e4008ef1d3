#include "myyacc/explain/titles.h"

#include "common/interner.h"
#include "myyacc/explain/operators.h"

#include <string.h>

enum { MOST_NAMED = 3 };

const char *list_symbols(const Grammar *grammar, IntVector symbols, const char *conjunction,
                         Arena *arena)
{
    Interner names = interner_create(arena);
    VECTOR_FOR_EACH (const SymbolId, symbol, &symbols)
        interner_add_string(&names, grammar->symbols[*symbol].name);
    int count = interner_count(&names);
    int named = count > MOST_NAMED + 1 ? MOST_NAMED : count;
    Text text = text_create(arena);
    for (int i = 0; i < named; i++) {
        if (i > 0)
            text_add(&text, i == count - 1 ? arena_format(arena, " %s ", conjunction) : ", ");
        text_add(&text, interner_string(&names, i));
    }
    if (named < count)
        text_format(&text, " %s %d more", conjunction, count - named);
    return text.bytes;
}

typedef struct {
    const Survey *survey;
    const Grammar *grammar;
    const Explanation *explanation;
    const Rule *reduced; /* the second rule of the conflict shown */
    const char *lhs;     /* of that rule */
    const char *tokens;  /* of all the conflicts */
    Arena *arena;
} Subject;

static const char *name(const Subject *subject, SymbolId symbol)
{
    return subject->grammar->symbols[symbol].name;
}

/* An `else` dangles whatever shape the rules have: it may be in an optional part, for one. */
static bool is_dangling(const Subject *subject)
{
    const Explanation *explanation = subject->explanation;
    if (explanation->verdict != VERDICT_AMBIGUOUS || !is_shift_reduce(&explanation->shown) ||
        tokens_of(&explanation->conflicts, subject->arena).count > 1)
        return false;
    return is_else(subject->tokens) || (explanation->cause.kind == CAUSE_OPTIONAL_END &&
                                        last_symbol(subject->reduced) == subject->reduced->lhs);
}

/* Whether the rule ends a list that goes on with the token, as in l: X | X ',' l. */
static bool is_at_separator(const Subject *subject)
{
    const Rule *last = subject->reduced;
    const Symbol *list = &subject->grammar->symbols[last->lhs];
    for (const RuleId *id = list->rules; id < list->rules + list->rule_count; id++) {
        const Rule *rule = &subject->grammar->rules[*id];
        if (rule->length == last->length + 2 && last_symbol(rule) == last->lhs &&
            rule->rhs[last->length] == subject->explanation->shown.token &&
            memcmp(rule->rhs, last->rhs, (size_t)last->length * sizeof *last->rhs) == 0)
            return true;
    }
    return false;
}

static const char *title_of_optional_end(const Subject *subject)
{
    if (is_at_separator(subject))
        return arena_format(subject->arena, "%s after %s looks like a separator within it",
                            subject->tokens, subject->lhs);
    IntVector parts = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, &subject->explanation->conflicts)
        VECTOR_PUSH(subject->arena, &parts, find_cause(subject->survey, conflict).other_symbol);
    return arena_format(subject->arena,
                        "the optional %s at the end of %s looks like what follows it",
                        list_symbols(subject->grammar, parts, "or", subject->arena), subject->lhs);
}

static const char *title_of_empty_rule(const Subject *subject)
{
    if (bitset_has(subject->survey->first[subject->reduced->lhs],
                   subject->explanation->shown.token))
        return arena_format(subject->arena, "%s can start %s, or follow an empty one",
                            subject->tokens, subject->lhs);
    return arena_format(subject->arena, "the optional %s forces an early choice at %s",
                        subject->lhs, subject->tokens);
}

static const char *title_of_end_of_rule(const Subject *subject)
{
    return arena_format(subject->arena, "after %s, %s does not tell whether %s has ended",
                        name(subject, last_symbol(subject->reduced)), subject->tokens,
                        subject->lhs);
}

static const char *title_of_two_rules(const Subject *subject)
{
    const Rule *rules = subject->grammar->rules;
    const Rule *first = &rules[subject->explanation->shown.first], *second = subject->reduced;
    const Rule *shorter = second->length < first->length ? second : first;
    if (shorter->length == 0)
        return arena_format(subject->arena, "%s can end with or without an empty %s",
                            name(subject, (shorter == first ? second : first)->lhs),
                            name(subject, shorter->lhs));
    IntVector others = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, &subject->explanation->conflicts)
        VECTOR_PUSH(
            subject->arena, &others,
            rules[&rules[conflict->first] == shorter ? conflict->second : conflict->first].lhs);
    Text symbols = text_create(subject->arena);
    for (int i = 0; i < shorter->length && i <= MOST_NAMED; i++)
        text_format(&symbols, "%s ", i < MOST_NAMED ? name(subject, shorter->rhs[i]) : "...");
    if (first->lhs == second->lhs && first->length == second->length)
        return arena_format(subject->arena, "%sfits two rules of %s", symbols.bytes, subject->lhs);
    return arena_format(subject->arena, "%scan be either %s or %s%s", symbols.bytes,
                        name(subject, shorter->lhs),
                        first->length == second->length ? "" : "the end of ",
                        list_symbols(subject->grammar, others, "or", subject->arena));
}

const char *title_of(const Survey *survey, const Explanation *explanation, Arena *arena)
{
    const Grammar *grammar = survey->grammar;
    const Rule *reduced = &grammar->rules[explanation->shown.second];
    IntVector all = tokens_of(&explanation->conflicts, arena);
    const char *tokens = all.count > MOST_NAMED + 1
                             ? arena_format(arena, "a token such as %s",
                                            grammar->symbols[explanation->shown.token].name)
                             : list_symbols(grammar, all, "or", arena);
    Subject subject = {survey, grammar, explanation, reduced, grammar->symbols[reduced->lhs].name,
                       tokens, arena};
    const char *symbol = name(&subject, explanation->cause.symbol);
    switch (explanation->cause.kind) {
    case CAUSE_MIDRULE_ACTION:
        return arena_format(arena, "a mid-rule action in %s forces an early choice", symbol);
    case CAUSE_OPERATORS:
        return arena_format(arena, "operators of %s lack precedence", symbol);
    case CAUSE_HIDDEN_OPERATOR:
        return arena_format(arena, "an operator is hidden in %s", symbol);
    case CAUSE_EMPTY_RULES:
        return arena_format(arena, "two empty rules compete, of %s and of %s",
                            name(&subject, grammar->rules[explanation->shown.first].lhs),
                            subject.lhs);
    case CAUSE_TWO_RULES:
        return title_of_two_rules(&subject);
    default:
        break;
    }
    if (is_dangling(&subject))
        return arena_format(arena, "a dangling %s", tokens);
    if (explanation->cause.kind == CAUSE_CONTINUATION)
        return arena_format(arena, "%s can continue %s, or start what follows it", tokens, symbol);
    return explanation->cause.kind == CAUSE_OPTIONAL_END ? title_of_optional_end(&subject)
           : explanation->cause.kind == CAUSE_EMPTY_RULE ? title_of_empty_rule(&subject)
                                                         : title_of_end_of_rule(&subject);
}
