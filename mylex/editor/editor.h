/* mylex as a language server. */
#ifndef MYLEX_EDITOR_EDITOR_H
#define MYLEX_EDITOR_EDITOR_H

#include "lsp/language.h"
#include "mylex/spec/options.h"

/* The options are those of the command line. */
Language scanner_language(const Options *options);

#endif
