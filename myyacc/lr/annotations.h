/* The annotations of IELR(1), after Denny and Malloy (2010).
 *
 * An inadequacy is a state and a token on which LALR finds several actions, whether or not
 * precedence then decides between them. An annotation says, for that state or one on a path to it,
 * which kernel items must have the token as a lookahead for each reduction to take part. Two copies
 * of a state may be merged unless an annotation gives them different winners. The move that a
 * keyword would fall back to counts as one of its actions.
 */
#ifndef MYYACC_LR_ANNOTATIONS_H
#define MYYACC_LR_ANNOTATIONS_H

#include "myyacc/lr/growth.h"
#include "myyacc/lr/inheritance.h"

/* What becomes of the shift if this reduction takes part. */
typedef enum {
    EFFECT_NONE,      /* a conflict, or there is no shift */
    EFFECT_TIE,       /* a conflict within one %precedence line */
    EFFECT_OVERRULED, /* the reduction loses to it */
    EFFECT_REDUCE,    /* it loses */
    EFFECT_ERROR      /* both lose */
} Effect;

typedef struct {
    SymbolId token;
    bool has_shift;
    bool has_fallback;     /* which wins if nothing else takes part */
    const Effect *effects; /* of each reduction, in the order of the rules */
    int reduction_count;
} Inadequacy;

typedef struct {
    bool always;
    Bitset items; /* otherwise: indices into the kernel, any one of which suffices */
} Contribution;

typedef struct {
    const Inadequacy *inadequacy;
    const Contribution *contributions; /* one for each reduction */
} Annotation;

typedef VECTOR(Annotation) AnnotationList;

/* The index of a reduction, or one of these. The shift also wins a tie, but bison keeps states with
 * a tie apart from those without. So a tie with reduction i is the winner TIE_WINS - i. */
typedef int Winner;
enum { NO_WINNER = -1, SHIFT_WINS = -2, ERROR_WINS = -3, FALLBACK_WINS = -4, TIE_WINS = -5 };

/* By StateId. Incomplete if the growth passes its limit. */
const AnnotationList *annotate_states(const Automaton *lr0, const Inheritance *inheritance,
                                      bool ignore_precedence, Growth *growth, Arena *arena);

/* The action that wins if the kernel items have these lookaheads. */
Winner winner_given(const Annotation *annotation, const Bitset *of_kernel);

#endif
