#include "mylex/automata/spell.h"

#include <ctype.h>
#include <string.h>

void spell_byte(Text *out, int byte, const char *special, bool hex)
{
    static const char controls[] = "\a\b\t\n\v\f\r";
    const char *control = byte == 0 ? NULL : strchr(controls, byte);
    if (control)
        text_format(out, "\\%c", "abtnvfr"[control - controls]);
    else if (!isprint(byte))
        text_format(out, hex ? "\\x%02x" : "\\%03o", (unsigned)byte);
    else
        text_format(out, strchr(special, byte) ? "\\%c" : "%c", byte);
}

void spell_bytes(Text *out, const ByteSet *bytes, bool hex)
{
    static const char special[] = "\\]^-";
    int count = byte_set_count(*bytes), lowest = byte_set_first(*bytes);
    if (count == 1 && (isalnum(lowest) || !isprint(lowest))) {
        spell_byte(out, lowest, special, hex);
        return;
    }

    bool negated = count > BYTE_COUNT / 2 && count < BYTE_COUNT;
    text_add(out, negated ? "[^" : "[");
    for (int first = 0; first < BYTE_COUNT; first++) {
        if (byte_set_has(bytes, first) == negated)
            continue;
        int last = first;
        while (last + 1 < BYTE_COUNT && byte_set_has(bytes, last + 1) != negated)
            last++;
        spell_byte(out, first, special, hex);
        if (last > first + 1)
            text_add_char(out, '-');
        if (last > first)
            spell_byte(out, last, special, hex);
        first = last;
    }
    text_add_char(out, ']');
}
