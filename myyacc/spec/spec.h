/* A .y file as it was written. Nothing is looked up or checked beyond the syntax: symbols are
 * names, code is a span of the source, and a directive that makes a setting is a Definition. */
#ifndef MYYACC_SPEC_SPEC_H
#define MYYACC_SPEC_SPEC_H

#include "common/interner.h"
#include "myyacc/spec/settings.h"
#include "myyacc/spec/variables.h"
#include "myyacc/spec/warnings.h"

#include <string.h>

/* An identifier, a "string" as written, a 'c' in its usual spelling, or the inside of a <tag>.
 * `text` is NULL where there is none. */
typedef struct {
    const char *text;
    Span span;
    int character; /* the value of a character literal, which is never 0 */
} Name;

typedef VECTOR(Name) NameList;

static inline bool is_string(Name name)
{
    return name.text[0] == '"';
}

/* A number that was not written has no span. */
typedef struct {
    int value;
    Span span;
} Number;

typedef enum {
    DECLARE_TOKEN,
    DECLARE_LEFT,
    DECLARE_RIGHT,
    DECLARE_NONASSOC,
    DECLARE_PRECEDENCE,
    DECLARE_NONTERMINAL,
    DECLARE_TYPE,
    DECLARE_START,
    DECLARE_DESTRUCTOR,
    DECLARE_PRINTER,
    DECLARE_INSERTION,
    DECLARE_FALLBACK /* the first entry is the name, and the others are keywords */
} DeclarationKind;

/* %left, %right, %nonassoc and %precedence each add a level. */
static inline bool declares_precedence(DeclarationKind kind)
{
    return kind >= DECLARE_LEFT && kind <= DECLARE_PRECEDENCE;
}

static inline bool declares_tokens(DeclarationKind kind)
{
    return kind == DECLARE_TOKEN || declares_precedence(kind);
}

/* %destructor, %printer and %insert give code to the symbols and tags that they list. */
static inline bool declares_handler(DeclarationKind kind)
{
    return kind >= DECLARE_DESTRUCTOR && kind <= DECLARE_INSERTION;
}

/* `<tag> name code "alias"`. In the list of a handler it is a tag alone or a name alone. */
typedef struct {
    Name tag;
    Name name;
    Number code;
    Name alias;
    bool translatable;
} Entry;

/* A directive that lists symbols. */
typedef struct {
    DeclarationKind kind;
    Span span; /* of the directive's name */
    Span code; /* of a handler, with its braces */
    VECTOR(Entry) entries;
} Declaration;

/* A symbol, or with arguments a use of a parameterized rule. `X*` is list(X) with a suffix. */
typedef struct Term Term;
typedef VECTOR(Term) TermList;
struct Term {
    Name name;
    TermList arguments;
    char suffix; /* '?', '*', '+' or 0 */
    int depth;   /* 0 for a symbol */
    Span span;
};

typedef enum { ELEMENT_TERM, ELEMENT_ACTION, ELEMENT_PREDICATE } ElementKind;

/* One part of a right-hand side. */
typedef struct {
    ElementKind kind;
    Term term;
    Span span;            /* of the term, or of the code with its braces */
    Name tag;             /* <tag> before an action, or after a term with arguments */
    Name label;           /* [label] */
    Expectation expected; /* of a mid-rule action: the %expect written before it */
} Element;

/* A left-hand side with one of its right-hand sides. */
typedef struct {
    Name lhs;
    Name lhs_label;
    const Element *elements;
    int element_count;
    Span empty; /* of %empty */
    Name prec;
    Number dprec;
    Name merger;
    Expectation expected;
    Span span;
    /* After a syntax error it is empty, and these are the elements that could be read. */
    bool is_damaged;
    const Element *remains;
    int remain_count;
} Alternative;

typedef VECTOR(Alternative) AlternativeList;

/* %rule [%inline] name(parameters) <tag>: alternatives */
typedef struct {
    Name name;
    NameList parameters;
    Name tag;
    bool is_inline;
    AlternativeList alternatives;
} Template;

typedef VECTOR(Template) TemplateList;

/* -1 if the template, which may be NULL, has no parameter of that name. */
static inline int parameter_index(const Template *template, const char *name)
{
    for (int i = 0; template && i < template->parameters.count; i++)
        if (strcmp(template->parameters.items[i].text, name) == 0)
            return i;
    return -1;
}

/* %code or %{ %} */
typedef struct {
    Name qualifier;
    CodePlace place; /* unless the qualifier names another */
    Code code;
} CodeBlock;

typedef struct Spec Spec;
struct Spec {
    const Source *source;
    VECTOR(Declaration) declarations;
    AlternativeList alternatives;
    TemplateList templates;

    DefinitionList definitions;
    Expectation expected;
    ParameterList parse_parameters;
    ParameterList lex_parameters;

    VECTOR(CodeBlock) code_blocks;
    CodeList union_members;
    VECTOR(Span) initial_actions; /* with their braces */
    Code epilogue;

    VECTOR(Span) lexemes; /* every token in order, be it faulty or misplaced */

    /* After a syntax error: the names passed over. What was said of them is unknown. */
    Interner skipped_names;
    bool is_cut_short; /* an error hid the rest of the file, or leaves all of it in doubt */

    const Spec *as_written; /* for those who edit the file, if it has been restated; or NULL */
};

/* Reports syntax errors, and returns what it could read. */
const Spec *read_spec(const Source *source, const Limits *limits, Warnings *warnings, Arena *arena);

/* The same for a file that is meant for byacc. Its Spec says it in bison's terms. */
const Spec *read_byacc_spec(const Source *source, const Limits *limits, Warnings *warnings,
                            Arena *arena);

#endif
