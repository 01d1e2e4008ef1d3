/* The table of %directives. */
#ifndef MYYACC_SPEC_DIRECTIVES_H
#define MYYACC_SPEC_DIRECTIVES_H

#include "myyacc/spec/spec.h"

/* What follows the name. The directives of one syntax are one token to the parser. */
typedef enum {
    SYNTAX_SYMBOLS,   /* %token <tag> A 1 "a" B; the detail is a DeclarationKind */
    SYNTAX_HANDLER,   /* %destructor {…} <tag> a; likewise */
    SYNTAX_FLAG,      /* %locations; the detail is a Variable, which gets the row's value */
    SYNTAX_STRING,    /* %output "file"; the detail is a Variable */
    SYNTAX_PARAMETER, /* %param {…} {…}; the detail is a set of Callee bits */
    SYNTAX_EXPECT,    /* %expect 1; the detail tells whether it is for reduce/reduce conflicts */
    SYNTAX_CODE,
    SYNTAX_DEFAULT_PREC,
    SYNTAX_DEFINE,
    SYNTAX_DPREC,
    SYNTAX_EMPTY,
    SYNTAX_HEADER,
    SYNTAX_INITIAL_ACTION,
    SYNTAX_INLINE,
    SYNTAX_MERGE,
    SYNTAX_PREC,
    SYNTAX_RULE,
    SYNTAX_UNION,
    SYNTAX_COUNT
} DirectiveSyntax;

typedef enum { FOR_YYPARSE = 1, FOR_YYLEX = 2 } Callee;

typedef struct {
    const char *name;
    DirectiveSyntax syntax;
    int detail;
    const char *value;
    bool passes_for_yacc;    /* -Wyacc says nothing of it */
    const char *replacement; /* what to write instead, if it is deprecated */
} Directive;

/* The names of all that are not old spellings. */
StringVector directive_names(Arena *arena);
/* The directive written at `span`, or NULL. */
const Directive *directive_at(Span span);

/* Finds the directive written at `span`, and warns if it is an old one. If there is none of that
 * name, reports an error and returns NULL. */
const Directive *find_directive(Span span, Warnings *warnings, Arena *arena);

#endif
