/* One page: an index, the conflicts, a box for a sentence, each nonterminal with its diagram and
 * rules, the tokens, and the states. What is written here can be read without a script. The files
 * of page/ add search, pictures of trees, the parser, FIRST and FOLLOW, and the states. */
#include "common/skeleton.h"
#include "myyacc/report/html_conflicts.h"
#include "myyacc/report/html_data.h"
#include "myyacc/report/listing.h"
#include "myyacc/report/railroad_svg.h"
#include "myyacc/report/report.h"

#include <stdlib.h>
#include <strings.h>

/* The build makes this from page/. */
extern const RuntimeFile page_files[];

/* Longer lists of rules start folded. */
enum { MAX_RULES_UNFOLDED = 12 };

/* In a larger grammar each section's body is in a <noscript>, which a browser that runs scripts
 * passes over as plain text. page/sections.js unpacks it later, and so the page opens at once. */
enum { MAX_RULES_UNPACKED = 500 };

typedef struct {
    const Printer *printer;
    Text *out;
    const Grammar *grammar;
    const SymbolId *sorted; /* all the symbols, by name */
    Relation users;         /* each symbol to the nonterminals whose rules have it, by name */
    Labels labels;
} Page;

static void copy_files(Text *out, const char *extension, const char *tag)
{
    text_format(out, "<%s>\n", tag);
    for (const RuntimeFile *file = page_files; file->name; file++)
        for (int i = 0; ends_with(file->name, extension) && file->lines[i]; i++)
            text_format(out, "%s\n", file->lines[i]);
    text_format(out, "</%s>\n", tag);
}

/* A token's quotes do not count. */
static const char *sort_key(const Symbol *symbol)
{
    return symbol->name + (symbol->name[0] == '"' || symbol->name[0] == '\'');
}

static int compare_names(const void *left, const void *right)
{
    const Symbol *a = *(const Symbol *const *)left, *b = *(const Symbol *const *)right;
    int order = strcasecmp(sort_key(a), sort_key(b));
    return order != 0 ? order : (a > b) - (a < b);
}

static const SymbolId *sort_symbols(const Grammar *grammar, Arena *arena)
{
    const Symbol **symbols = NEW_ARRAY(arena, const Symbol *, grammar->symbol_count);
    SymbolId *sorted = NEW_ARRAY(arena, SymbolId, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        symbols[id] = &grammar->symbols[id];
    qsort(symbols, (size_t)grammar->symbol_count, sizeof *symbols, compare_names);
    for (int i = 0; i < grammar->symbol_count; i++)
        sorted[i] = (SymbolId)(symbols[i] - grammar->symbols);
    return sorted;
}

static Relation find_users(const Grammar *grammar, const SymbolId *sorted, Arena *arena)
{
    EdgeList uses = {0};
    const Symbol **last_user = NEW_ARRAY(arena, const Symbol *, grammar->symbol_count);
    for (int i = 0; i < grammar->symbol_count; i++) {
        const Symbol *user = &grammar->symbols[sorted[i]];
        for (int r = 0; r < user->rule_count; r++) {
            const Rule *rule = &grammar->rules[user->rules[r]];
            for (const SymbolId *used = rule->rhs; used < rule->rhs + rule->length; used++) {
                if (last_user[*used] != user)
                    VECTOR_PUSH(arena, &uses, (Edge){*used, sorted[i]});
                last_user[*used] = user;
            }
        }
    }
    return relation_from_edges(&uses, grammar->symbol_count, arena);
}

static void write_head(const Page *page, const ParseTable *table)
{
    const char *path = page->grammar->settings->files.grammar;
    text_add(page->out,
             "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
             "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
             "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
             "<meta name=\"viewport\" content=\"width=device-width\">\n"
             "<meta name=\"generator\" content=\"myyacc\">\n<title>");
    print(page->printer, path);
    text_add(page->out, "</title>\n");
    copy_files(page->out, ".css", "style");
    text_add(page->out, "</head>\n<body>\n<nav><b>");
    print(page->printer, path);
    text_format(
        page->out,
        "</b><a href=\"#conflicts\">Conflicts (%d)</a><a href=\"#sentence\">Try a sentence</a>"
        "<a href=\"#grammar\">Rules (%d)</a><a href=\"#tokens\">Tokens</a>"
        "<a href=\"#states\">States (%d)</a></nav>\n",
        total_conflicts(table->conflicts), page->grammar->rule_count, table->state_count);
}

static void write_index_part(const Page *page, const char *title, bool of_tokens)
{
    text_format(page->out, "<h4>%s</h4>\n", title);
    for (int i = 0; i < page->grammar->symbol_count; i++) {
        SymbolId id = page->sorted[i];
        if (is_token(page->grammar, id) != of_tokens || id == SYMBOL_UNDEFINED ||
            id == accept_symbol(page->grammar) || page->grammar->symbols[id].is_midrule)
            continue;
        text_format(page->out, "<a href=\"#%c%d\">", of_tokens ? 't' : 'n', id);
        print(page->printer, name_of(page->printer, id));
        text_add(page->out, "</a>\n");
    }
}

static void write_index(const Page *page)
{
    text_add(page->out,
             "<aside><input id=\"search\" type=\"search\" placeholder=\"Search (press /)\" "
             "aria-label=\"Search\" autocomplete=\"off\">\n"
             "<div id=\"found\" hidden></div><div id=\"index\">");
    write_index_part(page, "Nonterminals", false);
    write_index_part(page, "Tokens", true);
    text_add(page->out, "</div></aside>\n");
}

static void write_sentence_box(const Page *page, const ParseTable *table)
{
    text_add(page->out, "<h2 id=\"sentence\">Try a sentence</h2>\n");
    if (page->grammar->settings->glr && total_conflicts(table->conflicts) > 0)
        text_add(page->out,
                 "<p>Where the GLR parser would split, this one takes the default.</p>\n");
    text_add(page->out,
             "<input id=\"typed\" aria-label=\"Sentence\" autocomplete=\"off\" "
             "autocapitalize=\"off\" spellcheck=\"false\" "
             "placeholder=\"Type tokens, or pick them below\">\n<div id=\"parse\"></div>\n");
}

static void write_users(const Page *page, SymbolId id)
{
    for (int i = 0; i < related_count(&page->users, id); i++) {
        print(page->printer, i == 0 ? "" : ", ");
        print_symbol(page->printer, related(&page->users, id)[i]);
    }
}

static void write_nonterminal(const Page *page, Diagrams *diagrams, SymbolId id)
{
    const Symbol *symbol = &page->grammar->symbols[id];
    text_format(page->out, "<section id=\"n%d\"><h3>", id);
    print(page->printer, symbol->name);
    bool is_packed = page->grammar->rule_count > MAX_RULES_UNPACKED;
    text_format(page->out, "</h3>%s\n", is_packed ? "<noscript>" : "");
    if (!symbol->is_midrule)
        draw_railroad(page->printer, page->labels, diagram_of(diagrams, id));
    text_format(page->out, "<details%s><summary>%d rule%s</summary><pre>",
                symbol->rule_count <= MAX_RULES_UNFOLDED ? " open" : "", symbol->rule_count,
                symbol->rule_count == 1 ? "" : "s");
    for (int i = 0; i < symbol->rule_count; i++) {
        text_format(page->out, "<span id=\"r%d\">", symbol->rules[i]);
        print_numbered_rule(page->printer, symbol->rules[i], NO_DOT, i == 0 ? NO_SYMBOL : id);
        text_add(page->out, "\n</span>");
    }
    text_add(page->out, "</pre></details><dl>");
    if (related_count(&page->users, id) > 0) {
        text_add(page->out, "<dt>Used in</dt><dd>");
        write_users(page, id);
        text_add(page->out, "</dd>");
    }
    text_format(page->out, "</dl>%s</section>\n", is_packed ? "</noscript>" : "");
}

static void write_nonterminals(const Page *page)
{
    Arena *scratch = arena_create();
    Diagrams diagrams = diagrams_create(page->grammar, scratch);
    text_add(page->out, "<h2 id=\"grammar\">Rules</h2>\n");
    SymbolId accept = accept_symbol(page->grammar);
    for (SymbolId id = accept + 1; id < page->grammar->symbol_count && has_room(page->printer);
         id++)
        write_nonterminal(page, &diagrams, id);
    write_nonterminal(page, &diagrams, accept);
    arena_destroy(scratch);
}

static void write_tokens(const Page *page)
{
    text_add(page->out, "<h2 id=\"tokens\">Tokens</h2>\n<section><table>\n"
                        "<tr><th>Token<th>Code<th>Type<th>Precedence<th>Used in\n");
    for (int i = 0; i < page->grammar->symbol_count; i++) {
        SymbolId id = page->sorted[i];
        const Symbol *token = &page->grammar->symbols[id];
        if (!is_token(page->grammar, id) || id == SYMBOL_UNDEFINED)
            continue;
        text_format(page->out, "<tr id=\"t%d\"><td>", id);
        print(page->printer, token->name);
        text_format(page->out, "<td>%d<td>", token->code);
        print(page->printer, token->type.tag ? token->type.tag : "");
        text_add(page->out, "<td>");
        if (token->precedence.level > 0)
            print_format(page->printer, "%d %s", token->precedence.level,
                         associativity_directive(token->precedence.associativity));
        text_add(page->out, "<td>");
        write_users(page, id);
        if (token->fallback != NO_FALLBACK) {
            text_add(page->out, " <i>falls back to</i> ");
            print_symbol(page->printer, token->fallback);
        }
        text_add(page->out, "\n");
    }
    text_add(page->out, "</table></section>\n");
}

Text html_report(const ParseTable *table, const Explanations *explanations, Arena *arena)
{
    Text out = text_create(arena);
    const Grammar *grammar = table->grammar;
    Printer printer = printer_create(&out, grammar, MEDIUM_HTML, arena);
    const SymbolId *sorted = sort_symbols(grammar, arena);
    Page page = {&printer,
                 &out,
                 grammar,
                 sorted,
                 find_users(grammar, sorted, arena),
                 railroad_labels(grammar, arena)};

    write_head(&page, table);
    write_index(&page);
    text_add(&out, "<main>\n<h2 id=\"conflicts\">Conflicts</h2>\n");
    write_page_conflicts(&printer, table, explanations);
    text_add(&out, "<pre>");
    print_useless_parts(&printer, table, arena);
    text_add(&out, "</pre>\n");
    write_sentence_box(&page, table);
    write_nonterminals(&page);
    write_tokens(&page);
    text_add(&out,
             "<h2 id=\"states\">States</h2>\n<div id=\"state-list\"><noscript>The states need "
             "JavaScript. <code>myyacc -v</code> lists them too.</noscript></div>\n</main>\n");
    write_page_data(&printer, table, arena);
    copy_files(&out, ".js", "script");
    text_add(&out, "</body>\n</html>\n");
    return out;
}
