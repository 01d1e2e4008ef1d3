/* The syntax tree, and what every stage needs: memory, errors and arithmetic. */
#ifndef FUN_TERM_H
#define FUN_TERM_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { MAX_DEPTH = 10000 }; /* for whatever recurses on C's stack */

typedef struct {
    int line, column;
} Position;

typedef enum {
    /*            holds        parts */
    TERM_INT,  /* number */
    TERM_BOOL, /* number */
    TERM_NAME, /* name */
    TERM_FUN,  /* name, self   body: `rec self name -> body`, or `fun name -> body` */
    TERM_CALL, /*              function, argument */
    TERM_OP,   /* op           left, right */
    TERM_IF,   /*              condition, then, else */
    TERM_LET,  /* name         definition, body */
} TermKind;

typedef struct Term {
    TermKind kind;
    Position position;
    int height;
    char op;
    bool is_closed; /* known to have no free names */
    int64_t number;
    const char *name, *self; /* `self` is "" in a function that is not recursive */
    struct Term *parts[3];
} Term;

typedef struct {
    const char *path;
    struct Chunk *memory;
} Context;

/* Zeroed memory, which lasts until `release`. */
void *allocate(Context *context, size_t size);
void release(Context *context);

/* NEW(context, Type, fields...) is a pointer to a new value. */
#define NEW(context, type, ...) \
    ((type *)memcpy(allocate(context, sizeof(type)), &(type){__VA_ARGS__}, sizeof(type)))

/* The first error ends the run. */
#ifdef __GNUC__
__attribute__((format(printf, 3, 4)))
#endif
_Noreturn void
fail(const Context *context, Position position, const char *format, ...);

int64_t operate(const Context *context, const Term *operation, int64_t left, int64_t right);
void print_term(const Term *term, int depth);

#endif
