/* What C11 has no word for: hints to the compiler, and the length of an array. */
#ifndef COMMON_ATTRIBUTES_H
#define COMMON_ATTRIBUTES_H

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_argument) \
    __attribute__((format(printf, format_index, first_argument)))
#define NEVER_NULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(format_index, first_argument)
#define NEVER_NULL
#endif

/* The number of elements of an array, not of a pointer. */
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
