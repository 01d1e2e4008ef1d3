#include "mylex/spec/options.h"

#include <string.h>

Options options_default(void)
{
    return (Options){
        .prefix = "yy",
        .yywrap = true,
        .default_rule = true,
        .line_directives = true,
        .unistd = true,
        .warn = true,
        .limits = {.states = 1000000, .nfa = 5000000, .expansion = 5000000, .nesting = 5000},
    };
}

/* The header is named after the scanner, or else after its specification. */
static const char *implied_header(const Options *options, Arena *arena)
{
    const Source *spec = options->parser_span.source;
    const char *path = options->outfile                        ? options->outfile
                       : spec && !starts_with(spec->path, "<") ? base_name(spec->path)
                                                               : "lex.yy.c";
    const char *dot = strrchr(base_name(path), '.');
    const char *extension = dot ? dot : path + strlen(path);
    const char *ending = *extension && extension[1] ? extension + 2 : "";
    if (strcmp(ending, "c") == 0 || strcmp(ending, "l") == 0)
        ending = "h";
    else if (strcmp(ending, "pp") != 0 && strcmp(ending, "xx") != 0)
        ending = "";
    return arena_format(arena, "%.*s.h%s", (int)(extension - path), path, ending);
}

static void settle_pair(Options *options, Arena *arena)
{
    options->reentrant = options->bison_locations = options->locations = true;
    options->yywrap &= options->names_yywrap;
    options->header_is_implied = !options->header_file;
    if (options->header_is_implied)
        options->header_file = implied_header(options, arena);
}

void options_settle(Options *options, Arena *arena)
{
    if (options->parser_header)
        settle_pair(options, arena);
    options->bison_bridge |= options->bison_locations;
    options->array |= options->lex_compat;
    options->yylineno |= options->lex_compat;
    options->posix_compat |= options->lex_compat;
    options->yywrap &= !options->main;
    options->backup |= options->backup_file != NULL;
    if (!options->backup_file)
        options->backup_file = "lex.backup";
    if (options->interactive == SETTING_UNSET && options->full_tables)
        options->interactive = SETTING_OFF;
    if (options->cxx)
        options->omit[FUNCTION_SCAN_BUFFER] = options->omit[FUNCTION_SCAN_BYTES] =
            options->omit[FUNCTION_SCAN_STRING] = true;
    if (!options->outfile && options->to_stdout)
        options->outfile = "<stdout>";
    if (!options->outfile)
        options->outfile =
            arena_format(arena, "lex.%s.%s", options->prefix, options->cxx ? "cc" : "c");
}
