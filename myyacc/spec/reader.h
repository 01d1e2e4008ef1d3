/* What scanner.l and parser.y call. They recognise the syntax; these functions build the Spec. */
#ifndef MYYACC_SPEC_READER_H
#define MYYACC_SPEC_READER_H

#include "myyacc/spec/directives.h"

typedef struct {
    Spec *spec;
    const Limits *limits;
    Warnings *warnings;
    Diagnostics *diagnostics;
    Arena *arena;
    bool as_byacc;

    void *scanner;
    Span token;           /* the latest; a function may extend it past what the pattern matched */
    int scanned;          /* the offset that the scanner has reached */
    int supplied;         /* and the one that its buffer has */
    int separators;       /* how many %% have been seen */
    int open_parentheses; /* a comma counts only inside them */
    int recovering_until; /* up to this offset, a syntax error follows from the last one */

    Name tag; /* the last <tag> of the current declaration, or one that waits for its action */

    Alternative alternative;  /* the one being read */
    VECTOR(Element) elements; /* its elements so far */
    bool is_damaged;          /* by a syntax error */
    bool in_template;         /* it belongs to the last template */
} Reader;

/* Runs the parser over reader->spec->source. Defined in scanner.l. */
void parse_spec(Reader *reader);

/* lexemes.c: each function looks at reader->token. One that returns false has reported an error. */

int supply_text(Reader *reader, char *buffer, int room);
void advance_token(Reader *reader, int length);
Name read_identifier(Reader *reader);
/* Whether `:` or `[label]:` follows. Rules need not end in a semicolon, so only this shows that an
 * identifier starts a new one. */
bool starts_rule(const Reader *reader);
bool read_number(Reader *reader, Number *number);
bool read_character(Reader *reader, Name *name);
bool read_string(Reader *reader, Name *name); /* "…" or _("…") */
/* Either quote will do. One byte makes a character, and several a string. */
bool read_byacc_literal(Reader *reader, Name *name);
/* These start at an opening delimiter, and extend the token to the closing one. */
bool read_tag(Reader *reader, Name *tag);
bool read_prologue(Reader *reader);
/* Braces that are never closed still make a token, whose last newline stands for the '}'. */
bool read_braces(Reader *reader);
/* Likewise from an `=` that braces or one bare statement follow. Otherwise just returns false. */
bool read_old_action(Reader *reader);
void read_epilogue(Reader *reader);
void read_line_directive(Reader *reader);
/* Also extends the token, up to the line at which the grammar seems to go on. */
void report_unclosed(Reader *reader, const char *what);
/* Notes a name that error recovery drops. */
void skip_name(Reader *reader, Name name);
/* The bytes that a string stands for. */
const char *string_value(Reader *reader, Name string);

/* declarations.c */

void begin_declaration(Reader *reader, const Directive *directive, Span span, Span code);
void declare_tag(Reader *reader, Name tag);
void declare_symbol(Reader *reader, Name name);
void declare_code(Reader *reader, Number code);
void declare_alias(Reader *reader, Name alias, bool translatable);
void end_declaration(Reader *reader);

void add_prologue(Reader *reader, Span block);
void add_code(Reader *reader, Name qualifier, Span braces);
void add_union(Reader *reader, Name name, Span braces);
void add_initial_action(Reader *reader, Span braces);
void add_parameter(Reader *reader, const Directive *directive, Span braces);
void set_expectation(Expectation *expected, const Directive *directive, Number count, Span span);

void set_flag(Reader *reader, const Directive *directive, Span span);
void set_string(Reader *reader, const Directive *directive, Name string, Span span);
void warn_of_equals(Reader *reader, const Directive *directive, Span equals);
void set_header(Reader *reader, Name file, Span span);
/* The value is a keyword, a string, or with no text the code at its span, if any. */
void add_definition(Reader *reader, Name variable, Name value, Span span);

/* alternatives.c */

void begin_rule(Reader *reader, Name lhs, Name label);
void begin_template(Reader *reader, Name name, NameList parameters, Name tag, bool is_inline);
void begin_alternative(Reader *reader);
void add_term(Reader *reader, Term term, Name label);
void add_action(Reader *reader, ElementKind kind, Span braces, Name label);
void add_element_tag(Reader *reader, Name tag);
void set_empty(Reader *reader, Span span);
void set_prec(Reader *reader, Name token);
void set_dprec(Reader *reader, Number rank);
void set_merger(Reader *reader, Name function);
void end_alternative(Reader *reader, Span span);

Term symbol_term(Name name);
Term call_term(Reader *reader, Name name, TermList arguments, Span span);
Term suffixed_term(Reader *reader, Term term, char suffix, Span span);

/* byacc.c */

/* The latest token, in any case of letters, and with a backslash or a percent sign. */
const Directive *find_byacc_directive(Reader *reader);
void add_ident(Reader *reader);
void restate_for_byacc(Reader *reader); /* once the file has been read */

/* syntax_errors.c */

enum { MAX_EXPECTED_TOKENS = 4 };

/* Tokens are given by their names in parser.y. */
typedef struct {
    Span span;
    const char *found;
    const char *expected[MAX_EXPECTED_TOKENS];
    int expected_count; /* 0 if there are more */
} SyntaxError;

void report_syntax_error(Reader *reader, const SyntaxError *error);
void report_stray_character(Reader *reader);
/* For the first rule, or with no name for the end of the file. */
void report_missing_separator(Reader *reader, Name rule);

#define NO_NAME ((Name){0})

#endif
