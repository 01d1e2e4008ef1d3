#include "myyacc/shorthand/shorthand.h"

#include "myyacc/resolve/rules.h"
#include "myyacc/resolve/symbol_checks.h"
#include "myyacc/shorthand/inlining.h"
#include "myyacc/shorthand/instances.h"
#include "myyacc/shorthand/lists.h"

#include <string.h>

/* A <tag> after a use gives the instance a type if it has none, and at the first use overrules that
 * of its %rule. Otherwise it must agree with the type, or for a list with that of the elements. */
static void apply_tag_of_use(Expander *expander, SymbolEntry *instance, Name tag)
{
    bool is_open = !instance->handlers_are_settled && !instance->typed_as && !instance->elements;
    if (is_open || !has_type(instance->final.type)) {
        set_type(expander, instance, tag);
        instance->typed_as = NULL;
        instance->handlers_are_settled = false;
        return;
    }
    const char *own = (instance->elements ? instance->elements : instance)->final.type.tag;
    if (!own || strcmp(own, tag.text) != 0)
        report_error(expander->diagnostics, tag.span, "%s already has another type",
                     instance->written);
}

static Occurrence term_occurrence(Expander *expander, const Element *element,
                                  const Instance *within)
{
    SymbolEntry *symbol = resolve_term(expander, &element->term, within);
    if (element->tag.text)
        apply_tag_of_use(expander, symbol, element->tag);
    settle_handlers(expander, symbol);
    return (Occurrence){symbol, element->term.suffix ? NULL : element->term.name.text,
                        element->label.text, element->span};
}

static Occurrence midrule_occurrence(Expander *expander, const Element *element)
{
    SymbolEntry *symbol = new_midrule_symbol(expander->table, element->span);
    symbol->midrule->is_predicate = element->kind == ELEMENT_PREDICATE;
    symbol->midrule->expected = element->expected;
    if (element->tag.text) {
        set_type(expander, symbol, element->tag);
        warn(expander->warnings, WARN_YACC, element->span,
             "POSIX Yacc does not support typed mid-rule actions");
    }
    return (Occurrence){symbol, NULL, element->label.text, element->span};
}

/* Shorthand adds statements to a final action, so a predicate beside it stays a mid-rule one. */
static bool involves_shorthand(const RuleScope *scope)
{
    for (int position = 0; position <= scope->length; position++) {
        const SymbolEntry *symbol = scope->occurrences[position].symbol;
        if (symbol->is_inline || symbol->final.type.list != NO_LIST)
            return true;
    }
    return false;
}

/* The scope is one element shorter than the alternative if that has a final action. */
static RuleScope open_scope(Expander *expander, const Alternative *alternative,
                            const Instance *within)
{
    RuleScope scope = {NEW_ARRAY(expander->arena, Occurrence, alternative->element_count + 1), 0,
                       alternative->span, within && within->in_library};
    SymbolEntry *lhs = within ? within->symbol : mention_symbol(expander->table, alternative->lhs);
    settle_handlers(expander, lhs);
    if (scope.in_library) /* its rules are said to be written where the user asks for them */
        scope.span = lhs->final.span;
    scope.occurrences[0] = (Occurrence){lhs, alternative->lhs.text, alternative->lhs_label.text,
                                        alternative->lhs.span};

    for (int i = 0; i < alternative->element_count; i++) {
        const Element *element = &alternative->elements[i];
        bool is_last = i == alternative->element_count - 1;
        if (is_last && (element->kind == ELEMENT_ACTION ||
                        (element->kind == ELEMENT_PREDICATE && !involves_shorthand(&scope))))
            break;
        scope.occurrences[i + 1] = element->kind == ELEMENT_TERM
                                       ? term_occurrence(expander, element, within)
                                       : midrule_occurrence(expander, element);
        scope.length++;
    }
    return scope;
}

/* Adds to the rule's actions the code that looks after its lists. */
static void manage_lists(Expander *expander, const RuleScope *scope, Rule *rule)
{
    for (int position = 1; position <= scope->length; position++) {
        SymbolEntry *symbol = scope->occurrences[position].symbol;
        Rule *midrule = symbol->midrule;
        if (!midrule)
            continue;
        settle_handlers(expander, symbol);
        if (!midrule->is_predicate && expander->list_types.count > 0)
            midrule->action = with_lists_forgotten(expander, scope, position, midrule->action);
    }
    if (scope->in_library || involves_shorthand(scope))
        rule->action = with_discards(expander, scope, rule->action);
}

/* `within` is the instance whose rule this is, or NULL. */
static void add_rule(Expander *expander, const Alternative *alternative, const Instance *within)
{
    RuleScope scope = open_scope(expander, alternative, within);
    const Term prec = {alternative->prec, .span = alternative->prec.span};
    Rule rule = resolve_rule(expander->table, alternative, &scope,
                             prec.name.text ? resolve_term(expander, &prec, within) : NULL);
    manage_lists(expander, &scope, &rule);
    VECTOR_PUSH(expander->arena, &expander->rules, rule);
}

static void add_written_rules(Expander *expander, const AlternativeList *alternatives)
{
    /* Who writes %empty once is taken to mean it everywhere. */
    VECTOR_FOR_EACH (const Alternative, alternative, alternatives)
        if (alternative->empty.source)
            enable_warning_unless_silenced(expander->warnings, WARN_EMPTY_RULE);

    VECTOR_FOR_EACH (const Alternative, alternative, alternatives)
        add_rule(expander, alternative, NULL);
    VECTOR_FOR_EACH (const Template, template, &expander->templates)
        if (template->parameters.count == 0)
            VECTOR_FOR_EACH (const Alternative, alternative, &template->alternatives)
                add_rule(expander, alternative, NULL);
}

static void add_instance_rules(Expander *expander)
{
    for (int next = 0; next < expander->instances.count; next++) {
        Instance instance = expander->instances.items[next];
        Name name = instance.template->name;
        VECTOR_FOR_EACH (const Alternative, alternative, &instance.template->alternatives)
            if (charge_expansion(expander, alternative->element_count + 1, name.text,
                                 instance.in_library ? instance.symbol->final.span : name.span))
                add_rule(expander, alternative, &instance);
    }
}

PlainGrammar expand_shorthand(WrittenGrammar written)
{
    SymbolTable *table = written.table;
    Expander expander = {.table = table,
                         .settings = table->settings,
                         .warnings = table->warnings,
                         .diagnostics = table->diagnostics,
                         .arena = table->arena,
                         .templates = written.templates,
                         .instance_keys = interner_create(table->arena)};
    declare_list_types(&expander);
    declare_templates(&expander);
    add_written_rules(&expander, &written.alternatives);
    add_instance_rules(&expander);
    VECTOR_FOR_EACH (SymbolEntry *const, symbol, &table->entries)
        settle_handlers(&expander, *symbol);

    note_templates_without_arguments(&expander);
    check_symbols(table);
    if (!has_faults(table->warnings))
        expand_inline_symbols(&expander);
    if (!has_faults(table->warnings))
        warn_of_unused_templates(&expander);
    return (PlainGrammar){table, expander.rules, expander.list_types, expander.inline_tags,
                          .uses_shorthand =
                              expander.expansion_cost > 0 || expander.list_types.count > 0};
}
