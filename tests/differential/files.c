#include "tests/differential/files.h"

#include <stdlib.h>

FILE *file_create(const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    return file;
}

void file_finish(FILE *file)
{
    if (ferror(file) || fclose(file) != 0) {
        perror("write");
        exit(EXIT_FAILURE);
    }
}
