#include "lsp/frames.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define LENGTH_FIELD "Content-Length:"

enum { NO_LENGTH = -1, LONGEST_LENGTH_LINE = 64 };

FrameReader frame_reader_create(Arena *arena)
{
    return (FrameReader){text_create(arena)};
}

void frame_reader_add(FrameReader *reader, const char *bytes, size_t length)
{
    text_drop_front(&reader->input, reader->taken);
    reader->taken = 0;
    text_add_bytes(&reader->input, bytes, length);
}

static bool starts_length_field(const char *line)
{
    return strncasecmp(line, LENGTH_FIELD, strlen(LENGTH_FIELD)) == 0;
}

/* A lone LF will do. */
static const char *after_line_end(const char *at)
{
    at += *at == '\r';
    return *at == '\n' ? at + 1 : NULL;
}

/* The number in a whole Content-Length line, or NO_LENGTH. */
static long long read_length(const char *line)
{
    if (!starts_length_field(line))
        return NO_LENGTH;
    const char *digits = line + strlen(LENGTH_FIELD);
    digits += strspn(digits, " \t");
    if (!isdigit((unsigned char)*digits))
        return NO_LENGTH;
    char *end = NULL;
    const long long length = strtoll(digits, &end, 10);
    return after_line_end(end + strspn(end, " \t")) ? length : NO_LENGTH;
}

/* Keeps the last bytes, which may be the start of a header. */
static void seek_header(FrameReader *reader)
{
    const Text *input = &reader->input;
    for (size_t at = reader->taken; at < input->length; at++) {
        if (read_length(input->bytes + at) != NO_LENGTH) {
            reader->taken = at;
            reader->is_out_of_step = false;
            return;
        }
    }
    if (input->length - reader->taken > LONGEST_LENGTH_LINE)
        reader->taken = input->length - LONGEST_LENGTH_LINE;
}

static Frame fall_out_of_step(FrameReader *reader, const char *fault, FrameKind kind)
{
    reader->taken = (size_t)(fault - reader->input.bytes) + 1;
    reader->is_out_of_step = true;
    return (Frame){kind};
}

static bool is_field(const char *line)
{
    const char *c = line;
    while (isalnum((unsigned char)*c) || *c == '-')
        c++;
    return c > line && *c == ':';
}

Frame frame_reader_next(FrameReader *reader)
{
    if (reader->is_out_of_step)
        seek_header(reader);
    if (reader->is_out_of_step)
        return (Frame){FRAME_INCOMPLETE};
    reader->taken += strspn(reader->input.bytes + reader->taken, "\r\n");

    const char *const header = reader->input.bytes + reader->taken;
    const size_t available = reader->input.length - reader->taken;
    const char *const limit = header + (available < MAX_HEADER_SIZE ? available : MAX_HEADER_SIZE);
    long long length = NO_LENGTH;
    const char *line = header;
    while (!after_line_end(line)) {
        const char *end = memchr(line, '\n', (size_t)(limit - line));
        if (!end && available <= MAX_HEADER_SIZE)
            return (Frame){FRAME_INCOMPLETE};
        if (starts_length_field(line))
            length = read_length(line);
        if (!end || !is_field(line) || (starts_length_field(line) && length == NO_LENGTH))
            return fall_out_of_step(reader, line, FRAME_MALFORMED);
        line = end + 1;
    }
    if (length == NO_LENGTH || length > MAX_BODY_SIZE)
        return fall_out_of_step(reader, line,
                                length == NO_LENGTH ? FRAME_MALFORMED : FRAME_OVERSIZED);

    const char *body = after_line_end(line);
    const size_t size = (size_t)(body - header) + (size_t)length;
    if (size > available)
        return (Frame){FRAME_INCOMPLETE};
    reader->taken += size;
    return (Frame){FRAME_WHOLE, body, (size_t)length};
}

void frame_write(Text *out, const Text *body)
{
    text_format(out, LENGTH_FIELD " %zu\r\n\r\n", body->length);
    text_add_bytes(out, body->bytes, body->length);
}
