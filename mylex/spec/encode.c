/* UTF-8 spells a code point in digits of six bits, so the encodings of a set form a trie in which
 * a node is a block of 64, 64 * 64 or more code points. Equal blocks are made once, and the bytes
 * that lead to equal blocks share a branch. */
#include "mylex/spec/encode.h"

#include "common/interner.h"

enum { DIGIT_BITS = 6, DIGIT_COUNT = 1 << DIGIT_BITS, CONTINUATION = 0x80 };

typedef struct {
    CharSet set;
    const Regex *end; /* what follows the last byte: the empty string */
    Interner blocks;
    RegexList regex_of_block;
    Arena *arena;
} Encoder;

/* A byte from `first_byte` on, and then what `rests` holds for it, unless that is NULL. */
static void add_branches(RegexList *branches, int first_byte, const Regex *rests[DIGIT_COUNT],
                         const Encoder *encoder)
{
    Arena *arena = encoder->arena;
    for (int digit = 0; digit < DIGIT_COUNT; digit++) {
        const Regex *rest = rests[digit];
        if (!rest)
            continue;
        ByteSet bytes = {0};
        for (int other = digit; other < DIGIT_COUNT; other++) {
            if (rests[other] == rest) {
                byte_set_add(&bytes, first_byte + other);
                rests[other] = NULL;
            }
        }
        const Regex *branch = regex_bytes(bytes, arena);
        if (rest != encoder->end)
            branch = regex_sequence(regex_pair(branch, rest, arena), arena);
        VECTOR_PUSH(arena, branches, branch);
    }
}

/* The last `digits` bytes of the members in the block that starts at `base`, or NULL for none. */
static const Regex *encode_block(Encoder *encoder, CodePoint base, int digits)
{
    CodePoint last = base + (1 << (DIGIT_BITS * digits)) - 1;
    const CharRange *range = char_set_seek(encoder->set, base);
    if (!range || range->first > last)
        return NULL;
    if (digits == 0)
        return encoder->end;

    bool is_full = range->first <= base && last <= range->last;
    const Regex *rests[DIGIT_COUNT];
    for (int digit = 0; digit < DIGIT_COUNT; digit++) {
        CodePoint part = base + (digit << (DIGIT_BITS * (digits - 1)));
        rests[digit] = is_full && digit > 0 ? rests[0] : encode_block(encoder, part, digits - 1);
    }
    int block = interner_add(&encoder->blocks, (const void *)rests, sizeof rests);
    if (block == encoder->regex_of_block.count) {
        RegexList branches = {0};
        add_branches(&branches, CONTINUATION, rests, encoder);
        VECTOR_PUSH(encoder->blocks.arena, &encoder->regex_of_block,
                    regex_choice(branches, encoder->arena));
    }
    return encoder->regex_of_block.items[block];
}

const Regex *encode_as_bytes(CharSet set, Arena *arena)
{
    ByteSet bytes = {0};
    for (int i = 0; i < set.count; i++)
        for (CodePoint byte = set.ranges[i].first; byte <= set.ranges[i].last; byte++)
            byte_set_add(&bytes, byte);
    return regex_bytes(bytes, arena);
}

static CharSet within(CharSet set, CodePoint first, CodePoint last, Arena *arena)
{
    CharSet outside =
        char_set_complement(char_set_range(first, last, arena), LAST_CODE_POINT, arena);
    return char_set_difference(set, outside, arena);
}

const Regex *encode_as_utf8(CharSet set, Arena *arena)
{
    static const struct {
        CodePoint first, last;
        int lead_byte, digits;
    } forms[] = {{0x80, 0x7FF, 0xC0, 1}, {0x800, 0xFFFF, 0xE0, 2}, {0x10000, 0x10FFFF, 0xF0, 3}};

    if (!char_set_seek(set, forms[0].first))
        return encode_as_bytes(set, arena);

    Arena *scratch = arena_create();
    Encoder encoder = {.end = regex_sequence((RegexList){0}, arena),
                       .blocks = interner_create(scratch),
                       .arena = arena};
    CharSet surrogates = char_set_range(FIRST_SURROGATE, LAST_SURROGATE, scratch);
    set = char_set_difference(set, surrogates, scratch);

    RegexList branches = {0};
    CharSet ascii = within(set, 0, forms[0].first - 1, scratch);
    if (ascii.count > 0)
        VECTOR_PUSH(arena, &branches, encode_as_bytes(ascii, arena));
    for (int form = 0; form < COUNT_OF(forms); form++) {
        int digits = forms[form].digits;
        encoder.set = within(set, forms[form].first, forms[form].last, scratch);
        const Regex *rests[DIGIT_COUNT];
        for (int digit = 0; digit < DIGIT_COUNT; digit++)
            rests[digit] = encode_block(&encoder, digit << (DIGIT_BITS * digits), digits);
        add_branches(&branches, forms[form].lead_byte, rests, &encoder);
    }
    arena_destroy(scratch);
    return regex_choice(branches, arena);
}
