/* Cuts the user's C code out of the file. Each function starts at a token that the scanner has
 * just read, and moves the reader past the code. Comments and literals may hold anything. */
#ifndef MYLEX_SPEC_USER_CODE_H
#define MYLEX_SPEC_USER_CODE_H

#include "mylex/spec/reader.h"

/* From `%{` to `%}`, without either. The rest of the last line is dropped. */
Span cut_block(Reader *reader, Span opening);
/* Likewise before the first rule, where the rest of that line is code. */
Span cut_prologue_block(Reader *reader, Span opening);
/* From `%top{` to the matching brace, without either. */
Span cut_top(Reader *reader, Span opening);
/* The line that starts here, and the indented lines after it. */
Span cut_indented(Reader *reader, Span start);
Span cut_comment(Reader *reader, Span start);
/* From after the blanks to the first line end outside braces, or else a %{ %} block. */
Span cut_action(Reader *reader, Span blanks);
/* The rest of this file. */
Span cut_rest(Reader *reader, Span start);

/* For a line that starts with `mark`, after which flex too drops all. */
void lint_ignored_text(Reader *reader, Span line, const char *mark);

Code code_of(Span span, Arena *arena);

#endif
