/* The names and declarations by which a program knows its scanner. */
#include "common/program.h"
#include "mylex/emit/slots.h"

#define YYL_GENERATED_FOR YYL_RUNTIME_VERSION
#include "runtime/scanner/version.h"

#include <string.h>

/* The names that take the prefix, without their "yy". */
static const char *const function_names[] = {"_create_buffer",
                                             "_delete_buffer",
                                             "_flush_buffer",
                                             "_init_buffer",
                                             "_load_buffer_state",
                                             "_switch_to_buffer",
                                             "_scan_buffer",
                                             "_scan_bytes",
                                             "_scan_string",
                                             "push_buffer_state",
                                             "pop_buffer_state",
                                             "restart",
                                             "lex",
                                             "lex_init",
                                             "lex_init_extra",
                                             "lex_destroy",
                                             "wrap",
                                             "alloc",
                                             "realloc",
                                             "free",
                                             "get_text",
                                             "get_leng",
                                             "get_in",
                                             "set_in",
                                             "get_out",
                                             "set_out",
                                             "get_debug",
                                             "set_debug",
                                             "get_lineno",
                                             "set_lineno",
                                             "get_column",
                                             "set_column",
                                             "get_extra",
                                             "set_extra",
                                             "get_lval",
                                             "set_lval",
                                             "get_lloc",
                                             "set_lloc",
                                             NULL};
static const char *const variable_names[] = {"text", "leng",        "lineno", "in",
                                             "out",  "_flex_debug", NULL};
static const char *const paired_names[] = {
    "error_at",   "note_at",    "lex_init_file", "lex_init_source", "get_filename",
    "get_status", "set_status", "set_ahead",     "flush_messages",  NULL};
/* In a class, the others are members. */
static const char *const names_beside_class[] = {"alloc", "realloc", "free", NULL};

/* A scanner that defined one of these would replace the C library's, which it calls. */
static const char *const allocator_names[] = {"malloc", "calloc", "realloc", "aligned_alloc",
                                              "free"};

static const char *with_prefix(const char *prefix, const char *name, Arena *arena)
{
    const char *joined = arena_format(arena, "%s%s", prefix, name);

    for (int i = 0; i < COUNT_OF(allocator_names); i++)
        if (strcmp(joined, allocator_names[i]) == 0)
            return arena_format(arena, "%s_%s", prefix, name);
    return joined;
}

static void add_prefixed(Renames *renames, const char *const *names, const char *prefix,
                         Arena *arena)
{
    for (; *names; names++)
        VECTOR_PUSH(
            arena, renames,
            (Rename){arena_format(arena, "yy%s", *names), with_prefix(prefix, *names, arena)});
}

static Renames prefixed_names(const Options *options, Arena *arena)
{
    Renames renames = {0};

    if (strcmp(options->prefix, "yy") == 0)
        return renames;
    add_prefixed(&renames, options->cxx ? names_beside_class : function_names, options->prefix,
                 arena);
    if (!options->reentrant && !options->cxx)
        add_prefixed(&renames, variable_names, options->prefix, arena);
    if (options->parser_header)
        add_prefixed(&renames, paired_names, options->prefix, arena);
    return renames;
}

Renames header_renames(const Options *options, Arena *arena)
{
    Renames renames = prefixed_names(options, arena);

    VECTOR_PUSH(arena, &renames,
                (Rename){"YYL_PARAM", options->reentrant ? "yyscan_t yyscanner" : "void"});
    VECTOR_PUSH(arena, &renames,
                (Rename){"YYL_AND_PARAM", options->reentrant ? ", yyscan_t yyscanner" : ""});
    if (options->parser_header) {
        const char *prefix = options->prefix;
        VECTOR_PUSH(arena, &renames,
                    (Rename){"YYL_PAIR", arena_format(arena, "YYL_PAIR_%s", prefix)});
        VECTOR_PUSH(arena, &renames,
                    (Rename){"YYSTYPE", arena_format(arena, "yyvalue_of_%s", prefix)});
        VECTOR_PUSH(arena, &renames,
                    (Rename){"YYLTYPE", arena_format(arena, "yylocation_of_%s", prefix)});
    }
    return renames;
}

void write_preamble(Writer *writer, const void *context)
{
    const Spec *spec = ((const Scanner *)context)->spec;

    text_add(&writer->text, "/* A scanner generated by mylex " PROJECT_VERSION
                            ". Edit its specification, not this file. */\n\n");
    write_code_list(writer, &spec->top);
}

/* FlexLexer.h declares its class under whatever name the macro yyFlexLexer gives. */
static void write_class_name(Text *out, const Options *options)
{
    if (strcmp(options->prefix, "yy") == 0)
        text_add(out, "#ifndef yyFlexLexer\n#define yyFlexLexer yyFlexLexer\n#endif\n");
    else
        text_format(out, "#undef yyFlexLexer\n#define yyFlexLexer %sFlexLexer\n", options->prefix);
}

static void write_class_macros(Text *out, const Options *options)
{
    write_class_name(out, options);
    if (options->yyclass)
        text_format(out, "#undef YY_DECL\n#define YY_DECL int %s::yylex()\n", options->yyclass);
    if (options->main)
        text_format(out, "#define YYL_SCANNING_CLASS %s\n",
                    options->yyclass ? options->yyclass : "yyFlexLexer");
}

/* The macros of -D, and those that apply the prefix. */
void write_names(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Options *options = &scanner->spec->options;
    const Renames renames = prefixed_names(options, scanner->arena);
    Text *out = &writer->text;

    for (int i = 0; i < options->macros.count; i++) {
        const char *macro = options->macros.items[i];
        const size_t name_length = strcspn(macro, "=");
        text_format(out, "#define %.*s %s\n", (int)name_length, macro,
                    macro[name_length] ? macro + name_length + 1 : "1");
    }
    VECTOR_FOR_EACH (Rename, name, &renames)
        text_format(out, "#ifndef %s\n#define %s %s\n#endif\n", name->identifier, name->identifier,
                    name->replacement);
    if (options->cxx)
        write_class_macros(out, options);
    if (options->parser_header)
        text_format(out, "#define YYL_PAIR(name) YYPAIR_##name##_%s\n", options->prefix);
    /* In C++ a type has linkage, and this one varies. A yyscan_t of the user's may name it. */
    if (renames.count > 0 && options->reentrant)
        text_format(out,
                    "#if defined __cplusplus && !defined YY_TYPEDEF_YY_SCANNER_T && "
                    "!defined yyguts_t\n#define yyguts_t %sguts_t\n#endif\n",
                    options->prefix);
    if (renames.count > 0 && options->locations && !options->cxx)
        text_format(out, "#define YYL_PREFIXED_LLOC %slloc\n", options->prefix);
}

void write_version_check(Writer *writer, const void *context)
{
    text_format(&writer->text,
                "#define YYL_GENERATED_FOR %d\n"
                "#include <mylex/version.h>\n"
                "#if YYL_RUNTIME_VERSION < YYL_GENERATED_FOR\n"
                "#error \"this scanner needs the runtime headers of mylex " PROJECT_VERSION "\"\n"
                "#endif\n\n",
                YYL_RUNTIME_VERSION);
    skeleton_define_conditions(((const Scanner *)context)->skeleton, writer);
}

void write_conditions(Writer *writer, const void *context)
{
    const Spec *spec = ((const Scanner *)context)->spec;

    for (ConditionId condition = 0; condition < spec->conditions.count; condition++)
        text_format(&writer->text, "#define %s %d\n", spec->conditions.items[condition].name,
                    condition);
}

void write_extra_type(Writer *writer, const void *context)
{
    const char *type = ((const Scanner *)context)->spec->options.extra_type;

    if (type)
        text_format(&writer->text, "#undef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE %s\n", type);
}

void write_header_opening(Writer *writer, const void *context)
{
    const Options *options = &((const Scanner *)context)->spec->options;
    const char *prefix = options->prefix;

    text_format(&writer->text, "#ifndef %sHEADER_H\n#define %sHEADER_H 1\n#define %sIN_HEADER 1\n",
                prefix, prefix, prefix);
    if (options->cxx)
        write_class_name(&writer->text, options);
    if (options->parser_header)
        text_format(&writer->text,
                    "#define YYPAIR_SCANNER_%s\n#define YYL_PAIR_%s(name) YYPAIR_##name##_%s\n",
                    prefix, prefix, prefix);
}

void write_header_closing(Writer *writer, const void *context)
{
    const char *prefix = ((const Scanner *)context)->spec->options.prefix;

    text_format(&writer->text, "#undef %sIN_HEADER\n#endif\n", prefix);
}
