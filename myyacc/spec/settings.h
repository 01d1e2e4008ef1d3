/* Everything that the command line, the directives and the %define variables say about the parser
 * to write. Later stages see only the outcome: defaults are filled in, old spellings are mapped to
 * new ones, and combinations that cannot work have been refused.
 */
#ifndef MYYACC_SPEC_SETTINGS_H
#define MYYACC_SPEC_SETTINGS_H

#include "common/prefix_map.h"
#include "common/source.h"
#include "common/vector.h"

#include <stdbool.h>

/* User code to copy as it is, without its delimiters. `text` is NULL where there is none. */
typedef struct {
    const char *text;
    Span span; /* of the text */
} Code;

typedef VECTOR(Code) CodeList;

typedef enum {
    CODE_TOP,          /* %code top */
    CODE_BEFORE_UNION, /* %{ %} before %union, or all of them if there is no %union */
    CODE_REQUIRES,     /* %code requires */
    CODE_PROVIDES,     /* %code provides */
    CODE_AFTER_UNION,  /* %{ %} after %union */
    CODE_UNQUALIFIED,  /* %code */
    CODE_PLACE_COUNT
} CodePlace;

/* One {…} of %param, %parse-param or %lex-param. */
typedef struct {
    const char *declaration; /* "struct tree **result" */
    const char *name;        /* "result" */
    Span span;
} Parameter;

typedef VECTOR(Parameter) ParameterList;

typedef enum { LR_LALR, LR_IELR, LR_CANONICAL, LR_SLR, LR_LR0 } LrType;
typedef enum { REDUCE_MOST, REDUCE_CONSISTENT, REDUCE_ACCEPTING, REDUCE_SOLE } DefaultReductions;
typedef enum { PURE_NO, PURE_YES, PURE_FULL } Purity;
typedef enum { API_PULL, API_PUSH, API_BOTH } PushPull;
typedef enum { BACKEND_AUTO, BACKEND_CODE, BACKEND_TABLES } Backend;
typedef enum {
    ERRORS_SIMPLE,
    ERRORS_VERBOSE,
    ERRORS_DETAILED,
    ERRORS_EXPLAINED,
    ERRORS_CUSTOM
} ErrorMessages;

typedef enum {
    VALUE_DEFAULT,        /* int, unless the user supplies YYSTYPE; a tag names a member */
    VALUE_UNION_BLOCK,    /* %union; a tag names a member */
    VALUE_UNION_OF_TYPES, /* api.value.type union; a tag is a C type */
    VALUE_NAMED,          /* api.value.type {T}; a tag names a member */
    VALUE_VARIANT         /* api.value.type variant; a tag is a C++ type */
} ValueKind;

/* What --report asks for. -v and %verbose ask for states and counterexamples. */
typedef enum {
    REPORT_STATES = 1 << 0,
    REPORT_ITEMSETS = 1 << 1,
    REPORT_LOOKAHEADS = 1 << 2,
    REPORT_SOLVED = 1 << 3,
    REPORT_COUNTEREXAMPLES = 1 << 4
} ReportPart;

/* A path is NULL if that file is not wanted. */
typedef struct {
    const char *grammar;
    const char *parser;
    const char *header;
    bool header_is_implied; /* by %scanner */
    const char *report;
    const char *graph;
    const char *html;
    /* Beside a C++ parser. The first two are written only if it turns out to have locations. */
    const char *location; /* the classes of positions and locations */
    const char *position; /* position.hh and stack.hh hold nothing, but old builds name them */
    const char *stack;
    const char *location_as_named; /* relative to the parser's folder */
    /* Of byacc's. */
    const char *tables;  /* -r: it holds nothing, but builds compile it */
    const char *externs; /* -i */
} FileNames;

typedef struct {
    int states;       /* --max-states */
    int expansions;   /* --max-expansions: symbols that shorthand may add to the rules */
    int nesting;      /* --max-nesting: of the arguments of parameterized rules */
    int token_code;   /* --max-token-code */
    int report_size;  /* --max-report-size: in megabytes, of a report, a graph or a page */
    int nodes;        /* --max-nodes: of a tree that the interpreter builds */
    int search_steps; /* --search-steps: for counterexamples; 0 leaves the choice to the search */
} Limits;

enum { NOT_EXPECTED = -1 };

/* The conflicts that a grammar or a rule declares. A count is NOT_EXPECTED if not given. */
typedef struct {
    int shift_reduce;
    int reduce_reduce;
    Span span; /* of the last such directive */
} Expectation;

#define NO_EXPECTATION ((Expectation){NOT_EXPECTED, NOT_EXPECTED, NO_SPAN})

typedef struct {
    StringVector namespaces; /* from the outermost */
    const char *class_name;
    bool token_constructor; /* yylex returns a whole symbol */
    bool automove;
    bool asserts;                 /* parse.assert: a variant checks the type that it is asked for */
    bool compares_locations;      /* with operator== */
    const char *filename_type;    /* of a position */
    const char *location_include; /* api.location.include, with its quotes or brackets, or NULL */
} CxxSettings;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): there is one, in a reader's order */
typedef struct {
    /* The automaton. */
    LrType lr_type;
    DefaultReductions default_reductions;
    bool keep_unreachable_states;
    bool glr;                /* conflicts split the parse */
    bool glr_runtime;        /* also true of %skeleton "glr.c" alone, which does not split */
    bool declares_glr;       /* also true of %glr-parser with a deterministic %skeleton */
    bool default_precedence; /* false under %no-default-prec */
    Expectation expected;
    Limits limits;

    /* The interface. Prefixes are never NULL. */
    bool is_class;   /* of C++: lalr1.cc or glr.cc */
    CxxSettings cxx; /* only if so */
    Purity purity;
    PushPull push_pull;
    bool locations;            /* asked for, or implied by a use of @ */
    const char *api_prefix;    /* of types, and in upper case of macros: "yy" */
    const char *name_prefix;   /* of functions and variables: -p, %name-prefix, or api_prefix */
    const char *token_prefix;  /* api.token.prefix: "" */
    const char *symbol_prefix; /* api.symbol.prefix: "YYSYMBOL_" */
    bool raw_tokens;           /* api.token.raw: each token's code is its symbol number */
    ParameterList parse_parameters;
    ParameterList lex_parameters;
    Code scanner_header; /* %scanner; then both lists start with yyscanner */
    Code error_handler;  /* parse.error.handler */

    /* The types. */
    ValueKind value_kind;
    Code value_type;        /* for VALUE_NAMED */
    CodeList union_members; /* for VALUE_UNION_BLOCK: the body of each %union */
    Code union_name;        /* `%union name` or api.value.union.name */
    Code location_type;     /* api.location.type */

    /* Behaviour at run time. */
    ErrorMessages error_messages;
    bool lac;
    int lac_initial_capacity; /* parse.lac.es-capacity-initial */
    bool lac_memory_trace;    /* parse.lac.memory-trace full */
    bool repairs;             /* parse.repair */
    bool trace;               /* -t, %debug, parse.trace */
    bool token_table;

    /* User code. */
    CodeList code[CODE_PLACE_COUNT];
    Code epilogue;

    /* The output. */
    FileNames files;
    PrefixMap prefix_map;
    const char *header_include; /* api.header.include, with its quotes or brackets, or NULL */
    Backend backend;
    bool line_directives;
    bool shared_runtime;
    bool yacc_macros;      /* -y, %yacc or not called as bison: tokens are also #defined */
    bool posix_yacc;       /* -y or %yacc */
    bool posix_prototypes; /* that, and POSIXLY_CORRECT: declare yylex and yyerror */
    unsigned report;       /* ReportPart bits */

    bool as_byacc;              /* its layout, globals and recovery, and not bison's */
    bool no_macros_for_strings; /* byacc's -s */
} Settings;

/* Otherwise a <tag> names a member of the value type. */
static inline bool tags_are_types(const Settings *settings)
{
    return settings->value_kind == VALUE_UNION_OF_TYPES || settings->value_kind == VALUE_VARIANT;
}

#endif
