/* The code plan: which of the DFA's states become code, and what that code tests.
 *
 * Every scanner has tables for the whole DFA. Code is a fast path in front of them: a block for
 * each hot state, which leaves the match to the tables whenever it meets a cold state, a NUL
 * (which may be the end of the buffer) or a match that may not stand. So code never has to refill,
 * and any subset of the states will do. The table back end is the plan without blocks.
 */
#ifndef MYLEX_EMIT_PLAN_H
#define MYLEX_EMIT_PLAN_H

#include "mylex/automata/automata.h"
#include "mylex/emit/byte_test.h"
#include "mylex/emit/lexicon.h"
#include "mylex/emit/rules.h"

typedef enum {
    JUMP_TABLES,  /* match again from the start, by the tables */
    JUMP_STATE,   /* take the byte, and enter state `target` */
    JUMP_TESTS,   /* go to the tests of state `target`, without taking the byte */
    JUMP_WORD,    /* take the byte, and enter word block `target` */
    JUMP_STOP,    /* rule `target` has matched, unless the byte is a NUL */
    JUMP_MATCH,   /* rule `target` has matched */
    JUMP_KEYWORD, /* the same for a keyword, whose rule is in a table */
    JUMP_RETURN,  /* the same, and its action only returns a constant */
    JUMP_BACK_UP, /* return to the last match that was marked */
} JumpKind;

typedef struct {
    JumpKind kind;
    int target;
} Jump;

typedef struct {
    ByteSet bytes;
    Jump jump;
    ByteTest test; /* unless the block is a switch */
} Branch;

/* How a state takes the bytes on which it leads to itself. */
typedef enum {
    LOOP_NONE,
    LOOP_FEW,  /* a byte at a time, as for digits */
    LOOP_SOME, /* by vectors if there is a first, as for blanks */
    LOOP_MANY, /* by vectors, as for names, strings and comments */
} LoopKind;

typedef struct {
    LoopKind kind;
    ByteTest test;
    VectorTest vector;
} Loop;

/* The code of one state. */
typedef struct {
    StateId state;
    RuleId mark; /* the rule to come back to if a longer match fails, or NO_RULE */
    Loop loop;
    VECTOR(Branch) branches;
    bool is_switch; /* otherwise the branches are tested in turn */
    Branch otherwise;
    bool is_guarded; /* `otherwise` ends the token, and is tested for before the switch */
} Block;

/* The code that passes over a word, and looks it up. */
typedef struct {
    Lexicon lexicon;
    int slots_before, keywords_before; /* in the lexicons of the earlier blocks */
    Loop loop;
    bool needs_ascii;    /* after a keyword; any other byte is for the tables */
    Jump *after_keyword; /* indexed like the lexicon's keywords */
    Jump otherwise;
} WordBlock;

/* A space between two tokens is the commonest match of all, and is tested for before the others. */
typedef struct {
    RuleId rule;   /* that matches it, or NO_RULE if there is no such test */
    StateId state; /* to enter if more white space may follow */
} LoneSpace;

typedef struct {
    RulePlan *rules;        /* by RuleId */
    LoneSpace *lone_spaces; /* by ConditionId */
    VECTOR(Block) blocks;
    VECTOR(WordBlock) word_blocks;
    Jump *starts;     /* indexed like the DFA's */
    bool *is_entered; /* by StateId: by a JUMP_STATE */
    bool *is_joined;  /* by StateId: by a JUMP_TESTS */
    bool *is_detour;  /* by StateId: its failures are remembered */
    int detour_count;
    ByteSets sets; /* those that the tests look up */

    /* What some block needs of the runtime. */
    bool uses_vectors, matches_keywords, returns_keywords, backs_up, discards, finishes;
} Plan;

Plan plan_scanner(const Spec *spec, const Automata *automata, Arena *arena);

#endif
