/* The command line of myyacc: bison's, with byacc's options where they do not clash. */
#ifndef MYYACC_COMMAND_H
#define MYYACC_COMMAND_H

#include "common/text.h"
#include "myyacc/fix/mend.h"
#include "myyacc/spec/options.h"
#include "myyacc/workbench/workbench.h"

typedef enum {
    TASK_GENERATE,
    TASK_CHECK_ONLY, /* -fsyntax-only */
    TASK_SERVE,      /* --lsp */
    TASK_HELP,
    TASK_VERSION,
    TASK_COMPAT_FOLDER,
    TASK_DATA_FOLDER
} Task;

typedef struct {
    Task task;
    const char *grammar_path; /* for the tasks that read one */
    Options options;
    bool wants_sarif;
    Questions questions; /* if there are any, they are answered in place of generating */
    Mending mending;     /* likewise */
} Command;

/* Reports what is wrong with the arguments. -W, --color and the like take effect on `warnings`. */
Command read_command(int argc, char *const argv[], Warnings *warnings, Arena *arena);

void add_help(Text *out, const char *program);
void add_version(Text *out, const char *program);

#endif
