/* Between an editor's text and the Source that the stages read.
 *
 * The editor counts lines from 0, ends one at LF, CRLF or CR, and counts UTF-16 code units along
 * it; a byte-order mark counts too. A Source counts bytes, has one for each line end, and no mark.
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

/* Whether the first position comes before the second. */
bool precedes(EditorPosition a, EditorPosition b);

typedef struct {
    const Source *source;
    int length;              /* of its text, without a last LF that the editor lacks */
    IntVector line_starts;   /* of the editor's lines */
    const int *units_before; /* by offset: the code units before it on its line */
    const char *line_end;    /* LF or CRLF, as the first line has; for new lines */
} PositionMap;

PositionMap position_map_of(const char *path, const Text *text, Arena *arena);

EditorPosition editor_position(const PositionMap *map, int offset);
/* A position past the end of its line, or of the text, means that end. */
int source_offset(const PositionMap *map, EditorPosition position);
/* A span that is not in the text is shown on the first line. */
EditorRange editor_range(const PositionMap *map, Span span);

/* As source_offset, but in the editor's own text. */
size_t editor_offset(const Text *text, EditorPosition position);

/* These read and write the protocol's JSON. */
bool read_position(const Json *value, const char *path, EditorPosition *position);
bool read_range(const Json *value, const char *path, EditorRange *range);
void add_range(Text *out, const char *key, EditorRange range);
void add_location(Text *out, const char *key, const char *uri, EditorRange range);
void add_text_edit(Text *out, const char *key, const PositionMap *map, TextEdit edit);
/* A WorkspaceEdit, for edits that are in order. */
void add_workspace_edit(Text *out, const char *key, const char *uri, const PositionMap *map,
                        EditList edits);

#endif
