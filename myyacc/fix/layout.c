#include "myyacc/fix/layout.h"

#include "common/c_code.h"

#include <string.h>
#include <strings.h>

/* `lhs` may have arguments, as pair(a, b) has. */
static const Alternative *find_alternative(const AlternativeList *list, Span span, const char *lhs)
{
    VECTOR_FOR_EACH (const Alternative, alternative, list) {
        size_t length = strlen(alternative->lhs.text);
        if (alternative->span.begin == span.begin && alternative->span.end == span.end &&
            strncmp(lhs, alternative->lhs.text, length) == 0 &&
            (lhs[length] == '\0' || lhs[length] == '('))
            return alternative;
    }
    return NULL;
}

const Alternative *alternative_of(const Revision *revision, RuleId id)
{
    const Rule *rule = &revision->grammar->rules[id];
    const char *lhs = revision->grammar->symbols[rule->lhs].name;
    const Alternative *found = find_alternative(&revision->spec->alternatives, rule->span, lhs);
    VECTOR_FOR_EACH (const Template, template, &revision->spec->templates)
        found = found ? found : find_alternative(&template->alternatives, rule->span, lhs);
    return found;
}

const Element *final_action(const Alternative *alternative)
{
    int count = alternative->element_count;
    return count > 0 && alternative->elements[count - 1].kind != ELEMENT_TERM
               ? &alternative->elements[count - 1]
               : NULL;
}

static int symbol_count(const Alternative *alternative)
{
    return alternative->element_count - (final_action(alternative) != NULL);
}

const Alternative *plain_alternative_of(const Revision *revision, RuleId id)
{
    const Rule *rule = &revision->grammar->rules[id];
    const Alternative *alternative = find_alternative(&revision->spec->alternatives, rule->span,
                                                      revision->grammar->symbols[rule->lhs].name);
    if (!alternative || symbol_count(alternative) != rule->length || rule->is_predicate)
        return NULL;
    for (int i = 0; i < rule->length; i++)
        if (alternative->elements[i].span.begin != rule->rhs_spans[i].begin)
            return NULL;
    const Symbol *lhs = &revision->grammar->symbols[rule->lhs];
    for (const RuleId *other = lhs->rules; other < lhs->rules + lhs->rule_count; other++)
        if (*other != id && revision->grammar->rules[*other].span.begin == rule->span.begin)
            return NULL;
    return alternative;
}

int end_of_element(const Element *element)
{
    if (!element->label.text)
        return element->span.end;
    Span rest = rest_of(element->span.source, element->label.span.end);
    return c_take_significant_token(&rest).span.end;
}

void annotate_alternative(Draft *draft, const Alternative *alternative, const char *text)
{
    int count = symbol_count(alternative);
    if (count > 0 || alternative->empty.source)
        insert_text(draft,
                    count > 0 ? end_of_element(&alternative->elements[count - 1])
                              : alternative->empty.end,
                    arena_format(draft->arena, " %s", text));
    else
        insert_text(
            draft, alternative->span.begin,
            arena_format(draft->arena, span_length(alternative->span) > 0 ? "%s " : " %s", text));
}

/* After the semicolon, if there is one, and the comments on its line. */
static int end_of_rule(const Alternative *last)
{
    const Source *source = last->span.source;
    Span rest = rest_of(source, last->span.end);
    CToken next = c_take_significant_token(&rest);
    return end_of_line_after(source, c_token_is(next, ';') ? next.span.end : last->span.end);
}

RuleGroups groups_of(const Revision *revision, const char *nonterminal, Arena *arena)
{
    RuleGroups groups = {0};
    VECTOR_FOR_EACH (const Alternative, alternative, &revision->spec->alternatives) {
        if (strcmp(alternative->lhs.text, nonterminal) != 0)
            continue;
        int begin = alternative->lhs.span.begin;
        if (groups.count == 0 || VECTOR_LAST(&groups).span.begin != begin)
            VECTOR_PUSH(arena, &groups,
                        (RuleGroup){alternative, .span = {revision->source, begin}});
        VECTOR_LAST(&groups).end = alternative + 1;
        VECTOR_LAST(&groups).span.end = end_of_rule(alternative);
    }
    return groups;
}

/* Such a comment is not true of the rule that an empty one is written out in. */
static bool says_empty(const char *words)
{
    static const char *const synonyms[] = {"empty", "nothing", "null", "epsilon", "none"};
    words += strspn(words, " \t");
    for (int i = 0; i < COUNT_OF(synonyms); i++) {
        size_t length = strlen(synonyms[i]);
        if (strncasecmp(words, synonyms[i], length) == 0 &&
            strchr("*\n", words[length + strspn(words + length, " \t.")]))
            return true;
    }
    return false;
}

Span mark_of_emptiness(const Alternative *alternative)
{
    Span place = alternative->span;
    Span line = source_line_around(place.source, place.begin);
    for (CToken token; !alternative->empty.source && (token = c_take_token(&line)).kind != C_END;) {
        bool is_beside = skip_blanks_back(place.source, token.span.begin) == place.begin ||
                         skip_blanks_back(place.source, place.begin) == token.span.end;
        if (token.kind == C_COMMENT && is_beside && says_empty(span_bytes(token.span) + 2))
            return token.span;
    }
    return alternative->empty;
}

static void add_comment(Text *text, Span comment)
{
    const char *bytes = span_string(comment, text->arena);
    if (says_empty(bytes + 2))
        return;
    if (bytes[1] == '*')
        text_format(text, " %s", bytes);
    else
        text_format(text, strstr(bytes, "*/") ? " //%s\n" : " /*%s */", bytes + 2);
}

const char *comments_of(const Revision *revision, const Alternative *alternative, Arena *arena)
{
    const AlternativeList *all = &revision->spec->alternatives;
    int lhs = alternative->lhs.span.begin;
    bool is_first = alternative == all->items || alternative[-1].lhs.span.begin != lhs;
    bool is_last = alternative == &VECTOR_LAST(all) || alternative[1].lhs.span.begin != lhs;
    Span rest = {revision->source, is_first ? lhs : alternative[-1].span.end,
                 is_last ? end_of_rule(alternative) : alternative[1].span.begin};
    const Element *element = alternative->elements;
    Text text = text_create(arena);
    for (CToken token; (token = c_take_token(&rest)).kind != C_END;) {
        if (element < alternative->elements + alternative->element_count &&
            token.span.begin >= element->span.begin)
            rest.begin = element++->span.end;
        else if (token.kind == C_COMMENT)
            add_comment(&text, token.span);
        else if (c_token_is(token, '|') && token.span.begin >= alternative->span.end)
            break;
        else if (c_token_is(token, '|'))
            text_truncate(&text, 0);
    }
    return text.bytes;
}

const char *separator_after(const Alternative *alternative, Arena *arena)
{
    Span before = source_line_around(alternative->span.source, alternative->span.begin);
    before.end = alternative->span.begin;
    char *margin = span_string(before, arena);
    char *first = margin + strspn(margin, " \t");
    char *bar = strpbrk(margin, ":|");
    if (!*first) {
        if (ends_with(margin, "  "))
            first[-2] = '\0';
        return arena_format(arena, "\n%s| ", margin);
    }
    if (!bar || bar[1 + strspn(bar + 1, " \t")] || (bar != first && !final_action(alternative)))
        return " | ";
    for (char *at = first; at < bar; at++)
        *at = *at == '\t' ? '\t' : ' ';
    *bar = '|';
    return arena_format(arena, "\n%s", margin);
}

const char *empty_mark(const Revision *revision)
{
    VECTOR_FOR_EACH (const Alternative, alternative, &revision->spec->alternatives)
        if (alternative->empty.source)
            return "%empty";
    return "/* empty */";
}

static bool has_word(const Source *source, const char *word)
{
    for (const char *at = source->text; (at = strstr(at, word)); at++)
        if ((at == source->text || !is_word_character(at[-1])) &&
            !is_word_character(at[strlen(word)]))
            return true;
    return false;
}

const char *unused_name(const Source *source, const char *wish, Arena *arena)
{
    char *stem = arena_copy_string(arena, wish);
    for (char *at = stem; *at; at++)
        *at = is_word_character(*at) ? *at : '_';
    const char *name = stem;
    for (int suffix = 2; has_word(source, name); suffix++)
        name = arena_format(arena, "%s_%d", stem, suffix);
    return name;
}

int end_of_declaration(const Declaration *declaration)
{
    int end = declaration->span.end;
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
        const Span parts[] = {entry->tag.span, entry->name.span, entry->code.span,
                              entry->alias.span};
        for (int i = 0; i < COUNT_OF(parts); i++)
            end = parts[i].end > end ? parts[i].end : end;
    }
    return end;
}
