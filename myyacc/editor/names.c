/* The Spec gives definitions and scopes. The lexemes then give all the rest, so a name that error
 * recovery has dropped is still found, and renamed. */
#include "myyacc/editor/names.h"

#include "common/c_code.h"

#include <ctype.h>
#include <string.h>

static EntityId enter_symbol(Index *index, const char *name)
{
    const Kind kind = *name == '"' || *name == '\'' ? KIND_LITERAL
                      : strcmp(name, "error") == 0  ? KIND_TOKEN
                                                    : KIND_NONE;
    return index_enter(index, FAMILY_SYMBOL, NO_SPAN, name, kind);
}

static void define(Index *index, EntityId id, Span name, Span extent)
{
    index_add(index, id, name, DEFINITION);
    Entity *entity = index_entity(index, id);
    if (entity->home.begin == name.begin)
        entity->extent = extent;
}

/* Declarations. */

static void add_entry(Index *index, DeclarationKind kind, const Entry *entry)
{
    const EntityId id = enter_symbol(index, entry->name.text);
    Entity *entity = index_entity(index, id);
    const bool makes_token = declares_tokens(kind) || kind == DECLARE_FALLBACK;
    if (entity->kind == KIND_NONE && (makes_token || kind == DECLARE_NONTERMINAL))
        entity->kind = kind == DECLARE_NONTERMINAL ? KIND_NONTERMINAL : KIND_TOKEN;
    if (kind == DECLARE_TOKEN) {
        define(index, id, entry->name.span, span_join(entry->name.span, entry->alias.span));
    } else {
        index_add(index, id, entry->name.span,
                  makes_token || kind <= DECLARE_TYPE ? DECLARATION : USE);
        if (makes_token && entity->kind == KIND_TOKEN && !entity->extent.source)
            entity->extent = entity->home;
    }
    if (entry->alias.text && kind == DECLARE_NONTERMINAL) {
        index_paint(index, entry->alias.span, KIND_LITERAL); /* words for messages, and no symbol */
    } else if (entry->alias.text) {
        const EntityId alias = enter_symbol(index, entry->alias.text);
        if (index_entity(index, alias)->meaning == alias)
            index_entity(index, alias)->meaning = id;
        index_add(index, alias, entry->alias.span, DEFINITION);
    }
}

/* Rules. */

static EntityId enter_template(Index *index, const char *name)
{
    return index_enter(index, FAMILY_TEMPLATE, NO_SPAN, name, KIND_NONTERMINAL);
}

static EntityId enter_name_in_rule(Index *index, const WrittenRule *rule, const char *name)
{
    return parameter_index(rule->template, name) >= 0
               ? index_enter(index, FAMILY_SYMBOL, rule->group, name, KIND_PARAMETER)
               : enter_symbol(index, name);
}

/* The X of <X[]> is a symbol or a parameter, and that of a %rule's own <X> may be a parameter. */
static void add_tag(Index *index, const WrittenRule *rule, Name tag, bool is_of_template)
{
    if (!tag.text)
        return;
    const bool is_list = ends_with(tag.text, "[]");
    const Span span = {tag.span.source, tag.span.begin + 1, tag.span.end - (is_list ? 3 : 1)};
    const char *name = span_string(span, index->arena);
    if (is_of_template && parameter_index(rule->template, name) >= 0)
        index_add(index, enter_name_in_rule(index, rule, name), span, USE);
    else if (is_list)
        index_add(index, enter_symbol(index, name), span, USE);
}

static void add_head(Index *index, const WrittenRule *rule)
{
    const Name lhs = rule->alternative->lhs, label = rule->alternative->lhs_label;
    const Template *template = rule->template;
    const bool has_parameters = template && template->parameters.count > 0;
    const EntityId id =
        has_parameters ? enter_template(index, lhs.text) : enter_symbol(index, lhs.text);
    index_entity(index, id)->kind = KIND_NONTERMINAL;
    define(index, id, lhs.span, rule->group);
    if (label.text)
        index_add(index, index_enter(index, FAMILY_SYMBOL, rule->group, label.text, KIND_LABEL),
                  label.span, DEFINITION);
    if (!template)
        return;
    VECTOR_FOR_EACH (const Name, parameter, &template->parameters)
        index_add(index, enter_name_in_rule(index, rule, parameter->text), parameter->span,
                  DEFINITION);
    add_tag(index, rule, template->tag, true);
}

static EntityId enter_term(Index *index, const WrittenRule *rule, const Term *term)
{
    return term->depth > 0 ? enter_template(index, term->name.text)
                           : enter_name_in_rule(index, rule, term->name.text);
}

static void add_term(Index *index, const WrittenRule *rule, const Term *term)
{
    const Reading *reading = index->reading;
    if (term->depth > reading->options->limits.nesting)
        return;
    if (!term->suffix)
        index_add(index, enter_term(index, rule, term), term->name.span, USE);
    VECTOR_FOR_EACH (const Term, argument, &term->arguments)
        add_term(index, rule, argument);
}

static EntityId enter_label(Index *index, const WrittenRule *rule, const char *name)
{
    return index_enter(index, FAMILY_SYMBOL, rule->alternative->span, name, KIND_LABEL);
}

/* What an action calls the value at that position. */
static EntityId enter_position(Index *index, const WrittenRule *rule, int position)
{
    const Alternative *alternative = rule->alternative;
    if (position > 0) {
        const Element *element = &rule->elements[position - 1];
        return element->label.text ? enter_label(index, rule, element->label.text)
                                   : enter_term(index, rule, &element->term);
    }
    if (alternative->lhs_label.text)
        return index_enter(index, FAMILY_SYMBOL, rule->group, alternative->lhs_label.text,
                           KIND_LABEL);
    return rule->template && rule->template->parameters.count > 0
               ? enter_template(index, alternative->lhs.text)
               : enter_symbol(index, alternative->lhs.text);
}

static void add_references(Index *index, const WrittenRule *rule, int action)
{
    Span rest = rule->elements[action - 1].span;
    for (Reference reference; take_reference(&rest, IN_RULE, &reference, index->arena);) {
        if (reference.target != TO_NOTHING)
            index_paint(index, reference.span, KIND_LABEL);
        const int position = position_meant(rule, action, &reference);
        if (reference.target != TO_NAME || position == NOT_IN_RULE)
            continue;
        const EntityId id = enter_position(index, rule, position);
        index_add(index, id, reference.name, USE);
        index_entity(index, id)->is_in_code |= reference.name.end == reference.span.end;
    }
}

static void add_rule(Index *index, const WrittenRule *rule)
{
    add_head(index, rule);
    for (int i = 0; i < rule->count; i++) {
        const Element *element = &rule->elements[i];
        if (element->kind == ELEMENT_TERM)
            add_term(index, rule, &element->term);
        else
            add_references(index, rule, i + 1);
        if (element->label.text)
            index_add(index, enter_label(index, rule, element->label.text), element->label.span,
                      DEFINITION);
        add_tag(index, rule, element->tag, false);
    }
    if (rule->alternative->prec.text)
        add_term(index, rule, &(Term){rule->alternative->prec});
}

/* Code, in which a token is a constant. */

/* Whether a name after these tokens, the nearest first, belongs to a struct, a namespace or the
 * preprocessor. A C++ class has its constants in `token`. */
static bool is_foreign(const CToken before[3], Span name, bool is_class)
{
    if (c_token_is(before[0], ':') && c_token_is(before[1], ':'))
        return !span_is(before[2].span, "token");
    return is_class || c_token_is(before[0], '.') || c_token_is(before[0], '$') ||
           c_token_is(before[0], '@') ||
           (c_token_is(before[0], '>') && c_token_is(before[1], '-')) ||
           c_token_is(before[0], '#') ||
           starts_with(span_bytes(source_line_around(name.source, name.begin)), "#include");
}

static void add_code(Index *index, Span rest)
{
    const Reading *reading = index->reading;
    const Settings *settings = &reading->settings;
    CToken before[3] = {0};
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;
         before[2] = before[1], before[1] = before[0], before[0] = token) {
        const bool is_maker = settings->is_class && starts_with(span_bytes(token.span), "make_");
        const char *prefix = is_maker ? "make_" : settings->token_prefix;
        if (token.kind != C_IDENTIFIER || !starts_with(span_bytes(token.span), prefix))
            continue;
        const Span name = {rest.source, token.span.begin + (int)strlen(prefix), token.span.end};
        if (span_length(name) <= 0)
            continue;
        const EntityId id =
            index_find(index, FAMILY_SYMBOL, NO_SPAN, span_string(name, index->arena));
        if (id != NO_ENTITY && index_entity(index, id)->kind == KIND_TOKEN &&
            !span_is(name, "error") && index->kinds[name.begin] == KIND_NONE &&
            (is_maker || !is_foreign(before, name, settings->is_class))) {
            index_add(index, id, name, USE);
            index_entity(index, id)->is_in_code = true;
        }
    }
}

/* Lexemes. */

DirectiveSyntax syntax_of_lexeme(const Spec *spec, int number)
{
    const Directive *directive = number >= 0 && *span_bytes(spec->lexemes.items[number]) == '%'
                                     ? directive_at(spec->lexemes.items[number])
                                     : NULL;
    return directive ? directive->syntax : SYNTAX_COUNT;
}

/* A word or a literal that the Spec has not accounted for. */
static void add_word(Index *index, const Spec *spec, int number)
{
    const Span span = spec->lexemes.items[number];
    const char *name = span_string(span, index->arena);
    const DirectiveSyntax after = syntax_of_lexeme(spec, number - 1);
    if (after == SYNTAX_DEFINE)
        define(index, index_enter(index, FAMILY_VARIABLE, NO_SPAN, name, KIND_OPTION), span, span);
    else if (after == SYNTAX_CODE || after == SYNTAX_UNION)
        index_paint(index, span, KIND_OPTION);
    else if (after == SYNTAX_STRING || after == SYNTAX_HEADER ||
             syntax_of_lexeme(spec, number - 2) == SYNTAX_DEFINE ||
             syntax_of_lexeme(spec, number - 2) == SYNTAX_STRING)
        index_paint(index, span, KIND_LITERAL);
    else
        index_add(index, enter_symbol(index, name), span, USE);
}

static void add_lexeme(Index *index, const Spec *spec, int number)
{
    const Span span = spec->lexemes.items[number];
    const unsigned char *text = (const unsigned char *)span_bytes(span);
    if (index->is_taken[span.begin] || index->kinds[span.begin] == KIND_LITERAL)
        return;
    if (text[0] == '{' || (text[0] == '%' && (text[1] == '{' || text[1] == '?'))) {
        add_code(index, span);
    } else if (text[0] == '%' && text[1] != '%') {
        const char *name = span_string(span, index->arena);
        index_add(index, index_enter(index, FAMILY_DIRECTIVE, NO_SPAN, name, KIND_DIRECTIVE), span,
                  USE);
    } else if (text[0] == '%' || text[0] == '<' || isdigit(text[0])) {
        index_paint(index, span,
                    text[0] == '%'   ? KIND_DIRECTIVE
                    : text[0] == '<' ? KIND_TYPE
                                     : KIND_NUMBER);
    } else if ((isalpha(text[0]) || (text[0] && strchr("_.'\"", text[0]))) &&
               !memchr(text, '\n', (size_t)span_length(span))) {
        add_word(index, spec, number);
    }
}

static void add_lexemes(Index *index, const Spec *spec)
{
    Span gap = {spec->source, 0, 0};
    for (int i = 0; i < spec->lexemes.count; i++) {
        gap.end = spec->lexemes.items[i].begin;
        index_paint_comments(index, gap);
        add_lexeme(index, spec, i);
        gap.begin = spec->lexemes.items[i].end;
    }
    gap.end = spec->source->length;
    if (spec->epilogue.text)
        add_code(index, gap);
    else
        index_paint_comments(index, gap);
}

Index index_grammar(const Reading *reading, Arena *arena)
{
    const Spec *spec = reading->spec;
    Index index = index_create(spec->source, reading, arena);
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->declarations) {
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
            if (entry->name.text)
                add_entry(&index, declaration->kind, entry);
            add_tag(&index, NULL, entry->tag, false);
        }
    }
    VECTOR_FOR_EACH (const WrittenRule, rule, &reading->rules)
        add_rule(&index, rule);
    add_lexemes(&index, spec);
    index_finish(&index);
    return index;
}

/* Whether the reader takes the text for one identifier or one string, and finds no fault in it. */
static bool is_one_name(const Reading *reading, const char *name, Arena *arena)
{
    Diagnostics silence = {0};
    const Source *source =
        source_from_string("", arena_format(arena, "%%type %s\n%%%%", name), arena);
    const Spec *spec = read_spec(source, &reading->options->limits, &(Warnings){&silence}, arena);
    if (has_errors(&silence) || spec->declarations.count != 1 ||
        spec->declarations.items[0].entries.count != 1)
        return false;
    const Name read = spec->declarations.items[0].entries.items[0].name;
    return !read.character && strcmp(read.text, name) == 0;
}

const char *refuse_new_name(const Index *index, const Entity *entity, const char *name,
                            Arena *arena)
{
    if (entity->family >= FAMILY_DIRECTIVE || strcmp(entity->name, "error") == 0 ||
        (entity->family == FAMILY_TEMPLATE && entity->role != DEFINITION))
        return arena_format(arena, "%s is a name of myyacc's own", entity->name);
    if (entity->name[0] == '\'')
        return "a character stands for its own code, and has no name to change";
    if (!name)
        return NULL;
    if (!is_one_name(index->reading, name, arena) || (name[0] == '"') != (entity->name[0] == '"'))
        return arena_format(arena, "%s is not %s", name,
                            entity->name[0] == '"' ? "a string" : "an identifier");
    if (strcmp(name, "error") == 0)
        return "the name error is taken";
    if (entity->is_in_code && !is_c_identifier(name))
        return arena_format(arena, "the code uses %s, so its name must be an identifier of C",
                            entity->name);
    return NULL;
}
