/* Makes one nonterminal of a used one and the symbol after it, so that its rules end later. */
#include "myyacc/explain/titles.h"
#include "myyacc/fix/effects.h"
#include "myyacc/fix/references.h"
#include "myyacc/fix/rewrites.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const Revision *revision;
    SymbolId head;
    const char *name;
    const char *written_tail;
    Arena *arena;
} Joining;

static const char *word_for(const Symbol *symbol)
{
    static const struct {
        const char *name, *word;
    } marks[] = {{"','", "comma"},  {"';'", "semicolon"}, {"':'", "colon"},
                 {"'.'", "dot"},    {"'='", "equals"},    {"'('", "lparen"},
                 {"')'", "rparen"}, {"'['", "lbracket"},  {"'{'", "lbrace"},
                 {"'}'", "rbrace"}, {"']'", "rbracket"},  {"'\\n'", "newline"}};
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (starts_with(symbol->name, marks[i].name))
            return marks[i].word;
    return symbol->identifier ? symbol->identifier : "ended";
}

static bool has_joint(const Rewrite *rewrite, const char *name)
{
    VECTOR_FOR_EACH (const Joint, joint, &rewrite->joints)
        if (strcmp(joint->name, name) == 0)
            return true;
    return false;
}

/* A pair has one joint, however many steps come upon it. */
static const char *name_of_joint(Rewrite *rewrite, const Symbol *head, const Symbol *tail)
{
    VECTOR_FOR_EACH (const Joint, joint, &rewrite->joints)
        if (strcmp(joint->head, head->name) == 0 && strcmp(joint->tail, tail->name) == 0)
            return joint->name;
    Arena *arena = rewrite->draft.arena;
    const Source *source = rewrite->draft.revision->source;
    char *wish = arena_format(arena, "%s_%s", head->name, word_for(tail));
    for (char *at = wish + strlen(head->name); *at; at++)
        *at = (char)tolower((unsigned char)*at);
    const char *name = unused_name(source, wish, arena);
    for (int suffix = 2; has_joint(rewrite, name); suffix++)
        name = unused_name(source, arena_format(arena, "%s_%d", wish, suffix), arena);
    VECTOR_PUSH(arena, &rewrite->joints, (Joint){name, head->name, tail->name});
    return name;
}

/* The names of the old nonterminal would be wrong in the new one, so numbers take their place. */
static void number_references(Draft *draft, const ReferenceList *references, int only_position)
{
    VECTOR_FOR_EACH (const WrittenReference, reference, references) {
        const Piece *piece = reference->piece;
        if (!is_named_reference(piece))
            continue;
        if (reference->is_result && only_position == 0)
            replace_text(draft, piece->span.begin + 1, piece->span.end, "$");
        else if (!reference->is_result &&
                 (only_position == 0 || reference->position == only_position))
            renumber_reference(draft, piece, reference->position, piece->type);
    }
}

static const char *extend_rule(const Joining *joining, RuleId id, Draft *draft)
{
    const Grammar *grammar = joining->revision->grammar;
    const Rule *rule = &grammar->rules[id];
    const char *head = grammar->symbols[joining->head].name;
    const Alternative *alternative = plain_alternative_of(joining->revision, id);
    if (!alternative)
        return arena_format(joining->arena, "a rule of %s is made by shorthand", head);
    ReferenceList references = references_of(joining->revision, id, joining->arena);
    bool is_recursive = rule->length > 0 && last_symbol(rule) == joining->head;
    if (bar_to_delaying(alternative->span) || bar_to_copying(alternative->span) ||
        mentions_result(&references, PIECE_LOCATION) ||
        (is_recursive && mentions(&references, PIECE_LOCATION, rule->length)))
        return arena_format(joining->arena, "an action of %s must stay where it is", head);

    number_references(draft, &references, 0);
    Span gone = is_recursive        ? alternative->elements[rule->length - 1].span
                : rule->length == 0 ? mark_of_emptiness(alternative)
                                    : NO_SPAN;
    if (gone.source)
        replace_text(draft, gone.begin, gone.end,
                     is_recursive ? joining->name : joining->written_tail);
    else
        annotate_alternative(draft, alternative, joining->written_tail);
    return NULL;
}

/* Writes the new nonterminal after the old, in the image of its rules. */
static const char *define_joint(const Joining *joining, Draft *draft)
{
    const Revision *revision = joining->revision;
    const Symbol *head = &revision->grammar->symbols[joining->head];
    RuleGroups groups = groups_of(revision, head->name, joining->arena);
    VECTOR_FOR_EACH (const RuleGroup, group, &groups) {
        Draft copy = {revision, .arena = joining->arena};
        replace_text(&copy, group->span.begin, group->first->lhs.span.end, joining->name);
        for (const RuleId *id = head->rules; id < head->rules + head->rule_count; id++) {
            int begin = revision->grammar->rules[*id].span.begin;
            bool is_in_group = begin >= group->span.begin && begin <= group->span.end;
            const char *obstacle = is_in_group ? extend_rule(joining, *id, &copy) : NULL;
            if (obstacle)
                return obstacle;
        }
        bool is_tall = memchr(span_bytes(group->span), '\n', (size_t)span_length(group->span));
        insert_lines_after(draft, group->span.end,
                           arena_format(joining->arena, "%s%s", is_tall ? "\n" : "",
                                        edited_text(&copy, group->span.begin, group->span.end)));
    }
    VECTOR_FOR_EACH (const Declaration, declaration, &revision->spec->declarations)
        VECTOR_FOR_EACH (const Entry, entry, &declaration->entries)
            if (declaration->kind != DECLARE_START && entry->name.text &&
                strcmp(entry->name.text, head->name) == 0)
                insert_text(draft, entry->name.span.end,
                            arena_format(joining->arena, " %s", joining->name));
    return NULL;
}

static bool has_joined(const Rewrite *rewrite, const SymbolId *pair)
{
    for (int i = 0; i < rewrite->heads.count; i++)
        if (rewrite->heads.items[i] == pair[0] && rewrite->tails.items[i] == pair[1])
            return true;
    return false;
}

bool can_join(const Revision *revision, Use use, Arena *arena)
{
    const Grammar *grammar = revision->grammar;
    const Rule *host = &grammar->rules[use.host];
    if (is_last(grammar, use) || !plain_alternative_of(revision, use.host))
        return false;
    ReferenceList references = references_of(revision, use.host, arena);
    return !grammar->symbols[host->rhs[use.position]].is_midrule &&
           !mentions(&references, PIECE_VALUE, use.position + 1) &&
           !mentions(&references, PIECE_LOCATION, use.position + 1) &&
           !mentions(&references, PIECE_LOCATION, use.position) &&
           !follower_that_looks_back(grammar, use, arena);
}

void replace_pair(Draft *draft, Use use, const char *text)
{
    const Element *head =
        &plain_alternative_of(draft->revision, use.host)->elements[use.position - 1];
    ReferenceList references = references_of(draft->revision, use.host, draft->arena);
    replace_text(draft, head->span.begin, head->span.end, text);
    delete_text(draft, head[1].span.begin, end_of_element(&head[1]));
    shift_references(draft, &references, use.position + 1, -1);
    if (!head->label.text)
        number_references(draft, &references, use.position);
}

const char *join_with_next(Rewrite *rewrite, Use use)
{
    const Revision *revision = rewrite->draft.revision;
    Arena *arena = rewrite->draft.arena;
    const SymbolId *pair = &revision->grammar->rules[use.host].rhs[use.position - 1];
    const Symbol *symbols = revision->grammar->symbols;
    if (!can_join(revision, use, arena))
        return arena_format(arena, "what follows %s cannot be joined to it", symbols[pair[0]].name);

    const Alternative *host = plain_alternative_of(revision, use.host);
    Joining joining = {revision, pair[0],
                       name_of_joint(rewrite, &symbols[pair[0]], &symbols[pair[1]]),
                       span_string(host->elements[use.position].span, arena), arena};
    if (!has_joined(rewrite, pair) && groups_of(revision, joining.name, arena).count == 0) {
        const char *obstacle = define_joint(&joining, &rewrite->draft);
        if (obstacle)
            return obstacle;
    }
    VECTOR_PUSH(arena, &rewrite->heads, pair[0]);
    VECTOR_PUSH(arena, &rewrite->tails, pair[1]);
    replace_pair(&rewrite->draft, use, joining.name);
    rewrite->title = arena_format(arena, "move %s into the rules of %s",
                                  list_symbols(revision->grammar, rewrite->tails, "and", arena),
                                  list_symbols(revision->grammar, rewrite->heads, "and", arena));
    return NULL;
}
