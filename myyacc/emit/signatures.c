/* The names and parameters of the functions that the parser defines and calls. */
#include "common/c_code.h"
#include "myyacc/emit/emitter.h"

#include <string.h>

/* Declarations go into macros, so they must be on one line and free of // comments. */
const char *on_one_line(const char *code, Arena *arena)
{
    Text line = text_create(arena);
    const Source *source = source_from_string("", code, arena);
    Span rest = {source, 0, source->length};
    for (int end = -1;;) {
        CToken token = c_take_significant_token(&rest);
        if (token.kind == C_END)
            return line.bytes;
        if (end >= 0 && token.span.begin > end)
            text_add_char(&line, ' ');
        text_add_bytes(&line, span_bytes(token.span), (size_t)span_length(token.span));
        end = token.span.end;
    }
}

const char *formals(const Emitter *emitter, const ParameterList *list)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const Parameter, parameter, list)
        text_format(&text, ", %s", on_one_line(parameter->declaration, emitter->arena));
    return text.bytes;
}

const char *actuals(const Emitter *emitter, const ParameterList *list)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const Parameter, parameter, list)
        text_format(&text, ", %s", parameter->name);
    return text.bytes;
}

const char *without_first_comma(const char *list)
{
    return *list ? list + strlen(", ") : list;
}

const char *renamed_declaration(const Parameter *parameter, const char *name, Arena *arena)
{
    const char *whole = on_one_line(parameter->declaration, arena);
    const Source *source = source_from_string("", whole, arena);
    Span rest = {source, 0, source->length}, old = {source, source->length, source->length};
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;)
        if (span_is(token.span, parameter->name))
            old = token.span;
    return arena_format(arena, "%.*s%s%s", old.begin, whole, name, whole + old.end);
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
    if (settings->as_byacc)
        return settings->locations;
    return lex_takes_location(settings) &&
           (settings->purity == PURE_FULL || settings->glr_runtime ||
            settings->parse_parameters.count > 0);
}

const char *start_function(const Emitter *emitter, const char *stem, int index)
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
    if (settings->posix_prototypes && !is_paired(settings))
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

/* The helpers of a class take the parser. Those of a GLR class run actions, and so take its
 * members too. */
static ParameterList helper_parameters(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    ParameterList list = {0};
    if (settings->is_class)
        VECTOR_PUSH(
            emitter->arena, &list,
            (Parameter){is_method(settings) ? "const yyparser_t &yyparser" : "yyparser_t &yyparser",
                        "yyparser"});
    if (!is_method(settings))
        VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters)
            VECTOR_PUSH(emitter->arena, &list, *parameter);
    return list;
}

static const char *lex_arguments(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    Text text = text_create(emitter->arena);
    if (settings->purity != PURE_NO && !settings->cxx.token_constructor) {
        text_format(&text, ", &%s", runtime_name(emitter, "yylval"));
        if (settings->locations)
            text_format(&text, ", &%s", runtime_name(emitter, "yylloc"));
    }
    text_add(&text, actuals(emitter, &settings->lex_parameters));
    return without_first_comma(text.bytes);
}

static const char *error_call(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    if (settings->is_class)
        return arena_format(emitter->arena, "%serror(%s%sMessage)",
                            is_method(settings) ? "" : "yyparser.",
                            settings->locations ? runtime_name(emitter, "yylloc") : "",
                            settings->locations ? ", " : "");
    if (is_paired(settings))
        return "YYCALL_ERROR_AT(yylloc, Message)";
    const char *arguments = arena_format(emitter->arena, "%s%s, Message",
                                         error_takes_location(settings) ? ", &yylloc" : "",
                                         actuals(emitter, &settings->parse_parameters));
    return arena_format(emitter->arena, "yyerror(%s)", without_first_comma(arguments));
}

void write_parameters(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const ParameterList parameters = helper_parameters(emitter);
    const char *more_formals = formals(emitter, &parameters);
    const char *more_actuals = actuals(emitter, &parameters);
    Text *text = &writer->text;
    text_add(text, "/* The parameters of yyparse, which its helpers take too, and its calls. */\n");
    text_format(text, "#define YYFORMALS %s\n", as_whole_list(more_formals));
    text_format(text, "#define YYAND_FORMALS%s%s\n", *more_formals ? " " : "", more_formals);
    text_format(text, "#define YYAND_ACTUALS%s%s\n", *more_actuals ? " " : "", more_actuals);
    text_add(text, "#define YYUSE_FORMALS (void)0");
    VECTOR_FOR_EACH (const Parameter, parameter, &parameters)
        text_format(text, ", YY_USE(%s)", parameter->name);
    text_format(text, "\n#define YYCALL_LEX() yylex(%s)\n", lex_arguments(emitter));
    text_format(text, "#define YYCALL_ERROR(Message) %s\n", error_call(emitter));
}

/* A grammar may ask for one parameter by the macro YYPARSE_PARAM or YYLEX_PARAM. */
static void add_macro_parameter(Text *text, const char *macro)
{
    text_format(text, "#if defined %s && !defined %s_TYPE\n#define %s_TYPE void *\n#endif\n", macro,
                macro, macro);
    text_format(text, "#ifdef %s\n", macro);
}

void write_byacc_signatures(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const bool is_pure = settings->purity != PURE_NO, locates = lex_takes_location(settings);
    const char *results = locates   ? "YYSTYPE *yylval, YYLTYPE *yylloc, "
                          : is_pure ? "YYSTYPE *yylval, "
                                    : "";
    const char *lex = arena_format(emitter->arena, "%s%s%s", is_pure ? ", YYSTYPE *yylval" : "",
                                   locates ? ", YYLTYPE *yylloc" : "",
                                   formals(emitter, &settings->lex_parameters));
    const char *error = arena_format(emitter->arena, "%s%s, const char *s",
                                     settings->locations ? ", YYLTYPE *loc" : "",
                                     formals(emitter, &settings->parse_parameters));
    Text *text = &writer->text;
    if (settings->parse_parameters.count == 0) {
        add_macro_parameter(text, "YYPARSE_PARAM");
        text_add(text,
                 "#undef YYFORMALS\n#define YYFORMALS YYPARSE_PARAM_TYPE YYPARSE_PARAM\n#endif\n");
    }
    text_add(text, "#define YYPARSE_DECL() yyparse(YYFORMALS)\n");
    add_macro_parameter(text, "YYLEX_PARAM");
    text_format(text, "#define YYLEX_DECL() yylex(%sYYLEX_PARAM_TYPE YYLEX_PARAM)\n", results);
    text_format(text, "#define YYLEX yylex(%s%sYYLEX_PARAM)\n#else\n", is_pure ? "&yylval, " : "",
                locates ? "&yylloc, " : "");
    text_format(text, "#define YYLEX_DECL() yylex(%s)\n#define YYLEX yylex(%s)\n#endif\n",
                as_whole_list(lex), lex_arguments(emitter));
    text_format(text, "#ifndef YYERROR_DECL\n#define YYERROR_DECL() yyerror(%s)\n#endif\n",
                as_whole_list(error));
    text_format(text, "#ifndef YYERROR_CALL\n#define YYERROR_CALL(Message) %s\n#endif\n",
                error_call(emitter));
}

static void write_parse_function(Text *text, const char *name, const char *call)
{
    text_format(text, "\nint %s(YYFORMALS)\n{\n    return %s YYAND_ACTUALS);\n}\n", name, call);
}

static void write_start_functions(Text *text, const Emitter *emitter, RuleId start)
{
    const PushPull api = emitter->settings->push_pull;
    const int code = selector_code(emitter->grammar, start);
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
