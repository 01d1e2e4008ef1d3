/* The macros by which a prefix renames what the parser defines and calls. */
#include "myyacc/emit/emitter.h"

#include <string.h>

static void rename_external_names(Text *text, const Settings *settings)
{
    const bool is_c = !settings->is_class, paired = is_paired(settings);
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
        {"error_at", paired},
        {"note_at", paired},
        {"read_file", paired},
        {"read_text", paired},
        {"lex_init_source", paired},
        {"lex_destroy", paired},
        {"get_filename", paired},
        {"get_status", paired},
        {"set_status", paired},
        {"set_ahead", paired},
        {"flush_messages", paired},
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

static void rename_types(Text *text, const Settings *settings, const char *prefix)
{
    const bool explains = settings->error_messages == ERRORS_EXPLAINED;
    const struct {
        const char *names; /* with a blank after each */
        bool exist;
    } types[] = {
        {"yycell yymessage yyobject yypcontext_t yyresult_t yyrhs_t yystack yystack_owner "
         "yystack_view yystate_name yysymbol_kind_t yytrial yyvalue_t ",
         true},
        {"yybranch yyderivation yyglr yynode yyoutcome_t yytask ", settings->glr_runtime},
        {"yyexpectation yyhistory yypath yypaths yyremedy ", explains},
        {"yyattempt yyframe yyframes yyqueued yyrepair yysearch yysupply ", settings->repairs},
        {"yywording ", explains || settings->repairs},
    };
    for (int i = 0; i < COUNT_OF(types); i++) {
        for (const char *name = types[i].names; types[i].exist && *name;) {
            const int length = (int)strcspn(name, " ");
            text_format(text, "#define %.*s %.*s_of_%s\n", length, name, length, name, prefix);
            name += length + 1;
        }
    }
}

/* C++ gives linkage even to the types that a file keeps to itself, and two parsers in one program
 * must not define one name in two ways. */
void write_type_renames(Writer *writer, const void *context)
{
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
    rename_types(text, settings, prefix);
    for (ListTypeId list = 1; list <= emitter->grammar->list_type_count; list++)
        text_format(text, "#define yylist%d yylist%d_of_%s\n", list, list, prefix);
    text_add(text, "#endif\n");
}
