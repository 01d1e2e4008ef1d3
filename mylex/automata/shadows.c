#include "mylex/automata/shadows.h"

#include "mylex/automata/spell.h"

/* flex does not look for these faults in a scanner that has REJECT, or trailing context that it
 * takes to be variable. A new warning can break a build, so there they wait for --lint. */
static bool flex_would_look(const Spec *spec)
{
    if (spec->uses_reject)
        return false;
    for (RuleId id = 0; id < spec->rules.count && !spec->options.unicode; id++) {
        const Rule *rule = &spec->rules.items[id];
        bool follows_bar = id > 0 && spec->rules.items[id - 1].action == rule->action;
        if (rule->context && (follows_bar || spec->options.lex_compat ||
                              (rule->pattern->has_branch && rule->context->has_branch)))
            return false;
    }
    return true;
}

static void report_shadowed(RuleId rule, Rivals *rivals, const Spec *spec, Diagnostics *diagnostics)
{
    Span span = spec->rules.items[rule].span;
    if (rivals->count == 0) {
        report_warning(diagnostics, span, "rule cannot be matched: no text fits its pattern");
        return;
    }
    report_warning(diagnostics, span, "rule cannot be matched: %s all that it does",
                   rivals->count == 1 ? "an earlier rule matches" : "earlier rules match");
    sort_ints(rivals->rules, rivals->count);
    for (int i = 0; i < rivals->count; i++)
        report_note(diagnostics, spec->rules.items[rivals->rules[i]].span,
                    "this rule comes first, and so wins a tie");
}

static void report_default_rule(const Dfa *dfa, const Spec *spec, Diagnostics *diagnostics,
                                Arena *arena)
{
    RuleId rule = spec_default_rule(spec);
    Text example = text_create(arena);
    for (ConditionId id = 0; id < spec->conditions.count && example.length == 0; id++) {
        ByteSet bytes = {0};
        for (int byte = 0; byte < BYTE_COUNT; byte++)
            if (dfa_rule(dfa, dfa_step(dfa, dfa->starts[start_index(id, false)], byte)) == rule)
                byte_set_add(&bytes, byte);
        if (byte_set_is_empty(&bytes))
            continue;
        text_add(&example, ": no rule takes ");
        spell_bytes(&example, &bytes, spec->options.hex);
        text_format(&example, " alone in start condition %s", spec->conditions.items[id].name);
    }
    report_warning(diagnostics, spec->rules.items[rule].span,
                   "-s option given but default rule can be matched%s", example.bytes);
}

void report_shadows(const Subsets *subsets, const Spec *spec, Diagnostics *diagnostics,
                    Arena *arena)
{
    if (!spec->options.lint && !flex_would_look(spec))
        return;
    const Dfa *dfa = &subsets->dfa;
    bool *wins = NEW_ARRAY(arena, bool, spec->rules.count);
    for (StateId state = 0; state < dfa->state_count; state++)
        for (int i = 0; i < dfa->matches[state].count; i++)
            wins[dfa->matches[state].rules[i]] = true;

    RuleId default_rule = spec_default_rule(spec);
    for (RuleId rule = 0; rule < default_rule; rule++) {
        Rivals rivals = subsets->rivals[rule];
        if (!wins[rule])
            report_shadowed(rule, &rivals, spec, diagnostics);
    }
    if (wins[default_rule] && !spec->options.default_rule && !spec->options.parser_header)
        report_default_rule(dfa, spec, diagnostics, arena);
}
