/* The YY_ macros in this code are those of runtime/parser/shorthand.h. */
#include "myyacc/grammar/splice.h"

#include <string.h>

Piece text_piece(const char *text)
{
    return (Piece){PIECE_TEXT, .text = text, .length = (int)strlen(text)};
}

Piece result_value(ValueType type)
{
    return (Piece){PIECE_VALUE, IN_RESULT, .type = type};
}

Piece stack_value(int offset, ValueType type)
{
    return (Piece){PIECE_VALUE, IN_STACK, .offset = offset, .type = type};
}

Piece variable_value(const char *name, ValueType type)
{
    return (Piece){PIECE_VALUE, IN_VARIABLE, name, (int)strlen(name), .type = type};
}

Piece moved_to(Piece reference, Piece place)
{
    place.kind = reference.kind;
    place.type = reference.type;
    place.span = reference.span;
    return place;
}

const char *fresh_variable(Draft *draft, const char *stem)
{
    return arena_format(draft->arena, "yy%s%d", stem, ++draft->variable_count);
}

void splice_piece(Splice *splice, Piece piece)
{
    VECTOR_PUSH(splice->draft->arena, &splice->pieces, piece);
}

void splice_text(Splice *splice, const char *text)
{
    splice_piece(splice, text_piece(text));
}

void splice_code(Splice *splice, const char *code, const Piece *values)
{
    for (const char *mark; (mark = strchr(code, '$')) != NULL; code = mark + 2) {
        splice_piece(splice, (Piece){PIECE_TEXT, .text = code, .length = (int)(mark - code)});
        splice_piece(splice, values[mark[1] - '0']);
    }
    splice_text(splice, code);
}

void splice_action(Splice *splice, const Action *action)
{
    splice_piece(splice, (Piece){PIECE_LINE, .span = action->span});
    for (int i = 0; i < action->piece_count; i++)
        splice_piece(splice, action->pieces[i]);
}

void splice_discard(Splice *splice, const DraftSymbol *symbol, int offset)
{
    if (!symbol->final.destructor)
        return;
    int first = splice->pieces.count;
    splice_action(splice, symbol->final.destructor);
    for (Piece *piece = &splice->pieces.items[first]; piece <= &VECTOR_LAST(&splice->pieces);
         piece++)
        if (is_reference(piece) && piece->holder == IN_RESULT)
            *piece = moved_to(*piece, stack_value(offset, piece->type));
}

const Action *splice_finish(Splice *splice, Span span)
{
    Action *action = NEW(splice->draft->arena, Action);
    *action = (Action){splice->pieces.items, splice->pieces.count, span};
    return action;
}

/* An element has no location of its own, so its destructor sees that of the list. */
static void splice_element_loop(Splice *splice, const DraftSymbol *list)
{
    const Symbol *element = &list->elements->final;
    const char *item = fresh_variable(splice->draft, "item");
    const Piece values[] = {result_value(list->final.type), variable_value(item, element->type),
                            text_piece(item), text_piece(fresh_variable(splice->draft, "index"))};
    splice_code(splice,
                "int $3; for ($3 = 0; $3 < $0.count; $3++) "
                "{ yyvalue_t $2; YY_VALUE_COPY($1, $0.items[$3]);",
                values);
    int first = splice->pieces.count;
    splice_action(splice, element->destructor);
    for (Piece *piece = &splice->pieces.items[first]; piece <= &VECTOR_LAST(&splice->pieces);
         piece++)
        if (piece->kind == PIECE_VALUE && piece->holder == IN_RESULT)
            *piece = moved_to(*piece, values[1]);
    splice_text(splice, " } ");
}

const Action *list_destructor(Draft *draft, const DraftSymbol *list)
{
    Splice splice = {draft};
    splice_text(&splice, "{ ");
    if (list->elements->final.destructor)
        splice_element_loop(&splice, list);
    Piece value = result_value(list->final.type);
    splice_code(&splice, "if ($0.items) YYFREE($0.items); }", &value);
    return splice_finish(&splice, list->final.span);
}
