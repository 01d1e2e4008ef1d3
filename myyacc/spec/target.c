#include "myyacc/spec/target.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A number that orders versions such as "3.8.2", or -1 if the text is not one. */
static long version_rank(const char *text)
{
    long rank = 0;
    for (int part = 0; part < 3; part++) {
        char *end = NULL;
        long number = isdigit((unsigned char)*text) ? strtol(text, &end, 10) : 0;
        if (!end && part < 2)
            return -1;
        rank = rank * 1000 + (number < 999 ? number : 999);
        text = end && *end == '.' ? end + 1 : "";
    }
    return rank;
}

static TargetVerdict check_version(const Definition *version, Diagnostics *diagnostics)
{
    long rank = version_rank(version->value);
    if (rank < 0) {
        report_error(diagnostics, version->span, "'%s' is not a version such as \"3.8\"",
                     version->value);
        return TARGET_REFUSED;
    }
    if (rank > version_rank(BISON_VERSION)) {
        report_error(diagnostics, version->span,
                     "this grammar requires bison %s, and myyacc matches bison " BISON_VERSION,
                     version->value);
        return TARGET_NEEDS_LATER_BISON;
    }
    return TARGET_SUPPORTED;
}

static bool defines(const Definition *definition, Variable variable)
{
    return strcmp(definition->name, variable_name(variable)) == 0;
}

static bool is_supported_skeleton(const char *name)
{
    static const char *const skeletons[] = {"yacc.c", "glr.c", "lalr1.cc", "glr.cc"};
    for (int i = 0; i < COUNT_OF(skeletons); i++)
        if (strcmp(name, skeletons[i]) == 0)
            return true;
    return false;
}

static TargetVerdict check_definition(const Definition *definition, Diagnostics *diagnostics)
{
    const char *value = definition->value;
    if (defines(definition, VAR_REQUIRE))
        return check_version(definition, diagnostics);
    if (defines(definition, VAR_LANGUAGE) && strcasecmp(value, "c") != 0 &&
        strcasecmp(value, "c++") != 0) {
        report_error(diagnostics, definition->span,
                     "the language '%s' is not supported; myyacc writes parsers in C and C++",
                     value);
        return TARGET_REFUSED;
    }
    if (defines(definition, VAR_SKELETON) && !is_supported_skeleton(value)) {
        report_error(diagnostics, definition->span,
                     "the skeleton '%s' is not supported; myyacc writes the parsers of \"yacc.c\", "
                     "\"glr.c\", \"lalr1.cc\" and \"glr.cc\"",
                     value);
        return TARGET_REFUSED;
    }
    return TARGET_SUPPORTED;
}

static TargetVerdict check_definitions(const DefinitionList *definitions, Diagnostics *diagnostics)
{
    TargetVerdict verdict = TARGET_SUPPORTED;
    for (int i = 0; i < definitions->count && verdict == TARGET_SUPPORTED; i++)
        verdict = check_definition(&definitions->items[i], diagnostics);
    return verdict;
}

TargetVerdict check_target(const Options *options, const Spec *spec, Diagnostics *diagnostics)
{
    TargetVerdict verdict = check_definitions(&options->definitions, diagnostics);
    return verdict != TARGET_SUPPORTED ? verdict
                                       : check_definitions(&spec->definitions, diagnostics);
}

bool names_cxx(const Variables *variables)
{
    return strcasecmp(variable_text(variables, VAR_LANGUAGE, "c"), "c++") == 0;
}

bool requires_at_least(const Variables *variables, const char *version)
{
    return version_rank(variable_text(variables, VAR_REQUIRE, "")) >= version_rank(version);
}
