#include "myyacc/fix/draft.h"

#include "common/c_code.h"

#include <string.h>

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

int skip_blanks_back(const Source *source, int offset)
{
    while (offset > 0 && is_blank(source->text[offset - 1]))
        offset--;
    return offset;
}

static bool starts_line(const Source *source, int offset)
{
    return offset == 0 || source->text[offset - 1] == '\n';
}

void replace_text(Draft *draft, int begin, int end, const char *text)
{
    VECTOR_PUSH(draft->arena, &draft->edits,
                (TextEdit){{draft->revision->source, begin, end}, text});
}

void insert_text(Draft *draft, int offset, const char *text)
{
    replace_text(draft, offset, offset, text);
}

void delete_text(Draft *draft, int begin, int end)
{
    const Source *source = draft->revision->source;
    int after = end + (int)strspn(source->text + end, " \t");
    begin = skip_blanks_back(source, begin);
    if (starts_line(source, begin) && source->text[after] == '\n') {
        /* Of two blank lines around it, one goes too. */
        bool is_set_off = begin >= 2 && source->text[begin - 2] == '\n';
        end = after + 1 + (is_set_off && source->text[after + 1] == '\n');
    }
    replace_text(draft, begin, end, "");
}

int end_of_line_after(const Source *source, int offset)
{
    for (Span rest = rest_of(source, offset);;) {
        CToken token = c_take_token(&rest);
        if (token.kind == C_NEWLINE)
            return token.span.begin;
        if (token.kind == C_COMMENT || c_token_is(token, ';'))
            offset = token.span.end;
        else if (token.kind != C_BLANKS)
            return offset;
    }
}

void insert_lines_after(Draft *draft, int offset, const char *lines)
{
    const Source *source = draft->revision->source;
    offset = end_of_line_after(source, offset);
    insert_text(
        draft, offset,
        arena_format(draft->arena, "\n%s%s", lines, source->text[offset] == '\n' ? "" : "\n"));
}

void insert_lines_before(Draft *draft, int offset, const char *lines)
{
    const Source *source = draft->revision->source;
    offset = skip_blanks_back(source, offset);
    insert_text(
        draft, offset,
        arena_format(draft->arena, "%s%s\n", starts_line(source, offset) ? "" : "\n", lines));
}

/* A %% at the start of a line, or failing that any, before the first rule. */
int start_of_rules(const Revision *revision)
{
    int offset = revision->spec->alternatives.items[0].lhs.span.begin;
    int last = offset;
    while (offset > 0 &&
           !(starts_with(revision->source->text + offset, "%%") &&
             starts_line(revision->source, skip_blanks_back(revision->source, offset))))
        offset--;
    while (offset == 0 && last > 0 && !starts_with(revision->source->text + last, "%%"))
        last--;
    return offset > 0 ? offset : last;
}

void add_declarations(Draft *draft, const char *lines)
{
    const Source *source = draft->revision->source;
    int offset = start_of_rules(draft->revision);
    while (offset >= 2 && source->text[offset - 1] == '\n' && source->text[offset - 2] == '\n')
        offset--;
    insert_lines_before(draft, offset, lines);
}

const char *edited_text(const Draft *draft, int begin, int end)
{
    const char *original = draft->revision->source->text;
    EditList edits = edits_in_order(draft->edits, draft->arena);
    Text text = text_create(draft->arena);
    VECTOR_FOR_EACH (const TextEdit, edit, &edits) {
        text_add_bytes(&text, original + begin, (size_t)(edit->span.begin - begin));
        text_add(&text, edit->text);
        begin = edit->span.end;
    }
    text_add_bytes(&text, original + begin, (size_t)(end - begin));
    return text.bytes;
}
