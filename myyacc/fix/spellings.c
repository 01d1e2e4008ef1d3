#include "myyacc/fix/spellings.h"

#include "myyacc/fix/revision.h"

#include <string.h>

/* One directive may need a second round, for its value after its name. */
enum { MAX_UPDATE_ROUNDS = 4 };

static bool overlaps(const EditList *edits, const EditList *others)
{
    VECTOR_FOR_EACH (const TextEdit, edit, edits)
        VECTOR_FOR_EACH (const TextEdit, other, others)
            if (edit->span.begin <= other->span.end && other->span.begin <= edit->span.end)
                return true;
    return false;
}

static EditList updates_for(const Source *source, const Options *options, WarningFlags flags,
                            Arena *arena)
{
    Diagnostics diagnostics = diagnostics_keeping("myyacc", arena);
    Warnings warnings = {&diagnostics, flags};
    read_revision_aloud(source, options, &warnings, arena);

    EditList edits = {0};
    VECTOR_FOR_EACH (const Message, message, &diagnostics.messages) {
        bool is_old = strcmp(message_name(message), "deprecated") == 0;
        if (message->fixes.count == 0 ||
            (!is_old && strcmp(message_name(message), "empty-rule") != 0) ||
            overlaps(&message->fixes.items[0].edits, &edits))
            continue;
        int count = edits.count;
        VECTOR_FOR_EACH (const TextEdit, edit, &message->fixes.items[0].edits)
            VECTOR_PUSH(arena, &edits, *edit);
        /* A new spelling may clash with what the file defines elsewhere. */
        if (is_old && !read_revision(edited_source(source, edits, arena), options, arena).grammar)
            edits.count = count;
    }
    return edits;
}

const Source *update_spellings(const Source *source, const Options *options, WarningFlags flags,
                               Arena *arena)
{
    for (int round = 0; round < MAX_UPDATE_ROUNDS; round++) {
        EditList edits = updates_for(source, options, flags, arena);
        if (edits.count == 0)
            break;
        source = edited_source(source, edits, arena);
    }
    return source;
}
