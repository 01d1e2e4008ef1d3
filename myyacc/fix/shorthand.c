/* Respells a use of a standard rule, or of the user's own %rule, so that it forces no choice. */
#include "myyacc/fix/rewrites.h"

#include <string.h>

/* The term as the user wrote it, or NULL if the use is within a standard rule. */
static const Term *term_of(const Revision *revision, Use use)
{
    const Alternative *host = alternative_of(revision, use.host);
    Span span = revision->grammar->rules[use.host].rhs_spans[use.position - 1];
    for (int i = 0; host && i < host->element_count; i++)
        if (host->elements[i].kind == ELEMENT_TERM && host->elements[i].span.begin == span.begin)
            return &host->elements[i].term;
    return NULL;
}

static const Template *template_named(const Revision *revision, const char *name)
{
    VECTOR_FOR_EACH (const Template, template, &revision->spec->templates)
        if (strcmp(template->name.text, name) == 0)
            return template;
    return NULL;
}

static bool is_call_of(const Term *term, const char *name)
{
    return term->arguments.count > 0 && strcmp(term->name.text, name) == 0;
}

/* "S, X" of separated_list(S, X). */
static const char *arguments_of(const Term *term, Arena *arena)
{
    return span_string(span_join(term->arguments.items[0].span, VECTOR_LAST(&term->arguments).span),
                       arena);
}

/* Several rules may come from one alternative, and ask for one edit. */
static void respell(Rewrite *rewrite, Span span, const char *text)
{
    VECTOR_FOR_EACH (const TextEdit, edit, &rewrite->draft.edits)
        if (edit->span.begin == span.begin)
            return;
    replace_text(&rewrite->draft, span.begin, span.end, text);
}

static bool has_optional_separator(const Revision *revision, Use use, const Term *list,
                                   Arena *arena)
{
    if (!can_join(revision, use, arena))
        return false;
    const Term *next = term_of(revision, (Use){use.host, use.position + 1});
    return next && is_call_of(next, "option") &&
           span_is(list->arguments.items[0].span, arguments_of(next, arena));
}

static const char *with_trailing_separator(Rewrite *rewrite, Use use, const Term *list)
{
    Arena *arena = rewrite->draft.arena;
    const Grammar *grammar = rewrite->draft.revision->grammar;
    const SymbolId *pair = &grammar->rules[use.host].rhs[use.position - 1];
    const char *head = grammar->symbols[pair[0]].name;
    const char *text = arena_format(arena, "trailing_list(%s)", arguments_of(list, arena));
    replace_pair(&rewrite->draft, use, text);
    VECTOR_PUSH(arena, &rewrite->joints,
                (Joint){arena_format(arena, "trailing_list%s", strchr(head, '(')), head,
                        grammar->symbols[pair[1]].name});
    return text;
}

/* X+ is X* and one X more. */
static const char *nonempty_list(Rewrite *rewrite, Use use, const Term *term)
{
    Arena *arena = rewrite->draft.arena;
    const Grammar *grammar = rewrite->draft.revision->grammar;
    const Symbol *list = &grammar->symbols[used_symbol(grammar, use)];
    const char *element = grammar->symbols[grammar->rules[list->rules[1]].rhs[1]].name;
    VECTOR_PUSH(arena, &rewrite->joints,
                (Joint){arena_format(arena, "%s+", element), list->name, element});
    return arena_format(arena, "%s+", arguments_of(term, arena));
}

/* What the term is when it is not empty, or NULL if no standard rule says that. */
static const char *nonempty_part(Rewrite *rewrite, Use use, const Term *term)
{
    Arena *arena = rewrite->draft.arena;
    if (is_call_of(term, "option"))
        return arguments_of(term, arena);
    if (is_call_of(term, "separated_list"))
        return arena_format(arena, "separated_nonempty_list(%s)", arguments_of(term, arena));
    return is_call_of(term, "list") ? nonempty_list(rewrite, use, term) : NULL;
}

const char *respell_shorthand(Rewrite *rewrite, Use use)
{
    const Revision *revision = rewrite->draft.revision;
    Arena *arena = rewrite->draft.arena;
    const char *name = revision->grammar->symbols[used_symbol(revision->grammar, use)].name;
    const Term *term = term_of(revision, use);
    const Template *template = term ? template_named(revision, term->name.text) : NULL;
    if (template && !template->is_inline) {
        Span before = {revision->source, template->name.span.begin, template->name.span.begin};
        respell(rewrite, before, "%inline ");
        rewrite->title = arena_format(arena, "make %s %%inline", template->name.text);
        return NULL;
    }
    if (term && is_call_of(term, "separated_list") &&
        has_optional_separator(revision, use, term, arena)) {
        rewrite->title = arena_format(arena, "use %s", with_trailing_separator(rewrite, use, term));
        return NULL;
    }
    const char *part = term && !template ? nonempty_part(rewrite, use, term) : NULL;
    if (!part)
        return arena_format(arena, "%s is a standard rule that has no inline form", name);
    respell(rewrite, term->span, arena_format(arena, "ioption(%s)", part));
    rewrite->title = arena_format(arena, "use ioption(%s) for %s", part, name);
    return NULL;
}
