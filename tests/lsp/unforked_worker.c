/* Stands in for lsp/worker.c, and checks a text in the server's own process. Under a sanitizer a
 * fork costs more than the check, and hides the check's leaks. A file takes the pipe's place.
 * The thorough check runs all the stages of the quick one, so that is left out. */
#include "lsp/findings.h"
#include "lsp/worker.h"

#include <unistd.h>

bool worker_start(Worker *worker, const Language *language, const Document *document)
{
    FILE *file = tmpfile();
    if (!file)
        return false;
    *worker = (Worker){document->revision, 0, dup(fileno(file)), text_create(arena_create())};
    bool is_final = false;
    Arena *arena = arena_create();
    const Text findings = findings_of_check(language, document->uri, &document->text,
                                            CHECK_THOROUGHLY, &is_final, arena);
    const bool is_written = write_all(worker->pipe, findings.bytes, findings.length);
    arena_destroy(arena);
    return fclose(file) == 0 && is_written && lseek(worker->pipe, 0, SEEK_SET) == 0;
}

bool worker_receive(Worker *worker)
{
    char piece[1 << 16];
    const ssize_t count = read(worker->pipe, piece, sizeof piece);
    if (count > 0)
        text_add_bytes(&worker->received, piece, (size_t)count);
    return count > 0;
}

void worker_stop(Worker *worker)
{
    if (worker->revision == 0)
        return;
    close(worker->pipe);
    arena_destroy(worker->received.arena);
    *worker = (Worker){0};
}
