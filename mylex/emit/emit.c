#include "mylex/emit/emit.h"

#include "mylex/emit/slots.h"

typedef VECTOR(Condition) Features;

static const Slot slots[] = {
    {"preamble", write_preamble},
    {"names", write_names},
    {"version_check", write_version_check},
    {"declarations", write_declarations},
    {"conditions", write_conditions},
    {"extra_type", write_extra_type},
    {"constants", write_constants},
    {"tables", write_tables},
    {"prologue", write_prologue},
    {"states", write_states},
    {"adjustments", write_adjustments},
    {"actions", write_actions},
    {"epilogue", write_epilogue},
    {"header_opening", write_header_opening},
    {"header_closing", write_header_closing},
};

/* The runtime's condition for each function that an option can leave out. */
static const char *const function_conditions[FUNCTION_COUNT] = {
    [FUNCTION_INPUT] = "YYS_INPUT",
    [FUNCTION_UNPUT] = "YYS_UNPUT",
    [FUNCTION_PUSH_STATE] = "YYS_PUSH_STATE",
    [FUNCTION_POP_STATE] = "YYS_POP_STATE",
    [FUNCTION_TOP_STATE] = "YYS_TOP_STATE",
    [FUNCTION_SCAN_BUFFER] = "YYS_SCAN_BUFFER",
    [FUNCTION_SCAN_BYTES] = "YYS_SCAN_BYTES",
    [FUNCTION_SCAN_STRING] = "YYS_SCAN_STRING",
    [FUNCTION_ALLOC] = "YYS_ALLOC",
    [FUNCTION_REALLOC] = "YYS_REALLOC",
    [FUNCTION_FREE] = "YYS_FREE",
    [FUNCTION_GET_EXTRA] = "YYS_GET_EXTRA",
    [FUNCTION_SET_EXTRA] = "YYS_SET_EXTRA",
    [FUNCTION_GET_LENG] = "YYS_GET_LENG",
    [FUNCTION_GET_TEXT] = "YYS_GET_TEXT",
    [FUNCTION_GET_LINENO] = "YYS_GET_LINENO",
    [FUNCTION_SET_LINENO] = "YYS_SET_LINENO",
    [FUNCTION_GET_COLUMN] = "YYS_GET_COLUMN",
    [FUNCTION_SET_COLUMN] = "YYS_SET_COLUMN",
    [FUNCTION_GET_IN] = "YYS_GET_IN",
    [FUNCTION_SET_IN] = "YYS_SET_IN",
    [FUNCTION_GET_OUT] = "YYS_GET_OUT",
    [FUNCTION_SET_OUT] = "YYS_SET_OUT",
    [FUNCTION_GET_LVAL] = "YYS_GET_LVAL",
    [FUNCTION_SET_LVAL] = "YYS_SET_LVAL",
    [FUNCTION_GET_LLOC] = "YYS_GET_LLOC",
    [FUNCTION_SET_LLOC] = "YYS_SET_LLOC",
    [FUNCTION_GET_DEBUG] = "YYS_GET_DEBUG",
    [FUNCTION_SET_DEBUG] = "YYS_SET_DEBUG",
};

static void add_features(Features *features, const Condition *rows, int count, Arena *arena)
{
    for (int i = 0; i < count; i++)
        VECTOR_PUSH(arena, features, rows[i]);
}

static Features features_of_spec(const Spec *spec, Arena *arena)
{
    const Options *options = &spec->options;
    const Condition rows[] = {
        {"YYS_SHARED_RUNTIME", options->shared_runtime},
        {"YYS_REENTRANT", options->reentrant},
        {"YYS_BISON_BRIDGE", options->bison_bridge},
        {"YYS_BISON_LOCATIONS", options->bison_locations},
        {"YYS_ARRAY", options->array},
        {"YYS_STACK", options->stack},
        {"YYS_MAIN", options->main},
        {"YYS_YYWRAP", options->yywrap},
        {"YYS_LINENO", options->yylineno},
        {"YYS_LOCATIONS", options->locations},
        {"YYS_UNICODE", options->unicode},
        {"YYS_LEX_COMPAT", options->lex_compat},
        {"YYS_DEFAULT_RULE", options->default_rule},
        {"YYS_DEBUG", options->debug},
        {"YYS_STDINIT", options->stdinit},
        {"YYS_READ", options->use_read},
        {"YYS_UNISTD", options->unistd},
        {"YYS_ALWAYS_INTERACTIVE", options->always_interactive},
        {"YYS_NEVER_INTERACTIVE", options->never_interactive},
        {"YYS_FULL_TABLES", options->full_tables},
        {"YYS_REJECT", spec->uses_reject},
        {"YYS_YYMORE", spec->uses_yymore},
        {"YYS_LINE_START", spec->uses_line_start},
        {"YYS_CAPTURES", spec->captures.count > 0},
    };
    Features features = {0};

    add_features(&features, rows, COUNT_OF(rows), arena);
    for (int function = 0; function < FUNCTION_COUNT; function++)
        VECTOR_PUSH(arena, &features,
                    (Condition){function_conditions[function], !options->omit[function]});
    return features;
}

static Text expand(const char *file, const char *path, Skeleton skeleton, Features features,
                   Scanner scanner)
{
    Writer writer =
        writer_create(scanner.spec->options.line_directives ? path : NULL, scanner.arena);

    skeleton.files = scanner_runtime;
    skeleton.conditions = features.items;
    skeleton.condition_count = features.count;
    skeleton.slots = slots;
    skeleton.slot_count = COUNT_OF(slots);
    skeleton.context = &scanner;
    scanner.skeleton = &skeleton;
    skeleton_expand(&skeleton, file, &writer);
    return writer.text;
}

Text emit_scanner(const Spec *spec, const Automata *automata, Arena *arena)
{
    const Plan plan = plan_scanner(spec, automata, arena);
    const Condition rows[] = {
        {"YYS_VARIABLE_CONTEXT", automata->splitter.state_count > 0},
        {"YYS_CUTS", automata->may_cut_character},
        {"YYS_CODE", plan.blocks.count > 0},
        {"YYS_VECTORS", plan.uses_vectors},
        {"YYS_KEYWORDS", plan.word_blocks.count > 0},
        {"YYS_BACKS_UP", plan.backs_up},
        {"YYS_SKIPS", plan.discards},
        {"YYS_FINISHES", plan.finishes},
    };
    Features features = features_of_spec(spec, arena);

    add_features(&features, rows, COUNT_OF(rows), arena);
    return expand("scanner.c", spec->options.outfile,
                  (Skeleton){.shared_folder = spec->options.shared_runtime ? "mylex" : NULL},
                  features,
                  (Scanner){.spec = spec, .automata = automata, .plan = &plan, .arena = arena});
}

Text emit_header(const Spec *spec, Arena *arena)
{
    const Renames renames = header_renames(&spec->options, arena);

    return expand("header.h", spec->options.header_file,
                  (Skeleton){.renames = renames.items, .rename_count = renames.count},
                  features_of_spec(spec, arena), (Scanner){.spec = spec, .arena = arena});
}
