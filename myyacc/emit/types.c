/* The enumerations of tokens and symbols, and the types of values and locations. */
#include "myyacc/emit/emitter.h"

#include <string.h>

enum { EMPTY_CODE = -2 }; /* no lookahead: the token code and the symbol kind alike */

const char *empty_token_name(const Emitter *emitter)
{
    return arena_format(emitter->arena, "%s%sEMPTY", emitter->settings->token_prefix,
                        emitter->macro_prefix);
}

/* Moves right each line that the text has gained since it had this length. */
static void indent_from(Text *text, size_t start, int columns)
{
    const char *lines = arena_string(text->arena, text->bytes + start, text->length - start);
    text_truncate(text, start);
    for (size_t length; *lines; lines += length) {
        length = strcspn(lines, "\n") + 1;
        text_repeat(text, ' ', columns);
        text_add_bytes(text, lines, length);
    }
}

/* C89 allows no comma after the last enumerator. */
static void add_enumerator(Text *text, const Emitter *emitter, const char *name, int value,
                           SymbolId symbol, bool is_last)
{
    const Symbol *about = &emitter->grammar->symbols[symbol];
    text_format(text, "    %s = %d%s", name, value, is_last ? "" : ",");
    if (about->alias || !about->identifier)
        add_symbol_comment(text, emitter, symbol);
    text_add_char(text, '\n');
}

void write_token_kinds(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    SymbolId last = grammar->token_count - 1;
    while (!token_name(emitter, last))
        last--;
    const Settings *settings = emitter->settings;
    const size_t start = text->length;
    text_format(text, "enum %s%s {\n    %s = %d,\n", settings->is_class ? "" : settings->api_prefix,
                settings->is_class ? "token_kind_type" : "tokentype", empty_token_name(emitter),
                EMPTY_CODE);
    for (SymbolId token = 0; token <= last; token++) {
        const char *name = token_name(emitter, token);
        if (name)
            add_enumerator(text, emitter, name, grammar->symbols[token].code, token, token == last);
    }
    text_add(text, "};\n");
    indent_from(text, start, settings->is_class ? 8 : 0);
}

void write_token_macros(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    if (emitter->settings->as_byacc)
        add_byacc_token_macros(&writer->text, emitter);
    if (!emitter->settings->yacc_macros || emitter->settings->as_byacc)
        return;
    text_format(&writer->text, "#define %s %d\n", empty_token_name(emitter), EMPTY_CODE);
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const char *name = token_name(emitter, token);
        if (name)
            text_format(&writer->text, "#define %s %d\n", name,
                        emitter->grammar->symbols[token].code);
    }
}

void write_symbol_kinds(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    int count = emitter->grammar->symbol_count;
    Text *text = &writer->text;
    const size_t start = text->length;
    if (emitter->settings->is_class)
        text_format(text, "enum symbol_kind_type {\n    YYNTOKENS = %d,\n",
                    emitter->grammar->token_count);
    else
        text_add(text, "enum yysymbol_kind_t {\n");
    text_format(text, "    %sYYEMPTY = %d,\n", emitter->settings->symbol_prefix, EMPTY_CODE);
    for (SymbolId symbol = 0; symbol < count; symbol++)
        add_enumerator(text, emitter, symbol_kind_name(emitter, symbol), symbol, symbol,
                       symbol == count - 1);
    text_add(text, "};\n");
    indent_from(text, start, emitter->settings->is_class ? 8 : 0);
}

static void write_union(Writer *writer, const Emitter *emitter, const char *type)
{
    const Settings *settings = emitter->settings;
    const char *tag = settings->union_name.text ? settings->union_name.text : type;
    Text *text = &writer->text;
    const char *opening = arena_format(emitter->arena, "union %s {", tag);
    if (settings->union_name.text)
        write_code(writer, (Code){opening, settings->union_name.span});
    else
        text_format(text, "%s\n", opening);
    write_code_list(writer, &settings->union_members);

    if (settings->value_kind == VALUE_UNION_OF_TYPES) {
        for (SymbolId symbol = 0; symbol < emitter->grammar->symbol_count; symbol++) {
            const char *member_type = emitter->grammar->symbols[symbol].type.tag;
            if (member_type)
                text_format(text, "    %s %s;\n", member_type, member_name(emitter, symbol));
        }
        const TypeMembers *known = &emitter->type_members;
        for (int i = known->first_inline; i < known->members.count; i++)
            text_format(text, "    %s %s;\n", interner_string(&known->types, i),
                        known->members.items[i]);
        if (known->members.count == 0)
            text_add(text, "    char yyunused; /* C has no empty union */\n");
    }
    text_add(text, "};\n");
    if (!settings->is_class)
        text_format(text, "typedef union %s %s;\n", tag, type);
}

static void write_typedef(Writer *writer, const Emitter *emitter, Code type, const char *name)
{
    const char *line = arena_format(emitter->arena, "typedef %s %s;", type.text, name);
    write_code(writer, (Code){line, type.span});
}

static bool uses_tag(const Action *action)
{
    for (int i = 0; action && i < action->piece_count; i++)
        if (action->pieces[i].kind == PIECE_VALUE && action->pieces[i].type.tag)
            return true;
    return false;
}

/* Tags without a %union name members of a YYSTYPE that the grammar declares itself. */
bool defines_value_type(const Grammar *grammar)
{
    if (grammar->settings->value_kind != VALUE_DEFAULT)
        return true;
    for (SymbolId symbol = 0; symbol < grammar->all_symbol_count; symbol++)
        if (grammar->symbols[symbol].type.tag)
            return false;
    for (RuleId rule = 0; rule < grammar->all_rule_count; rule++)
        if (uses_tag(grammar->rules[rule].action))
            return false;
    return true;
}

static const char *type_name(const Emitter *emitter, const char *after_prefix, const char *in_class)
{
    if (emitter->settings->is_class)
        return in_class;
    return arena_format(emitter->arena, "%s%s", emitter->macro_prefix, after_prefix);
}

void write_value_type(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const char *name = type_name(emitter, "STYPE", "value_type");
    switch (emitter->settings->value_kind) {
    case VALUE_VARIANT: /* the runtime has that class */
        break;
    case VALUE_DEFAULT:
        text_format(&writer->text, "typedef int %s;\n", name);
        break;
    case VALUE_NAMED:
        write_typedef(writer, emitter, emitter->settings->value_type, name);
        break;
    case VALUE_UNION_BLOCK:
    case VALUE_UNION_OF_TYPES:
        write_union(writer, emitter, name);
        break;
    }
}

void write_location_type(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    write_typedef(writer, emitter, emitter->settings->location_type,
                  type_name(emitter, "LTYPE", "location_type"));
}

static void add_element_type(Text *text, const Emitter *emitter, ValueType type)
{
    if (type.list != NO_LIST)
        text_format(text, "struct yylist%d", type.list);
    else if (!type.tag)
        text_add(text, runtime_name(emitter, "YYSTYPE"));
    else if (emitter->settings->value_kind == VALUE_UNION_OF_TYPES)
        text_add(text, type.tag);
    else
        text_format(text, "YYMEMBER_TYPE(%s)", type.tag);
}

/* Lists join YYSTYPE only on the stack, so that the type which the scanner sees stays as it is. */
void write_value_entry(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    for (ListTypeId list = 1; list <= grammar->list_type_count; list++) {
        text_format(text, "struct yylist%d {\n    ", list);
        add_element_type(text, emitter, grammar->list_types[list - 1].element);
        text_add(text, " *items;\n    int count;\n};\n");
    }
    text_format(text, "typedef union {\n    %s yyuser;\n", runtime_name(emitter, "YYSTYPE"));
    for (ListTypeId list = 1; list <= grammar->list_type_count; list++)
        text_format(text, "    struct yylist%d yylist%d;\n", list, list);
    text_add(text, "} yyvalue_t;\n");
}
