/* The draft's table of symbols, and of their tags. */
#include "myyacc/grammar/draft.h"

#include "common/suggest.h"

#include <string.h>

/* Comparing a name with all others is slow, and after so many faults it is of no help. */
enum { MAX_SUGGESTIONS = 50 };

DraftSymbol *new_symbol(Draft *draft, const char *name, Role role, Span span)
{
    DraftSymbol *symbol = NEW(draft->arena, DraftSymbol);
    symbol->id = draft->symbols.count;
    symbol->written = symbol->final.name = name;
    symbol->role = role;
    symbol->final.span = span;
    VECTOR_PUSH(draft->arena, &draft->symbols, symbol);
    return symbol;
}

void add_name(Draft *draft, const char *name, DraftSymbol *symbol)
{
    if (interner_add_string(&draft->names, name) == draft->named.count)
        VECTOR_PUSH(draft->arena, &draft->named, symbol);
}

DraftSymbol *symbol_named(const Draft *draft, const char *name)
{
    int number = interner_find_string(&draft->names, name);
    return number == NOT_INTERNED ? NULL : draft->named.items[number];
}

void predefine_symbols(Draft *draft)
{
    static const struct {
        const char *name, *identifier, *alias;
    } tokens[] = {
        [SYMBOL_END] = {"$end", "YYEOF", "\"end of file\""},
        [SYMBOL_ERROR] = {"error", "YYerror", NULL},
        [SYMBOL_UNDEFINED] = {"$undefined", "YYUNDEF", "\"invalid token\""},
    };
    for (int i = 0; i < COUNT_OF(tokens); i++) {
        DraftSymbol *token = new_symbol(draft, tokens[i].name, ROLE_TOKEN, NO_SPAN);
        token->final.identifier = tokens[i].identifier;
        token->final.alias = tokens[i].alias;
        add_name(draft, tokens[i].identifier, token);
    }
    add_name(draft, "error", draft_symbol(draft, SYMBOL_ERROR));
    draft_symbol(draft, SYMBOL_END)->has_code = true;

    DraftSymbol *accept = new_symbol(draft, "$accept", ROLE_NONTERMINAL, NO_SPAN);
    accept->final.identifier = "YYACCEPT";
    accept->has_rules = true;
}

static DraftSymbol *new_named_symbol(Draft *draft, Name name)
{
    bool is_literal = name.character || is_string(name);
    DraftSymbol *symbol =
        new_symbol(draft, name.text, is_literal ? ROLE_TOKEN : ROLE_UNKNOWN, name.span);
    add_name(draft, name.text, symbol);
    symbol->final.identifier = is_literal ? NULL : name.text;
    symbol->final.code = name.character;
    symbol->has_code = name.character != 0;
    if (name.character && draft->settings->raw_tokens)
        report_error(draft->diagnostics, name.span,
                     "character literals cannot be used together with api.token.raw");
    return symbol;
}

DraftSymbol *mention_symbol(Draft *draft, Name name)
{
    DraftSymbol *symbol = symbol_named(draft, name.text);
    if (!symbol)
        return new_named_symbol(draft, name);

    /* Declarations are applied before rules, so mentions do not come in the file's order. */
    Span *earliest = &symbol->final.span;
    if (is_string(name) && symbol->alias_span.begin > name.span.begin)
        symbol->alias_span = name.span;
    else if (!symbol->token_span.source && !symbol->has_rules &&
             (!earliest->source || earliest->begin > name.span.begin))
        *earliest = name.span;
    return symbol;
}

int intern_tag(Draft *draft, const char *tag)
{
    int number = interner_add_string(&draft->tags, tag);
    if (number == draft->tag_info.count)
        VECTOR_PUSH(draft->arena, &draft->tag_info, (TagInfo){0});
    return number;
}

void set_tag(Draft *draft, DraftSymbol *symbol, Name tag)
{
    int number = intern_tag(draft, tag.text);
    draft->tag_info.items[number].has_symbols = true;
    symbol->final.type.tag = interner_string(&draft->tags, number);
    symbol->type_span = tag.span;
}

static bool was_skipped(const Draft *draft, const DraftSymbol *symbol)
{
    return interner_find_string(&draft->spec->skipped_names, symbol->written) != NOT_INTERNED;
}

bool is_in_doubt(const Draft *draft, const DraftSymbol *symbol)
{
    return symbol->role == ROLE_UNKNOWN || was_skipped(draft, symbol);
}

static const char *suggest_symbol(Draft *draft, Suggestion *suggestion)
{
    VECTOR_FOR_EACH (DraftSymbol *const, other, &draft->symbols)
        if ((*other)->role != ROLE_UNKNOWN && (*other)->final.identifier)
            suggestion_consider(suggestion, (*other)->written);
    int arity = suggestion->best ? 0 : arity_of_template(draft, suggestion->written);
    return arity == 0 ? did_you_mean(suggestion, draft->arena)
                      : arena_format(draft->arena, "; the %%rule of that name takes %d argument%s",
                                     arity, arity == 1 ? "" : "s");
}

void report_undefined_symbols(Draft *draft)
{
    int reported = 0;
    for (SymbolId id = DRAFT_ACCEPT; id < draft->symbols.count; id++) {
        DraftSymbol *symbol = draft_symbol(draft, id);
        Span span = symbol->final.span;
        if (symbol->written[0] == '"')
            warn(draft->warnings, WARN_DANGLING_ALIAS, span,
                 "string literal %s is not the alias of any token", symbol->written);
        if (symbol->final.identifier && strchr(symbol->written, '-'))
            warn(draft->warnings, WARN_YACC, span, "POSIX Yacc forbids dashes in symbol names: %s",
                 symbol->written);
        if (symbol->role != ROLE_UNKNOWN || symbol->is_dropped || was_skipped(draft, symbol))
            continue;

        Suggestion suggestion = suggestion_for(symbol->written);
        const char *message = arena_format(
            draft->arena, "symbol '%s' is used, but is not defined as a token and has no rules%s",
            symbol->written,
            reported++ < MAX_SUGGESTIONS ? suggest_symbol(draft, &suggestion) : "");
        if (symbol->is_needed)
            report_error(draft->diagnostics, span, "%s", message);
        else if (!warn(draft->warnings, WARN_OTHER, span, "%s", message))
            continue;
        offer_suggestion(draft->diagnostics, &suggestion);
        if (symbol->is_in_list_tag)
            report_note(draft->diagnostics, NO_SPAN, "the X of <X[]> is a symbol, not a type of C");
    }
}

void report_shared_codes(Draft *draft)
{
    Interner codes = interner_create(draft->arena);
    const DraftSymbol **owners = NEW_ARRAY(draft->arena, const DraftSymbol *, draft->symbols.count);
    for (SymbolId id = 0; id < draft->symbols.count && !draft->settings->raw_tokens; id++) {
        const DraftSymbol *token = draft_symbol(draft, id);
        const int code = token->final.code;
        if (!token->has_code)
            continue;
        const DraftSymbol **owner = &owners[interner_add(&codes, &code, sizeof code)];
        if (*owner) {
            report_error(draft->diagnostics, token->final.span,
                         "token %s cannot have the code %d, which is that of %s", token->written,
                         code, (*owner)->written);
            if ((*owner)->final.span.source)
                report_note(draft->diagnostics, (*owner)->final.span, "%s is declared here",
                            (*owner)->written);
        }
        *owner = token;
    }
}
