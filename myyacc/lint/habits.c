#include "myyacc/lint/lint.h"

#include "common/c_code.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

typedef struct {
    const Grammar *grammar;
    Interner symbols; /* the names of symbols and of %rules */
    Warnings *warnings;
    WarningCategory category;
} Linter;

static void add_name(Linter *linter, const char *name)
{
    if (name)
        interner_add_string(&linter->symbols, name);
}

static bool is_symbol(const Linter *linter, Span name)
{
    return interner_find_span(&linter->symbols, name) != NOT_INTERNED;
}

/* Whether an action has $label or @label, with or without brackets. */
static bool is_referred_to(const Alternative *alternative, Name label)
{
    const size_t length = strlen(label.text);
    for (int i = 0; i < alternative->element_count; i++) {
        const Span code = alternative->elements[i].span;
        for (const char *at = span_bytes(code); at < span_bytes(code) + span_length(code); at++) {
            if (*at != '$' && *at != '@')
                continue;
            const char *name = at[1] == '<' ? at + strcspn(at, ">") : at;
            name += *name != '\0';
            if (strncmp(name + (*name == '['), label.text, length) == 0)
                return true;
        }
    }
    return false;
}

static void check_label(const Linter *linter, const Alternative *alternative,
                        const Element *element)
{
    const Name label = element->label;
    const char *labelled = element->term.name.text;
    if (label.text && is_symbol(linter, label.span) && !is_referred_to(alternative, label) &&
        !(labelled && strcmp(labelled, label.text) == 0))
        warn(linter->warnings, linter->category, label.span,
             "[%s] only gives a name to what is before it; an optional part is written %s?",
             label.text, label.text);
}

/* Braces that hold no C, but symbols or counts. */
static void check_braces(const Linter *linter, Span braces)
{
    bool has_symbol = false, has_number = false;
    Span rest = {braces.source, braces.begin + 1, braces.end - 1};
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (token.kind == C_NUMBER)
            has_number = true;
        else if (token.kind == C_CHARACTER || token.kind == C_STRING ||
                 is_symbol(linter, token.span))
            has_symbol = true;
        else if (token.kind != C_PUNCTUATION || !strchr("|,()[]", *span_bytes(token.span)))
            return;
    }
    if (has_symbol)
        warn(linter->warnings, linter->category, braces,
             "braces hold an action in C; a repeated part is written item*, or as a rule");
    else if (has_number)
        warn(linter->warnings, linter->category, braces,
             "braces hold an action in C, not a count; write the symbol out, or use ?, * or +");
}

static void check_term(const Linter *linter, const Term *term)
{
    if (term->suffix && term->arguments.items[0].suffix) {
        warn(linter->warnings, linter->category, term->span,
             "'%c%c' applies one operator to the other, and is neither lazy nor possessive; write "
             "one of ?, * and +",
             term->arguments.items[0].suffix, term->suffix);
        return;
    }
    VECTOR_FOR_EACH (const Term, argument, &term->arguments)
        check_term(linter, argument);
}

/* `list: | list item` is yacc's own idiom, and `sign: | '-'` has no other reading. */
static void check_leading_bar(const Linter *linter, const Alternative *first,
                              const Alternative *end)
{
    if (first->element_count > 0 || first->empty.source || first->prec.text)
        return;
    int others = 0;
    bool is_list = true;
    for (const Alternative *other = first + 1;
         other < end && other->lhs.span.begin == first->lhs.span.begin; other++, others++) {
        const char *start = other->element_count > 0 ? other->elements[0].term.name.text : NULL;
        is_list &= start && strcmp(start, first->lhs.text) == 0;
    }
    const char *after_colon = span_bytes(first->span);
    const int blanks = (int)strspn(after_colon, " \t\n");
    const int bar = first->span.begin + blanks;
    if (others >= 2 && !is_list && after_colon[blanks] == '|' &&
        memchr(after_colon, '\n', (size_t)blanks))
        warn(linter->warnings, linter->category, (Span){first->span.source, bar, bar + 1},
             "an empty alternative comes before this '|'; leave the bar out, or write %%empty");
}

static void check_alternatives(const Linter *linter, const AlternativeList *list)
{
    VECTOR_FOR_EACH (const Alternative, alternative, list) {
        if (alternative == list->items ||
            alternative[-1].lhs.span.begin != alternative->lhs.span.begin)
            check_leading_bar(linter, alternative, list->items + list->count);
        for (int i = 0; i < alternative->element_count; i++) {
            const Element *element = &alternative->elements[i];
            check_label(linter, alternative, element);
            if (element->kind == ELEMENT_TERM)
                check_term(linter, &element->term);
            else if (element->kind == ELEMENT_ACTION && *span_bytes(element->span) == '{')
                check_braces(linter, element->span);
        }
    }
}

/* A scanner has no name for a string that is no alias, unless it searches yytname. A grammar for
 * the workbench needs no scanner, so without --lint or %scanner, "+" is reported only
 * beside a '+'. */
static void check_strings(const Linter *linter, Arena *arena)
{
    const Grammar *grammar = linter->grammar;
    const WarningCategory category =
        grammar->settings->scanner_header.text ? WARN_OTHER : WARN_LINT;
    for (SymbolId id = 0; id < grammar->token_count && !grammar->settings->token_table; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (token->identifier || token->name[0] != '"' || token->code <= UCHAR_MAX)
            continue;
        if (strlen(token->name) != strlen("\"+\"")) {
            warn(linter->warnings, category, token->span,
                 "%s matches no text, and a scanner has no name for it; declare %%token NAME %s",
                 token->name, token->name);
            continue;
        }
        const char *character = arena_format(arena, "'%c'", token->name[1]);
        const bool has_twin = interner_find_string(&linter->symbols, character) != NOT_INTERNED;
        if (has_twin || ispunct((unsigned char)token->name[1]))
            warn(linter->warnings, has_twin ? linter->category : category, token->span,
                 "%s is a token of its own, and not the character; write %s", token->name,
                 character);
    }
}

void lint_habits(const Spec *spec, const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    Linter linter = {grammar, interner_create(arena), warnings, misreading_category(grammar)};
    if (!warning_enabled(warnings, linter.category))
        return;
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->all_symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (id != accept_symbol(grammar))
            add_name(&linter, symbol->identifier ? symbol->identifier : symbol->name);
    }
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        add_name(&linter, template->name.text);

    check_alternatives(&linter, &spec->alternatives);
    VECTOR_FOR_EACH (const Template, template, &spec->templates)
        check_alternatives(&linter, &template->alternatives);
    check_strings(&linter, arena);
}
