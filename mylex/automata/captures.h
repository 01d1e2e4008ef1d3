/* Finds the (?<name>...) groups in a token that a rule has matched: a tagged DFA, after
 * Laurikari (2000). Its registers hold offsets in the token, or -1.
 *
 *   set every register to -1, and the state to the rule's start state
 *   for each byte, at offset i:  run on_edge[state, class] with i, then take that edge
 *   run at_end[state] with the token's length
 *
 * Capture c then runs from register 2c to register 2c + 1, which are -1 if it took no part.
 * The token is the rule's own text: without trailing context, and without what yymore kept.
 * A Unicode scanner reads STRAY_BYTE for each byte that is in no valid sequence. */
#ifndef MYLEX_AUTOMATA_CAPTURES_H
#define MYLEX_AUTOMATA_CAPTURES_H

#include "common/diagnostics.h"
#include "mylex/automata/dfa.h"

typedef int32_t RegisterId;
typedef int32_t ProgramId; /* index in CaptureMachine.programs; program 0 is empty */

enum { FROM_OFFSET = -1 };

typedef struct {
    RegisterId target;
    RegisterId source; /* or FROM_OFFSET */
} Move;

/* Moves, to be made one after another. */
typedef VECTOR(Move) Program;

typedef struct {
    Dfa dfa; /* `starts` is by RuleId, and DEAD_STATE for a rule without groups; no `matches` */
    int register_count;
    VECTOR(Program) programs;
    ProgramId *on_edge; /* indexed like dfa.next */
    ProgramId *at_end;  /* by StateId */
} CaptureMachine;

/* Reports a machine that outgrows the limit on states. */
CaptureMachine captures_build(const Spec *spec, Diagnostics *diagnostics, Arena *arena);

#endif
