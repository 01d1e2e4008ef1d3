/* The names of symbols, and the code that prints and destroys their values. */
#include "myyacc/emit/emitter.h"

#include <string.h>

static bool has_plain_names(const Settings *settings)
{
    return settings->error_messages >= ERRORS_DETAILED;
}

bool has_translated_names(const Grammar *grammar)
{
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].translatable)
            return has_plain_names(grammar->settings);
    return false;
}

static bool is_translated(const Grammar *grammar, SymbolId symbol)
{
    const Symbol *about = &grammar->symbols[symbol];
    bool is_ours = symbol <= SYMBOL_UNDEFINED && starts_with(about->identifier, "YY");
    return (about->translatable && about->alias) || is_ours;
}

/* An alias is a C string already, but for what would be a trigraph. */
void add_alias(Text *text, const char *alias)
{
    for (const char *c = alias; *c; c++) {
        if (*c == '?' && c[-1] == '?')
            text_add_char(text, '\\');
        text_add_char(text, *c);
    }
}

/* What yytnamerr makes of a name: it keeps its double quotes only if it is unclear without. */
static bool keeps_quotes(const char *alias)
{
    for (const char *c = alias; *c; c++)
        if (*c == '\'' || *c == ',' || (*c == '\\' && *++c != '\\'))
            return true;
    return false;
}

static void write_plain_names(Writer *writer, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    bool translates = has_translated_names(grammar);
    bool is_verbose = emitter->settings->error_messages == ERRORS_VERBOSE;
    int *is_marked = NEW_ARRAY(emitter->arena, int, grammar->symbol_count);
    Text *text = &writer->text;
    text_add(text,
             "/* By symbol: its name in messages. */\nstatic const char *const yynames[] = {\n");
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const char *name = alias_or_name(&grammar->symbols[symbol]);
        is_marked[symbol] = translates && is_translated(grammar, symbol);
        text_add(text, is_marked[symbol] ? "    N_(" : "    ");
        if (name[0] == '"' && !(is_verbose && keeps_quotes(name)))
            add_alias(text, name);
        else
            text_add_c_string(text, name);
        text_add(text, is_marked[symbol] ? "),\n" : ",\n");
    }
    text_add(text, "};\n");
    if (translates)
        writer_table(writer, "By symbol: whether to translate its name.", NULL, "yytranslatable",
                     is_marked, grammar->symbol_count);
}

void write_symbol_names(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    if (has_plain_names(settings) ||
        (is_method(settings) && settings->error_messages == ERRORS_VERBOSE))
        write_plain_names(writer, emitter);
    else
        write_quoted_names(writer, emitter, "yytname");
}

static const Action *printer_of(const Symbol *symbol)
{
    return symbol->printer;
}

static const Action *destructor_of(const Symbol *symbol)
{
    return symbol->destructor;
}

static void write_cases(Writer *writer, const Emitter *emitter,
                        const Action *(*code_of)(const Symbol *))
{
    for (SymbolId symbol = 0; symbol < emitter->grammar->symbol_count; symbol++) {
        const Action *code = code_of(&emitter->grammar->symbols[symbol]);
        if (!code)
            continue;
        text_format(&writer->text, "    case %s:\n", symbol_kind_reference(emitter, symbol));
        write_action(writer, emitter, code, IN_SYMBOL_CODE);
        text_add(&writer->text, "        break;\n");
    }
}

void write_printers(Writer *writer, const void *context)
{
    write_cases(writer, context, printer_of);
}

void write_destructors(Writer *writer, const void *context)
{
    write_cases(writer, context, destructor_of);
}
