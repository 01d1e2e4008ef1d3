#include "lsp/json/value.h"

#include "common/utf8.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const Json *find_member(const Json *object, const char *key, size_t length)
{
    if (object->kind == JSON_OBJECT)
        VECTOR_FOR_EACH (const Json, member, &object->parts)
            if (member->key.length == length && memcmp(member->key.bytes, key, length) == 0)
                return member;
    return NULL;
}

const Json *json_find(const Json *value, const char *path)
{
    while (value && *path) {
        const size_t length = strcspn(path, ".");
        value = find_member(value, path, length);
        path += length + (path[length] == '.');
    }
    return value;
}

const Json *json_find_kind(const Json *value, const char *path, JsonKind kind)
{
    const Json *found = json_find(value, path);
    return found && found->kind == kind ? found : NULL;
}

const char *json_find_string(const Json *value, const char *path)
{
    const Json *found = json_find_kind(value, path, JSON_STRING);
    return found && strlen(found->text.bytes) == found->text.length ? found->text.bytes : NULL;
}

bool json_find_int(const Json *value, const char *path, int *number)
{
    const Json *found = json_find_kind(value, path, JSON_NUMBER);
    if (!found)
        return false;
    const double exact = strtod(found->text.bytes, NULL);
    if (exact < INT_MIN || exact > INT_MAX || exact != (int)exact)
        return false;
    *number = (int)exact;
    return true;
}

bool json_is_true(const Json *value, const char *path)
{
    const Json *found = json_find_kind(value, path, JSON_BOOLEAN);
    return found && found->text.bytes[0] == 't';
}

enum { UNIT_ESCAPE_LENGTH = sizeof "\\uFFFF" - 1 };

/* The value of a \uXXXX, or 0 if there is none here. */
static CodePoint escaped_unit(const char *at)
{
    if (at[0] != '\\' || at[1] != 'u')
        return 0;
    const char digits[] = {at[2], at[3], at[4], at[5], '\0'};
    return (CodePoint)strtol(digits, NULL, 16);
}

JsonText json_unquote(const char *literal, size_t length, Arena *arena)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    char *const bytes = NEW_ARRAY(arena, char, length);
    char *out = bytes;
    for (const char *at = literal + 1, *end = literal + length - 1; at < end;) {
        if (at[0] != '\\') {
            *out++ = *at++;
        } else if (at[1] != 'u') {
            *out++ = meanings[strchr(letters, at[1]) - letters];
            at += 2;
        } else {
            const CodePoint c =
                utf16_decode(escaped_unit(at), escaped_unit(at + UNIT_ESCAPE_LENGTH));
            out += utf8_encode(c, out);
            at += UNIT_ESCAPE_LENGTH * utf16_length(c);
        }
    }
    return (JsonText){bytes, (size_t)(out - bytes)};
}
