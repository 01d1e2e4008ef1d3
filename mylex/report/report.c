#include "mylex/report/report.h"

#include "common/program.h"
#include "mylex/automata/spell.h"

void report_statistics(Text *out, const Spec *spec, const Automata *automata)
{
    text_format(out, "mylex %s statistics:\n", PROJECT_VERSION);
    text_format(out, "  %d rules\n", spec_default_rule(spec));
    text_format(out, "  %d start conditions\n", spec->conditions.count);
    text_format(out, "  %d NFA states\n", automata->nfa_node_count);
    text_format(out, "  %d subsets of them, before minimisation\n", automata->subset_state_count);
    text_format(out, "  %d DFA states\n", automata->dfa.state_count - 1);
    text_format(out, "  %d byte classes\n", automata->dfa.classes.count);
}

static void report_cost(Text *out, Span span, const char *cost)
{
    text_format(out, "%s:%d: %s\n", span.source->path, span_line(span), cost);
}

void report_performance(Text *out, const Spec *spec, const Automata *automata)
{
    if (spec->uses_reject)
        text_add(out, "REJECT entails a large performance penalty\n");
    if (spec->options.array)
        text_add(out, "%array entails a minor performance penalty: each token is copied\n");
    if (spec->options.always_interactive)
        text_add(out, "always-interactive entails a large performance penalty on files\n");
    for (RuleId id = 0; id < spec_default_rule(spec); id++) {
        const Rule *rule = &spec->rules.items[id];
        if (automata->rules[id].split.kind == SPLIT_VARIABLE)
            report_cost(out, rule->span,
                        "variable trailing context: each match is read again to split it");
        if (automata->rules[id].may_cut_character)
            report_cost(out, rule->span,
                        "its last dots could cut a character: each match is checked for that");
        if (spec->captures.count > 0 && automata->captures.dfa.starts[id] != DEAD_STATE)
            report_cost(out, rule->span, "captures: each match is read again to find them");
    }
}

void report_dfa(Text *out, const Spec *spec, const Dfa *dfa)
{
    for (ConditionId id = 0; id < spec->conditions.count; id++) {
        StateId usual = dfa->starts[start_index(id, false)];
        StateId at_line_start = dfa->starts[start_index(id, true)];
        text_format(out, "%s starts in state %d", spec->conditions.items[id].name, usual);
        if (at_line_start != usual)
            text_format(out, ", or %d at the start of a line", at_line_start);
        text_add_char(out, '\n');
    }
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++) {
        text_format(out, "\nstate %d\n", state);
        for (int i = 0; i < dfa->matches[state].count; i++) {
            RuleId id = dfa->matches[state].rules[i];
            const Rule *rule = &spec->rules.items[id];
            if (id == spec_default_rule(spec))
                text_add(out, "    accepts by the default rule\n");
            else
                text_format(out, "    accepts %s (line %d)\n", rule->text, span_line(rule->span));
        }
        Edge edges[BYTE_COUNT];
        int count = dfa_edges(dfa, state, edges);
        for (int i = 0; i < count; i++) {
            text_add(out, "    ");
            spell_bytes(out, &edges[i].bytes, spec->options.hex);
            text_format(out, " -> %d\n", edges[i].target);
        }
    }
}
