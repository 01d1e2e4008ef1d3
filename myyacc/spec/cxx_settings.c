#include "myyacc/spec/cxx_settings.h"

#include "common/text.h"

#include <ctype.h>
#include <string.h>

static const char *trimmed(const char *begin, const char *end, Arena *arena)
{
    while (begin < end && isspace((unsigned char)*begin))
        begin++;
    while (begin < end && isspace((unsigned char)end[-1]))
        end--;
    return arena_string(arena, begin, (size_t)(end - begin));
}

/* "::a::b" is a and b. Any other empty part is kept, for the caller to report. */
static StringVector split_namespace(const char *reference, Arena *arena)
{
    StringVector parts = {0};
    for (const char *at = reference;;) {
        const char *colons = strstr(at, "::");
        const char *part = trimmed(at, colons ? colons : at + strlen(at), arena);
        if (*part || !colons || at != reference)
            VECTOR_PUSH(arena, &parts, part);
        if (!colons)
            return parts;
        at = colons + strlen("::");
    }
}

static void check_namespace(const StringVector *parts, Span span, Diagnostics *diagnostics)
{
    for (int i = 0; i < parts->count; i++) {
        if (*parts->items[i])
            continue;
        report_error(diagnostics, span, "the namespace %s",
                     i + 1 < parts->count ? "has two '::' in a row"
                     : i > 0              ? "ends in '::'"
                                          : "is empty");
        return;
    }
}

CxxSettings settle_cxx(const Variables *variables, const char *name_prefix,
                       Diagnostics *diagnostics, Arena *arena)
{
    const char *class_name = variable_text(variables, VAR_PARSER_CLASS, "parser");
    const CxxSettings cxx = {
        .namespaces = split_namespace(variable_text(variables, VAR_NAMESPACE, name_prefix), arena),
        .class_name = trimmed(class_name, class_name + strlen(class_name), arena),
        .token_constructor = variable_is_true(variables, VAR_TOKEN_CONSTRUCTOR),
        .automove = variable_is_true(variables, VAR_AUTOMOVE),
        .asserts = variable_is_true(variables, VAR_PARSE_ASSERT),
        .compares_locations = variable_choice(variables, VAR_LOCATION_COMPARISON, true),
        .filename_type = variable_text(variables, VAR_FILENAME_TYPE, "const std::string"),
        .location_include = variable_text(variables, VAR_LOCATION_INCLUDE, NULL),
    };
    check_namespace(&cxx.namespaces, variables->of[VAR_NAMESPACE].span, diagnostics);
    return cxx;
}

void check_language(const Settings *settings, const Variables *variables, Diagnostics *diagnostics)
{
    static const Variable only_cxx[] = {
        VAR_FILENAME_TYPE, VAR_LOCATION_FILE,     VAR_LOCATION_INCLUDE, VAR_NAMESPACE,
        VAR_PARSER_CLASS,  VAR_TOKEN_CONSTRUCTOR, VAR_AUTOMOVE,         VAR_LOCATION_COMPARISON};
    static const Variable only_c[] = {VAR_PURE, VAR_PUSH_PULL};

    const Variable *foreign = settings->is_class ? only_c : only_cxx;
    const int count = settings->is_class ? COUNT_OF(only_c) : COUNT_OF(only_cxx);
    for (const Variable *variable = foreign; variable < foreign + count; variable++)
        if (is_defined(variables, *variable))
            report_error(diagnostics, variables->of[*variable].span, "%s is for %s",
                         variable_name(*variable),
                         settings->is_class ? "parsers in C, and this one is a C++ class"
                                            : "parsers in C++; for one, add %language \"c++\"");
    if (settings->is_class && is_defined(variables, VAR_UNION_NAME))
        report_error(diagnostics, variables->of[VAR_UNION_NAME].span,
                     "the union of a C++ parser is its value_type, and can have no other name");
    if (settings->is_class && settings->shared_runtime)
        report_error(diagnostics, NO_SPAN,
                     "--shared-runtime is for parsers in C, and this one is a C++ class");
}
