/* Sets the runtime's conditions and slots from the grammar, and expands it. */
#include "myyacc/emit/parser.h"

#include "common/program.h"
#include "myyacc/emit/emitter.h"
#include "runtime/parser/version.h"

#include <string.h>

#define CODE_SLOT(name, place)                                             \
    static void name(Writer *writer, const void *context)                  \
    {                                                                      \
        const Emitter *emitter = context;                                  \
        write_code_list(writer, emitter, &emitter->settings->code[place]); \
    }
CODE_SLOT(write_code_top, CODE_TOP)
CODE_SLOT(write_code_before_union, CODE_BEFORE_UNION)
CODE_SLOT(write_code_requires, CODE_REQUIRES)
CODE_SLOT(write_code_provides, CODE_PROVIDES)
CODE_SLOT(write_code_after_union, CODE_AFTER_UNION)
CODE_SLOT(write_code_unqualified, CODE_UNQUALIFIED)

static void write_epilogue(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    write_code(writer, emitter, emitter->settings->epilogue);
}

static void write_initial_action(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    write_action(writer, emitter, emitter->grammar->initial_action, IN_INITIAL_ACTION);
}

static void write_configuration(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    text_format(&writer->text, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n",
                (int)settings->purity, settings->push_pull != API_PULL,
                settings->push_pull != API_PUSH);
    if (settings->shared_runtime) {
        text_format(&writer->text, "#define YYRUNTIME_WANTED %d\n", YYRUNTIME_VERSION);
        skeleton_define_conditions(&emitter->skeleton, writer);
    }
}

/* The parser repeats its header under the same guard, and so survives a build that renames it. */
static void write_guarded_interface(Writer *writer, const Emitter *emitter)
{
    const char *guard = emitter->settings->files.header ? header_guard(emitter) : NULL;
    if (guard)
        text_format(&writer->text, "#ifndef %s\n#define %s\n", guard, guard);
    skeleton_expand(&emitter->interface_skeleton, "interface.h", writer);
    if (guard)
        text_format(&writer->text, "#endif /* %s */\n", guard);
}

static void write_interface(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    text_add_char(&writer->text, '\n');
    if (settings->header_include && settings->files.header)
        text_format(&writer->text, "#include %s\n", settings->header_include);
    else
        write_guarded_interface(writer, emitter);
}

static void write_prefixed(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    skeleton_expand(&emitter->interface_skeleton, "prefixed.h", writer);
}

static const Slot slots[] = {
    {"code_after_union", write_code_after_union},
    {"code_before_union", write_code_before_union},
    {"code_provides", write_code_provides},
    {"code_requires", write_code_requires},
    {"code_top", write_code_top},
    {"code_unqualified", write_code_unqualified},
    {"configuration", write_configuration},
    {"destructors", write_destructors},
    {"entry_points", write_entry_points},
    {"epilogue", write_epilogue},
    {"glr_actions", write_glr_actions},
    {"glr_mergers", write_glr_mergers},
    {"glr_tables", write_glr_tables},
    {"initial_action", write_initial_action},
    {"interface", write_interface},
    {"location_type", write_location_type},
    {"parameters", write_parameters},
    {"prefixed", write_prefixed},
    {"printers", write_printers},
    {"prototypes", write_prototypes},
    {"renames", write_renames},
    {"rules", write_rules},
    {"states", write_states},
    {"symbol_kinds", write_symbol_kinds},
    {"symbol_names", write_symbol_names},
    {"tables", write_tables},
    {"token_kinds", write_token_kinds},
    {"token_macros", write_token_macros},
    {"value_entry", write_value_entry},
    {"value_type", write_value_type},
};

static void set_conditions(Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    const Settings *settings = emitter->settings;
    const Condition conditions[] = {
        {"YYP_API_PREFIX", strcmp(emitter->macro_prefix, "YY") != 0},
        {"YYP_CUSTOM_ERRORS", settings->error_messages == ERRORS_CUSTOM},
        {"YYP_DESTRUCTORS", has_destructors(grammar)},
        {"YYP_DETAILED_ERRORS", settings->error_messages == ERRORS_DETAILED},
        {"YYP_GLR", settings->glr_runtime},
        {"YYP_INITIAL_ACTION", grammar->initial_action != NULL},
        {"YYP_LAC", settings->lac},
        {"YYP_LAC_MEMORY_TRACE", settings->lac_memory_trace},
        {"YYP_LISTS", grammar->list_type_count > 0},
        {"YYP_SHORTHAND", grammar->uses_shorthand},
        {"YYP_LOCATIONS", settings->locations},
        {"YYP_LOCATION_TYPE", settings->location_type.text != NULL},
        {"YYP_PULL", settings->push_pull != API_PUSH},
        {"YYP_PURE", settings->purity != PURE_NO},
        {"YYP_PUSH", settings->push_pull != API_PULL},
        {"YYP_RAW_TOKENS", settings->raw_tokens},
        {"YYP_SEVERAL_STARTS", grammar->start_count > 1},
        {"YYP_SHARED_RUNTIME", settings->shared_runtime},
        {"YYP_SIMPLE_ERRORS", settings->error_messages == ERRORS_SIMPLE},
        {"YYP_STATES_AS_CODE", emitter->plan.has_states},
        {"YYP_TOKEN_TABLE", settings->token_table},
        {"YYP_TRANSLATED_NAMES", has_translated_names(grammar)},
        {"YYP_VALUE_TYPE", defines_value_type(grammar)},
        {"YYP_VERBOSE_ERRORS", settings->error_messages == ERRORS_VERBOSE},
    };
    emitter->skeleton.condition_count = COUNT_OF(conditions);
    emitter->skeleton.conditions =
        COPY_ARRAY(emitter->arena, Condition, conditions, COUNT_OF(conditions));
}

/* A header cannot rename by macros, which would clash with those of another parser's. */
static void set_renames(Emitter *emitter)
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
        {"YYLTYPE_IS_DECLARED", macro},
        {"YYLTYPE_IS_TRIVIAL", macro},
        {"yytokentype", type},
        {"yytoken_kind_t", type},
        {"yydebug", name},
        {"yylval", name},
        {"yylloc", name},
        {"yypstate", name},
        {"yypstate_new", name},
        {"yypstate_delete", name},
    };
    VECTOR(Rename) renames = {0};
    for (int i = 0; i < COUNT_OF(prefixed); i++) {
        const char *identifier = prefixed[i].identifier;
        const char *renamed =
            arena_format(emitter->arena, "%s%s", prefixed[i].prefix, identifier + strlen("yy"));
        VECTOR_PUSH(emitter->arena, &renames, (Rename){identifier, renamed});
    }
    VECTOR_PUSH(emitter->arena, &renames, (Rename){"YYDEBUG_UNPREFIXED", "YYDEBUG"});
    VECTOR_PUSH(emitter->arena, &renames, (Rename){"YYDEBUG_DEFAULT", settings->trace ? "1" : "0"});
    emitter->interface_skeleton = emitter->skeleton;
    emitter->interface_skeleton.renames = renames.items;
    emitter->interface_skeleton.rename_count = renames.count;
}

static void set_automaton(Emitter *emitter, const ParseTable *table)
{
    const Settings *settings = emitter->settings;
    emitter->table = table;
    if (settings->glr)
        emitter->conflicts = mark_conflicts(table, emitter->arena);
    emitter->encoding =
        encode_table(settings->glr ? emitter->conflicts.marked : table, LONG_ROW, emitter->arena);
    if (!settings->glr_runtime)
        emitter->plan = plan_code(table, &emitter->encoding, emitter->arena);
}

static Emitter *create_emitter(const Grammar *grammar, const ParseTable *table, Arena *arena)
{
    Emitter *emitter = NEW(arena, Emitter);
    *emitter = (Emitter){
        .grammar = grammar,
        .settings = grammar->settings,
        .macro_prefix = upper_case(grammar->settings->api_prefix, arena),
        .skeleton =
            {
                .files = parser_runtime,
                .slots = slots,
                .slot_count = COUNT_OF(slots),
                .context = emitter,
                .shared_folder = grammar->settings->shared_runtime ? "myyacc" : NULL,
            },
        .arena = arena,
    };
    if (table)
        set_automaton(emitter, table);
    emitter->type_members = find_type_members(emitter);
    set_conditions(emitter);
    set_renames(emitter);
    return emitter;
}

static Writer open_file(const Emitter *emitter, const char *path, const char *what)
{
    const Settings *settings = emitter->settings;
    const char *shown_path = mapped_path(emitter, path ? path : "<stdout>");
    Writer writer = writer_create(settings->line_directives ? shown_path : NULL, emitter->arena);
    const char *source = settings->files.grammar ? base_name(settings->files.grammar) : "<stdin>";
    text_format(&writer.text, "/* %s, generated by myyacc " PROJECT_VERSION " from ", what);
    text_add_comment_safe(&writer.text, source, strlen(source));
    text_add(&writer.text, ". Edit that file, not this one. */\n\n");
    return writer;
}

Text emit_parser(const ParseTable *table, Arena *arena)
{
    const Emitter *emitter = create_emitter(table->grammar, table, arena);
    Writer writer = open_file(emitter, emitter->settings->files.parser, "A parser");
    skeleton_expand(&emitter->skeleton, "parser.c", &writer);
    return writer.text;
}

Text emit_header(const Grammar *grammar, Arena *arena)
{
    const Emitter *emitter = create_emitter(grammar, NULL, arena);
    Writer writer = open_file(emitter, emitter->settings->files.header, "A parser's header");
    write_guarded_interface(&writer, emitter);
    return writer.text;
}
