#include "myyacc/editor/complete.h"

#include "common/c_code.h"
#include "myyacc/editor/names.h"
#include "myyacc/spec/settle.h"

#include <string.h>

static void offer_variables(Completions *completions, Arena *arena)
{
    for (int variable = 0; variable <= LAST_DEFINE_VARIABLE; variable++)
        offer_word(completions, variable_name((Variable)variable), KIND_OPTION, NULL, arena);
}

static void offer_values(Completions *completions, Span name, Arena *arena)
{
    for (int variable = 0; variable <= LAST_DEFINE_VARIABLE; variable++)
        if (span_is(name, variable_name((Variable)variable)))
            offer_words(completions, variable_keywords((Variable)variable, arena), KIND_LITERAL,
                        arena);
}

static void offer_types(Completions *completions, const Spec *spec, Arena *arena)
{
    Interner tags = interner_create(arena);
    VECTOR_FOR_EACH (const Declaration, declaration, &spec->declarations)
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
            if (entry->tag.text && *entry->tag.text &&
                entry->tag.span.begin + 1 != completions->word.begin)
                interner_add_string(&tags, entry->tag.text);
    for (int id = 0; id < interner_count(&tags); id++)
        offer_word(completions, interner_string(&tags, id), KIND_TYPE, NULL, arena);
}

static void offer_symbols(Completions *completions, const Index *index, bool tokens_only,
                          Arena *arena)
{
    VECTOR_FOR_EACH (const Entity, entity, &index->entities) {
        const bool is_token = entity->kind == KIND_TOKEN || entity->kind == KIND_LITERAL;
        const bool is_other = entity->kind == KIND_NONTERMINAL || entity->kind == KIND_PARAMETER;
        const bool is_being_typed =
            entity->role == USE && entity->home.begin == completions->word.begin;
        const Entity *meaning = index_entity(index, entity->meaning);
        if ((is_token || (is_other && !tokens_only)) && !is_being_typed &&
            is_in_scope(entity, completions->word.begin) &&
            (entity->family == FAMILY_SYMBOL || entity->role == DEFINITION))
            offer_word(completions, entity->name, entity->kind,
                       meaning == entity ? NULL : meaning->name, arena);
    }
    if (tokens_only)
        return;
    if (index_find(index, FAMILY_SYMBOL, NO_SPAN, "error") == NO_ENTITY)
        offer_word(completions, "error", KIND_TOKEN, NULL, arena);
    const Reading *reading = index->reading;
    VECTOR_FOR_EACH (const Template, template, &reading->library->templates)
        offer_word(completions, template->name.text, KIND_NONTERMINAL, "a standard rule", arena);
}

/* Whether the lexeme is a %fallback, or one of the names after it. */
static bool is_in_fallback(const Spec *spec, int number)
{
    while (number >= 0 && !strchr("%;:", *span_bytes(spec->lexemes.items[number])))
        number--;
    return number >= 0 && span_is(spec->lexemes.items[number], "%fallback");
}

/* After a $ or an @. */
static Completions complete_in_code(const Index *index, int offset, Arena *arena)
{
    Completions completions = {word_before(index->source, offset, "_")};
    const char sign = index->source->text[completions.word.begin - 1];
    int action = 0;
    const WrittenRule *rule = rule_at(index->reading, completions.word.begin, &action);
    for (int position = 0; rule && (sign == '$' || sign == '@') && position <= action; position++) {
        const char *name = name_in_action(rule, action, position).text;
        if (name && is_c_identifier(name))
            offer_word(&completions, name, KIND_LABEL,
                       position == 0 ? "$$" : arena_format(arena, "$%d", position), arena);
    }
    return completions;
}

Completions complete_in_grammar(const Index *index, int offset, Arena *arena)
{
    const Reading *reading = index->reading;
    const Spec *spec = reading->spec;
    const Span *lexemes = spec->lexemes.items;
    Completions completions = {word_before(index->source, offset, "_.-")};
    if ((offset > 0 && index->kinds[offset - 1] == KIND_COMMENT) ||
        (spec->epilogue.text && offset >= spec->epilogue.span.begin))
        return completions;

    /* The lexeme that the word is in, if any, and the last one before it. */
    int previous = -1;
    while (previous + 1 < spec->lexemes.count && lexemes[previous + 1].end < offset)
        previous++;
    const Span here = previous + 1 < spec->lexemes.count && lexemes[previous + 1].begin < offset
                          ? lexemes[previous + 1]
                          : NO_SPAN;
    const char *text = span_bytes(here);
    if (text[0] == '{' || starts_with(text, "%{") || starts_with(text, "%?") ||
        starts_with(text, "%%"))
        return complete_in_code(index, offset, arena);
    if (text[0] == '%' || text[0] == '"' || text[0] == '\'')
        completions.word.begin = here.begin;
    if ((text[0] == '"' || text[0] == '\'') && text[span_length(here) - 1] == text[0])
        completions.word.end = here.end;

    const DirectiveSyntax after = syntax_of_lexeme(spec, previous);
    if (text[0] == '%')
        offer_words(&completions, directive_names(arena), KIND_DIRECTIVE, arena);
    else if (text[0] == '<')
        offer_types(&completions, spec, arena);
    else if (after == SYNTAX_DEFINE)
        offer_variables(&completions, arena);
    else if (after == SYNTAX_CODE)
        offer_words(&completions, code_qualifiers(arena), KIND_OPTION, arena);
    else if (syntax_of_lexeme(spec, previous - 1) == SYNTAX_DEFINE)
        offer_values(&completions, lexemes[previous], arena);
    else if (after != SYNTAX_STRING && after != SYNTAX_HEADER)
        offer_symbols(&completions, index, after == SYNTAX_PREC || is_in_fallback(spec, previous),
                      arena);
    return completions;
}
