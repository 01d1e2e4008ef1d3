/* The files that a generator writes, all in the current folder. A failure ends the program. */
#ifndef TESTS_DIFFERENTIAL_FILES_H
#define TESTS_DIFFERENTIAL_FILES_H

#include <stdio.h>

FILE *file_create(const char *path);
void file_finish(FILE *file);

#endif
