/* Writes JSON, on one line. Commas are added where they belong.
 *
 *     json_begin_object(out, NULL);
 *     json_add_number(out, "line", 7);
 *     json_end_object(out);
 *
 * The key is NULL in an array and at the top.
 */
#ifndef COMMON_JSON_H
#define COMMON_JSON_H

#include "common/text.h"

void json_begin_object(Text *out, const char *key);
void json_end_object(Text *out);
void json_begin_array(Text *out, const char *key);
void json_end_array(Text *out);

/* A byte that is not UTF-8 becomes U+FFFD. */
void json_add_bytes(Text *out, const char *key, const char *bytes, size_t length);
void json_add_string(Text *out, const char *key, const char *string);
void json_add_number(Text *out, const char *key, long long number);
/* A value that is JSON already, such as "null". */
void json_add_literal(Text *out, const char *key, const char *json);

#endif
