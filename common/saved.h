/* Edits a file as it was saved. A Source has lost its encoding and its line ends, and this puts the
 * edits of a Source into the bytes that it was made from. */
#ifndef COMMON_SAVED_H
#define COMMON_SAVED_H

#include "common/diff.h"

/* Returns NULL, or the reason why the file cannot be read. */
const char *read_saved_bytes(const char *path, Text *saved);

/* Bytes outside the edits stay as they are. New lines end as the line that they are put in does. */
Text edit_saved_bytes(Bytes bytes, const Source *source, EditList edits, Arena *arena);

#endif
