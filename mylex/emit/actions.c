/* The switches on the rule that has matched: what it needs done first, and then its action. */
#include "mylex/emit/slots.h"

#include <string.h>

enum { LONGEST_PATTERN_SHOWN = 200 };

void write_rule_comment(Text *out, const Spec *spec, RuleId rule)
{
    const char *text =
        rule == spec_default_rule(spec) ? "the default rule" : spec->rules.items[rule].text;
    const size_t length = strlen(text);

    text_add(out, " /* ");
    text_add_comment_safe(out, text,
                          length < LONGEST_PATTERN_SHOWN ? length : LONGEST_PATTERN_SHOWN);
    text_add(out, length > LONGEST_PATTERN_SHOWN ? "... */\n" : " */\n");
}

static void write_split(Text *out, const Split *split)
{
    switch (split->kind) {
    case SPLIT_NONE:
        break;
    case SPLIT_FIXED_HEAD:
        text_format(out, "                yy_cp = yy_bp + %d;\n", split->length);
        break;
    case SPLIT_FIXED_TAIL:
        text_format(out, "                yy_cp -= %d;\n", split->length);
        break;
    case SPLIT_VARIABLE:
        text_format(out, "                yy_cp = yyl_split(yy_bp, yy_cp, %d, %d YYL_AND_ARG);\n",
                    split->head_start, split->tail_start);
        break;
    }
}

/* Gives trailing context back, and finds the captures. */
void write_adjustments(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    Text *out = &writer->text;
    bool is_open = false;

    for (RuleId rule = 0; rule < scanner->spec->rules.count; rule++) {
        const Split *split = &scanner->automata->rules[rule].split;
        const bool has_captures = scanner->plan->rules[rule].has_captures;

        if (split->kind == SPLIT_NONE && !has_captures)
            continue;
        if (!is_open)
            text_add(out, "            switch (yy_act) {\n");
        is_open = true;
        text_format(out, "            case %d:", rule_number(rule));
        write_rule_comment(out, scanner->spec, rule);
        write_split(out, split);
        if (has_captures)
            text_format(out, "                yyl_find_captures(yy_bp, yy_cp, %d YYL_AND_ARG);\n",
                        scanner->automata->captures.dfa.starts[rule]);
        text_add(out, "                break;\n");
    }
    if (is_open)
        text_add(out, "            default:\n                break;\n            }\n");
}

/* By ActionId: the start conditions at whose end of input it runs. */
static ConditionList *eof_conditions(const Spec *spec, Arena *arena)
{
    ConditionList *lists = NEW_ARRAY(arena, ConditionList, spec->actions.count);

    for (ConditionId condition = 0; condition < spec->conditions.count; condition++) {
        const ActionId action = spec->conditions.items[condition].eof_action;
        if (action != NO_ACTION)
            VECTOR_PUSH(arena, &lists[action], condition);
    }
    return lists;
}

static void write_case(Text *out, const Spec *spec, RuleId rule)
{
    text_format(out, "            case %d:", rule_number(rule));
    write_rule_comment(out, spec, rule);
}

static bool is_set_apart(const Plan *plan, RuleId rule)
{
    return plan->returns_keywords && plan->rules[rule].returns_constant;
}

/* The actions that only return a constant are set apart, in a switch whose last case is the
 * default. A compiler makes that a table, so no branch depends on the keyword. It does so only if
 * nothing jumps into that switch with a known rule, hence the one entry for all their cases. */
static void write_constant_actions(Writer *writer, const Scanner *scanner)
{
    const Spec *spec = scanner->spec;
    Text *out = &writer->text;
    RuleId last = NO_RULE;

    text_add(out, "#if YYL_BREAK_IS_OURS\n");
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        if (is_set_apart(scanner->plan, rule)) {
            text_format(out, "            case %d:\n", rule_number(rule));
            last = rule;
        }
    }
    text_add(out, "#endif\n"
                  "            yyl_return_constant:\n"
                  "                yyl_constant = yy_act;\n"
                  "                YY_RULE_SETUP\n"
                  "            switch (yyl_constant) {\n");
    for (RuleId rule = 0; rule <= last; rule++) {
        const ActionId action = spec->rules.items[rule].action;

        if (!is_set_apart(scanner->plan, rule))
            continue;
        write_case(out, spec, rule);
        if (rule == last)
            text_add(out, "            default:\n");
        if (spec->rules.items[rule + 1].action != action)
            write_code(writer, &spec->actions.items[action].code);
    }
    text_add(out, "            }\n                break;\n");
}

/* `rule` is the first that has this action, if any has. One that is set apart stays here too, for
 * a YY_BREAK that may fall into it or out of it. */
static void write_action(Writer *writer, const Scanner *scanner, ActionId action, RuleId rule,
                         const ConditionList *at_eof)
{
    const Spec *spec = scanner->spec;
    const bool has_rules = spec->rules.items[rule].action == action;
    const bool is_apart = has_rules && is_set_apart(scanner->plan, rule);
    Text *out = &writer->text;

    if (is_apart)
        text_add(out, "#if !YYL_BREAK_IS_OURS\n");
    for (; spec->rules.items[rule].action == action; rule++)
        write_case(out, spec, rule);
    VECTOR_FOR_EACH (const ConditionId, condition, at_eof)
        text_format(out, "            case YY_STATE_EOF(%d): /* <%s><<EOF>> */\n", *condition,
                    spec->conditions.items[*condition].name);
    if (has_rules && at_eof->count > 0)
        text_add(out, "                if (yy_act <= YY_NUM_RULES) {\n"
                      "                    YY_RULE_SETUP\n"
                      "                }\n");
    else if (has_rules)
        text_add(out, "                YY_RULE_SETUP\n");
    if (has_rules || at_eof->count > 0) {
        write_code(writer, &spec->actions.items[action].code);
        text_add(out, "                YY_BREAK\n");
    }
    if (is_apart)
        text_add(out, "#endif\n");
}

void write_actions(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Spec *spec = scanner->spec;
    const ConditionList *at_eof = eof_conditions(spec, scanner->arena);
    RuleId rule = 0;

    if (scanner->plan->returns_keywords)
        write_constant_actions(writer, scanner);
    for (ActionId action = 0; action < spec->actions.count; action++) {
        write_action(writer, scanner, action, rule, &at_eof[action]);
        write_code_list(writer, &spec->actions.items[action].after);
        while (spec->rules.items[rule].action == action)
            rule++;
    }
}
