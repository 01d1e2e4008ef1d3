#include "common/message.h"

#include "common/interner.h"

#include <stdlib.h>
#include <string.h>

const char *severity_name(Severity severity)
{
    return severity == SEVERITY_ERROR ? "error" : severity == SEVERITY_WARNING ? "warning" : "note";
}

const char *message_name(const Message *message)
{
    static const char *const prefixes[] = {"-Werror=", "-W", "--"};
    if (!message->tag)
        return severity_name(message->severity);
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (starts_with(message->tag, prefixes[i]))
            return message->tag + strlen(prefixes[i]);
    return message->tag;
}

static int offset_of(Span span)
{
    return span_has_text(span) ? span.begin : -1;
}

/* The messages are in one array, so their addresses give the order of reporting. */
static int compare_places(const void *left, const void *right)
{
    const Message *a = *(const Message *const *)left, *b = *(const Message *const *)right;
    if (offset_of(a->span) != offset_of(b->span))
        return offset_of(a->span) < offset_of(b->span) ? -1 : 1;
    return (a > b) - (a < b);
}

/* Equal for messages that read the same. */
static const char *key_of(const Message *message, Arena *arena)
{
    Text key = text_create(arena);
    text_format(&key, "%d %d %s %s", offset_of(message->span), message->severity,
                message_name(message), message->text);
    VECTOR_FOR_EACH (const Note, note, &message->notes)
        text_format(&key, "\n%d %s", offset_of(note->span), note->text);
    return key.bytes;
}

void sort_messages(MessageList *messages, int first)
{
    const int count = messages->count - first;
    if (count < 2)
        return;
    Arena *scratch = arena_create();
    const Message *reported = COPY_ARRAY(scratch, Message, messages->items + first, count);
    const Message **sorted = NEW_ARRAY(scratch, const Message *, count);
    for (int i = 0; i < count; i++)
        sorted[i] = &reported[i];
    qsort((void *)sorted, (size_t)count, sizeof(const Message *), compare_places);

    Interner seen = interner_create(scratch);
    messages->count = first;
    for (int i = 0; i < count; i++) {
        const char *key = key_of(sorted[i], scratch);
        if (interner_insert(&seen, key, strlen(key)))
            messages->items[messages->count++] = *sorted[i];
    }
    arena_destroy(scratch);
}
