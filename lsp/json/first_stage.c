/* Stands in for scanner.l and parser.y in the first-stage tools, which generate them. */
#include "lsp/json/value.h"

const Json *json_read(const char *bytes, size_t length, Arena *arena, const char **problem)
{
    (void)bytes;
    (void)length;
    (void)arena;
    *problem = "this is a first-stage tool, which cannot read JSON";
    return NULL;
}
