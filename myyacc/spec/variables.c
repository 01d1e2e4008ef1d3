#include "myyacc/spec/variables.h"

#include "common/suggest.h"
#include "common/text.h"
#include "myyacc/spec/settings.h"

#include <string.h>

/* A keyword that a variable takes. A list of them ends with a NULL word. */
typedef struct {
    const char *word;
    int meaning;
    bool is_hidden; /* from the list of choices in a message */
} Choice;

static const Choice booleans[] = {{"true", true}, {"false", false}, {"", true, true}, {NULL}};
static const Choice purities[] = {
    {"full", PURE_FULL}, {"true", PURE_YES}, {"false", PURE_NO}, {"", PURE_YES, true}, {NULL}};
static const Choice interfaces[] = {
    {"pull", API_PULL}, {"push", API_PUSH}, {"both", API_BOTH}, {NULL}};
static const Choice value_types[] = {{"union", VALUE_UNION_OF_TYPES},
                                     {"union-directive", VALUE_UNION_BLOCK},
                                     {"variant", VALUE_VARIANT},
                                     {"yystype", VALUE_DEFAULT, true},
                                     {NULL}};
static const Choice default_reductions[] = {{"most", REDUCE_MOST},
                                            {"consistent", REDUCE_CONSISTENT},
                                            {"accepting", REDUCE_ACCEPTING},
                                            {"all", REDUCE_MOST, true},
                                            {NULL}};
static const Choice lr_types[] = {{"lalr", LR_LALR},
                                  {"ielr", LR_IELR},
                                  {"canonical-lr", LR_CANONICAL},
                                  {"slr", LR_SLR},
                                  {"lr0", LR_LR0},
                                  {"lr(0)", LR_LR0, true},
                                  {NULL}};
static const Choice error_messages[] = {
    {"simple", ERRORS_SIMPLE},       {"verbose", ERRORS_VERBOSE}, {"detailed", ERRORS_DETAILED},
    {"explained", ERRORS_EXPLAINED}, {"custom", ERRORS_CUSTOM},   {NULL}};
static const Choice backends[] = {
    {"auto", BACKEND_AUTO}, {"code", BACKEND_CODE}, {"tables", BACKEND_TABLES}, {NULL}};
static const Choice lac_modes[] = {{"full", true}, {"none", false}, {NULL}};
static const Choice memory_traces[] = {{"full", true}, {"failures", false}, {NULL}};

/* The form that a value should have. Another form works, but is deprecated. */
typedef enum { ANY_FORM, AS_KEYWORD, AS_CODE } PreferredForm;

typedef struct {
    const char *name;
    PreferredForm form;
    const Choice *choices; /* NULL if any value will do */
} VariableRow;

static const VariableRow rows[VARIABLE_COUNT] = {
    [VAR_FILENAME_TYPE] = {"api.filename.type"},
    [VAR_HEADER_INCLUDE] = {"api.header.include"},
    [VAR_LOCATION_FILE] = {"api.location.file"},
    [VAR_LOCATION_INCLUDE] = {"api.location.include"},
    [VAR_LOCATION_TYPE] = {"api.location.type", AS_CODE},
    [VAR_NAMESPACE] = {"api.namespace", AS_CODE},
    [VAR_PARSER_CLASS] = {"api.parser.class", AS_CODE},
    [VAR_API_PREFIX] = {"api.prefix", AS_CODE},
    [VAR_PURE] = {"api.pure", AS_KEYWORD, purities},
    [VAR_PUSH_PULL] = {"api.push-pull", AS_KEYWORD, interfaces},
    [VAR_SYMBOL_PREFIX] = {"api.symbol.prefix"},
    [VAR_TOKEN_CONSTRUCTOR] = {"api.token.constructor", ANY_FORM, booleans},
    [VAR_TOKEN_PREFIX] = {"api.token.prefix", AS_CODE},
    [VAR_TOKEN_RAW] = {"api.token.raw", ANY_FORM, booleans},
    [VAR_AUTOMOVE] = {"api.value.automove", ANY_FORM, booleans},
    [VAR_VALUE_TYPE] = {"api.value.type", AS_KEYWORD, value_types},
    [VAR_UNION_NAME] = {"api.value.union.name"},
    [VAR_LOCATION_COMPARISON] = {"define_location_comparison", ANY_FORM, booleans},
    [VAR_LOCATIONS] = {"locations", ANY_FORM, booleans},
    [VAR_DEFAULT_REDUCTION] = {"lr.default-reduction", AS_KEYWORD, default_reductions},
    [VAR_KEEP_UNREACHABLE] = {"lr.keep-unreachable-state", AS_KEYWORD, booleans},
    [VAR_LR_TYPE] = {"lr.type", AS_KEYWORD, lr_types},
    [VAR_PARSE_ASSERT] = {"parse.assert", ANY_FORM, booleans},
    [VAR_PARSE_ERROR] = {"parse.error", AS_KEYWORD, error_messages},
    [VAR_ERROR_HANDLER] = {"parse.error.handler"},
    [VAR_LAC] = {"parse.lac", AS_KEYWORD, lac_modes},
    [VAR_LAC_CAPACITY] = {"parse.lac.es-capacity-initial"},
    [VAR_LAC_MEMORY_TRACE] = {"parse.lac.memory-trace", ANY_FORM, memory_traces},
    [VAR_REPAIR] = {"parse.repair", ANY_FORM, booleans},
    [VAR_TRACE] = {"parse.trace", ANY_FORM, booleans},

    [VAR_BACKEND] = {"--backend", ANY_FORM, backends},
    [VAR_DEFAULT_PREC] = {"%default-prec", ANY_FORM, booleans},
    [VAR_FILE_PREFIX] = {"%file-prefix"},
    [VAR_GLR] = {"%glr-parser", ANY_FORM, booleans},
    [VAR_HEADER] = {"%header", ANY_FORM, booleans},
    [VAR_HEADER_FILE] = {"%header FILE"},
    [VAR_LANGUAGE] = {"%language"},
    [VAR_NAME_PREFIX] = {"%name-prefix"},
    [VAR_NO_LINES] = {"%no-lines", ANY_FORM, booleans},
    [VAR_NONDETERMINISTIC] = {"%nondeterministic-parser", ANY_FORM, booleans},
    [VAR_OUTPUT] = {"%output"},
    [VAR_REQUIRE] = {"%require"},
    [VAR_SCANNER] = {"%scanner"},
    [VAR_SKELETON] = {"%skeleton"},
    [VAR_TOKEN_TABLE] = {"%token-table", ANY_FORM, booleans},
    [VAR_VERBOSE] = {"%verbose", ANY_FORM, booleans},
    [VAR_YACC] = {"%yacc", ANY_FORM, booleans},
};

static const struct {
    const char *name;
    Variable variable;
} old_names[] = {
    {"api.push_pull", VAR_PUSH_PULL},
    {"api.tokens.prefix", VAR_TOKEN_PREFIX},
    {"filename_type", VAR_FILENAME_TYPE},
    {"lex_symbol", VAR_TOKEN_CONSTRUCTOR},
    {"location_type", VAR_LOCATION_TYPE},
    {"lr.default-reductions", VAR_DEFAULT_REDUCTION},
    {"lr.keep-unreachable-states", VAR_KEEP_UNREACHABLE},
    {"lr.keep_unreachable_states", VAR_KEEP_UNREACHABLE},
    {"namespace", VAR_NAMESPACE},
    {"parser_class_name", VAR_PARSER_CLASS},
    {"stype", VAR_VALUE_TYPE},
    {"variant", VAR_VALUE_TYPE},
};

/* The beginnings of the names that only bison's other languages know. */
static const char *const foreign_names[] = {"api.package", "api.parser.", "api.position."};

const char *variable_name(Variable variable)
{
    return rows[variable].name;
}

StringVector variable_keywords(Variable variable, Arena *arena)
{
    StringVector words = {0};
    for (const Choice *choice = rows[variable].choices; choice && choice->word; choice++)
        if (!choice->is_hidden)
            VECTOR_PUSH(arena, &words, choice->word);
    return words;
}

static void report_unknown(const Definition *definition, Diagnostics *diagnostics, Arena *arena)
{
    for (int i = 0; i < COUNT_OF(foreign_names); i++) {
        if (starts_with(definition->name, foreign_names[i])) {
            report_error(diagnostics, definition->span,
                         "%%define variable '%s' is for Java or D parsers; myyacc writes C and C++",
                         definition->name);
            return;
        }
    }
    Suggestion suggestion = suggestion_for(definition->name);
    for (int i = 0; i <= LAST_DEFINE_VARIABLE; i++)
        suggestion_consider(&suggestion, rows[i].name);
    report_error(diagnostics, definition->span, "unknown %%define variable '%s'%s",
                 definition->name, did_you_mean(&suggestion, arena));
    offer_suggestion(diagnostics, &suggestion);
}

/* Follows a warning of an old spelling. A definition on the command line has no text to mend. */
static void offer_definition(const Definition *definition, Variable variable, Warnings *warnings,
                             Arena *arena)
{
    const VariableRow *row = &rows[variable];
    const bool is_code =
        row->form == AS_CODE || (variable == VAR_VALUE_TYPE && definition->form == FORM_CODE);
    const char *value = arena_format(arena, is_code ? " {%s}" : " %s", definition->value);
    if (span_has_text(definition->span))
        offer_replacement(warnings->diagnostics, definition->span,
                          arena_format(arena, "%%define %s%s", row->name, value[1] ? value : ""));
}

/* Returns VARIABLE_COUNT if there is no such variable. */
static Variable find_variable(const Definition *definition, Warnings *warnings, Arena *arena)
{
    for (int i = 0; i < VARIABLE_COUNT; i++)
        if (strcmp(rows[i].name, definition->name) == 0)
            return (Variable)i;
    for (int i = 0; i < COUNT_OF(old_names); i++) {
        if (strcmp(old_names[i].name, definition->name) == 0) {
            if (warn(warnings, WARN_DEPRECATED, definition->span,
                     "%%define variable '%s' is deprecated; use '%s'", definition->name,
                     variable_name(old_names[i].variable)))
                offer_definition(definition, old_names[i].variable, warnings, arena);
            return old_names[i].variable;
        }
    }
    return VARIABLE_COUNT;
}

static void report_redefinition(const Definition *first, const Definition *second,
                                Warnings *warnings)
{
    if (strcmp(first->value, second->value) != 0)
        report_error(warnings->diagnostics, second->span,
                     "%%define variable '%s' redefined: '%s' after '%s'", second->name,
                     second->value, first->value);
    else if (!warn(warnings, WARN_OTHER, second->span, "%%define variable '%s' redefined",
                   second->name))
        return;
    report_note(warnings->diagnostics, first->span,
                first->span.source ? "previous definition" : "it was set on the command line");
}

static void define(Variables *variables, const Definition *definition, Warnings *warnings,
                   Arena *arena)
{
    Variable variable = find_variable(definition, warnings, arena);
    if (variable == VARIABLE_COUNT) {
        report_unknown(definition, warnings->diagnostics, arena);
        return;
    }
    Definition *current = &variables->of[variable];
    if (current->value && definition->span.source) {
        if (current->origin == FROM_FORCE)
            return;
        if (current->origin == FROM_DEFINE && definition->origin == FROM_DEFINE) {
            report_redefinition(current, definition, warnings);
        } else if (current->span.source &&
                   (variable == VAR_FILE_PREFIX || variable == VAR_NAME_PREFIX)) {
            if (warn(warnings, WARN_OTHER, definition->span, "a second %s has no effect",
                     definition->name))
                report_note(warnings->diagnostics, current->span, "the first is here");
            return;
        }
    }
    *current = *definition;
    if (strcmp(definition->name, "variant") == 0) /* the old name was that of a flag */
        current->value = strcmp(definition->value, "false") == 0 ? NULL : "variant";
}

static const Choice *find_choice(const Choice *choices, const char *word)
{
    for (const Choice *choice = choices; choice->word; choice++)
        if (strcmp(choice->word, word) == 0)
            return choice;
    return NULL;
}

static void report_bad_choice(const VariableRow *row, const Definition *definition,
                              Diagnostics *diagnostics, Arena *arena)
{
    Suggestion suggestion = suggestion_for(definition->value);
    Text words = text_create(arena);
    for (const Choice *choice = row->choices; choice->word && !choice->is_hidden; choice++) {
        suggestion_consider(&suggestion, choice->word);
        text_format(&words, "%s'%s'", words.length ? ", " : "; it takes ", choice->word);
    }
    if (row->choices == value_types)
        text_add(&words, ", or a {type} in braces");
    report_error(diagnostics,
                 definition->value_span.source ? definition->value_span : definition->span,
                 "invalid value '%s' for %s%s", definition->value, row->name,
                 suggestion.best ? did_you_mean(&suggestion, arena) : words.bytes);
    offer_suggestion(diagnostics, &suggestion);
}

static void check_value(Variable variable, const Definition *definition, Warnings *warnings,
                        Arena *arena)
{
    const VariableRow *row = &rows[variable];
    if (variable == VAR_VALUE_TYPE && definition->form == FORM_CODE)
        return;
    if (row->form == AS_KEYWORD && definition->form != FORM_KEYWORD &&
        warn(warnings, WARN_DEPRECATED, definition->span,
             "%%define variable '%s' takes a bare keyword: write %s", row->name, definition->value))
        offer_definition(definition, variable, warnings, arena);
    if (row->form == AS_CODE && definition->form != FORM_CODE &&
        warn(warnings, WARN_DEPRECATED, definition->span,
             "%%define variable '%s' takes braces: write {%s}", row->name, definition->value))
        offer_definition(definition, variable, warnings, arena);

    if (row->choices && !find_choice(row->choices, definition->value))
        report_bad_choice(row, definition, warnings->diagnostics, arena);
}

Variables settle_variables(const DefinitionList *command_line, const DefinitionList *grammar,
                           Warnings *warnings, Arena *arena)
{
    Variables variables = {0};
    VECTOR_FOR_EACH (const Definition, definition, command_line)
        define(&variables, definition, warnings, arena);
    VECTOR_FOR_EACH (const Definition, definition, grammar)
        define(&variables, definition, warnings, arena);
    for (int i = 0; i < VARIABLE_COUNT; i++)
        if (variables.of[i].value)
            check_value((Variable)i, &variables.of[i], warnings, arena);
    return variables;
}

const char *variable_text(const Variables *variables, Variable variable, const char *otherwise)
{
    return is_defined(variables, variable) ? variables->of[variable].value : otherwise;
}

int variable_choice(const Variables *variables, Variable variable, int otherwise)
{
    if (!is_defined(variables, variable))
        return otherwise;
    const Choice *choice = find_choice(rows[variable].choices, variables->of[variable].value);
    return choice ? choice->meaning : otherwise;
}

bool variable_is_true(const Variables *variables, Variable variable)
{
    return variable_choice(variables, variable, false);
}
