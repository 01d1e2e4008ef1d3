/* JSON (RFC 8259) as a tree. common/json.h writes it. */
#ifndef LSP_JSON_VALUE_H
#define LSP_JSON_VALUE_H

#include "common/vector.h"

#include <stdbool.h>

typedef enum {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonKind;

/* The bytes of a string, which may hold NULs, or any other scalar as written. A NUL follows. */
typedef struct {
    const char *bytes;
    size_t length;
} JsonText;

typedef struct Json Json;
struct Json {
    JsonKind kind;
    JsonText text;
    JsonText key;       /* if it is a member of an object */
    VECTOR(Json) parts; /* of an array or an object */
};

/* Defined in scanner.l. On failure returns NULL, and sets `*problem`. */
const Json *json_read(const char *bytes, size_t length, Arena *arena, const char **problem);

/* These follow a path of keys, such as "range.start.line", from a value that may be NULL. */
const Json *json_find(const Json *value, const char *path);
/* NULL unless it is of that kind. */
const Json *json_find_kind(const Json *value, const char *path, JsonKind kind);
/* NULL unless it is a string without NULs. */
const char *json_find_string(const Json *value, const char *path);
/* Whether it is a whole number that an int can hold. */
bool json_find_int(const Json *value, const char *path, int *number);
bool json_is_true(const Json *value, const char *path);

/* The value of a well-formed string, given with its quotes. A lone surrogate becomes U+FFFD. */
JsonText json_unquote(const char *literal, size_t length, Arena *arena);

#endif
