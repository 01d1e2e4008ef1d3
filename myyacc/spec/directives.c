#include "myyacc/spec/directives.h"

#include "common/suggest.h"

#include <string.h>

#define FIRST_OLD_SPELLING "%error-verbose"

static const Directive directives[] = {
    {"%token", SYNTAX_SYMBOLS, DECLARE_TOKEN, .passes_for_yacc = true},
    {"%left", SYNTAX_SYMBOLS, DECLARE_LEFT, .passes_for_yacc = true},
    {"%right", SYNTAX_SYMBOLS, DECLARE_RIGHT, .passes_for_yacc = true},
    {"%nonassoc", SYNTAX_SYMBOLS, DECLARE_NONASSOC, .passes_for_yacc = true},
    {"%type", SYNTAX_SYMBOLS, DECLARE_TYPE, .passes_for_yacc = true},
    {"%start", SYNTAX_SYMBOLS, DECLARE_START, .passes_for_yacc = true},
    {"%precedence", SYNTAX_SYMBOLS, DECLARE_PRECEDENCE},
    {"%nterm", SYNTAX_SYMBOLS, DECLARE_NONTERMINAL},
    {"%fallback", SYNTAX_SYMBOLS, DECLARE_FALLBACK},
    {"%destructor", SYNTAX_HANDLER, DECLARE_DESTRUCTOR},
    {"%printer", SYNTAX_HANDLER, DECLARE_PRINTER},
    {"%insert", SYNTAX_HANDLER, DECLARE_INSERTION},

    {"%prec", SYNTAX_PREC, .passes_for_yacc = true},
    {"%empty", SYNTAX_EMPTY},
    {"%dprec", SYNTAX_DPREC},
    {"%merge", SYNTAX_MERGE},
    {"%expect", SYNTAX_EXPECT, false},
    {"%expect-rr", SYNTAX_EXPECT, true},
    {"%rule", SYNTAX_RULE},
    {"%inline", SYNTAX_INLINE},

    {"%union", SYNTAX_UNION, .passes_for_yacc = true},
    {"%code", SYNTAX_CODE},
    {"%initial-action", SYNTAX_INITIAL_ACTION},
    {"%param", SYNTAX_PARAMETER, FOR_YYPARSE | FOR_YYLEX, .passes_for_yacc = true},
    {"%parse-param", SYNTAX_PARAMETER, FOR_YYPARSE, .passes_for_yacc = true},
    {"%lex-param", SYNTAX_PARAMETER, FOR_YYLEX, .passes_for_yacc = true},

    {"%define", SYNTAX_DEFINE},
    {"%header", SYNTAX_HEADER},
    {"%defines", SYNTAX_HEADER},
    {"%default-prec", SYNTAX_DEFAULT_PREC, VAR_DEFAULT_PREC, "true"},
    {"%no-default-prec", SYNTAX_DEFAULT_PREC, VAR_DEFAULT_PREC, "false"},
    {"%debug", SYNTAX_FLAG, VAR_TRACE, "true", .passes_for_yacc = true},
    {"%locations", SYNTAX_FLAG, VAR_LOCATIONS, "true", .passes_for_yacc = true},
    {"%glr-parser", SYNTAX_FLAG, VAR_GLR, "true"},
    {"%no-lines", SYNTAX_FLAG, VAR_NO_LINES, "true"},
    {"%token-table", SYNTAX_FLAG, VAR_TOKEN_TABLE, "true"},
    {"%verbose", SYNTAX_FLAG, VAR_VERBOSE, "true"},
    {"%yacc", SYNTAX_FLAG, VAR_YACC, "true"},
    {"%file-prefix", SYNTAX_STRING, VAR_FILE_PREFIX},
    {"%language", SYNTAX_STRING, VAR_LANGUAGE},
    {"%output", SYNTAX_STRING, VAR_OUTPUT},
    {"%require", SYNTAX_STRING, VAR_REQUIRE},
    {"%scanner", SYNTAX_STRING, VAR_SCANNER},
    {"%skeleton", SYNTAX_STRING, VAR_SKELETON},

    /* Old spellings. */
    {FIRST_OLD_SPELLING, SYNTAX_FLAG, VAR_PARSE_ERROR, "verbose",
     .replacement = "%define parse.error verbose"},
    {"%fixed-output-files", SYNTAX_FLAG, VAR_OUTPUT, "y.tab.c",
     .replacement = "%output \"y.tab.c\""},
    {"%name-prefix", SYNTAX_STRING, VAR_NAME_PREFIX, .replacement = "%define api.prefix"},
    {"%pure-parser", SYNTAX_FLAG, VAR_PURE, "true", .replacement = "%define api.pure"},
    {"%nondeterministic-parser", SYNTAX_FLAG, VAR_NONDETERMINISTIC, "true"},
    {"%term", SYNTAX_SYMBOLS, DECLARE_TOKEN},
    {"%binary", SYNTAX_SYMBOLS, DECLARE_NONASSOC},
    {"%0", SYNTAX_SYMBOLS, DECLARE_TOKEN},
    {"%<", SYNTAX_SYMBOLS, DECLARE_LEFT},
    {"%>", SYNTAX_SYMBOLS, DECLARE_RIGHT},
    {"%2", SYNTAX_SYMBOLS, DECLARE_NONASSOC},
    {"%=", SYNTAX_PREC},
};

/* An underscore may stand for a dash. */
static bool spells(Span written, const char *name)
{
    const char *bytes = span_bytes(written);
    for (int i = 0; i < span_length(written); i++)
        if (name[i] != (bytes[i] == '_' ? '-' : bytes[i]))
            return false;
    return name[span_length(written)] == '\0';
}

static void warn_of_spelling(const Directive *directive, Span span, Warnings *warnings)
{
    if (!directive->passes_for_yacc)
        warn(warnings, WARN_YACC, span, "POSIX Yacc does not support %s", directive->name);
    const char *modern = directive->replacement ? directive->replacement : directive->name;
    const bool needs_value = directive->replacement && directive->syntax == SYNTAX_STRING;
    if (!span_is(span, modern) && !needs_value &&
        warn(warnings, WARN_DEPRECATED, span, "%.*s is deprecated; use %s", span_length(span),
             span_bytes(span), modern))
        offer_replacement(warnings->diagnostics, span, modern);
}

StringVector directive_names(Arena *arena)
{
    StringVector names = {0};
    for (int i = 0; strcmp(directives[i].name, FIRST_OLD_SPELLING) != 0; i++)
        VECTOR_PUSH(arena, &names, directives[i].name);
    return names;
}

const Directive *directive_at(Span span)
{
    for (int i = 0; i < COUNT_OF(directives); i++)
        if (spells(span, directives[i].name))
            return &directives[i];
    return NULL;
}

const Directive *find_directive(Span span, Warnings *warnings, Arena *arena)
{
    const Directive *directive = directive_at(span);
    if (directive) {
        warn_of_spelling(directive, span, warnings);
        return directive;
    }
    const char *written = span_string(span, arena);
    Suggestion suggestion = suggestion_for(written);
    for (int i = 0; i < COUNT_OF(directives); i++)
        suggestion_consider(&suggestion, directives[i].name);
    report_error(warnings->diagnostics, span, "unknown directive '%s'%s", written,
                 did_you_mean(&suggestion, arena));
    offer_suggestion(warnings->diagnostics, &suggestion);
    return NULL;
}
