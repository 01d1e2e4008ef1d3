/* The state of the front end while it reads a specification, and how it reports errors. */
#ifndef MYLEX_SPEC_READER_H
#define MYLEX_SPEC_READER_H

#include "common/interner.h"
#include "common/suggest.h"
#include "mylex/spec/option_reader.h"
#include "mylex/spec/regex.h"

typedef int32_t DefinitionId;

enum { NO_DEFINITION = -1 };

typedef struct {
    Span name, text;
    char *copy; /* of the text, for the scanner to work in */
    bool is_used;
    bool is_open;   /* it is being expanded */
    bool is_faulty; /* that has been reported, so its other uses pass in silence */
} Definition;

/* A text that is being scanned: a file, or the expansion of a definition. */
typedef struct {
    Span text;
    char *copy; /* followed by two NULs */
    int offset; /* in the source, of what is to be read next */
    DefinitionId definition;
    Span use;       /* the {name} that it stands for */
    bool is_group;  /* the expansion has brackets around it */
    bool is_reread; /* the definition has been read before, and has had its warnings */
} Frame;

/* What (?isx: ) sets. */
typedef struct {
    bool ignore_case, dot_takes_newline, ignore_blanks;
} Flags;

/* An open bracket of a pattern. */
typedef struct {
    Span opening;
    Flags flags; /* in force inside it */
} Group;

/* <CONDITIONS>{ ... } around some rules. */
typedef struct {
    Span opening;
    ConditionList conditions;
    bool may_be_action; /* it has no list, and follows a rule that has no action */
    bool has_failed;    /* such a scope gets one error, and not one for each line of C */
} Scope;

/* Bits, so that they can make a set. */
typedef enum { OUTSIDE_PATTERNS = 0, IN_PATTERN = 1, IN_QUOTES = 2, IN_CLASS = 4 } PatternPlace;

typedef struct {
    Span span;
    PatternPlace place;
    bool is_outermost;        /* it is in no group */
    bool is_in_anchored_rule; /* the rule starts with ^ */
} PatternToken;

#define MISPLACED_ACTION \
    "this '{' opens a group of rules; an action must start on its pattern's line"

typedef struct {
    Spec spec;
    Diagnostics *diagnostics;
    Arena *arena;

    /* input.c */
    Sources files;
    int files_opened;
    VECTOR(Frame) frames; /* the file is first */
    Interner definition_names;
    VECTOR(Definition) definitions;
    long long expanded_bytes;

    /* user_code.c */
    int unclosed_count; /* of things never closed, which may have hidden what is missing */
    Span unclosed;      /* the opening of the last one reported */

    /* patterns.c */
    Span pattern;    /* in the file; its end is known once the action is reached */
    bool has_failed; /* the pattern or the line in hand has had its one error */
    VECTOR(Group) groups;
    Span open_delimiter; /* the " or [ that the scanner is inside */
    Span early_closing;  /* a ) that closed the brackets around its own definition */
    Span pasted;         /* a curly quote or the like, outside quotes and classes */
    Interner capture_names;
    Interner action_captures;             /* those of the rules that share the action in hand */
    long long pattern_size, earlier_size; /* in NFA nodes: this rule so far, and those before it */

    /* habits.c */
    VECTOR(PatternToken) pattern_tokens;

    /* rules.c */
    Interner condition_names;
    ConditionList all_conditions, inclusive_conditions;
    VECTOR(Scope) scopes;
    Span bar; /* the `|` of the rule before, if its action is still to come */

    /* scanner.l */
    void *buffer;
    int token, previous_token;
    Span span, previous_span;
} Reader;

/* Runs the generated scanner and parser. It is defined in scanner.l. */
void reader_parse(Reader *reader);

/* Notes a lexeme, for an editor. */
static inline void reader_mark(Reader *reader, LexemeKind kind, Span span)
{
    VECTOR_PUSH(reader->arena, &reader->spec.lexemes, (Lexeme){kind, span});
}

/* The text of the rule in hand, in the file, as far as it has been read. */
Span reader_pattern_so_far(const Reader *reader);

/* Reports the first error of a pattern or a line, and says through which definition it came. */
void reader_fault(Reader *reader, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
/* Reports the character at the start of the span. */
void reader_unexpected(Reader *reader, Span span, const char *where);
/* A warning for --lint only. */
void reader_lint(Reader *reader, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* The closest of the names, if one is close. */
Suggestion reader_suggest(const Reader *reader, const char *written, const Interner *names);

#endif
