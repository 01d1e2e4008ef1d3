/* The cases of the parser's switch. Each knows its rule's length and nonterminal as constants. */
#include "myyacc/emit/emitter.h"

/* Without states as code, rules share the code that follows their actions: a compiler's time grows
 * with the square of the number of places where the stack pointers change. There is an ending for
 * each length of rule, and another for where the next state is known without a look at the table.
 */
static int ending_of(int length, bool knows_state)
{
    return 2 * length + knows_state;
}

static void add_ending_label(Text *text, int ending)
{
    text_format(text, "yyend%d%s", ending / 2, ending % 2 ? "_known" : "");
}

static void add_ending(Text *text, int ending)
{
    int length = ending / 2;
    add_ending_label(text, ending);
    text_format(text, ":\n        YYEND_RULE(%d);\n", length);
    if (ending == ending_of(length, false))
        text_add(text, "        yystate = yyfind_goto(yyssp[-1], yylhs, yystate);\n");
    text_add(text, length == 0 ? "        goto yypushed;\n" : "        goto yyreplaced;\n");
}

static void add_table_goto(Text *text, const Emitter *emitter, const Rule *rule, Bitset endings)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    int ending = ending_of(rule->length, gotos.is_only);
    bitset_add(endings, ending);
    if (!gotos.is_only)
        text_format(text, "        yylhs = %d;\n", rule->lhs);
    text_format(text, "        yystate = %d;\n        goto ",
                usual_code(&emitter->encoding, rule->lhs));
    add_ending_label(text, ending);
    text_add(text, ";\n");
}

static void add_code_goto(Text *text, const Emitter *emitter, const Rule *rule)
{
    GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    text_format(text, "        YYEND_RULE(%d);\n", rule->length);
    if (rule->length == 0)
        text_format(text, "        YYGROW_IF_FULL(%d, %d);\n", rule->lhs,
                    usual_code(&emitter->encoding, rule->lhs));
    if (gotos.is_only)
        text_format(text, "        goto yystate%d;\n", gotos.usual);
    else
        text_format(text, "        goto yyafter%d;\n", rule->lhs);
}

void write_predicate(Writer *writer, const Emitter *emitter, const Rule *rule)
{
    text_add(&writer->text, "        if (!(\n");
    write_action(writer, emitter, rule->action, IN_RULE);
    text_add(&writer->text, "        ))\n            YYERROR;\n");
}

static void write_body(Writer *writer, const Emitter *emitter, const Rule *rule, Bitset endings)
{
    Text *text = &writer->text;
    if (rule->lhs == accept_symbol(emitter->grammar)) {
        text_add(text, "        YYACCEPT;\n");
        return;
    }
    text_format(text, "        YYBEGIN_RULE(%d);\n", rule->length);
    if (rule->is_predicate) {
        write_predicate(writer, emitter, rule);
    } else if (rule->action) {
        /* The loop is what a `break` in the action leaves. */
        text_add(text, "        do\n");
        write_action(writer, emitter, rule->action, IN_RULE);
        text_add(text, "        while (0);\n");
    }
    if (emitter->plan.has_states && emitter->encoding.gotos[rule->lhs].usual != NO_STATE)
        add_code_goto(text, emitter, rule);
    else
        add_table_goto(text, emitter, rule, endings);
}

static bool have_same_body(const Rule *a, const Rule *b)
{
    return !a->action && !b->action && a->lhs == b->lhs && a->length == b->length;
}

static int longest_rule(const Grammar *grammar)
{
    int longest = 0;
    for (RuleId id = 0; id < grammar->rule_count; id++)
        longest = grammar->rules[id].length > longest ? grammar->rules[id].length : longest;
    return longest;
}

void add_rule_case(Text *text, const Emitter *emitter, RuleId rule)
{
    Text spelling = text_create(emitter->arena);
    append_rule(&spelling, emitter->grammar, rule);
    text_format(text, "    case %d: /* ", rule);
    text_add_comment_safe(text, spelling.bytes, spelling.length);
    text_add(text, " */\n");
}

void write_rules(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Bitset endings = bitset_create(emitter->arena, ending_of(longest_rule(grammar) + 1, false));
    Text *text = &writer->text;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        add_rule_case(text, emitter, id);
        if (emitter->plan.rule_has_label[id])
            text_format(text, "    yyrule%d:\n", id);
        if (id + 1 == grammar->rule_count || !have_same_body(rule, rule + 1))
            write_body(writer, emitter, rule, endings);
    }
    BITSET_FOR_EACH (ending, endings) {
        text_add(text, "    ");
        add_ending(text, ending);
    }
}
