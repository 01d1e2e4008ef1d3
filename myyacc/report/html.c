/* One page: the conflicts, then each nonterminal with its diagram and rules, then the states. */
#include "myyacc/report/explanation.h"
#include "myyacc/report/listing.h"
#include "myyacc/report/railroad.h"
#include "myyacc/report/report.h"
#include "myyacc/report/states.h"

static const char style_sheet[] =
    ":root { color-scheme: light dark; --ink: #1f2328; --paper: #fff; --panel: #f6f8fa;\n"
    "  --rule: #d0d7de; --link: #0550ae; --red: #cf222e; --first: #953800; --second: #6639ba;\n"
    "  --fix: #116329; --token: #dafbe1; --nonterminal: #ddf4ff; --mark: #fff8c5 }\n"
    "@media (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --paper: #0d1117;\n"
    "  --panel: #161b22; --rule: #30363d; --link: #79c0ff; --red: #ff7b72; --first: #ffa657;\n"
    "  --second: #d2a8ff; --fix: #7ee787; --token: #12351f; --nonterminal: #112c4d;\n"
    "  --mark: #4a3b10 } }\n"
    "html { scroll-padding-top: 4rem }\n"
    "body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: var(--ink);\n"
    "  background: var(--paper) }\n"
    "nav { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0 1.5rem;\n"
    "  padding: .6rem 1.5rem; background: var(--panel); border-bottom: 1px solid var(--rule) }\n"
    "main { max-width: 72rem; margin: auto; padding: 0 1.5rem 50vh }\n"
    "section { margin: 1rem 0; padding: .6rem 1rem; border: 1px solid var(--rule);\n"
    "  border-radius: 6px; overflow-x: auto; content-visibility: auto;\n"
    "  contain-intrinsic-block-size: auto 12rem }\n"
    "section.conflict { border-left: 4px solid var(--red) }\n"
    "h3 { margin: 0 0 .4rem; font-size: 1rem } h3 small { font-weight: normal }\n"
    "p { margin: .4rem 0 } a { color: var(--link); text-decoration: none }\n"
    "a:hover { text-decoration: underline }\n"
    ".index { columns: 14rem; overflow-wrap: anywhere } .index a { display: block }\n"
    "pre, svg, .index { font: 13px/1.2 ui-monospace, 'DejaVu Sans Mono', Menlo, monospace }\n"
    "pre { margin: .4rem 0 } pre span:target, section:target > h3 { background: var(--mark) }\n"
    ".heading, .label, .point { font-weight: bold } .point { color: var(--red) }\n"
    ".first { color: var(--first) } .second { color: var(--second) } .fix { color: var(--fix) }\n"
    "section:not([id^=c]) pre { white-space: pre-wrap }\n"
    "svg { display: block; max-width: 100%; height: auto }\n"
    "path { fill: none; stroke: var(--ink) }\n"
    "rect { fill: var(--token); stroke: var(--ink) } a rect { fill: var(--nonterminal) }\n"
    "text { fill: var(--ink); text-anchor: middle; dominant-baseline: central;\n"
    "  white-space: pre }\n";

/* Hundreds of states may shift the same hundreds of keywords. So a long list of shifts is shown as
 * its difference from that of a recent model state, which keeps the page small enough to open. */
enum { LONG_SHIFT_LIST = 40, MODELS_TRIED = 64 };

enum { MAX_PREDECESSORS_SHOWN = 20 };

typedef struct {
    StatePrinter states;
    const ParseTable *table;
    Arena *arena;
    Text *out;
    const Printer *printer;
    IntVector models; /* states whose long lists are shown in full */
    Transition *extra_shifts;
} Page;

static void write_head(const Page *page)
{
    const ParseTable *table = page->table;
    const char *path = table->grammar->settings->files.grammar;
    text_add(page->out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                        "<meta name=\"viewport\" content=\"width=device-width\">\n"
                        "<meta name=\"generator\" content=\"myyacc\">\n<title>");
    print(page->printer, path);
    text_format(page->out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n<nav><b>", style_sheet);
    print(page->printer, path);
    text_format(page->out,
                "</b><a href=\"#conflicts\">Conflicts (%d)</a><a href=\"#grammar\">Rules (%d)</a>"
                "<a href=\"#tokens\">Tokens</a><a href=\"#states\">States (%d)</a></nav>\n<main>\n",
                total_conflicts(table->conflicts), table->grammar->rule_count, table->state_count);
}

static void write_conflicts(const Page *page, const Explanations *explanations)
{
    text_add(page->out, "<h2 id=\"conflicts\">Conflicts</h2>\n");
    if (total_conflicts(page->table->conflicts) == 0)
        text_add(page->out, "<p>None.</p>\n");
    int count = explanations ? explanations->count : 0;
    text_add(page->out, "<ol>");
    for (int i = 0; count > 1 && i < count; i++) {
        text_format(page->out, "<li><a href=\"#c%d\">", i + 1);
        print_explanation_title(page->printer, &explanations->at[i]);
        text_add(page->out, "</a></li>\n");
    }
    text_add(page->out, "</ol>\n");
    for (int i = 0; i < count && has_room(page->printer); i++) {
        text_format(page->out, "<section id=\"c%d\" class=\"conflict\"><h3>%d. ", i + 1, i + 1);
        print_explanation_title(page->printer, &explanations->at[i]);
        text_add(page->out, "</h3><pre>");
        print_explanation_body(page->printer, page->table, explanations, i);
        text_add(page->out, "</pre></section>\n");
    }
    text_add(page->out, "<pre>");
    print_useless_parts(page->printer, page->table, page->arena);
    text_add(page->out, "</pre>\n");
}

static void write_nonterminal(const Page *page, SymbolId id, const Relation *uses)
{
    const Symbol *symbol = &page->table->grammar->symbols[id];
    text_format(page->out, "<section id=\"n%d\"><h3>", id);
    print(page->printer, symbol->name);
    text_add(page->out, "</h3>\n");
    draw_railroad(page->printer, id);
    text_add(page->out, "<pre>");
    for (int i = 0; i < symbol->rule_count; i++) {
        text_format(page->out, "<span id=\"r%d\">", symbol->rules[i]);
        print_numbered_rule(page->printer, symbol->rules[i], NO_DOT, i == 0 ? NO_SYMBOL : id);
        text_add(page->out, "</span>\n");
    }
    text_add(page->out, "</pre>");
    if (related_count(uses, id) > 0) {
        text_format(page->out, "<p>Used in rule%s", related_count(uses, id) == 1 ? "" : "s");
        print_rule_numbers(page->printer, related(uses, id), related_count(uses, id));
        text_add(page->out, "</p>");
    }
    text_add(page->out, "</section>\n");
}

static void write_grammar(const Page *page)
{
    const Grammar *grammar = page->table->grammar;
    text_add(page->out, "<h2 id=\"grammar\">Rules</h2>\n<p class=\"index\">");
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        print_symbol(page->printer, symbol);
    text_add(page->out, "</p>\n");
    Relation uses = rules_using_symbols(grammar, page->arena);
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        write_nonterminal(page, symbol, &uses);
    text_add(page->out, "<h2 id=\"tokens\">Tokens</h2>\n<section><pre>");
    print_terminals(page->printer, page->arena);
    text_add(page->out, "</pre></section>\n");
}

/* Writes the shifts that the model lacks, and returns their number. `*dropped` becomes the number
 * of the model's tokens that are not shifted at all. */
static int shifts_beyond(Transitions shifts, Transitions model, Transition *extra, int *dropped)
{
    int count = 0;
    int next = 0;
    *dropped = model.count;
    for (const Transition *shift = shifts.at; shift < shifts.at + shifts.count; shift++) {
        while (next < model.count && model.at[next].symbol < shift->symbol)
            next++;
        bool same_token = next < model.count && model.at[next].symbol == shift->symbol;
        *dropped -= same_token;
        if (!same_token || model.at[next].target != shift->target)
            extra[count++] = *shift;
    }
    return count;
}

static StateId closest_model(const Page *page, Transitions shifts)
{
    StateId closest = NO_STATE;
    int least = shifts.count / 4;
    for (int tried = 1; tried <= page->models.count && tried <= MODELS_TRIED; tried++) {
        StateId model = page->models.items[page->models.count - tried];
        int dropped;
        int extra =
            shifts_beyond(shifts, page->table->rows[model].shifts, page->extra_shifts, &dropped);
        if (extra + dropped < least) {
            least = extra + dropped;
            closest = model;
        }
    }
    return closest;
}

static void write_shifts(Page *page, StateId state)
{
    Transitions shifts = page->table->rows[state].shifts;
    StateId model = shifts.count < LONG_SHIFT_LIST ? NO_STATE : closest_model(page, shifts);
    if (model == NO_STATE) {
        if (shifts.count >= LONG_SHIFT_LIST)
            VECTOR_PUSH(page->arena, &page->models, state);
        print_transitions(&page->states, shifts);
        return;
    }
    Transitions of_model = page->table->rows[model].shifts;
    int dropped;
    int extra = shifts_beyond(shifts, of_model, page->extra_shifts, &dropped);
    print_transitions(&page->states, (Transitions){page->extra_shifts, extra});
    print_format(page->printer, "\n    %d %sshifts as in state ", shifts.count - extra,
                 extra > 0 ? "other " : "");
    print_state_number(page->printer, model);
    print(page->printer, dropped > 0 ? ", but none on" : "");
    for (int i = 0; i < of_model.count; i++) {
        if (find_transition(shifts, of_model.at[i].symbol) < 0) {
            print_spaces(page->printer, 1);
            print_symbol(page->printer, of_model.at[i].symbol);
        }
    }
    print(page->printer, "\n");
}

static Relation predecessors_of_rows(const ParseTable *table, Arena *arena)
{
    EdgeList edges = {0};
    for (StateId state = 0; state < table->state_count; state++) {
        const Row *row = &table->rows[state];
        for (int i = 0; i < row->shifts.count; i++)
            VECTOR_PUSH(arena, &edges, (Edge){row->shifts.at[i].target, state});
        for (int i = 0; i < row->gotos.count; i++)
            VECTOR_PUSH(arena, &edges, (Edge){row->gotos.at[i].target, state});
    }
    return relation_from_edges(&edges, table->state_count, arena);
}

static void write_state(Page *page, StateId state, const Relation *sources)
{
    const Row *row = &page->table->rows[state];
    text_format(page->out, "<section id=\"s%d\"%s><h3>State %d <small>", state,
                total_conflicts(row->conflicts) > 0 ? " class=\"conflict\"" : "", state);
    int source_count = related_count(sources, state);
    for (int i = 0; i < source_count && i < MAX_PREDECESSORS_SHOWN; i++) {
        print(page->printer, i == 0 ? "from " : " ");
        print_state_number(page->printer, related(sources, state)[i]);
    }
    if (source_count > MAX_PREDECESSORS_SHOWN)
        print_format(page->printer, " and %d more", source_count - MAX_PREDECESSORS_SHOWN);
    text_add(page->out, "</small></h3><pre>");
    print_items(&page->states, row);
    write_shifts(page, state);
    print_errors(&page->states, row);
    print_reductions(&page->states, row);
    print_transitions(&page->states, row->gotos);
    print_solved_conflicts(&page->states, row);
    text_add(page->out, "</pre></section>\n");
}

Text html_report(const ParseTable *table, const Explanations *explanations, Arena *arena)
{
    Text out = text_create(arena);
    unsigned parts = table->grammar->settings->report | REPORT_SOLVED;
    Page page = {
        .states = state_printer_create(&out, table, MEDIUM_HTML, parts, arena),
        .table = table,
        .arena = arena,
        .out = &out,
        .printer = &page.states.printer,
        .extra_shifts = NEW_ARRAY(arena, Transition, table->grammar->token_count),
    };
    write_head(&page);
    write_conflicts(&page, explanations);
    write_grammar(&page);
    text_add(&out, "<h2 id=\"states\">States</h2>\n");
    Relation sources = predecessors_of_rows(table, arena);
    for (StateId state = 0; state < table->state_count && has_room(page.printer); state++)
        write_state(&page, state, &sources);
    text_add(&out, "</main>\n</body>\n</html>\n");
    return out;
}
