#include "myyacc/workbench/notation/identifier.h"

#include "common/text.h"
#include "myyacc/workbench/notation/characters.h"

#include <limits.h>
#include <string.h>

static const char *const sign_names[UCHAR_MAX + 1] = {
    ['!'] = "bang",      ['"'] = "quote", ['#'] = "hash",    ['$'] = "dollar",
    ['%'] = "percent",   ['&'] = "and",   ['\''] = "prime",  ['('] = "open",
    [')'] = "close",     ['*'] = "star",  ['+'] = "plus",    [','] = "comma",
    ['-'] = "minus",     ['.'] = "dot",   ['/'] = "slash",   [':'] = "colon",
    [';'] = "semicolon", ['<'] = "less",  ['='] = "equal",   ['>'] = "greater",
    ['?'] = "query",     ['@'] = "at",    ['['] = "lsquare", ['\\'] = "backslash",
    [']'] = "rsquare",   ['^'] = "caret", ['{'] = "lbrace",  ['|'] = "bar",
    ['}'] = "rbrace",    ['~'] = "tilde",
};

const char *spelled_out(const char *name, Arena *arena)
{
    int length = (int)strlen(name);
    if (length > 0 && (quoted_length(name) == length || bracketed_length(name) == length))
        name = arena_string(arena, name + 1, (size_t)length - 2);
    bool starts_as_word = is_word_character(*name); /* and then signs only part its words */
    Text words = text_create(arena);
    for (const char *c = name; *c; c++) {
        const char *sign = starts_as_word && *c != '\'' ? NULL : sign_names[(unsigned char)*c];
        if (!sign && !is_word_character(*c))
            continue;
        if (words.length > 0 && (sign || !is_word_character(c[-1])))
            text_add_char(&words, '_');
        text_add_bytes(&words, sign ? sign : c, sign ? strlen(sign) : 1);
    }
    return words.length > 0 ? words.bytes : "symbol";
}

const char *claim_name(Interner *names, const char *stem, int *last_suffix)
{
    const char *name = stem;
    while (interner_find_string(names, name) != NOT_INTERNED) {
        *last_suffix = *last_suffix == 0 ? 2 : *last_suffix + 1;
        name = arena_format(names->arena, "%s%d", stem, *last_suffix);
    }
    return interner_string(names, interner_add_string(names, name));
}
