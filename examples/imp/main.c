/* IMP: text to tokens, to a tree, to quadruples, which run or become assembly.
 * README.md defines the language. */
#include "blocks.h"
#include "dag.h"
#include "machine.h"
#include "parser.h"
#include "postfix.h"
#include "tokens.h"
#include "translate.h"
#include "triples.h"
#include "x86.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_USAGE = 2 };

typedef enum {
    STAGE_TOKENS,
    STAGE_AST,
    STAGE_POSTFIX,
    STAGE_QUADS,
    STAGE_TRIPLES,
    STAGE_BLOCKS,
    STAGE_ASM,
    STAGE_RUN,
} Stage;

static const struct {
    const char *option, *help;
} stages[] = {
    [STAGE_TOKENS] = {"--tokens", "the tokens"},
    [STAGE_AST] = {"--ast", "the syntax tree"},
    [STAGE_POSTFIX] = {"--postfix", "postfix code"},
    [STAGE_QUADS] = {"--quads", "quadruples"},
    [STAGE_TRIPLES] = {"--triples", "triples"},
    [STAGE_BLOCKS] = {"--blocks", "basic blocks, the flow graph and live variables"},
    [STAGE_ASM] = {"--asm", "x86-64 assembly, which cc turns into a program"},
};

static void print_usage(FILE *out)
{
    fputs("usage: imp [STAGE] [--share] FILE\n"
          "Runs an IMP program, or shows one stage of its translation:\n",
          out);
    for (Stage stage = STAGE_TOKENS; stage != STAGE_RUN; stage++)
        fprintf(out, "  %-10s %s\n", stages[stage].option, stages[stage].help);
    fputs("--share computes a block's common subexpressions once, as --asm always does.\n"
          "The file - is standard input.\n",
          out);
}

static Stage stage_named(const char *option)
{
    Stage stage = STAGE_TOKENS;
    while (stage != STAGE_RUN && strcmp(option, stages[stage].option) != 0)
        stage++;
    return stage;
}

static void back_end(Program program, Stage last, bool share, Errors *errors, Pool *pool)
{
    if (share || last == STAGE_ASM)
        program = share_subexpressions(&program, pool);
    if (last == STAGE_QUADS)
        print_quads(&program);
    else if (last == STAGE_TRIPLES)
        print_triples(&program, pool);
    else if (last == STAGE_BLOCKS)
        print_blocks(&program, pool);
    else if (last == STAGE_ASM)
        print_assembly(&program, errors->path, pool);
    else
        run(&program, errors, pool);
}

static void process(FILE *file, Stage last, bool share, Errors *errors, Pool *pool)
{
    const Node *tree = NULL;
    const int status = last == STAGE_TOKENS ? print_tokens(file, errors->path, pool)
                                            : yyread_file(file, errors->path, pool, &tree);
    errors->count += status != 0;
    if (last == STAGE_TOKENS || status != 0)
        return;
    if (last == STAGE_AST) {
        print_tree(tree);
    } else if (last == STAGE_POSTFIX) {
        print_postfix(tree);
    } else {
        Program program = translate(tree, last < STAGE_ASM, errors, pool);
        if (errors->count == 0)
            back_end(program, last, share, errors, pool);
    }
}

int main(int argc, char **argv)
{
    Stage last = STAGE_RUN;
    bool share = false;
    const char *path = NULL;
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i];
        if (strcmp(word, "--help") == 0) {
            print_usage(stdout);
            return EXIT_SUCCESS;
        }
        if (last == STAGE_RUN && stage_named(word) != STAGE_RUN) {
            last = stage_named(word);
        } else if (strcmp(word, "--share") == 0) {
            share = true;
        } else if (!path && (word[0] != '-' || word[1] == '\0')) {
            path = word;
        } else {
            fprintf(stderr, "imp: unexpected argument '%s'\n", word);
            print_usage(stderr);
            return EXIT_USAGE;
        }
    }
    if (!path) {
        print_usage(stderr);
        return EXIT_USAGE;
    }
    if (share && last < STAGE_QUADS) {
        fprintf(stderr, "imp: --share works on quadruples, which come after %s\n",
                stages[last].option);
        return EXIT_USAGE;
    }

    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "r");
    if (!file) {
        fprintf(stderr, "imp: %s: %s\n", path, strerror(errno));
        return EXIT_FAILURE;
    }
    Errors errors = {.path = path};
    Pool pool = {0};
    process(file, last, share, &errors, &pool);
    pool_release(&pool);
    fclose(file);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("imp: standard output");
        return EXIT_FAILURE;
    }
    return errors.count > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
