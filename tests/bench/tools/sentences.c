/* sentences SIZE <RECIPE: prints SIZE bytes or a little more of random text, the same on every
 * run. Text that does not repeat keeps a processor from learning its branches by heart.
 *
 * A line of the recipe is a name, a weight and one way to expand that name; # starts a comment.
 * In the expansion `name` is expanded in turn, \n starts a line, \> and \< change the indentation
 * and \s is a space. Text is made from the first name. Past a certain depth a name takes its first
 * expansion, so those must come to an end. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CHOICES = 1000, MAX_DEPTH = 24 };

typedef struct {
    char name[32];
    char text[256];
    unsigned weight;
} Choice;

typedef struct {
    Choice choices[MAX_CHOICES]; /* those of one name are together */
    int count;
    uint64_t seed;
    int indentation;
    long written;
} Generator;

static void read_recipe(Generator *generator)
{
    char line[300];
    while (generator->count < MAX_CHOICES - 1 && fgets(line, sizeof line, stdin)) {
        Choice *choice = &generator->choices[generator->count];
        if (sscanf(line, "%31[a-z_] %u %255[^\n]", choice->name, &choice->weight, choice->text) >=
            2)
            generator->count++;
    }
}

static unsigned random_below(Generator *generator, unsigned limit)
{
    generator->seed = generator->seed * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(((generator->seed >> 32) * limit) >> 32);
}

static const Choice *first_choice(const Generator *generator, const char *name, size_t length)
{
    for (const Choice *choice = generator->choices; choice->name[0]; choice++)
        if (choice->name[0] == name[0] && strncmp(choice->name, name, length) == 0 &&
            choice->name[length] == '\0')
            return choice;
    fprintf(stderr, "sentences: the recipe lacks '%.*s'\n", (int)length, name);
    exit(EXIT_FAILURE);
}

static const Choice *random_choice(Generator *generator, const Choice *first)
{
    unsigned total = 0;
    for (const Choice *choice = first; strcmp(choice->name, first->name) == 0; choice++)
        total += choice->weight;
    const Choice *choice = first;
    for (unsigned pick = random_below(generator, total); pick >= choice->weight; choice++)
        pick -= choice->weight;
    return choice;
}

static void print_escape(Generator *generator, char letter)
{
    if (letter == '>' || letter == '<')
        generator->indentation += letter == '>' ? 4 : -4;
    else if (letter == 'n')
        generator->written += printf("\n%*s", generator->indentation, "");
    else
        generator->written += printf("%c", letter == 's' ? ' ' : letter);
}

static void expand(Generator *generator, const Choice *first, int depth)
{
    const Choice *choice = depth > MAX_DEPTH ? first : random_choice(generator, first);
    for (const char *text = choice->text; *text; text++) {
        if (*text == '`') {
            size_t length = strcspn(text + 1, "`");
            expand(generator, first_choice(generator, text + 1, length), depth + 1);
            text += length + 1;
        } else if (*text == '\\') {
            print_escape(generator, *++text);
        } else {
            putchar(*text);
            generator->written++;
        }
    }
}

int main(int argc, char **argv)
{
    static Generator generator;
    read_recipe(&generator);
    if (argc != 2 || generator.count == 0) {
        fputs("usage: sentences SIZE <RECIPE\n", stderr);
        return EXIT_FAILURE;
    }
    for (long size = strtol(argv[1], NULL, 10); generator.written < size;)
        expand(&generator, generator.choices, 0);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
