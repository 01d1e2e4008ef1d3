/* The cases of the parser's switch. Each knows its rule's length and nonterminal as constants. */
#include "myyacc/emit/emitter.h"

static void add_table_goto(Text *text, const Emitter *emitter, const Rule *rule)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    StateCode usual = emitter->encoding.code_of[gotos.usual == NO_STATE ? 0 : gotos.usual];
    if (gotos.is_only)
        text_format(text, "        yystate = %d;\n", usual);
    else
        text_format(text, "        yystate = yyfind_goto(yyssp[-1], %d, %d);\n", rule->lhs, usual);
    text_add(text, rule->length == 0 ? "        goto yypushed;\n" : "        goto yyreplaced;\n");
}

static void add_code_goto(Text *text, const Emitter *emitter, const Rule *rule)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    if (rule->length == 0)
        text_format(text, "        YYGROW_IF_FULL(%d, %d);\n", rule->lhs,
                    emitter->encoding.code_of[gotos.usual]);
    if (gotos.is_only)
        text_format(text, "        goto yystate%d;\n", gotos.usual);
    else
        text_format(text, "        goto yyafter%d;\n", rule->lhs);
}

static void write_goto(Text *text, const Emitter *emitter, const Rule *rule)
{
    RuleId next = next_rule(&emitter->encoding, rule);
    if (emitter->plan.has_states && emitter->encoding.gotos[rule->lhs].usual != NO_STATE)
        add_code_goto(text, emitter, rule);
    else if (next != NO_RULE)
        text_format(text, "        YYENTER(%d);\n        YYREDUCE(%d);\n", next, next);
    else
        add_table_goto(text, emitter, rule);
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
    Text *text = &writer->text;
    Text spelling = text_create(emitter->arena);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        text_truncate(&spelling, 0);
        append_rule(&spelling, grammar, id);
        text_format(text, "    case %d: /* ", id);
        text_add_comment_safe(text, spelling.bytes, spelling.length);
        text_add(text, " */\n");
        if (emitter->plan.rule_has_label[id])
            text_format(text, "    yyrule%d:\n", id);
        if (id + 1 == grammar->rule_count || !have_same_body(rule, rule + 1))
            write_body(writer, emitter, rule);
    }
}
