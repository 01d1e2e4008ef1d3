/* A grammar as bare productions, in a form that can be rewritten.
 *
 * It starts with all the rules of a Grammar, the useless ones too, under the same SymbolIds. It has
 * no actions, so the nonterminals of mid-rule actions are left out of every rule; they and $accept
 * have no productions. New nonterminals are numbered after all of the grammar's.
 */
#ifndef MYYACC_WORKBENCH_TRANSFORM_BARE_GRAMMAR_H
#define MYYACC_WORKBENCH_TRANSFORM_BARE_GRAMMAR_H

#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

/* The symbols never change, so productions may share them. */
typedef struct {
    const SymbolId *symbols;
    int length;
    RuleId origin; /* the grammar's rule that it was made from */
} Production;

typedef VECTOR(Production) Productions;

typedef struct {
    const char *name; /* as a .y file spells it; a nonterminal's is a distinct identifier */
    Productions productions;
    SymbolId root; /* the grammar's nonterminal that it helps to define, or itself */
    int last_suffix;
} BareSymbol;

typedef struct {
    const Grammar *grammar;
    VECTOR(BareSymbol) symbols; /* by SymbolId; a token has no productions */
    SymbolId *starts;           /* as many as the grammar's start_count */
    Interner names;
    bool is_for_book; /* it will be written in the books' notation, where any name will do */
    Arena *arena;
} BareGrammar;

BareGrammar bare_grammar_of(const Grammar *grammar, Arena *arena);

/* These add a nonterminal without productions, and may move all the BareSymbols. Its name is the
 * stem, or that of `kin` with the suffix or a book's prime; a number follows if that is taken. */
SymbolId add_named_symbol(BareGrammar *bare, SymbolId kin, const char *stem);
SymbolId add_helper_symbol(BareGrammar *bare, SymbolId kin, const char *suffix);

static inline Productions *productions_of(const BareGrammar *bare, SymbolId symbol)
{
    return &bare->symbols.items[symbol].productions;
}

/* These give a flag for each SymbolId. */
const bool *find_nullable(const BareGrammar *bare);
const bool *find_reachable(const BareGrammar *bare);

/* Drops the productions that mention a symbol which derives no sentence. */
void drop_unproductive(BareGrammar *bare);

/* The symbols that have productions. Each new one follows the one that it helps to define. */
IntVector order_of_writing(const BareGrammar *bare);

#endif
