#include "myyacc/workbench/transform/book_file.h"

#include "myyacc/workbench/notation/characters.h"

#include <string.h>

/* These are tokens where they were written, and might not be where they have moved to. */
static bool needs_quotes(const char *token)
{
    return is_empty_when_alone(token) || arrow_length(token) > 0 || ends_with(token, ";");
}

static void write_rule(Text *out, const BareGrammar *bare, SymbolId owner)
{
    const Productions *list = productions_of(bare, owner);
    text_add(out, bare->symbols.items[owner].name);
    VECTOR_FOR_EACH (const Production, production, list) {
        text_add(out, production == list->items ? " ->" : " |");
        if (production->length == 0)
            text_add(out, " ε");
        for (int i = 0; i < production->length; i++) {
            SymbolId symbol = production->symbols[i];
            const char *name = bare->symbols.items[symbol].name;
            const char *quote = strchr(name, '\'') ? "\"" : "'";
            if (!is_token(bare->grammar, symbol) || !needs_quotes(name))
                quote = "";
            text_format(out, " %s%s%s", quote, name, quote);
        }
    }
    text_add_char(out, '\n');
}

void write_book_file(Text *out, const BareGrammar *bare)
{
    write_rule(out, bare, bare->starts[0]);
    IntVector order = order_of_writing(bare);
    VECTOR_FOR_EACH (const SymbolId, owner, &order)
        if (*owner != bare->starts[0])
            write_rule(out, bare, *owner);
}
