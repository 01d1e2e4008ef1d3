/* Puts an Action together from pieces and from other actions. The YY_ macros in spliced code are
 * those of runtime/parser/shorthand.h. */
#ifndef MYYACC_RESOLVE_SPLICE_H
#define MYYACC_RESOLVE_SPLICE_H

#include "myyacc/resolve/symbol_table.h"

/* Start with `Splice splice = {table};`. */
typedef struct {
    SymbolTable *table;
    PieceList pieces;
} Splice;

void splice_piece(Splice *splice, Piece piece);
/* These two add C, which must last. In the second, $0 to $9 stand for those of `values`. */
void splice_text(Splice *splice, const char *text);
void splice_code(Splice *splice, const char *code, const Piece *values);
/* Adds a whole action, with a mark of where it was written. */
void splice_action(Splice *splice, const Action *action);
/* These add the symbol's destructor, if it has one: with $$ and @$ moved to the given places, or
 * to the stack entry at `offset`. */
void splice_destructor(Splice *splice, const SymbolEntry *symbol, Piece value, Piece location);
void splice_discard(Splice *splice, const SymbolEntry *symbol, int offset);
const Action *splice_finish(Splice *splice, Span span);

Piece text_piece(const char *text);
Piece source_piece(Span text); /* the user's own text, which keeps its span */
Piece result_value(ValueType type);
Piece stack_value(int offset, ValueType type);
Piece variable_value(const char *name, ValueType type);
/* The reference, with its kind and its type, redirected to where `place` is kept. */
Piece moved_to(Piece reference, Piece place);

#endif
