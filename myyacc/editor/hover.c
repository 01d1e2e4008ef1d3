#include "myyacc/editor/hover.h"

#include "myyacc/editor/names.h"
#include "myyacc/editor/salvage.h"
#include "myyacc/explain/shortest.h"
#include "myyacc/grammar/sets.h"

#include <string.h>

enum { MOST_TOKENS_SHOWN = 40 };

/* Declarations, from the Spec. */

static EntityId meaning_of(const Index *index, const char *name)
{
    const EntityId id = name ? index_find(index, FAMILY_SYMBOL, NO_SPAN, name) : NO_ENTITY;
    return id == NO_ENTITY ? id : index_entity(index, id)->meaning;
}

typedef struct {
    const char *type, *alias, *fallback;
    Number code;
    const Declaration *precedence;
    int level, level_count;
} Declared;

static Declared declared_of(const Index *index, EntityId symbol)
{
    const Reading *reading = index->reading;
    Declared declared = {0};
    VECTOR_FOR_EACH (const Declaration, declaration, &reading->spec->declarations) {
        const bool adds_level = declares_precedence(declaration->kind);
        declared.level_count += adds_level;
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
            if (!entry->name.text || meaning_of(index, entry->name.text) != symbol)
                continue;
            declared.type = declared.type ? declared.type : entry->tag.text;
            declared.alias = declared.alias ? declared.alias : entry->alias.text;
            declared.code = declared.code.span.source ? declared.code : entry->code;
            if (declaration->kind == DECLARE_FALLBACK && entry != declaration->entries.items)
                declared.fallback = declaration->entries.items[0].name.text;
            if (adds_level && !declared.precedence) {
                declared.precedence = declaration;
                declared.level = declared.level_count;
            }
        }
    }
    return declared;
}

/* Without its brackets, or NULL. */
static const char *type_of(const Index *index, const Term *term, Arena *arena)
{
    const Template *template = template_of(index->reading, term);
    const char *tag = template ? template->tag.text : NULL;
    if (term->depth == 0)
        return tag ? tag : declared_of(index, meaning_of(index, term->name.text)).type;
    if (!tag)
        return NULL;
    const bool is_list = ends_with(tag, "[]");
    const int parameter =
        parameter_index(template, arena_string(arena, tag, strlen(tag) - (is_list ? 2 : 0)));
    if (parameter < 0)
        return tag;
    const Term *argument = &term->arguments.items[parameter];
    return is_list ? arena_format(arena, "%s[]", span_string(argument->span, arena))
                   : type_of(index, argument, arena);
}

static void add_type(Text *out, const char *type)
{
    if (type)
        text_format(out, "\ntype: <%s>", type);
}

/* What a nonterminal derives, from the salvaged grammar. */

static void add_tokens(Text *out, const Grammar *grammar, IntVector tokens)
{
    for (int i = 0; i < tokens.count && i < MOST_TOKENS_SHOWN; i++)
        text_format(out, " %s", grammar->symbols[tokens.items[i]].name);
    text_add(out, tokens.count > MOST_TOKENS_SHOWN ? " …" : "");
}

static void add_derivations(Text *out, const Reading *reading, const Term *term)
{
    Arena *arena = out->arena;
    SymbolId symbol = NO_SYMBOL;
    const Grammar *grammar = grammar_of_term(reading, term, &symbol, arena);
    if (symbol == NO_SYMBOL) {
        text_add(out, grammar ? "\nit derives no sentence" : "");
        return;
    }
    const bool is_nullable = grammar->symbols[symbol].nullable;
    const Bitset starts = first_of_symbols(grammar, arena)[symbol];
    IntVector first = {0};
    BITSET_FOR_EACH (token, starts)
        VECTOR_PUSH(arena, &first, token);
    text_add(out, is_nullable ? "\nFIRST: ε" : "\nFIRST:");
    add_tokens(out, grammar, first);
    if (first.count > MOST_TOKENS_SHOWN)
        text_format(out, " (%d tokens)", first.count);

    const Shortest shortest = find_shortest(grammar, number_items(grammar, arena), arena);
    text_add(out, is_nullable ? "\nshortest sentence: ε" : "\nshortest sentence:");
    add_tokens(out, grammar,
               spell_symbols(&shortest, (IntVector){&symbol, 1, 1}, MOST_TOKENS_SHOWN + 1, arena));
}

/* The code of the %insert that names the token, or else its type. */
static Span insertion_of(const Index *index, EntityId token, const char *type)
{
    const Reading *reading = index->reading;
    Span of_type = NO_SPAN, of_any = NO_SPAN;
    VECTOR_FOR_EACH (const Declaration, declaration, &reading->spec->declarations) {
        if (declaration->kind != DECLARE_INSERTION)
            continue;
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
            if (entry->name.text && meaning_of(index, entry->name.text) == token)
                return declaration->code;
            if (entry->tag.text && strcmp(entry->tag.text, type ? type : "") == 0)
                of_type = declaration->code;
            else if (entry->tag.text && type && strcmp(entry->tag.text, "*") == 0)
                of_any = declaration->code;
        }
    }
    return of_type.source ? of_type : of_any;
}

static void describe_token(Text *out, const Index *index, EntityId id)
{
    const Declared declared = declared_of(index, id);
    text_format(out, "token %s", index_entity(index, id)->name);
    if (declared.alias)
        text_format(out, " %s", declared.alias);
    add_type(out, declared.type);
    if (declared.code.span.source)
        text_format(out, "\ncode: %d", declared.code.value);
    if (declared.fallback)
        text_format(out, "\nfalls back to: %s", declared.fallback);
    if (declared.precedence)
        text_format(out, "\nprecedence: %s, level %d of %d",
                    span_string(declared.precedence->span, out->arena), declared.level,
                    declared.level_count);
    const Span insertion = insertion_of(index, id, declared.type);
    if (insertion.source)
        text_format(out, "\ninserted with: %s", span_string(insertion, out->arena));
}

static void describe_nonterminal(Text *out, const Index *index, const Term *term)
{
    text_format(out, "nonterminal %s",
                term->depth > 0 ? span_string(term->span, out->arena) : term->name.text);
    const char *phrase = declared_of(index, meaning_of(index, term->name.text)).alias;
    if (phrase && term->depth == 0)
        text_format(out, " %s", phrase);
    add_type(out, type_of(index, term, out->arena));
    add_derivations(out, index->reading, term);
}

/* References and labels, from the rule. */

static void describe_position(Text *out, const Index *index, const WrittenRule *rule, int position)
{
    const Name lhs = rule->alternative->lhs;
    const Element *element = position > 0 ? &rule->elements[position - 1] : NULL;
    const Term term = element ? element->term : (Term){lhs, .span = lhs.span};
    const bool is_action = element && element->kind != ELEMENT_TERM;
    text_add(out, is_action ? "the mid-rule action" : span_string(term.span, out->arena));
    if (element)
        text_format(out, ", symbol %d of this rule for %s", position, lhs.text);
    else
        text_add(out, ", the left-hand side");

    const Reading *reading = index->reading;
    if (element && (element->tag.text || is_action))
        add_type(out, element->tag.text);
    else if (!element && rule->template && rule->template->tag.text)
        add_type(out, rule->template->tag.text);
    else if (term.depth <= reading->options->limits.nesting &&
             parameter_index(rule->template, term.name.text) < 0)
        add_type(out, type_of(index, &term, out->arena));
}

static Hover hover_in_action(const Index *index, const WrittenRule *rule, int action, int offset,
                             Arena *arena)
{
    Span rest = rule->elements[action - 1].span;
    for (Reference reference; take_reference(&rest, IN_RULE, &reference, arena);) {
        if (!span_touches(reference.span, offset))
            continue;
        const int position = position_meant(rule, action, &reference);
        Text text = text_create(arena);
        text_format(&text, "%s is the %s of ", span_string(reference.span, arena),
                    reference.is_location ? "location" : "value");
        if (position != NOT_IN_RULE)
            describe_position(&text, index, rule, position);
        else if (reference.target == TO_NUMBER && reference.number <= 0)
            text_add(&text, "a symbol before this rule, on the parser's stack");
        else
            break;
        return (Hover){reference.span, text.bytes};
    }
    return (Hover){0};
}

/* The use of a %rule whose name starts there, or NULL. */
static const Term *call_at(const Term *term, int offset)
{
    while (term && (term->suffix || term->span.begin != offset)) {
        const Term *inner = NULL;
        VECTOR_FOR_EACH (const Term, argument, &term->arguments)
            inner = span_touches(argument->span, offset) ? argument : inner;
        term = inner;
    }
    return term;
}

static void describe_template(Text *out, const Index *index, Span name)
{
    const Reading *reading = index->reading;
    int position = 0;
    const WrittenRule *rule = rule_at(reading, name.begin, &position);
    const Term *call =
        rule && !rule->template ? call_at(&rule->elements[position - 1].term, name.begin) : NULL;
    if (call && call->depth <= reading->options->limits.nesting && template_of(reading, call))
        describe_nonterminal(out, index, call);
    else
        text_format(out, "%s, a %%rule with parameters", span_string(name, out->arena));
}

static void describe_label(Text *out, const Index *index, const Entity *label)
{
    const Reading *reading = index->reading;
    VECTOR_FOR_EACH (const WrittenRule, rule, &reading->rules) {
        for (int position = 0; position <= rule->count && out->length == 0; position++) {
            const Name name =
                position > 0 ? rule->elements[position - 1].label : rule->alternative->lhs_label;
            if (name.text && name.span.begin == label->home.begin) {
                text_format(out, "%s is the label of ", label->name);
                describe_position(out, index, rule, position);
            }
        }
    }
}

Hover hover_in_grammar(const Index *index, int offset, Arena *arena)
{
    int position = 0;
    const WrittenRule *rule = rule_at(index->reading, offset, &position);
    if (rule && rule->elements[position - 1].kind != ELEMENT_TERM) {
        const Hover hover = hover_in_action(index, rule, position, offset, arena);
        if (hover.text)
            return hover;
    }
    const Occurrence *occurrence = index_occurrence_at(index, offset);
    if (!occurrence)
        return (Hover){0};

    const EntityId id = index_entity(index, occurrence->entity)->meaning;
    const Entity *entity = index_entity(index, id);
    const Span span = occurrence->span;
    Text text = text_create(arena);
    if (entity->family == FAMILY_TEMPLATE)
        describe_template(&text, index, span);
    else if (entity->kind == KIND_NONTERMINAL && entity->role == DEFINITION)
        describe_nonterminal(&text, index, &(Term){{entity->name, span}, .span = span});
    else if (entity->kind == KIND_TOKEN || entity->kind == KIND_LITERAL)
        describe_token(&text, index, id);
    else if (entity->kind == KIND_LABEL)
        describe_label(&text, index, entity);
    else if (entity->kind == KIND_PARAMETER)
        text_format(&text, "%s, a parameter of this %%rule", entity->name);
    return (Hover){span, text.length > 0 ? text.bytes : NULL};
}
