/* The cheapest way to ask whether a byte is in a set: for one byte, and for a vector of them. */
#ifndef MYLEX_EMIT_BYTE_TEST_H
#define MYLEX_EMIT_BYTE_TEST_H

#include "common/text.h"
#include "common/vector.h"
#include "mylex/spec/byte_set.h"

enum { CASE_BIT = 0x20, FIRST_NON_ASCII = 0x80 };

typedef VECTOR(ByteSet) ByteSets;

/* Holds for the bytes from `low` to `high`; if folded, for those that get there by setting bit 5,
 * which is how the cases of a letter differ. */
typedef struct {
    int low, high;
    bool is_folded;
} ByteRange;

enum { NO_SET = -1, VECTOR_BYTES = 16, MOST_VECTOR_RANGES = 6 };

typedef struct {
    int set;         /* the index of a set to look up, */
    ByteRange range; /* or, with NO_SET, a range to compare with */
} ByteTest;

/* Holds in any of the ranges. No ranges means no test. */
typedef struct {
    int count;
    ByteRange ranges[MOST_VECTOR_RANGES];
    bool is_inverted; /* holds for the bytes that are not in the set */
} VectorTest;

bool is_one_range(ByteSet bytes);

/* A test that holds for all of `bytes`, and perhaps for some of `excluded`, which cannot occur. */
ByteTest byte_test(ByteSet bytes, ByteSet excluded, ByteSets *sets, Arena *arena);

/* Has no ranges if the set is too ragged. */
VectorTest vector_test(ByteSet bytes);

/* These write C expressions: a constant, a test of yyl_c, a test of yyl_v. */
void write_byte(Text *out, int byte);
void write_byte_test(Text *out, ByteTest test);
void write_vector_test(Text *out, const VectorTest *test);

#endif
