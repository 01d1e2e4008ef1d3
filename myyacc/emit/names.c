/* What tokens, symbols, members and files are called in C. */
#include "common/c_code.h"
#include "myyacc/emit/emitter.h"

#include <ctype.h>
#include <string.h>

const char *upper_case(const char *string, Arena *arena)
{
    char *result = arena_string(arena, string, strlen(string));
    for (char *c = result; *c; c++)
        *c = (char)toupper((unsigned char)*c);
    return result;
}

/* Each run of characters that an identifier cannot hold becomes one underscore. */
const char *as_identifier(const char *string, Arena *arena)
{
    Text text = text_create(arena);
    bool in_run = false;
    for (const char *c = string; *c; c++) {
        bool is_kept = isalnum((unsigned char)*c) || *c == '_';
        if (is_kept || !in_run)
            text_add_char(&text, (char)(is_kept ? *c : '_'));
        in_run = !is_kept;
    }
    return text.bytes;
}

const char *mapped_path(const Emitter *emitter, const char *path)
{
    return prefix_map_apply(&emitter->settings->prefix_map, path, emitter->arena);
}

/* Those who ask for no #line want output that does not depend on where it was built. */
const char *header_guard(const Emitter *emitter, const char *path)
{
    const Settings *settings = emitter->settings;
    path = mapped_path(emitter, path);
    if (!settings->line_directives && path[0] == '/')
        path = base_name(path);
    const char *words = arena_format(emitter->arena, "%s/%s", settings->name_prefix, path);
    return arena_format(emitter->arena, "YY_%s_INCLUDED",
                        upper_case(as_identifier(words, emitter->arena), emitter->arena));
}

static const char *c_identifier_of(const Symbol *symbol)
{
    return symbol->identifier && is_c_identifier(symbol->identifier) ? symbol->identifier : NULL;
}

const char *token_name(const Emitter *emitter, SymbolId token)
{
    const char *name = c_identifier_of(&emitter->grammar->symbols[token]);
    if (!name)
        return NULL;
    const char *prefix = emitter->settings->token_prefix;
    /* As in bison, YYEOF takes the api.prefix only if it takes no other. */
    bool is_plain_end = token == SYMBOL_END && strcmp(name, "YYEOF") == 0 && *prefix == '\0';
    /* With a prefix in capitals, the error token would have the name of the error function. */
    const bool is_taken = !emitter->settings->is_class && *prefix == '\0' &&
                          strcmp(emitter->macro_prefix, emitter->settings->name_prefix) == 0;
    if (token == SYMBOL_ERROR && is_taken)
        return NULL;
    if (is_plain_end || token == SYMBOL_ERROR || token == SYMBOL_UNDEFINED)
        return arena_format(emitter->arena, "%s%s%s", prefix, emitter->macro_prefix,
                            name + strlen("YY"));
    return arena_format(emitter->arena, "%s%s", prefix, name);
}

const char *symbol_kind_name(const Emitter *emitter, SymbolId symbol)
{
    const Symbol *about = &emitter->grammar->symbols[symbol];
    const char *prefix = emitter->settings->symbol_prefix;
    if (symbol == SYMBOL_END)
        return arena_format(emitter->arena, "%sYYEOF", prefix);
    if (c_identifier_of(about))
        return arena_format(emitter->arena, "%s%s", prefix, about->identifier);
    const char *numbered = arena_format(emitter->arena, "%d %s", symbol, about->name);
    return arena_format(emitter->arena, "%s%s", prefix, as_identifier(numbered, emitter->arena));
}

const char *symbol_kind_reference(const Emitter *emitter, SymbolId symbol)
{
    const Settings *settings = emitter->settings;
    const char *scope = is_method(settings)  ? "symbol_kind::"
                        : settings->is_class ? "yyparser_t::symbol_kind::"
                                             : "";
    return arena_format(emitter->arena, "%s%s", scope, symbol_kind_name(emitter, symbol));
}

const char *state_name(const Emitter *emitter, StateId state)
{
    return arena_format(emitter->arena, "YYSTATE_%d", state);
}

const char *member_name(const Emitter *emitter, SymbolId symbol)
{
    const char *name = c_identifier_of(&emitter->grammar->symbols[symbol]);
    if (!name)
        return arena_format(emitter->arena, "yykind_%d", symbol);
    return arena_format(emitter->arena, "%s%s", emitter->settings->token_prefix, name);
}

TypeMembers find_type_members(const Emitter *emitter)
{
    TypeMembers result = {.types = interner_create(emitter->arena)};
    if (emitter->settings->value_kind != VALUE_UNION_OF_TYPES)
        return result;
    for (SymbolId symbol = 0; symbol < emitter->grammar->symbol_count; symbol++) {
        const char *type = emitter->grammar->symbols[symbol].type.tag;
        if (type && interner_add_string(&result.types, type) == result.members.count)
            VECTOR_PUSH(emitter->arena, &result.members, member_name(emitter, symbol));
    }
    result.first_inline = result.members.count;
    VECTOR_FOR_EACH (const char *const, type, &emitter->grammar->inline_tags) {
        if (interner_add_string(&result.types, *type) < result.members.count)
            continue;
        const char *member = arena_format(emitter->arena, "yyinline_%d", result.members.count);
        VECTOR_PUSH(emitter->arena, &result.members, member);
    }
    return result;
}

void add_symbol_comment(Text *text, const Emitter *emitter, SymbolId symbol)
{
    const char *name = alias_or_name(&emitter->grammar->symbols[symbol]);
    text_add(text, " /* ");
    text_add_comment_safe(text, name, strlen(name));
    text_add(text, " */");
}

const char *runtime_name(const Emitter *emitter, const char *name)
{
    const Skeleton *skeleton = &emitter->skeleton;
    for (int i = 0; i < skeleton->rename_count; i++)
        if (strcmp(skeleton->renames[i].identifier, name) == 0)
            return skeleton->renames[i].replacement;
    return name;
}

void write_quoted_names(Writer *writer, const Emitter *emitter, const char *name)
{
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    text_add(text, "/* By symbol: its name, as the grammar spells it. */\n");
    text_format(text, "static const char *const %s[] = {\n", name);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        text_add(text, "    ");
        text_add_c_string(text, alias_or_name(&grammar->symbols[symbol]));
        text_add(text, ",\n");
    }
    text_add(text, "    YY_NULLPTR\n};\n");
}
