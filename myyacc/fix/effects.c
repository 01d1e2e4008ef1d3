#include "myyacc/fix/effects.h"

#include "common/c_code.h"
#include "myyacc/grammar/horn.h"

#include <string.h>

static bool is_constant(const Grammar *grammar, CToken token)
{
    if (span_is_any(token.span, (const char *const[]){"NULL", "nullptr", "true", "false", NULL}))
        return true;
    for (SymbolId id = 0; token.kind == C_IDENTIFIER && id < grammar->token_count; id++)
        if (grammar->symbols[id].identifier && span_is(token.span, grammar->symbols[id].identifier))
            return true;
    return token.kind == C_NUMBER || token.kind == C_STRING || token.kind == C_CHARACTER;
}

/* `*may_assign` says that $$ came just before. */
static bool is_inert_text(const Grammar *grammar, Span text, bool *may_assign)
{
    for (CToken token; (token = c_take_significant_token(&text)).kind != C_END;
         *may_assign = false) {
        const char *at = span_bytes(token.span);
        bool is_inert =
            token.kind != C_PUNCTUATION
                ? is_constant(grammar, token)
                : strchr("{};", *at) || (*at == '=' && *may_assign) || (*at == '-' && at[1] != '-');
        if (!is_inert)
            return false;
    }
    return true;
}

bool has_effects(const Grammar *grammar, const Rule *rule)
{
    bool may_assign = false;
    for (int i = 0; rule->action && i < rule->action->piece_count; i++) {
        const Piece *piece = &rule->action->pieces[i];
        bool is_users = span_is_in(piece->span, rule->span.source);
        if (is_reference(piece))
            may_assign = piece->holder != IN_STACK;
        else if (piece->kind == PIECE_TEXT && is_users &&
                 !is_inert_text(grammar, piece->span, &may_assign))
            return true;
    }
    return rule->is_predicate;
}

static bool looks_back(const Grammar *grammar, const Rule *rule)
{
    int seen = rule->length;
    while (rule->host != NO_RULE && grammar->rules[rule->host].rhs[seen] != rule->lhs)
        seen++;
    for (int i = 0; rule->action && i < rule->action->piece_count; i++) {
        const Piece *piece = &rule->action->pieces[i];
        if (is_reference(piece) && piece->holder == IN_STACK && seen + piece->offset <= 0)
            return true;
    }
    return false;
}

static const bool *symbols_with(const Grammar *grammar, bool (*test)(const Grammar *, const Rule *),
                                Arena *arena)
{
    bool *has_one = NEW_ARRAY(arena, bool, grammar->symbol_count);
    Clauses used_by = {.arena = arena};
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        has_one[rule->lhs] |= test(grammar, rule);
        for (int i = 0; i < rule->length; i++)
            add_clause(&used_by, &rule->rhs[i], 1, rule->lhs);
    }
    infer_facts(&used_by, has_one, grammar->symbol_count);
    return has_one;
}

const bool *symbols_with_effects(const Grammar *grammar, Arena *arena)
{
    return symbols_with(grammar, has_effects, arena);
}

const bool *symbols_that_look_back(const Grammar *grammar, Arena *arena)
{
    return symbols_with(grammar, looks_back, arena);
}

static const char *first_mentioned(Span code, const char *const *words, int count)
{
    for (int i = 0; i < count; i++)
        if (c_code_mentions(code, words[i]))
            return words[i];
    return NULL;
}

const char *bar_to_delaying(Span code)
{
    /* They depend on how far the input has been read, or leave the action. */
    static const char *const words[] = {"yychar",  "yyclearin",    "yyerrok",  "yyleng",
                                        "yylex",   "yylineno",     "yylloc",   "yylval",
                                        "yytext",  "BEGIN",        "YYACCEPT", "YYBACKUP",
                                        "YYERROR", "YYRECOVERING", "break",    "return"};
    return first_mentioned(code, words, COUNT_OF(words));
}

const char *bar_to_copying(Span code)
{
    static const char *const words[] = {"static", "goto"};
    return first_mentioned(code, words, COUNT_OF(words));
}

bool starts_by_setting_result(Span code)
{
    for (const char *wanted = "{$$="; *wanted; wanted++)
        if (!c_token_is(c_take_significant_token(&code), *wanted))
            return false;
    return true;
}
