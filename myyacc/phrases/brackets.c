#include "myyacc/phrases/brackets.h"

#include "myyacc/phrases/words.h"

#include <ctype.h>
#include <string.h>

enum { NO_POSITION = -1 };

typedef struct {
    const Grammar *grammar;
    const Kinship *kinship;
    SymbolId *stands_for; /* by SymbolId: a token itself, or the bracket that a symbol wraps */
    bool *is_keyword;     /* by token: it has one spelling, and is no separator or known bracket */
    Bitset *always_after; /* by token: the tokens that follow it in each of its rules */
    bool *is_ever_unopened; /* by token: in some rule, nothing before it promises it */
    Arena *arena;
} Finder;

static const char *spelling_of(const Finder *finder, SymbolId token)
{
    return finder->kinship->spellings[token];
}

static bool is_closing_word(const char *spelling)
{
    return (starts_with(spelling, "end") && !starts_with(spelling, "endof")) ||
           is_among(spelling, "done esac fi od ");
}

static bool looks_like_closer(const char *spelling)
{
    return is_among(spelling, ") ] } ") || is_closing_word(spelling);
}

static bool looks_like_opener(const char *spelling)
{
    return is_among(spelling, "( [ { begin ");
}

/* Rules for recovery, and lists of keywords that may serve as names, say nothing of brackets. */
static bool is_evidence(const Rule *rule)
{
    for (int i = 0; i < rule->length; i++)
        if (rule->rhs[i] == SYMBOL_ERROR)
            return false;
    return rule->length > 1;
}

static int position_of(const Rule *rule, SymbolId symbol)
{
    for (int i = 0; i < rule->length; i++)
        if (rule->rhs[i] == symbol)
            return i;
    return NO_POSITION;
}

/* The rule's one symbol that cannot be empty, or NO_SYMBOL. */
static SymbolId sole_symbol(const Grammar *grammar, const Rule *rule)
{
    SymbolId sole = NO_SYMBOL;
    for (int i = 0; i < rule->length; i++) {
        if (grammar->symbols[rule->rhs[i]].nullable)
            continue;
        if (sole != NO_SYMBOL)
            return NO_SYMBOL;
        sole = rule->rhs[i];
    }
    return sole;
}

static bool has_closing_word(const Finder *finder, const Rule *rule)
{
    for (int i = 0; i < rule->length; i++)
        if (is_token(finder->grammar, rule->rhs[i]) &&
            is_closing_word(spelling_of(finder, rule->rhs[i])))
            return true;
    return false;
}

/* As in `lbrace: '{' {…} | lbrace '\n'` or `if_tail: END | ELSE block END`. */
static SymbolId wrapped_bracket(const Finder *finder, SymbolId nonterminal)
{
    const Grammar *grammar = finder->grammar;
    const Symbol *symbol = &grammar->symbols[nonterminal];
    SymbolId token = NO_SYMBOL;
    for (int i = 0; i < symbol->rule_count; i++) {
        const SymbolId sole = sole_symbol(grammar, &grammar->rules[symbol->rules[i]]);
        if (sole > SYMBOL_UNDEFINED && is_token(grammar, sole))
            token = sole;
    }
    if (token == NO_SYMBOL || !(looks_like_opener(spelling_of(finder, token)) ||
                                looks_like_closer(spelling_of(finder, token))))
        return NO_SYMBOL;
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        if (position_of(rule, token) == NO_POSITION &&
            position_of(rule, nonterminal) == NO_POSITION &&
            position_of(rule, SYMBOL_ERROR) == NO_POSITION && !has_closing_word(finder, rule))
            return NO_SYMBOL;
    }
    return token;
}

static void find_what_follows(Finder *finder)
{
    const Grammar *grammar = finder->grammar;
    Bitset seen = bitset_create(finder->arena, grammar->token_count);
    Bitset later = bitset_create(finder->arena, grammar->token_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        bitset_clear(later);
        for (int i = is_evidence(rule) ? rule->length - 1 : -1; i >= 0; i--) {
            const SymbolId token = rule->rhs[i];
            if (!is_token(grammar, token))
                continue;
            if (bitset_has(seen, token))
                bitset_intersect(finder->always_after[token], later);
            else
                bitset_copy(finder->always_after[token], later);
            bitset_add(seen, token);
            bitset_add(later, token);
        }
    }
}

static bool promises(const Finder *finder, SymbolId opener, SymbolId closer)
{
    return is_token(finder->grammar, opener) && finder->is_keyword[opener] &&
           bitset_has(finder->always_after[opener], closer);
}

static void find_unopened(Finder *finder)
{
    const Grammar *grammar = finder->grammar;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = is_evidence(rule) ? rule->length - 1 : -1; i >= 0; i--) {
            if (!is_token(grammar, rule->rhs[i]))
                continue;
            int before = i - 1;
            while (before >= 0 && !promises(finder, rule->rhs[before], rule->rhs[i]))
                before--;
            finder->is_ever_unopened[rule->rhs[i]] |= before < 0;
        }
    }
}

static bool nests_between(const Finder *finder, const Rule *rule, int from, int to)
{
    const int *component = finder->kinship->recursion;
    for (int i = from + 1; i < to; i++)
        if (component[rule->rhs[i]] == component[rule->lhs])
            return true;
    return false;
}

static bool is_pair(const Finder *finder, const Rule *rule, int from, int to)
{
    const SymbolId opener = finder->stands_for[rule->rhs[from]];
    const SymbolId closer = finder->stands_for[rule->rhs[to]];
    if (opener == NO_SYMBOL)
        return false;
    const char *open = spelling_of(finder, opener), *close = spelling_of(finder, closer);
    if (is_among(close, ") ] } "))
        return ends_with(open, *close == ')' ? "(" : *close == ']' ? "[" : "{");
    if (is_closing_word(close))
        return strcmp(open, "begin") == 0 || (from == 0 && finder->is_keyword[opener]) ||
               (isalpha((unsigned char)*open) && promises(finder, opener, closer));
    return finder->is_keyword[closer] && !finder->is_ever_unopened[closer] &&
           promises(finder, opener, closer) && nests_between(finder, rule, from, to);
}

/* Of the free candidates, a sign closes the nearest. A word closes the first, as in
 * `while … do … end`, unless the rule has a `begin`. No pair crosses another. */
static int find_opener(const Finder *finder, const Rule *rule, int to, const Bracket *roles)
{
    int found = NO_POSITION;
    for (int from = to - 1; from >= 0 && roles[from].opener == 0; from--) {
        if (roles[from].span > 0) {
            from -= roles[from].span;
        } else if (roles[from].closer == 0 && is_pair(finder, rule, from, to)) {
            found = from;
            if (!finder->is_keyword[finder->stands_for[rule->rhs[from]]])
                break;
        }
    }
    return found;
}

/* Fills in the roles of the rule's symbols that look like closers, or else of the others, and of
 * their openers. */
static void pair_up(const Finder *finder, const Rule *rule, bool are_evident, Bracket *roles)
{
    const bool is_wrapper = finder->stands_for[rule->lhs] != NO_SYMBOL;
    for (int to = 0; to < rule->length; to++) {
        const SymbolId closer = finder->stands_for[rule->rhs[to]];
        if (closer <= SYMBOL_UNDEFINED || roles[to].closer != 0 ||
            looks_like_closer(spelling_of(finder, closer)) != are_evident)
            continue;
        const bool is_wrapped = is_wrapper && closer == finder->stands_for[rule->lhs];
        const int from = is_wrapped ? NO_POSITION : find_opener(finder, rule, to, roles);
        if (from != NO_POSITION) {
            roles[from] = (Bracket){finder->stands_for[rule->rhs[from]], closer, 0};
            roles[to] = (Bracket){0, closer, to - from};
        } else if (are_evident) {
            roles[to] = (Bracket){0, closer, UNKNOWN_SPAN};
        }
    }
}

static Finder create_finder(const Grammar *grammar, const Kinship *kinship, Arena *arena)
{
    Finder finder = {
        .grammar = grammar,
        .kinship = kinship,
        .stands_for = NEW_ARRAY(arena, SymbolId, grammar->symbol_count),
        .is_keyword = NEW_ARRAY(arena, bool, grammar->token_count),
        .always_after = bitset_create_array(arena, grammar->token_count, grammar->token_count),
        .is_ever_unopened = NEW_ARRAY(arena, bool, grammar->token_count),
        .arena = arena,
    };
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        finder.stands_for[symbol] =
            is_token(grammar, symbol) ? symbol : wrapped_bracket(&finder, symbol);
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        const char *spelling = kinship->spellings[token];
        finder.is_keyword[token] = !is_token_class(&grammar->symbols[token], arena) &&
                                   !is_separator(spelling) && !looks_like_opener(spelling) &&
                                   !is_among(spelling, ") ] } . = := ");
    }
    find_what_follows(&finder);
    find_unopened(&finder);
    return finder;
}

/* A state has a role if any of its items has, and a known span is better than none. */
static Bracket role_of_state(const State *state, const Bracket *of_item)
{
    Bracket role = {0};
    for (int i = 0; i < state->kernel_count; i++) {
        const Bracket candidate = of_item[state->kernel[i]];
        if (candidate.closer != 0 && (role.closer == 0 || role.span == UNKNOWN_SPAN))
            role = candidate;
    }
    return role;
}

const Bracket *find_brackets(const ParseTable *table, const Kinship *kinship, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    const Automaton *automaton = table->automaton;
    const Finder finder = create_finder(grammar, kinship, arena);

    /* An item has the role of the symbol before its dot. Evident closers choose first, so that in
     * `if … then … end` the `if` goes to the `end`. */
    Bracket *of_item = NEW_ARRAY(arena, Bracket, automaton->items.count);
    for (RuleId rule = grammar->start_count; rule < grammar->rule_count; rule++) {
        Bracket *roles = of_item + automaton->items.first_of_rule[rule] + 1;
        pair_up(&finder, &grammar->rules[rule], true, roles);
        if (is_evidence(&grammar->rules[rule]))
            pair_up(&finder, &grammar->rules[rule], false, roles);
    }

    Bracket *of_state = NEW_ARRAY(arena, Bracket, table->state_count);
    for (StateId state = 0; state < table->state_count; state++)
        of_state[state] = role_of_state(&automaton->states[table->rows[state].origin], of_item);
    return of_state;
}
