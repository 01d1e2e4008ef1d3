/* The index of a specification's names. */
#ifndef MYLEX_EDITOR_NAMES_H
#define MYLEX_EDITOR_NAMES_H

#include "lsp/index.h"
#include "mylex/spec/spec.h"

enum { FAMILY_DEFINITION, FAMILY_CONDITION, FAMILY_DIRECTIVE, FAMILY_OPTION };

/* The index's `reading`. */
typedef struct {
    Spec spec;
    /* A definition is only text until a rule uses it. This is the first section again, with the
     * rule `{name}` for each of them. */
    Spec definitions;
} Reading;

Index index_scanner(const Source *source, const Options *options, Arena *arena);

/* As Language.refuse_rename. */
const char *refuse_new_name(const Index *index, const Entity *entity, const char *name,
                            Arena *arena);

#endif
