/* The files that one run writes: all of them, or none.
 *
 * Each is written under a temporary name, and all are renamed into place once all are complete.
 * Where a new file would differ from the old in its owner, links or attributes, or the folder is
 * not writable, the old one is overwritten, and restored if anything fails. Standard output, a
 * device or a pipe is simply written to, and a symbolic link is followed.
 */
#ifndef COMMON_OUTPUT_H
#define COMMON_OUTPUT_H

#include "common/diagnostics.h"
#include "common/text.h"
#include "common/vector.h"

typedef struct {
    const char *path; /* NULL for standard output */
    const char *bytes;
    size_t length;
    const char *original; /* whose permissions it gets if it is new, or NULL */
} OutputFile;

typedef struct {
    Arena *arena;
    VECTOR(OutputFile) files;
    StringVector inputs;
} Outputs;

Outputs outputs_create(Arena *arena);

/* Names a file that was read, and that no output may replace. */
void outputs_protect(Outputs *outputs, const char *input_path);

/* The text must not change afterwards. A NULL path is standard output. */
void outputs_add(Outputs *outputs, const char *path, const Text *contents);

/* Adds `path`~, with the permissions of `path` if it is new. */
void outputs_add_backup(Outputs *outputs, const char *path, const Text *contents);

/* Reports each failure with its path and the system's reason. */
bool outputs_write(const Outputs *outputs, Diagnostics *diagnostics);

#endif
