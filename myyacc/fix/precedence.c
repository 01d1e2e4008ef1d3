#include "myyacc/fix/precedence.h"

#include "myyacc/fix/layout.h"

#include <string.h>

static const char *directive_for(const Draft *draft, Associativity associativity)
{
    /* POSIX has no %precedence. On a line whose members never meet, %nonassoc does the same. */
    const Revision *revision = draft->revision;
    bool is_posix = revision->grammar->settings->posix_yacc || revision->options->byacc.is_on;
    return associativity_directive(is_posix && associativity == ASSOC_PRECEDENCE ? ASSOC_NONASSOC
                                                                                 : associativity);
}

/* NULL if no line has that level. */
static const Declaration *declaration_of_level(const Revision *revision, int level)
{
    VECTOR_FOR_EACH (const Declaration, declaration, &revision->spec->declarations)
        if (declares_precedence(declaration->kind) && --level == 0)
            return declaration;
    return NULL;
}

static void add_members(Draft *draft, const PrecedenceLine *line, Text *text)
{
    const Revision *revision = draft->revision;
    VECTOR_FOR_EACH (const SymbolId, token, &line->tokens) {
        const Symbol *symbol = &revision->grammar->symbols[*token];
        bool has_name = symbol->identifier && *token != SYMBOL_ERROR;
        text_format(text, " %s", has_name ? symbol->identifier : symbol->name);
    }
    if (!line->made_up_name)
        return;
    const char *name = unused_name(revision->source, line->made_up_name, draft->arena);
    text_format(text, " %s", name);

    /* Shorthand can make several rules of one alternative. */
    Interner marked = interner_create(draft->arena);
    VECTOR_FOR_EACH (const RuleId, rule, &line->rules) {
        const Alternative *alternative = alternative_of(revision, *rule);
        if (alternative && interner_insert(&marked, &alternative->span.begin, sizeof(int)))
            annotate_alternative(draft, alternative, arena_format(draft->arena, "%%prec %s", name));
    }
}

static void write_new_line(Draft *draft, const PrecedenceLine *line)
{
    const Revision *revision = draft->revision;
    const Declaration *below = declaration_of_level(revision, line->level);
    const Declaration *anchor = below ? below : declaration_of_level(revision, 1);
    Text text = text_create(draft->arena);
    text_add(&text, directive_for(draft, line->associativity));
    add_members(draft, line, &text);
    if (anchor && anchor->span.begin > start_of_rules(revision))
        text_add(&text, ";");
    if (below)
        insert_lines_after(draft, end_of_declaration(below), text.bytes);
    else if (anchor)
        insert_lines_before(draft, anchor->span.begin, text.bytes);
    else
        add_declarations(draft, text.bytes);
}

void write_proposal(Draft *draft, const Proposal *proposal)
{
    /* What extends a line must come before the lines that are put after it. */
    VECTOR_FOR_EACH (const PrecedenceLine, line, &proposal->lines) {
        const Declaration *declaration = declaration_of_level(draft->revision, line->level);
        if (line->edit == LINE_CHANGED) {
            replace_text(draft, declaration->span.begin, declaration->span.end,
                         directive_for(draft, line->associativity));
        } else if (line->edit == LINE_EXTENDED) {
            Text members = text_create(draft->arena);
            add_members(draft, line, &members);
            insert_text(draft, end_of_declaration(declaration), members.bytes);
        }
    }
    VECTOR_FOR_EACH (const PrecedenceLine, line, &proposal->lines)
        if (line->edit == LINE_NEW)
            write_new_line(draft, line);
}

void write_lr_type(Draft *draft, const char *keyword)
{
    const char *line = arena_format(draft->arena, "%%define lr.type %s", keyword);
    VECTOR_FOR_EACH (const Definition, definition, &draft->revision->spec->definitions)
        if (strcmp(definition->name, "lr.type") == 0)
            replace_text(draft, definition->span.begin, definition->span.end, line);
    if (draft->edits.count == 0)
        add_declarations(draft, line);
}
