#include "mylex/spec/habits.h"

#include "mylex/spec/advice.h"
#include "mylex/spec/input.h"

#include <ctype.h>
#include <regex.h>
#include <string.h>

enum { LONGEST_HABIT = 80, ANYWHERE = IN_PATTERN | IN_QUOTES | IN_CLASS };

/* A further test of the text that a habit's expression has matched. */
typedef bool Guard(const Reader *reader, const PatternToken *token, Span match);

static bool under_unicode(const Reader *reader, const PatternToken *token, Span match)
{
    (void)token, (void)match;
    return reader->spec.options.unicode;
}

static bool without_unicode(const Reader *reader, const PatternToken *token, Span match)
{
    return !under_unicode(reader, token, match);
}

/* Whether the last word of the match is the name of a definition. */
static bool names_definition(const Reader *reader, const PatternToken *token, Span match)
{
    (void)token;
    const char *text = match.source->text;
    const int end = match.end - (text[match.end - 1] == '}');
    int begin = end;
    while (begin > match.begin && is_word_character(text[begin - 1]))
        begin--;
    return interner_find_span(&reader->definition_names, (Span){match.source, begin, end}) !=
           NOT_INTERNED;
}

static bool follows_group(const Reader *reader, const PatternToken *token, Span match)
{
    (void)reader, (void)token;
    const Span line = source_line_around(match.source, match.begin);
    return memchr(span_bytes(line), ')', (size_t)(match.begin - line.begin)) != NULL;
}

/* `.\b` and `_\b`, which undo overstriking, do mean a backspace. */
static bool borders_word(const Reader *reader, const PatternToken *token, Span match)
{
    (void)reader, (void)token;
    const char before = match.source->text[match.begin - 1], after = match.source->text[match.end];
    return isalnum((unsigned char)before) || strchr(")]}\"+*", before) ||
           (strchr(" \t\n>", before) && (isalnum((unsigned char)after) || strchr("([{\"", after)));
}

static bool is_outermost(const Reader *reader, const PatternToken *token, Span match)
{
    (void)reader, (void)match;
    return token->is_outermost;
}

static bool follows_anchor(const Reader *reader, const PatternToken *token, Span match)
{
    return is_outermost(reader, token, match) && token->is_in_anchored_rule;
}

typedef struct {
    int places;              /* a set of PatternPlace */
    const char *text, *next; /* POSIX expressions: from a token's start, and for what follows */
    const char *advice;
    Guard *guard; /* or NULL */
} Habit;

#define HEX "[[:xdigit:]]"
#define NAME "[[:alpha:]_][[:alnum:]_]*"
#define MEMBERS "[^]]*"
#define ENDS "[ \t]|$"

/* The first row that fits is used. */
/* clang-format off */
static const Habit habits[] = {
    {ANYWHERE, "\\\\d", "", "is the letter d; a digit is [0-9]"},
    {ANYWHERE, "\\\\D", "", "is the letter D; any character but a digit is [^0-9]"},
    {ANYWHERE, "\\\\s", "", "is the letter s; white space is [[:space:]]"},
    {ANYWHERE, "\\\\S", "", "is the letter S; any character but white space is [^[:space:]]"},
    {ANYWHERE, "\\\\w", "", "is the letter w; a character of a word is [[:alnum:]_]"},
    {ANYWHERE, "\\\\W", "", "is the letter W; any character outside a word is [^[:alnum:]_]"},
    {ANYWHERE, "\\\\h", "", "is the letter h; a blank is [ \\t], and a hexadecimal digit is [[:xdigit:]]"},
    {ANYWHERE, "\\\\H", "", "is the letter H; any character but a blank is [^ \\t]"},
    {ANYWHERE, "\\\\e", "", "is the letter e; the escape character is \\033"},
    {ANYWHERE, "\\\\c[A-Z]", "", "is two letters; write a control character in octal, as in \\001"},
    {ANYWHERE, "\\\\R", "", "is the letter R; a line end is (\\r\\n|\\n|\\r)"},
    {ANYWHERE, "\\\\N\\{[^}]*\\}", "", "names no character; under %option unicode, write its number as in \\u{3B1}"},
    {ANYWHERE, "\\\\N", "", "is the letter N; any character but a newline is [^\\n]"},
    {ANYWHERE, "\\\\[AG]", "", "is a letter; a rule starts where the last match ended, and ^ is the start of a line"},
    {ANYWHERE, "\\\\[zZ]", "", "is a letter; $ is the end of a line, and <<EOF>> that of the input"},
    {ANYWHERE, "\\\\Q", "", "is the letter Q; literal text goes between double quotes"},
    {IN_PATTERN, "\\\\B", "", "is the letter B; what must follow a match comes after a '/'"},
    {IN_PATTERN, "\\\\b", "", "is a backspace; the longest match ends words, or write word/[^[:alnum:]_]", borders_word},
    {IN_PATTERN, "\\\\[1-9]", "[^0-9]|$", "is one character, not a back-reference; write a rule for each case, or compare in the action", follows_group},
    {ANYWHERE, "\\\\[xo]\\{" HEX "+\\}", "", "is not one character; write \\x41, \\101 or, under %option unicode, \\u{3B1}"},
    {ANYWHERE, "\\\\(u" HEX "{4}|U" HEX "{8}|u\\{" HEX "+\\})", "", "is a code point only under %option unicode", without_unicode},
    {ANYWHERE, "\\\\[pP](\\{[^}]*\\}|[A-Z])", "", "is a property only under %option unicode, and with braces, as in \\p{L}", without_unicode},
    {ANYWHERE, "\\\\x" HEX "{2}([0-9]" HEX "*|" HEX "[0-9]" HEX "*)", "", "is several characters, since \\x takes two digits; write a code point as in \\u{3B1}", under_unicode},
    {ANYWHERE, "\\\\x[C-Fc-f]" HEX "(\\]?\\[)?\\\\x[89ABab]" HEX, "", "is two code points under %option unicode, not bytes of one; write that one as in \\u{E9}", under_unicode},
    {ANYWHERE, "\\\\U", "", "is the letter U; a code point has eight digits after it, or is written as in \\u{1F600}", under_unicode},
    {ANYWHERE, "\\\\[B-MOT-Yci-moqy]", "", "is only that letter; leave the backslash out, or write \\\\ to match one"},

    {IN_PATTERN, "([*+?]|\\{[0-9]+,[0-9]*\\})\\?", "", "is not lazy: the longest match wins; leave the end out of what repeats, as in \\\"[^\"]*\\\", or use a start condition"},
    {IN_PATTERN, "[*+?]\\+", "", "repeats a repeat, and is not possessive; write one operator, and \\+ to match a plus sign"},
    {IN_PATTERN, "[(|]\\^", "", "matches a caret, since ^ anchors only a whole rule; give that case a rule of its own, or write \\^"},
    {IN_PATTERN, "\\$[)|]", "", "matches a dollar sign, since $ anchors only a whole rule; give that case a rule of its own, or write \\$"},
    {IN_PATTERN, "\\|", "", "binds more tightly than ^, which anchors each alternative; write ^(a|b), or two rules", follows_anchor},
    {IN_PATTERN, "\\|", "[^ \t]*[^ \t\\]\\$(" ENDS ")", "binds more tightly than $, which anchors each alternative; write (a|b)$, or two rules", is_outermost},

    {IN_PATTERN, "\\[:\\^?[a-z]{4,6}:\\]", "", "is a class of those letters and a colon; a named class has two brackets, as in [[:alpha:]]"},
    {IN_PATTERN, "\\[" MEMBERS "(&&|[[:alnum:]]--?)\\[" MEMBERS "\\]\\]", "", "is no operation on classes; a difference is written [a-z]{-}[aeiou]"},
    {IN_PATTERN, "\\[('.'-'.'|\".\"-\".\"|[[:alnum:]]\\.\\.[[:alnum:]])", "", "is no range; a range is written [a-z]"},
    {IN_PATTERN, "\\[[^]^]*([[:alnum:]]\\|([[:alnum:]]|\\\\[tnr])|\\|" MEMBERS "\\||\\+\\|\\\\?-|-\\|\\\\?\\+)" MEMBERS "\\]", "", "is one character, and may be a bar; write [ab] for characters, or (a|b) for alternatives"},
    {IN_PATTERN, "\\[[^]^]*-[[:alnum:]], ?[[:alnum:]]-" MEMBERS "\\]", "", "also matches a comma; ranges need nothing between them, as in [a-zA-Z]"},
    {IN_PATTERN, "\\[(\"[^]\"]+\"|'[^]']+')\\]", "", "is one character, and may be a quote; an optional part is written \"a\"?"},
    {IN_CLASS, "A-z", "", "also holds [, \\, ], ^, _ and `; the letters are A-Za-z"},
    {IN_CLASS | IN_QUOTES, "\\{" NAME "\\}", "", "is not expanded in a class or in quotes; write it outside them, with ? if it is optional", names_definition},

    {IN_PATTERN, "\".\"\\.\\.\\.?\".\"|'.'(\\.\\.\\.?|-)'.'", "", "is no range; a range is written [a-z]"},
    {IN_PATTERN, "'([[:alpha:]]{2,}|[-+*=<>,;:!]{1,2})'", ENDS "|[|)]", "matches the single quotes too; literal text goes between double quotes"},
    {IN_PATTERN, "[[:alpha:]_][[:alnum:]_]+", "[*+(]", "is those letters; a definition is used in braces, as in {digit}+", names_definition},
};
/* clang-format on */

void habits_note(Reader *reader, Span token, PatternPlace place)
{
    const char *text = span_bytes(token);
    const bool is_inside_word = place != IN_CLASS && token.begin > 0 && is_word_character(*text) &&
                                is_word_character(token.source->text[token.begin - 1]);
    if (place == OUTSIDE_PATTERNS || is_inside_word || input_frame(reader)->is_reread)
        return;
    VECTOR_PUSH(reader->arena, &reader->pattern_tokens,
                (PatternToken){token, place, .is_outermost = reader->groups.count == 0,
                               .is_in_anchored_rule = *span_bytes(reader->pattern) == '^'});
}

/* Compiling costs more than reading a small file, so it waits until a token may match. */
typedef struct {
    bool is_compiled;
    regex_t compiled;
} Expression;

static const regex_t *compiled(Expression *expression, const Habit *habit, Arena *arena)
{
    if (!expression->is_compiled) {
        const char *whole = *habit->next
                                ? arena_format(arena, "^(%s)(%s)", habit->text, habit->next)
                                : arena_format(arena, "^(%s)", habit->text);
        if (regcomp(&expression->compiled, whole, REG_EXTENDED) != 0)
            out_of_memory();
        expression->is_compiled = true;
    }
    return &expression->compiled;
}

/* Compares the letters and escaped characters that an expression starts with. In the table, those
 * are never optional, nor one of several alternatives. */
static bool may_start(const char *expression, const char *text)
{
    for (; *expression == '\\' || isalpha((unsigned char)*expression); expression++, text++) {
        expression += *expression == '\\';
        if (*expression != *text)
            return false;
    }
    return true;
}

/* Warns of the first habit that starts at the token, and returns its text, or NO_SPAN. */
static Span check_token(Reader *reader, const PatternToken *token, Expression *expressions)
{
    const char *text = span_bytes(token->span);
    char ahead[LONGEST_HABIT + 1] = {0};
    for (int i = 0; i < LONGEST_HABIT && text[i] != '\n'; i++)
        ahead[i] = text[i];

    for (int i = 0; i < COUNT_OF(habits); i++) {
        const Habit *habit = &habits[i];
        regmatch_t groups[2];
        if (!(habit->places & (int)token->place) || !may_start(habit->text, ahead) ||
            regexec(compiled(&expressions[i], habit, reader->arena), ahead, COUNT_OF(groups),
                    groups, 0) != 0)
            continue;
        const int length = (int)groups[1].rm_eo;
        const Span match = {token->span.source, token->span.begin, token->span.begin + length};
        if (habit->guard && !habit->guard(reader, token, match))
            continue;
        spec_advise(&reader->spec, reader->diagnostics, match, "'%.*s' %s", length, text,
                    habit->advice);
        return match;
    }
    return NO_SPAN;
}

static void check_definitions(Reader *reader)
{
    VECTOR_FOR_EACH (const Definition, definition, &reader->definitions)
        if (definition->text.begin == definition->name.end &&
            strchr("=:", *span_bytes(definition->text)))
            spec_advise(&reader->spec, reader->diagnostics, definition->text,
                        "this '%c' is part of the pattern; a definition is a name, blanks and a "
                        "pattern",
                        *span_bytes(definition->text));
}

void habits_report(Reader *reader)
{
    if (!spec_takes_advice(&reader->spec))
        return;
    Expression expressions[COUNT_OF(habits)] = {0};
    check_definitions(reader);
    Span last = NO_SPAN;
    VECTOR_FOR_EACH (const PatternToken, token, &reader->pattern_tokens) {
        const Span span = token->span;
        if (span.source == last.source && last.begin <= span.begin && span.begin < last.end)
            continue;
        last = check_token(reader, token, expressions);
    }
    for (int i = 0; i < COUNT_OF(habits); i++)
        if (expressions[i].is_compiled)
            regfree(&expressions[i].compiled);
}
