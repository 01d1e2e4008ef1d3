#include "myyacc/workbench/parse/sentence.h"

#include "common/signs.h"
#include "common/suggest.h"

#include <ctype.h>
#include <string.h>

static bool is_blank_at(Span line, int offset)
{
    return isspace((unsigned char)line.source->text[offset]);
}

static void skip_blanks(Span *rest)
{
    while (rest->begin < rest->end && is_blank_at(*rest, rest->begin))
        rest->begin++;
}

static Span first_word(Span rest)
{
    Span word = {rest.source, rest.begin, rest.begin};
    while (word.end < rest.end && !is_blank_at(rest, word.end))
        word.end++;
    return word;
}

/* Takes the longest spelling off the front, or returns NO_SYMBOL. */
static SymbolId take_token(Span *rest, const Vocabulary *vocabulary)
{
    int length =
        span_length(*rest) < vocabulary->longest ? span_length(*rest) : vocabulary->longest;
    for (; length > 0; length--) {
        SymbolId token = token_spelled(vocabulary, span_bytes(*rest), length);
        if (token != NO_SYMBOL) {
            rest->begin += length;
            return token;
        }
    }
    return NO_SYMBOL;
}

/* Books end the input with $, # or ⊣. Takes such a mark if it is all that is left. */
static bool take_end_mark(Span *rest)
{
    Span after = *rest;
    after.begin += length_of_any(span_bytes(after), (const char *const[]){"$", "#", "⊣", NULL});
    skip_blanks(&after);
    if (after.begin < after.end)
        return false;
    *rest = after;
    return true;
}

static RuleId take_start_rule(Span *rest, const Grammar *grammar, Arena *arena)
{
    for (RuleId rule = 0; rule < grammar->start_count; rule++) {
        const char *name = grammar->symbols[start_symbol(grammar, rule)].name;
        const char *label = arena_format(arena, "%s:", name);
        if (span_is(first_word(*rest), label)) {
            rest->begin += (int)strlen(label);
            return rule;
        }
    }
    return 0;
}

static void report_unknown(Span word, const Vocabulary *vocabulary, Diagnostics *diagnostics,
                           Arena *arena)
{
    const char *name = span_string(word, arena);
    if (find_symbol(vocabulary->grammar, name) >= vocabulary->grammar->token_count) {
        report_error(diagnostics, word, "%s is a nonterminal, and a sentence has only tokens",
                     name);
        return;
    }
    Suggestion suggestion = suggestion_for(name);
    for (int i = 0; i < interner_count(&vocabulary->spellings); i++)
        suggestion_consider(&suggestion, interner_string(&vocabulary->spellings, i));
    report_error(diagnostics, word, "the grammar has no token %s%s", name,
                 did_you_mean(&suggestion, arena));
}

static void add_token(Sentence *sentence, SymbolId token, Span span, Arena *arena)
{
    VECTOR_PUSH(arena, &sentence->tokens, token);
    VECTOR_PUSH(arena, &sentence->spans, span);
}

bool read_sentence(Sentence *sentence, Span line, const Vocabulary *vocabulary,
                   Diagnostics *diagnostics, Arena *arena)
{
    const Grammar *grammar = vocabulary->grammar;
    int old_error_count = diagnostics->error_count;
    Span rest = line;
    skip_blanks(&rest);
    *sentence = (Sentence){.start_rule = take_start_rule(&rest, grammar, arena)};
    if (selector_count(grammar) > 0)
        add_token(sentence, grammar->rules[sentence->start_rule].rhs[0], line, arena);

    skip_blanks(&rest);
    Span word = first_word(rest);
    if (empty_sign_length(span_bytes(word)) == span_length(word) &&
        token_spelled(vocabulary, span_bytes(word), span_length(word)) == NO_SYMBOL)
        rest.begin = word.end;
    for (skip_blanks(&rest); rest.begin < rest.end; skip_blanks(&rest)) {
        if (rest.begin >= word.end)
            word = first_word(rest);
        Span span = rest;
        SymbolId token = take_token(&rest, vocabulary);
        if (token == NO_SYMBOL && take_end_mark(&rest))
            break;
        span.end = rest.begin;
        skip_blanks(&rest);
        if (token == NO_SYMBOL) {
            report_unknown(word, vocabulary, diagnostics, arena);
            rest.begin = word.end;
        } else if (token != SYMBOL_END) {
            add_token(sentence, token, span, arena);
        } else if (rest.begin < rest.end) {
            report_error(diagnostics, span, "nothing may follow the end of the input");
        }
    }
    VECTOR_PUSH(arena, &sentence->spans, (Span){line.source, line.end, line.end});
    return diagnostics->error_count == old_error_count;
}
