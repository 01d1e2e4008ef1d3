/* What the scanner reads: the files one after another and, on a stack above the file, the
 * definitions that are being expanded. A definition is text, as in lex: it is scanned afresh at
 * each use, under the flags in force there. */
#ifndef MYLEX_SPEC_INPUT_H
#define MYLEX_SPEC_INPUT_H

#include "mylex/spec/reader.h"

static inline Frame *input_frame(const Reader *reader)
{
    return &VECTOR_LAST(&reader->frames);
}

static inline bool input_is_in_definition(const Reader *reader)
{
    return reader->frames.count > 1;
}

/* False if there is none. */
bool input_open_next_file(Reader *reader);

/* The place of a token in the frame's copy. Reading goes on after it. */
Span input_locate(Reader *reader, const char *token, int length);
/* The end of the last line of the file. */
Span input_end(const Reader *reader);
/* The next byte, which may be past the end of a definition. */
char input_peek(const Reader *reader);
/* Obeys `#line 12 "file"`. */
void input_renumber(Reader *reader, Span directive);

/* Takes a whole line, `name text`. */
void input_define(Reader *reader, Span line);
/* Starts to read the definition that a {name} refers to, or reports why not and returns false. */
bool input_expand(Reader *reader, Span use);
void input_end_expansion(Reader *reader);

/* How to end the message on a faulty `{`: by naming %option unicode, if it follows \p or \u. */
const char *input_unicode_advice(Span brace, const char *otherwise);

#endif
