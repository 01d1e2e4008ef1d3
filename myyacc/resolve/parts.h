/* The symbols and the rules of a grammar, as every stage from this one on has them. */
#ifndef MYYACC_RESOLVE_PARTS_H
#define MYYACC_RESOLVE_PARTS_H

#include "myyacc/resolve/action.h"
#include "myyacc/spec/settings.h"

#include <stdint.h>

typedef int32_t SymbolId;
typedef int32_t RuleId;

enum { NO_SYMBOL = -1, SYMBOL_END = 0, SYMBOL_ERROR = 1, SYMBOL_UNDEFINED = 2 };
enum { NO_RULE = -1 };
enum { NO_FALLBACK = SYMBOL_END };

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
    const char *phrase; /* of a nonterminal: what %nterm calls it, in the same form, or NULL */
    bool translatable;  /* the alias or the phrase was written _("…") */
    int code;           /* of a token: what yylex returns for it */
    SymbolId fallback;  /* of a keyword: the token that it may count as. Chains have no cycle */
    Precedence precedence;
    ValueType type;
    const Action *destructor; /* its own, its type's, <*> or <>: the one that applies, or NULL */
    const Action *printer;    /* likewise */
    const Action *insertion;  /* likewise, of a token: its %insert */
    bool nullable;            /* it derives the empty string */
    bool productive;          /* it derives a string of tokens, as every useful symbol does */
    bool is_unused;           /* no useful rule and no %prec mentions this token, or its fallback */
    bool is_midrule;          /* the nonterminal of a mid-rule action */
    Span span;                /* where it is declared; for a nonterminal, its first rule */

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

#endif
