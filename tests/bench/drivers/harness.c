#include "bench.h"

#include <stdlib.h>
#include <time.h>

void *checked(void *allocation)
{
    if (!allocation) {
        perror("benchmark");
        exit(EXIT_FAILURE);
    }
    return allocation;
}

Input open_input(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s FILE\n", argv[0]);
        exit(EXIT_FAILURE);
    }
    return (Input){.file = checked(fopen(argv[1], "rb"))};
}

void load_input(Input *input)
{
    fseek(input->file, 0, SEEK_END);
    size_t size = (size_t)ftell(input->file);
    rewind(input->file);
    input->text = checked(calloc(size + 2, 1));
    input->size = fread(input->text, 1, size, input->file);

    /* The first write to a page may fault, and that must happen before the clock starts. */
    volatile char *text = input->text;
    for (size_t i = 0; i < size; i += 512)
        text[i] = text[i];
}

double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void report(double start, Value result)
{
    printf("%f %lx\n", cpu_seconds() - start, result);
}
