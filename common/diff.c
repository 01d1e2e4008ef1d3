#include "common/diff.h"

#include <string.h>

enum { CONTEXT_LINES = 3 };

static LineList split_lines(Bytes text, Arena *arena)
{
    LineList lines = {0};
    while (text.length > 0) {
        const char *newline = memchr(text.bytes, '\n', (size_t)text.length);
        const int length = newline ? (int)(newline - text.bytes) + 1 : text.length;
        VECTOR_PUSH(arena, &lines, (Bytes){text.bytes, length});
        text = (Bytes){text.bytes + length, text.length - length};
    }
    return lines;
}

static bool lines_match(const Diff *diff, int old, int new)
{
    if (old < 0 || old >= diff->old.count || new < 0 || new >= diff->new.count)
        return false;
    const Bytes a = diff->old.items[old], b = diff->new.items[new];
    return a.length == b.length && memcmp(a.bytes, b.bytes, (size_t)a.length) == 0;
}

/* reach[d][i] is how many old lines a path gets past with d edits, of which i are deletions. */
typedef VECTOR(const int *) Reach;

static bool ends_in_insertion(const Reach *reach, int edits, int deletions)
{
    const int *before = reach->items[edits - 1];
    return deletions == 0 || (deletions < edits && before[deletions - 1] < before[deletions]);
}

/* Where the last edit of that path starts, in old lines. */
static int start_of_edit(const Reach *reach, int edits, int deletions)
{
    return reach->items[edits - 1][deletions - !ends_in_insertion(reach, edits, deletions)];
}

/* Returns the deletions of the shortest path, whose edits are one less than the rows of `reach`. */
static int find_shortest_path(const Diff *diff, Reach *reach, Arena *arena)
{
    for (int edits = 0;; edits++) {
        int *row = NEW_ARRAY(arena, int, edits + 1);
        VECTOR_PUSH(arena, reach, row);
        for (int deletions = 0; deletions <= edits; deletions++) {
            const int gain = edits - 2 * deletions;
            int old = edits == 0 ? 0
                                 : start_of_edit(reach, edits, deletions) +
                                       !ends_in_insertion(reach, edits, deletions);
            while (lines_match(diff, old, old + gain))
                old++;
            row[deletions] = old;
            if (old >= diff->old.count && old + gain >= diff->new.count)
                return deletions;
        }
    }
}

Diff diff_lines(Bytes old, Bytes new, Arena *arena)
{
    Diff diff = {split_lines(old, arena), split_lines(new, arena)};
    Arena *scratch = arena_create();
    Reach reach = {0};
    VECTOR(Hunk) backwards = {0};
    int deletions = find_shortest_path(&diff, &reach, scratch);
    for (int edits = reach.count - 1; edits > 0; edits--) {
        const bool inserts = ends_in_insertion(&reach, edits, deletions);
        const int at = start_of_edit(&reach, edits, deletions);
        deletions -= !inserts;
        const int new_at = at + edits - 1 - 2 * deletions;
        Hunk hunk = {{at, at + !inserts}, {new_at, new_at + inserts}};
        if (backwards.count > 0 && VECTOR_LAST(&backwards).old.first == hunk.old.end) {
            const Hunk next = VECTOR_POP(&backwards);
            hunk = (Hunk){{at, next.old.end}, {new_at, next.new.end}};
        }
        VECTOR_PUSH(scratch, &backwards, hunk);
    }
    while (backwards.count > 0)
        VECTOR_PUSH(arena, &diff.hunks, VECTOR_POP(&backwards));
    arena_destroy(scratch);
    return diff;
}

static void add_lines(Text *out, char sign, const LineList *lines, LineRange range)
{
    for (int i = range.first; i < range.end; i++) {
        const Bytes line = lines->items[i];
        text_add_char(out, sign);
        text_add_bytes(out, line.bytes, (size_t)line.length);
        if (line.bytes[line.length - 1] != '\n')
            text_add(out, "\n\\ No newline at end of file\n");
    }
}

static void add_range(Text *out, char sign, int first, int end)
{
    text_format(out, " %c%d,%d", sign, first + (end > first), end - first);
}

/* The hunks from `first` to `last` are near enough to share their context. */
static void add_hunks(Text *out, const Diff *diff, const Hunk *first, const Hunk *last)
{
    const int rest = diff->old.count - last->old.end;
    const int before = first->old.first < CONTEXT_LINES ? first->old.first : CONTEXT_LINES;
    const int after = rest < CONTEXT_LINES ? rest : CONTEXT_LINES;
    text_add(out, "@@");
    add_range(out, '-', first->old.first - before, last->old.end + after);
    add_range(out, '+', first->new.first - before, last->new.end + after);
    text_add(out, " @@\n");
    int shown = first->old.first - before;
    for (const Hunk *hunk = first; hunk <= last; shown = hunk++->old.end) {
        add_lines(out, ' ', &diff->old, (LineRange){shown, hunk->old.first});
        add_lines(out, '-', &diff->old, hunk->old);
        add_lines(out, '+', &diff->new, hunk->new);
    }
    add_lines(out, ' ', &diff->old, (LineRange){shown, shown + after});
}

void add_patch(Text *out, const char *path, const Diff *diff)
{
    /* A tab ends a name that has blanks. */
    const char *end = strchr(path, ' ') ? "\t" : "";
    if (diff->hunks.count > 0)
        text_format(out, "--- %s%s\n+++ %s%s\n", path, end, path, end);
    const Hunk *hunks = diff->hunks.items;
    for (int first = 0, last = 0; first < diff->hunks.count; first = ++last) {
        while (last + 1 < diff->hunks.count &&
               hunks[last + 1].old.first - hunks[last].old.end <= 2 * CONTEXT_LINES)
            last++;
        add_hunks(out, diff, &hunks[first], &hunks[last]);
    }
}

static Span span_of_lines(const Source *source, LineRange lines)
{
    return (Span){source, source->line_starts[lines.first], source->line_starts[lines.end]};
}

static bool is_same_ascii(char a, char b)
{
    return a == b && (unsigned char)a < 0x80;
}

EditList edits_between(const Source *old, const Source *new, Arena *arena)
{
    Arena *scratch = arena_create();
    const Diff diff = diff_lines(bytes_of_source(old), bytes_of_source(new), scratch);
    EditList edits = {0};
    VECTOR_FOR_EACH (const Hunk, hunk, &diff.hunks) {
        Span from = span_of_lines(old, hunk->old), to = span_of_lines(new, hunk->new);
        for (; span_length(from) > 0 && span_length(to) > 0 &&
               is_same_ascii(old->text[from.end - 1], new->text[to.end - 1]);
             to.end--)
            from.end--;
        for (; span_length(from) > 0 && span_length(to) > 0 &&
               is_same_ascii(old->text[from.begin], new->text[to.begin]);
             to.begin++)
            from.begin++;
        VECTOR_PUSH(arena, &edits, (TextEdit){from, span_string(to, arena)});
    }
    arena_destroy(scratch);
    return edits;
}
