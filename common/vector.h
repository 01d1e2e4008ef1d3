/* A growing array in an arena. A zeroed vector is empty.
 *
 *     typedef VECTOR(Rule) Rules;
 *     Rules rules = {0};
 *     VECTOR_PUSH(arena, &rules, rule);
 *
 * A push may move the items, so pointers into a vector last only until the next one; the item
 * pushed must not be read from that same vector. Always push with the same arena.
 * The macros evaluate their vector argument more than once.
 */
#ifndef COMMON_VECTOR_H
#define COMMON_VECTOR_H

#include "common/arena.h"

#define VECTOR(Type)                                                  \
    struct {                                                          \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type */ \
        int count, capacity;                                          \
    }

typedef VECTOR(int) IntVector;
typedef VECTOR(const char *) StringVector;

/* Makes room for `extra` more items. */
#define VECTOR_RESERVE(arena, vector, extra)                                                   \
    ((vector)->capacity - (vector)->count >= (extra)                                           \
         ? (void)0                                                                             \
         : (void)((vector)->items = vector_grow((arena), (vector)->items, &(vector)->capacity, \
                                                (size_t)(vector)->count + (size_t)(extra),     \
                                                sizeof *(vector)->items)))

/* The item may be a compound literal, commas and all. */
#define VECTOR_PUSH(arena, vector, ...)                                                  \
    (VECTOR_RESERVE(arena, vector, 1), (vector)->items[(vector)->count] = (__VA_ARGS__), \
     (void)(vector)->count++)

#define VECTOR_POP(vector) ((vector)->items[--(vector)->count])
#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

/* Declares `item`, a pointer to each Type of the vector in turn. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration */
#define VECTOR_FOR_EACH(Type, item, vector) \
    for (Type *item = (vector)->items; item && item < (vector)->items + (vector)->count; item++)
/* NOLINTEND(bugprone-macro-parentheses) */

NEVER_NULL void *vector_grow(Arena *arena, void *items, int *capacity, size_t needed,
                             size_t item_size);

/* Sorts in ascending order. */
void sort_ints(int *items, int count);
/* The same, and drops the repeats. */
void sort_distinct_ints(IntVector *vector);
void reverse_ints(int *items, int count);
/* In ascending items, the index of the last that is `value` or less; or 0 if there is none. */
int search_ints(const int *items, int count, int value);

#endif
