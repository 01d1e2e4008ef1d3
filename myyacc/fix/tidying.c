#include "myyacc/fix/tidying.h"

#include "common/c_code.h"
#include "myyacc/fix/layout.h"
#include "myyacc/lr/diagnose.h"

#include <string.h>

static bool was_left_unused(const Grammar *before, const Grammar *after, const char *name)
{
    SymbolId old = name ? find_symbol(before, name) : NO_SYMBOL;
    return old != NO_SYMBOL && old < before->symbol_count &&
           find_symbol(after, name) >= after->symbol_count;
}

static bool has_same_tag(const Entry *a, const Entry *b)
{
    return a->tag.span.begin == b->tag.span.begin;
}

static int end_of_entry(const Entry *entry)
{
    return span_join(entry->name.span, entry->alias.span).end;
}

/* A <tag> goes with the last of its names. */
static void remove_entries(Draft *draft, const Declaration *declaration, const bool *is_unused)
{
    const Entry *entries = declaration->entries.items;
    for (int first = 0, end = 0; first < declaration->entries.count; first = end) {
        bool keeps_tag = !entries[first].tag.text;
        for (; end < declaration->entries.count && has_same_tag(&entries[first], &entries[end]);
             end++)
            keeps_tag |= !is_unused[end];
        if (!keeps_tag)
            delete_text(draft, entries[first].tag.span.begin, end_of_entry(&entries[end - 1]));
        for (int i = first; keeps_tag && i < end; i++)
            if (is_unused[i])
                delete_text(draft, entries[i].name.span.begin, end_of_entry(&entries[i]));
    }
}

static void tidy_declaration(Draft *draft, const Declaration *declaration, const Grammar *before)
{
    const Revision *revision = draft->revision;
    bool *is_unused = NEW_ARRAY(draft->arena, bool, declaration->entries.count);
    int kept = 0;
    for (int i = 0; i < declaration->entries.count; i++) {
        is_unused[i] =
            was_left_unused(before, revision->grammar, declaration->entries.items[i].name.text);
        kept += !is_unused[i];
    }
    int end = end_of_declaration(declaration);
    if (kept > 0)
        remove_entries(draft, declaration, is_unused);
    else if (declaration->entries.count > 0)
        delete_text(draft, declaration->span.begin, end + (revision->source->text[end] == ';'));
}

void remove_unused(Draft *draft, const Grammar *before)
{
    const Revision *revision = draft->revision;
    const Grammar *grammar = revision->grammar;
    for (SymbolId symbol = grammar->symbol_count; symbol < grammar->all_symbol_count; symbol++) {
        const char *name = grammar->symbols[symbol].identifier;
        if (!was_left_unused(before, grammar, name))
            continue;
        RuleGroups groups = groups_of(revision, name, draft->arena);
        VECTOR_FOR_EACH (const RuleGroup, group, &groups)
            delete_text(draft, group->span.begin, group->span.end);
    }
    VECTOR_FOR_EACH (const Declaration, declaration, &revision->spec->declarations)
        if (draft->edits.count > 0 && declaration->kind >= DECLARE_NONTERMINAL)
            tidy_declaration(draft, declaration, before);
}

/* Gives each %expect and %expect-rr in a stretch of text its number. */
static void write_counts(Draft *draft, Span text, ConflictCounts counts)
{
    for (CToken token; (token = c_take_significant_token(&text)).kind != C_END;) {
        if (!c_token_is(token, '%') || !starts_with(span_bytes(text), "expect"))
            continue;
        int count = strchr("-_", span_bytes(text)[strlen("expect")]) ? counts.reduce_reduce
                                                                     : counts.shift_reduce;
        while (token.kind != C_NUMBER && token.kind != C_END)
            token = c_take_significant_token(&text);
        const char *number = arena_format(draft->arena, "%d", count);
        if (count != NOT_EXPECTED && token.kind == C_NUMBER && !span_is(token.span, number))
            replace_text(draft, token.span.begin, token.span.end, number);
    }
}

static int corrected(int expected, int before, int after)
{
    int uncovered = before > expected ? before - expected : 0;
    return expected == NOT_EXPECTED ? NOT_EXPECTED : after > uncovered ? after - uncovered : 0;
}

void correct_expectations(Draft *draft, ConflictCounts before)
{
    const Revision *revision = draft->revision;
    const Grammar *grammar = revision->grammar;
    Expectation expected = grammar->settings->expected;
    ConflictCounts after = revision->table->conflicts;
    if (expected.span.source)
        write_counts(
            draft, (Span){revision->source, 0, expected.span.end},
            (ConflictCounts){
                corrected(expected.shift_reduce, before.shift_reduce, after.shift_reduce),
                corrected(expected.reduce_reduce, before.reduce_reduce, after.reduce_reduce)});

    const ConflictCounts *of_rule = conflicts_by_rule(revision->table, draft->arena);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].expected.span.source && plain_alternative_of(revision, id))
            write_counts(draft, grammar->rules[id].expected.span, of_rule[id]);
}
