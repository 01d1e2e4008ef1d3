#include "common/console.h"

#include "common/output.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { PIECE_SIZE = 1 << 16 };

Console console_create(Diagnostics *diagnostics, Arena *arena)
{
    return (Console){
        .out = text_create(arena), .in = text_create(arena), .diagnostics = diagnostics};
}

bool console_flush(Console *console)
{
    if (console->out.length > 0 && !console->has_failed) {
        Arena *scratch = arena_create();
        Outputs outputs = outputs_create(scratch);
        outputs_add(&outputs, NULL, &console->out);
        console->has_failed = !outputs_write(&outputs, console->diagnostics);
        arena_destroy(scratch);
    }
    text_truncate(&console->out, 0);
    return !console->has_failed;
}

bool console_flush_if_full(Console *console)
{
    return console->out.length < PIECE_SIZE ? !console->has_failed : console_flush(console);
}

static void read_more(Console *console)
{
    text_drop_front(&console->in, console->taken);
    console->taken = 0;
    char piece[PIECE_SIZE];
    ssize_t count = read(STDIN_FILENO, piece, sizeof piece);
    if (count > 0) {
        text_add_bytes(&console->in, piece, (size_t)count);
    } else if (count == 0) {
        console->has_ended = true;
    } else if (errno != EINTR) {
        report_error(console->diagnostics, NO_SPAN, "cannot read standard input: %s",
                     strerror(errno));
        console->has_failed = true;
    }
}

int console_peek(Console *console, size_t offset)
{
    while (console->taken + offset >= console->in.length && !console->has_ended &&
           console_flush(console))
        read_more(console);
    if (console->has_failed || console->taken + offset >= console->in.length)
        return END_OF_INPUT;
    return (unsigned char)console_bytes(console)[offset];
}
