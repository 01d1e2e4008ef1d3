/* The Language Server Protocol 3.17, on standard input and output. */
#ifndef LSP_SERVER_H
#define LSP_SERVER_H

#include "lsp/language.h"

/* Serves until the client ends the session. It is an error if it does so without a shutdown. */
void serve_editor(const Language *language, Diagnostics *diagnostics);

#endif
