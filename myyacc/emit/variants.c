/* api.value.type variant: the types that a variant may hold, and the ways to make a token. */
#include "myyacc/emit/emitter.h"

#include <string.h>

const char *variant_type(const Emitter *emitter, ValueType type)
{
    if (type.list == NO_LIST)
        return type.tag;
    const char *element =
        variant_type(emitter, emitter->grammar->list_types[type.list - 1].element);
    return arena_format(emitter->arena, "std::vector< %s >", element ? element : "no_value");
}

const char *type_held_by(const Emitter *emitter, SymbolId symbol)
{
    /* No scanner makes the error token, so it never has a value. */
    return symbol == SYMBOL_ERROR ? NULL
                                  : variant_type(emitter, emitter->grammar->symbols[symbol].type);
}

const char *variant_move(const Emitter *emitter, SymbolId symbol, const char *from)
{
    const char *type = type_held_by(emitter, symbol);
    return type ? arena_format(emitter->arena, "(yyvsp[1].move< %s >(%s))", type, from) : "(void)0";
}

/* The distinct types of the first `count` symbols. */
static Interner types_of_symbols(const Emitter *emitter, int count)
{
    Interner types = interner_create(emitter->arena);
    for (SymbolId symbol = 0; symbol < count; symbol++) {
        const char *type = type_held_by(emitter, symbol);
        if (type)
            interner_add_string(&types, type);
    }
    return types;
}

void write_variant_sizes(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Interner types = types_of_symbols(emitter, emitter->grammar->symbol_count);
    for (int i = 0; i < interner_count(&types); i++)
        text_format(&writer->text, "            char yysize%d[sizeof(%s)];\n", i,
                    interner_string(&types, i));
}

void write_variant_types(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const int symbol_count = emitter->grammar->symbol_count;
    const Interner types = types_of_symbols(emitter, symbol_count);
    Text *cases = NEW_ARRAY(emitter->arena, Text, interner_count(&types));
    for (int i = 0; i < interner_count(&types); i++)
        cases[i] = text_create(emitter->arena);
    for (SymbolId symbol = 0; symbol < symbol_count; symbol++) {
        const char *type = type_held_by(emitter, symbol);
        if (type)
            text_format(&cases[interner_find_string(&types, type)], "        case %s:\n",
                        symbol_kind_reference(emitter, symbol));
    }
    for (int i = 0; i < interner_count(&types); i++)
        text_format(&writer->text,
                    "%s            yyoperation.template yyon< %s >();\n            return true;\n",
                    cases[i].bytes, interner_string(&types, i));
}

/* ", T yyvalue, location_type yywhere", or as much of it as applies. `type` may be NULL. */
static const char *token_parameters(const Emitter *emitter, const char *type)
{
    Text text = text_create(emitter->arena);
    if (type)
        text_format(&text, ", yypassed< %s >::type yyvalue", type);
    if (emitter->settings->locations)
        text_add(&text, ", YY_COPY(location_type) yywhere");
    return text.bytes;
}

static void add_symbol_constructor(Text *text, const Emitter *emitter, const char *type)
{
    text_format(
        text, "        symbol_type(int yycode%s)\n            : super_type(%s)\n        {\n",
        token_parameters(emitter, type), emitter->settings->locations ? "YY_MOVE(yywhere)" : "");
    if (type)
        text_format(text, "            value.emplace< %s >(YY_MOVE(yyvalue));\n", type);
    text_add(text, "            yyset_kind(yycode);\n        }\n");
}

void write_symbol_constructors(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Interner types = types_of_symbols(emitter, emitter->grammar->token_count);
    add_symbol_constructor(&writer->text, emitter, NULL);
    for (int i = 0; i < interner_count(&types); i++)
        add_symbol_constructor(&writer->text, emitter, interner_string(&types, i));
}

void write_make_functions(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const char *name = token_name(emitter, token), *type = type_held_by(emitter, token);
        if (!name)
            continue;
        text_format(&writer->text,
                    "    static symbol_type make_%s(%s)\n    {\n"
                    "        return symbol_type(token::%s%s%s);\n    }\n",
                    name + strlen(settings->token_prefix),
                    without_first_comma(token_parameters(emitter, type)), name,
                    type ? ", YY_MOVE(yyvalue)" : "",
                    settings->locations ? ", YY_MOVE(yywhere)" : "");
    }
}
