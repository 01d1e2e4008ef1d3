/* IMP: text to tokens, to a tree, to quadruples, which run. README.md defines the language. */
#include "machine.h"
#include "reader.h"
#include "translate.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { EXIT_USAGE = 2 };

typedef enum { STAGE_TOKENS, STAGE_AST, STAGE_QUADS, STAGE_RUN } Stage;

static const char usage[] = "usage: imp [--tokens | --ast | --quads] FILE\n"
                            "Runs an IMP program, or shows one stage of its translation.\n"
                            "The file - is standard input.\n";

static Stage stage_named(const char *option)
{
    static const char *const options[] = {"--tokens", "--ast", "--quads"};
    Stage stage = STAGE_TOKENS;
    while (stage != STAGE_RUN && strcmp(option, options[stage]) != 0)
        stage++;
    return stage;
}

static void process(FILE *file, Stage last, Errors *errors, Pool *pool)
{
    if (last == STAGE_TOKENS) {
        print_tokens(file, errors, pool);
        return;
    }
    const Node *tree = read_tree(file, errors, pool);
    if (errors->count > 0)
        return;
    if (last == STAGE_AST) {
        print_tree(tree);
        return;
    }
    Program program = translate(tree, errors, pool);
    if (errors->count > 0)
        return;
    if (last == STAGE_QUADS)
        print_quads(&program);
    else
        run(&program, errors, pool);
}

/* Like fopen, but a folder fails here and not at the first read. */
static FILE *open_program(const char *path)
{
    struct stat status;
    if (strcmp(path, "-") == 0)
        return stdin;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return NULL;
    }
    return fopen(path, "r");
}

int main(int argc, char **argv)
{
    Stage last = STAGE_RUN;
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i];
        if (strcmp(word, "--help") == 0) {
            fputs(usage, stdout);
            return EXIT_SUCCESS;
        }
        if (last == STAGE_RUN && stage_named(word) != STAGE_RUN) {
            last = stage_named(word);
        } else if (!path && (word[0] != '-' || word[1] == '\0')) {
            path = word;
        } else {
            fprintf(stderr, "imp: unexpected argument '%s'\n%s", word, usage);
            return EXIT_USAGE;
        }
    }
    if (!path) {
        fputs(usage, stderr);
        return EXIT_USAGE;
    }

    FILE *file = open_program(path);
    if (!file) {
        fprintf(stderr, "imp: %s: %s\n", path, strerror(errno));
        return EXIT_FAILURE;
    }
    Errors errors = {.path = path};
    Pool pool = {0};
    process(file, last, &errors, &pool);
    pool_release(&pool);
    fclose(file);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("imp: standard output");
        return EXIT_FAILURE;
    }
    return errors.count > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
