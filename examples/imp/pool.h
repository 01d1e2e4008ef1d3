/* Memory that is released all at once, so that no stage has to track what it allocates. */
#ifndef IMP_POOL_H
#define IMP_POOL_H

#include <stddef.h>

/* A zeroed Pool is empty. */
typedef struct {
    struct Allocation *newest;
} Pool;

/* Returns zeroed memory. Running out of it ends the program with a message. */
void *pool_allocate(Pool *pool, size_t size);
void *pool_copy(Pool *pool, const void *data, size_t size);
void pool_release(Pool *pool);

#define NEW_ARRAY(pool, type, count) ((type *)pool_allocate(pool, (size_t)(count) * sizeof(type)))

/* Returns `items`, or a larger copy, with room for one more than `count`. */
void *pool_make_room(Pool *pool, void *items, int count, size_t item_size);

/* Adds to a list: any struct of `items` and `count` that began zeroed. */
#define APPEND(pool, list, item)                                                            \
    ((list).items = pool_make_room(pool, (list).items, (list).count, sizeof *(list).items), \
     (list).items[(list).count++] = (item))

#endif
