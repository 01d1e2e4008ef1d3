#include "myyacc/fix/precedence.h"

#include <string.h>

static const char *directive_for(const Editor *editor, Associativity associativity)
{
    /* POSIX has no %precedence. On a line whose members never meet, %nonassoc does the same. */
    const Revision *revision = editor->revision;
    bool is_posix = revision->grammar->settings->posix_yacc || revision->options->byacc.is_on;
    return associativity_directive(is_posix && associativity == ASSOC_PRECEDENCE ? ASSOC_NONASSOC
                                                                                 : associativity);
}

/* NULL if no line has that level. */
static const Declaration *declaration_of_level(const Revision *revision, int level)
{
    VECTOR_FOR_EACH (const Declaration, declaration, &revision->spec->declarations)
        if (declaration->kind >= DECLARE_LEFT && declaration->kind <= DECLARE_PRECEDENCE &&
            --level == 0)
            return declaration;
    return NULL;
}

static void add_members(Editor *editor, const PrecedenceLine *line, Text *text)
{
    const Revision *revision = editor->revision;
    VECTOR_FOR_EACH (const SymbolId, token, &line->tokens) {
        const Symbol *symbol = &revision->grammar->symbols[*token];
        bool has_name = symbol->identifier && *token != SYMBOL_ERROR;
        text_format(text, " %s", has_name ? symbol->identifier : symbol->name);
    }
    if (!line->made_up_name)
        return;
    const char *name = unused_name(revision->source, line->made_up_name, editor->arena);
    text_format(text, " %s", name);

    /* Shorthand can make several rules of one alternative. */
    Interner marked = interner_create(editor->arena);
    VECTOR_FOR_EACH (const RuleId, rule, &line->rules) {
        const Alternative *alternative = alternative_of(revision, *rule);
        int known = interner_count(&marked);
        if (alternative && interner_add(&marked, &alternative->span.begin, sizeof(int)) == known)
            annotate_alternative(editor, alternative,
                                 arena_format(editor->arena, "%%prec %s", name));
    }
}

static void write_new_line(Editor *editor, const PrecedenceLine *line)
{
    const Revision *revision = editor->revision;
    const Declaration *below = declaration_of_level(revision, line->level);
    const Declaration *anchor = below ? below : declaration_of_level(revision, 1);
    Text text = text_create(editor->arena);
    text_add(&text, directive_for(editor, line->associativity));
    add_members(editor, line, &text);
    if (anchor && anchor->span.begin > start_of_rules(revision))
        text_add(&text, ";");
    if (below)
        insert_lines_after(editor, end_of_declaration(below), text.bytes);
    else if (anchor)
        insert_lines_before(editor, anchor->span.begin, text.bytes);
    else
        add_declarations(editor, text.bytes);
}

void write_proposal(Editor *editor, const Proposal *proposal)
{
    /* What extends a line must come before the lines that are put after it. */
    VECTOR_FOR_EACH (const PrecedenceLine, line, &proposal->lines) {
        const Declaration *declaration = declaration_of_level(editor->revision, line->level);
        if (line->edit == LINE_CHANGED) {
            replace_text(editor, declaration->span.begin, declaration->span.end,
                         directive_for(editor, line->associativity));
        } else if (line->edit == LINE_EXTENDED) {
            Text members = text_create(editor->arena);
            add_members(editor, line, &members);
            insert_text(editor, end_of_declaration(declaration), members.bytes);
        }
    }
    VECTOR_FOR_EACH (const PrecedenceLine, line, &proposal->lines)
        if (line->edit == LINE_NEW)
            write_new_line(editor, line);
}

void write_lr_type(Editor *editor, const char *keyword)
{
    const char *line = arena_format(editor->arena, "%%define lr.type %s", keyword);
    VECTOR_FOR_EACH (const Definition, definition, &editor->revision->spec->definitions)
        if (strcmp(definition->name, "lr.type") == 0)
            replace_text(editor, definition->span.begin, definition->span.end, line);
    if (editor->edits.count == 0)
        add_declarations(editor, line);
}
