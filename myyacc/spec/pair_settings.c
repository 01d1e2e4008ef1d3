#include "myyacc/spec/pair_settings.h"

#include "common/c_code.h"
#include "common/partner.h"

#include <string.h>

static bool has_parameter(const ParameterList *list, const char *name)
{
    VECTOR_FOR_EACH (const Parameter, parameter, list)
        if (strcmp(parameter->name, name) == 0)
            return true;
    return false;
}

void settle_pair(Settings *settings, const Variables *variables, Arena *arena)
{
    const Definition *scanner = &variables->of[VAR_SCANNER];
    const Definition *handler = &variables->of[VAR_ERROR_HANDLER];
    if (!scanner->value)
        return;
    settings->scanner_header = (Code){scanner->value, scanner->span};
    settings->error_handler = (Code){handler->value, handler->span};
    settings->purity = PURE_FULL;
    settings->locations = true;
    settings->cxx.filename_type = "const char";

    ParameterList of_parser = {0}, of_scanner = {0};
    VECTOR_PUSH(arena, &of_parser, (Parameter){"yyscan_t yyscanner", "yyscanner", NO_SPAN});
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters)
        VECTOR_PUSH(arena, &of_parser, *parameter);
    VECTOR_FOR_EACH (const Parameter, parameter, &of_parser)
        VECTOR_PUSH(arena, &of_scanner, *parameter);
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->lex_parameters)
        if (!has_parameter(&settings->parse_parameters, parameter->name))
            VECTOR_PUSH(arena, &of_scanner, *parameter);
    settings->parse_parameters = of_parser;
    settings->lex_parameters = of_scanner;
}

static void check_variables(const Settings *settings, const Variables *variables,
                            Diagnostics *diagnostics)
{
    const struct {
        Variable variable;
        bool is_wrong;
        const char *complaint;
    } checks[] = {
        {VAR_SCANNER, !is_header_name(settings->scanner_header.text),
         "takes the name of the scanner's header, as in %scanner \"scanner.h\""},
        {VAR_SCANNER, settings->as_byacc, "is not available in the manner of byacc"},
        {VAR_PURE, !variable_choice(variables, VAR_PURE, PURE_FULL),
         "cannot be false with %scanner"},
        {VAR_LOCATIONS, !variable_is_true(variables, VAR_LOCATIONS),
         "cannot be false with %scanner"},
        {VAR_PUSH_PULL, settings->push_pull != API_PULL,
         "can only be 'pull' with %scanner, where the parser calls the scanner"},
        {VAR_LOCATION_TYPE, settings->is_class,
         "cannot be used with %scanner in a C++ class, whose scanner fills in the usual location"},
        {VAR_FILENAME_TYPE, settings->is_class,
         "cannot be used with %scanner, where a file's name is a const char *"},
        {VAR_ERROR_HANDLER, !*variable_text(variables, VAR_ERROR_HANDLER, ""),
         "takes the name of a function, in braces"},
    };
    for (int i = 0; i < COUNT_OF(checks); i++)
        if (checks[i].is_wrong && is_defined(variables, checks[i].variable))
            report_error(diagnostics, variables->of[checks[i].variable].span, "%s %s",
                         variable_name(checks[i].variable), checks[i].complaint);
}

static void check_parameters(const ParameterList *parameters, Diagnostics *diagnostics)
{
    for (int i = 1; i < parameters->count; i++) {
        const Parameter *parameter = &parameters->items[i];
        if (strcmp(parameter->name, "yyscanner") == 0 ||
            starts_with(parameter->declaration, "yyscan_t "))
            report_error(
                diagnostics, parameter->span,
                "%%scanner passes the scanner itself, as yyscanner; remove this parameter");
    }
}

/* Code that is not in the header would give the parser one type and leave the scanner another. */
static void check_private_types(Span rest, Diagnostics *diagnostics)
{
    static const char *const macros[] = {"YYSTYPE", "YYSTYPE_IS_DECLARED", "YYLTYPE",
                                         "YYLTYPE_IS_DECLARED"};
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (!span_is(token.span, "define"))
            continue;
        const Span name = c_take_significant_token(&rest).span;
        for (int i = 0; i < COUNT_OF(macros); i++)
            if (span_is(name, macros[i]))
                report_error(diagnostics, name,
                             "the scanner would not see this %s; move it to %%code requires",
                             macros[i]);
    }
}

/* The first yyerror in the grammar, or in a class the first definition of its member `error`. */
static Span find_error_function(const Settings *settings, const Source *grammar)
{
    Span rest = {grammar, 0, grammar->length}, owner = NO_SPAN;
    int colons = 0;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (span_is(token.span, "yyerror") ||
            (settings->is_class && colons == 2 && span_is(token.span, "error") &&
             span_is(owner, settings->cxx.class_name)))
            return token.span;
        colons = c_token_is(token, ':') ? colons + 1 : 0;
        owner = colons > 0 && owner.source ? owner : token.span;
    }
    return NO_SPAN;
}

void check_pair(const Settings *settings, const Variables *variables, const Source *grammar,
                Diagnostics *diagnostics)
{
    if (!settings->scanner_header.text) {
        if (is_defined(variables, VAR_ERROR_HANDLER))
            report_error(diagnostics, variables->of[VAR_ERROR_HANDLER].span,
                         "%s needs %%scanner; without it, the parser calls yyerror",
                         variable_name(VAR_ERROR_HANDLER));
        return;
    }
    check_variables(settings, variables, diagnostics);
    check_parameters(&settings->lex_parameters, diagnostics);
    for (CodePlace place = CODE_TOP; place <= CODE_BEFORE_UNION; place++)
        VECTOR_FOR_EACH (const Code, code, &settings->code[place])
            check_private_types(code->span, diagnostics);
    const Span function = find_error_function(settings, grammar);
    if (function.source) {
        report_error(diagnostics, function, "with %%scanner, errors do not go to %.*s",
                     span_length(function), span_bytes(function));
        report_note(diagnostics, settings->scanner_header.span,
                    "report one by yyerror_at(yyscanner, &@1, \"format\", ...), and to print them "
                    "yourself, %%define %s {function}",
                    variable_name(VAR_ERROR_HANDLER));
    }
}
