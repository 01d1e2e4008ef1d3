/* A checked grammar, with symbols and rules numbered as bison numbers them.
 *
 * Symbols:  0 $end, 1 error, 2 $undefined, other tokens   [0, token_count)
 *           $accept, other useful nonterminals            [token_count, symbol_count)
 *           useless nonterminals                          [symbol_count, all_symbol_count)
 * Rules:    `$accept: start $end`                         [0, start_count)
 *           other useful rules, in the order written      [start_count, rule_count)
 *           useless rules                                 [rule_count, all_rule_count)
 *
 * Useful rules mention only useful symbols, so only a report need look past the two counts.
 * With several start symbols, each has a rule `$accept: YY_PARSE_a a $end`, and the parser is given
 * the first token of that rule before any input.
 * A mid-rule action is the empty rule of a nonterminal of its own, just before its host rule.
 */
#ifndef MYYACC_GRAMMAR_GRAMMAR_H
#define MYYACC_GRAMMAR_GRAMMAR_H

#include "common/arena.h"
#include "common/source.h"
#include "common/text.h"
#include "myyacc/resolve/parts.h"

typedef struct {
    const Settings *settings;

    const Symbol *symbols;
    int token_count;
    int symbol_count;
    int all_symbol_count;
    int max_token_code;
    IntVector keywords; /* the tokens that have a fallback, in rising order */

    const Rule *rules;
    int start_count;
    int rule_count;
    int all_rule_count;

    const Action *initial_action; /* or NULL; its $$ and @$ are the first lookahead's */
    const ListType *list_types;   /* by ListTypeId - 1 */
    int list_type_count;
    StringVector
        inline_tags;     /* of the %inline symbols, which are gone though their values remain */
    bool uses_shorthand; /* its actions may need the macros of runtime/parser/shorthand.h */
} Grammar;

static inline bool is_token(const Grammar *grammar, SymbolId symbol)
{
    return symbol < grammar->token_count;
}

static inline SymbolId accept_symbol(const Grammar *grammar)
{
    return grammar->token_count;
}

/* `index` is below start_count. */
static inline SymbolId start_symbol(const Grammar *grammar, int index)
{
    const Rule *rule = &grammar->rules[index];
    return rule->rhs[rule->length - 2];
}

/* How many tokens precede the input: the one that selects among several start symbols, or none. */
static inline int selector_count(const Grammar *grammar)
{
    return grammar->start_count > 1;
}

/* Of a rule that is not empty. */
static inline SymbolId last_symbol(const Rule *rule)
{
    return rule->rhs[rule->length - 1];
}

/* Whether `name` is the token, or one that the token falls back to. */
static inline bool may_count_as(const Grammar *grammar, SymbolId token, SymbolId name)
{
    while (token != name && grammar->symbols[token].fallback != NO_FALLBACK)
        token = grammar->symbols[token].fallback;
    return token == name;
}

/* 0 if the rule has no precedence. */
static inline int rule_precedence(const Grammar *grammar, const Rule *rule)
{
    if (rule->precedence_symbol == NO_SYMBOL)
        return 0;
    return grammar->symbols[rule->precedence_symbol].precedence.level;
}

/* The symbol with this name or identifier, or NO_SYMBOL. Takes linear time. */
SymbolId find_symbol(const Grammar *grammar, const char *name);

/* Appends "expr: expr '+' term", or "list: %empty". */
void append_rule(Text *text, const Grammar *grammar, RuleId rule);

bool has_error_rules(const Grammar *grammar);
bool has_destructors(const Grammar *grammar);

/* The level of the last precedence declaration, or 0 if there is none. */
int highest_precedence(const Grammar *grammar);

/* "%left" and so on; "%token" for ASSOC_UNDECLARED. */
const char *associativity_directive(Associativity associativity);

#endif
