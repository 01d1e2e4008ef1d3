#include "mylex/workbench/display/quote.h"

#include "common/utf8.h"

#include <string.h>

void add_visible(Text *out, const char *bytes, size_t length, const char *special)
{
    static const char named_controls[] = "\t\n\v\f\r";
    for (const char *end = bytes + length; bytes < end;) {
        CodePoint character = 0;
        int size = utf8_decode(bytes, (size_t)(end - bytes), &character);
        const char *named = *bytes ? strchr(named_controls, *bytes) : NULL;
        if (size > 0 && !is_control_character(character)) {
            text_add(out, strchr(special, *bytes) ? "\\" : "");
            text_add_bytes(out, bytes, (size_t)size);
            bytes += size;
        } else if (named) {
            text_format(out, "\\%c", "tnvfr"[named - named_controls]);
            bytes++;
        } else {
            text_format(out, "\\%03o", (unsigned char)*bytes++);
        }
    }
}
