/* The index of a grammar's names. Its `reading` is a Reading. */
#ifndef MYYACC_EDITOR_NAMES_H
#define MYYACC_EDITOR_NAMES_H

#include "lsp/index.h"
#include "myyacc/editor/reading.h"
#include "myyacc/spec/directives.h"

/* Aliases, labels and parameters count as symbols, since one may hide another. */
enum { FAMILY_SYMBOL, FAMILY_TEMPLATE, FAMILY_DIRECTIVE, FAMILY_VARIABLE };

Index index_grammar(const Reading *reading, Arena *arena);

const char *refuse_new_name(const Index *index, const Entity *entity, const char *name,
                            Arena *arena);

/* The syntax of the directive that the lexeme with this number is, or else SYNTAX_COUNT. */
DirectiveSyntax syntax_of_lexeme(const Spec *spec, int number);

#endif
