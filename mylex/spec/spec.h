/* A scanner's specification, as read from its .l files. All of it lives in one arena. */
#ifndef MYLEX_SPEC_SPEC_H
#define MYLEX_SPEC_SPEC_H

#include "common/source.h"
#include "common/vector.h"
#include "mylex/spec/options.h"

#include <stdbool.h>
#include <stdint.h>

typedef int32_t RuleId;      /* index in Spec.rules; on a tie the lower wins */
typedef int32_t ActionId;    /* index in Spec.actions */
typedef int32_t ConditionId; /* index in Spec.conditions, and the value of its macro */
typedef int32_t CaptureId;   /* index in Spec.captures */

enum { NO_RULE = -1, NO_ACTION = -1, INITIAL_CONDITION = 0 };

typedef struct Regex Regex;
typedef VECTOR(const Source *) Sources;
typedef VECTOR(ConditionId) ConditionList;

/* C text to be copied as it is. It need not end in a newline, and may end in a // comment. */
typedef struct {
    const char *text; /* NUL-terminated; "" if there is none */
    Span span;        /* starts where the text does */
} Code;

typedef VECTOR(Code) CodeList;

/* Rules and <<EOF>> rules that are joined by `|` share one action. */
typedef struct {
    Code code;          /* with its braces, if it has any, but without %{ and %} */
    bool is_empty;      /* holds only blanks, comments, braces and semicolons */
    bool uses_reject;   /* may REJECT, in its own text or through a macro */
    bool uses_captures; /* may call yycapture, so even a rule without groups must clear them */
    CodeList after;     /* indented and %{ %} text between this action and the next rule */
} Action;

typedef struct {
    const char *text; /* the pattern as written, without its start conditions */
    Span span;        /* of that text; for the default rule, of the end of the rules section */
    const Regex *pattern;
    const Regex *context;     /* what follows `/`, a newline for `$`, or NULL */
    bool at_line_start;       /* ^ */
    ConditionList conditions; /* all in which the rule is active */
    ActionId action;          /* NO_ACTION for the default rule; never decreases before it */
    bool is_faulty;           /* an error was reported, so the pattern may not be what was meant */
} Rule;

typedef struct {
    const char *name;
    Span span;
    ActionId eof_action; /* NO_ACTION if no <<EOF>> rule applies */
} StartCondition;

typedef enum {
    LEXEME_SECTION,         /* %% */
    LEXEME_DIRECTIVE,       /* %option, %x, or an unknown one */
    LEXEME_OPTION,          /* its name */
    LEXEME_VALUE,           /* of an option */
    LEXEME_DEFINITION,      /* the name that a line defines */
    LEXEME_DEFINITION_TEXT, /* the rest of that line */
    LEXEME_EXPANSION,       /* the name in {name} */
    LEXEME_NEW_CONDITION,   /* after %s or %x */
    LEXEME_CONDITION,       /* between < and > */
    LEXEME_PATTERN,         /* of a rule */
    LEXEME_CODE
} LexemeKind;

/* A part of the text that the reader has recognised, even in a line with an error. */
typedef struct {
    LexemeKind kind;
    Span span;
} Lexeme;

/* The last rule is the default rule. It takes any one character in every start condition, with
 * `%option nodefault` too, so some rule always matches and no match is empty before its trailing
 * context is given back. */
typedef struct {
    Options options;
    VECTOR(StartCondition) conditions; /* INITIAL is first */
    VECTOR(Rule) rules;
    VECTOR(Action) actions; /* in the order written */
    StringVector captures;  /* the distinct names of the (?<name>...) groups of all rules */

    CodeList top;          /* %top blocks */
    CodeList declarations; /* the code and comments of the first section */
    CodeList prologue;     /* the code before the first rule, which opens yylex */
    CodeList epilogue;     /* the third section: one piece for each file that it spans */

    VECTOR(Lexeme) lexemes; /* in the order of reading, for an editor */

    bool uses_reject;
    bool uses_yymore;
    bool uses_line_start; /* some rule has ^ */
} Spec;

static inline RuleId spec_default_rule(const Spec *spec)
{
    return spec->rules.count - 1;
}

static inline bool spec_may_reject(const Spec *spec, RuleId rule)
{
    ActionId action = spec->rules.items[rule].action;
    return action != NO_ACTION && spec->actions.items[action].uses_reject;
}

#endif
