#include "myyacc/shorthand/instances.h"

#include "myyacc/shorthand/library.h"
#include "myyacc/shorthand/lists.h"
#include "common/suggest.h"

#include <string.h>

static const char *signature(const char *name, int arity, Arena *arena)
{
    return arena_format(arena, "%s/%d", name, arity);
}

static void check_parameters(Expander *expander, const Template *template)
{
    for (int i = 0; i < template->parameters.count; i++) {
        Name parameter = template->parameters.items[i];
        if (parameter_index(template, parameter.text) < i)
            report_error(expander->diagnostics, parameter.span, "two parameters are called %s",
                         parameter.text);
    }
}

static TemplateIndex index_templates(Expander *expander, TemplateList templates)
{
    TemplateIndex index = {interner_create(expander->arena),
                           NEW_ARRAY(expander->arena, const Template *, templates.count)};
    VECTOR_FOR_EACH (const Template, template, &templates) {
        if (template->parameters.count == 0)
            continue;
        check_parameters(expander, template);
        const char *key =
            signature(template->name.text, template->parameters.count, expander->arena);
        const Template **known = &index.templates[interner_add_string(&index.signatures, key)];
        if (*known) {
            report_error(expander->diagnostics, template->name.span, "%%rule %s is defined twice",
                         template->name.text);
            report_note(expander->diagnostics, (*known)->name.span, "previous definition");
        }
        *known = template;
    }
    return index;
}

void declare_templates(Expander *expander)
{
    expander->own_templates = index_templates(expander, expander->templates);
}

static const Template *find_template(Expander *expander, const TemplateIndex *index,
                                     const Term *term)
{
    int number = interner_find_string(
        &index->signatures, signature(term->name.text, term->arguments.count, expander->arena));
    return number == NOT_INTERNED ? NULL : index->templates[number];
}

/* The library is read only for a grammar that needs it. */
static const TemplateIndex *library_of(Expander *expander)
{
    if (!expander->library.templates)
        expander->library = index_templates(expander, read_library(expander->arena)->templates);
    return &expander->library;
}

static int arity_in(const TemplateIndex *index, const char *name)
{
    for (int i = 0; i < interner_count(&index->signatures); i++)
        if (strcmp(index->templates[i]->name.text, name) == 0)
            return index->templates[i]->parameters.count;
    return 0;
}

/* The number of parameters of a %rule with that name, or 0 if there is none. */
static int arity_of_template(Expander *expander, const char *name)
{
    const int own = arity_in(&expander->own_templates, name);
    return own > 0 ? own : arity_in(library_of(expander), name);
}

static void suggest_templates(const TemplateIndex *index, Suggestion *suggestion)
{
    for (int i = 0; i < interner_count(&index->signatures); i++)
        suggestion_consider(suggestion, index->templates[i]->name.text);
}

void note_templates_without_arguments(Expander *expander)
{
    VECTOR_FOR_EACH (SymbolEntry *const, symbol, &expander->table->entries)
        if ((*symbol)->role == ROLE_UNKNOWN)
            (*symbol)->template_arity = arity_of_template(expander, (*symbol)->written);
}

static void report_unknown_template(Expander *expander, const Term *term)
{
    const char *name = term->name.text;
    if (was_skipped(expander->table, name))
        return;
    int arity = arity_of_template(expander, name);
    const SymbolEntry *symbol = symbol_named(expander->table, name);
    if (arity > 0) {
        report_error(expander->diagnostics, term->span, "%s takes %d argument%s, not %d", name,
                     arity, arity == 1 ? "" : "s", term->arguments.count);
        return;
    }
    Suggestion suggestion = suggestion_for(name);
    suggest_templates(&expander->own_templates, &suggestion);
    suggest_templates(library_of(expander), &suggestion);
    bool is_symbol = symbol && symbol->role != ROLE_UNKNOWN;
    report_error(expander->diagnostics, term->name.span,
                 "no %%rule with parameters is called '%s'%s", name,
                 is_symbol ? "; a parenthesis that is a token is written in quotes, as '('"
                           : did_you_mean(&suggestion, expander->arena));
    if (!is_symbol)
        offer_suggestion(expander->diagnostics, &suggestion);
}

/* The user's rules hide the library's, except from a suffix and from the library itself. */
static Instance choose_template(Expander *expander, const Term *term, const Instance *within)
{
    Instance instance = {0};
    if (!term->suffix && !(within && within->in_library))
        instance.template = find_template(expander, &expander->own_templates, term);
    if (instance.template)
        return instance;
    instance.template = find_template(expander, library_of(expander), term);
    instance.in_library = true;
    if (!instance.template)
        report_unknown_template(expander, term);
    return instance;
}

/* As the user wrote it, if that is one line and has no parameter to replace. */
static const char *instance_name(Expander *expander, const Term *term,
                                 SymbolEntry *const *arguments, const Instance *within)
{
    if (!within && !memchr(span_bytes(term->span), '\n', (size_t)span_length(term->span)))
        return span_string(term->span, expander->arena);
    if (term->suffix)
        return arena_format(expander->arena, "%s%c", arguments[0]->written, term->suffix);
    Text name = text_create(expander->arena);
    text_add(&name, term->name.text);
    for (int i = 0; i < term->arguments.count; i++)
        text_format(&name, "%s%s", i == 0 ? "(" : ", ", arguments[i]->written);
    text_add_char(&name, ')');
    return name.bytes;
}

/* <X> is the type of the argument for X, <X[]> a list of that, and any other tag itself. */
static void give_type(Expander *expander, const Instance *instance)
{
    const char *tag = instance->template->tag.text;
    if (!tag)
        return;
    const char *element = element_name(tag, expander->arena);
    int parameter = parameter_index(instance->template, element ? element : tag);
    SymbolEntry *symbol = instance->symbol;
    if (parameter < 0) {
        set_type(expander, symbol, instance->template->tag);
    } else if (element) {
        make_list_of(expander, symbol, instance->arguments[parameter]);
    } else {
        symbol->typed_as = instance->arguments[parameter];
        symbol->final.type = symbol->typed_as->final.type;
    }
}

/* Stands for a term that has been reported, and stays poisoned. */
static SymbolEntry *failed_term(Expander *expander, const Term *term)
{
    SymbolEntry *symbol = new_symbol(expander->table, term->name.text, ROLE_UNKNOWN, term->span);
    symbol->is_dropped = true;
    return symbol;
}

static SymbolEntry *new_instance_symbol(Expander *expander, const Term *term,
                                        SymbolEntry *const *arguments, const Instance *within)
{
    int depth = 0;
    long size = 0;
    for (int i = 0; i < term->arguments.count; i++) {
        depth = arguments[i]->depth >= depth ? arguments[i]->depth + 1 : depth;
        size += arguments[i]->size + 1;
    }
    Span span = within && within->in_library ? within->symbol->final.span : term->span;
    const char *culprit = within ? within->template->name.text : term->name.text;
    if (depth > expander->settings->limits.nesting && !expander->is_over_limit) {
        expander->is_over_limit = true;
        report_error(expander->diagnostics, span,
                     "the expansion of %s does not end: its arguments are nested %d deep and still "
                     "grow; if it does end, --max-nesting raises the limit",
                     culprit, depth - 1);
    }
    if (!charge_expansion(expander, size, culprit, span))
        return NULL;
    SymbolEntry *symbol = new_symbol(
        expander->table, instance_name(expander, term, arguments, within), ROLE_NONTERMINAL, span);
    symbol->has_rules = true;
    symbol->depth = depth;
    symbol->size = (int)size;
    return symbol;
}

static SymbolEntry *resolve_call(Expander *expander, const Term *term, const Instance *within)
{
    Instance instance = choose_template(expander, term, within);
    int count = term->arguments.count;
    instance.arguments = NEW_ARRAY(expander->arena, SymbolEntry *, count);
    const void **key = NEW_ARRAY(expander->arena, const void *, count + 1);
    key[count] = instance.template;
    bool is_sound = instance.template != NULL;
    for (int i = 0; i < count; i++) {
        key[i] = instance.arguments[i] = resolve_term(expander, &term->arguments.items[i], within);
        is_sound &= !is_poisoned(expander->table, instance.arguments[i]) || within;
    }
    if (!is_sound)
        return failed_term(expander, term);

    size_t key_size = (size_t)(count + 1) * sizeof *key;
    int known = interner_find(&expander->instance_keys, key, key_size);
    if (known != NOT_INTERNED)
        return expander->instances.items[known].symbol;
    instance.symbol = new_instance_symbol(expander, term, instance.arguments, within);
    if (!instance.symbol)
        return failed_term(expander, term);
    instance.symbol->is_inline = instance.template->is_inline;
    give_type(expander, &instance);
    interner_add(&expander->instance_keys, key, key_size);
    VECTOR_PUSH(expander->arena, &expander->instances, instance);
    return instance.symbol;
}

SymbolEntry *resolve_term(Expander *expander, const Term *term, const Instance *within)
{
    if (term->arguments.count > 0)
        return resolve_call(expander, term, within);
    int parameter = within ? parameter_index(within->template, term->name.text) : -1;
    if (parameter >= 0)
        return within->arguments[parameter];
    SymbolEntry *symbol = mention_symbol(expander->table, term->name);
    symbol->is_needed = true;
    return symbol;
}

/* Any other nonterminal that goes unused is reported as useless. These never become one. */
void warn_of_unused_templates(Expander *expander)
{
    const Template *templates = expander->templates.items;
    bool *has_instance = NEW_ARRAY(expander->arena, bool, expander->templates.count);
    VECTOR_FOR_EACH (const Instance, instance, &expander->instances)
        if (!instance->in_library)
            has_instance[instance->template - templates] = true;
    for (int i = 0; i < expander->templates.count; i++) {
        Name name = templates[i].name;
        bool is_unused =
            templates[i].parameters.count > 0
                ? !has_instance[i]
                : templates[i].is_inline && !symbol_named(expander->table, name.text)->is_needed;
        if (is_unused)
            warn(expander->warnings, WARN_LINT, name.span, "%%rule %s is never used", name.text);
    }
}
