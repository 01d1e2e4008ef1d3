#include "common/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/* One output on its way. */
typedef struct {
    const OutputFile *file;
    const char *target; /* the regular file to replace, behind any links; NULL to write through */
    char *temporary;    /* set while such a file exists */
    mode_t mode;
} Delivery;

Outputs outputs_create(Arena *arena)
{
    return (Outputs){.arena = arena};
}

void outputs_protect(Outputs *outputs, const char *input_path)
{
    if (input_path)
        VECTOR_PUSH(outputs->arena, &outputs->inputs, input_path);
}

void outputs_add(Outputs *outputs, const char *path, const Text *contents)
{
    VECTOR_PUSH(outputs->arena, &outputs->files,
                (OutputFile){path, contents->bytes, contents->length});
}

static bool report_failure(const OutputFile *file, Diagnostics *diagnostics)
{
    report_error(diagnostics, NO_SPAN, "cannot write %s: %s",
                 file->path ? file->path : "standard output", strerror(errno));
    return false;
}

/* The path of `name` in the folder that holds `path`. */
static char *beside(const char *path, const char *name, Arena *arena)
{
    return arena_format(arena, "%.*s%s", (int)(base_name(path) - path), path, name);
}

/* The file that a chain of links leads to, which need not exist. NULL if the chain passes through
 * the system's names for open descriptors, as /dev/stdout does: those are written through. */
static const char *follow_links(const char *path, Arena *arena)
{
    for (int links = 0; links < MOST_LINKS; links++) {
        if (starts_with(path, "/dev/fd/") || starts_with(path, "/proc/"))
            return NULL;
        char destination[PATH_MAX];
        const ssize_t length = readlink(path, destination, sizeof destination);
        if (length <= 0)
            return path;
        const char *next = arena_string(arena, destination, (size_t)length);
        path = next[0] == '/' ? next : beside(path, next, arena);
    }
    return NULL;
}

static Delivery plan_delivery(const OutputFile *file, Arena *arena)
{
    Delivery delivery = {.file = file};
    struct stat status;
    const bool exists = file->path && stat(file->path, &status) == 0;
    if (!file->path || (exists && !S_ISREG(status.st_mode)))
        return delivery;
    const mode_t mask = umask(0);
    umask(mask);
    delivery.mode = exists ? status.st_mode & PERMISSION_BITS : NEW_FILE_MODE & ~mask;
    delivery.target = follow_links(file->path, arena);
    return delivery;
}

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* Whether two paths name one file, even if it does not exist yet. */
static bool is_same_place(const char *a, const char *b, Arena *arena)
{
    return strcmp(base_name(a), base_name(b)) == 0 &&
           is_same_file(beside(a, ".", arena), beside(b, ".", arena));
}

/* Refuses an output that would replace an input or an earlier output. */
static bool check_target(const Outputs *outputs, const Delivery *deliveries, int index,
                         Diagnostics *diagnostics)
{
    const char *path = deliveries[index].file->path, *target = deliveries[index].target;
    if (!target)
        return true;
    for (int i = 0; i < outputs->inputs.count; i++) {
        if (is_same_file(target, outputs->inputs.items[i])) {
            report_error(diagnostics, NO_SPAN, "refusing to overwrite the input file %s", path);
            return false;
        }
    }
    for (int i = 0; i < index; i++) {
        if (deliveries[i].target && is_same_place(target, deliveries[i].target, outputs->arena)) {
            report_error(diagnostics, NO_SPAN, "two outputs would both be written to %s", path);
            return false;
        }
    }
    return true;
}

static bool write_all(int descriptor, const OutputFile *file)
{
    for (size_t done = 0; done < file->length;) {
        const ssize_t count = write(descriptor, file->bytes + done, file->length - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

static bool write_and_close(int descriptor, const OutputFile *file, Diagnostics *diagnostics)
{
    if (descriptor < 0)
        return report_failure(file, diagnostics);
    if (!write_all(descriptor, file)) {
        report_failure(file, diagnostics);
        close(descriptor);
        return false;
    }
    return close(descriptor) == 0 || report_failure(file, diagnostics);
}

static bool write_through(const OutputFile *file, Diagnostics *diagnostics)
{
    fflush(stdout);
    const int descriptor = file->path ? open(file->path, O_WRONLY | O_APPEND) : dup(STDOUT_FILENO);
    return write_and_close(descriptor, file, diagnostics);
}

static bool write_temporary(Delivery *delivery, Diagnostics *diagnostics, Arena *arena)
{
    char *name = beside(delivery->target, ".yy-XXXXXX", arena);
    const int descriptor = mkstemp(name);
    if (descriptor >= 0) {
        delivery->temporary = name;
        fchmod(descriptor, delivery->mode); /* some file systems have no modes to set */
    }
    return write_and_close(descriptor, delivery->file, diagnostics);
}

static bool is_interrupt_pending(const sigset_t *were_blocked)
{
    sigset_t pending;
    sigpending(&pending);
    for (int i = 0; i < COUNT_OF(interrupts); i++) {
        struct sigaction action;
        sigaction(interrupts[i], NULL, &action);
        if (sigismember(&pending, interrupts[i]) && !sigismember(were_blocked, interrupts[i]) &&
            action.sa_handler != SIG_IGN)
            return true;
    }
    return false;
}

/* Interrupts wait while temporary files exist, so that none is left behind. */
static bool deliver(Delivery *deliveries, int count, Diagnostics *diagnostics, Arena *arena)
{
    sigset_t blocked, were_blocked;
    sigemptyset(&blocked);
    for (int i = 0; i < COUNT_OF(interrupts); i++)
        sigaddset(&blocked, interrupts[i]);
    sigprocmask(SIG_BLOCK, &blocked, &were_blocked);

    bool ok = true;
    for (int i = 0; ok && i < count; i++)
        ok = !deliveries[i].target || write_temporary(&deliveries[i], diagnostics, arena);
    ok = ok && !is_interrupt_pending(&were_blocked);
    for (int i = 0; i < count; i++) {
        const Delivery *delivery = &deliveries[i];
        if (!delivery->temporary)
            continue;
        if (ok && rename(delivery->temporary, delivery->target) != 0)
            ok = report_failure(delivery->file, diagnostics);
        if (!ok)
            unlink(delivery->temporary);
    }
    sigprocmask(SIG_SETMASK, &were_blocked, NULL);
    return ok;
}

/* Foresees the usual failures, a missing or closed folder, before anything is written. */
static bool check_folder(const Delivery *delivery, Diagnostics *diagnostics, Arena *arena)
{
    return !delivery->target || access(beside(delivery->target, ".", arena), W_OK) == 0 ||
           report_failure(delivery->file, diagnostics);
}

bool outputs_write(const Outputs *outputs, Diagnostics *diagnostics)
{
    /* A closed pipe and a limit on file size are errors to report, not reasons to die. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    const int count = outputs->files.count;
    Delivery *deliveries = NEW_ARRAY(outputs->arena, Delivery, count);
    bool ok = true;
    for (int i = 0; i < count; i++) {
        deliveries[i] = plan_delivery(&outputs->files.items[i], outputs->arena);
        ok &= check_target(outputs, deliveries, i, diagnostics) &&
              check_folder(&deliveries[i], diagnostics, outputs->arena);
    }
    /* A pipe may block for long, so it is served first, while an interrupt still works. */
    for (int i = 0; ok && i < count; i++)
        ok = deliveries[i].target || write_through(deliveries[i].file, diagnostics);
    return ok && deliver(deliveries, count, diagnostics, outputs->arena);
}
