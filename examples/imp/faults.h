/* What stops a running program. The interpreter and the compiled code must agree on all of it. */
#ifndef IMP_FAULTS_H
#define IMP_FAULTS_H

/* The most calls in progress, and the most slots and waiting arguments that they have in all. */
enum { MAX_FRAMES = 1 << 20, MAX_VALUES = 1 << 23 };

#define FAULT_OVERFLOW "integer overflow"
#define FAULT_DIVISION "division by zero"
#define FAULT_TOO_DEEP "recursion too deep"
#define FAULT_TOO_LARGE "program too large"

#endif
