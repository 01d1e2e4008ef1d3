/* What only a parser in byacc's manner has. */
#include "common/c_code.h"
#include "myyacc/emit/emitter.h"

#include <string.h>

void add_byacc_identity(Text *text, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    text_add(text, "#define YYBYACC 1\n#define YYBTYACC 0\n"
                   "#define YYMAJOR 2\n#define YYMINOR 0\n#define YYPATCH 20221106\n"
                   "#define YYEMPTY (-1)\n#define YYEOF 0\n");
    text_format(text, "#define YYPREFIX \"%s\"\n#define YYPURE %d\n#define YYMAXTOKEN %d\n",
                settings->name_prefix, settings->purity != PURE_NO,
                emitter->grammar->symbols[SYMBOL_UNDEFINED].code - 1);
}

/* A token such as "begin" is called begin too. */
static const char *macro_of(const Emitter *emitter, SymbolId token)
{
    const char *name = emitter->grammar->symbols[token].name;
    if (name[0] != '"' || emitter->settings->no_macros_for_strings)
        return token_name(emitter, token);
    name = arena_string(emitter->arena, name + 1, strlen(name) - 2);
    return is_c_identifier(name) ? name : NULL;
}

void add_byacc_token_macros(Text *text, const Emitter *emitter)
{
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const char *name = macro_of(emitter, token);
        if (name && !(token <= SYMBOL_UNDEFINED && starts_with(name, "YY")))
            text_format(text, "#define %s %d\n", name, emitter->grammar->symbols[token].code);
    }
}

void write_names_by_code(Writer *writer, const Emitter *emitter, const char *name)
{
    const Grammar *grammar = emitter->grammar;
    const char **names = NEW_ARRAY(emitter->arena, const char *, grammar->max_token_code + 1);
    for (SymbolId token = SYMBOL_ERROR; token < grammar->token_count; token++)
        names[grammar->symbols[token].code] = grammar->symbols[token].name;
    names[0] = "$end";
    names[grammar->symbols[SYMBOL_UNDEFINED].code] = "illegal-symbol";

    Text *text = &writer->text;
    text_format(text, "static const char *const %s[] = {\n", name);
    for (int code = 0; code <= grammar->max_token_code; code++) {
        if (names[code])
            text_add_c_string(text, names[code]);
        text_add(text, names[code] ? ",\n" : "0,");
    }
    text_add(text, "};\n");
}
