/* Expands the runtime, with its slots, into each of the parser's files. */
#include "myyacc/emit/parser.h"

#include "common/program.h"
#include "myyacc/emit/emitter.h"
#include "myyacc/spec/target.h"
#include "runtime/parser/version.h"

#include <string.h>

#define CODE_SLOT(name, place)                                    \
    static void name(Writer *writer, const void *context)         \
    {                                                             \
        const Emitter *emitter = context;                         \
        write_code_list(writer, &emitter->settings->code[place]); \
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
    write_code(writer, emitter->settings->epilogue);
}

static void write_initial_action(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    if (is_paired(emitter->settings))
        text_format(&writer->text, "    YYNAME_FILE(%s);\n", runtime_name(emitter, "yylloc"));
    if (emitter->grammar->initial_action)
        write_action(writer, emitter, emitter->grammar->initial_action, IN_LOOKAHEAD_CODE);
}

static void add_bison_identity(Text *text, const Settings *settings)
{
    text_add(text, "#define YYBISON 30802\n#define YYBISON_VERSION \"" BISON_VERSION "\"\n");
    text_format(text, "#define YYSKELETON_NAME \"%s\"\n",
                settings->is_class      ? "glr.cc"
                : settings->glr_runtime ? "glr.c"
                                        : "yacc.c");
    text_format(text, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n",
                (int)settings->purity, settings->push_pull != API_PULL,
                settings->push_pull != API_PUSH);
}

static void write_configuration(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    if (is_method(settings))
        return;
    if (settings->as_byacc)
        add_byacc_identity(&writer->text, emitter);
    else
        add_bison_identity(&writer->text, settings);
    if (settings->shared_runtime) {
        text_format(&writer->text, "#define YYRUNTIME_WANTED %d\n", YYRUNTIME_VERSION);
        skeleton_define_conditions(&emitter->skeleton, writer);
    }
}

/* `guard` may be NULL. */
static void write_guarded(Writer *writer, const Emitter *emitter, const char *guard,
                          const char *runtime_file)
{
    if (guard)
        text_format(&writer->text, "#ifndef %s\n#define %s\n", guard, guard);
    skeleton_expand(&emitter->interface_skeleton, runtime_file, writer);
    if (guard)
        text_format(&writer->text, "#endif /* %s */\n", guard);
}

static void write_whole_interface(Writer *writer, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *header = settings->files.header;
    write_guarded(writer, emitter, header ? header_guard(emitter, header) : NULL,
                  settings->is_class   ? "cxx_interface.hh"
                  : settings->as_byacc ? "byacc_header.h"
                                       : "interface.h");
}

/* A C parser repeats its header under the same guard, and so survives a build that renames it. */
static void write_interface(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const char *header = settings->files.header;
    text_add_char(&writer->text, '\n');
    if (settings->as_byacc)
        skeleton_expand(&emitter->interface_skeleton, "byacc_interface.h", writer);
    else if (header && settings->header_include)
        text_format(&writer->text, "#include %s\n", settings->header_include);
    else if (header && settings->is_class)
        text_format(&writer->text, "#include \"%s\"\n", base_name(header));
    else
        write_whole_interface(writer, emitter);
}

static void write_prefixed(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    skeleton_expand(&emitter->interface_skeleton, "prefixed.h", writer);
}

static const Slot slots[] = {
    {"byacc_signatures", write_byacc_signatures},
    {"close_namespace", write_close_namespace},
    {"code_after_union", write_code_after_union},
    {"code_before_union", write_code_before_union},
    {"code_provides", write_code_provides},
    {"code_requires", write_code_requires},
    {"code_top", write_code_top},
    {"code_unqualified", write_code_unqualified},
    {"configuration", write_configuration},
    {"constructor", write_constructor},
    {"constructor_prototype", write_constructor_prototype},
    {"destructors", write_destructors},
    {"entry_points", write_entry_points},
    {"epilogue", write_epilogue},
    {"filename_type", write_filename_type},
    {"glr_actions", write_glr_actions},
    {"glr_mergers", write_glr_mergers},
    {"glr_tables", write_glr_tables},
    {"initial_action", write_initial_action},
    {"insertions", write_insertions},
    {"interface", write_interface},
    {"location_classes", write_location_classes},
    {"location_type", write_location_type},
    {"make_functions", write_make_functions},
    {"members", write_members},
    {"open_namespace", write_open_namespace},
    {"pair_interface", write_pair_interface},
    {"parameters", write_parameters},
    {"phrases", write_phrases},
    {"prefixed", write_prefixed},
    {"printers", write_printers},
    {"private_locals", write_private_locals},
    {"private_locals_end", write_private_locals_end},
    {"private_names", write_private_names},
    {"prototypes", write_prototypes},
    {"read_functions", write_read_functions},
    {"renames", write_renames},
    {"repair_tables", write_repair_tables},
    {"rules", write_rules},
    {"scanner_header", write_scanner_header},
    {"scanner_header_end", write_scanner_header_end},
    {"scanner_type", write_scanner_type},
    {"state_number", write_state_number},
    {"state_number_end", write_state_number_end},
    {"states", write_states},
    {"symbol_constructors", write_symbol_constructors},
    {"symbol_kinds", write_symbol_kinds},
    {"symbol_names", write_symbol_names},
    {"tables", write_tables},
    {"token_kinds", write_token_kinds},
    {"token_macros", write_token_macros},
    {"translation", write_translation},
    {"type_renames", write_type_renames},
    {"value_entry", write_value_entry},
    {"value_type", write_value_type},
    {"variant_sizes", write_variant_sizes},
    {"variant_types", write_variant_types},
};

static void set_automaton(Emitter *emitter, const ParseTable *table)
{
    const Settings *settings = emitter->settings;
    emitter->table = table;
    if (settings->glr)
        emitter->conflicts = mark_conflicts(table, emitter->arena);
    emitter->encoding = encode_table(settings->glr ? emitter->conflicts.marked : table,
                                     SHORTEST_SHARED_ROW, emitter->arena);
    if (!settings->glr_runtime)
        emitter->plan = plan_code(table, &emitter->encoding, emitter->arena);
}

static Emitter *create_emitter(const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    Emitter *emitter = NEW(arena, Emitter);
    *emitter = (Emitter){
        .grammar = grammar,
        .settings = grammar->settings,
        .mentions = find_mentions(grammar, arena),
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
    set_automaton(emitter, table);
    emitter->type_members = find_type_members(emitter);
    configure_runtime(emitter);
    return emitter;
}

static Writer open_file(const Emitter *emitter, const char *path, const char *what)
{
    const Settings *settings = emitter->settings;
    const char *shown_path = path ? path : "<stdout>";
    Writer writer = writer_create(settings->line_directives ? shown_path : NULL, emitter->arena);
    writer.prefix_map = settings->prefix_map;
    const char *source = settings->files.grammar ? base_name(settings->files.grammar) : "<stdin>";
    text_format(&writer.text, "/* %s, generated by myyacc " PROJECT_VERSION " from ", what);
    text_add_comment_safe(&writer.text, source, strlen(source));
    text_add(&writer.text, ". Edit that file, not this one. */\n\n");
    return writer;
}

/* The guard follows the name by which the file is included, if the grammar gives one. */
static const char *location_guard(const Emitter *emitter)
{
    const char *include = emitter->settings->cxx.location_include;
    if (!include || strlen(include) < 2)
        return header_guard(emitter, emitter->settings->files.location);
    return header_guard(emitter, arena_string(emitter->arena, include + 1, strlen(include) - 2));
}

static void add_side_files(Outputs *outputs, const Emitter *emitter)
{
    static const char unneeded[] = "A file for old builds, which %require \"3.2\" leaves out";
    const FileNames *files = &emitter->settings->files;
    if (files->location && emitter->settings->locations) {
        Writer writer = open_file(emitter, files->location, "The classes of locations");
        skeleton_expand(&emitter->interface_skeleton, "dialect.h", &writer);
        write_guarded(&writer, emitter, location_guard(emitter), "cxx_location.hh");
        outputs_add(outputs, files->location, &writer.text);
    }
    if (files->position && emitter->settings->locations) {
        Writer writer = open_file(emitter, files->position, unneeded);
        text_format(&writer.text, "#include %s\n", location_include(emitter));
        outputs_add(outputs, files->position, &writer.text);
    }
    if (files->stack) {
        Writer writer = open_file(emitter, files->stack, unneeded);
        outputs_add(outputs, files->stack, &writer.text);
    }
}

static void add_byacc_files(Outputs *outputs, const Emitter *emitter)
{
    const FileNames *files = &emitter->settings->files;
    if (files->tables) {
        Writer writer = open_file(emitter, files->tables, "A stub, as the parser has its tables");
        text_add(&writer.text, "typedef int yynothing_t; /* C has no empty file */\n");
        outputs_add(outputs, files->tables, &writer.text);
    }
    if (files->externs) {
        Writer writer = open_file(emitter, files->externs, "A parser's declarations");
        skeleton_expand(&emitter->interface_skeleton, "byacc_externs.h", &writer);
        outputs_add(outputs, files->externs, &writer.text);
    }
}

void add_parser_files(Outputs *outputs, const ParseTable *table, Arena *arena)
{
    const Emitter *emitter = create_emitter(table, arena);
    const FileNames *files = &emitter->settings->files;
    Writer parser = open_file(emitter, files->parser, "A parser");
    skeleton_expand(&emitter->skeleton, "parser.c", &parser);
    outputs_add(outputs, files->parser, &parser.text);
    if (files->header) {
        Writer header = open_file(emitter, files->header, "A parser's header");
        write_whole_interface(&header, emitter);
        outputs_add(outputs, files->header, &header.text);
    }
    add_side_files(outputs, emitter);
    add_byacc_files(outputs, emitter);
}
