#include "myyacc/workbench/notation/book.h"

#include "myyacc/workbench/notation/characters.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

/* Books whose nonterminals are single capitals often leave out all blanks. */
typedef enum {
    STYLE_SPACED, /* E -> E + T: a word is a symbol, unless a nonterminal is a part of it */
    STYLE_SIGNS,  /* E -> E+T: each sign is a symbol too */
    STYLE_LETTERS /* S -> aSb: and so is each letter */
} Style;

typedef struct {
    Interner nonterminals;
    int longest_nonterminal; /* as written */
    bool are_capitals;       /* each is one capital, perhaps with primes or a number */
    Style style;
    Interner tokens;
    Declaration token_list;
    Diagnostics *diagnostics;
    Arena *arena;
} Book;

/* Primes come in several shapes. */
static const char *plain_name(const char *text, int length, Arena *arena)
{
    Text name = text_create(arena);
    for (const char *at = text; at < text + length;) {
        const int prime = prime_length(at);
        text_add_char(&name, prime > 0 ? '\'' : *at);
        at += prime > 0 ? prime : 1;
    }
    return name.bytes;
}

static bool is_nonterminal(const Book *book, const char *text, int length)
{
    return interner_find_string(&book->nonterminals, plain_name(text, length, book->arena)) !=
           NOT_INTERNED;
}

static void find_nonterminals(Book *book, const WrittenAlternatives *written)
{
    book->are_capitals = true;
    VECTOR_FOR_EACH (const WrittenAlternative, alternative, written) {
        int length = span_length(alternative->lhs);
        const char *name = plain_name(span_bytes(alternative->lhs), length, book->arena);
        if (is_epsilon(name))
            report_error(book->diagnostics, alternative->lhs, "%s cannot have a rule", name);
        interner_add_string(&book->nonterminals, name);
        if (length > book->longest_nonterminal)
            book->longest_nonterminal = length;
        book->are_capitals &=
            isupper((unsigned char)*name) && name[1 + strspn(name + 1, "0123456789_'")] == '\0';
    }
}

/* The longest nonterminal that starts the text, and is not just the start of a longer name. */
static int nonterminal_length(const Book *book, Span rest, Style style)
{
    const char *text = span_bytes(rest);
    int length = span_length(rest) < book->longest_nonterminal ? span_length(rest)
                                                               : book->longest_nonterminal;
    for (; length > 0; length--) {
        bool goes_on = prime_length(text + length) > 0 ||
                       (style != STYLE_LETTERS && *text != '<' && name_length(text + length) > 0);
        if ((length == span_length(rest) || !goes_on) && is_nonterminal(book, text, length))
            return length;
    }
    return 0;
}

/* Even books that write aSb mean one token by id. */
static int letter_token_length(const char *text)
{
    size_t letters = strspn(text, "abcdefghijklmnopqrstuvwxyz");
    if ((letters == 2 && starts_with(text, "id")) || (letters == 3 && starts_with(text, "num")))
        return (int)letters;
    int length = character_length(text);
    while (prime_length(text + length) > 0)
        length += prime_length(text + length);
    return length;
}

static int token_length(const char *text, int available, Style style)
{
    if (name_length(text) > 0)
        return style == STYLE_LETTERS ? letter_token_length(text) : name_length(text);
    if (bracketed_length(text) > (style == STYLE_SPACED ? 0 : (int)strlen("<a>")))
        return bracketed_length(text);
    if (style != STYLE_SPACED || strchr("()[]{},;", *text))
        return character_length(text);
    int length = character_length(text);
    while (length < available && !name_length(text + length) && !bracketed_length(text + length) &&
           !strchr("()[]{},;", text[length]))
        length += character_length(text + length);
    return length;
}

static bool is_quoted(Span word)
{
    return quoted_length(span_bytes(word)) == span_length(word);
}

typedef struct {
    Words symbols;
    bool has_nonterminal;
} Cut;

static Cut cut_word(const Book *book, Span word, Style style)
{
    Cut cut = {0};
    for (Span rest = word; rest.begin < rest.end; rest.begin = VECTOR_LAST(&cut.symbols).end) {
        int length = nonterminal_length(book, rest, style);
        cut.has_nonterminal |= length > 0;
        if (length == 0)
            length = token_length(span_bytes(rest), span_length(rest), style);
        VECTOR_PUSH(book->arena, &cut.symbols,
                    (Span){word.source, rest.begin, rest.begin + length});
    }
    return cut;
}

/* Whether a word is several symbols without blanks. aSb and AB are, if the capitals are
 * nonterminals. ID and True are not, though I and T may be. */
static bool looks_run_together(const Book *book, Span word)
{
    Cut letters = cut_word(book, word, STYLE_LETTERS);
    if (!letters.has_nonterminal ||
        letters.symbols.count == cut_word(book, word, STYLE_SIGNS).symbols.count)
        return false;
    const char *text = span_string(word, book->arena);
    int length = span_length(word);
    if (length > 3 && (int)strspn(text + 1, "abcdefghijklmnopqrstuvwxyz") == length - 1)
        return false;
    if ((int)strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == length)
        VECTOR_FOR_EACH (const Span, letter, &letters.symbols)
            if (!is_nonterminal(book, span_bytes(*letter), span_length(*letter)))
                return false;
    return true;
}

static Style find_style(const Book *book, const WrittenAlternatives *written)
{
    Style style = STYLE_SPACED;
    VECTOR_FOR_EACH (const WrittenAlternative, alternative, written) {
        VECTOR_FOR_EACH (const Span, word, &alternative->words) {
            if (!book->are_capitals ||
                (word > alternative->words.items && word[-1].end < word->begin))
                return STYLE_SPACED;
            Cut cut = is_quoted(*word) ? (Cut){0} : cut_word(book, *word, STYLE_SIGNS);
            if (!is_quoted(*word) && looks_run_together(book, *word))
                style = STYLE_LETTERS;
            else if (cut.has_nonterminal && cut.symbols.count > 1 && style == STYLE_SPACED)
                style = STYLE_SIGNS;
        }
    }
    return style;
}

/* Without its quotes, unless it could not be written so. */
static const char *quoted_token_name(const Book *book, Span inside)
{
    const char *name = span_string(inside, book->arena);
    bool needs_quotes = strpbrk(name, " \t'\"") || is_epsilon(name) ||
                        (strchr(name, '|') && strcmp(name, "||") != 0) ||
                        cut_word(book, inside, STYLE_SPACED).has_nonterminal;
    return needs_quotes ? arena_format(book->arena, strchr(name, '\'') ? "\"%s\"" : "'%s'", name)
                        : name;
}

static void declare_token(Book *book, Name name)
{
    if (interner_add_string(&book->tokens, name.text) < book->token_list.entries.count)
        return;
    Entry entry = {.name = name};
    size_t length = strlen(name.text);
    unsigned char only = (unsigned char)name.text[length / 2];
    if ((length == 1 || quoted_length(name.text) == 3) && only <= SCHAR_MAX)
        entry.code = (Number){only, name.span};
    VECTOR_PUSH(book->arena, &book->token_list.entries, entry);
}

typedef VECTOR(Element) Elements;

static void add_symbol(Book *book, Elements *elements, Span span)
{
    Name name = {plain_name(span_bytes(span), span_length(span), book->arena), span};
    if (is_epsilon(name.text))
        return;
    if (is_quoted(span))
        name.text = quoted_token_name(book, (Span){span.source, span.begin + 1, span.end - 1});
    else if (strchr("'\"", *name.text))
        name.text = quoted_token_name(book, span);
    if (interner_find_string(&book->nonterminals, name.text) == NOT_INTERNED &&
        strcmp(name.text, "error") != 0)
        declare_token(book, name);
    VECTOR_PUSH(
        book->arena, elements,
        (Element){ELEMENT_TERM, {.name = name, .span = span}, span, .expected = NO_EXPECTATION});
}

static void add_word(Book *book, Elements *elements, Span word)
{
    Cut cut = cut_word(book, word, book->style);
    if (!is_quoted(word) && !span_is(word, "%empty") &&
        (cut.has_nonterminal || book->style != STYLE_SPACED)) {
        VECTOR_FOR_EACH (const Span, symbol, &cut.symbols)
            add_symbol(book, elements, *symbol);
        return;
    }
    if (!is_quoted(word) && book->are_capitals && looks_run_together(book, word))
        report_warning(book->diagnostics, word,
                       "%s is read as one token; put blanks between symbols, or it in quotes",
                       span_string(word, book->arena));
    add_symbol(book, elements, word);
}

static Alternative read_alternative(Book *book, const WrittenAlternative *written)
{
    const Words *words = &written->words;
    Span span =
        words->count > 0 ? span_join(words->items[0], VECTOR_LAST(words)) : written->opening;
    Elements elements = {0};
    if (!is_empty_when_alone(span_string(span, book->arena)) ||
        is_nonterminal(book, span_bytes(span), span_length(span)))
        VECTOR_FOR_EACH (const Span, word, words)
            add_word(book, &elements, *word);
    Name lhs = {plain_name(span_bytes(written->lhs), span_length(written->lhs), book->arena),
                written->lhs};
    return (Alternative){.lhs = lhs,
                         .elements = elements.items,
                         .element_count = elements.count,
                         .expected = NO_EXPECTATION,
                         .span = span};
}

const Spec *read_book_spec(const Source *source, Diagnostics *diagnostics, Arena *arena)
{
    Book book = {.nonterminals = interner_create(arena),
                 .tokens = interner_create(arena),
                 .token_list = {.kind = DECLARE_TOKEN},
                 .diagnostics = diagnostics,
                 .arena = arena};
    WrittenAlternatives written = read_book_lines(source, diagnostics, arena);
    find_nonterminals(&book, &written);
    book.style = find_style(&book, &written);

    Spec *spec = NEW(arena, Spec);
    *spec = (Spec){.source = source,
                   .expected = NO_EXPECTATION,
                   .skipped_names = interner_create(arena),
                   .is_cut_short = has_errors(diagnostics)};
    VECTOR_FOR_EACH (const WrittenAlternative, alternative, &written)
        VECTOR_PUSH(arena, &spec->alternatives, read_alternative(&book, alternative));
    VECTOR_PUSH(arena, &spec->declarations, book.token_list);
    return spec;
}
