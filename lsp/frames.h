/* The protocol's framing: each message is a header, with its length, a blank line and a body.
 *
 * After a fault the length is not to be trusted, so input is dropped up to the next line that gives
 * one. No body can hold such a line, since JSON allows no line end in a string.
 */
#ifndef LSP_FRAMES_H
#define LSP_FRAMES_H

#include "common/text.h"

enum { MAX_HEADER_SIZE = 4096, MAX_BODY_SIZE = 32 << 20 };

typedef struct {
    Text input;
    size_t taken;        /* how many of its bytes are done with */
    bool is_out_of_step; /* after a fault, until the next header */
} FrameReader;

typedef enum { FRAME_INCOMPLETE, FRAME_WHOLE, FRAME_MALFORMED, FRAME_OVERSIZED } FrameKind;

typedef struct {
    FrameKind kind;
    const char *body; /* lasts until more input is added */
    size_t length;
} Frame;

FrameReader frame_reader_create(Arena *arena);
void frame_reader_add(FrameReader *reader, const char *bytes, size_t length);
Frame frame_reader_next(FrameReader *reader);

void frame_write(Text *out, const Text *body);

#endif
