#include "common/utf8.h"

enum { CONTINUATION = 0x80, PAYLOAD_BITS = 6, PAYLOAD_MASK = 0x3F };

static int encoded_length(CodePoint code_point)
{
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

int utf8_decode(const char *bytes, size_t available, CodePoint *code_point)
{
    if (available == 0)
        return 0;
    const unsigned char lead = (unsigned char)bytes[0];
    if (lead < CONTINUATION) {
        *code_point = lead;
        return 1;
    }
    const int length = lead < 0xC0 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF8 ? 4 : 0;
    if (length == 0 || (size_t)length > available)
        return 0;

    CodePoint value = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
        if (((unsigned char)bytes[i] & ~PAYLOAD_MASK) != CONTINUATION)
            return 0;
        value = value << PAYLOAD_BITS | (bytes[i] & PAYLOAD_MASK);
    }
    if (encoded_length(value) != length || value > LAST_CODE_POINT ||
        (value >= FIRST_SURROGATE && value <= LAST_SURROGATE))
        return 0;
    *code_point = value;
    return length;
}

int utf8_encode(CodePoint code_point, char bytes[UTF8_MAX_LENGTH])
{
    static const unsigned char lead_of_length[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const int length = encoded_length(code_point);
    for (int i = length - 1; i > 0; i--, code_point >>= PAYLOAD_BITS)
        bytes[i] = (char)(CONTINUATION | (code_point & PAYLOAD_MASK));
    bytes[0] = (char)(lead_of_length[length] | code_point);
    return length;
}

CodePoint utf16_decode(CodePoint unit, CodePoint next)
{
    enum { REPLACEMENT_CHARACTER = 0xFFFD };
    if (unit < FIRST_SURROGATE || unit > LAST_SURROGATE)
        return unit;
    if (unit >= FIRST_LOW_SURROGATE || next < FIRST_LOW_SURROGATE || next > LAST_SURROGATE)
        return REPLACEMENT_CHARACTER;
    return 0x10000 + ((unit - FIRST_SURROGATE) << 10) + (next - FIRST_LOW_SURROGATE);
}

int utf8_width(const char *bytes, size_t length)
{
    int width = 0;
    for (size_t at = 0; at < length; width++) {
        CodePoint ignored;
        const int size = utf8_decode(bytes + at, length - at, &ignored);
        at += size > 0 ? (size_t)size : 1;
    }
    return width;
}
