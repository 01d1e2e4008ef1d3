/* Parameterized rules. Each distinct use, such as pair(key, value), is an instance: a nonterminal
 * whose rules are those of the template with the arguments in place of the parameters. Adding those
 * rules may ask for further instances, so they wait in a queue. */
#include "myyacc/grammar/draft.h"

#include "common/suggest.h"
#include "myyacc/grammar/lists.h"

#include <string.h>

static const char *signature(const char *name, int arity, Arena *arena)
{
    return arena_format(arena, "%s/%d", name, arity);
}

static int parameter_index(const Template *template, const char *name)
{
    for (int i = 0; i < template->parameters.count; i++)
        if (strcmp(template->parameters.items[i].text, name) == 0)
            return i;
    return -1;
}

static void check_parameters(Draft *draft, const Template *template)
{
    for (int i = 0; i < template->parameters.count; i++) {
        Name parameter = template->parameters.items[i];
        if (parameter_index(template, parameter.text) < i)
            report_error(draft->diagnostics, parameter.span, "two parameters are called %s",
                         parameter.text);
    }
}

static TemplateTable index_templates(Draft *draft, const Spec *spec)
{
    TemplateTable table = {interner_create(draft->arena),
                           NEW_ARRAY(draft->arena, const Template *, spec->templates.count)};
    VECTOR_FOR_EACH (const Template, template, &spec->templates) {
        if (template->parameters.count == 0)
            continue;
        check_parameters(draft, template);
        const char *key = signature(template->name.text, template->parameters.count, draft->arena);
        const Template **known = &table.templates[interner_add_string(&table.signatures, key)];
        if (*known) {
            report_error(draft->diagnostics, template->name.span, "%%rule %s is defined twice",
                         template->name.text);
            report_note(draft->diagnostics, (*known)->name.span, "previous definition");
        }
        *known = template;
    }
    return table;
}

void declare_templates(Draft *draft)
{
    draft->own_templates = index_templates(draft, draft->spec);
}

static const Template *find_template(Draft *draft, const TemplateTable *table, const Term *term)
{
    int number = interner_find_string(
        &table->signatures, signature(term->name.text, term->arguments.count, draft->arena));
    return number == NOT_INTERNED ? NULL : table->templates[number];
}

/* The library is read only for a grammar that needs it. */
static const TemplateTable *library_of(Draft *draft)
{
    if (!draft->library.templates)
        draft->library = index_templates(draft, read_library(draft->arena));
    return &draft->library;
}

/* Returns the number of parameters of the %rule called `suggestion->written`, or else 0. */
static int search_templates(Draft *draft, Suggestion *suggestion)
{
    const TemplateTable *tables[] = {&draft->own_templates, library_of(draft)};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        for (int j = 0; j < interner_count(&tables[i]->signatures); j++) {
            const Template *template = tables[i]->templates[j];
            if (strcmp(template->name.text, suggestion->written) == 0)
                return template->parameters.count;
            suggestion_consider(suggestion, template->name.text);
        }
    }
    return 0;
}

int arity_of_template(Draft *draft, const char *name)
{
    Suggestion suggestion = suggestion_for(name);
    return search_templates(draft, &suggestion);
}

static void report_unknown_template(Draft *draft, const Term *term)
{
    const char *name = term->name.text;
    if (interner_find_string(&draft->spec->skipped_names, name) != NOT_INTERNED)
        return;
    Suggestion suggestion = suggestion_for(name);
    int arity = search_templates(draft, &suggestion);
    const DraftSymbol *symbol = symbol_named(draft, name);
    if (arity > 0) {
        report_error(draft->diagnostics, term->span, "%s takes %d argument%s, not %d", name, arity,
                     arity == 1 ? "" : "s", term->arguments.count);
        return;
    }
    bool is_symbol = symbol && symbol->role != ROLE_UNKNOWN;
    report_error(draft->diagnostics, term->name.span, "no %%rule with parameters is called '%s'%s",
                 name,
                 is_symbol ? "; a parenthesis that is a token is written in quotes, as '('"
                           : did_you_mean(&suggestion, draft->arena));
    if (!is_symbol)
        offer_suggestion(draft->diagnostics, &suggestion);
}

/* The user's rules hide the library's, except from a suffix and from the library itself. */
static Instance choose_template(Draft *draft, const Term *term, const Instance *within)
{
    Instance instance = {0};
    if (!term->suffix && !(within && within->in_library))
        instance.template = find_template(draft, &draft->own_templates, term);
    if (instance.template)
        return instance;
    instance.template = find_template(draft, library_of(draft), term);
    instance.in_library = true;
    if (!instance.template)
        report_unknown_template(draft, term);
    return instance;
}

bool spend_on_expansion(Draft *draft, long symbols, const char *culprit, Span span)
{
    draft->expansion_cost += symbols;
    if (draft->expansion_cost > draft->settings->limits.expansions && !draft->is_over_limit) {
        draft->is_over_limit = true;
        report_error(draft->diagnostics, span,
                     "the expansion of %s adds more than %d symbols to the rules; if it ever ends, "
                     "--max-expansions raises the limit",
                     culprit, draft->settings->limits.expansions);
    }
    return !draft->is_over_limit;
}

/* As the user wrote it, if that is one line and has no parameter to replace. */
static const char *instance_name(Draft *draft, const Term *term, DraftSymbol *const *arguments,
                                 const Instance *within)
{
    if (!within && !memchr(span_bytes(term->span), '\n', (size_t)span_length(term->span)))
        return span_string(term->span, draft->arena);
    if (term->suffix)
        return arena_format(draft->arena, "%s%c", arguments[0]->written, term->suffix);
    Text name = text_create(draft->arena);
    text_add(&name, term->name.text);
    for (int i = 0; i < term->arguments.count; i++)
        text_format(&name, "%s%s", i == 0 ? "(" : ", ", arguments[i]->written);
    text_add_char(&name, ')');
    return name.bytes;
}

/* <X> is the type of the argument for X, <X[]> a list of that, and any other tag itself. */
static void give_type(Draft *draft, const Instance *instance)
{
    const char *tag = instance->template->tag.text;
    if (!tag)
        return;
    const char *element = element_name(tag, draft->arena);
    int parameter = parameter_index(instance->template, element ? element : tag);
    DraftSymbol *symbol = instance->symbol;
    if (parameter < 0) {
        set_type(draft, symbol, instance->template->tag);
    } else if (element) {
        make_list_of(draft, symbol, instance->arguments[parameter]);
    } else {
        symbol->like = instance->arguments[parameter];
        symbol->final.type = symbol->like->final.type;
    }
}

/* Stands for a term that has been reported, and stays in doubt. */
static DraftSymbol *failed_term(Draft *draft, const Term *term)
{
    DraftSymbol *symbol = new_symbol(draft, term->name.text, ROLE_UNKNOWN, term->span);
    symbol->is_dropped = true;
    return symbol;
}

static DraftSymbol *new_instance_symbol(Draft *draft, const Term *term,
                                        DraftSymbol *const *arguments, const Instance *within)
{
    int depth = 0;
    long size = 0;
    for (int i = 0; i < term->arguments.count; i++) {
        depth = arguments[i]->depth >= depth ? arguments[i]->depth + 1 : depth;
        size += arguments[i]->size + 1;
    }
    Span span = within && within->in_library ? within->symbol->final.span : term->span;
    const char *culprit = within ? within->template->name.text : term->name.text;
    if (depth > draft->settings->limits.nesting && !draft->is_over_limit) {
        draft->is_over_limit = true;
        report_error(draft->diagnostics, span,
                     "the expansion of %s does not end: its arguments are nested %d deep and still "
                     "grow; if it does end, --max-nesting raises the limit",
                     culprit, depth - 1);
    }
    if (!spend_on_expansion(draft, size, culprit, span))
        return NULL;
    DraftSymbol *symbol =
        new_symbol(draft, instance_name(draft, term, arguments, within), ROLE_NONTERMINAL, span);
    symbol->has_rules = true;
    symbol->depth = depth;
    symbol->size = (int)size;
    return symbol;
}

static DraftSymbol *resolve_call(Draft *draft, const Term *term, const Instance *within)
{
    Instance instance = choose_template(draft, term, within);
    int count = term->arguments.count;
    instance.arguments = NEW_ARRAY(draft->arena, DraftSymbol *, count);
    const void **key = NEW_ARRAY(draft->arena, const void *, count + 1);
    key[count] = instance.template;
    bool is_sound = instance.template != NULL;
    for (int i = 0; i < count; i++) {
        key[i] = instance.arguments[i] = resolve_term(draft, &term->arguments.items[i], within);
        is_sound &= !is_in_doubt(draft, instance.arguments[i]) || within;
    }
    if (!is_sound)
        return failed_term(draft, term);

    size_t key_size = (size_t)(count + 1) * sizeof *key;
    int known = interner_find(&draft->instance_keys, key, key_size);
    if (known != NOT_INTERNED)
        return draft->instances.items[known].symbol;
    instance.symbol = new_instance_symbol(draft, term, instance.arguments, within);
    if (!instance.symbol)
        return failed_term(draft, term);
    instance.symbol->is_inline = instance.template->is_inline;
    give_type(draft, &instance);
    interner_add(&draft->instance_keys, key, key_size);
    VECTOR_PUSH(draft->arena, &draft->instances, instance);
    return instance.symbol;
}

DraftSymbol *resolve_term(Draft *draft, const Term *term, const Instance *within)
{
    if (term->arguments.count > 0)
        return resolve_call(draft, term, within);
    int parameter = within ? parameter_index(within->template, term->name.text) : -1;
    if (parameter >= 0)
        return within->arguments[parameter];
    DraftSymbol *symbol = mention_symbol(draft, term->name);
    symbol->is_needed = true;
    return symbol;
}

void add_instance_rules(Draft *draft)
{
    for (int next = 0; next < draft->instances.count; next++) {
        Instance instance = draft->instances.items[next];
        Name name = instance.template->name;
        VECTOR_FOR_EACH (const Alternative, alternative, &instance.template->alternatives)
            if (spend_on_expansion(draft, alternative->element_count + 1, name.text,
                                   instance.in_library ? instance.symbol->final.span : name.span))
                add_rule(draft, alternative, &instance);
    }
}

/* Any other nonterminal that goes unused is reported as useless. These never become one. */
void warn_of_unused_templates(Draft *draft)
{
    const Template *templates = draft->spec->templates.items;
    bool *has_instance = NEW_ARRAY(draft->arena, bool, draft->spec->templates.count);
    VECTOR_FOR_EACH (const Instance, instance, &draft->instances)
        if (!instance->in_library)
            has_instance[instance->template - templates] = true;
    for (int i = 0; i < draft->spec->templates.count; i++) {
        Name name = templates[i].name;
        bool is_unused = templates[i].parameters.count > 0
                             ? !has_instance[i]
                             : templates[i].is_inline && !symbol_named(draft, name.text)->is_needed;
        if (is_unused)
            warn(draft->warnings, WARN_LINT, name.span, "%%rule %s is never used", name.text);
    }
}
