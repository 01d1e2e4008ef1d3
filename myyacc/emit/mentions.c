#include "myyacc/emit/mentions.h"

#include "common/c_code.h"

static bool is_one_of(CToken token, const char *const *words)
{
    while (*words && !span_is(token.span, *words))
        words++;
    return *words != NULL;
}

/* The word before a name, where the preprocessor is told or asked about that name. */
static bool is_about_macro(CToken token)
{
    static const char *const words[] = {"define", "undef", "ifdef", "ifndef", "defined", NULL};
    return token.kind == C_IDENTIFIER && is_one_of(token, words);
}

/* Whether a word, which follows `before`, can end the type in a declaration. */
static bool may_be_type(CToken word, CToken before)
{
    static const char *const keywords[] = {"return", "else", "case", "sizeof", "do",
                                           "goto",   "if",   "elif", "throw",  NULL};
    return word.kind == C_IDENTIFIER && !is_one_of(word, keywords) && !is_about_macro(before);
}

/* `before` holds the three tokens before the name on its line, the nearest first. */
static void add_mention(Mentions *mentions, Span name, const CToken *before, Arena *arena)
{
    if (is_about_macro(before[0]) || (c_token_is(before[0], '(') && is_about_macro(before[1])))
        return;
    const int id = interner_add(&mentions->names, span_bytes(name), (size_t)span_length(name));
    if (id == mentions->of_name.count)
        VECTOR_PUSH(arena, &mentions->of_name, (Mention){name});
    const int stars = c_token_is(before[0], '*');
    mentions->of_name.items[id].is_declared |= may_be_type(before[stars], before[stars + 1]);
}

static void search_code(Mentions *mentions, Span code, Arena *arena)
{
    CToken before[3] = {{C_END}};
    for (CToken token; code.source && (token = c_take_token(&code)).kind != C_END;) {
        if (token.kind == C_BLANKS || token.kind == C_COMMENT)
            continue;
        const char *bytes = span_bytes(token.span);
        if (token.kind == C_IDENTIFIER && (starts_with(bytes, "yy") || starts_with(bytes, "YY")))
            add_mention(mentions, token.span, before, arena);
        before[2] = before[1];
        before[1] = before[0];
        before[0] = token;
    }
}

/* Code that shorthand has joined was written in several places. */
static void search_action(Mentions *mentions, const Action *action, Arena *arena)
{
    if (!action)
        return;
    search_code(mentions, action->span, arena);
    for (int i = 0; i < action->piece_count; i++)
        if (action->pieces[i].kind == PIECE_LINE)
            search_code(mentions, action->pieces[i].span, arena);
}

Mentions find_mentions(const Grammar *grammar, Arena *arena)
{
    const Settings *settings = grammar->settings;
    Mentions mentions = {interner_create(arena)};
    for (int place = 0; place < CODE_PLACE_COUNT; place++)
        VECTOR_FOR_EACH (const Code, code, &settings->code[place])
            search_code(&mentions, code->span, arena);
    search_action(&mentions, grammar->initial_action, arena);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        search_action(&mentions, grammar->symbols[symbol].destructor, arena);
        search_action(&mentions, grammar->symbols[symbol].printer, arena);
        search_action(&mentions, grammar->symbols[symbol].insertion, arena);
    }
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        search_action(&mentions, grammar->rules[rule].action, arena);
    search_code(&mentions, settings->epilogue.span, arena);
    return mentions;
}

Span first_use(const Mentions *mentions, const char *name, size_t length)
{
    const int id = interner_find(&mentions->names, name, length);
    if (id == NOT_INTERNED || mentions->of_name.items[id].is_declared)
        return NO_SPAN;
    return mentions->of_name.items[id].first_use;
}
