/* Each NAME_test.c is a program: it defines test_suite, and main.c runs it. */
#ifndef TESTS_UNIT_SUITE_H
#define TESTS_UNIT_SUITE_H

#include "tests/unit/random.h"

#include <check.h>

Suite *test_suite(void);

/* return SUITE_OF("name", first_test, second_test); */
#define SUITE_OF(name, ...) suite_of((name), (const TTest *const[]){__VA_ARGS__, NULL})
Suite *suite_of(const char *name, const TTest *const *tests);

#endif
