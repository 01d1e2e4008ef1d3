#include "myyacc/resolve/splice.h"

#include <string.h>

Piece text_piece(const char *text)
{
    return (Piece){PIECE_TEXT, .text = text, .length = (int)strlen(text)};
}

Piece source_piece(Span text)
{
    return (Piece){PIECE_TEXT, .text = span_bytes(text), span_length(text), .span = text};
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
    place.is_moved = reference.is_moved;
    place.is_blind = reference.is_blind;
    return place;
}

void splice_piece(Splice *splice, Piece piece)
{
    VECTOR_PUSH(splice->table->arena, &splice->pieces, piece);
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

void splice_destructor(Splice *splice, const SymbolEntry *symbol, Piece value, Piece location)
{
    /* A variant's destructor runs whenever its symbol leaves the stack. */
    if (!symbol->final.destructor || splice->table->settings->value_kind == VALUE_VARIANT)
        return;
    int first = splice->pieces.count;
    splice_action(splice, symbol->final.destructor);
    for (int i = first; i < splice->pieces.count; i++) {
        Piece *piece = &splice->pieces.items[i];
        if (is_reference(piece) && piece->holder == IN_RESULT)
            *piece = moved_to(*piece, piece->kind == PIECE_VALUE ? value : location);
    }
}

void splice_discard(Splice *splice, const SymbolEntry *symbol, int offset)
{
    Piece entry = stack_value(offset, symbol->final.type);
    splice_destructor(splice, symbol, entry, entry);
}

const Action *splice_finish(Splice *splice, Span span)
{
    Action *action = NEW(splice->table->arena, Action);
    *action = (Action){splice->pieces.items, splice->pieces.count, span};
    return action;
}
