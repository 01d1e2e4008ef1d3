/* Between an editor's text and the Source that the stages read.
 *
 * The editor counts lines from 0, ends one at LF, CRLF or CR, and counts UTF-16 code units along
 * it, a byte-order mark among them. A Source has bytes, one for each line end, and no such mark.
 */
#ifndef LSP_POSITIONS_H
#define LSP_POSITIONS_H

#include "common/edit.h"
#include "lsp/json/value.h"

typedef struct {
    int line, character;
} EditorPosition;

typedef struct {
    EditorPosition start, end;
} EditorRange;

typedef struct {
    const Source *source;
    int length;              /* of its text, without a last LF that the editor lacks */
    IntVector line_starts;   /* of the editor's lines */
    const int *units_before; /* by offset: on its line */
    const char *line_end;    /* for new lines: that of the first one */
} Layout;

Layout layout_of(const char *path, const Text *text, Arena *arena);

EditorPosition layout_position(const Layout *layout, int offset);
/* A position past the end of its line, or of the text, means that end. */
int layout_offset(const Layout *layout, EditorPosition position);
/* A span that is not in the text is shown on the first line. */
EditorRange layout_range(const Layout *layout, Span span);

/* As layout_offset, but in the editor's own text. */
size_t editor_offset(const Text *text, EditorPosition position);

bool read_position(const Json *value, const char *path, EditorPosition *position);
bool read_range(const Json *value, const char *path, EditorRange *range);
/* Whether the first position comes before the second. */
bool precedes(EditorPosition a, EditorPosition b);

void add_range(Text *out, const char *key, EditorRange range);
void add_location(Text *out, const char *key, const char *uri, EditorRange range);
void add_text_edit(Text *out, const char *key, const Layout *layout, TextEdit edit);
/* A WorkspaceEdit, for edits that are in order. */
void add_workspace_edit(Text *out, const char *key, const char *uri, const Layout *layout,
                        EditList edits);

#endif
