/* Stands in for lsp/worker.c, and checks a text in the server's own process. Under a sanitizer a
 * fork costs more than the check, and hides the check's leaks. A file takes the pipe's place. */
#include "lsp/findings.h"
#include "lsp/worker.h"

#include <stdlib.h>
#include <unistd.h>

bool worker_start(Worker *worker, const Language *language, const Document *document)
{
    FILE *file = tmpfile();
    if (!file)
        return false;
    *worker = (Worker){document->revision, 0, dup(fileno(file)), text_create(arena_create())};
    bool is_final = false;
    for (Effort effort = CHECK_QUICKLY; !is_final; effort = CHECK_THOROUGHLY) {
        Arena *arena = arena_create();
        const Text findings =
            find_faults(language, document->uri, &document->text, effort, &is_final, arena);
        if (!write_all(worker->pipe, findings.bytes, findings.length))
            abort();
        arena_destroy(arena);
    }
    return fclose(file) == 0 && lseek(worker->pipe, 0, SEEK_SET) == 0;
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
