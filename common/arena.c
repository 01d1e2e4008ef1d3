#include "common/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Small allocations are cut from shared blocks. A large one has a block to itself, which realloc
 * can grow. Under AddressSanitizer all count as large, so that it sees the bounds of each. */
#ifdef ARENA_CHECKED
enum { LARGE_SIZE = 0 };
#else
enum { LARGE_SIZE = 16 * 1024 };
#endif
enum { SHARED_BLOCK_SIZE = 64 * 1024 };

typedef struct Block {
    struct Block *previous, *next;
    alignas(max_align_t) char bytes[];
} Block;

struct Arena {
    Block *newest;
    char *unused; /* the rest of the current shared block */
    size_t unused_size;
};

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static void *or_exit(void *memory)
{
    if (!memory)
        out_of_memory();
    return memory;
}

Arena *arena_create(void)
{
    return or_exit(calloc(1, sizeof(Arena)));
}

void arena_destroy(Arena *arena)
{
    for (Block *block = arena->newest, *previous; block; block = previous) {
        previous = block->previous;
        free(block);
    }
    free(arena);
}

/* Points a block's neighbours at it, after it was made or moved. */
static void *link_block(Arena *arena, Block *block)
{
    if (block->previous)
        block->previous->next = block;
    if (block->next)
        block->next->previous = block;
    else
        arena->newest = block;
    return block->bytes;
}

static void *add_block(Arena *arena, size_t size)
{
    Block *block = or_exit(calloc(1, sizeof(Block) + size));
    block->previous = arena->newest;
    return link_block(arena, block);
}

void *arena_allocate(Arena *arena, size_t count, size_t size)
{
    if (size != 0 && count > PTRDIFF_MAX / size)
        out_of_memory();
    size_t total = count * size;
    if (total > LARGE_SIZE)
        return add_block(arena, total);

    total = (total + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (total >= arena->unused_size) {
        arena->unused = add_block(arena, SHARED_BLOCK_SIZE);
        arena->unused_size = SHARED_BLOCK_SIZE;
    }
    void *memory = arena->unused;
    arena->unused += total;
    arena->unused_size -= total;
    return memory;
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size)
{
    if (old_size > LARGE_SIZE) {
        Block *block = (Block *)((char *)memory - offsetof(Block, bytes));
        return link_block(arena, or_exit(realloc(block, sizeof(Block) + new_size)));
    }
    void *moved = arena_allocate(arena, new_size, 1);
    if (old_size > 0)
        memcpy(moved, memory, old_size);
    return moved;
}

void *arena_copy(Arena *arena, const void *memory, size_t count, size_t size)
{
    void *copy = arena_allocate(arena, count, size);
    if (count > 0)
        memcpy(copy, memory, count * size);
    return copy;
}

char *arena_string(Arena *arena, const char *bytes, size_t length)
{
    char *copy = arena_allocate(arena, length + 1, 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}

char *arena_copy_string(Arena *arena, const char *string)
{
    return arena_string(arena, string, strlen(string));
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length < 0)
        out_of_memory();
    char *string = arena_allocate(arena, (size_t)length + 1, 1);
    vsnprintf(string, (size_t)length + 1, format, arguments);
    return string;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return string;
}
