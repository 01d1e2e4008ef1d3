#include "mylex/emit/assumptions.h"

#include "common/c_code.h"
#include "mylex/spec/mentions.h"

#include <ctype.h>
#include <string.h>

/* Whether a directive can change a macro, or put later rules under an #if. */
static bool has_lasting_directive(const Code *code)
{
    Span rest = code->span;
    int open_conditionals = 0;

    for (CToken token; (token = c_take_token(&rest)).kind != C_END;) {
        if (!c_token_is(token, '#'))
            continue;
        const Span word = c_take_significant_token(&rest).span;
        const int opened = c_conditionals_opened(word);
        const bool is_conditional = opened != 0 || span_is(word, "else") || span_is(word, "elif");
        if (!is_conditional || (open_conditionals == 0 && opened <= 0))
            return true;
        open_conditionals += opened;
    }
    return open_conditionals > 0;
}

/* Whether it has two names before its parameters, and nothing after them. A third word may be a
 * macro for an attribute. */
static bool is_plain_declaration(Span rest)
{
    int names = 0, depth = 1;
    CToken token = c_take_significant_token(&rest), before = {C_END};

    for (; token.kind != C_END && !c_token_is(token, '(');
         before = token, token = c_take_significant_token(&rest))
        names += token.kind == C_IDENTIFIER && !c_token_is(before, ':') &&
                 !span_is(token.span, "static") && !span_is(token.span, "extern");
    while (depth > 0 && (token = c_take_significant_token(&rest)).kind != C_END)
        depth += c_token_is(token, '(') - c_token_is(token, ')');
    return names == 2 && depth == 0 && c_take_significant_token(&rest).kind == C_END;
}

static bool has_computed_goto(Span rest)
{
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;)
        if (span_is(token.span, "goto") && c_token_is(c_take_significant_token(&rest), '*'))
            return true;
    return false;
}

YylexKind kind_of_yylex(const Spec *spec, Arena *arena)
{
    const CodeList all = all_user_code(spec, arena);
    /* A member function that other files call is no candidate for inlining. */
    YylexKind kind = spec->options.cxx ? YYLEX_PLAIN : YYLEX_UNSEEN;

    VECTOR_FOR_EACH (const Code, code, &all) {
        Span rest = code->span, declaration;

        if (strstr(code->text, "always_inline") || has_computed_goto(code->span))
            return YYLEX_SPECIAL;
        for (; c_take_definition(&rest, "YY_DECL", &declaration); kind = YYLEX_PLAIN)
            if (!is_plain_declaration(declaration))
                return YYLEX_SPECIAL;
    }
    return kind;
}

/* Whether YY_USER_ACTION gives each place that expands it a variable or a number of its own. */
static bool defines_hook_with_state(Span rest)
{
    for (Span hook; c_take_definition(&rest, "YY_USER_ACTION", &hook);)
        if (c_code_mentions(hook, "static") || c_code_mentions(hook, "__COUNTER__"))
            return true;
    return false;
}

bool hooks_are_alike_for_all_rules(const Spec *spec, Arena *arena)
{
    const CodeList all = all_user_code(spec, arena);

    VECTOR_FOR_EACH (const Code, code, &all)
        if (defines_hook_with_state(code->span) || c_code_mentions(code->span, "YY_RULE_SETUP"))
            return false;
    VECTOR_FOR_EACH (const Action, action, &spec->actions) {
        if (has_lasting_directive(&action->code))
            return false;
        VECTOR_FOR_EACH (const Code, code, &action->after)
            if (has_lasting_directive(code))
                return false;
    }
    return true;
}

bool may_edit_unread_text(const Spec *spec, Arena *arena)
{
    static const char *const ways_in[] = {"yy_c_buf_p", "yy_ch_buf", "yy_buf_pos",
                                          "yy_buffer_status"};
    const CodeList all = all_user_code(spec, arena);

    for (int i = 0; i < COUNT_OF(ways_in); i++)
        if (any_code_mentions(&all, ways_in[i]))
            return true;
    return false;
}

static CToken take_unbracketed(Span *rest)
{
    CToken token = c_take_significant_token(rest);

    while (token.kind == C_PUNCTUATION && strchr("{}()", *span_bytes(token.span)))
        token = c_take_significant_token(rest);
    return token;
}

/* A name with a capital in it is taken for a constant. If it is none, only some speed is lost. */
static bool looks_constant(CToken token)
{
    if (span_is(token.span, "__COUNTER__"))
        return false;
    for (int i = 0; token.kind == C_IDENTIFIER && i < span_length(token.span); i++)
        if (isupper((unsigned char)span_bytes(token.span)[i]))
            return true;
    return token.kind == C_NUMBER || token.kind == C_CHARACTER;
}

bool only_returns_constant(const Code *action)
{
    Span rest = action->span;

    if (!span_is(take_unbracketed(&rest).span, "return") ||
        !looks_constant(take_unbracketed(&rest)))
        return false;

    CToken token = c_take_significant_token(&rest);
    while (c_token_is(token, ')'))
        token = c_take_significant_token(&rest);
    return c_token_is(token, ';') && take_unbracketed(&rest).kind == C_END;
}

/* Even our YY_BREAK is passed by if it completes an `if (x)`, or if a label follows it. */
bool may_fall_through(const Action *action)
{
    Span rest = action->code.span;
    bool is_complete = true;

    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;)
        is_complete = c_token_is(token, ';') || c_token_is(token, '}');
    VECTOR_FOR_EACH (const Code, code, &action->after) {
        rest = code->span;
        is_complete = is_complete && c_take_significant_token(&rest).kind == C_END;
    }
    return !is_complete;
}
