#include "common/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { MOST_LINKS = 40, MOST_NAMES_TRIED = 1000, NEW_FILE_MODE = 0666, MODE_BITS = 07777 };

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

typedef enum { AS_STREAM, BY_RENAMING, IN_PLACE } Method;

/* One output on its way. */
typedef struct {
    const OutputFile *file;
    Method method;
    const char *target; /* the regular file behind any links; NULL for a stream */
    bool exists;
    struct stat old;    /* if it exists */
    char *temporary;    /* set while such a file exists */
    OutputFile *backup; /* what it held, once it may have been overwritten */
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

void outputs_add_backup(Outputs *outputs, const char *path, const Text *contents)
{
    outputs_add(outputs, arena_format(outputs->arena, "%s~", path), contents);
    VECTOR_LAST(&outputs->files).original = path;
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

/* As /dev/fd/1 and /proc/self/fd/1 are, but not /proc/self/cwd/scanner.c. */
static bool names_descriptor(const char *path, Arena *arena)
{
    return (starts_with(path, "/dev/") || starts_with(path, "/proc/")) &&
           !starts_with(path, "/dev/shm/") && ends_with(beside(path, "", arena), "/fd/");
}

/* The file that a chain of links leads to, which need not exist. NULL if the chain passes through
 * an open descriptor, as that of /dev/stdout does. */
static const char *follow_links(const char *path, Arena *arena)
{
    for (int links = 0; links < MOST_LINKS && !names_descriptor(path, arena); links++) {
        char destination[PATH_MAX];
        const ssize_t length = readlink(path, destination, sizeof destination);
        if (length <= 0)
            return path;
        const char *next = arena_string(arena, destination, (size_t)length);
        path = next[0] == '/' ? next : beside(path, next, arena);
    }
    return NULL;
}

/* An access control list is one. */
static bool has_extended_attributes(const char *path)
{
#ifdef __linux__
    return listxattr(path, NULL, 0) > 0;
#else
    (void)path;
    return false;
#endif
}

static bool folder_is_writable(const char *path, Arena *arena)
{
    return access(beside(path, ".", arena), W_OK) == 0;
}

/* Whether a new file can take its place, and differ in nothing but the contents. */
static bool is_replaceable(const char *path, const struct stat *status, Arena *arena)
{
    return status->st_nlink == 1 && status->st_uid == geteuid() && status->st_gid == getegid() &&
           !has_extended_attributes(path) && folder_is_writable(path, arena);
}

static Delivery plan_delivery(const OutputFile *file, Arena *arena)
{
    Delivery delivery = {file, AS_STREAM};
    delivery.exists = file->path && stat(file->path, &delivery.old) == 0;
    if (file->path && (!delivery.exists || S_ISREG(delivery.old.st_mode)))
        delivery.target = follow_links(file->path, arena);
    if (delivery.target)
        delivery.method = !delivery.exists || is_replaceable(delivery.target, &delivery.old, arena)
                              ? BY_RENAMING
                              : IN_PLACE;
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
    return is_same_file(a, b) || (strcmp(base_name(a), base_name(b)) == 0 &&
                                  is_same_file(beside(a, ".", arena), beside(b, ".", arena)));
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

/* Foresees the usual failures, a read-only file and a missing or read-only folder. */
static bool check_access(const Delivery *delivery, Diagnostics *diagnostics, Arena *arena)
{
    if (delivery->method == AS_STREAM)
        return true;
    const bool is_allowed = delivery->exists ? access(delivery->target, W_OK) == 0
                                             : folder_is_writable(delivery->target, arena);
    return is_allowed || report_failure(delivery->file, diagnostics);
}

/* The functions that take no Diagnostics leave the reason for a failure in errno. */
static bool close_after(bool has_succeeded, int descriptor)
{
    const int reason = errno;
    const bool is_closed = close(descriptor) == 0;
    if (!has_succeeded)
        errno = reason;
    return has_succeeded && is_closed;
}

static bool write_stream(const OutputFile *file)
{
    fflush(stdout);
    const int descriptor = file->path ? open(file->path, O_WRONLY | O_APPEND) : dup(STDOUT_FILENO);
    return descriptor >= 0 &&
           close_after(write_all(descriptor, file->bytes, file->length), descriptor);
}

static mode_t mode_for(const Delivery *delivery)
{
    struct stat original;
    if (delivery->exists)
        return delivery->old.st_mode & MODE_BITS;
    return delivery->file->original && stat(delivery->file->original, &original) == 0
               ? (original.st_mode & NEW_FILE_MODE) | S_IWUSR
               : NEW_FILE_MODE;
}

/* Not mkstemp, whose mode would overrule the umask and the folder's default permissions. */
static int create_temporary(Delivery *delivery, Arena *arena)
{
    const mode_t mode = mode_for(delivery);
    for (int attempt = 0; attempt < MOST_NAMES_TRIED; attempt++) {
        const char *name = arena_format(arena, ".yy-%ld-%d", (long)getpid(), attempt);
        char *path = beside(delivery->target, name, arena);
        const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, mode);
        if (descriptor >= 0)
            delivery->temporary = path;
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

static bool write_temporary(Delivery *delivery, Arena *arena)
{
    const int descriptor = create_temporary(delivery, arena);
    if (descriptor < 0)
        return false;
    /* Some file systems have no groups or modes to set. */
    if (delivery->exists) {
        (void)!fchown(descriptor, (uid_t)-1, delivery->old.st_gid);
        fchmod(descriptor, delivery->old.st_mode & MODE_BITS);
    }
    return close_after(write_all(descriptor, delivery->file->bytes, delivery->file->length),
                       descriptor);
}

/* The file is cut to length last, so that putting the old contents back takes no new space. */
static bool overwrite(const char *path, const OutputFile *contents)
{
    const int descriptor = open(path, O_WRONLY);
    return descriptor >= 0 &&
           close_after(write_all(descriptor, contents->bytes, contents->length) &&
                           ftruncate(descriptor, (off_t)contents->length) == 0,
                       descriptor);
}

static bool write_in_place(Delivery *delivery, Arena *arena)
{
    Text old = text_create(arena);
    FILE *stream = fopen(delivery->target, "rb");
    if (stream) {
        text_add_stream(&old, stream, (size_t)delivery->old.st_size);
        fclose(stream);
    }
    delivery->backup = NEW(arena, OutputFile);
    *delivery->backup = (OutputFile){delivery->target, old.bytes, old.length};
    return overwrite(delivery->target, delivery->file);
}

/* The old time is put back too, or make would take the file for a new one. */
static void undo(const Delivery *delivery)
{
    if (delivery->temporary)
        unlink(delivery->temporary);
    if (delivery->backup) {
        overwrite(delivery->target, delivery->backup);
        const struct timespec times[] = {{delivery->old.st_atime}, {delivery->old.st_mtime}};
        utimensat(AT_FDCWD, delivery->target, times, 0);
    }
}

static bool rename_into_place(Delivery *delivery, Arena *arena)
{
    const bool is_renamed = rename(delivery->temporary, delivery->target) == 0;
    if (!is_renamed && errno != EBUSY)
        return false;
    if (!is_renamed)
        unlink(delivery->temporary);
    delivery->temporary = NULL;
    /* A file that is mounted by itself, as in a container, is busy. */
    return is_renamed || write_in_place(delivery, arena);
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

typedef bool Step(Delivery *delivery, Arena *arena);

/* Takes the step for each output that has the method, up to the first failure. */
static bool take_step(Step *step, Method method, Delivery *deliveries, const Outputs *outputs,
                      Diagnostics *diagnostics)
{
    for (int i = 0; i < outputs->files.count; i++)
        if (deliveries[i].method == method && !step(&deliveries[i], outputs->arena))
            return report_failure(deliveries[i].file, diagnostics);
    return true;
}

/* Interrupts wait, so that no temporary file is left behind and no file is half overwritten. */
static bool deliver_files(Delivery *deliveries, const Outputs *outputs, Diagnostics *diagnostics)
{
    sigset_t blocked, were_blocked;
    sigemptyset(&blocked);
    for (int i = 0; i < COUNT_OF(interrupts); i++)
        sigaddset(&blocked, interrupts[i]);
    sigprocmask(SIG_BLOCK, &blocked, &were_blocked);

    const bool ok = take_step(write_temporary, BY_RENAMING, deliveries, outputs, diagnostics) &&
                    !is_interrupt_pending(&were_blocked) &&
                    take_step(write_in_place, IN_PLACE, deliveries, outputs, diagnostics) &&
                    take_step(rename_into_place, BY_RENAMING, deliveries, outputs, diagnostics);
    for (int i = 0; !ok && i < outputs->files.count; i++)
        undo(&deliveries[i]);
    sigprocmask(SIG_SETMASK, &were_blocked, NULL);
    return ok;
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
              check_access(&deliveries[i], diagnostics, outputs->arena);
    }
    /* A pipe may block for long, so it is served first, while an interrupt still works. */
    for (int i = 0; ok && i < count; i++)
        ok = deliveries[i].method != AS_STREAM || write_stream(deliveries[i].file) ||
             report_failure(deliveries[i].file, diagnostics);
    return ok && deliver_files(deliveries, outputs, diagnostics);
}
