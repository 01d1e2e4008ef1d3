/* The cases of the parser's switch. Each knows its rule's length and nonterminal as constants. */
#include "myyacc/emit/emitter.h"

#include <ctype.h>
#include <string.h>

static bool has_variants(const Emitter *emitter)
{
    return emitter->settings->value_kind == VALUE_VARIANT;
}

/* Whether $1 is fit to be $$. Otherwise a variant's $$ is made afresh. */
static bool first_has_result_type(const Emitter *emitter, const Rule *rule)
{
    if (rule->length == 0 || !has_variants(emitter))
        return rule->length > 0;
    const char *result = type_held_by(emitter, rule->lhs);
    const char *first = type_held_by(emitter, rule->rhs[0]);
    return result && first ? strcmp(result, first) == 0 : result == first;
}

/* A variant's %destructor runs each time that it leaves the stack, even in a reduction. */
static bool runs_destructors(const Emitter *emitter, const Rule *rule)
{
    for (int i = 0; has_variants(emitter) && i < rule->length; i++)
        if (emitter->grammar->symbols[rule->rhs[i]].destructor)
            return true;
    return false;
}

/* Blanks aside. */
static bool is_text(const Piece *piece, const char *text)
{
    if (piece->kind != PIECE_TEXT)
        return false;
    for (const char *c = piece->text; c < piece->text + piece->length; c++)
        if (!isspace((unsigned char)*c) && (*text == '\0' || *c != *text++))
            return false;
    return *text == '\0';
}

/* Whether an action is only `$$ = $1;`, which in C has been done before it starts. */
static bool restates_default(const Emitter *emitter, const Rule *rule)
{
    const Action *action = rule->action;
    if (emitter->settings->is_class || action->piece_count != 5 || rule->is_predicate)
        return false;
    const Piece *pieces = action->pieces, *to = &pieces[1], *from = &pieces[3];
    return is_text(&pieces[0], "{") && is_text(&pieces[2], "=") && is_text(&pieces[4], ";}") &&
           to->kind == PIECE_VALUE && to->holder == IN_RESULT && from->kind == PIECE_VALUE &&
           from->holder == IN_STACK && from->offset == 1 - rule->length &&
           same_type(to->type, from->type);
}

static bool keeps_first(const Emitter *emitter, const Rule *rule)
{
    return (!rule->action || restates_default(emitter, rule)) &&
           first_has_result_type(emitter, rule) && !runs_destructors(emitter, rule) &&
           !emitter->settings->as_byacc; /* whose yyval is a global, which every rule sets */
}

/* Statements that pop the rule's last `count` symbols, whose types it knows. */
static const char *pop_statements(const Emitter *emitter, const Rule *rule, int count)
{
    if (!has_variants(emitter))
        return arena_format(emitter->arena, "YYPOP(%d)", count);
    Text text = text_create(emitter->arena);
    for (int offset = 0; offset > -count; offset--) {
        const char *type = type_held_by(emitter, rule->rhs[rule->length - 1 + offset]);
        if (type)
            text_format(&text, "yyvsp[%d].destroy< %s >(); ", offset, type);
    }
    return arena_format(emitter->arena, "%sYYPOPSTACK(%d)", text.bytes, count);
}

static const char *plain_ending(const Emitter *emitter, const Rule *rule)
{
    return keeps_first(emitter, rule) ? "goto yykeep;" : "goto yyreplace;";
}

/* What follows the action: the rule's symbols give way to its result. */
static void add_replacement(Text *text, const Emitter *emitter, const Rule *rule)
{
    if (keeps_first(emitter, rule)) {
        text_add(text, "        if (YYGOES_PLAINLY()) goto yykeep;\n");
        if (rule->length > 1)
            text_format(text, "        %s;\n", pop_statements(emitter, rule, rule->length - 1));
        text_add(text, "        YYKEEP_FIRST();\n");
        return;
    }
    text_format(text, "        if (YYIS_UNUSUAL(%d)) goto yyreplace;\n", rule->length);
    if (!has_variants(emitter) || runs_destructors(emitter, rule))
        text_format(text, "        YYREPLACE(%d);\n", rule->length);
    else
        text_format(text, "        %s;\n        YYPUSH_RESULT(%s);\n",
                    pop_statements(emitter, rule, rule->length),
                    variant_move(emitter, rule->lhs, "yylhs.value"));
}

/* Most rules share the code that follows their actions: a compiler's time grows with the square of
 * the number of places where the stack pointers change. */
static void add_shared_ending(Text *text, const Emitter *emitter, const Rule *rule,
                              Interner *endings)
{
    const GotoSummary gotos = emitter->encoding.gotos[rule->lhs];
    Text ending = text_create(emitter->arena);
    add_replacement(&ending, emitter, rule);
    if (!gotos.is_only) {
        text_format(text, "        yynonterminal = %s;\n",
                    symbol_kind_reference(emitter, rule->lhs));
        text_add(&ending, "        yystate = yyfind_goto(yyssp[-1], yynonterminal, yystate);\n");
    }
    text_add(&ending, "        goto yyreplaced;\n");
    text_format(text, "        yystate = %s;\n        goto yyending%d;\n",
                state_name(emitter, usual_state(&emitter->encoding, rule->lhs)),
                interner_add_string(endings, ending.bytes));
}

static void add_ending(Text *text, const Emitter *emitter, RuleId id, Interner *endings)
{
    const Rule *rule = &emitter->grammar->rules[id];
    switch (emitter->plan.ending_of[id]) {
    case ENDING_PLAIN:
        text_format(text, "        %s\n", plain_ending(emitter, rule));
        break;
    case ENDING_SHARED:
        add_shared_ending(text, emitter, rule, endings);
        break;
    case ENDING_OWN:
        add_replacement(text, emitter, rule);
        text_format(text, "        goto yygoto%d;\n", rule->lhs);
        break;
    }
}

static void add_rule_comment(Text *text, const Emitter *emitter, RuleId rule)
{
    Text spelling = text_create(emitter->arena);
    append_rule(&spelling, emitter->grammar, rule);
    text_add(text, " /* ");
    text_add_comment_safe(text, spelling.bytes, spelling.length);
    text_add(text, " */\n");
}

/* States as code can jump straight into the case of a rule that needs no location worked out. */
static bool is_entered_at_case(const Emitter *emitter, const Rule *rule)
{
    return !emitter->settings->locations && !keeps_first(emitter, rule);
}

void add_rule_entry(Text *text, const Emitter *emitter, RuleId id)
{
    const Rule *rule = &emitter->grammar->rules[id];
    if (is_entered_at_case(emitter, rule))
        return;
    text_format(text, "yyreduce%d:", id);
    add_rule_comment(text, emitter, id);
    if (!keeps_first(emitter, rule)) {
        text_format(text, "    YYLOCATE_RULE(%d);\n    goto yyrule%d;\n", rule->length, id);
        return;
    }
    if (emitter->settings->locations)
        text_format(text, "    YYLOCATE_IN_PLACE(%d, %d);\n", id, rule->length);
    if (rule->length > 1)
        text_format(text, "    %s;\n", pop_statements(emitter, rule, rule->length - 1));
    text_format(text, "    goto yygoto%d;\n", rule->lhs);
}

void write_predicate(Writer *writer, const Emitter *emitter, const Rule *rule)
{
    text_add(&writer->text, "        if (!(\n");
    write_action(writer, emitter, rule->action, IN_RULE);
    text_add(&writer->text, "        ))\n            YYERROR;\n");
}

/* Once it has a kind, the result of a C++ parser is destroyed if the action throws. */
static void add_class_result(Text *text, const Emitter *emitter, const Rule *rule)
{
    const char *type = has_variants(emitter) ? type_held_by(emitter, rule->lhs) : NULL;
    if (type)
        text_format(text, "        yylhs.value.emplace< %s >();\n", type);
    text_format(text, "        yylhs.kind_ = %s;\n", symbol_kind_reference(emitter, rule->lhs));
    if (type && !rule->action && first_has_result_type(emitter, rule))
        text_format(text, "        yylhs.value.as< %s >() = %s(yyvsp[%d].as< %s >());\n", type,
                    emitter->settings->cxx.automove ? "YY_MOVE" : "", 1 - rule->length, type);
}

static void write_work(Writer *writer, const Emitter *emitter, const Rule *rule)
{
    Text *text = &writer->text;
    text_format(text, "        YYBEGIN_RULE(%d);\n", rule->length);
    if (is_method(emitter->settings))
        add_class_result(text, emitter, rule);
    if (rule->is_predicate) {
        write_predicate(writer, emitter, rule);
    } else if (rule->action) {
        /* The loop is what a `break` in the action leaves. */
        text_add(text, "        do\n");
        write_action(writer, emitter, rule->action, IN_RULE);
        text_add(text, "        while (0);\n");
    }
}

static void write_body(Writer *writer, const Emitter *emitter, RuleId id, Interner *endings)
{
    const Rule *rule = &emitter->grammar->rules[id];
    if (rule->lhs == accept_symbol(emitter->grammar)) {
        text_add(&writer->text, "        YYACCEPT;\n");
        return;
    }
    if (!keeps_first(emitter, rule)) {
        if (emitter->plan.rule_has_entry[id] && is_entered_at_case(emitter, rule))
            text_format(&writer->text, "    yyreduce%d:\n", id);
        else if (emitter->plan.rule_has_entry[id])
            text_format(&writer->text, "    yyrule%d:\n", id);
        write_work(writer, emitter, rule);
    }
    add_ending(&writer->text, emitter, id, endings);
}

static bool shares_body_with_next(const Emitter *emitter, RuleId id)
{
    const Rule *rule = &emitter->grammar->rules[id], *next = rule + 1;
    const Ending *ending = &emitter->plan.ending_of[id];
    if (id + 1 == emitter->grammar->rule_count || id < emitter->grammar->start_count ||
        ending[0] != ending[1] || !keeps_first(emitter, rule) || !keeps_first(emitter, next))
        return false;
    return *ending == ENDING_PLAIN || (rule->lhs == next->lhs && rule->length == next->length &&
                                       (rule->length == 1 || !has_variants(emitter)));
}

void add_rule_case(Text *text, const Emitter *emitter, RuleId rule)
{
    text_format(text, "    case %d:", rule);
    add_rule_comment(text, emitter, rule);
}

void write_rules(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    Interner endings = interner_create(emitter->arena);
    Text *text = &writer->text;
    for (RuleId id = 0; id < emitter->grammar->rule_count; id++) {
        add_rule_case(text, emitter, id);
        if (!shares_body_with_next(emitter, id))
            write_body(writer, emitter, id, &endings);
    }
    for (int i = 0; i < interner_count(&endings); i++)
        text_format(text, "    yyending%d:\n%s", i, interner_string(&endings, i));
}
