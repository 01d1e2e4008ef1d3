/* An arena owns many allocations and releases them all at once.
 *
 * Memory comes zeroed and aligned for any type. Allocation never returns NULL: when the system
 * has no more, the program says so and exits. A stage that needs much scratch memory makes an
 * arena of its own, and keeps only its result in the caller's.
 */
#ifndef COMMON_ARENA_H
#define COMMON_ARENA_H

#include "common/attributes.h"

#include <stdarg.h>
#include <stddef.h>

typedef struct Arena Arena;

NEVER_NULL Arena *arena_create(void);
void arena_destroy(Arena *arena);

NEVER_NULL void *arena_allocate(Arena *arena, size_t count, size_t size);

/* Makes an allocation of old_size bytes larger, and may move it. The added bytes are not zeroed.
 * A large allocation is released when it moves, so the old pointer must not be used again. */
NEVER_NULL void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size);

NEVER_NULL void *arena_copy(Arena *arena, const void *memory, size_t count, size_t size);

/* These return NUL-terminated strings. */
NEVER_NULL char *arena_string(Arena *arena, const char *bytes, size_t length);
NEVER_NULL char *arena_copy_string(Arena *arena, const char *string);
NEVER_NULL char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
NEVER_NULL char *arena_vformat(Arena *arena, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);

_Noreturn void out_of_memory(void);

#define NEW(arena, Type) ((Type *)arena_allocate((arena), 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) \
    ((Type *)arena_allocate((arena), (size_t)(count), sizeof(Type)))
#define COPY_ARRAY(arena, Type, items, count) \
    ((Type *)arena_copy((arena), (items), (size_t)(count), sizeof(Type)))

#endif
