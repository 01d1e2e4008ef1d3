/* Simple precedence, after Wirth and Weber (1966). The relations are between all symbols, but only
 * a token can follow a handle:
 *
 *     X = Y   if a rule has  X Y
 *     X < Y   if a rule has  X B,  and B derives Y…
 *     X > a   if a rule has  A Y,  A derives …X,  and Y is a or derives a…
 */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_SIMPLE_H
#define MYYACC_WORKBENCH_PRECEDENCE_SIMPLE_H

#include "myyacc/workbench/precedence/relations.h"

/* For a grammar without empty rules. */
PrecedenceRelations simple_relations(const Grammar *grammar, Arena *arena);

/* The parser knows a rule by its right side alone, so no two may be equal, and a cycle would never
 * let it stop. */
void check_unique_reductions(ClassVerdict *verdict, const Grammar *grammar);

typedef struct {
    Interner sides;
    IntVector rules; /* by side: the first that has it */
    int longest;
} RightSides;

RightSides index_right_sides(const Grammar *grammar, Arena *arena);

/* Or NO_RULE. */
RuleId rule_with_side(const RightSides *index, const SymbolId *symbols, int length);

#endif
