#include "myyacc/resolve/symbol_table.h"

SymbolEntry *new_symbol(SymbolTable *table, const char *name, Role role, Span span)
{
    SymbolEntry *symbol = NEW(table->arena, SymbolEntry);
    symbol->id = table->entries.count;
    symbol->written = symbol->final.name = name;
    symbol->role = role;
    symbol->final.span = span;
    VECTOR_PUSH(table->arena, &table->entries, symbol);
    return symbol;
}

void add_name(SymbolTable *table, const char *name, SymbolEntry *symbol)
{
    if (interner_add_string(&table->names, name) == table->named.count)
        VECTOR_PUSH(table->arena, &table->named, symbol);
}

SymbolEntry *symbol_named(const SymbolTable *table, const char *name)
{
    int number = interner_find_string(&table->names, name);
    return number == NOT_INTERNED ? NULL : table->named.items[number];
}

static void predefine_symbols(SymbolTable *table)
{
    static const struct {
        const char *name, *identifier, *alias;
    } tokens[] = {
        [SYMBOL_END] = {"$end", "YYEOF", "\"end of file\""},
        [SYMBOL_ERROR] = {"error", "YYerror", NULL},
        [SYMBOL_UNDEFINED] = {"$undefined", "YYUNDEF", "\"invalid token\""},
    };
    for (int i = 0; i < COUNT_OF(tokens); i++) {
        SymbolEntry *token = new_symbol(table, tokens[i].name, ROLE_TOKEN, NO_SPAN);
        token->final.identifier = tokens[i].identifier;
        token->final.alias = tokens[i].alias;
        add_name(table, tokens[i].identifier, token);
    }
    add_name(table, "error", symbol_entry(table, SYMBOL_ERROR));
    symbol_entry(table, SYMBOL_END)->has_code = true;

    SymbolEntry *accept = new_symbol(table, "$accept", ROLE_NONTERMINAL, NO_SPAN);
    accept->final.identifier = "YYACCEPT";
    accept->has_rules = true;
}

SymbolTable symbol_table_create(const Spec *spec, const Settings *settings, Warnings *warnings,
                                Arena *arena)
{
    SymbolTable table = {.spec = spec,
                         .settings = COPY_ARRAY(arena, Settings, settings, 1),
                         .warnings = warnings,
                         .diagnostics = warnings->diagnostics,
                         .arena = arena,
                         .names = interner_create(arena),
                         .tags = interner_create(arena),
                         .has_types =
                             settings->value_kind == VALUE_UNION_BLOCK || tags_are_types(settings)};
    predefine_symbols(&table);
    return table;
}

static SymbolEntry *new_named_symbol(SymbolTable *table, Name name)
{
    bool is_literal = name.character || is_string(name);
    SymbolEntry *symbol =
        new_symbol(table, name.text, is_literal ? ROLE_TOKEN : ROLE_UNKNOWN, name.span);
    add_name(table, name.text, symbol);
    symbol->final.identifier = is_literal ? NULL : name.text;
    symbol->final.code = name.character;
    symbol->has_code = name.character != 0;
    if (name.character && table->settings->raw_tokens)
        report_error(table->diagnostics, name.span,
                     "character literals cannot be used together with api.token.raw");
    return symbol;
}

SymbolEntry *mention_symbol(SymbolTable *table, Name name)
{
    SymbolEntry *symbol = symbol_named(table, name.text);
    if (!symbol)
        return new_named_symbol(table, name);

    /* Declarations are applied before rules, so mentions do not come in the file's order. */
    Span *earliest = &symbol->final.span;
    if (is_string(name) && symbol->alias_span.begin > name.span.begin)
        symbol->alias_span = name.span;
    else if (!symbol->token_span.source && !symbol->has_rules &&
             (!earliest->source || earliest->begin > name.span.begin))
        *earliest = name.span;
    return symbol;
}

int intern_tag(SymbolTable *table, const char *tag)
{
    int number = interner_add_string(&table->tags, tag);
    if (number == table->tag_info.count)
        VECTOR_PUSH(table->arena, &table->tag_info, (TagInfo){0});
    return number;
}

void set_tag(SymbolTable *table, SymbolEntry *symbol, Name tag)
{
    int number = intern_tag(table, tag.text);
    table->tag_info.items[number].has_symbols = true;
    symbol->final.type.tag = interner_string(&table->tags, number);
    symbol->type_span = tag.span;
}

bool was_skipped(const SymbolTable *table, const char *name)
{
    return interner_find_string(&table->spec->skipped_names, name) != NOT_INTERNED;
}

bool is_poisoned(const SymbolTable *table, const SymbolEntry *symbol)
{
    return symbol->role == ROLE_UNKNOWN || was_skipped(table, symbol->written);
}
