/* Fun: a program is parsed, given a type, and evaluated in one of three ways. */
#include "parser.h"
#include "scanner.h"
#include "stages.h"

#include <inttypes.h>
#include <sys/stat.h>

typedef enum { BIG, SMALL, TRACE, MACHINE, CODE, TYPE, MODE_COUNT } Mode;

static const char *const options[] = {"--big",     "--small", "--trace",
                                      "--machine", "--code",  "--type"};

static Term *read_program(Context *context)
{
    FILE *file = strcmp(context->path, "-") == 0 ? stdin : fopen(context->path, "r");
    struct stat status;
    yyscan_t scanner;
    if (!file || fstat(fileno(file), &status) != 0 || S_ISDIR(status.st_mode) ||
        yylex_init_extra(context, &scanner) != 0)
        fail(context, (Position){1, 1}, "cannot read this file");
    Term *program = NULL;
    yyset_in(file, scanner);
    yyparse(scanner, context, &program);
    yylex_destroy(scanner);
    fclose(file);
    return program;
}

static void evaluate(Context *context, Term *program, const char *type, Mode mode)
{
    int64_t number = mode == BIG       ? big_steps(context, program)
                     : mode == MACHINE ? run_machine(context, compile(context, program))
                                       : small_steps(context, program, mode == TRACE);
    if (strcmp(type, "int") == 0)
        printf("%" PRId64 " : int\n", number);
    else if (strcmp(type, "bool") == 0)
        printf("%s : bool\n", number ? "true" : "false");
    else
        printf("<fun> : %s\n", type);
}

int main(int argc, char **argv)
{
    Mode mode = BIG;
    while (argc == 3 && mode < MODE_COUNT && strcmp(argv[1], options[mode]) != 0)
        mode++;
    if (argc < 2 || argc > 3 || mode == MODE_COUNT || strncmp(argv[argc - 1], "--", 2) == 0) {
        fputs("usage: fun [--big | --small | --trace | --machine | --code | --type] FILE\n",
              stderr);
        return 2;
    }
    Context context = {.path = argv[argc - 1]};
    Term *program = read_program(&context);
    const char *type = check_types(&context, program);
    if (mode == TYPE)
        puts(type);
    else if (mode == CODE)
        print_code(compile(&context, program));
    else
        evaluate(&context, program, type, mode);
    release(&context);
    if (fflush(stdout) != 0 || ferror(stdout))
        fail(&context, (Position){1, 1}, "cannot write the result");
    return EXIT_SUCCESS;
}
