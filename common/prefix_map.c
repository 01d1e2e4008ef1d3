#include "common/prefix_map.h"

#include <string.h>

void prefix_map_add(PrefixMap *map, const char *mapping, Span span, Diagnostics *diagnostics,
                    Arena *arena)
{
    const char *equals = strchr(mapping, '=');
    if (!equals) {
        report_error(diagnostics, span, "--file-prefix-map takes OLD=NEW, not '%s'", mapping);
        return;
    }
    const char *old = arena_string(arena, mapping, (size_t)(equals - mapping));
    VECTOR_PUSH(arena, map, (PrefixMapping){old, equals + 1});
}

const char *prefix_map_apply(const PrefixMap *map, const char *path, Arena *arena)
{
    for (int i = map->count - 1; i >= 0; i--) {
        const PrefixMapping mapping = map->items[i];
        if (starts_with(path, mapping.old_prefix))
            return arena_format(arena, "%s%s", mapping.new_prefix,
                                path + strlen(mapping.old_prefix));
    }
    return path;
}
