#include "common/json.h"

#include "common/utf8.h"

#include <string.h>

static void begin_value(Text *out, const char *key)
{
    if (key) {
        json_add_string(out, NULL, key);
        text_add_char(out, ':');
    } else if (out->length > 0 && !strchr("{[:\n", out->bytes[out->length - 1])) {
        text_add_char(out, ',');
    }
}

void json_begin_object(Text *out, const char *key)
{
    json_add_literal(out, key, "{");
}

void json_end_object(Text *out)
{
    text_add_char(out, '}');
}

void json_begin_array(Text *out, const char *key)
{
    json_add_literal(out, key, "[");
}

void json_end_array(Text *out)
{
    text_add_char(out, ']');
}

void json_add_bytes(Text *out, const char *key, const char *bytes, size_t length)
{
    json_add_literal(out, key, "\"");
    for (size_t at = 0; at < length;) {
        CodePoint c = 0;
        const int size = utf8_decode(bytes + at, length - at, &c);
        if (size == 0)
            text_add(out, "\\ufffd");
        else if (c == '\n')
            text_add(out, "\\n");
        else if (c == '"' || c == '\\')
            text_format(out, "\\%c", c);
        else if (c < ' ')
            text_format(out, "\\u%04x", (unsigned)c);
        else
            text_add_bytes(out, bytes + at, (size_t)size);
        at += size > 0 ? (size_t)size : 1;
    }
    text_add_char(out, '"');
}

void json_add_string(Text *out, const char *key, const char *string)
{
    json_add_bytes(out, key, string, strlen(string));
}

void json_add_number(Text *out, const char *key, long long number)
{
    begin_value(out, key);
    text_add_number(out, number, 0);
}

void json_add_literal(Text *out, const char *key, const char *json)
{
    begin_value(out, key);
    text_add(out, json);
}
