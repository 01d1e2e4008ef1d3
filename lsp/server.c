/* The loop that joins a session to standard input and output, and to a worker. */
#include "lsp/server.h"

#include "lsp/findings.h"
#include "lsp/session.h"
#include "lsp/worker.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* Quick findings are held this long after their check began, as thorough ones often come by then,
 * and one list is calmer to read than two. */
enum { HOLD_MILLISECONDS = 120, FOREVER = -1 };

typedef struct {
    Session session;
    Worker worker;
    long long deadline; /* for the worker's quick findings */
    bool has_ended;     /* the client is gone */
    Diagnostics *diagnostics;
} Server;

static long long milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void end_on_error(Server *server, const char *action)
{
    if (errno == EINTR)
        return;
    report_error(server->diagnostics, NO_SPAN, "cannot %s: %s", action, strerror(errno));
    server->has_ended = true;
}

static void send_output(Server *server)
{
    Text *out = &server->session.out;
    if (!write_all(STDOUT_FILENO, out->bytes, out->length))
        end_on_error(server, "write to standard output");
    text_truncate(out, 0);
}

static void read_client(Server *server)
{
    char piece[1 << 16];
    const ssize_t count = read(STDIN_FILENO, piece, sizeof piece);
    if (count > 0)
        session_receive(&server->session, piece, (size_t)count);
    else if (count == 0)
        server->has_ended = true;
    else
        end_on_error(server, "read standard input");
}

static void report_failed_check(Server *server, Document *document)
{
    Arena *arena = arena_create();
    const Text findings =
        findings_of_failure(server->session.language, document->uri, &document->text, arena);
    session_accept_findings(&server->session, document, findings.bytes, findings.length);
    arena_destroy(arena);
}

static void read_worker(Server *server, Document *document)
{
    Text *received = &server->worker.received;
    size_t searched = received->length;
    if (!worker_receive(&server->worker))
        report_failed_check(server, document);
    for (const char *end; (end = strchr(received->bytes + searched, '\n')); searched = 0) {
        const size_t length = (size_t)(end + 1 - received->bytes);
        session_accept_findings(&server->session, document, received->bytes, length);
        text_drop_front(received, length);
    }
}

/* How long to wait for input. A check starts only when there is none, since it may be an edit. */
static int poll_timeout(const Server *server, const Document *unchecked)
{
    if (unchecked && server->worker.revision == 0)
        return 0;
    if (!unchecked || !unchecked->findings || unchecked->is_published)
        return FOREVER;
    const long long left = server->deadline - milliseconds();
    return left > 0 ? (int)left : 0;
}

static void serve_one_event(Server *server)
{
    Document *unchecked = session_unchecked(&server->session);
    Worker *worker = &server->worker;
    if (!unchecked || unchecked->revision != worker->revision)
        worker_stop(worker);

    struct pollfd files[] = {{STDIN_FILENO, POLLIN},
                             {worker->revision ? worker->pipe : -1, POLLIN}};
    if (poll(files, COUNT_OF(files), poll_timeout(server, unchecked)) < 0) {
        end_on_error(server, "wait for input");
    } else if (files[0].revents) {
        read_client(server);
    } else if (files[1].revents) {
        read_worker(server, unchecked);
    } else if (worker->revision) {
        session_publish(&server->session, unchecked);
    } else if (unchecked) {
        server->deadline = milliseconds() + HOLD_MILLISECONDS;
        if (!worker_start(worker, server->session.language, unchecked))
            report_failed_check(server, unchecked);
    }
}

void serve_editor(const Language *language, Diagnostics *diagnostics)
{
    (void)signal(SIGPIPE, SIG_IGN);
    /* If the client ignores this signal, a worker's number could be reused before it is killed. */
    (void)signal(SIGCHLD, SIG_DFL);
    Server server = {session_create(language), .diagnostics = diagnostics};
    while (!server.has_ended && !server.session.has_exited) {
        serve_one_event(&server);
        send_output(&server);
    }
    if (server.session.state != SESSION_SHUT_DOWN && !has_errors(diagnostics))
        report_error(diagnostics, NO_SPAN, "the editor ended the session without a shutdown");
    worker_stop(&server.worker);
    session_destroy(&server.session);
}
