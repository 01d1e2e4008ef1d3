/* The parser's constants and tables. */
#include "myyacc/emit/emitter.h"

#include <limits.h>

enum { FIRST_OWN_TOKEN = SYMBOL_UNDEFINED + 1 };

bool has_codes_in_order(const Grammar *grammar)
{
    const Symbol *symbols = grammar->symbols;
    for (SymbolId token = FIRST_OWN_TOKEN + 1; token < grammar->token_count; token++)
        if (symbols[token].code != symbols[token - 1].code + 1)
            return false;
    return grammar->token_count > FIRST_OWN_TOKEN && !is_method(grammar->settings);
}

static void write_constants(Text *text, const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    const Encoding *encoding = &emitter->encoding;
    const Symbol *undefined = &grammar->symbols[SYMBOL_UNDEFINED];
    const bool has_starts = grammar->start_count > 1, is_class = emitter->settings->is_class;
    const bool keeps_symbols = is_method(emitter->settings); /* as its lookahead, and not codes */
    const struct {
        const char *name;
        int value;
        bool is_needed;
    } constants[] = {
        {"YYNTOKENS", grammar->token_count, true},
        {"YYNNTS", grammar->symbol_count - grammar->token_count, true},
        {"YYNRULES", grammar->rule_count, true},
        {"YYNSTATES", emitter->table->state_count, true},
        {"YYFIRST_RULE", grammar->start_count, true},
        {"YYMAXUTOK", grammar->max_token_code, !keeps_symbols},
        {"YYFIRST_CODE", grammar->symbols[FIRST_OWN_TOKEN].code, has_codes_in_order(grammar)},
        {"YYERROR_CODE", grammar->symbols[SYMBOL_ERROR].code, is_class && !keeps_symbols},
        {"YYUNDEFINED_CODE", keeps_symbols ? SYMBOL_UNDEFINED : undefined->code, true},
        {"YYINITIAL_STATE", encoding->code_of[0], true},
        {"YYFIRST_ROW", encoding->first_row, true},
        {"YYFIRST_REDUCTION", encoding->first_reduction, true},
        {"YYFIRST_START_CODE", selector_code(grammar, 0), has_starts},
        {"YYLAC_INITDEPTH", emitter->settings->lac_initial_capacity, emitter->settings->lac},
    };
    /* A macro would replace the member YYNTOKENS of a class. */
    for (int i = 0; i < COUNT_OF(constants); i++)
        if (constants[i].is_needed)
            text_format(text, is_class ? "static const int %s = %d;\n" : "#define %s %d\n",
                        constants[i].name, constants[i].value);
    text_add_char(text, '\n');
}

static void write_translation_table(Writer *writer, const Emitter *emitter)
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

/* The body of a class's yytranslate_. */
void write_translation(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const bool is_raw = emitter->settings->raw_tokens;
    if (!is_raw)
        write_translation_table(writer, emitter);
    text_format(
        &writer->text,
        "        return static_cast<symbol_kind_type>(yycode <= 0 ? %d : yycode > %d ? %d : %s);\n",
        SYMBOL_END, emitter->grammar->max_token_code, SYMBOL_UNDEFINED,
        is_raw ? "yycode" : "yytranslate[yycode]");
}

static void write_state_names(Text *text, const Emitter *emitter)
{
    enum { NAMES_PER_LINE = 4 };
    text_add(
        text,
        "/* The stack holds each state as its place in yytable. These names give its number in\n"
        " * the report, so in a debugger: print (enum yystate_name) *yyssp */\n"
        "enum yystate_name {");
    for (StateId state = 0; state < emitter->table->state_count; state++) {
        text_add(text, state == 0 ? "\n    " : state % NAMES_PER_LINE == 0 ? ",\n    " : ", ");
        text_format(text, "%s = %d", state_name(emitter, state), emitter->encoding.code_of[state]);
    }
    text_add(text, "\n};\n\n");
}

static void write_cells(Text *text, const Emitter *emitter)
{
    enum { CELLS_PER_LINE = 8 };
    const Encoding *encoding = &emitter->encoding;
    int action_count =
        encoding->first_reduction + encoding->first_row + emitter->conflicts.choice_count;
    bool is_narrow = action_count <= USHRT_MAX &&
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

int symbol_of_rule(const Emitter *emitter, RuleId rule)
{
    return emitter->grammar->rules[rule].lhs;
}

int length_of_rule(const Emitter *emitter, RuleId rule)
{
    return emitter->grammar->rules[rule].length;
}

int line_of_rule(const Emitter *emitter, RuleId rule)
{
    Span span = emitter->grammar->rules[rule].span;
    return span.source ? span_line(span) : 0;
}

static int usual_goto(const Emitter *emitter, int nonterminal)
{
    return emitter->encoding
        .code_of[usual_state(&emitter->encoding, emitter->grammar->token_count + nonterminal)];
}

static int fallback_of(const Emitter *emitter, SymbolId token)
{
    return emitter->grammar->symbols[token].fallback;
}

/* Who reads a table. */
typedef enum { NEVER, FOR_TRACES, ALWAYS } Need;

static void write_lookups(Writer *writer, const Emitter *emitter, Need need)
{
    const Grammar *grammar = emitter->grammar;
    const Settings *settings = emitter->settings;
    bool asks_for_symbols = has_destructors(grammar) || settings->glr_runtime ||
                            settings->value_kind == VALUE_VARIANT || settings->repairs;
    const struct {
        const char *name, *caption;
        int (*entry)(const Emitter *, int);
        int count;
        Need need;
    } tables[] = {
        {"yyusual_goto", "By nonterminal: the state that it usually leads to.", usual_goto,
         grammar->symbol_count - grammar->token_count, ALWAYS},
        {"yystate_symbol", "By the number of a state: the symbol that leads to it.",
         symbol_of_state, emitter->table->state_count, asks_for_symbols ? ALWAYS : FOR_TRACES},
        {"yyfallback", "By token: the one that it may count as, or 0.", fallback_of,
         grammar->token_count, grammar->keywords.count > 0 ? ALWAYS : NEVER},
        {"yyrule_symbol", "By rule: its nonterminal.", symbol_of_rule, grammar->rule_count, ALWAYS},
        {"yyrule_length", "By rule: its number of symbols.", length_of_rule, grammar->rule_count,
         ALWAYS},
        {"yyrule_line", "By rule: its line in the grammar.", line_of_rule, grammar->rule_count,
         FOR_TRACES},
    };
    for (int t = 0; t < COUNT_OF(tables); t++) {
        if (tables[t].need != need)
            continue;
        int *values = NEW_ARRAY(emitter->arena, int, tables[t].count);
        for (int i = 0; i < tables[t].count; i++)
            values[i] = tables[t].entry(emitter, i);
        writer_table(writer, tables[t].caption, NULL, tables[t].name, values, tables[t].count);
    }
}

void write_tables(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    write_constants(&writer->text, emitter);
    if (!emitter->settings->raw_tokens && !is_method(emitter->settings))
        write_translation_table(writer, emitter);
    write_cells(&writer->text, emitter);
    if (!emitter->settings->glr_runtime)
        write_state_names(&writer->text, emitter);
    write_lookups(writer, emitter, ALWAYS);
    text_add(&writer->text, "#if YYTRACING\n\n");
    write_lookups(writer, emitter, FOR_TRACES);
    text_add(&writer->text, "#endif\n");
}
