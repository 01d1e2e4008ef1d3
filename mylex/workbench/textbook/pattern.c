#include "mylex/workbench/textbook/pattern.h"

#include "common/signs.h"
#include "common/utf8.h"

#include <ctype.h>
#include <string.h>

#define EMPTY_WORD "\"\""
#define NOTHING "[a]{-}[a]"

/* The length of a piece of ASCII that is copied as it is. `*closer` is the character that will end
 * the string or the class that is open, or 0. */
static int copy_length(const char *at, char *closer)
{
    if (*at == '\\' && at[1] != '\0' && (unsigned char)at[1] < FIRST_WIDE_LETTER)
        return 2;
    if (*closer == ']' && starts_with(at, "[:") && strstr(at, ":]"))
        return (int)(strstr(at, ":]") - at) + 2;
    if (*closer == '\0' && *at == '[') {
        *closer = ']';
        int length = at[1] == '^' ? 2 : 1;
        return at[length] == ']' ? length + 1 : length;
    }
    if (*closer == '\0' && *at == '"')
        *closer = '"';
    else if (*at == *closer)
        *closer = '\0';
    return 1;
}

static const char *meaning_of_sign(const char *at, bool unicode)
{
    static const struct {
        const char *typeset, *typed;
    } operators[] = {{"∪", "|"}, {"∣", "|"}, {"∗", "*"}, {"⋆", "*"},
                     {"⁺", "+"}, {"·", ""},  {"⋅", ""},  {"∘", ""}};
    if (empty_sign_length(at) > 0)
        return EMPTY_WORD;
    for (int i = 0; i < COUNT_OF(operators) && !unicode; i++)
        if (starts_with(at, operators[i].typeset))
            return operators[i].typed;
    return starts_with(at, "∅") ? "(" NOTHING ")" : NULL;
}

/* As in (0+1)*: an operand follows each +, and nothing shows that the writer knows lex's syntax. */
static bool writes_choice_as_plus(const char *pattern)
{
    if (!strchr(pattern, '+') || strpbrk(pattern, "|?[{\"\\") || strstr(pattern, "∪"))
        return false;
    return !ends_with(pattern, "+") && !strstr(pattern, "+)");
}

static bool is_end_of_range(const char *at, int length)
{
    return (at[-1] == '-' && !strchr("[\\", at[-2])) ||
           (at[length] == '-' && at[length + 1] != ']');
}

const char *translate_pattern(const char *pattern, bool unicode, Alphabet *alphabet,
                              Diagnostics *diagnostics, Arena *arena)
{
    if (writes_choice_as_plus(pattern))
        report_warning(diagnostics, NO_SPAN, "in %s, '+' means one or more; a choice is '|'",
                       pattern);
    Text out = text_create(arena);
    char closer = '\0';
    int length = 0;
    for (const char *at = pattern; *at; at += length) {
        bool is_escaped = *at == '\\' && (unsigned char)at[1] >= FIRST_WIDE_LETTER;
        at += is_escaped;
        CodePoint character = 0;
        length = utf8_decode(at, strnlen(at, UTF8_MAX_LENGTH), &character);
        if (length <= 1) {
            length = copy_length(at, &closer);
            text_add_bytes(&out, at, (size_t)length);
        } else if (closer == '\0' && !is_escaped && meaning_of_sign(at, unicode)) {
            text_add(&out, meaning_of_sign(at, unicode));
        } else if (unicode) {
            text_add_bytes(&out, at, (size_t)length);
        } else {
            int letter = add_wide_letter(alphabet, at, length, arena);
            if (letter == NO_LETTER || (closer == ']' && is_end_of_range(at, length))) {
                report_error(diagnostics, NO_SPAN, "%s beyond ASCII needs --unicode",
                             letter == NO_LETTER ? "so large an alphabet"
                                                 : "a range of characters");
                return NULL;
            }
            text_format(&out, "\\%03o", (unsigned)letter);
        }
    }
    return out.bytes;
}

bool names_high_byte(const char *pattern)
{
    for (const char *at = strchr(pattern, '\\'); at && at[1]; at = strchr(at + 2, '\\')) {
        bool is_octal = strchr("23", at[1]) && strspn(at + 1, "01234567") >= 3;
        if (is_octal || (at[1] == 'x' && at[2] >= '8' && isxdigit((unsigned char)at[2]) &&
                         isxdigit((unsigned char)at[3])))
            return true;
    }
    return false;
}

/* How tightly a pattern holds together. */
typedef enum { AS_CHOICE, AS_SEQUENCE, AS_REPEAT, AS_ATOM } Binding;

typedef struct {
    Text *out;
    Dialect dialect;
    const Alphabet *alphabet;
} Speller;

static Binding binding_of(const Regex *regex)
{
    if (regex->kind == REGEX_CHOICE)
        return AS_CHOICE;
    if (regex->kind == REGEX_SEQUENCE && !is_empty_word(regex))
        return AS_SEQUENCE;
    return regex->kind == REGEX_REPEAT ? AS_REPEAT : AS_ATOM;
}

static void spell_atom(const Speller *speller, ByteSet letters)
{
    const char *wide = byte_set_count(letters) == 1
                           ? wide_letter(speller->alphabet, byte_set_first(letters))
                           : NULL;
    if (byte_set_is_empty(&letters))
        text_add(speller->out, speller->dialect == AS_EXERCISE ? "∅" : NOTHING);
    else if (wide && (speller->dialect == AS_SPECIFICATION || meaning_of_sign(wide, false)))
        text_format(speller->out, "\"%s\"", wide);
    else
        spell_letters(speller->out, speller->alphabet, &letters);
}

static void spell_bounds(Text *out, int least, int most)
{
    if (most == UNBOUNDED && least <= 1)
        text_add(out, least == 0 ? "*" : "+");
    else if (most == UNBOUNDED)
        text_format(out, "{%d,}", least);
    else if (least == 0 && most == 1)
        text_add(out, "?");
    else if (least < most)
        text_format(out, "{%d,%d}", least, most);
    else if (least != 1)
        text_format(out, "{%d}", least);
}

static void spell(const Speller *speller, const Regex *regex, Binding needed)
{
    Text *out = speller->out;
    while (regex->kind == REGEX_CAPTURE)
        regex = regex->capture.body;
    text_add(out, binding_of(regex) < needed ? "(" : "");
    if (regex->kind == REGEX_BYTES) {
        spell_atom(speller, regex->bytes);
    } else if (regex->kind == REGEX_REPEAT) {
        spell(speller, regex->repeat.body, AS_ATOM);
        spell_bounds(out, regex->repeat.least, regex->repeat.most);
    } else if (is_empty_word(regex)) {
        text_add(out, speller->dialect == AS_EXERCISE ? "ε" : EMPTY_WORD);
    } else {
        for (int i = 0; i < regex->parts.count; i++) {
            text_add(out, i > 0 && regex->kind == REGEX_CHOICE ? "|" : "");
            spell(speller, regex->parts.items[i], binding_of(regex));
        }
    }
    text_add(out, binding_of(regex) < needed ? ")" : "");
}

void spell_regex(Text *out, const Regex *regex, Dialect dialect, const Alphabet *alphabet)
{
    spell(&(Speller){out, dialect, alphabet}, regex, AS_CHOICE);
}
