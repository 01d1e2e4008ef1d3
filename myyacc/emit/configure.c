/* What the grammar decides about the runtime: which of its parts are needed, and their names. */
#include "myyacc/emit/emitter.h"

#include <string.h>

/* A C++ class cannot override yytnamerr, so its verbose names are spelled out beforehand. */
static ErrorMessages error_messages_in_runtime(const Settings *settings)
{
    const bool is_spelled_out = is_method(settings) && settings->error_messages == ERRORS_VERBOSE;
    return is_spelled_out ? ERRORS_DETAILED : settings->error_messages;
}

static void set_conditions(Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    const Settings *settings = emitter->settings;
    const ErrorMessages messages = error_messages_in_runtime(settings);
    const Condition conditions[] = {
        {"YYPARSER_API_PREFIX", strcmp(emitter->macro_prefix, "YY") != 0},
        {"YYPARSER_ASSERTS", settings->cxx.asserts},
        {"YYPARSER_BYACC", settings->as_byacc},
        {"YYPARSER_BYACC_GLOBALS", settings->as_byacc && settings->purity == PURE_NO},
        {"YYPARSER_CLASS", settings->is_class},
        {"YYPARSER_CODES_IN_ORDER", has_codes_in_order(grammar)},
        {"YYPARSER_COMPARES_LOCATIONS", settings->cxx.compares_locations},
        {"YYPARSER_CUSTOM_ERRORS", messages == ERRORS_CUSTOM},
        {"YYPARSER_DESTRUCTORS", has_destructors(grammar)},
        {"YYPARSER_DETAILED_ERRORS", messages == ERRORS_DETAILED},
        {"YYPARSER_EXPLAINED_ERRORS", messages == ERRORS_EXPLAINED},
        {"YYPARSER_FALLBACKS", grammar->keywords.count > 0},
        {"YYPARSER_GLR", settings->glr_runtime},
        {"YYPARSER_HANDLER", settings->error_handler.text != NULL},
        {"YYPARSER_INITIAL_ACTION", grammar->initial_action || is_paired(settings)},
        {"YYPARSER_LAC", settings->lac},
        {"YYPARSER_LAC_MEMORY_TRACE", settings->lac_memory_trace},
        {"YYPARSER_LISTS", grammar->list_type_count > 0},
        {"YYPARSER_LOCATIONS", settings->locations},
        {"YYPARSER_LOCATION_TYPE", settings->location_type.text != NULL},
        {"YYPARSER_METHOD", is_method(settings)},
        {"YYPARSER_NAMED_VALUE_TYPE", settings->value_kind == VALUE_NAMED},
        {"YYPARSER_PAIRED", is_paired(settings)},
        {"YYPARSER_PULL", settings->push_pull != API_PUSH},
        {"YYPARSER_PURE", settings->purity != PURE_NO},
        {"YYPARSER_PUSH", settings->push_pull != API_PULL},
        {"YYPARSER_RAW_TOKENS", settings->raw_tokens},
        {"YYPARSER_RECOVERS", has_error_rules(grammar)},
        {"YYPARSER_REPAIR", settings->repairs},
        {"YYPARSER_SEVERAL_STARTS", grammar->start_count > 1},
        {"YYPARSER_SHARED_RUNTIME", settings->shared_runtime},
        {"YYPARSER_SHORTHAND", grammar->uses_shorthand},
        {"YYPARSER_SIMPLE_ERRORS", messages == ERRORS_SIMPLE},
        {"YYPARSER_STRING_NAMES", settings->error_messages == ERRORS_VERBOSE},
        {"YYPARSER_TOKEN_CONSTRUCTOR", settings->cxx.token_constructor},
        {"YYPARSER_TOKEN_TABLE", settings->token_table},
        {"YYPARSER_TRANSLATED_NAMES", has_translated_names(grammar)},
        {"YYPARSER_UNION", settings->value_kind == VALUE_UNION_BLOCK},
        {"YYPARSER_VALUE_TYPE", defines_value_type(grammar)},
        {"YYPARSER_VARIANTS", settings->value_kind == VALUE_VARIANT},
        {"YYPARSER_VERBOSE_ERRORS", messages == ERRORS_VERBOSE},
    };
    emitter->skeleton.condition_count = COUNT_OF(conditions);
    emitter->skeleton.conditions =
        COPY_ARRAY(emitter->arena, Condition, conditions, COUNT_OF(conditions));
}

typedef VECTOR(Rename) Renames;

static void add_renames(Renames *renames, const Rename *more, int count, Arena *arena)
{
    for (int i = 0; i < count; i++)
        VECTOR_PUSH(arena, renames, more[i]);
}

static Renames class_renames(const Emitter *emitter)
{
    Renames renames = {0};
    if (!emitter->settings->is_class)
        return renames;
    const Rename names[] = {{"yyparser_class", emitter->settings->cxx.class_name},
                            {"yyqualified_class", qualified_class(emitter)}};
    add_renames(&renames, names, COUNT_OF(names), emitter->arena);
    return renames;
}

/* A header cannot rename by macros, which would clash with those of another parser's. */
static Renames interface_renames(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *macro = emitter->macro_prefix, *name = settings->name_prefix;
    const char *type = settings->api_prefix;
    const struct {
        const char *identifier, *prefix;
    } prefixed[] = {
        {"YYDEBUG", macro},
        {"YYTOKENTYPE", macro},
        {"YYSTYPE", macro},
        {"YYSTYPE_IS_DECLARED", macro},
        {"YYSTYPE_IS_TRIVIAL", macro},
        {"YYLTYPE", macro},
        {"YYLTYPE_HAS_FILENAME", macro},
        {"YYLTYPE_IS_DECLARED", macro},
        {"YYLTYPE_IS_TRIVIAL", macro},
        {"yytokentype", settings->is_class ? "yy" : type},
        {"yytoken_kind_t", type},
        {"yydebug", name},
        {"yylval", name},
        {"yylloc", name},
        {"yypstate", name},
        {"yypstate_new", name},
        {"yypstate_delete", name},
    };
    Renames renames = class_renames(emitter);
    for (int i = 0; i < COUNT_OF(prefixed); i++) {
        const char *identifier = prefixed[i].identifier;
        const char *renamed =
            arena_format(emitter->arena, "%s%s", prefixed[i].prefix, identifier + strlen("yy"));
        VECTOR_PUSH(emitter->arena, &renames, (Rename){identifier, renamed});
    }
    VECTOR_PUSH(emitter->arena, &renames, (Rename){"YYDEBUG_UNPREFIXED", "YYDEBUG"});
    VECTOR_PUSH(emitter->arena, &renames, (Rename){"YYDEBUG_DEFAULT", settings->trace ? "1" : "0"});
    return renames;
}

/* The runtime has the names of a C parser. In a member function, actions know the same things by
 * other names, and may use those of C for things of their own: so macros would not do. */
static Renames runtime_renames(const Emitter *emitter)
{
    static const Rename in_method[] = {
        {"YYFPRINTF", "yyprintf"},
        {"YYLTYPE", "yyparser_t::location_type"},
        {"YYSTYPE", "yyparser_t::value_type"},
        {"stderr", "yyparser.debug_stream()"},
        {"YY_SYMBOL_PRINT", "YYTRACE_SYMBOL"}, /* the grammar's has other parameters */
        {"yychar", "yyla.kind_"},
        {"yydebug", "yyparser.debug_level()"},
        {"yyerrstatus", "yyerrstatus_"},
        {"yylloc", "yyla.location"},
        {"yyloc", "yylhs.location"},
        {"yylval", "yyla.value"},
        {"yynerrs", "yynerrs_"},
        {"yyval", "yylhs.value"},
    };
    Renames renames = class_renames(emitter);
    if (is_method(emitter->settings))
        add_renames(&renames, in_method, COUNT_OF(in_method), emitter->arena);
    return renames;
}

static Skeleton with_renames(Skeleton skeleton, Renames renames)
{
    skeleton.renames = renames.items;
    skeleton.rename_count = renames.count;
    return skeleton;
}

void configure_runtime(Emitter *emitter)
{
    set_conditions(emitter);
    emitter->interface_skeleton = with_renames(emitter->skeleton, interface_renames(emitter));
    emitter->interface_skeleton.shared_folder = NULL; /* a header stands alone */
    emitter->skeleton = with_renames(emitter->skeleton, runtime_renames(emitter));
}
