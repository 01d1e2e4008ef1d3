#include "mylex/spec/checks.h"

#include "common/c_code.h"
#include "common/partner.h"
#include "mylex/spec/lint.h"
#include "mylex/spec/mentions.h"
#include "mylex/spec/private_names.h"

static bool is_used(const Spec *spec, const CodeList *around, Setting setting, const char *name)
{
    if (setting != SETTING_UNSET)
        return setting == SETTING_ON;
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        if (code_mentions(action->code, name))
            return true;
    return any_code_mentions(around, name);
}

/* Whether it has a name outside its `return` statements, which may be a macro for anything. */
static bool may_use_statement_macro(Code action)
{
    bool is_returning = false;
    for (CToken token; (token = c_take_significant_token(&action.span)).kind != C_END;) {
        is_returning = span_is(token.span, "return") || (is_returning && !c_token_is(token, ';'));
        if (token.kind == C_IDENTIFIER && !is_returning)
            return true;
    }
    return false;
}

/* An action can also reach a REJECT through a macro, a goto, or a YY_BREAK that falls through. */
static void find_rejecting_actions(Spec *spec, const CodeList *around)
{
    bool any_may = spec->options.reject == SETTING_ON || any_code_mentions(around, "REJECT") ||
                   any_code_mentions(around, "goto") || any_code_mentions(around, "YY_BREAK");
    const bool has_unseen_macros = any_code_mentions(around, "include");
    VECTOR_FOR_EACH (const Action, action, &spec->actions)
        any_may |= code_mentions(action->code, "REJECT") && code_mentions(action->code, "define");
    VECTOR_FOR_EACH (Action, action, &spec->actions)
        action->uses_reject = any_may || code_mentions(action->code, "REJECT") ||
                              code_mentions(action->code, "goto") ||
                              (has_unseen_macros && may_use_statement_macro(action->code));
}

/* After a `define`: adds the macro's parameters, if it has any. */
static void add_parameters(Span rest, Interner *parameters)
{
    c_take_significant_token(&rest);
    for (CToken token = c_take_token(&rest); c_token_is(token, '(') || c_token_is(token, ',');
         token = c_take_significant_token(&rest)) {
        interner_add_span(parameters, c_take_significant_token(&rest).span);
    }
}

void check_capture_names(Reader *reader, Code code, const Interner *names, const char *lack)
{
    if (!code_mentions(code, "yycapture"))
        return;
    Interner parameters = interner_create(reader->arena);
    Span rest = code.span;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (span_is(token.span, "define"))
            add_parameters(rest, &parameters);
        if (!span_is(token.span, "yycapture") || !c_token_is(c_take_significant_token(&rest), '('))
            continue;
        Span span = c_take_significant_token(&rest).span;
        const char *name = span_string(span, reader->arena);
        if (interner_find_string(names, name) != NOT_INTERNED ||
            interner_find_string(&parameters, name) != NOT_INTERNED)
            continue;
        const Suggestion suggestion = reader_suggest(reader, name, names);
        report_error(reader->diagnostics, span, "%s group named '%s'%s", lack, name,
                     did_you_mean(&suggestion, reader->arena));
        offer_suggestion(reader->diagnostics, &suggestion);
    }
}

/* A macro or a function that calls yycapture may serve any action. */
static void check_shared_captures(Reader *reader, const CodeList *shared)
{
    VECTOR_FOR_EACH (const Code, code, shared)
        check_capture_names(reader, *code, &reader->capture_names, "no rule has a");
    if (any_code_mentions(shared, "yycapture"))
        VECTOR_FOR_EACH (Action, action, &reader->spec.actions)
            action->uses_captures = true;
}

static void check_class_options(Options *options, Diagnostics *diagnostics)
{
    const Span span = options->class_span;
    const char *other = options->reentrant      ? "reentrant"
                        : options->bison_bridge ? "bison-bridge"
                        : options->lex_compat   ? "lex-compat"
                                                : NULL;

    if (options->yyclass && !options->cxx) {
        report_error(diagnostics, span, "yyclass names a C++ class, and so needs %%option c++");
    } else if (options->cxx && other) {
        report_error(diagnostics, span, "a C++ scanner class cannot have %%option %s", other);
    } else if (options->cxx && options->array) {
        report_warning(diagnostics, span, "%%array is ignored: in a C++ class yytext is a pointer");
        options->array = false;
    }
    /* As in flex, a class has these members whatever the options say. */
    if (options->cxx) {
        options->stack = true;
        options->omit[FUNCTION_INPUT] = options->omit[FUNCTION_UNPUT] = false;
    }
}

static void check_pair(const Options *options, const CodeList *code, Diagnostics *diagnostics)
{
    const struct {
        bool is_wrong;
        const char *problem;
    } checks[] = {
        {!is_header_name(options->parser_header),
         "takes the name of the parser's header, as in parser=\"parser.h\""},
        {options->cxx, "cannot be used with %option c++; without that, the scanner can be compiled "
                       "as C++, and fits a parser class"},
        {options->main, "cannot be used with %option main; call yyread_file from your own"},
        {options->lex_compat, "cannot be used with lex-compat, which is not reentrant"},
        {options->use_read && !options->full_tables,
         "cannot be used with %option read; it reads a pipe without waiting in any case"},
        {any_code_mentions(code, "YY_DECL"),
         "declares yylex itself, so remove YY_DECL; the actions have the grammar's parameters"},
        {any_code_mentions(code, "YY_INPUT"),
         "reads the input itself, so remove YY_INPUT; yyread_text takes any text"},
    };
    for (int i = 0; i < COUNT_OF(checks); i++)
        if (checks[i].is_wrong)
            report_error(diagnostics, options->parser_span, "%%option parser %s",
                         checks[i].problem);
}

void refuse_null_characters(const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    const CodeList all = all_user_code(spec, arena);
    VECTOR_FOR_EACH (const Code, code, &all)
        c_code_refuse_null(code->span, diagnostics);
}

void check_specification(Reader *reader)
{
    Spec *spec = &reader->spec;
    const CodeList all = all_user_code(spec, reader->arena);
    CodeList code = code_around_actions(spec, reader->arena);
    if (spec->options.parser_header)
        check_pair(&spec->options, &all, reader->diagnostics);
    if (!spec->options.parser_header || !spec->options.cxx)
        check_class_options(&spec->options, reader->diagnostics);
    warn_of_missing_names(&all, reader->diagnostics);
    spec->uses_reject = is_used(spec, &code, spec->options.reject, "REJECT");
    spec->uses_yymore = is_used(spec, &code, spec->options.yymore, "yymore");
    if (spec->uses_reject)
        find_rejecting_actions(spec, &code);

    add_all_code(&code, &spec->epilogue, reader->arena);
    if (spec->captures.count > 0)
        check_shared_captures(reader, &code);
    if (spec->options.lint && !has_errors(reader->diagnostics))
        lint_specification(reader, &code);
}
