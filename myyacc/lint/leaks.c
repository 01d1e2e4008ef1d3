#include "myyacc/lint/lint.h"

#include "common/c_code.h"

#include <string.h>

/* The names that the user's C gives to pointers. */
typedef struct {
    Interner types;   /* by typedef or #define */
    Interner members; /* of the %union */
} Pointers;

static bool has_name(const Interner *names, Span name)
{
    return interner_find_span(names, name) != NOT_INTERNED;
}

/* Takes one declaration off the front of `*rest`, and adds the names that it declares as pointers.
 * Those inside a nested struct or a function's parameters do not count. */
static void add_pointer_names(Interner *names, const Interner *pointer_types, Span *rest)
{
    bool after_star = false, of_pointer_type = false;
    int depth = 0;
    for (CToken token; (token = c_take_significant_token(rest)).kind != C_END;) {
        depth += c_token_is(token, '{') + c_token_is(token, '(');
        depth -= c_token_is(token, '}') + c_token_is(token, ')');
        if (depth > 0 || span_is(token.span, "const"))
            continue;
        if (c_token_is(token, ';'))
            return;
        if ((after_star || of_pointer_type) && token.kind == C_IDENTIFIER)
            interner_add_span(names, token.span);
        after_star = c_token_is(token, '*');
        of_pointer_type |= has_name(pointer_types, token.span);
    }
}

/* Whether the first line of the text spells a pointer type. */
static bool is_pointer_type(const Pointers *pointers, Span rest)
{
    bool is_pointer = false;
    for (CToken token; (token = c_take_token(&rest)).kind != C_END && token.kind != C_NEWLINE;)
        is_pointer |= c_token_is(token, '*') || has_name(&pointers->types, token.span);
    return is_pointer;
}

static void add_pointer_types(Pointers *pointers, Span rest)
{
    for (CToken before = {0}, token; (token = c_take_significant_token(&rest)).kind != C_END;
         before = token) {
        if (span_is(token.span, "typedef"))
            add_pointer_names(&pointers->types, &pointers->types, &rest);
        else if (span_is(before.span, "define") && span_is(token.span, "YYSTYPE") &&
                 is_pointer_type(pointers, rest))
            interner_add_string(&pointers->types, "YYSTYPE");
    }
}

static Pointers find_pointers(const Settings *settings, Arena *arena)
{
    Pointers pointers = {interner_create(arena), interner_create(arena)};
    for (int place = 0; place < CODE_PLACE_COUNT; place++)
        VECTOR_FOR_EACH (const Code, code, &settings->code[place])
            add_pointer_types(&pointers, code->span);
    VECTOR_FOR_EACH (const Code, members, &settings->union_members)
        for (Span rest = members->span; span_length(rest) > 0;)
            add_pointer_names(&pointers.members, &pointers.types, &rest);
    return pointers;
}

static bool holds_pointer(const Settings *settings, const Pointers *pointers, const Symbol *symbol)
{
    const char *tag = symbol->type.tag;
    if (tag && !tags_are_types(settings))
        return interner_find_string(&pointers->members, tag) != NOT_INTERNED;
    if (!tag && !symbol->identifier)
        return false;
    const char *type = tag                                   ? tag
                       : settings->value_kind == VALUE_NAMED ? settings->value_type.text
                                                             : "YYSTYPE";
    return strchr(type, '*') || interner_find_string(&pointers->types, type) != NOT_INTERNED;
}

static const Rule *first_error_rule(const Grammar *grammar)
{
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        for (int i = 0; i < rule->length; i++)
            if (rule->rhs[i] == SYMBOL_ERROR)
                return rule;
    return NULL;
}

/* Once for each type, since one %destructor would serve all its symbols. */
static void warn_of_leaks(const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    const Rule *recovery = first_error_rule(grammar);
    if (!recovery && !grammar->settings->repairs)
        return;
    /* Without an error rule only a repair discards anything, and it deletes only tokens. */
    const SymbolId end = recovery ? grammar->symbol_count : grammar->token_count;
    Pointers pointers = find_pointers(grammar->settings, arena);
    Interner reported = interner_create(arena);
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < end; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (symbol->destructor || symbol->is_unused || id == accept_symbol(grammar) ||
            !holds_pointer(grammar->settings, &pointers, symbol))
            continue;
        const char *tag = symbol->type.tag ? symbol->type.tag : "";
        if (interner_insert(&reported, tag, strlen(tag)) &&
            warn(warnings, WARN_LINT, symbol->span,
                 "%s holds a pointer, and error recovery discards it with no %%destructor; add "
                 "%%destructor { ... } <%s>",
                 symbol->name, tag) &&
            recovery)
            report_note(warnings->diagnostics, recovery->span, "this rule recovers from errors");
    }
}

static void warn_of_missing_insertions(const Grammar *grammar, Warnings *warnings)
{
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (token->type.tag && !token->insertion && !token->is_unused)
            warn(warnings, WARN_LINT, token->span,
                 "%s has a value, so no repair can insert it; add %%insert { $$ = ...; } <%s>",
                 token->name, token->type.tag);
    }
}

void lint_grammar(const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    if (!warning_enabled(warnings, WARN_LINT))
        return;
    warn_of_leaks(grammar, warnings, arena);
    if (grammar->settings->repairs)
        warn_of_missing_insertions(grammar, warnings);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].is_unused)
            warn(warnings, WARN_LINT, grammar->symbols[id].span, "token %s is used by no rule",
                 grammar->symbols[id].name);
}
