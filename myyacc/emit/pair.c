/* The slots of a parser that %scanner pairs with its scanner.
 *
 * mylex never reads the grammar. The parser's header tells the scanner all that it needs, in macros
 * such as YYPAIR_TOKEN_calc, which end in the prefix that the two share. */
#include "common/partner.h"
#include "myyacc/emit/emitter.h"

#include <string.h>

static const char *scope(const Emitter *emitter)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const char *const, part, &emitter->settings->cxx.namespaces)
        text_format(&text, "::%s", *part);
    return emitter->settings->is_class ? arena_format(emitter->arena, "%s::", text.bytes) : "";
}

/* Those that the grammar declares, without the scanner that comes first. */
static ParameterList user_parameters(const Emitter *emitter)
{
    ParameterList list = emitter->settings->parse_parameters;
    list.items++;
    list.count--;
    return list;
}

/* By the parameter's place among those of yylex. */
static const char *parameter_type(const Emitter *emitter, int index)
{
    return arena_format(emitter->arena, "yyparameter%d_of_%s", index,
                        emitter->settings->name_prefix);
}

/* yyread_file or yyread_text, and with several start symbols yyread_file_NAME and so on. */
typedef struct {
    const char *heading;
    const char *call;
} Reader;

typedef VECTOR(Reader) Readers;

static Readers readers(const Emitter *emitter)
{
    static const struct {
        const char *stem, *formals, *actuals;
    } inputs[] = {
        {"read_file", "FILE *yyfile", "yyfile, YY_NULLPTR, 0"},
        {"read_text", "const char *yybytes, size_t yylength",
         "YY_NULLPTR, yylength > 0 ? yybytes : \"\", yylength"},
    };
    const Grammar *grammar = emitter->grammar;
    const ParameterList parameters = user_parameters(emitter);
    const int named_count = grammar->start_count > 1 ? grammar->start_count : 0;
    Arena *arena = emitter->arena;
    Readers all = {0};
    for (int start = -1; start < named_count; start++) {
        const int code = named_count > 0 ? selector_code(grammar, start < 0 ? 0 : start) : 0;
        for (int i = 0; i < COUNT_OF(inputs); i++) {
            const char *name =
                start < 0
                    ? arena_format(arena, "%s%s", emitter->settings->name_prefix, inputs[i].stem)
                    : start_function(emitter, inputs[i].stem, start);
            const Reader reader = {arena_format(arena, "int %s(%s, const char *yyname%s)", name,
                                                inputs[i].formals, formals(emitter, &parameters)),
                                   arena_format(arena, "yyread_from(%d, %s, yyname%s)", code,
                                                inputs[i].actuals, actuals(emitter, &parameters))};
            VECTOR_PUSH(arena, &all, reader);
        }
    }
    return all;
}

/* A type may be known only in the parser's namespace, so the scanner is given names for them. */
static void write_read_prototypes(Writer *writer, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const Readers all = readers(emitter);
    Text *text = &writer->text;
    write_open_namespace(writer, emitter);
    for (int i = 1; i < settings->lex_parameters.count; i++)
        text_format(text, "typedef %s;\n",
                    renamed_declaration(&settings->lex_parameters.items[i],
                                        parameter_type(emitter, i), emitter->arena));
    text_add(text, "\n/* Each gives 0, or 1 after an error, or 2 if it could not go on. */\n");
    VECTOR_FOR_EACH (const Reader, reader, &all)
        text_format(text, "%s;\n", reader->heading);
    write_close_namespace(writer, emitter);
    if (settings->is_class)
        text_format(text, "using %s%sread_file;\nusing %s%sread_text;\n", scope(emitter),
                    settings->name_prefix, scope(emitter), settings->name_prefix);
}

static void add_macro(Text *text, const Emitter *emitter, const char *name, const char *value)
{
    text_format(text, "#define YYPAIR_%s_%s %s\n", name, emitter->settings->name_prefix, value);
}

static void add_lex_parameters(Text *text, const Emitter *emitter)
{
    const ParameterList *parameters = &emitter->settings->lex_parameters;
    Text declarations = text_create(emitter->arena), uses = text_create(emitter->arena);
    text_add(&declarations, "yyscan_t yyscanner");
    text_add(&uses, "(void)yyscanner");
    for (int i = 1; i < parameters->count; i++) {
        const char *name = parameters->items[i].name;
        text_format(&declarations, ", %s%s %s", scope(emitter), parameter_type(emitter, i), name);
        text_format(&uses, ", (void)%s", name);
    }
    add_macro(text, emitter, "FORMALS", declarations.bytes);
    add_macro(text, emitter, "ACTUALS", without_first_comma(actuals(emitter, parameters)));
    add_macro(text, emitter, "USE_FORMALS", uses.bytes);
}

/* Such as YYSTYPE, given "STYPE" and "value_type". */
static const char *interface_type(const Emitter *emitter, const char *in_c, const char *in_class)
{
    if (emitter->settings->is_class)
        return arena_format(emitter->arena, "::%s::%s", qualified_class(emitter), in_class);
    return arena_format(emitter->arena, "%s%s", emitter->macro_prefix, in_c);
}

static void add_scanner_facts(Text *text, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *prefix = settings->name_prefix;
    const bool makes_symbols = settings->cxx.token_constructor;
    text_format(text, "typedef %s yyvalue_of_%s;\n", interface_type(emitter, "STYPE", "value_type"),
                prefix);
    text_format(text, "typedef %s yylocation_of_%s;\n",
                interface_type(emitter, "LTYPE", "location_type"), prefix);
    add_macro(text, emitter, "IS_CLASS", settings->is_class ? "1" : "0");
    add_macro(text, emitter, "MAKES_SYMBOLS", makes_symbols ? "1" : "0");
    add_macro(text, emitter, "TOKEN",
              makes_symbols
                  ? arena_format(emitter->arena, "%s::symbol_type", qualified_class(emitter))
                  : "int");
    add_macro(text, emitter, "ERROR",
              arena_format(emitter->arena, "%d", emitter->grammar->symbols[SYMBOL_ERROR].code));
    text_format(text, "#ifdef %sLTYPE_HAS_FILENAME\n", emitter->macro_prefix);
    add_macro(text, emitter, "LOCATES_FILES", "1");
    text_add(text, "#else\n");
    add_macro(text, emitter, "LOCATES_FILES", "0");
    text_add(text, "#endif\n");
    add_lex_parameters(text, emitter);
}

/* A scanner that has no prefix and includes this header by itself was meant to be the partner. */
static void add_partner_check(Text *text, const Emitter *emitter)
{
    if (strcmp(emitter->settings->name_prefix, "yy") == 0)
        text_format(text,
                    "#if defined YYL_GUTS && !defined yylex && !defined YYL_PAIR\n"
                    "#error \"the grammar has %%scanner, so its scanner needs %%option parser, "
                    "with the name of this header\"\n"
                    "#endif\n");
}

void write_pair_interface(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const char *location = interface_type(emitter, "LTYPE", "location_type");
    Text *text = &writer->text;
    text_add_char(text, '\n');
    write_read_prototypes(writer, emitter);
    text_add(text, "\n/* For actions on both sides. A null location is the current token's. */\n");
    for (int is_note = 0; is_note <= 1; is_note++)
        text_format(text,
                    "void %s%s_at(yyscan_t, const %s *, const char *, ...) YYREPORTS_AS_PRINTF;\n",
                    emitter->settings->name_prefix, is_note ? "note" : "error", location);
    text_add(text, "\n/* For the scanner. */\n");
    add_scanner_facts(text, emitter);
    add_partner_check(text, emitter);
}

static void add_handler_macros(Text *text, const Emitter *emitter)
{
    const ParameterList parameters = user_parameters(emitter);
    text_add(text, "#define YYARGUMENT_MEMBERS");
    for (int i = 0; i < parameters.count; i++)
        text_format(text, " YYPASSED(%s) yy%d;", parameter_type(emitter, i + 1), i + 1);
    text_format(text, "\n#define YYCALL_HANDLER(yyabout, yyfrom) %s(yyabout",
                on_one_line(emitter->settings->error_handler.text, emitter->arena));
    for (int i = 0; i < parameters.count; i++)
        text_format(text, ", yyfrom->yy%d", i + 1);
    text_add(text, ")\n");
}

/* Opens a conditional, which write_scanner_header_end closes. */
void write_scanner_header(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const ParameterList parameters = user_parameters(emitter);
    const char *prefix = settings->name_prefix;
    const char *problem = arena_format(
        emitter->arena,
        "is missing, or is not the header of a scanner with %%option parser and the prefix %s",
        prefix);
    Text *text = &writer->text;
    partner_include(writer, settings->scanner_header.text, settings->scanner_header.span,
                    arena_format(emitter->arena, "YYPAIR_SCANNER_%s", prefix), problem);
    text_format(text, "#define YYPAIR(Name) YYPAIR_##Name##_%s\n", prefix);
    text_format(text, "#define YYAND_USER_FORMALS %s\n", formals(emitter, &parameters));
    text_format(text, "#define YYAND_USER_ACTUALS %s\n", actuals(emitter, &parameters));
    if (settings->error_handler.text)
        add_handler_macros(text, emitter);
}

void write_scanner_header_end(Writer *writer, const void *context)
{
    (void)context;
    partner_end(writer);
}

void write_read_functions(Writer *writer, const void *context)
{
    const Readers all = readers(context);
    VECTOR_FOR_EACH (const Reader, reader, &all)
        text_format(&writer->text, "\n%s\n{\n    return %s;\n}\n", reader->heading, reader->call);
}
