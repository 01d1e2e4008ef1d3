/* Error messages in the form "file:line:column: error: cause". */
#ifndef IMP_ERRORS_H
#define IMP_ERRORS_H

/* Both count from 1. */
typedef struct {
    int line, column;
} Position;

typedef struct {
    const char *path;
    int count;
} Errors;

#ifdef __GNUC__
__attribute__((format(printf, 3, 4)))
#endif
void report(Errors *errors, Position position, const char *format, ...);

#endif
