/* A half-written `{name` or `<name` is an error to the reader, so the line's own text decides. */
#include "mylex/editor/complete.h"

#include "mylex/editor/names.h"
#include "mylex/spec/option_reader.h"

#include <string.h>
#include <strings.h>

static void offer_names(Completions *completions, const Index *index, int family, Arena *arena)
{
    VECTOR_FOR_EACH (const Entity, entity, &index->entities)
        if (entity->family == family &&
            (entity->role == DEFINITION ||
             (family == FAMILY_CONDITION && strcmp(entity->name, "INITIAL") == 0)))
            offer_word(completions, entity->name, entity->kind, NULL, arena);
}

static void offer_options(Completions *completions, Arena *arena)
{
    const OptionWords words = options_words(arena);
    VECTOR_FOR_EACH (const OptionWord, word, &words)
        offer_word(completions, word->name, KIND_OPTION, word->help, arena);
}

static bool is_in_lexeme(const Spec *spec, LexemeKind kind, int offset)
{
    VECTOR_FOR_EACH (const Lexeme, lexeme, &spec->lexemes)
        if (lexeme->kind == kind && span_touches(lexeme->span, offset))
            return true;
    return false;
}

static int sections_before(const Spec *spec, int offset)
{
    int count = 0;
    VECTOR_FOR_EACH (const Lexeme, lexeme, &spec->lexemes)
        count += lexeme->kind == LEXEME_SECTION && lexeme->span.begin < offset;
    return count;
}

Completions complete_in_scanner(const Index *index, int offset, Arena *arena)
{
    const Reading *reading = index->reading;
    const Spec *spec = &reading->spec;
    Completions completions = {word_before(index->source, offset, "_-")};
    const int start = completions.word.begin;
    const Span line = {index->source, source_line_around(index->source, start).begin, start};
    const char *before = span_string(line, arena), *first = before + strspn(before, " \t");
    const int section = sections_before(spec, offset);
    const bool is_in_code = is_in_lexeme(spec, LEXEME_CODE, offset);
    const bool is_in_pattern = is_in_lexeme(spec, LEXEME_DEFINITION_TEXT, start) ||
                               is_in_lexeme(spec, LEXEME_PATTERN, start) ||
                               (section == 1 && strcmp(first, "{") == 0);
    if (offset > 0 && index->kinds[offset - 1] == KIND_COMMENT)
        return completions;

    if (section == 0 && !is_in_code && strcmp(before, "%") == 0) {
        completions.word.begin--;
        for (const char *const *name = spec_directives; *name; name++)
            offer_word(&completions, *name, KIND_DIRECTIVE, NULL, arena);
    } else if (section == 0 && !is_in_code &&
               strncasecmp(before, "%option", strlen("%option")) == 0) {
        if (!ends_with(before, "=") && !ends_with(before, "\""))
            offer_options(&completions, arena);
    } else if (is_in_pattern && ends_with(before, "{")) {
        offer_names(&completions, index, FAMILY_DEFINITION, arena);
    } else if ((section == 1 && *first == '<' && !strchr(first, '>')) ||
               (is_in_code && (strstr(before, "BEGIN") || strstr(before, "yy_push_state") ||
                               strstr(before, "YY_START")))) {
        offer_names(&completions, index, FAMILY_CONDITION, arena);
    }
    return completions;
}
