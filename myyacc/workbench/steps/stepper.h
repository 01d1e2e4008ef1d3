/* --steps=METHOD: a method of parsing, chosen by name and made ready for a grammar. */
#ifndef MYYACC_WORKBENCH_STEPS_STEPPER_H
#define MYYACC_WORKBENCH_STEPS_STEPPER_H

#include "myyacc/workbench/steps/parsers.h"

/* Of `table`, `precedence` and `parse`, one is not NULL. */
typedef struct {
    const Grammar *grammar;
    ClassVerdict verdict; /* only after a "yes" can it parse */
    const MethodTable *table;
    const PrecedenceTable *precedence;
    bool (*parse)(Trace *trace);
} Stepper;

/* The methods that take any grammar, and have no table. */
typedef struct {
    const char *option;
    const char *title;
    bool (*parse)(Trace *trace);
} GeneralMethod;

enum { GENERAL_METHOD_COUNT = 3 };
extern const GeneralMethod general_methods[GENERAL_METHOD_COUNT];

/* `name` is the option of some method. Reports a table that is too large, and returns false. */
bool prepare_stepper(Stepper *stepper, const Grammar *grammar, const char *name,
                     Diagnostics *diagnostics, Arena *arena);

typedef enum { OUTCOME_ACCEPTED, OUTCOME_REJECTED, OUTCOME_TOO_LONG } StepsOutcome;

/* Writes the method's work and then "accepted" or "rejected", unless that takes too long. */
StepsOutcome write_method_steps(Text *out, const Stepper *stepper, const Sentence *sentence,
                                Arena *arena);

#endif
