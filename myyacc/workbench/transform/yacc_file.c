#include "myyacc/workbench/transform/yacc_file.h"

#include "myyacc/grammar/digraph.h"

#include <string.h>

enum { FIRST_USER_TOKEN = SYMBOL_UNDEFINED + 1, FIRST_AUTOMATIC_CODE = 258, LINE_WIDTH = 80 };

/* Whether the token is written in a %token line. Those that select a start symbol are made anew. */
static bool needs_declaration(const Grammar *grammar, SymbolId token)
{
    const char *identifier = grammar->symbols[token].identifier;
    if (token == SYMBOL_END)
        return strcmp(identifier, "YYEOF") != 0;
    for (RuleId rule = 0; rule < grammar->start_count; rule++)
        if (grammar->rules[rule].rhs[0] == token)
            return false;
    return token >= FIRST_USER_TOKEN && identifier;
}

static bool has_automatic_codes(const Grammar *grammar)
{
    int code = FIRST_AUTOMATIC_CODE;
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
        if (needs_declaration(grammar, token) && grammar->symbols[token].code != code++)
            return grammar->settings->raw_tokens;
    return true;
}

static void declare_tokens(Text *out, const Grammar *grammar)
{
    bool shows_codes = !has_automatic_codes(grammar);
    size_t line_start = out->length;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        if (!needs_declaration(grammar, token))
            continue;
        const Symbol *symbol = &grammar->symbols[token];
        if (out->length - line_start > LINE_WIDTH) {
            text_add_char(out, '\n');
            line_start = out->length;
        }
        text_format(out, "%s %s", out->length == line_start ? "%token" : "", symbol->identifier);
        if (shows_codes || token == SYMBOL_END)
            text_format(out, " %d", symbol->code);
        if (symbol->alias && strcmp(symbol->alias, symbol->name) == 0)
            text_format(out, " %s", symbol->alias);
    }
    if (out->length > line_start)
        text_add_char(out, '\n');
}

static void declare_precedence(Text *out, const BareGrammar *bare)
{
    const Grammar *grammar = bare->grammar;
    EdgeList members = {0};
    int level_count = 1;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        int level = grammar->symbols[token].precedence.level;
        VECTOR_PUSH(bare->arena, &members, (Edge){level, token});
        level_count = level < level_count ? level_count : level + 1;
    }
    Relation tokens_of = relation_from_edges(&members, level_count, bare->arena);
    for (int level = 1; level < level_count; level++) {
        const SymbolId *tokens = related(&tokens_of, level);
        if (related_count(&tokens_of, level) == 0)
            continue;
        text_add(out, associativity_directive(grammar->symbols[*tokens].precedence.associativity));
        for (int i = 0; i < related_count(&tokens_of, level); i++)
            text_format(out, " %s", bare->symbols.items[tokens[i]].name);
        text_add_char(out, '\n');
    }
    if (!grammar->settings->default_precedence)
        text_add(out, "%no-default-prec\n");
}

static void declare_fallbacks(Text *out, const BareGrammar *bare)
{
    SymbolId name = NO_FALLBACK;
    VECTOR_FOR_EACH (const SymbolId, keyword, &bare->grammar->keywords) {
        const SymbolId next = bare->grammar->symbols[*keyword].fallback;
        if (next != name)
            text_format(out, "%s%%fallback %s", name == NO_FALLBACK ? "" : "\n",
                        bare->symbols.items[next].name);
        text_format(out, " %s", bare->symbols.items[*keyword].name);
        name = next;
    }
    text_add(out, name == NO_FALLBACK ? "" : "\n");
}

/* The token that the production must name after %prec, or NO_SYMBOL. */
static SymbolId explicit_precedence(const Grammar *grammar, const Production *production)
{
    if (production->origin < grammar->start_count)
        return NO_SYMBOL;
    SymbolId implied = NO_SYMBOL;
    for (int i = 0; i < production->length && grammar->settings->default_precedence; i++)
        if (is_token(grammar, production->symbols[i]))
            implied = production->symbols[i];
    SymbolId wanted = grammar->rules[production->origin].precedence_symbol;
    return wanted == implied ? NO_SYMBOL : wanted;
}

static void write_rules(Text *out, const BareGrammar *bare, SymbolId owner, bool with_precedence)
{
    const BareSymbol *symbols = bare->symbols.items;
    text_format(out, "\n%s\n", symbols[owner].name);
    VECTOR_FOR_EACH (const Production, production, &symbols[owner].productions) {
        text_add(out, production == symbols[owner].productions.items ? "    :" : "    |");
        if (production->length == 0)
            text_add(out, " %empty");
        for (int i = 0; i < production->length; i++)
            text_format(out, " %s", symbols[production->symbols[i]].name);
        SymbolId token = explicit_precedence(bare->grammar, production);
        if (with_precedence && token != NO_SYMBOL)
            text_format(out, " %%prec %s", symbols[token].name);
        text_add_char(out, '\n');
    }
    text_add(out, "    ;\n");
}

void write_yacc_file(Text *out, const BareGrammar *bare, bool with_precedence)
{
    declare_tokens(out, bare->grammar);
    if (with_precedence)
        declare_precedence(out, bare);
    declare_fallbacks(out, bare);
    text_add(out, "%start");
    for (int i = 0; i < bare->grammar->start_count; i++)
        text_format(out, " %s", bare->symbols.items[bare->starts[i]].name);
    text_add(out, "\n%%\n");

    IntVector order = order_of_writing(bare);
    VECTOR_FOR_EACH (const SymbolId, owner, &order)
        write_rules(out, bare, *owner, with_precedence);
}
