/* Declarations may come in any order, even after the rules that depend on them, so they are
 * applied in passes: names that mean the same token, then properties, then left-hand sides. */
#include "myyacc/resolve/declarations.h"

#include "myyacc/resolve/fallbacks.h"
#include "myyacc/resolve/handlers.h"

#include <string.h>

static void note_first(SymbolTable *table, Span span)
{
    if (span.source)
        report_note(table->diagnostics, span, "previous declaration");
}

/* A token with code 0 is the end of input, under the user's name for it. */
static void name_end_token(SymbolTable *table, const Entry *entry)
{
    SymbolEntry *end = symbol_entry(table, SYMBOL_END);
    if (!entry->code.span.source || entry->code.value != 0 || entry->name.character ||
        end->code_span.source || symbol_named(table, entry->name.text))
        return;
    add_name(table, entry->name.text, end);
    end->written = end->final.name = end->final.identifier = entry->name.text;
    end->final.alias = NULL;
    end->code_span = entry->code.span;
}

static void bind_alias(SymbolTable *table, const Entry *entry)
{
    if (!entry->alias.text)
        return;
    SymbolEntry *token = mention_symbol(table, entry->name);
    const SymbolEntry *owner = symbol_named(table, entry->alias.text);
    if (owner && owner != token) {
        warn(table->warnings, WARN_OTHER, entry->alias.span,
             "%s is already the alias of %s, so %s does not get it", entry->alias.text,
             owner->written, entry->name.text);
    } else if (!owner && token->alias_span.source) {
        warn(table->warnings, WARN_OTHER, entry->alias.span, "%s already has the alias %s",
             entry->name.text, token->final.alias);
        mention_symbol(table, entry->alias);
    } else if (!owner) {
        add_name(table, entry->alias.text, token);
        token->final.name = token->final.alias = entry->alias.text;
        token->final.translatable = entry->translatable;
        token->alias_span = entry->alias.span;
    }
}

static void for_each_token_entry(SymbolTable *table, void (*visit)(SymbolTable *, const Entry *))
{
    VECTOR_FOR_EACH (const Declaration, declaration, &table->spec->declarations)
        if (declares_tokens(declaration->kind))
            VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
                visit(table, entry);
}

static void set_role(SymbolTable *table, SymbolEntry *symbol, Role role, Span span)
{
    if (symbol->role == ROLE_UNKNOWN) {
        symbol->role = role;
        symbol->role_span = span;
    } else if (symbol->role != role) {
        report_error(table->diagnostics, span, "symbol %s redeclared as a %s", symbol->written,
                     role == ROLE_TOKEN ? "token" : "nonterminal");
        note_first(table, symbol->role_span);
    }
}

static void declare_token(SymbolTable *table, SymbolEntry *token, Span span)
{
    if (!token->token_span.source)
        token->final.span = token->token_span = span;
    else if (warn(table->warnings, WARN_OTHER, span, "symbol %s redeclared", token->written))
        note_first(table, token->token_span);
}

static void set_code(SymbolTable *table, SymbolEntry *token, Number code)
{
    if (token->has_code && token->final.code != code.value) {
        report_error(table->diagnostics, code.span, "token %s already has the code %d",
                     token->written, token->final.code);
        note_first(table, token->code_span);
    } else if (code.value > table->settings->limits.token_code) {
        report_error(table->diagnostics, code.span,
                     "the code of token %s is above %d; --max-token-code raises the limit",
                     token->written, table->settings->limits.token_code);
    } else {
        token->has_code = true;
        token->final.code = code.value;
        token->code_span = code.span;
    }
}

static void declare_type(SymbolTable *table, SymbolEntry *symbol, Name tag, Span span)
{
    table->has_types |= !is_list_tag(tag.text); /* lists leave YYSTYPE alone */
    if (!symbol->final.type.tag) {
        set_tag(table, symbol, tag);
        return;
    }
    if (strcmp(symbol->final.type.tag, tag.text) != 0)
        report_error(table->diagnostics, span, "%s already has the type <%s>", symbol->written,
                     symbol->final.type.tag);
    else if (!warn(table->warnings, WARN_OTHER, span, "the type of %s is declared twice",
                   symbol->written))
        return;
    note_first(table, symbol->type_span);
}

static void set_precedence(SymbolTable *table, SymbolEntry *token, const Declaration *declaration,
                           Span span)
{
    static const Associativity associativities[] = {[DECLARE_LEFT] = ASSOC_LEFT,
                                                    [DECLARE_RIGHT] = ASSOC_RIGHT,
                                                    [DECLARE_NONASSOC] = ASSOC_NONASSOC,
                                                    [DECLARE_PRECEDENCE] = ASSOC_PRECEDENCE};
    if (token->final.precedence.level) {
        report_error(table->diagnostics, span, "%s already has a precedence", token->written);
        note_first(table, token->final.precedence.span);
        return;
    }
    token->final.precedence = (Precedence){table->precedence_levels,
                                           associativities[declaration->kind], declaration->span};
}

static bool is_inline_name(const Spec *spec, const char *name)
{
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        if (template->is_inline && strcmp(template->name.text, name) == 0)
            return true;
    return false;
}

static void set_phrase(SymbolTable *table, SymbolEntry *symbol, const Entry *entry)
{
    const Name phrase = entry->alias;
    if (symbol->final.phrase && strcmp(symbol->final.phrase, phrase.text) != 0)
        report_error(table->diagnostics, phrase.span, "%s is already called %s", symbol->written,
                     symbol->final.phrase);
    else if (strcmp(phrase.text, "\"\"") == 0)
        report_error(table->diagnostics, phrase.span, "the name for %s is empty", symbol->written);
    else if (table->settings->error_messages != ERRORS_EXPLAINED)
        warn(table->warnings, WARN_OTHER, phrase.span,
             "only %%define parse.error explained uses this name for %s", symbol->written);
    else if (is_inline_name(table->spec, symbol->written))
        warn(table->warnings, WARN_OTHER, phrase.span,
             "%s is %%inline, so no message can use this name for it", symbol->written);
    symbol->final.phrase = phrase.text;
    symbol->final.translatable = entry->translatable;
}

static void add_start(SymbolTable *table, SymbolEntry *symbol, Span span)
{
    /* Rules come later, so only %start can have needed the symbol. */
    if (symbol->is_needed) {
        warn(table->warnings, WARN_OTHER, span, "%s is already a start symbol", symbol->written);
        return;
    }
    symbol->is_needed = true;
    VECTOR_PUSH(table->arena, &table->starts, symbol);
}

static void apply_entry(SymbolTable *table, const Declaration *declaration, const Entry *entry)
{
    SymbolEntry *symbol = mention_symbol(table, entry->name);
    Span span = entry->name.span;
    if (declares_tokens(declaration->kind) || declaration->kind == DECLARE_FALLBACK)
        set_role(table, symbol, ROLE_TOKEN, span);

    if (declaration->kind == DECLARE_TOKEN)
        declare_token(table, symbol, span);
    else if (declares_precedence(declaration->kind))
        set_precedence(table, symbol, declaration, span);
    else if (declaration->kind == DECLARE_NONTERMINAL)
        set_role(table, symbol, ROLE_NONTERMINAL, span);
    else if (declaration->kind == DECLARE_START)
        add_start(table, symbol, span);

    if (declaration->kind == DECLARE_NONTERMINAL && entry->alias.text)
        set_phrase(table, symbol, entry);
    if (entry->tag.text)
        declare_type(table, symbol, entry->tag, span);
    if (entry->code.span.source)
        set_code(table, symbol, entry->code);
}

static void apply_declaration(SymbolTable *table, const Declaration *declaration)
{
    if (declares_handler(declaration->kind)) {
        declare_handler(table, declaration);
        return;
    }
    if (declares_precedence(declaration->kind))
        table->precedence_levels++;
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
        apply_entry(table, declaration, entry);
}

static void warn_of_typed_tokens(SymbolTable *table)
{
    VECTOR_FOR_EACH (const Declaration, declaration, &table->spec->declarations)
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
            if (declaration->kind == DECLARE_TYPE &&
                mention_symbol(table, entry->name)->role == ROLE_TOKEN)
                warn(table->warnings, WARN_YACC, entry->name.span,
                     "POSIX Yacc reserves %%type for nonterminals");
}

static SymbolEntry *define_nonterminal(SymbolTable *table, Name lhs)
{
    SymbolEntry *symbol = mention_symbol(table, lhs);
    if (symbol->has_rules)
        return symbol;
    symbol->has_rules = true;
    if (symbol->role == ROLE_TOKEN) {
        report_error(table->diagnostics, lhs.span, "rule given for %s, which is a token", lhs.text);
        note_first(table, symbol->role_span);
    } else {
        symbol->role = ROLE_NONTERMINAL;
        symbol->final.span = lhs.span;
    }
    return symbol;
}

/* A %rule without parameters defines an ordinary name. */
static void define_plain_template(SymbolTable *table, const Template *template)
{
    SymbolEntry *symbol = define_nonterminal(table, template->name);
    symbol->is_inline |= template->is_inline;
    const char *tag = symbol->final.type.tag;
    if (template->tag.text && !(tag && strcmp(tag, template->tag.text) == 0))
        declare_type(table, symbol, template->tag, template->tag.span);
}

static void check_start_symbols(SymbolTable *table)
{
    VECTOR_FOR_EACH (SymbolEntry *const, start, &table->starts) {
        const SymbolEntry *symbol = *start;
        if ((symbol->role == ROLE_TOKEN && !symbol->has_rules) || symbol->is_inline)
            report_error(table->diagnostics, symbol->final.span, "the start symbol %s is %s",
                         symbol->written, symbol->is_inline ? "%inline" : "a token");
    }
    if (table->settings->is_class && table->starts.count > 1)
        report_error(table->diagnostics, table->starts.items[1]->final.span,
                     "%s is a second start symbol, and a C++ parser can have only one",
                     table->starts.items[1]->written);
}

void declare_symbols(SymbolTable *table)
{
    const Spec *spec = table->spec;
    for_each_token_entry(table, name_end_token);
    for_each_token_entry(table, bind_alias);
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->declarations)
        apply_declaration(table, declaration);
    warn_of_typed_tokens(table);
    declare_fallbacks(table);

    VECTOR_FOR_EACH (const Alternative, alternative, &spec->alternatives)
        define_nonterminal(table, alternative->lhs);
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        if (template->parameters.count == 0)
            define_plain_template(table, template);

    if (table->starts.count == 0)
        add_start(table, mention_symbol(table, spec->alternatives.items[0].lhs), NO_SPAN);
    check_start_symbols(table);
}
