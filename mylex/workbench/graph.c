#include "mylex/workbench/graph.h"

#include "mylex/workbench/display/canvas.h"
#include "mylex/workbench/display/quote.h"

#include <string.h>

enum { MAX_PATTERN_SHOWN = 40 };

static void draw_nfa(Canvas *canvas, const Nfa *nfa)
{
    draw_entry(canvas, 0, 0);
    for (NodeId id = 0; id < nfa->nodes.count; id++) {
        const Node *node = &nfa->nodes.items[id];
        text_add_number(&canvas->label, id, 0);
        draw_state(canvas, id, node->kind == NODE_ACCEPT);
        if (node->kind == NODE_BYTES) {
            spell_letters(&canvas->label, canvas->alphabet, nfa_bytes(nfa, node->bytes));
            draw_arrow(canvas, id, node->next);
        }
        for (int i = 0; i < 2 && node->kind == NODE_FORK; i++) {
            text_add(&canvas->label, "ε");
            draw_arrow(canvas, id, i == 0 ? node->next : node->other);
        }
    }
}

static void label_with_rule(Canvas *canvas, const Spec *spec, RuleId id)
{
    const Rule *rule = &spec->rules.items[id];
    if (id == spec_default_rule(spec)) {
        text_add(&canvas->label, "\ndefault rule");
        return;
    }
    text_format(&canvas->label, "\nline %d", span_line(rule->span));
    if (strlen(rule->text) <= MAX_PATTERN_SHOWN) {
        text_add_char(&canvas->label, '\n');
        add_visible(&canvas->label, rule->text, strlen(rule->text), "");
    }
}

/* Graphviz stacks the boxes from the bottom up. */
void draw_stages(Text *out, const Stages *stages)
{
    Alphabet alphabet = {stages->spec->options.hex};
    Canvas canvas = begin_graph(out, &alphabet);
    draw_boxed_dfa(&canvas, 'm', "minimal DFA", &stages->minimal, NULL);
    draw_boxed_dfa(&canvas, 'd', "subset DFA", &stages->subsets.dfa, NULL);
    begin_box(&canvas, 'n', "NFA", stages->nfa.nodes.count);
    draw_nfa(&canvas, &stages->nfa);
    text_add(out, "  }\n}\n");
}

void draw_scanner(Text *out, const Spec *spec, const Dfa *dfa)
{
    Alphabet alphabet = {spec->options.hex};
    Canvas canvas = begin_graph(out, &alphabet);
    for (ConditionId id = 0; id < spec->conditions.count; id++) {
        const char *name = spec->conditions.items[id].name;
        int anywhere = start_index(id, false);
        int at_line_start = start_index(id, true);
        text_add(&canvas.label, name);
        draw_entry(&canvas, anywhere, dfa->starts[anywhere]);
        if (dfa->starts[at_line_start] != dfa->starts[anywhere]) {
            text_format(&canvas.label, "%s ^", name);
            draw_entry(&canvas, at_line_start, dfa->starts[at_line_start]);
        }
    }
    for (StateId state = DEAD_STATE + 1; state < dfa->state_count; state++) {
        text_add_number(&canvas.label, state, 0);
        if (dfa_rule(dfa, state) != NO_RULE)
            label_with_rule(&canvas, spec, dfa_rule(dfa, state));
        draw_dfa_state(&canvas, dfa, state);
    }
    text_add(out, "}\n");
}
