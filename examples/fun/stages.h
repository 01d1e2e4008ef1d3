/* The stages after the parser, a file to each. */
#ifndef FUN_STAGES_H
#define FUN_STAGES_H

#include "term.h"

/* Returns the type of a program, as text. The other stages take only programs that have one. */
const char *check_types(Context *context, const Term *program);

/* The evaluators. Each returns the number of an int or a bool; a function has none to show. */
int64_t big_steps(Context *context, const Term *program);
int64_t small_steps(Context *context, Term *program, bool is_traced);

/* Code for a machine with a stack and an environment, after Landin's SECD machine. */
typedef enum {
    PUSH,    /* pushes the argument */
    ACCESS,  /* pushes the value that has that many newer ones in the environment */
    CLOSURE, /* pushes the code that follows with the environment, and jumps over that code */
    CALL,    /* pops an argument and a closure, pushes the way back, and enters the closure */
    RETURN,  /* pops a result and the way back, and pushes the result */
    OPERATE, /* pops two numbers and pushes one */
    BIND,    /* pops a value into the environment */
    UNBIND,  /* drops the newest value of the environment */
    JUMP,    /* goes to the argument */
    UNLESS,  /* pops a bool, and jumps if it is false */
    STOP,
} Opcode;

typedef struct {
    Opcode opcode;
    int64_t argument;
    const Term *source;
} Instruction;

const Instruction *compile(Context *context, const Term *program);
void print_code(const Instruction *code);
int64_t run_machine(Context *context, const Instruction *code);

#endif
