/* What the drivers, the scanners and the parsers of the benchmarks share.
 *
 * FROM_FILE makes a scanner read its file itself, and not a copy in memory. REENTRANT makes it
 * reentrant, and has it track lines and offsets. */
#ifndef BENCH_H
#define BENCH_H

#include <stddef.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned long Value;
#define YYSTYPE Value

extern Value yylval;
extern Value parse_result;

/* `text` holds the whole of `file`, then two NULs. */
typedef struct {
    FILE *file;
    char *text;
    size_t size;
} Input;

/* Where the current token lies in the input. */
typedef struct {
    size_t start, end;
} Offsets;

/* In harness.c. `report` prints the CPU seconds since `start`, and the result of the work. */
Input open_input(int argc, char **argv);
void load_input(Input *input);
double cpu_seconds(void);
void report(double start, Value result);
void *checked(void *allocation);

/* In the scanner. */
void *open_scanner(const Input *input, Offsets *offsets);

#ifdef __cplusplus
}
#endif

#endif
