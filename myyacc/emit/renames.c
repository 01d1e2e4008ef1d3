/* The macros by which a prefix renames what the parser defines and calls. */
#include "myyacc/emit/emitter.h"

#include <string.h>

static void rename_external_names(Text *text, const Settings *settings)
{
    const bool is_c = !settings->is_class, is_paired = settings->scanner_header.text != NULL;
    const bool pushes = settings->push_pull != API_PULL, is_impure = settings->purity == PURE_NO;
    const struct {
        const char *stem;
        bool exists;
    } names[] = {
        {"parse", is_c && settings->push_pull != API_PUSH},
        {"push_parse", pushes},
        {"pull_parse", settings->push_pull == API_BOTH},
        {"pstate_new", pushes},
        {"pstate_delete", pushes},
        {"pstate", pushes},
        {"lex", true},
        {"error", is_c},
        {"error_at", is_paired},
        {"note_at", is_paired},
        {"read_file", is_paired},
        {"read_text", is_paired},
        {"lex_init_source", is_paired},
        {"lex_destroy", is_paired},
        {"get_filename", is_paired},
        {"get_status", is_paired},
        {"set_status", is_paired},
        {"set_ahead", is_paired},
        {"flush_messages", is_paired},
        {"debug", is_c},
        {"nerrs", is_c},
        {"lval", is_impure},
        {"char", is_impure},
        {"lloc", is_impure && settings->locations},
        {"errflag", is_impure && settings->as_byacc},
        {"val", is_impure && settings->as_byacc},
        {"loc", is_impure && settings->as_byacc && settings->locations},
    };
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i].exists)
            text_format(text, "#define yy%s %s%s\n", names[i].stem, settings->name_prefix,
                        names[i].stem);
}

void write_renames(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    Text *text = &writer->text;
    if (strcmp(emitter->macro_prefix, "YY") != 0 && !is_method(settings)) {
        text_format(text, "#define YYSTYPE %sSTYPE\n", emitter->macro_prefix);
        if (settings->locations)
            text_format(text, "#define YYLTYPE %sLTYPE\n", emitter->macro_prefix);
    }
    if (strcmp(settings->name_prefix, "yy") != 0)
        rename_external_names(text, settings);
}

static void rename_types(Text *text, const char *const *names, int count, const char *prefix)
{
    for (int i = 0; i < count; i++)
        text_format(text, "#define %s %s_of_%s\n", names[i], names[i], prefix);
}

/* C++ gives linkage even to the types that a file keeps to itself, and two parsers in one program
 * must not define one name in two ways. */
void write_type_renames(Writer *writer, const void *context)
{
    static const struct {
        const char *name;
        bool is_for_glr;
    } types[] = {
        {"yycell"},          {"yymessage"},
        {"yyobject"},        {"yypcontext_t"},
        {"yyresult_t"},      {"yyrhs_t"},
        {"yystack"},         {"yystack_owner"},
        {"yysymbol_kind_t"}, {"yytrial"},
        {"yyvalue_t"},       {"yybranch", true},
        {"yyglr", true},     {"yyderivation", true},
        {"yynode", true},    {"yyoutcome_t", true},
        {"yytask", true},    {"yystack_view"},
        {"yywording"},       {"yystate_name"},
    };
    static const char *const repair_types[] = {"yyattempt", "yyframe",  "yyframes", "yyqueued",
                                               "yyrepair",  "yysearch", "yysupply"};
    static const char *const explanation_types[] = {"yyexpectation", "yyexplanation", "yyhistory",
                                                    "yypath", "yypaths"};
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const char *prefix = settings->name_prefix;
    if (is_method(settings))
        prefix = settings->cxx.class_name;
    else if (settings->is_class)
        prefix = as_identifier(qualified_class(emitter), emitter->arena);
    if (strcmp(prefix, is_method(settings) ? "parser" : "yy") == 0)
        return;

    Text *text = &writer->text;
    text_add(text, "#ifdef __cplusplus\n");
    for (int i = 0; i < COUNT_OF(types); i++)
        if (settings->glr_runtime || !types[i].is_for_glr)
            text_format(text, "#define %s %s_of_%s\n", types[i].name, types[i].name, prefix);
    for (ListTypeId list = 1; list <= emitter->grammar->list_type_count; list++)
        text_format(text, "#define yylist%d yylist%d_of_%s\n", list, list, prefix);
    if (settings->repairs)
        rename_types(text, repair_types, COUNT_OF(repair_types), prefix);
    if (settings->error_messages == ERRORS_EXPLAINED)
        rename_types(text, explanation_types, COUNT_OF(explanation_types), prefix);
    text_add(text, "#endif\n");
}
