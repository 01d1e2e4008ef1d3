/* myyacc as a language server. */
#ifndef MYYACC_EDITOR_EDITOR_H
#define MYYACC_EDITOR_EDITOR_H

#include "lsp/language.h"
#include "myyacc/spec/options.h"

/* What the command line says. */
typedef struct {
    Options options;
    WarningFlags warning_flags;
} EditorSettings;

Language grammar_language(const EditorSettings *settings);

#endif
