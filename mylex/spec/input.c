#include "mylex/spec/input.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static char *copy_for_scanning(Span text, Arena *arena)
{
    char *copy = NEW_ARRAY(arena, char, span_length(text) + 2);
    memcpy(copy, span_bytes(text), (size_t)span_length(text));
    return copy;
}

bool input_open_next_file(Reader *reader)
{
    if (reader->files_opened == reader->files.count)
        return false;
    const Source *source = reader->files.items[reader->files_opened++];
    Span text = {source, 0, source->length};
    reader->frames.count = 0;
    VECTOR_PUSH(reader->arena, &reader->frames,
                (Frame){text, copy_for_scanning(text, reader->arena), 0, NO_DEFINITION});
    return true;
}

Span input_locate(Reader *reader, const char *token, int length)
{
    Frame *frame = input_frame(reader);
    int begin = frame->text.begin + (int)(token - frame->copy);
    frame->offset = begin + length;
    return (Span){frame->text.source, begin, frame->offset};
}

Span input_end(const Reader *reader)
{
    Span file = reader->frames.items[0].text;
    int offset = file.end > 0 ? file.end - 1 : 0;
    return (Span){file.source, offset, offset};
}

char input_peek(const Reader *reader)
{
    const Frame *frame = input_frame(reader);
    while (frame > reader->frames.items && frame->offset == frame->text.end)
        frame--;
    return frame->text.source->text[frame->offset];
}

void input_renumber(Reader *reader, Span directive)
{
    Frame *frame = input_frame(reader);
    char *text = span_string(directive, reader->arena);
    long line = strtol(text + strcspn(text, "0123456789"), NULL, 10);
    const char *path = frame->text.source->path;
    char *quote = strchr(text, '"');
    if (quote) {
        quote[1 + strcspn(quote + 1, "\"\n")] = '\0';
        path = quote + 1;
    }
    if (line > SOURCE_MAX_LENGTH)
        report_error(reader->diagnostics, directive, "this line number is too large");
    else
        frame->text.source =
            source_renumbered(frame->text.source, frame->offset, (int)line, path, reader->arena);
}

/* Drops the blanks at both ends, apart from one that a backslash escapes. */
static Span trim(Span span)
{
    const char *text = span.source->text;
    int end = span.end;
    while (span.begin < span.end && isspace((unsigned char)text[span.begin]))
        span.begin++;
    while (span.end > span.begin && isspace((unsigned char)text[span.end - 1]))
        span.end--;
    int backslashes = 0;
    while (span.end - backslashes > span.begin && text[span.end - backslashes - 1] == '\\')
        backslashes++;
    if (backslashes % 2 == 1 && span.end < end)
        span.end++;
    return span;
}

void input_define(Reader *reader, Span line)
{
    Span name = {line.source, line.begin, line.begin};
    const char *bytes = line.source->text;
    while (is_word_character(bytes[name.end]) || bytes[name.end] == '-')
        name.end++;
    Definition definition = {name, trim((Span){line.source, name.end, line.end})};
    definition.copy = copy_for_scanning(definition.text, reader->arena);
    reader_mark(reader, LEXEME_DEFINITION, name);
    reader_mark(reader, LEXEME_DEFINITION_TEXT, definition.text);

    const char *spelling = span_string(name, reader->arena);
    DefinitionId id = interner_add_string(&reader->definition_names, spelling);
    if (id < reader->definitions.count) {
        report_error(reader->diagnostics, name, "{%s} is defined twice", spelling);
        report_note(reader->diagnostics, reader->definitions.items[id].name,
                    "this is the first definition");
        return;
    }
    if (span_length(definition.text) == 0)
        reader_fault(reader, name, "the definition of {%s} has no pattern", spelling);
    else if (bytes[name.end] == '\xC2' && bytes[name.end + 1] == '\xA0')
        reader_unexpected(reader, definition.text, "after the name of a definition");
    definition.is_faulty = reader->has_failed;
    VECTOR_PUSH(reader->arena, &reader->definitions, definition);
}

const char *input_unicode_advice(Span brace, const char *otherwise)
{
    const char *before = brace.source->text + (brace.begin >= 2 ? brace.begin - 2 : brace.begin);
    bool follows_escape = before[0] == '\\' && strchr("pPu", before[1]);
    return follows_escape ? "; \\p{...} and \\u{...} need %option unicode" : otherwise;
}

static void report_undefined(Reader *reader, Span use, const char *name)
{
    const Suggestion suggestion = reader_suggest(reader, name, &reader->definition_names);
    reader_fault(reader, use, "undefined definition {%s}%s", name,
                 input_unicode_advice(use, did_you_mean(&suggestion, reader->arena)));
    offer_suggestion(reader->diagnostics, &suggestion);
}

static bool may_expand(Reader *reader, const Definition *definition, Span use)
{
    const Limits *limits = &reader->spec.options.limits;
    if (reader->has_failed || definition->is_faulty || reader->expanded_bytes > limits->expansion) {
        reader->has_failed = true;
        return false;
    }
    reader->expanded_bytes += span_length(definition->text);
    if (definition->is_open)
        reader_fault(reader, use, "%s is defined in terms of itself",
                     span_string(use, reader->arena));
    else if (reader->expanded_bytes > limits->expansion)
        reader_fault(reader, reader_pattern_so_far(reader),
                     "with this rule, definitions expand to more than %d bytes; "
                     "--max-expansion=N raises the limit",
                     limits->expansion);
    return !reader->has_failed;
}

bool input_expand(Reader *reader, Span use)
{
    Span name = {use.source, use.begin + 1, use.end - 1};
    if (!input_frame(reader)->is_reread)
        reader_mark(reader, LEXEME_EXPANSION, name);
    DefinitionId id = interner_find_span(&reader->definition_names, name);
    if (id == NOT_INTERNED) {
        if (!reader->has_failed)
            report_undefined(reader, use, span_string(name, reader->arena));
        return false;
    }
    Definition *definition = &reader->definitions.items[id];
    if (!may_expand(reader, definition, use))
        return false;

    /* Brackets would rob a ^ or a $ of its meaning. */
    Span text = definition->text;
    bool is_group = !reader->spec.options.lex_compat && text.source->text[text.begin] != '^' &&
                    text.source->text[text.end - 1] != '$';
    VECTOR_PUSH(
        reader->arena, &reader->frames,
        (Frame){text, definition->copy, text.begin, id, use, is_group, definition->is_used});
    definition->is_used = definition->is_open = true;
    return true;
}

void input_end_expansion(Reader *reader)
{
    reader->definitions.items[VECTOR_POP(&reader->frames).definition].is_open = false;
}
