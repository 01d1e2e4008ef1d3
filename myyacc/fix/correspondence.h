/* Shows that a rewritten grammar has the trees of the old one, cut up in another way.
 *
 * Each new symbol stands for its old namesake or, if it is a joint, for several old symbols. Each
 * new rule gets a script: the moves by which the old parser builds the same piece of tree.
 *
 *     s: opt A B        opt: %empty | X        became        s: A B | X A B
 *
 *     s: A B            reduce opt: %empty, pass A, pass B, reduce s
 *     s: X A B          pass X, reduce opt: X, pass A, pass B, reduce s
 *
 * The scripts are worked out from the two grammars, and so do not trust the rewrite. They are found
 * only if every old tree is made of them and every new rule has one.
 */
#ifndef MYYACC_FIX_CORRESPONDENCE_H
#define MYYACC_FIX_CORRESPONDENCE_H

#include "myyacc/grammar/grammar.h"

/* A nonterminal that a rewrite made up for one symbol and the next. All three are names. */
typedef struct {
    const char *name, *head, *tail;
} Joint;

typedef VECTOR(Joint) JointList;

typedef enum {
    SCRIPT_PASS,   /* over an old symbol */
    SCRIPT_REDUCE, /* by an old rule */
    SCRIPT_LEAVE   /* the head of a joint. What follows is in whatever rule uses it */
} ScriptMoveKind;

typedef struct {
    ScriptMoveKind kind;
    int32_t operand;
    SymbolId new_symbol; /* that a pass starts, or NO_SYMBOL in the middle of a joint */
} ScriptMove;

typedef VECTOR(ScriptMove) Script;

typedef struct {
    const Script *scripts;     /* by new RuleId; NULL if the grammars do not correspond */
    const SymbolId *old_token; /* by new token; NO_SYMBOL for one that was made up */
    /* An old rule with effects that is reduced after more input than before, or NO_RULE; and an
     * old symbol whose own effects come before those as a result, or NO_SYMBOL. */
    RuleId delayed;
    SymbolId overtaker;
} Correspondence;

Correspondence find_correspondence(const Grammar *old, const Grammar *new, const JointList *joints,
                                   Arena *arena);

#endif
