#include "myyacc/workbench/transform/transform.h"

#include "common/suggest.h"
#include "myyacc/workbench/transform/book_file.h"
#include "myyacc/workbench/transform/rewrite.h"
#include "myyacc/workbench/transform/yacc_file.h"

#include <string.h>

typedef struct {
    const char *name;
    void (*apply)(Rewriter *rewriter);
    bool cuts_rules; /* so that a rule's precedence may no longer belong to any one production */
} Transformation;

static const Transformation transformations[] = {
    {"useless", remove_useless_symbols, false}, {"epsilon", remove_empty_rules, false},
    {"unit", remove_unit_rules, false},         {"left-recursion", remove_left_recursion, true},
    {"left-factor", factor_left, true},         {"chomsky", make_chomsky_form, true},
    {"greibach", make_greibach_form, true},
};

typedef VECTOR(const Transformation *) Plan;

static const Transformation *find_transformation(const char *name, Diagnostics *diagnostics,
                                                 Arena *arena)
{
    Suggestion suggestion = suggestion_for(name);
    Text known = text_create(arena);
    for (int i = 0; i < COUNT_OF(transformations); i++) {
        if (strcmp(name, transformations[i].name) == 0)
            return &transformations[i];
        suggestion_consider(&suggestion, transformations[i].name);
        text_format(&known, "%s%s", i > 0 ? ", " : "", transformations[i].name);
    }
    report_error(diagnostics, NO_SPAN, "--transform takes any of %s, and not '%s'%s", known.bytes,
                 name, did_you_mean(&suggestion, arena));
    return NULL;
}

/* Empty after an error. */
static Plan read_plan(const char *list, Diagnostics *diagnostics, Arena *arena)
{
    Plan plan = {0};
    for (const char *name = list;; name++) {
        size_t length = strcspn(name, ",");
        const Transformation *next =
            find_transformation(arena_string(arena, name, length), diagnostics, arena);
        if (!next)
            return (Plan){0};
        VECTOR_PUSH(arena, &plan, next);
        name += length;
        if (*name == '\0')
            return plan;
    }
}

/* The limit is on growth, so a large grammar may be copied a few times over besides. */
static long long budget_for(const Grammar *grammar)
{
    enum { FREE_COPIES = 4 };
    long long size = 0;
    for (RuleId rule = 0; rule < grammar->all_rule_count; rule++)
        size += grammar->rules[rule].length + 1;
    return FREE_COPIES * size + grammar->settings->limits.expansions;
}

void write_transformed(Text *out, const Grammar *grammar, const char *list, bool is_from_book,
                       Diagnostics *diagnostics, Arena *arena)
{
    Plan plan = read_plan(list, diagnostics, arena);
    if (plan.count == 0)
        return;
    BareGrammar bare = bare_grammar_of(grammar, arena);
    bare.is_for_book = is_from_book;
    Text remarks = text_create(arena);
    bool keeps_precedence = true;
    for (int i = 0; i < plan.count; i++) {
        const Transformation *step = plan.items[i];
        Rewriter rewriter = {.bare = &bare, .budget = budget_for(grammar), .culprit = NO_RULE};
        int old_symbol_count = bare.symbols.count;
        step->apply(&rewriter);
        if (rewriter.culprit != NO_RULE) {
            report_error(diagnostics, grammar->rules[rewriter.culprit].span,
                         "--transform=%s writes more than %d symbols, and reached that limit at "
                         "this rule; --max-expansions raises it",
                         step->name, grammar->settings->limits.expansions);
            return;
        }
        if (rewriter.remark)
            text_format(&remarks, "\n * %s", rewriter.remark);
        if (step->cuts_rules && bare.symbols.count > old_symbol_count)
            keeps_precedence = false;
    }
    drop_unproductive(&bare); /* a .y file may not mention a nonterminal without rules */

    if (!keeps_precedence && highest_precedence(grammar) > 0)
        text_add(&remarks, "\n * Precedence is dropped too, as it does not fit the new rules.");
    text_format(out, "/* Made by myyacc --transform=%s.\n * The language is the same%s.%s */\n",
                list, is_from_book ? "" : "; actions are dropped, with all other C code",
                remarks.bytes);
    if (is_from_book)
        write_book_file(out, &bare);
    else
        write_yacc_file(out, &bare, keeps_precedence);
}
