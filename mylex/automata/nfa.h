/* A nondeterministic automaton, after Thompson (1968).
 *
 * It is built from the end backwards: a pattern is compiled with the node that follows it already
 * known, so no edge needs patching and alternatives rejoin without a node of their own.
 * The nodes of one rule are numbered consecutively. */
#ifndef MYLEX_AUTOMATA_NFA_H
#define MYLEX_AUTOMATA_NFA_H

#include "common/interner.h"
#include "mylex/automata/dfa.h"
#include "mylex/spec/regex.h"

typedef int32_t NodeId;
typedef int32_t ByteSetId; /* key in Nfa.byte_sets */
typedef int32_t Tag;       /* 2c where capture c opens, 2c + 1 where it closes */

typedef VECTOR(NodeId) NodeList;

typedef enum {
    NODE_BYTES, /* takes a byte of `bytes`, and goes to `next` */
    NODE_FORK,  /* goes to `next` and, as a second choice, to `other` */
    NODE_TAG,   /* notes the offset under `tag`, and goes to `next` */
    NODE_ACCEPT
} NodeKind;

typedef struct {
    NodeKind kind;
    RuleId rule;
    NodeId next;
    union {
        ByteSetId bytes;
        NodeId other;
        Tag tag;
    };
} Node;

typedef struct {
    VECTOR(Node) nodes;
    VECTOR(NodeList) starts; /* for each start state of the DFA, the nodes that it stands for */
    Interner byte_sets;
    ByteClasses classes;
    Arena *arena;
} Nfa;

typedef enum { FORWARDS, BACKWARDS, FORWARDS_WITH_TAGS } NfaForm;

Nfa nfa_create(Arena *arena);

/* Adds nodes that match the regex and then accept the rule. Returns the first. */
NodeId nfa_add(Nfa *nfa, const Regex *regex, RuleId rule, NfaForm form);

/* Adds a start state that stands for one node, and returns its index. */
int nfa_add_start(Nfa *nfa, NodeId node);

/* All the rules, with their trailing context, and with starts as start_index has them. */
Nfa nfa_of_rules(const Spec *spec, Arena *arena);

static inline const ByteSet *nfa_bytes(const Nfa *nfa, ByteSetId id)
{
    return interner_key(&nfa->byte_sets, id).bytes;
}

#endif
