#include "myyacc/resolve/handlers.h"

#include "myyacc/resolve/references.h"
#include "myyacc/resolve/splice.h"

#include <string.h>

static const char *const directive_names[] = {
    [DESTRUCTOR] = "%destructor", [PRINTER] = "%printer", [INSERTION] = "%insert"};

static const char *article_for(HandlerKind kind)
{
    return kind == INSERTION ? "an" : "a";
}

static Handler *tag_handler(SymbolTable *table, const char *tag, HandlerKind kind)
{
    int number = intern_tag(table, tag);
    return &table->tag_info.items[number].handlers[kind];
}

void declare_handler(SymbolTable *table, const Declaration *declaration)
{
    HandlerKind kind = declaration->kind == DECLARE_DESTRUCTOR ? DESTRUCTOR
                       : declaration->kind == DECLARE_PRINTER  ? PRINTER
                                                               : INSERTION;
    if (kind == INSERTION && !table->settings->repairs)
        warn(table->warnings, WARN_OTHER, declaration->span,
             "%%insert is useless without %%define parse.repair");
    const Action *code = resolve_symbol_code(table, declaration->code);
    VECTOR_FOR_EACH (const Entry, entry, &declaration->entries) {
        Span target = entry->tag.text ? entry->tag.span : entry->name.span;
        Handler *handler = entry->tag.text
                               ? tag_handler(table, entry->tag.text, kind)
                               : &mention_symbol(table, entry->name)->own_handlers[kind];
        if (handler->code) {
            report_error(table->diagnostics, declaration->code, "%.*s already has %s %s",
                         span_length(target), span_bytes(target), article_for(kind),
                         directive_names[kind]);
            report_note(table->diagnostics, handler->code->span, "previous declaration");
        } else {
            *handler = (Handler){code, target};
        }
    }
}

/* Lists, and the symbols that only the parser knows, get no default. */
static bool takes_defaults(const SymbolEntry *symbol)
{
    return symbol->written[0] != '$' && symbol->id != SYMBOL_ERROR && !symbol->elements;
}

static Handler *applicable_handler(SymbolTable *table, SymbolEntry *symbol, HandlerKind kind)
{
    const char *tag = symbol->final.type.tag;
    Handler *handler = &symbol->own_handlers[kind];
    if (!handler->code && tag)
        handler = tag_handler(table, tag, kind);
    if (!handler->code && takes_defaults(symbol))
        handler = tag_handler(table, tag ? "*" : "", kind);
    return handler;
}

/* The handler's code, with the symbol's type on each $$ that has none of its own. */
static const Action *typed_code(SymbolTable *table, SymbolEntry *symbol, HandlerKind kind)
{
    Handler *handler = applicable_handler(table, symbol, kind);
    ValueType type = symbol->final.type;
    handler->is_used = true;
    if (!handler->code || !has_type(type))
        return handler->code;
    if (!same_type(handler->typed_for, type)) {
        Splice typed = {table};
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

void choose_handlers(SymbolTable *table, SymbolEntry *symbol)
{
    symbol->final.destructor = typed_code(table, symbol, DESTRUCTOR);
    symbol->final.printer = typed_code(table, symbol, PRINTER);
    if (symbol->role == ROLE_TOKEN && symbol->id > SYMBOL_UNDEFINED)
        symbol->final.insertion = typed_code(table, symbol, INSERTION);
    else if (symbol->own_handlers[INSERTION].code)
        report_error(table->diagnostics, symbol->own_handlers[INSERTION].target,
                     "%%insert is for tokens that a repair can insert, and %s is not one",
                     symbol->written);
}

static void report_if_useless(SymbolTable *table, const char *tag, const TagInfo *info,
                              HandlerKind kind)
{
    const Handler *handler = &info->handlers[kind];
    if (!handler->code || handler->is_used)
        return;
    if (info->has_symbols || tag[0] == '\0' || strcmp(tag, "*") == 0)
        warn(table->warnings, WARN_OTHER, handler->target, "useless %s for type <%s>",
             directive_names[kind], tag);
    else
        warn(table->warnings, WARN_OTHER, handler->target,
             "type <%s> has %s %s, but no symbol has that type", tag, article_for(kind),
             directive_names[kind]);
}

void report_useless_handlers(SymbolTable *table)
{
    if (has_faults(table->warnings))
        return;
    for (int i = 0; i < table->tag_info.count; i++) {
        const char *tag = interner_string(&table->tags, i);
        for (int kind = 0; kind < HANDLER_KIND_COUNT; kind++)
            report_if_useless(table, tag, &table->tag_info.items[i], (HandlerKind)kind);
    }
}
