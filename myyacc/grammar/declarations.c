/* Declarations may come in any order, even after the rules that depend on them, so they are
 * applied in passes: names that mean the same token, then properties, then left-hand sides. */
#include "myyacc/grammar/draft.h"

#include "myyacc/grammar/lists.h"

#include <string.h>

static bool declares_tokens(const Declaration *declaration)
{
    return declaration->kind <= DECLARE_PRECEDENCE;
}

static void note_first(Draft *draft, Span span)
{
    if (span.source)
        report_note(draft->diagnostics, span, "previous declaration");
}

/* A token with code 0 is the end of input, under the user's name for it. */
static void name_end_token(Draft *draft, const Entry *entry)
{
    DraftSymbol *end = draft_symbol(draft, SYMBOL_END);
    if (!entry->code.span.source || entry->code.value != 0 || entry->name.character ||
        end->code_span.source || symbol_named(draft, entry->name.text))
        return;
    add_name(draft, entry->name.text, end);
    end->written = end->final.name = end->final.identifier = entry->name.text;
    end->final.alias = NULL;
    end->code_span = entry->code.span;
}

static void bind_alias(Draft *draft, const Entry *entry)
{
    if (!entry->alias.text)
        return;
    DraftSymbol *token = mention_symbol(draft, entry->name);
    const DraftSymbol *owner = symbol_named(draft, entry->alias.text);
    if (owner && owner != token) {
        warn(draft->warnings, WARN_OTHER, entry->alias.span,
             "%s is already the alias of %s, so %s does not get it", entry->alias.text,
             owner->written, entry->name.text);
    } else if (!owner && token->alias_span.source) {
        warn(draft->warnings, WARN_OTHER, entry->alias.span, "%s already has the alias %s",
             entry->name.text, token->final.alias);
        mention_symbol(draft, entry->alias);
    } else if (!owner) {
        add_name(draft, entry->alias.text, token);
        token->final.name = token->final.alias = entry->alias.text;
        token->final.translatable = entry->translatable;
        token->alias_span = entry->alias.span;
    }
}

static void for_each_token_entry(Draft *draft, void (*visit)(Draft *, const Entry *))
{
    VECTOR_FOR_EACH (const Declaration, declaration, &draft->spec->declarations)
        if (declares_tokens(declaration))
            VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
                visit(draft, entry);
}

static void set_role(Draft *draft, DraftSymbol *symbol, Role role, Span span)
{
    if (symbol->role == ROLE_UNKNOWN) {
        symbol->role = role;
        symbol->role_span = span;
    } else if (symbol->role != role) {
        report_error(draft->diagnostics, span, "symbol %s redeclared as a %s", symbol->written,
                     role == ROLE_TOKEN ? "token" : "nonterminal");
        note_first(draft, symbol->role_span);
    }
}

static void declare_token(Draft *draft, DraftSymbol *token, Span span)
{
    if (!token->token_span.source)
        token->final.span = token->token_span = span;
    else if (warn(draft->warnings, WARN_OTHER, span, "symbol %s redeclared", token->written))
        note_first(draft, token->token_span);
}

static void set_code(Draft *draft, DraftSymbol *token, Number code)
{
    if (token->has_code && token->final.code != code.value) {
        report_error(draft->diagnostics, code.span, "token %s already has the code %d",
                     token->written, token->final.code);
        note_first(draft, token->code_span);
    } else if (code.value > draft->settings->limits.token_code) {
        report_error(draft->diagnostics, code.span,
                     "the code of token %s is above %d; --max-token-code raises the limit",
                     token->written, draft->settings->limits.token_code);
    } else {
        token->has_code = true;
        token->final.code = code.value;
        token->code_span = code.span;
    }
}

static void declare_type(Draft *draft, DraftSymbol *symbol, Name tag, Span span)
{
    draft->has_types |= !element_name(tag.text, draft->arena); /* lists leave YYSTYPE alone */
    if (!symbol->final.type.tag) {
        set_tag(draft, symbol, tag);
        return;
    }
    if (strcmp(symbol->final.type.tag, tag.text) != 0)
        report_error(draft->diagnostics, span, "%s already has the type <%s>", symbol->written,
                     symbol->final.type.tag);
    else if (!warn(draft->warnings, WARN_OTHER, span, "the type of %s is declared twice",
                   symbol->written))
        return;
    note_first(draft, symbol->type_span);
}

static void set_precedence(Draft *draft, DraftSymbol *token, const Declaration *declaration,
                           Span span)
{
    static const Associativity associativities[] = {[DECLARE_LEFT] = ASSOC_LEFT,
                                                    [DECLARE_RIGHT] = ASSOC_RIGHT,
                                                    [DECLARE_NONASSOC] = ASSOC_NONASSOC,
                                                    [DECLARE_PRECEDENCE] = ASSOC_PRECEDENCE};
    if (token->final.precedence.level) {
        report_error(draft->diagnostics, span, "%s already has a precedence", token->written);
        note_first(draft, token->final.precedence.span);
        return;
    }
    token->final.precedence = (Precedence){draft->precedence_levels,
                                           associativities[declaration->kind], declaration->span};
}

static void add_start(Draft *draft, DraftSymbol *symbol, Span span)
{
    /* Rules come later, so only %start can have needed the symbol. */
    if (symbol->is_needed) {
        warn(draft->warnings, WARN_OTHER, span, "%s is already a start symbol", symbol->written);
        return;
    }
    symbol->is_needed = true;
    VECTOR_PUSH(draft->arena, &draft->starts, symbol);
}

static void apply_entry(Draft *draft, const Declaration *declaration, const Entry *entry)
{
    DraftSymbol *symbol = mention_symbol(draft, entry->name);
    Span span = entry->name.span;
    if (declares_tokens(declaration))
        set_role(draft, symbol, ROLE_TOKEN, span);

    if (declaration->kind == DECLARE_TOKEN)
        declare_token(draft, symbol, span);
    else if (declares_tokens(declaration))
        set_precedence(draft, symbol, declaration, span);
    else if (declaration->kind == DECLARE_NONTERMINAL)
        set_role(draft, symbol, ROLE_NONTERMINAL, span);
    else if (declaration->kind == DECLARE_START)
        add_start(draft, symbol, span);

    if (entry->tag.text)
        declare_type(draft, symbol, entry->tag, span);
    if (entry->code.span.source)
        set_code(draft, symbol, entry->code);
}

static void apply_declaration(Draft *draft, const Declaration *declaration)
{
    if (declaration->kind == DECLARE_DESTRUCTOR || declaration->kind == DECLARE_PRINTER) {
        declare_handler(draft, declaration);
        return;
    }
    if (declares_tokens(declaration) && declaration->kind != DECLARE_TOKEN)
        draft->precedence_levels++;
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
        apply_entry(draft, declaration, entry);
}

static void warn_of_typed_tokens(Draft *draft)
{
    VECTOR_FOR_EACH (const Declaration, declaration, &draft->spec->declarations)
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
            if (declaration->kind == DECLARE_TYPE &&
                mention_symbol(draft, entry->name)->role == ROLE_TOKEN)
                warn(draft->warnings, WARN_YACC, entry->name.span,
                     "POSIX Yacc reserves %%type for nonterminals");
}

static DraftSymbol *define_nonterminal(Draft *draft, Name lhs)
{
    DraftSymbol *symbol = mention_symbol(draft, lhs);
    if (symbol->has_rules)
        return symbol;
    symbol->has_rules = true;
    if (symbol->role == ROLE_TOKEN) {
        report_error(draft->diagnostics, lhs.span, "rule given for %s, which is a token", lhs.text);
        note_first(draft, symbol->role_span);
    } else {
        symbol->role = ROLE_NONTERMINAL;
        symbol->final.span = lhs.span;
    }
    return symbol;
}

/* A %rule without parameters defines an ordinary name. */
static void define_plain_template(Draft *draft, const Template *template)
{
    DraftSymbol *symbol = define_nonterminal(draft, template->name);
    symbol->is_inline |= template->is_inline;
    const char *tag = symbol->final.type.tag;
    if (template->tag.text && !(tag && strcmp(tag, template->tag.text) == 0))
        declare_type(draft, symbol, template->tag, template->tag.span);
}

static void check_start_symbols(Draft *draft)
{
    VECTOR_FOR_EACH (DraftSymbol *const, start, &draft->starts) {
        const DraftSymbol *symbol = *start;
        if ((symbol->role == ROLE_TOKEN && !symbol->has_rules) || symbol->is_inline)
            report_error(draft->diagnostics, symbol->final.span, "the start symbol %s is %s",
                         symbol->written, symbol->is_inline ? "%inline" : "a token");
    }
}

void declare_symbols(Draft *draft)
{
    const Spec *spec = draft->spec;
    for_each_token_entry(draft, name_end_token);
    for_each_token_entry(draft, bind_alias);
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->declarations)
        apply_declaration(draft, declaration);
    warn_of_typed_tokens(draft);

    VECTOR_FOR_EACH (const Alternative, alternative, &spec->alternatives)
        define_nonterminal(draft, alternative->lhs);
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        if (template->parameters.count == 0)
            define_plain_template(draft, template);

    if (draft->starts.count == 0)
        add_start(draft, mention_symbol(draft, spec->alternatives.items[0].lhs), NO_SPAN);
    check_start_symbols(draft);
}
