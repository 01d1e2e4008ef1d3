#include "myyacc/spec/file_names.h"

#include "common/text.h"
#include "myyacc/spec/target.h"

#include <string.h>

/* From the last dot of the last component; the path's end if there is none. */
static const char *extension_of(const char *path)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot ? dot : path + strlen(path);
}

static const char *without_extension(const char *path, Arena *arena)
{
    return arena_string(arena, path, (size_t)(extension_of(path) - path));
}

/* Changes a letter, in both cases: "yY" to "cC" makes ".cpp" of ".ypp". An extension without that
 * letter gives the new letter alone. */
static const char *respell(const char *extension, const char *from, const char *to, Arena *arena)
{
    if (!strpbrk(extension, from))
        return arena_format(arena, ".%c", to[0]);
    char *result = arena_string(arena, extension, strlen(extension));
    for (char *letter = result; (letter = strpbrk(letter, from)) != NULL; letter++)
        *letter = to[*letter == from[1]];
    return result;
}

static const char *default_parser_name(const char *grammar, const Options *options,
                                       const Variables *variables, Arena *arena)
{
    bool as_yacc = !options->called_as_bison || variable_is_true(variables, VAR_YACC) ||
                   strcmp(grammar, "<stdin>") == 0;
    const char *prefix = as_yacc ? "y" : without_extension(base_name(grammar), arena);
    const char *extension = as_yacc ? ".c" : respell(extension_of(grammar), "yY", "cC", arena);
    if (names_cxx(variables) && !variable_is_true(variables, VAR_YACC) &&
        strcmp(extension, ".c") == 0)
        extension = ".cc";
    return arena_format(arena, "%s.tab%s", variable_text(variables, VAR_FILE_PREFIX, prefix),
                        extension);
}

static const char *requested_name(const char *request, const char *stem, const char *extension,
                                  Arena *arena)
{
    return request && !*request ? arena_format(arena, "%s%s", stem, extension) : request;
}

static const char *beside(const char *path, const char *name, Arena *arena)
{
    const int folder_length = name[0] == '/' ? 0 : (int)(base_name(path) - path);
    return arena_format(arena, "%.*s%s", folder_length, path, name);
}

static void name_cxx_files(FileNames *names, const Variables *variables, const Settings *settings,
                           Arena *arena)
{
    const bool has_old_files =
        names->header && !requires_at_least(variables, "3.2") && !settings->scanner_header.text;
    if (has_old_files && !settings->glr_runtime)
        names->stack = beside(names->parser, "stack.hh", arena);

    /* A pair keeps its classes in its header, lest two pairs in a folder write one file. */
    const bool has_own_file = names->header && !settings->scanner_header.text;
    const char *location =
        variable_text(variables, VAR_LOCATION_FILE, has_own_file ? "location.hh" : "none");
    if (strcmp(location, "none") == 0 || settings->location_type.text)
        return;
    names->location_as_named = location;
    names->location = beside(names->parser, location, arena);
    if (has_old_files)
        names->position = beside(names->parser, "position.hh", arena);
}

/* byacc takes the other names from the parser's only if that ends in .c. */
static FileNames byacc_file_names(FileNames names, const Options *options,
                                  const Variables *variables, Arena *arena)
{
    const char *tab =
        ends_with(names.parser, ".c")
            ? without_extension(names.parser, arena)
            : arena_format(arena, "%s.tab", variable_text(variables, VAR_FILE_PREFIX, "y"));
    const char *stem = ends_with(tab, ".tab") ? without_extension(tab, arena) : tab;
    if (names.header)
        names.header =
            requested_name(variable_text(variables, VAR_HEADER_FILE, ""), tab, ".h", arena);
    if (names.report && !options->report_file)
        names.report = arena_format(arena, "%s.output", stem);
    names.graph = requested_name(options->graph_file, stem, ".dot", arena);
    if (options->byacc.writes_externs)
        names.externs = arena_format(arena, "%s.i", tab);
    if (options->byacc.separates_tables) {
        names.tables = names.parser;
        names.parser = arena_format(arena, "%s.code.c", stem);
    }
    return names;
}

FileNames choose_file_names(const char *grammar, const Options *options, const Variables *variables,
                            const Settings *settings, Arena *arena)
{
    FileNames names = {.grammar = grammar, .parser = variable_text(variables, VAR_OUTPUT, NULL)};
    if (!names.parser)
        names.parser = default_parser_name(grammar, options, variables, arena);

    const char *stem = without_extension(names.parser, arena);
    names.header_is_implied =
        settings->scanner_header.text && !variable_is_true(variables, VAR_HEADER);
    if (variable_is_true(variables, VAR_HEADER) || names.header_is_implied)
        names.header =
            requested_name(variable_text(variables, VAR_HEADER_FILE, ""), stem,
                           respell(extension_of(names.parser), "cC", "hH", arena), arena);
    if (settings->is_class)
        name_cxx_files(&names, variables, settings, arena);

    if (ends_with(stem, ".tab"))
        stem = without_extension(stem, arena);
    if (settings->report)
        names.report = requested_name(options->report_file ? options->report_file : "", stem,
                                      ".output", arena);
    names.graph = requested_name(options->graph_file, stem, ".gv", arena);
    names.html = requested_name(options->html_file, stem, ".html", arena);
    return settings->as_byacc ? byacc_file_names(names, options, variables, arena) : names;
}

void drop_repeated_names(FileNames *names, const Source *grammar, Warnings *warnings)
{
    const char **paths[] = {&names->parser, &names->header, &names->location, &names->position,
                            &names->stack,  &names->report, &names->graph,    &names->html,
                            &names->tables, &names->externs};
    for (int later = 1; later < COUNT_OF(paths); later++) {
        for (int earlier = 0; earlier < later && *paths[later]; earlier++) {
            if (!*paths[earlier] || strcmp(*paths[earlier], *paths[later]) != 0 ||
                starts_with(*paths[later], "/dev/"))
                continue;
            warn(warnings, WARN_OTHER, whole_file(grammar), "conflicting outputs to file '%s'",
                 *paths[later]);
            *paths[later] = NULL;
        }
    }
}
