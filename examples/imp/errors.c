#include "errors.h"

#include <stdarg.h>
#include <stdio.h>

void report(Errors *errors, Position position, const char *format, ...)
{
    fflush(stdout); /* what the program printed comes before the message */
    fprintf(stderr, "%s:%d:%d: error: ", errors->path, position.line, position.column);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    errors->count++;
}
