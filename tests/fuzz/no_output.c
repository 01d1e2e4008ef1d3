/* Stands in for common/output.c. A specification can name its own outputs, and a random one must
 * not write anywhere. */
#include "common/output.h"

#include <stdlib.h>

Outputs outputs_create(Arena *arena)
{
    return (Outputs){.arena = arena};
}

void outputs_protect(Outputs *outputs, const char *input_path)
{
    (void)outputs;
    (void)input_path;
}

void outputs_add(Outputs *outputs, const char *path, const Text *contents)
{
    (void)outputs;
    (void)path;
    if (contents->bytes[contents->length] != '\0')
        abort();
}

bool outputs_write(const Outputs *outputs, Diagnostics *diagnostics)
{
    (void)outputs;
    (void)diagnostics;
    return true;
}
