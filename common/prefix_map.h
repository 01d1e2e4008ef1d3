/* --file-prefix-map=OLD=NEW, which keeps the build folder out of generated files. */
#ifndef COMMON_PREFIX_MAP_H
#define COMMON_PREFIX_MAP_H

#include "common/diagnostics.h"

typedef struct {
    const char *old_prefix;
    const char *new_prefix;
} PrefixMapping;

typedef VECTOR(PrefixMapping) PrefixMap;

/* Reports a mapping that is not OLD=NEW, at `span`. */
void prefix_map_add(PrefixMap *map, const char *mapping, Span span, Diagnostics *diagnostics,
                    Arena *arena);

/* The last mapping that fits is used. */
const char *prefix_map_apply(const PrefixMap *map, const char *path, Arena *arena);

#endif
