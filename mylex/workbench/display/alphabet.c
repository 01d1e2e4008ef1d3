#include "mylex/workbench/display/alphabet.h"

#include "mylex/automata/spell.h"
#include "mylex/workbench/display/quote.h"

#include <string.h>

int add_wide_letter(Alphabet *alphabet, const char *character, int length, Arena *arena)
{
    const char *name = arena_string(arena, character, (size_t)length);
    for (int i = 0; i < alphabet->wide.count; i++)
        if (strcmp(alphabet->wide.items[i], name) == 0)
            return FIRST_WIDE_LETTER + i;
    if (FIRST_WIDE_LETTER + alphabet->wide.count == BYTE_COUNT)
        return NO_LETTER;
    VECTOR_PUSH(arena, &alphabet->wide, name);
    return FIRST_WIDE_LETTER + alphabet->wide.count - 1;
}

const char *wide_letter(const Alphabet *alphabet, int byte)
{
    int index = byte - FIRST_WIDE_LETTER;
    return index >= 0 && index < alphabet->wide.count ? alphabet->wide.items[index] : NULL;
}

int plainest_letter(int rank)
{
    static const struct {
        int first, last;
    } ranges[] = {
        {'a', 'z'}, {'0', '`'},  {'!', '/'}, {'{', '~'}, {FIRST_WIDE_LETTER, BYTE_COUNT - 1},
        {0, ' '},   {0x7F, 0x7F}};
    int i = 0;
    for (; rank > ranges[i].last - ranges[i].first; i++)
        rank -= ranges[i].last - ranges[i].first + 1;
    return ranges[i].first + rank;
}

/* The wide letters are taken out of the class that lists the bytes, and put at its end. */
void spell_letters(Text *out, const Alphabet *alphabet, const ByteSet *letters)
{
    ByteSet bytes = *letters;
    int count = byte_set_count(bytes);
    bool is_negated = count > BYTE_COUNT / 2;
    Text listed = text_create(out->arena);
    for (int byte = FIRST_WIDE_LETTER; wide_letter(alphabet, byte); byte++) {
        if (byte_set_has(letters, byte) != is_negated)
            text_add(&listed, wide_letter(alphabet, byte));
        (is_negated ? bitset_add : bitset_remove)(byte_set_bits(&bytes), byte);
    }
    if (listed.length == 0) {
        spell_bytes(out, letters, alphabet->hex);
        return;
    }
    Text others = text_create(out->arena);
    if (!byte_set_is_empty(&bytes) && byte_set_count(bytes) < BYTE_COUNT)
        spell_bytes(&others, &bytes, alphabet->hex);
    if (others.bytes[0] == '[')
        text_format(out, "%.*s%s]", (int)others.length - 1, others.bytes, listed.bytes);
    else
        text_format(out, count == 1 ? "%s%s" : "[%s%s]", is_negated ? "^" : others.bytes,
                    listed.bytes);
}

void spell_word(Text *out, const Alphabet *alphabet, const IntVector *letters)
{
    Text bytes = text_create(out->arena);
    VECTOR_FOR_EACH (const int, letter, letters) {
        if (wide_letter(alphabet, *letter))
            text_add(&bytes, wide_letter(alphabet, *letter));
        else
            text_add_char(&bytes, (char)*letter);
    }
    if (!alphabet->hex)
        add_visible(out, bytes.bytes, bytes.length, "\"\\");
    for (size_t i = 0; i < bytes.length && alphabet->hex; i++)
        spell_byte(out, (unsigned char)bytes.bytes[i], "\"\\", true);
}
