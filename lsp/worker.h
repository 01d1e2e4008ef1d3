/* A forked copy of the server that checks one text, and writes its findings to a pipe.
 *
 * So requests are answered meanwhile, a stale check ends at once with no help from the stages, and
 * all the memory that it took goes back to the system.
 */
#ifndef LSP_WORKER_H
#define LSP_WORKER_H

#include "lsp/document.h"

#include <sys/types.h>

typedef struct {
    long revision; /* of the text; 0 if there is no worker */
    pid_t process;
    int pipe;
    Text received; /* what has come of the next line */
} Worker;

/* Returns false if the system will not make a process. */
bool worker_start(Worker *worker, const Language *language, const Document *document);
/* Adds to `received` what the pipe has. Returns false at its end. */
bool worker_receive(Worker *worker);
void worker_stop(Worker *worker);

#endif
