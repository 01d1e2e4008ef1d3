#include "mylex/emit/emit.h"

#include "mylex/emit/assumptions.h"
#include "mylex/emit/slots.h"
#include "mylex/spec/mentions.h"
#include "mylex/spec/private_names.h"

typedef VECTOR(Condition) Features;

static const Slot slots[] = {
    {"preamble", write_preamble},
    {"names", write_names},
    {"version_check", write_version_check},
    {"declarations", write_declarations},
    {"paired_declarations", write_paired_declarations},
    {"parser_header", write_parser_header},
    {"parser_header_end", write_parser_header_end},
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
    [FUNCTION_INPUT] = "YYL_WITH_INPUT",
    [FUNCTION_UNPUT] = "YYL_WITH_UNPUT",
    [FUNCTION_PUSH_STATE] = "YYL_WITH_PUSH_STATE",
    [FUNCTION_POP_STATE] = "YYL_WITH_POP_STATE",
    [FUNCTION_TOP_STATE] = "YYL_WITH_TOP_STATE",
    [FUNCTION_SCAN_BUFFER] = "YYL_WITH_SCAN_BUFFER",
    [FUNCTION_SCAN_BYTES] = "YYL_WITH_SCAN_BYTES",
    [FUNCTION_SCAN_STRING] = "YYL_WITH_SCAN_STRING",
    [FUNCTION_ALLOC] = "YYL_WITH_ALLOC",
    [FUNCTION_REALLOC] = "YYL_WITH_REALLOC",
    [FUNCTION_FREE] = "YYL_WITH_FREE",
    [FUNCTION_GET_EXTRA] = "YYL_WITH_GET_EXTRA",
    [FUNCTION_SET_EXTRA] = "YYL_WITH_SET_EXTRA",
    [FUNCTION_GET_LENG] = "YYL_WITH_GET_LENG",
    [FUNCTION_GET_TEXT] = "YYL_WITH_GET_TEXT",
    [FUNCTION_GET_LINENO] = "YYL_WITH_GET_LINENO",
    [FUNCTION_SET_LINENO] = "YYL_WITH_SET_LINENO",
    [FUNCTION_GET_COLUMN] = "YYL_WITH_GET_COLUMN",
    [FUNCTION_SET_COLUMN] = "YYL_WITH_SET_COLUMN",
    [FUNCTION_GET_IN] = "YYL_WITH_GET_IN",
    [FUNCTION_SET_IN] = "YYL_WITH_SET_IN",
    [FUNCTION_GET_OUT] = "YYL_WITH_GET_OUT",
    [FUNCTION_SET_OUT] = "YYL_WITH_SET_OUT",
    [FUNCTION_GET_LVAL] = "YYL_WITH_GET_LVAL",
    [FUNCTION_SET_LVAL] = "YYL_WITH_SET_LVAL",
    [FUNCTION_GET_LLOC] = "YYL_WITH_GET_LLOC",
    [FUNCTION_SET_LLOC] = "YYL_WITH_SET_LLOC",
    [FUNCTION_GET_DEBUG] = "YYL_WITH_GET_DEBUG",
    [FUNCTION_SET_DEBUG] = "YYL_WITH_SET_DEBUG",
};

static void add_features(Features *features, const Condition *rows, int count, Arena *arena)
{
    for (int i = 0; i < count; i++)
        VECTOR_PUSH(arena, features, rows[i]);
}

static bool lacks_an_eof_rule(const Spec *spec)
{
    VECTOR_FOR_EACH (const StartCondition, condition, &spec->conditions)
        if (condition->eof_action == NO_ACTION)
            return true;
    return false;
}

static Features features_of_spec(const Spec *spec, Arena *arena)
{
    const Options *options = &spec->options;
    const CodeList code = all_user_code(spec, arena);
    const Condition rows[] = {
        {"YYL_WITH_SHARED_RUNTIME", options->shared_runtime},
        {"YYL_WITH_CLASS", options->cxx},
        {"YYL_WITH_SUBCLASS", options->yyclass != NULL},
        {"YYL_WITH_INTERACTIVE", options->interactive != SETTING_OFF},
        {"YYL_WITH_PARSER", options->parser_header != NULL},
        {"YYL_WITH_REENTRANT", options->reentrant},
        {"YYL_WITH_BISON_BRIDGE", options->bison_bridge},
        {"YYL_WITH_BISON_LOCATIONS", options->bison_locations},
        {"YYL_WITH_ARRAY", options->array},
        {"YYL_WITH_STACK", options->stack},
        {"YYL_WITH_MAIN", options->main},
        {"YYL_WITH_YYWRAP", options->yywrap},
        {"YYL_WITH_LINENO", options->yylineno},
        {"YYL_WITH_LOCATIONS", options->locations},
        {"YYL_WITH_UNICODE", options->unicode},
        {"YYL_WITH_LEX_COMPAT", options->lex_compat},
        {"YYL_WITH_DEFAULT_RULE", options->default_rule},
        {"YYL_WITH_DEFAULT_EOF", lacks_an_eof_rule(spec)},
        {"YYL_WITH_DEBUG", options->debug},
        {"YYL_WITH_STDINIT", options->stdinit},
        {"YYL_WITH_READ", options->use_read && !options->parser_header},
        {"YYL_WITH_UNISTD", options->unistd},
        {"YYL_WITH_ALWAYS_INTERACTIVE", options->always_interactive},
        {"YYL_WITH_NEVER_INTERACTIVE", options->never_interactive},
        {"YYL_WITH_FULL_TABLES", options->full_tables},
        {"YYL_WITH_REJECT", spec->uses_reject},
        {"YYL_WITH_YYMORE", spec->uses_yymore},
        {"YYL_WITH_YYLESS", any_code_mentions(&code, "yyless")},
        {"YYL_WITH_FLEX_START", options->cxx || any_code_mentions(&code, "yy_start")},
        {"YYL_WITH_RARE_NAMES", uses_rare_names(&code)},
        {"YYL_WITH_LINE_START", spec->uses_line_start},
        {"YYL_WITH_CAPTURES", spec->captures.count > 0},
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

    writer.prefix_map = scanner.spec->options.prefix_map;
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
    const YylexKind yylex = kind_of_yylex(spec, arena);
    const Condition rows[] = {
        {"YYL_WITH_VARIABLE_CONTEXT", automata->split_dfa.state_count > 0},
        {"YYL_WITH_CUTS", automata->may_cut_character},
        {"YYL_WITH_DETOURS", plan.detour_count > 0},
        {"YYL_WITH_CODE", plan.blocks.count > 0},
        {"YYL_WITH_CHOICE_OF_START", plan.blocks.count > 0 && spec->conditions.count > 1},
        {"YYL_WITH_PLAIN_YYLEX", yylex == YYLEX_PLAIN},
        {"YYL_WITH_UNSEEN_YYLEX", yylex == YYLEX_UNSEEN},
        {"YYL_WITH_VECTORS", plan.uses_vectors},
        {"YYL_WITH_KEYWORDS", plan.word_blocks.count > 0},
        {"YYL_WITH_CONSTANT_ACTIONS", plan.returns_keywords},
        {"YYL_WITH_BACKS_UP", plan.backs_up},
        {"YYL_WITH_SKIPS", plan.discards},
        {"YYL_WITH_FINISHES", plan.finishes},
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
