/* The precedence relations between symbols, which find the handle for a shift-reduce parser: it
 * starts after a <, goes on across each =, and ends before a >. The end of the input also stands
 * before its start. Precedence declarations play no part. */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_RELATIONS_H
#define MYYACC_WORKBENCH_PRECEDENCE_RELATIONS_H

#include "common/bitset.h"
#include "myyacc/workbench/tables/verdict.h"

typedef enum { YIELDS, EQUALS, TAKES, RELATION_COUNT } Relationship;

typedef struct {
    const Grammar *grammar;
    int size; /* they hold between the symbols below this */
    /* By left symbol, right symbol and Relationship: 1 + the first rule that gives it, or 0. */
    RuleId *origins;
} PrecedenceRelations;

PrecedenceRelations no_relations(const Grammar *grammar, int size, Arena *arena);
void relate(PrecedenceRelations *relations, SymbolId left, Relationship how, SymbolId right,
            RuleId origin);
bool holds(const PrecedenceRelations *relations, SymbolId left, Relationship how, SymbolId right);

/* Those that hold, as in "<", "<=" or "". */
const char *relation_signs(const PrecedenceRelations *relations, SymbolId left, SymbolId right);

/* Whether the parser cannot tell what to do. A weak one does the same on < as on =. */
bool has_conflict(const PrecedenceRelations *relations, SymbolId left, SymbolId right,
                  bool is_weak);
/* Adds each conflict to the verdict. */
void check_relations(ClassVerdict *verdict, const PrecedenceRelations *relations, bool is_weak);

typedef enum { LEFT_END, RIGHT_END } End;

/* By nonterminal: what can stand at that end of a string that it derives in one step or more. With
 * `only_tokens` it is the token nearest to that end: LEADING or TRAILING. No rule may be empty. */
const Bitset *symbols_at_end(const Grammar *grammar, End end, bool only_tokens, Arena *arena);

/* $end < what starts a sentence, and what ends one > $end. */
void relate_to_end(PrecedenceRelations *relations, const Bitset *leftmost, const Bitset *rightmost);

#endif
