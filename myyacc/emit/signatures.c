/* The names and parameters of the functions that the parser defines and calls. */
#include "common/c_code.h"
#include "myyacc/emit/emitter.h"

#include <string.h>

/* Declarations go into macros, so they must be on one line and free of // comments. */
static void add_on_one_line(Text *text, const char *code)
{
    const Source *source = source_from_string("", code, text->arena);
    Span rest = {source, 0, source->length};
    for (int end = -1;;) {
        CToken token = c_take_significant_token(&rest);
        if (token.kind == C_END)
            return;
        if (end >= 0 && token.span.begin > end)
            text_add_char(text, ' ');
        text_add_bytes(text, span_bytes(token.span), (size_t)span_length(token.span));
        end = token.span.end;
    }
}

/* ", int a, int b" */
static const char *formals(const Emitter *emitter, const ParameterList *list)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const Parameter, parameter, list) {
        text_add(&text, ", ");
        add_on_one_line(&text, parameter->declaration);
    }
    return text.bytes;
}

static const char *actuals(const Emitter *emitter, const ParameterList *list)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const Parameter, parameter, list)
        text_format(&text, ", %s", parameter->name);
    return text.bytes;
}

static const char *without_first_comma(const char *list)
{
    return *list ? list + strlen(", ") : list;
}

/* "int a, int b", or "void" */
static const char *as_whole_list(const char *formals)
{
    return *formals ? without_first_comma(formals) : "void";
}

static bool lex_takes_location(const Settings *settings)
{
    return settings->purity != PURE_NO && settings->locations;
}

/* Plain api.pure passes no location to a yyerror that has no other parameter, as it always has. */
static bool error_takes_location(const Settings *settings)
{
    return lex_takes_location(settings) &&
           (settings->purity == PURE_FULL || settings->glr_runtime ||
            settings->parse_parameters.count > 0);
}

/* Such as yyparse_a, for the stem "parse". */
static const char *start_function(const Emitter *emitter, const char *stem, int index)
{
    const Symbol *start = &emitter->grammar->symbols[start_symbol(emitter->grammar, index)];
    char *name = arena_format(emitter->arena, "%s%s_%s", emitter->settings->name_prefix, stem,
                              start->identifier ? start->identifier : start->name);
    for (char *c = name; *c; c++)
        if (*c == '.' || *c == '-')
            *c = '_';
    return name;
}

/* POSIX would have yacc declare these, but most grammars declare them in ways of their own. */
static void write_posix_prototypes(Text *text, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *name = settings->name_prefix, *macro = emitter->macro_prefix;
    const char *value = arena_format(emitter->arena, ", %sSTYPE *", macro);
    const char *location = arena_format(emitter->arena, ", %sLTYPE *", macro);
    const char *lex = arena_format(
        emitter->arena, "%s%s%s", settings->purity != PURE_NO ? value : "",
        lex_takes_location(settings) ? location : "", formals(emitter, &settings->lex_parameters));
    const char *error = arena_format(emitter->arena, "%s%s, const char *",
                                     error_takes_location(settings)
                                         ? arena_format(emitter->arena, ", const %sLTYPE *", macro)
                                         : "",
                                     formals(emitter, &settings->parse_parameters));
    text_format(text, "#if !defined %serror && !defined %sERROR_IS_DECLARED\n", name, macro);
    text_format(text, "void %serror(%s);\n#endif\n", name, as_whole_list(error));
    text_format(text, "#if !defined %slex && !defined %sLEX_IS_DECLARED\n", name, macro);
    text_format(text, "int %slex(%s);\n#endif\n", name, as_whole_list(lex));
}

static void write_push_prototype(Text *text, const Emitter *emitter, const char *more)
{
    const Settings *settings = emitter->settings;
    const char *name = settings->name_prefix, *macro = emitter->macro_prefix;
    text_format(text, "int %spush_parse(%spstate *", name, name);
    if (settings->purity != PURE_NO)
        text_format(text, ", int, %sSTYPE const *", macro);
    if (lex_takes_location(settings))
        text_format(text, ", %sLTYPE *", macro);
    text_format(text, "%s);\n", more);
}

void write_prototypes(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const char *name = settings->name_prefix;
    const char *more = formals(emitter, &settings->parse_parameters);
    Text *text = &writer->text;
    if (settings->posix_prototypes)
        write_posix_prototypes(text, emitter);
    if (settings->push_pull != API_PULL)
        write_push_prototype(text, emitter, more);
    if (settings->push_pull == API_BOTH)
        text_format(text, "int %spull_parse(%spstate *%s);\n", name, name, more);
    if (settings->push_pull != API_PUSH)
        text_format(text, "int %sparse(%s);\n", name, as_whole_list(more));
    for (int i = 0; emitter->grammar->start_count > 1 && i < emitter->grammar->start_count; i++) {
        if (settings->push_pull != API_PULL)
            text_format(text, "%spstate *%s(void);\n", name,
                        start_function(emitter, "pstate_new", i));
        if (settings->push_pull != API_PUSH)
            text_format(text, "int %s(%s);\n", start_function(emitter, "parse", i),
                        as_whole_list(more));
    }
}

void write_parameters(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const char *more_formals = formals(emitter, &settings->parse_parameters);
    const char *more_actuals = actuals(emitter, &settings->parse_parameters);
    const char *lex =
        arena_format(emitter->arena, "%s%s%s", settings->purity != PURE_NO ? ", &yylval" : "",
                     lex_takes_location(settings) ? ", &yylloc" : "",
                     actuals(emitter, &settings->lex_parameters));
    const char *error =
        arena_format(emitter->arena, "%s%s, Message",
                     error_takes_location(settings) ? ", &yylloc" : "", more_actuals);
    Text *text = &writer->text;
    text_add(text, "/* The parameters of yyparse, which its helpers take too, and its calls. */\n");
    text_format(text, "#define YYFORMALS %s\n", as_whole_list(more_formals));
    text_format(text, "#define YYAND_FORMALS%s%s\n", *more_formals ? " " : "", more_formals);
    text_format(text, "#define YYAND_ACTUALS%s%s\n", *more_actuals ? " " : "", more_actuals);
    text_add(text, "#define YYUSE_FORMALS (void)0");
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters)
        text_format(text, ", YY_USE(%s)", parameter->name);
    text_format(text, "\n#define YYCALL_LEX() yylex(%s)\n", without_first_comma(lex));
    text_format(text, "#define YYCALL_ERROR(Message) yyerror(%s)\n", without_first_comma(error));
}

static void write_parse_function(Text *text, const char *name, const char *call)
{
    text_format(text, "\nint %s(YYFORMALS)\n{\n    return %s YYAND_ACTUALS);\n}\n", name, call);
}

static void write_start_functions(Text *text, const Emitter *emitter, RuleId start)
{
    const Grammar *grammar = emitter->grammar;
    const PushPull api = emitter->settings->push_pull;
    const int code = grammar->symbols[grammar->rules[start].rhs[0]].code;
    const char *make = start_function(emitter, "pstate_new", start);
    const char *call = api == API_PULL ? arena_format(emitter->arena, "yyparse_from(%d", code)
                                       : arena_format(emitter->arena, "yypull_once(%s()", make);
    if (api != API_PULL)
        text_format(text, "\nyypstate *%s(void)\n{\n    return yypstate_from(%d);\n}\n", make,
                    code);
    if (api == API_PULL && start == 0)
        write_parse_function(text, "yyparse", call);
    if (api != API_PUSH)
        write_parse_function(text, start_function(emitter, "parse", start), call);
}

void write_entry_points(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const int count = emitter->grammar->start_count;
    for (RuleId start = 0; count > 1 && start < count; start++)
        write_start_functions(&writer->text, emitter, start);
}

void write_renames(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    bool pushes = settings->push_pull != API_PULL, is_impure = settings->purity == PURE_NO;
    const struct {
        const char *stem;
        bool exists;
    } names[] = {
        {"parse", settings->push_pull != API_PUSH},
        {"push_parse", pushes},
        {"pull_parse", settings->push_pull == API_BOTH},
        {"pstate_new", pushes},
        {"pstate_delete", pushes},
        {"pstate", pushes},
        {"lex", true},
        {"error", true},
        {"debug", true},
        {"nerrs", true},
        {"lval", is_impure},
        {"char", is_impure},
        {"lloc", is_impure && settings->locations},
    };
    Text *text = &writer->text;
    if (strcmp(emitter->macro_prefix, "YY") != 0) {
        text_format(text, "#define YYSTYPE %sSTYPE\n", emitter->macro_prefix);
        if (settings->locations)
            text_format(text, "#define YYLTYPE %sLTYPE\n", emitter->macro_prefix);
    }
    if (strcmp(settings->name_prefix, "yy") == 0)
        return;
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i].exists)
            text_format(text, "#define yy%s %s%s\n", names[i].stem, settings->name_prefix,
                        names[i].stem);
}
