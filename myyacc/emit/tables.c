/* The parser's constants and tables. */
#include "myyacc/emit/emitter.h"

#include <limits.h>

static void write_constants(Text *text, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    const Encoding *encoding = &emitter->encoding;
    const Symbol *first_start = &grammar->symbols[grammar->rules[0].rhs[0]];
    bool has_starts = grammar->start_count > 1;
    const struct {
        const char *name;
        int value;
        bool is_needed;
    } constants[] = {
        {"YYNTOKENS", grammar->token_count, true},
        {"YYNNTS", grammar->symbol_count - grammar->token_count, true},
        {"YYNRULES", grammar->rule_count, true},
        {"YYNSTATES", emitter->table->state_count, true},
        {"YYMAXUTOK", grammar->max_token_code, true},
        {"YYUNDEFINED_CODE", grammar->symbols[SYMBOL_UNDEFINED].code, true},
        {"YYINITIAL_STATE", encoding->code_of[0], true},
        {"YYFIRST_ROW", encoding->first_row, true},
        {"YYFIRST_REDUCTION", encoding->first_reduction, true},
        {"YYFIRST_START_CODE", first_start->code, has_starts},
        {"YYLAC_INITDEPTH", emitter->settings->lac_initial_capacity, emitter->settings->lac},
    };
    for (int i = 0; i < COUNT_OF(constants); i++)
        if (constants[i].is_needed)
            text_format(text, "#define %s %d\n", constants[i].name, constants[i].value);
}

static void write_translation(Writer *writer, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    int count = grammar->max_token_code + 1;
    int *symbols = NEW_ARRAY(emitter->arena, int, count);
    for (int code = 0; code < count; code++)
        symbols[code] = SYMBOL_UNDEFINED;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        symbols[grammar->symbols[token].code] = token;
    writer_table(writer, "By what yylex returns: its symbol.", NULL, "yytranslate", symbols, count);
}

static void write_cells(Text *text, const Emitter *emitter)
{
    enum { CELLS_PER_LINE = 8 };
    const Encoding *encoding = &emitter->encoding;
    bool is_narrow = encoding->first_reduction + encoding->first_row <= USHRT_MAX &&
                     emitter->grammar->symbol_count + emitter->table->state_count <= USHRT_MAX;
    text_format(text, "typedef %s yy_state_t;\n", is_narrow ? "unsigned short" : "int");
    text_add(text,
             "\n/* The actions and gotos of all states, as \"Reading the tables\" explains. */\n"
             "static const struct yycell {\n"
             "    yy_state_t yysymbol, yyaction;\n"
             "} yytable[] = {");
    for (int i = 0; i < encoding->cell_count; i++) {
        text_add(text, i % CELLS_PER_LINE == 0 ? "\n    {" : " {");
        text_add_number(text, encoding->cells[i].symbol, 0);
        text_add_char(text, ',');
        text_add_number(text, encoding->cells[i].action, 0);
        text_add(text, "},");
    }
    text_add(text, "\n};\n\n");
}

static int symbol_of_state(const Emitter *emitter, StateId state)
{
    return emitter->table->rows[state].accessing_symbol;
}

static int symbol_of_rule(const Emitter *emitter, RuleId rule)
{
    return emitter->grammar->rules[rule].lhs;
}

static int length_of_rule(const Emitter *emitter, RuleId rule)
{
    return emitter->grammar->rules[rule].length;
}

static int line_of_rule(const Emitter *emitter, RuleId rule)
{
    Span span = emitter->grammar->rules[rule].span;
    return span.source ? span_line(span) : 0;
}

static int usual_goto(const Emitter *emitter, int nonterminal)
{
    StateId usual = emitter->encoding.gotos[emitter->grammar->token_count + nonterminal].usual;
    return usual == NO_STATE ? 0 : emitter->encoding.code_of[usual];
}

static void write_side_table(Writer *writer, const Emitter *emitter, const char *caption,
                             const char *name, int (*entry)(const Emitter *, int), int count)
{
    int *values = NEW_ARRAY(emitter->arena, int, count);
    for (int i = 0; i < count; i++)
        values[i] = entry(emitter, i);
    writer_table(writer, caption, NULL, name, values, count);
}

void write_tables(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    int rule_count = grammar->rule_count;
    bool lac = emitter->settings->lac;
    Text *text = &writer->text;

    write_constants(text, emitter);
    text_add_char(text, '\n');
    if (!emitter->settings->raw_tokens)
        write_translation(writer, emitter);
    write_cells(text, emitter);
    if (lac)
        write_side_table(writer, emitter, "By nonterminal: the state that it usually leads to.",
                         "yyusual_goto", usual_goto, grammar->symbol_count - grammar->token_count);

    text_add(text, has_destructors(grammar) ? "" : "#if YYTRACING\n");
    write_side_table(writer, emitter, "By the number of a state: the symbol that leads to it.",
                     "yystate_symbol", symbol_of_state, emitter->table->state_count);
    text_add(text, has_destructors(grammar) ? "" : "#endif\n");

    text_add(text, lac ? "" : "#if YYTRACING\n");
    write_side_table(writer, emitter, "By rule: its nonterminal.", "yyrule_symbol", symbol_of_rule,
                     rule_count);
    write_side_table(writer, emitter, "By rule: its number of symbols.", "yyrule_length",
                     length_of_rule, rule_count);
    text_add(text, lac ? "#if YYTRACING\n" : "");
    write_side_table(writer, emitter, "By rule: its line in the grammar.", "yyrule_line",
                     line_of_rule, rule_count);
    text_add(text, "#endif\n");
}
