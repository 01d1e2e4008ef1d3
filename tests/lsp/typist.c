/* Edits a file in a language server, as a person would, and waits for each answer.
 *
 *     typist SERVER FILE                  types the file, and asks everything after each character
 *     typist SERVER FILE LINE TEXT COUNT  adds and removes TEXT at the start of LINE, COUNT times
 *
 * The second form prints how long the diagnostics took, and how much memory the server holds.
 */
#include "common/json.h"
#include "common/utf8.h"
#include "lsp/positions.h"
#include "lsp/rpc.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define DOCUMENT "\"textDocument\":{\"uri\":\"file:///typed\""

typedef struct {
    pid_t process;
    int to, from;
    FrameReader frames;
    int version;
    Arena *scratch; /* for one edit */
} Server;

static _Noreturn void fail(const Server *server, const char *problem)
{
    fprintf(stderr, "typist: after %d edits: %s\n", server->version, problem);
    exit(EXIT_FAILURE);
}

static void start(Server *server, const char *program)
{
    int to[2], from[2];
    if (pipe(to) != 0 || pipe(from) != 0 || (server->process = fork()) < 0)
        fail(server, "cannot start the server");
    if (server->process == 0) {
        dup2(to[0], STDIN_FILENO);
        dup2(from[1], STDOUT_FILENO);
        close(to[1]);
        close(from[1]);
        execlp(program, program, "--lsp", (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    close(to[0]);
    close(from[1]);
    server->to = to[1];
    server->from = from[0];
}

static void send_call(Server *server, bool is_request, const char *method, const char *params)
{
    Text body = text_create(server->scratch), frame = text_create(server->scratch);
    text_format(&body, "{\"jsonrpc\":\"2.0\",%s\"method\":\"%s\",\"params\":%s}",
                is_request ? "\"id\":1," : "", method, params);
    frame_write(&frame, &body);
    if (!write_all(server->to, frame.bytes, frame.length))
        fail(server, "the server does not listen");
}

static const Json *receive(Server *server)
{
    Frame frame;
    while ((frame = frame_reader_next(&server->frames)).kind == FRAME_INCOMPLETE) {
        char piece[1 << 16];
        const ssize_t count = read(server->from, piece, sizeof piece);
        if (count <= 0)
            fail(server, "the server has ended");
        frame_reader_add(&server->frames, piece, (size_t)count);
    }
    const char *body = arena_string(server->scratch, frame.body, frame.length), *problem = NULL;
    const Json *message = json_read(body, frame.length, server->scratch, &problem);
    if (!message || json_find(message, "error") || strstr(body, "stopped short"))
        fail(server, body);
    return message;
}

static void request(Server *server, const char *method, const char *params)
{
    send_call(server, true, method, params);
    while (!json_find(receive(server), "id"))
        continue;
}

static void wait_for_diagnostics(Server *server)
{
    for (int version = -1; version != server->version;)
        json_find_int(receive(server), "params.version", &version);
}

static void open_document(Server *server, const char *text)
{
    Text params = text_create(server->scratch);
    text_add(&params, "{" DOCUMENT ",\"version\":0");
    json_add_string(&params, "text", text);
    text_add(&params, "}}");
    request(server, "initialize", "{}");
    send_call(server, false, "textDocument/didOpen", params.bytes);
    wait_for_diagnostics(server);
}

static void edit(Server *server, EditorRange range, const char *bytes, size_t length)
{
    arena_destroy(server->scratch);
    server->scratch = arena_create();
    Text params = text_create(server->scratch);
    text_format(&params, "{" DOCUMENT ",\"version\":%d},\"contentChanges\":[{", ++server->version);
    add_range(&params, "range", range);
    json_add_bytes(&params, "text", bytes, length);
    text_add(&params, "}]}");
    send_call(server, false, "textDocument/didChange", params.bytes);
}

static void ask(Server *server, const char *method, EditorPosition at)
{
    Text params = text_create(server->scratch);
    text_format(&params, "{" DOCUMENT "},\"position\":{\"line\":%d,\"character\":%d}", at.line,
                at.character);
    add_range(&params, "range", (EditorRange){at, at});
    text_add(&params, "}");
    request(server, arena_format(server->scratch, "textDocument/%s", method), params.bytes);
}

static void type_file(Server *server, const PositionMap *map)
{
    /* The last waits for the whole check. */
    static const char *const methods[] = {"hover",          "completion",          "references",
                                          "documentSymbol", "semanticTokens/full", "codeAction"};
    const char *text = map->source->text;
    open_document(server, "");
    for (int begin = 0, end = 1; begin < map->length; begin = end++) {
        while ((text[end] & 0xC0) == 0x80)
            end++;
        const EditorPosition at = editor_position(map, begin);
        edit(server, (EditorRange){at, at}, text + begin, (size_t)(end - begin));
        for (int i = 0; i < COUNT_OF(methods); i++)
            ask(server, methods[i], editor_position(map, end));
    }
    printf("%d prefixes\n", server->version);
}

static int microseconds_since(struct timespec start)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int)((now.tv_sec - start.tv_sec) * 1000000 + (now.tv_nsec - start.tv_nsec) / 1000);
}

static long resident_kilobytes(const Server *server)
{
    char line[200] = "";
    FILE *status =
        fopen(arena_format(server->scratch, "/proc/%ld/status", (long)server->process), "r");
    while (status && fgets(line, sizeof line, status) && !starts_with(line, "VmRSS:"))
        continue;
    if (!status || fclose(status) != 0 || !starts_with(line, "VmRSS:"))
        fail(server, "cannot tell the server's memory");
    return strtol(line + strlen("VmRSS:"), NULL, 10);
}

static void edit_to_and_fro(Server *server, int line, const char *text, int count, Arena *arena)
{
    const EditorPosition start = {line - 1, 0}, end = {line - 1, utf8_width(text, strlen(text))};
    int *times = NEW_ARRAY(arena, int, count);
    long early_memory = 0;
    for (int i = 0; i < count; i++) {
        struct timespec then;
        clock_gettime(CLOCK_MONOTONIC, &then);
        edit(server, (EditorRange){start, i % 2 ? end : start}, text, i % 2 ? 0 : strlen(text));
        wait_for_diagnostics(server);
        times[i] = microseconds_since(then);
        ask(server, "hover", start);
        ask(server, "semanticTokens/full", start);
        early_memory = i == count / 10 ? resident_kilobytes(server) : early_memory;
    }
    sort_ints(times, count);
    printf("diagnostics: median %d ms, 99th percentile %d ms, slowest %d ms\n",
           times[count / 2] / 1000, times[count * 99 / 100] / 1000, times[count - 1] / 1000);
    printf("memory: %ld kB after a tenth of the edits, %ld kB after all\n", early_memory,
           resident_kilobytes(server));
}

int main(int argc, char *argv[])
{
    Arena *arena = arena_create();
    Server server = {.frames = frame_reader_create(arena), .scratch = arena_create()};
    const char *problem = "usage: typist SERVER FILE [LINE TEXT COUNT]";
    const int count = argc == 6 ? (int)strtol(argv[5], NULL, 10) : 0;
    const Source *source = argc == 3 || count > 0 ? source_read(argv[2], arena, &problem) : NULL;
    if (!source)
        fail(&server, problem);
    start(&server, argv[1]);
    if (count > 0) {
        open_document(&server, source->text);
        edit_to_and_fro(&server, (int)strtol(argv[3], NULL, 10), argv[4], count, arena);
    } else {
        Text text = text_create(arena);
        text_add(&text, source->text);
        const PositionMap map = position_map_of("", &text, arena);
        type_file(&server, &map);
    }
    request(&server, "shutdown", "{}");
    send_call(&server, false, "exit", "{}");
    int status = 0;
    if (waitpid(server.process, &status, 0) < 0 || status != 0)
        fail(&server, "the server ended badly");
    arena_destroy(server.scratch);
    arena_destroy(arena);
    return EXIT_SUCCESS;
}
