#include "common/edit.h"

static bool comes_before(Span a, Span b)
{
    return a.begin != b.begin ? a.begin < b.begin : a.end < b.end;
}

/* An insertion sort, which is stable, and quick on the usual list that is nearly in order. */
EditList edits_in_order(EditList edits, Arena *arena)
{
    EditList sorted = {0};
    VECTOR_FOR_EACH (const TextEdit, edit, &edits) {
        VECTOR_RESERVE(arena, &sorted, 1);
        int at = sorted.count++;
        for (; at > 0 && comes_before(edit->span, sorted.items[at - 1].span); at--)
            sorted.items[at] = sorted.items[at - 1];
        sorted.items[at] = (TextEdit){edit->span, arena_copy_string(arena, edit->text)};
    }
    return sorted;
}

Text edits_apply(const Source *source, EditList edits, Arena *arena)
{
    const EditList sorted = edits_in_order(edits, arena);
    Text text = text_create(arena);
    int copied = 0;
    VECTOR_FOR_EACH (const TextEdit, edit, &sorted) {
        text_add_bytes(&text, source->text + copied, (size_t)(edit->span.begin - copied));
        text_add(&text, edit->text);
        copied = edit->span.end;
    }
    text_add_bytes(&text, source->text + copied, (size_t)(source->length - copied));
    return text;
}
