#include "myyacc/report/html_conflicts.h"

#include "myyacc/report/explanation.h"
#include "myyacc/report/fields.h"
#include "myyacc/report/tree.h"

/* What page/trees.js takes for the leaf under a symbol that derives nothing. */
enum { EPSILON_LEAF = -2 };

/* The script makes a button of the input, which tries it in the sentence box. */
static void write_example(const Printer *printer, const Explanations *explanations,
                          const Derivation *derivation)
{
    text_add(printer->out, "<pre class=\"example\">");
    begin_field(printer, "Example:");
    print_leaves(printer, derivation);
    print(printer, "\n");
    begin_field(printer, "Input:");
    text_add(printer->out, "<span class=\"input\">");
    print_input(printer, explanations, derivation);
    text_add(printer->out, "</span></pre>");
}

/* The tree is there as text, and as a list of depths and symbols from which the script draws it. */
static void write_tree(const Printer *printer, const Derivation *derivation, Style style)
{
    text_add(printer->out, "<div class=\"tree\" data-nodes=\"[");
    for (int i = derivation->focus; i < derivation->focus_end; i++) {
        const Node *node = &derivation->nodes[i];
        int depth = node->depth - derivation->nodes[derivation->focus].depth;
        text_format(printer->out, "%s[%d,%d]", depth == 0 ? "" : ",", depth, node->symbol);
        if (derives_nothing(printer->grammar, node))
            text_format(printer->out, ",[%d,%d]", depth + 1, EPSILON_LEAF);
    }
    text_add(printer->out, "]\"><pre>");
    print_tree(printer, derivation, 0, style);
    text_add(printer->out, "</pre></div>");
}

static void write_derivations(const Printer *printer, const Explanations *explanations,
                              const Explanation *explanation)
{
    bool is_one_sentence = explanation->verdict == VERDICT_AMBIGUOUS;
    if (is_one_sentence)
        write_example(printer, explanations, &explanation->derivations[0]);
    text_add(printer->out, "<div class=\"pair\">");
    for (int i = 0; i < 2; i++) {
        RuleId rule = i == 0 ? explanation->shown.first : explanation->shown.second;
        text_format(printer->out, "<figure class=\"%s-tree\"><figcaption>",
                    i == 0 ? "first" : "second");
        print(printer, rule == NO_RULE ? "If it shifts" : "If it reduces by rule ");
        if (rule != NO_RULE)
            print_rule_number(printer, rule, 0);
        text_add(printer->out, "</figcaption>");
        if (!is_one_sentence)
            write_example(printer, explanations, &explanation->derivations[i]);
        write_tree(printer, &explanation->derivations[i], i == 0 ? STYLE_FIRST : STYLE_SECOND);
        text_add(printer->out, "</figure>");
    }
    text_add(printer->out, "</div>");
}

void write_page_conflicts(const Printer *printer, const ParseTable *table,
                          const Explanations *explanations)
{
    Text *out = printer->out;
    int count = explanations ? explanations->count : 0;
    if (total_conflicts(table->conflicts) == 0)
        text_add(out, "<p>None.</p>\n");
    for (int i = 0; count > 1 && i < count; i++) {
        text_format(out, "%s<li><a href=\"#c%d\">", i == 0 ? "<ol>" : "", i + 1);
        print_explanation_summary(printer, &explanations->at[i]);
        text_format(out, "</a></li>\n%s", i == count - 1 ? "</ol>\n" : "");
    }
    for (int i = 0; i < count && has_room(printer); i++) {
        text_format(out, "<section id=\"c%d\" class=\"conflict\"><h3>%d. ", i + 1, i + 1);
        print_explanation_title(printer, &explanations->at[i]);
        text_add(out, "</h3><pre>");
        print_explanation_opening(printer, table, explanations, i);
        text_add(out, "</pre>");
        write_derivations(printer, explanations, &explanations->at[i]);
        text_add(out, "<pre>");
        print_explanation_closing(printer, explanations, i);
        text_add(out, "</pre></section>\n");
    }
}
