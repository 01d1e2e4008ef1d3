#include "myyacc/phrases/operators.h"

#include "myyacc/grammar/digraph.h"
#include "myyacc/phrases/words.h"

typedef struct {
    const Grammar *grammar;
    const Kinship *kinship;
    Relation parents; /* of a symbol: those that have a rule which is only that symbol */
} Finder;

static bool is_operator_token(const Finder *finder, SymbolId token)
{
    const char *spelling = finder->kinship->spellings[token];
    return token > SYMBOL_UNDEFINED && !is_separator(spelling) &&
           !is_among(spelling, "( ) [ ] { } ");
}

/* A token, or a choice of tokens. */
static bool is_operator_symbol(const Finder *finder, SymbolId id)
{
    const Grammar *grammar = finder->grammar;
    if (is_token(grammar, id))
        return is_operator_token(finder, id);
    const Symbol *symbol = &grammar->symbols[id];
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        if (rule->length != 1 || !is_token(grammar, rule->rhs[0]) ||
            !is_operator_token(finder, rule->rhs[0]))
            return false;
    }
    return true;
}

/* A symbol with so few ways to start is a variable or the like, and no operand in general. */
static bool is_narrow(const Finder *finder, SymbolId symbol)
{
    enum { FEWEST_STARTS_OF_OPERAND = 3 };
    return bitset_count(finder->kinship->first[symbol]) < FEWEST_STARTS_OF_OPERAND;
}

/* Whether a rule's result can in turn be its first symbol, as in `sum: sum '+' term`. */
static bool repeats(const Finder *finder, const Rule *rule)
{
    return bitset_has(finder->kinship->units[rule->rhs[0]], rule->lhs);
}

/* Whether the rule starts with an operand, of its own level or the next one down, and then an
 * operator. That leaves out an assignment, which only some operands may have. */
static bool continues_operand(const Finder *finder, const Rule *rule)
{
    if (rule->length < 2 || is_token(finder->grammar, rule->rhs[0]) ||
        !is_operator_symbol(finder, rule->rhs[1]))
        return false;
    const SymbolId operand = rule->rhs[0];
    const int *parents = related(&finder->parents, operand);
    for (int i = 0; i < related_count(&finder->parents, operand); i++)
        if (bitset_has(finder->kinship->units[parents[i]], rule->lhs) &&
            (!is_narrow(finder, operand) || rule->rhs[rule->length - 1] == operand))
            return true;
    return repeats(finder, rule);
}

static bool is_infix(const Finder *finder, const Rule *rule)
{
    if (rule->length < 3 || !continues_operand(finder, rule))
        return false;
    const Bitset *units = finder->kinship->units;
    const SymbolId first = rule->rhs[0], last = rule->rhs[rule->length - 1];
    return !is_token(finder->grammar, last) &&
           (bitset_has(units[first], last) || bitset_has(units[last], first));
}

/* As in `x++`, `x.y` and `x IS NULL`. */
static bool is_postfix(const Finder *finder, const Rule *rule)
{
    return continues_operand(finder, rule) && !is_narrow(finder, rule->rhs[0]);
}

/* As in `condition: sum '<' sum`, where conditions have operators of their own. */
static bool is_comparison(const Finder *finder, const Rule *rule)
{
    return rule->length == 3 && rule->rhs[0] == rule->rhs[2] &&
           !is_token(finder->grammar, rule->rhs[0]) && is_operator_symbol(finder, rule->rhs[1]);
}

static Relation find_parents(const Grammar *grammar, Arena *arena)
{
    EdgeList edges = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        if (rule->length == 1)
            VECTOR_PUSH(arena, &edges, (Edge){rule->rhs[0], rule->lhs});
    return relation_from_edges(&edges, grammar->symbol_count, arena);
}

Bitset find_operators(const Grammar *grammar, const Kinship *kinship, Arena *arena)
{
    const Finder finder = {grammar, kinship, find_parents(grammar, arena)};
    const Rule *const end = grammar->rules + grammar->rule_count;
    bool *has_infix = NEW_ARRAY(arena, bool, grammar->symbol_count);
    Bitset expressions = bitset_create(arena, grammar->symbol_count); /* and their operands */
    for (const Rule *rule = grammar->rules; rule < end; rule++) {
        if (is_infix(&finder, rule)) {
            has_infix[rule->lhs] = true;
            bitset_add(expressions, rule->lhs);
            bitset_union(expressions, kinship->units[rule->rhs[0]]);
        }
    }

    Bitset *operators = bitset_create_array(arena, grammar->symbol_count, grammar->token_count);
    EdgeList operands = {0};
    for (const Rule *rule = grammar->rules; rule < end; rule++) {
        const bool is_operation = bitset_has(expressions, rule->lhs) &&
                                  ((has_infix[rule->lhs] && continues_operand(&finder, rule)) ||
                                   is_postfix(&finder, rule) || is_comparison(&finder, rule));
        if (is_operation)
            bitset_union(operators[rule->lhs], kinship->first[rule->rhs[1]]);
        if (is_operation || (rule->length == 1 && bitset_has(expressions, rule->lhs)))
            VECTOR_PUSH(arena, &operands, (Edge){rule->lhs, rule->rhs[0]});
    }
    close_over_edges(operators, grammar->symbol_count, &operands);

    Bitset most = operators[0];
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (bitset_count(operators[symbol]) > bitset_count(most))
            most = operators[symbol];
    return most;
}
