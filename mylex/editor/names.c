#include "mylex/editor/names.h"

#include "common/c_code.h"
#include "mylex/spec/read.h"

#include <string.h>

static Spec read_definitions(const Source *source, const Spec *spec, const Options *options,
                             Arena *arena)
{
    Source *first_section = COPY_ARRAY(arena, Source, source, 1);
    Text rules = text_create(arena);
    text_add(&rules, "%%\n");
    VECTOR_FOR_EACH (const Lexeme, lexeme, &spec->lexemes) {
        if (lexeme->kind == LEXEME_SECTION) {
            first_section->length = lexeme->span.begin;
            break;
        }
        if (lexeme->kind == LEXEME_DEFINITION)
            text_format(&rules, "{%s}\n", span_string(lexeme->span, arena));
    }
    const Source *files[] = {first_section, source_from_string("", rules.bytes, arena)};
    Diagnostics silence = {0};
    return spec_read((Sources){files, COUNT_OF(files), COUNT_OF(files)}, *options, &silence, arena);
}

static Entity *add_name(Index *index, int family, Span span, OccurrenceRole role)
{
    static const Kind kinds[] = {[FAMILY_DEFINITION] = KIND_DEFINITION,
                                 [FAMILY_CONDITION] = KIND_CONDITION,
                                 [FAMILY_DIRECTIVE] = KIND_DIRECTIVE,
                                 [FAMILY_OPTION] = KIND_OPTION};
    const EntityId id =
        index_enter(index, family, NO_SPAN, span_string(span, index->arena), kinds[family]);
    index_add(index, id, span, role);
    Entity *entity = index_entity(index, id);
    if (role == DEFINITION && !entity->extent.source)
        entity->extent =
            family == FAMILY_DEFINITION ? source_line_around(span.source, span.begin) : span;
    return entity;
}

/* A start condition is a macro, so the code means it wherever it has that name. */
static void add_code(Index *index, Span rest)
{
    for (CToken token; (token = c_take_token(&rest)).kind != C_END;) {
        if (token.kind == C_COMMENT)
            index_paint(index, token.span, KIND_COMMENT);
        if (token.kind != C_IDENTIFIER)
            continue;
        const EntityId id =
            index_find(index, FAMILY_CONDITION, NO_SPAN, span_string(token.span, index->arena));
        if (id != NO_ENTITY)
            index_add(index, id, token.span, USE);
    }
}

static void add_lexeme(Index *index, Lexeme lexeme)
{
    const Span span = lexeme.span;
    /* clang-format off */
    switch (lexeme.kind) {
    case LEXEME_SECTION:         index_paint(index, span, KIND_DIRECTIVE); break;
    case LEXEME_DIRECTIVE:       add_name(index, FAMILY_DIRECTIVE, span, USE); break;
    case LEXEME_OPTION:          add_name(index, FAMILY_OPTION, span, DEFINITION); break;
    case LEXEME_VALUE:           index_paint(index, span, KIND_LITERAL); break;
    case LEXEME_DEFINITION:      add_name(index, FAMILY_DEFINITION, span, DEFINITION); break;
    case LEXEME_EXPANSION:       add_name(index, FAMILY_DEFINITION, span, USE); break;
    case LEXEME_NEW_CONDITION:   add_name(index, FAMILY_CONDITION, span, DEFINITION); break;
    case LEXEME_CONDITION:       add_name(index, FAMILY_CONDITION, span, USE); break;
    case LEXEME_DEFINITION_TEXT:
    case LEXEME_PATTERN:         index_paint(index, span, KIND_PATTERN); break;
    case LEXEME_CODE:            break;
    }
    /* clang-format on */
}

Index index_scanner(const Source *source, const Options *options, Arena *arena)
{
    Reading *reading = NEW(arena, Reading);
    Diagnostics silence = {0};
    Options unlinted = *options;
    unlinted.lint = false;
    reading->spec = spec_read((Sources){&source, 1, 1}, unlinted, &silence, arena);
    reading->definitions = read_definitions(source, &reading->spec, &unlinted, arena);

    Index index = index_create(source, reading, arena);
    index_enter(&index, FAMILY_CONDITION, NO_SPAN, "INITIAL", KIND_CONDITION);
    VECTOR_FOR_EACH (const Lexeme, lexeme, &reading->spec.lexemes)
        add_lexeme(&index, *lexeme);
    VECTOR_FOR_EACH (const Lexeme, lexeme, &reading->definitions.lexemes)
        if (lexeme->kind == LEXEME_EXPANSION && span_is_in(lexeme->span, source))
            add_lexeme(&index, *lexeme);
    VECTOR_FOR_EACH (const Lexeme, lexeme, &reading->spec.lexemes)
        if (lexeme->kind == LEXEME_CODE)
            add_code(&index, lexeme->span);
    index_finish(&index);
    return index;
}

static bool is_named_in_code(const Index *index, const char *name)
{
    const Reading *reading = index->reading;
    VECTOR_FOR_EACH (const Lexeme, lexeme, &reading->spec.lexemes)
        if (lexeme->kind == LEXEME_CODE && c_code_mentions(lexeme->span, name))
            return true;
    return false;
}

const char *refuse_new_name(const Index *index, const Entity *entity, const char *name,
                            Arena *arena)
{
    const bool is_condition = entity->family == FAMILY_CONDITION;
    if (entity->family >= FAMILY_DIRECTIVE ||
        (is_condition && strcmp(entity->name, "INITIAL") == 0))
        return arena_format(arena, "%s is a name of mylex's own", entity->name);
    if (!name)
        return NULL;
    /* The name of a definition may also have dashes, after its first character. */
    char *plain = arena_copy_string(arena, name);
    for (char *c = plain; !is_condition && *c; c++)
        *c = *c == '-' && c > plain ? '_' : *c;
    if (!is_c_identifier(plain))
        return arena_format(arena, "%s is not an identifier", name);
    if (is_condition && strcmp(name, entity->name) != 0 && is_named_in_code(index, name))
        return arena_format(arena, "a start condition is a macro, and the code has its own %s",
                            name);
    return NULL;
}
