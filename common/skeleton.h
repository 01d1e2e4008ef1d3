/* Copies the runtime, which is ordinary C embedded in the tool, into a generated file.
 *
 * Three kinds of line are acted on, and all others are copied:
 *
 *   #if YYL_WITH_STACK                An #if or #elif made only of the tool's conditions, with
 *                                     ! && || and brackets, is decided here. It is an error to mix
 *                                     them with other names: nest two #ifs instead.
 *   #include "buffers.h"              Another file of the runtime takes the place of this line.
 *                                     With a shared runtime, a file that reaches no slot and no
 *                                     .inc file stays an #include of its installed copy.
 *                                     An .inc file is part of a function or of a class. A comment
 *                                     "indented 4" on the line moves its code right by so much.
 *   #include "slot/tables.h"          The emitter's slot "tables" writes in the place of this line.
 *
 * A line that is only a NOLINT or clang-format comment is dropped.
 */
#ifndef COMMON_SKELETON_H
#define COMMON_SKELETON_H

#include "common/writer.h"

typedef struct {
    const char *name;         /* without its folder; NULL ends a list of files */
    const char *const *lines; /* without their newlines, and then NULL */
} RuntimeFile;

/* The build makes these from runtime/scanner/ and runtime/parser/. Each tool links its own. */
extern const RuntimeFile scanner_runtime[];
extern const RuntimeFile parser_runtime[];

/* A name in an #if that the tool decides. */
typedef struct {
    const char *name;
    bool holds;
} Condition;

/* A place where the emitter writes. */
typedef struct {
    const char *name;
    void (*write)(Writer *writer, const void *context);
} Slot;

/* For text that cannot rely on a macro, as in a header. Slots and shared files are not renamed. */
typedef struct {
    const char *identifier, *replacement;
} Rename;

typedef struct {
    const RuntimeFile *files;
    const Condition *conditions;
    int condition_count;
    const Slot *slots;
    int slot_count;
    const void *context;       /* for the slots */
    const char *shared_folder; /* "mylex" for <mylex/buffers.h>; NULL copies everything */
    const Rename *renames;
    int rename_count;
} Skeleton;

/* A slot may call this in turn. A fault in the runtime's files is a bug, and aborts. */
void skeleton_expand(const Skeleton *skeleton, const char *file_name, Writer *writer);

/* Defines each condition as 1 or 0, for the compiler to decide them in a shared runtime. */
void skeleton_define_conditions(const Skeleton *skeleton, Writer *writer);

#endif
