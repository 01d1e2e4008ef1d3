#include "lsp/worker.h"

#include "lsp/findings.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static _Noreturn void work(int pipe, const Language *language, const Document *document)
{
    /* The client must see the server end, even if this process is still at work. */
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    bool is_final = false;
    for (Effort effort = CHECK_QUICKLY; !is_final; effort = CHECK_THOROUGHLY) {
        Arena *arena = arena_create();
        const Text findings =
            findings_of_check(language, document->uri, &document->text, effort, &is_final, arena);
        if (!write_all(pipe, findings.bytes, findings.length))
            _exit(EXIT_FAILURE);
        arena_destroy(arena);
    }
    _exit(EXIT_SUCCESS);
}

bool worker_start(Worker *worker, const Language *language, const Document *document)
{
    int ends[2];
    if (pipe(ends) != 0)
        return false;
    const pid_t process = fork();
    if (process == 0) {
        close(ends[0]);
        work(ends[1], language, document);
    }
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return false;
    }
    *worker = (Worker){document->revision, process, ends[0], text_create(arena_create())};
    return true;
}

bool worker_receive(Worker *worker)
{
    char piece[1 << 16];
    const ssize_t count = read(worker->pipe, piece, sizeof piece);
    if (count > 0)
        text_add_bytes(&worker->received, piece, (size_t)count);
    return count > 0 || (count < 0 && errno == EINTR);
}

void worker_stop(Worker *worker)
{
    if (worker->revision == 0)
        return;
    kill(worker->process, SIGKILL);
    close(worker->pipe);
    while (waitpid(worker->process, NULL, 0) < 0 && errno == EINTR)
        continue;
    arena_destroy(worker->received.arena);
    *worker = (Worker){0};
}
