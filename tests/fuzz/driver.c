#include "tests/fuzz/target.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WORDS = 32, LONGEST_LINE = 512 };

#define INPUT_PATH "input"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void save_input(const uint8_t *data, size_t size)
{
    FILE *file = fopen(INPUT_PATH, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        abort();
}

/* The size picks the command line, so that any sample is a seed just as it is. */
static const char *command_line_for(size_t size)
{
    size_t count = 1;
    while (fuzz_command_lines[count])
        count++;
    return fuzz_command_lines[size % count];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char line[LONGEST_LINE], *words[MOST_WORDS];
    int count = 0;
    snprintf(line, sizeof line, "%s " INPUT_PATH, command_line_for(size));
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " "))
        words[count++] = word;
    words[count] = NULL;

    save_input(data, size);
    fuzzed_main(count, words);
    return 0;
}
