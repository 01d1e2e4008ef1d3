/* The assembly that every compiled program has. It needs only the C library. */
#ifndef IMP_X86_RUNTIME_H
#define IMP_X86_RUNTIME_H

/* The start of `main`, which the call of the top level must follow. */
void print_startup(void);

/* The routines `print`, `fail` and `succeed`, the counters `frames_left` and `values_left`, and
 * the memory for `globals` and for the stack. */
void print_runtime(const char *path, int global_count);

#endif
