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
#include "myyacc/grammar/action.h"
#include "myyacc/spec/settings.h"

#include <stdint.h>

typedef int32_t SymbolId;
typedef int32_t RuleId;

enum { NO_SYMBOL = -1, SYMBOL_END = 0, SYMBOL_ERROR = 1, SYMBOL_UNDEFINED = 2 };
enum { NO_RULE = -1 };

typedef enum {
    ASSOC_UNDECLARED,
    ASSOC_LEFT,
    ASSOC_RIGHT,
    ASSOC_NONASSOC,
    ASSOC_PRECEDENCE /* %precedence: a level with no associativity */
} Associativity;

typedef struct {
    int level; /* from 1, and higher binds tighter; 0 if there is none */
    Associativity associativity;
    Span span; /* of the directive */
} Precedence;

typedef struct {
    /* As reports and messages show it: the alias if there is one, with its quotes.
     * expr, NUM, '+', '\n', "<=", $end, error, $undefined, $accept, $@1, list(stmt) */
    const char *name;
    /* The identifier that declares it, which may hold dots and dashes, or NULL for a bare literal
     * or a made-up nonterminal. The predefined: YYEOF (unless the user names token 0), YYerror,
     * YYUNDEF and YYACCEPT. */
    const char *identifier;
    /* The string alias with its quotes and with escapes as written, or NULL. That of $end is
     * "end of file" unless the user names it, and that of $undefined is "invalid token". */
    const char *alias;
    bool translatable; /* the alias was written _("…") */
    int code;          /* of a token: what yylex returns for it */
    Precedence precedence;
    ValueType type;
    const Action *destructor; /* its own, its type's, <*> or <>: the one that applies, or NULL */
    const Action *printer;    /* likewise */
    bool nullable;
    bool is_unused;  /* a token that no useful rule and no %prec mentions */
    bool is_midrule; /* the nonterminal of a mid-rule action */
    Span span;       /* where it is declared; for a nonterminal, its first rule */

    /* The useful rules of a nonterminal, in rising order. */
    const RuleId *rules;
    int rule_count;
} Symbol;

typedef struct {
    SymbolId lhs;
    const SymbolId *rhs;
    int length;
    /* The token whose precedence the rule has: that of %prec, or else the last one in `rhs`. It may
     * have no precedence itself. NO_SYMBOL if there is none. */
    SymbolId precedence_symbol;
    bool has_prec;        /* %prec was written */
    const Action *action; /* NULL for the default, $$ = $1 */
    bool is_predicate;    /* the action is a %?{…} */
    int dprec;            /* 0 if there is none */
    const char *merger;   /* the function of %merge, or NULL */
    Span merger_span;
    Expectation expected;
    RuleId host;           /* of the rule of a mid-rule action; otherwise NO_RULE */
    Span span;             /* of the right-hand side */
    const Span *rhs_spans; /* of each symbol */
} Rule;

/* The value of list(X) and its kin: a `count`, and an array `items` of X's type. */
typedef struct {
    ValueType element; /* if a list itself, one with a lower ListTypeId */
} ListType;

typedef struct {
    const Settings *settings;

    const Symbol *symbols;
    int token_count;
    int symbol_count;
    int all_symbol_count;
    int max_token_code;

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

/* Reads the text of a whole .y file under the default options, in silence. Returns NULL if it has
 * errors. */
const Grammar *grammar_from_string(const char *text, Arena *arena);

#endif
