#include "myyacc/spec/settle.h"

#include "common/suggest.h"
#include "common/text.h"
#include "myyacc/spec/cxx_settings.h"
#include "myyacc/spec/file_names.h"
#include "myyacc/spec/pair_settings.h"
#include "myyacc/spec/target.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static Code variable_code(const Variables *variables, Variable variable)
{
    return (Code){variables->of[variable].value, variables->of[variable].value_span};
}

static void settle_automaton(Settings *settings, const Variables *variables)
{
    const char *skeleton = variable_text(variables, VAR_SKELETON, NULL);
    bool asks_for_glr = variable_is_true(variables, VAR_GLR);
    settings->is_class = skeleton ? ends_with(skeleton, ".cc") : names_cxx(variables);
    settings->glr_runtime = skeleton ? starts_with(skeleton, "glr.") : asks_for_glr;
    settings->declares_glr = asks_for_glr || variable_is_true(variables, VAR_NONDETERMINISTIC);
    settings->glr = settings->glr_runtime && settings->declares_glr;
    settings->lr_type = (LrType)variable_choice(variables, VAR_LR_TYPE, LR_LALR);
    const DefaultReductions usual = settings->lr_type == LR_CANONICAL ? REDUCE_ACCEPTING
                                    : settings->as_byacc              ? REDUCE_SOLE
                                                                      : REDUCE_MOST;
    settings->default_reductions =
        (DefaultReductions)variable_choice(variables, VAR_DEFAULT_REDUCTION, (int)usual);
    settings->keep_unreachable_states = variable_is_true(variables, VAR_KEEP_UNREACHABLE);
    settings->default_precedence = variable_choice(variables, VAR_DEFAULT_PREC, true);
}

static void settle_interface(Settings *settings, const Variables *variables)
{
    settings->purity =
        settings->is_class ? PURE_FULL : (Purity)variable_choice(variables, VAR_PURE, PURE_NO);
    settings->push_pull = (PushPull)variable_choice(variables, VAR_PUSH_PULL, API_PULL);
    settings->locations = variable_is_true(variables, VAR_LOCATIONS);
    settings->api_prefix = variable_text(variables, VAR_API_PREFIX, "yy");
    settings->name_prefix = variable_text(variables, VAR_NAME_PREFIX, settings->api_prefix);
    settings->token_prefix = variable_text(variables, VAR_TOKEN_PREFIX, "");
    settings->symbol_prefix =
        variable_text(variables, VAR_SYMBOL_PREFIX, settings->is_class ? "S_" : "YYSYMBOL_");
    settings->raw_tokens = variable_is_true(variables, VAR_TOKEN_RAW);
}

static void settle_types(Settings *settings, const Variables *variables)
{
    if (is_defined(variables, VAR_VALUE_TYPE) && variables->of[VAR_VALUE_TYPE].form == FORM_CODE) {
        settings->value_kind = VALUE_NAMED;
        settings->value_type = variable_code(variables, VAR_VALUE_TYPE);
    } else {
        settings->value_kind = (ValueKind)variable_choice(
            variables, VAR_VALUE_TYPE,
            settings->union_members.count > 0 ? VALUE_UNION_BLOCK : VALUE_DEFAULT);
    }
    settings->union_name = variable_code(variables, VAR_UNION_NAME);
    settings->location_type = variable_code(variables, VAR_LOCATION_TYPE);
}

static void settle_run_time(Settings *settings, const Variables *variables)
{
    settings->repairs = variable_is_true(variables, VAR_REPAIR);
    settings->token_table = variable_is_true(variables, VAR_TOKEN_TABLE);
    const ErrorMessages with_names = settings->token_table ? ERRORS_VERBOSE : ERRORS_DETAILED;
    settings->error_messages = (ErrorMessages)variable_choice(
        variables, VAR_PARSE_ERROR, settings->repairs ? (int)with_names : ERRORS_SIMPLE);
    settings->lac = variable_is_true(variables, VAR_LAC);
    long capacity = strtol(variable_text(variables, VAR_LAC_CAPACITY, "20"), NULL, 10);
    settings->lac_initial_capacity = capacity <= INT_MAX ? (int)capacity : 0;
    settings->lac_memory_trace = variable_is_true(variables, VAR_LAC_MEMORY_TRACE);
    settings->trace = variable_is_true(variables, VAR_TRACE);
}

static void settle_output(Settings *settings, const Variables *variables, const Options *options)
{
    settings->header_include = variable_text(variables, VAR_HEADER_INCLUDE, NULL);
    settings->backend = (Backend)variable_choice(variables, VAR_BACKEND, BACKEND_AUTO);
    settings->line_directives = !variable_is_true(variables, VAR_NO_LINES);
    settings->posix_yacc = variable_is_true(variables, VAR_YACC);
    settings->posix_prototypes = settings->posix_yacc && getenv("POSIXLY_CORRECT");
    /* A macro would replace the name of the token's own member in a union of types. */
    settings->yacc_macros = (settings->posix_yacc || !options->called_as_bison) &&
                            settings->value_kind != VALUE_UNION_OF_TYPES && !settings->is_class;
    settings->report = options->report;
    if (variable_is_true(variables, VAR_VERBOSE) || (options->report_file && !options->report))
        settings->report |= REPORT_STATES | REPORT_COUNTEREXAMPLES;
}

static const struct {
    const char *name;
    CodePlace place;
} places[] = {{"top", CODE_TOP}, {"requires", CODE_REQUIRES}, {"provides", CODE_PROVIDES}};

StringVector code_qualifiers(Arena *arena)
{
    StringVector names = {0};
    for (int i = 0; i < COUNT_OF(places); i++)
        VECTOR_PUSH(arena, &names, places[i].name);
    return names;
}

/* Reports a qualifier that names no place, and takes it for none. */
static CodePlace qualified_place(Name qualifier, Diagnostics *diagnostics, Arena *arena)
{
    Suggestion suggestion = suggestion_for(qualifier.text);
    for (int i = 0; i < COUNT_OF(places); i++) {
        if (strcmp(qualifier.text, places[i].name) == 0)
            return places[i].place;
        suggestion_consider(&suggestion, places[i].name);
    }
    report_error(diagnostics, qualifier.span, "%%code takes top, requires or provides, not '%s'%s",
                 qualifier.text, did_you_mean(&suggestion, arena));
    offer_suggestion(diagnostics, &suggestion);
    return CODE_UNQUALIFIED;
}

static void place_code(Settings *settings, const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    VECTOR_FOR_EACH (const CodeBlock, block, &spec->code_blocks) {
        CodePlace place = block->qualifier.text
                              ? qualified_place(block->qualifier, diagnostics, arena)
                              : block->place;
        VECTOR_PUSH(arena, &settings->code[place], block->code);
    }
}

static bool is_prefix_of_identifiers(const char *prefix)
{
    for (const char *c = prefix; *c; c++)
        if (!is_word_character(*c) && *c != '$')
            return false;
    return !isdigit((unsigned char)*prefix);
}

#define NOT_FOR_BYACC "is not available in the manner of byacc"

static void check_combinations(const Settings *settings, const Variables *variables,
                               Diagnostics *diagnostics)
{
    bool has_union = settings->union_members.count > 0;
    bool has_variants = settings->value_kind == VALUE_VARIANT;
    const struct {
        Variable variable;
        bool is_wrong;
        const char *complaint;
    } checks[] = {
        {VAR_API_PREFIX, is_defined(variables, VAR_NAME_PREFIX),
         "cannot be used together with %name-prefix or -p"},
        {VAR_API_PREFIX, !is_prefix_of_identifiers(settings->api_prefix), "must start a C name"},
        {VAR_NAME_PREFIX, !is_prefix_of_identifiers(settings->name_prefix),
         "or -p must start a C name"},
        {is_defined(variables, VAR_NAME_PREFIX) ? VAR_NAME_PREFIX : VAR_API_PREFIX,
         !*settings->name_prefix && settings->purity == PURE_NO,
         "cannot be empty in an impure parser, whose yychar would be called 'char'"},
        {VAR_TOKEN_PREFIX, !is_prefix_of_identifiers(settings->token_prefix),
         "must start a C name"},
        {VAR_SYMBOL_PREFIX, !is_prefix_of_identifiers(settings->symbol_prefix),
         "must start a C name"},
        {VAR_VALUE_TYPE, has_union && settings->value_kind != VALUE_UNION_BLOCK,
         "cannot be used together with %union"},
        {VAR_VALUE_TYPE,
         settings->value_kind == VALUE_UNION_OF_TYPES && settings->posix_yacc &&
             !settings->is_class,
         "cannot be 'union' under -y or %yacc, whose token macros would replace the members"},
        {VAR_VALUE_TYPE, has_variants && !settings->is_class,
         "variant is for parsers in C++; for one, add %language \"c++\""},
        {VAR_VALUE_TYPE, has_variants && settings->is_class && settings->glr_runtime,
         "cannot be 'variant' in a GLR parser, whose stacks share their values"},
        {VAR_TOKEN_CONSTRUCTOR, settings->cxx.token_constructor && !has_variants,
         "needs api.value.type variant"},
        {VAR_UNION_NAME, variables->of[VAR_UNION_NAME].form != FORM_KEYWORD, "takes a bare name"},
        {VAR_UNION_NAME, !has_union && settings->value_kind != VALUE_UNION_OF_TYPES,
         "needs %union or api.value.type union"},
        {VAR_PARSE_ERROR, settings->token_table && settings->error_messages >= ERRORS_DETAILED,
         "can only be 'simple' or 'verbose' with %token-table; use yysymbol_name for the names"},
        {VAR_LAC, settings->lac && settings->glr_runtime, "is not available in a GLR parser"},
        {VAR_PUSH_PULL, settings->push_pull != API_PULL && settings->glr_runtime,
         "can only be 'pull' in a GLR parser"},
        {VAR_BACKEND,
         settings->backend == BACKEND_CODE && (settings->lac || settings->push_pull != API_PULL),
         "cannot be 'code' for a push parser or with parse.lac, which both need tables"},
        {VAR_BACKEND, settings->backend == BACKEND_CODE && settings->glr_runtime,
         "cannot be 'code' for a GLR parser, which needs tables"},
        {VAR_LAC_CAPACITY, !settings->lac, "needs parse.lac full"},
        {VAR_LAC_CAPACITY, settings->lac_initial_capacity < 1, "takes a number from 1 up"},
        {VAR_LAC_MEMORY_TRACE, !settings->lac, "needs parse.lac full"},
        {VAR_REPAIR, settings->repairs && settings->glr_runtime,
         "is not available in a GLR parser, which has no single stack to repair"},
        {VAR_REPAIR, settings->repairs && settings->push_pull != API_PULL,
         "is not available in a push parser, which cannot read ahead"},
        {VAR_REPAIR, settings->repairs && settings->as_byacc, NOT_FOR_BYACC},
        {VAR_GLR, settings->as_byacc, NOT_FOR_BYACC},
        {VAR_SKELETON, settings->as_byacc, NOT_FOR_BYACC},
        {VAR_LANGUAGE, settings->as_byacc && settings->is_class, NOT_FOR_BYACC},
        {VAR_PUSH_PULL, settings->as_byacc && settings->push_pull != API_PULL, NOT_FOR_BYACC},
        {VAR_VALUE_TYPE, settings->as_byacc && tags_are_types(settings), NOT_FOR_BYACC},
        {VAR_API_PREFIX, settings->as_byacc, NOT_FOR_BYACC "; use -p"},
        {VAR_TOKEN_RAW, settings->as_byacc, NOT_FOR_BYACC},
        {VAR_HEADER_INCLUDE, settings->as_byacc, NOT_FOR_BYACC},
        {VAR_HEADER_INCLUDE, !settings->files.header, "needs a header: add %header or -d"},
    };
    for (int i = 0; i < COUNT_OF(checks); i++)
        if (checks[i].is_wrong && is_defined(variables, checks[i].variable))
            report_error(diagnostics, variables->of[checks[i].variable].span, "%s %s",
                         variable_name(checks[i].variable), checks[i].complaint);
}

Settings settle_settings(const Options *options, const Spec *spec, Warnings *warnings, Arena *arena)
{
    Variables variables =
        settle_variables(&options->definitions, &spec->definitions, warnings, arena);

    Settings settings = {.expected = spec->expected,
                         .limits = options->limits,
                         .parse_parameters = spec->parse_parameters,
                         .lex_parameters = spec->lex_parameters,
                         .union_members = spec->union_members,
                         .epilogue = spec->epilogue,
                         .prefix_map = options->prefix_map,
                         .shared_runtime = options->shared_runtime,
                         .as_byacc = options->byacc.is_on,
                         .no_macros_for_strings = options->byacc.no_macros_for_strings};
    place_code(&settings, spec, warnings->diagnostics, arena);
    settle_automaton(&settings, &variables);
    settle_interface(&settings, &variables);
    if (settings.is_class)
        settings.cxx = settle_cxx(&variables, settings.name_prefix, warnings->diagnostics, arena);
    settle_pair(&settings, &variables, arena);
    settle_types(&settings, &variables);
    settle_run_time(&settings, &variables);
    settle_output(&settings, &variables, options);
    settings.files = choose_file_names(spec->source->path, options, &variables, &settings, arena);
    drop_repeated_names(&settings.files, spec->source, warnings);
    check_language(&settings, &variables, warnings->diagnostics);
    check_combinations(&settings, &variables, warnings->diagnostics);
    check_pair(&settings, &variables, spec->source, warnings->diagnostics);
    return settings;
}
