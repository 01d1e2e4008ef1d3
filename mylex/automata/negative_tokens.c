#include "mylex/automata/negative_tokens.h"

#include "common/c_code.h"
#include "mylex/spec/advice.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_HIGH_BYTE = 0x80 };

typedef struct {
    bool *is_reached; /* by StateId */
    IntVector pending;
    Arena *arena;
} Search;

static void reach(Search *search, StateId state)
{
    if (!search->is_reached[state])
        VECTOR_PUSH(search->arena, &search->pending, state);
    search->is_reached[state] = true;
}

/* By ActionId: whether it can run for a token whose first byte is above 127. */
static const bool *actions_for_high_bytes(const Dfa *dfa, const Spec *spec, Arena *arena)
{
    Search search = {NEW_ARRAY(arena, bool, dfa->state_count), .arena = arena};
    for (int start = 0; start < dfa->start_count; start++)
        for (int byte = FIRST_HIGH_BYTE; byte < BYTE_COUNT; byte++)
            reach(&search, dfa_step(dfa, dfa->starts[start], byte));

    bool *can_run = NEW_ARRAY(arena, bool, spec->actions.count);
    while (search.pending.count > 0) {
        const StateId state = VECTOR_POP(&search.pending);
        for (int i = 0; i < dfa->matches[state].count; i++) {
            const ActionId action = spec->rules.items[dfa->matches[state].rules[i]].action;
            if (action != NO_ACTION)
                can_run[action] = true;
        }
        for (int column = 0; column < dfa->classes.count; column++)
            reach(&search, dfa_row(dfa, state)[column]);
    }
    return can_run;
}

/* Whether it makes no difference to the sign: a bracket, or a word of a cast to a signed type. */
static bool keeps_sign(Span token)
{
    static const char *const words[] = {"(",    ")",     "<",   ">",    "static_cast", "signed",
                                        "char", "short", "int", "long", NULL};
    return span_is_any(token, words);
}

static bool is_high_character(const char *expression)
{
    if (expression[0] != '\'' || !ends_with(expression, "'"))
        return false;
    if (expression[1] != '\\')
        return (unsigned char)expression[1] >= FIRST_HIGH_BYTE;
    const bool is_hexadecimal = expression[2] == 'x';
    return strtol(expression + 2 + is_hexadecimal, NULL, is_hexadecimal ? 16 : 8) >=
           FIRST_HIGH_BYTE;
}

static bool may_be_negative(const char *expression, bool sees_high_bytes)
{
    return is_high_character(expression) ||
           (sees_high_bytes &&
            (strcmp(expression, "*yytext") == 0 || strcmp(expression, "yytext[0]") == 0));
}

/* Takes what follows a `return`. Gives the result that may be negative, or NO_SPAN. Each arm of a
 * conditional is a result, and so is the right side of an assignment. */
static Span take_negative_result(Span *rest, bool sees_high_bytes, Arena *arena)
{
    Text expression = text_create(arena);
    Span place = NO_SPAN;
    for (bool is_comparison = false;;) {
        const CToken token = c_take_significant_token(rest);
        const bool is_last = token.kind == C_END || c_token_is(token, ';');
        if ((is_last || c_token_is(token, ':')) && !is_comparison &&
            may_be_negative(expression.bytes, sees_high_bytes))
            return place;
        if (is_last)
            return NO_SPAN;
        if (c_token_is(token, '=') || c_token_is(token, '?') || c_token_is(token, ':')) {
            is_comparison = c_token_is(token, '=') && strchr("=!<>", span_bytes(token.span)[-1]);
            text_truncate(&expression, 0);
            place = NO_SPAN;
            continue;
        }
        place = place.source ? span_join(place, token.span) : token.span;
        if (!keeps_sign(token.span))
            text_add_bytes(&expression, span_bytes(token.span), (size_t)span_length(token.span));
    }
}

void report_negative_tokens(const Dfa *dfa, const Spec *spec, Diagnostics *diagnostics,
                            Arena *arena)
{
    if (!spec_takes_advice(spec))
        return;
    const bool *sees_high_bytes = actions_for_high_bytes(dfa, spec, arena);
    for (ActionId id = 0; id < spec->actions.count; id++) {
        Span rest = spec->actions.items[id].code.span;
        for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
            if (!span_is(token.span, "return"))
                continue;
            const Span result = take_negative_result(&rest, sees_high_bytes[id], arena);
            if (result.source)
                spec_advise(spec, diagnostics, result,
                            "for a byte above 127 this token code is negative, which a parser "
                            "takes for the end of the input; cast it to unsigned char");
        }
    }
}
