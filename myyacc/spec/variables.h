/* The %define variables. The other directives and options that make a setting are variables too,
 * under names such as "%output" that %define cannot spell, so that one rule settles which of two
 * values holds. */
#ifndef MYYACC_SPEC_VARIABLES_H
#define MYYACC_SPEC_VARIABLES_H

#include "common/vector.h"
#include "myyacc/spec/warnings.h"

typedef enum {
    VAR_FILENAME_TYPE,
    VAR_HEADER_INCLUDE,
    VAR_LOCATION_FILE,
    VAR_LOCATION_INCLUDE,
    VAR_LOCATION_TYPE,
    VAR_NAMESPACE,
    VAR_PARSER_CLASS,
    VAR_API_PREFIX,
    VAR_PURE,
    VAR_PUSH_PULL,
    VAR_SYMBOL_PREFIX,
    VAR_TOKEN_CONSTRUCTOR,
    VAR_TOKEN_PREFIX,
    VAR_TOKEN_RAW,
    VAR_AUTOMOVE,
    VAR_VALUE_TYPE,
    VAR_UNION_NAME,
    VAR_LOCATION_COMPARISON,
    VAR_LOCATIONS,
    VAR_DEFAULT_REDUCTION,
    VAR_KEEP_UNREACHABLE,
    VAR_LR_TYPE,
    VAR_PARSE_ASSERT,
    VAR_PARSE_ERROR,
    VAR_ERROR_HANDLER,
    VAR_LAC,
    VAR_LAC_CAPACITY,
    VAR_LAC_MEMORY_TRACE,
    VAR_REPAIR,
    VAR_TRACE,
    LAST_DEFINE_VARIABLE = VAR_TRACE,

    VAR_BACKEND,
    VAR_DEFAULT_PREC,
    VAR_FILE_PREFIX,
    VAR_GLR,
    VAR_HEADER,
    VAR_HEADER_FILE,
    VAR_LANGUAGE,
    VAR_NAME_PREFIX,
    VAR_NO_LINES,
    VAR_NONDETERMINISTIC,
    VAR_OUTPUT,
    VAR_REQUIRE,
    VAR_SCANNER,
    VAR_SKELETON,
    VAR_TOKEN_TABLE,
    VAR_VERBOSE,
    VAR_YACC,
    VARIABLE_COUNT
} Variable;

typedef enum { FORM_KEYWORD, FORM_STRING, FORM_CODE } ValueForm; /* word, "word", {word} */

typedef enum {
    FROM_DEFINE,    /* %define or -D: a second, different value is an error */
    FROM_FORCE,     /* -F: the grammar cannot change it */
    FROM_DIRECTIVE, /* %output, -o and the like: the last value holds */
} Origin;

/* Definitions from the command line have no span. */
typedef struct {
    const char *name;
    const char *value; /* "" if none was written */
    ValueForm form;
    Origin origin;
    Span span;       /* of the whole directive */
    Span value_span; /* without its delimiters */
} Definition;

typedef VECTOR(Definition) DefinitionList;

/* The definition in force for each variable; its `value` is NULL if there is none. */
typedef struct {
    Definition of[VARIABLE_COUNT];
} Variables;

const char *variable_name(Variable variable);
/* The keywords that it takes, if it has a fixed set. */
StringVector variable_keywords(Variable variable, Arena *arena);

/* Applies the command line's definitions and then the grammar's, and checks their values. */
Variables settle_variables(const DefinitionList *command_line, const DefinitionList *grammar,
                           Warnings *warnings, Arena *arena);

static inline bool is_defined(const Variables *variables, Variable variable)
{
    return variables->of[variable].value != NULL;
}

const char *variable_text(const Variables *variables, Variable variable, const char *otherwise);
bool variable_is_true(const Variables *variables, Variable variable);
/* For a variable with a fixed set of keywords: the number that its keyword stands for. */
int variable_choice(const Variables *variables, Variable variable, int otherwise);

#endif
