#include "myyacc/workbench/notation/characters.h"

#include "common/signs.h"
#include "common/utf8.h"

#include <ctype.h>
#include <string.h>

/* Lists of spellings end with NULL. Text that was pasted from a book has the later ones. */
static bool is_any(const char *word, const char *const *spellings)
{
    for (; *spellings; spellings++)
        if (strcmp(word, *spellings) == 0)
            return true;
    return false;
}

static int run_length(const char *text, int (*length_of_one)(const char *))
{
    int length = 0;
    while (length_of_one(text + length) > 0)
        length += length_of_one(text + length);
    return length;
}

int character_length(const char *text)
{
    CodePoint character = 0;
    int length = utf8_decode(text, strnlen(text, UTF8_MAX_LENGTH), &character);
    return length > 0 ? length : 1;
}

static int blank_length(const char *text)
{
    return length_of_any(text, (const char *const[]){" ", "\t", "\f", "\v", "\u00a0", "\u2002",
                                                     "\u2003", "\u2009", "\u200b", NULL});
}

int blanks_length(const char *text)
{
    return run_length(text, blank_length);
}

int arrow_length(const char *text)
{
    return length_of_any(text, (const char *const[]){"->", "::=", "-->", "→", "⟶", NULL});
}

int bar_length(const char *text)
{
    return length_of_any(text, (const char *const[]){"|", "\u2223", NULL});
}

int prime_length(const char *text)
{
    return length_of_any(text, (const char *const[]){"'", "\u2032", "\u2019", NULL});
}

/* Accented Latin, Greek and Cyrillic letters and subscripts count. Signs such as × and ∧ do not. */
static int letter_length(const char *text)
{
    CodePoint c = 0;
    int length = utf8_decode(text, strnlen(text, UTF8_MAX_LENGTH), &c);
    if (length == 1)
        return isalnum(c) || c == '_';
    bool is_letter =
        (c >= 0xC0 && c < 0x530 && c != 0xD7 && c != 0xF7) || (c >= 0x2080 && c < 0x20A0);
    return is_letter ? length : 0;
}

static int letter_or_prime_length(const char *text)
{
    return letter_length(text) + prime_length(text);
}

int name_length(const char *text)
{
    return letter_length(text) > 0 ? run_length(text, letter_or_prime_length) : 0;
}

int bracketed_length(const char *text)
{
    if (*text != '<')
        return 0;
    for (int length = 1; name_length(text + length) > 0; length++) {
        length += name_length(text + length);
        if (text[length] == '>')
            return length + 1;
        if (text[length] != ' ' && text[length] != '-')
            break;
    }
    return 0;
}

int quoted_length(const char *text)
{
    char quote = *text;
    if ((quote != '\'' && quote != '"') || text[1] == '\n' || text[1] == '\0')
        return 0;
    if (text[2] == quote)
        return 3;
    if (text[1] == quote || text[1] == ' ')
        return 0;
    size_t length = 1 + strcspn(text + 1, quote == '"' ? "\"\n" : "'\n");
    return text[length] == quote && text[length - 1] != ' ' ? (int)length + 1 : 0;
}

bool is_epsilon(const char *word)
{
    return (*word && word[epsilon_length(word)] == '\0') || strcmp(word, "%empty") == 0;
}

bool is_empty_when_alone(const char *word)
{
    return (*word && word[empty_sign_length(word)] == '\0') ||
           is_any(word, (const char *const[]){"eps", "epsilon", "''", "\"\"", "Є", "є", NULL});
}
