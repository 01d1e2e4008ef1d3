/* A symbol gets the first there is of: a handler that names it, one for its tag, and the default
 * for <*> if it has a type or <> if it has none. */
#include "myyacc/grammar/draft.h"

#include "myyacc/grammar/lists.h"
#include "myyacc/grammar/splice.h"

#include <string.h>

static const char *const directive_names[] = {[DESTRUCTOR] = "%destructor", [PRINTER] = "%printer"};

static Handler *tag_handler(Draft *draft, const char *tag, HandlerKind kind)
{
    int number = intern_tag(draft, tag);
    return &draft->tag_info.items[number].handlers[kind];
}

void declare_handler(Draft *draft, const Declaration *declaration)
{
    HandlerKind kind = declaration->kind == DECLARE_DESTRUCTOR ? DESTRUCTOR : PRINTER;
    const Action *code = cut_symbol_code(draft, declaration->code);
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
        Span target = entry->tag.text ? entry->tag.span : entry->name.span;
        Handler *handler = entry->tag.text
                               ? tag_handler(draft, entry->tag.text, kind)
                               : &mention_symbol(draft, entry->name)->own_handlers[kind];
        if (handler->code) {
            report_error(draft->diagnostics, declaration->code, "%.*s already has a %s",
                         span_length(target), span_bytes(target), directive_names[kind]);
            report_note(draft->diagnostics, handler->code->span, "previous declaration");
        } else {
            *handler = (Handler){code, target};
        }
    }
}

/* Lists, and the symbols that only the parser knows, get no default. */
static bool takes_defaults(const DraftSymbol *symbol)
{
    return symbol->written[0] != '$' && symbol->id != SYMBOL_ERROR && !symbol->elements;
}

static Handler *applicable_handler(Draft *draft, DraftSymbol *symbol, HandlerKind kind)
{
    const char *tag = symbol->final.type.tag;
    Handler *handler = &symbol->own_handlers[kind];
    if (!handler->code && tag)
        handler = tag_handler(draft, tag, kind);
    if (!handler->code && takes_defaults(symbol))
        handler = tag_handler(draft, tag ? "*" : "", kind);
    return handler;
}

/* The handler's code, with the symbol's type on each $$ that has none of its own. */
static const Action *typed_code(Draft *draft, DraftSymbol *symbol, HandlerKind kind)
{
    Handler *handler = applicable_handler(draft, symbol, kind);
    ValueType type = symbol->final.type;
    handler->is_used = true;
    if (!handler->code || !has_type(type))
        return handler->code;
    if (!same_type(handler->typed_for, type)) {
        Splice typed = {draft};
        for (int i = 0; i < handler->code->piece_count; i++) {
            Piece piece = handler->code->pieces[i];
            if (piece.kind == PIECE_VALUE && !piece.type.tag)
                piece.type = type;
            splice_piece(&typed, piece);
        }
        handler->typed = splice_finish(&typed, handler->code->span);
        handler->typed_for = type;
    }
    return handler->typed;
}

void choose_handlers(Draft *draft, DraftSymbol *symbol)
{
    if (symbol->handlers_are_chosen)
        return;
    symbol->handlers_are_chosen = true;
    if (symbol->like) {
        choose_handlers(draft, symbol->like);
        symbol->final.destructor = symbol->like->final.destructor;
        symbol->final.printer = symbol->like->final.printer;
        return;
    }
    symbol->final.destructor = typed_code(draft, symbol, DESTRUCTOR);
    symbol->final.printer = typed_code(draft, symbol, PRINTER);
    if (symbol->elements && !symbol->final.destructor) {
        choose_handlers(draft, symbol->elements);
        symbol->final.destructor = list_destructor(draft, symbol);
    }
}

static void report_if_useless(Draft *draft, const char *tag, const TagInfo *info, HandlerKind kind)
{
    const Handler *handler = &info->handlers[kind];
    if (!handler->code || handler->is_used)
        return;
    if (info->has_symbols || tag[0] == '\0' || strcmp(tag, "*") == 0)
        warn(draft->warnings, WARN_OTHER, handler->target, "useless %s for type <%s>",
             directive_names[kind], tag);
    else
        warn(draft->warnings, WARN_OTHER, handler->target,
             "type <%s> has a %s, but no symbol has that type", tag, directive_names[kind]);
}

void report_useless_handlers(Draft *draft)
{
    VECTOR_FOR_EACH (DraftSymbol *const, symbol, &draft->symbols)
        choose_handlers(draft, *symbol);
    if (has_faults(draft->warnings))
        return;
    for (int i = 0; i < draft->tag_info.count; i++) {
        const char *tag = interner_string(&draft->tags, i);
        report_if_useless(draft, tag, &draft->tag_info.items[i], DESTRUCTOR);
        report_if_useless(draft, tag, &draft->tag_info.items[i], PRINTER);
    }
}
