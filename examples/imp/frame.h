/* Activation records on x86-64. The stack grows downwards:
 *
 *              first argument     pushed by the caller, which also pops them
 *              ...
 *   16(%rbp)   last argument
 *    8(%rbp)   return address
 *    0(%rbp)   the caller's %rbp: the control link
 *   -8(%rbp)   the caller's values of the registers that this routine uses
 *              ...
 *              variables and temporaries that have no register
 *
 * Functions do not nest, so there is no access link: the globals that they read are static. */
#ifndef IMP_FRAME_H
#define IMP_FRAME_H

#include "registers.h"

enum { WORD = 8 };

typedef struct {
    enum { PLACE_CONSTANT, PLACE_REGISTER, PLACE_STACK, PLACE_STATIC } kind;
    int64_t value; /* the constant, the Register, the offset from %rbp, or the global's Slot */
} Place;

typedef struct {
    Place *place_of; /* by Slot; the constant 0 for one that is never used */
    Slots live_in;   /* the slots that need a value before the first quadruple */
    int saved_count; /* the routine uses the registers below this one */
    int spill_count;
} Frame;

/* `is_static` marks the slots that functions read, and is NULL except for the top level. */
Frame lay_out_frame(const Routine *routine, const bool *is_static, Pool *pool);

Place argument_place(const Routine *routine, Slot parameter);
Place saved_place(Register saved);

#endif
