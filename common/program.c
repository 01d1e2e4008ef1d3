#include "common/program.h"

#include "common/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* From the folder of the tools, in the build tree and in an installed one alike. */
#define COMPAT_FOLDER "../libexec/mylex-myyacc"

const char *program_name(int argc, char *const argv[])
{
    return argc > 0 ? base_name(argv[0]) : "";
}

/* The absolute path with no links in it, or NULL. */
static const char *resolve(const char *path, Arena *arena)
{
    char *resolved = realpath(path, NULL);
    if (!resolved)
        return NULL;
    const char *copy = arena_copy_string(arena, resolved);
    free(resolved);
    return copy;
}

static const char *search_path(const char *name, Arena *arena)
{
    for (const char *folder = getenv("PATH"); folder;) {
        const int length = (int)strcspn(folder, ":");
        const char *path = arena_format(arena, "%.*s%s%s", length, folder, length ? "/" : "", name);
        if (access(path, X_OK) == 0)
            return resolve(path, arena);
        folder = folder[length] ? folder + length + 1 : NULL;
    }
    return NULL;
}

static const char *find_running_program(const char *argv0, Arena *arena)
{
    const char *path = resolve("/proc/self/exe", arena);
    if (path)
        return path;
    return strchr(argv0, '/') ? resolve(argv0, arena) : search_path(argv0, arena);
}

const char *program_compat_folder(const char *argv0, Diagnostics *diagnostics, Arena *arena)
{
    const char *program = find_running_program(argv0, arena);
    if (!program) {
        report_error(diagnostics, NO_SPAN, "cannot tell where %s is installed", argv0);
        return NULL;
    }
    const int folder_length = (int)(base_name(program) - program);
    const char *expected = arena_format(arena, "%.*s" COMPAT_FOLDER, folder_length, program);
    const char *folder = resolve(expected, arena);
    if (!folder)
        report_error(diagnostics, NO_SPAN, "cannot find %s: %s", expected, strerror(errno));
    return folder;
}
