/* The cases of the parser's switch. Each knows its rule's length and nonterminal as constants. */
#include "myyacc/emit/emitter.h"

/* The rule that is always reduced straight after this one, or NO_RULE. */
static RuleId next_rule(const Emitter *emitter, const Rule *rule)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    if (!gotos.is_only || rule->length == 0)
        return NO_RULE;
    StateCode target = emitter->encoding.code_of[gotos.usual];
    return target < emitter->encoding.first_row ? target : NO_RULE;
}

static void write_goto(Text *text, const Emitter *emitter, const Rule *rule)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    StateCode usual = emitter->encoding.code_of[gotos.usual == NO_STATE ? 0 : gotos.usual];
    if (next_rule(emitter, rule) != NO_RULE) {
        text_format(text, "        YYPASS_THROUGH(%d);\n        goto yyrule%d;\n", usual, usual);
        return;
    }
    if (gotos.is_only)
        text_format(text, "        yystate = %d;\n", usual);
    else
        text_format(text, "        yystate = yyfind_goto(yyssp[-1], %d, %d);\n", rule->lhs, usual);
    text_add(text, rule->length == 0 ? "        goto yypushed;\n" : "        goto yyreplaced;\n");
}

static void write_body(Writer *writer, const Emitter *emitter, const Rule *rule)
{
    Text *text = &writer->text;
    if (rule->lhs == accept_symbol(emitter->grammar)) {
        text_add(text, "        YYACCEPT;\n");
        return;
    }
    text_format(text, "        YYBEGIN_RULE(%d);\n", rule->length);
    if (rule->action) {
        /* The loop is what a `break` in the action leaves. */
        text_add(text, "        do\n");
        write_action(writer, emitter, rule->action, IN_RULE);
        text_add(text, "        while (0);\n");
    }
    text_format(text, "        YYEND_RULE(%d);\n", rule->length);
    write_goto(text, emitter, rule);
}

static bool have_same_body(const Rule *a, const Rule *b)
{
    return !a->action && !b->action && a->lhs == b->lhs && a->length == b->length;
}

void write_rules(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    bool *is_jumped_to = NEW_ARRAY(emitter->arena, bool, grammar->rule_count);
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++) {
        RuleId next = next_rule(emitter, &grammar->rules[id]);
        if (next != NO_RULE)
            is_jumped_to[next] = true;
    }

    Text *text = &writer->text;
    Text spelling = text_create(emitter->arena);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        text_truncate(&spelling, 0);
        append_rule(&spelling, grammar, id);
        text_format(text, "    case %d: /* ", id);
        text_add_comment_safe(text, spelling.bytes, spelling.length);
        text_add(text, " */\n");
        if (is_jumped_to[id])
            text_format(text, "    yyrule%d:\n", id);
        if (id + 1 == grammar->rule_count || !have_same_body(rule, rule + 1))
            write_body(writer, emitter, rule);
    }
}
