#include "myyacc/workbench/descent.h"

#include "common/c_code.h"
#include "myyacc/workbench/notation/identifier.h"
#include "myyacc/workbench/tables/methods.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { LINE_WIDTH = 80, MAX_TOKENS_EXPECTED = 8 };

static const char helpers[] =
    "#ifndef YYMAXDEPTH\n"
    "#define YYMAXDEPTH 10000 /* of the calls, so that no input overflows the stack */\n"
    "#endif\n\n"
    "int yylex(void);\n"
    "void yyerror(const char *message);\n"
    "int yyparse(void);\n\n"
    "static int yytoken;  /* the next one; 0 at the end of the input */\n"
    "static int yystatus; /* what yyparse returns after an error */\n\n"
    "static void yyadvance(void)\n{\n"
    "    yytoken = yylex();\n"
    "    if (yytoken < 0)\n"
    "        yytoken = 0;\n}\n\n"
    "static int yyfail(int yynew_status, const char *yymessage)\n{\n"
    "    yyerror(yymessage);\n"
    "    yystatus = yynew_status;\n"
    "    return 0;\n}\n\n"
    "static int yymatch(int yyexpected)\n{\n"
    "    if (yytoken != yyexpected)\n"
    "        return yyfail(1, \"syntax error\");\n"
    "    if (yytoken != 0)\n"
    "        yyadvance();\n"
    "    return 1;\n}\n\n"
    "/* Each of these reads what its nonterminal derives, or returns 0 after an error. */\n";

typedef struct {
    Text *out;
    const Grammar *grammar;
    const MethodTable *table;
    const char **names; /* by SymbolId: a token's code in C, or a nonterminal's function */
    Arena *arena;
} Descent;

/* NULL for a token that is just a character. */
static const char *token_stem(const Descent *descent, const Symbol *token, bool is_from_book)
{
    if (token->code <= UCHAR_MAX && (is_from_book || *token->name == '\''))
        return NULL;
    if (!is_from_book && token->identifier && is_c_identifier(token->identifier))
        return arena_format(descent->arena, "%s%s", descent->grammar->settings->token_prefix,
                            token->identifier);
    char *stem = arena_format(descent->arena, "TOKEN_%s", spelled_out(token->name, descent->arena));
    for (char *c = stem; *c; c++)
        *c = (char)toupper((unsigned char)*c);
    return stem;
}

static const char *character_constant(int code, Arena *arena)
{
    if (!isprint(code))
        return code == '\n' ? "'\\n'" : arena_format(arena, "%d", code);
    return arena_format(arena, strchr("'\\", code) ? "'\\%c'" : "'%c'", code);
}

/* Declares the tokens that need a name. */
static void name_symbols(Descent *descent, bool is_from_book)
{
    const Grammar *grammar = descent->grammar;
    Arena *arena = descent->arena;
    Interner taken = interner_create(arena);
    Text constants = text_create(arena);
    int last_suffix = 0;
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        const char *stem = id > SYMBOL_UNDEFINED ? token_stem(descent, token, is_from_book) : NULL;
        descent->names[id] =
            stem ? claim_name(&taken, stem, &last_suffix) : character_constant(token->code, arena);
        if (stem)
            text_format(&constants, "%s    %s = %d", constants.length > 0 ? ",\n" : "",
                        descent->names[id], token->code);
    }
    if (constants.length > 0)
        text_format(descent->out, "enum yytokentype {\n%s\n};\n\n", constants.bytes);
    for (SymbolId id = accept_symbol(grammar) + 1; id < grammar->symbol_count; id++) {
        const char *words = spelled_out(grammar->symbols[id].name, arena);
        descent->names[id] =
            claim_name(&taken, arena_format(arena, "parse_%s", words), &last_suffix);
    }
}

static void write_rule_comment(const Descent *descent, RuleId rule)
{
    Text text = text_create(descent->arena);
    append_rule(&text, descent->grammar, rule);
    text_add(descent->out, " /* ");
    text_add_comment_safe(descent->out, text.bytes, text.length);
    text_add(descent->out, " */");
}

/* return yymatch('(') && parse_e(yydepth + 1) && yymatch(')'); */
static void write_calls(const Descent *descent, const Rule *rule)
{
    Text *out = descent->out;
    size_t line_start = out->length;
    text_add(out, rule->length == 0 ? "        return 1" : "        return ");
    for (int i = 0; i < rule->length; i++) {
        SymbolId symbol = rule->rhs[i];
        const char *call = arena_format(
            descent->arena, is_token(descent->grammar, symbol) ? "yymatch(%s)" : "%s(yydepth + 1)",
            descent->names[symbol]);
        if (i > 0 && out->length - line_start + strlen(call) > LINE_WIDTH) {
            text_add(out, " &&\n");
            line_start = out->length;
            text_add(out, "               ");
        } else if (i > 0) {
            text_add(out, " && ");
        }
        text_add(out, call);
    }
    text_add(out, ";\n");
}

static void write_function(const Descent *descent, SymbolId nonterminal)
{
    const Grammar *grammar = descent->grammar;
    const Symbol *owner = &grammar->symbols[nonterminal];
    Text *out = descent->out;
    text_format(out,
                "\nstatic int %s(int yydepth)\n{\n"
                "    if (yydepth > YYMAXDEPTH)\n"
                "        return yyfail(2, \"memory exhausted\");\n"
                "    switch (yytoken) {\n",
                descent->names[nonterminal]);
    Bitset expected = bitset_create(descent->arena, grammar->token_count);
    for (int i = 0; i < owner->rule_count; i++) {
        RuleId rule = owner->rules[i];
        const char *separator = "";
        BITSET_FOR_EACH (token, descent->table->predict[rule]) {
            text_format(out, "%s    case %s:", separator, descent->names[token]);
            separator = "\n";
        }
        write_rule_comment(descent, rule);
        text_add_char(out, '\n');
        write_calls(descent, &grammar->rules[rule]);
        bitset_union(expected, descent->table->predict[rule]);
    }
    Text message = text_create(descent->arena);
    text_add(&message, "syntax error");
    if (bitset_count(expected) <= MAX_TOKENS_EXPECTED) {
        text_add(&message, ", expecting");
        append_tokens(&message, grammar, expected);
    }
    text_add(out, "    default:\n        return yyfail(1, ");
    text_add_c_string(out, message.bytes);
    text_add(out, ");\n    }\n}\n");
}

static bool can_descend(const MethodTable *table, Diagnostics *diagnostics, Arena *arena)
{
    if (table->grammar->start_count > 1) {
        report_error(diagnostics, NO_SPAN, "--descent takes a grammar with one start symbol");
        return false;
    }
    ClassVerdict verdict = judge_table(table, arena);
    if (is_yes(&verdict))
        return true;
    report_error(diagnostics, NO_SPAN, "--descent takes an LL(1) grammar, and this one is not");
    for (int i = 0; i < interner_count(&verdict.reasons); i++)
        report_note(diagnostics, NO_SPAN, "%s", interner_string(&verdict.reasons, i));
    report_note(diagnostics, NO_SPAN, "--transform=left-recursion,left-factor may make it so");
    return false;
}

void write_descent_parser(Text *out, const Grammar *grammar, bool is_from_book,
                          Diagnostics *diagnostics, Arena *arena)
{
    Descent descent = {out, grammar,
                       build_method_table(grammar, *find_parsing_method("ll1"), diagnostics, arena),
                       NEW_ARRAY(arena, const char *, grammar->symbol_count), arena};
    if (!can_descend(descent.table, diagnostics, arena))
        return;
    text_format(
        out,
        "/* Made by myyacc --descent. yyparse returns 0 for a sentence of the grammar.%s */\n\n",
        is_from_book ? "" : "\n * Actions are dropped, with all other C code.");
    const char *prefix = grammar->settings->name_prefix;
    if (strcmp(prefix, "yy") != 0)
        text_format(out,
                    "#define yyparse %sparse\n#define yylex %slex\n#define yyerror %serror\n\n",
                    prefix, prefix, prefix);
    name_symbols(&descent, is_from_book);
    text_add(out, helpers);
    for (SymbolId id = accept_symbol(grammar) + 1; id < grammar->symbol_count; id++)
        text_format(out, "static int %s(int yydepth);\n", descent.names[id]);
    for (SymbolId id = accept_symbol(grammar) + 1; id < grammar->symbol_count; id++)
        write_function(&descent, id);
    text_format(out,
                "\nint yyparse(void)\n{\n"
                "    yyadvance();\n"
                "    return %s(1) && yymatch(0) ? 0 : yystatus;\n}\n",
                descent.names[start_symbol(grammar, 0)]);
}
