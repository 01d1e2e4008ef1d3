#include "myyacc/emit/private_names.h"

#include "myyacc/emit/emitter.h"

#include <string.h>

/* Whose output has a name. */
enum { YACC_C = 1, GLR = 2, LALR1_CC = 4, BYACC = 8 };
enum { BISON_C = YACC_C | GLR, BISON_LR = YACC_C | LALR1_CC, BISON = BISON_C | LALR1_CC };

typedef enum {
    TABLE,  /* `write` writes it */
    HELPER, /* `text` is C, to stand after the parser's own helpers */
    PART,   /* `text` names a file of the runtime, to stand there too */
    MACRO,  /* `text` follows the name in a #define, unless the grammar has its own */
    LOCAL,  /* likewise, but it holds only within the parser, and whatever the grammar says */
    ABSENT  /* `text` says what to use */
} Form;

typedef struct {
    const char *names; /* with blanks between them */
    unsigned peers;
    Form form;
    const char *text;
    void (*write)(Writer *writer, const Emitter *emitter, const char *name);
    const char *also_for; /* names whose definitions use this one */
} PrivateName;

/* bison counts rules from 1. The yyrule of a GLR parser is ours, which counts from 0. */
static void write_by_rule(Writer *writer, const Emitter *emitter, const char *name,
                          int (*entry)(const Emitter *, RuleId))
{
    const Grammar *grammar = emitter->grammar;
    const int first = emitter->settings->glr_runtime ? 0 : 1;
    int *values = NEW_ARRAY(emitter->arena, int, first + grammar->rule_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        values[first + rule] = entry(emitter, rule);
    writer_table(writer, NULL, NULL, name, values, first + grammar->rule_count);
}

static void write_rule_symbols(Writer *writer, const Emitter *emitter, const char *name)
{
    write_by_rule(writer, emitter, name, symbol_of_rule);
}

static void write_rule_lengths(Writer *writer, const Emitter *emitter, const char *name)
{
    write_by_rule(writer, emitter, name, length_of_rule);
}

static void write_rule_lines(Writer *writer, const Emitter *emitter, const char *name)
{
    write_by_rule(writer, emitter, name, line_of_rule);
}

/* By what the stack holds for a state. */
static void write_state_symbols(Writer *writer, const Emitter *emitter, const char *name)
{
    const Encoding *encoding = &emitter->encoding;
    int *symbols = NEW_ARRAY(emitter->arena, int, encoding->first_reduction);
    for (StateId state = 1; state < emitter->table->state_count; state++)
        symbols[encoding->code_of[state]] = emitter->table->rows[state].accessing_symbol;
    writer_table(writer, NULL, NULL, name, symbols, encoding->first_reduction);
}

static void write_final_state(Writer *writer, const Emitter *emitter, const char *name)
{
    StateId final = 0;
    for (StateId state = 0; state < emitter->table->state_count; state++)
        if (emitter->encoding.immediate[state] == 0)
            final = state;
    text_format(&writer->text, "#define %s %d\n", name, final);
}

#define TO_EXPECT "to list the tokens that may come next, use "
#define FOR_THE_TABLES(how) \
    "the tables are encoded otherwise; " TO_EXPECT how " under %define parse.error custom"
#define FOR_THE_LABELS "an action leaves by YYERROR, YYBACKUP, YYACCEPT, YYABORT or YYNOMEM"
#define RULE_FROM(First) \
    " (0 <= yyrule && yyrule < YYNRULES ? YY_CAST(int, yyrule) + " First " : 0)"

/* clang-format off */
static const PrivateName private_names[] = {
    {"yyr1", BISON_C, TABLE, .write = write_rule_symbols},
    {"yyr2", BISON_C, TABLE, .write = write_rule_lengths},
    {"yyrline", BISON_C, TABLE, .write = write_rule_lines},
    {"yystos", BISON_C, TABLE, .write = write_state_symbols, .also_for = "YY_ACCESSING_SYMBOL"},
    {"YYFINAL", BISON_C, TABLE, .write = write_final_state},
    {"yyr1_", LALR1_CC, TABLE, .write = write_rule_symbols},
    {"yyr2_", LALR1_CC, TABLE, .write = write_rule_lengths},
    {"yyrline_", LALR1_CC, TABLE, .write = write_rule_lines},
    {"yystos_", LALR1_CC, TABLE, .write = write_state_symbols, .also_for = "yystack_"},
    {"yyfinal_", LALR1_CC, TABLE, .write = write_final_state},
    {"yytname_", LALR1_CC, TABLE, .write = write_quoted_names},
    {"yyname", BYACC, TABLE, .write = write_names_by_code, .also_for = "yytname"},

    /* In YYLLOC_DEFAULT for the error token there is no rule. */
    {"yyn", BISON_LR, LOCAL, RULE_FROM("1")},
    {"yyn", BYACC, LOCAL, RULE_FROM("0")},
    {"yym", BYACC, LOCAL, " yylen"},
    {"yyss", YACC_C, LOCAL, " (yystackp->yystates)"},
    {"yyvs", YACC_C, LOCAL, " (yystackp->yyvalues)"},
    {"yyls", YACC_C, LOCAL, " (yystackp->yylocations)"},
    {"yystacksize", YACC_C, LOCAL, " (yystackp->yycapacity)"},
    {"yyrhslen", GLR, LOCAL, " yylen"},
    {"yyvalp", GLR, LOCAL, " (&YYVALUE_OF(yyval))"},
    {"yyreturnlab", BISON_LR, LOCAL, " yyreturn"},
    {"yyaccept", BYACC, LOCAL, " yyacceptlab"},
    {"yyabort", BYACC, LOCAL, " yyabortlab"},
    {"yyinrecovery", BYACC, LOCAL, " yyerrlab1"},

    {"YY_ATTRIBUTE_PURE YY_INITIAL_VALUE YY_IGNORE_USELESS_CAST_BEGIN YY_IGNORE_USELESS_CAST_END "
     "YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN YY_IGNORE_MAYBE_UNINITIALIZED_END", BISON_C, PART, "attributes.h"},
    {"yystack_", LALR1_CC, PART, "cxx_stack_view.hh"},
    {"yytnamerr_", LALR1_CC, PART, "cxx_unquote.hh"},
    {"YY_STACK_PRINT", YACC_C, MACRO, "(Bottom, Top) YYTRACE(yytrace_stack(Bottom, Top))"},
    {"YY_STACK_PRINT", LALR1_CC, MACRO, "() YYTRACE_STACK()"},
    {"YY_SYMBOL_PRINT", LALR1_CC, MACRO,
     "(Title, Symbol) YYTRACE_SYMBOL(Title, (Symbol).kind(), &(Symbol).value, &(Symbol).location)"},
    {"YY_REDUCE_PRINT", BISON_LR, MACRO,
     "(Rule) YYTRACE(yytrace_rule(yystackp, YYDEPTH(), (Rule) - 1 YYAND_ACTUALS))"},
    {"YY_ACCESSING_SYMBOL", YACC_C, MACRO, "(State) YY_CAST(yysymbol_kind_t, yystos[State])"},
    {"YY_DPRINTF", GLR, MACRO, " YYDPRINTF"},
    {"YY_FPRINTF", GLR, MACRO, "(Arguments) YYFPRINTF Arguments"},
    {"YYREALLOC", GLR, MACRO, " realloc"},
    {"YY_ASSERT", BISON_C, MACRO, "(Condition) ((void)(0 && (Condition)))"},
    {"YYSIZEOF", BISON_C, MACRO, "(Thing) YY_CAST(YYPTRDIFF_T, sizeof(Thing))"},
    {"YYPTRDIFF_MAXIMUM", BISON_C, MACRO, " YY_CAST(YYPTRDIFF_T, ~YY_CAST(YYSIZE_T, 0) / 2)"},
    {"YYSIZE_MAXIMUM", BISON_C, MACRO, " YY_CAST(YYPTRDIFF_T, ~YY_CAST(YYSIZE_T, 0) / 2)"},
    {"yynnts_", LALR1_CC, MACRO, " YYNNTS"},
    {"yytname", BYACC, MACRO, " yyname"},
    {"YYSTACKSIZE", BYACC, MACRO, " YYMAXDEPTH"},
    {"YYINITSTACKSIZE", BYACC, MACRO, " YYINITDEPTH"},
    {"YYINT", BYACC, HELPER, "typedef int YYINT;\n"},
    {"yy_state_fast_t", YACC_C, HELPER, "typedef int yy_state_fast_t;\n"},
    {"yytype_int8 yytype_uint8 yytype_int16 yytype_uint16", BISON_C, HELPER,
     "typedef signed char yytype_int8;\ntypedef unsigned char yytype_uint8;\n"
     "typedef short yytype_int16;\ntypedef unsigned short yytype_uint16;\n"},
    {"yydestruct", BISON_C, PART, "yydestruct.h"},

    {"yypact yydefact yypgoto yydefgoto yytable yycheck yyconfl yyconflp YYLAST YYPACT_NINF "
     "YYTABLE_NINF yypact_value_is_default yytable_value_is_error yysyntax_error yy_lac "
     "yy_syntax_error_arguments", BISON_C, ABSENT, FOR_THE_TABLES("yypcontext_expected_tokens")},
    {"yypact_ yydefact_ yypgoto_ yydefgoto_ yytable_ yycheck_ yylast_ yypact_ninf_ yytable_ninf_ "
     "yy_pact_value_is_default_ yy_table_value_is_error_ yy_lr_goto_state_ yy_lac_check_ "
     "yy_syntax_error_arguments_", LALR1_CC, ABSENT, FOR_THE_TABLES("context::expected_tokens")},
    {"yylhs yylen yydefred yydgoto yysindex yyrindex yygindex yytable yycheck yystos yyrule "
     "YYTABLESIZE YYFINAL YYUNDFTOKEN", BYACC, ABSENT, FOR_THE_TABLES("yypcontext_expected_tokens")},
    {"yynewstate yysetstate yybackup yydefault yypushreturn", BISON_LR, ABSENT, FOR_THE_LABELS},
    {"yyloop yyoverflow yynewerror", BYACC, ABSENT, FOR_THE_LABELS},
    {"yyerror_range", BISON_LR, ABSENT, "the location of the error token is its @N"},
    {"yymsgbuf yymsg_alloc", YACC_C, ABSENT, "the message is the argument of yyerror"},
    {"yyalloc YYCOPY YYSTACK_RELOCATE YYSTACK_GAP_MAXIMUM YYSTACK_ALLOC_MAXIMUM", YACC_C, ABSENT,
     "YYMAXDEPTH limits the stack, and YYSTACK_ALLOC or yyoverflow supplies it"},
    {"yy_symbol_print yy_symbol_value_print yy_location_print_ yy_stack_print yy_reduce_print", BISON_C,
     ABSENT, "use YY_SYMBOL_PRINT, YYLOCATION_PRINT, YY_STACK_PRINT or YY_REDUCE_PRINT"},
    {"yy_print_ yy_stack_print_ yy_reduce_print_", LALR1_CC, ABSENT,
     "use YY_SYMBOL_PRINT, YY_STACK_PRINT or YY_REDUCE_PRINT"},
    {"YY_LAC_DISCARD YY_LAC_ESTABLISH yy_lac_established", YACC_C, ABSENT,
     "just set yychar, and the new lookahead is tried afresh"},
    {"yypop_ yypush_ yy_destroy_", LALR1_CC, ABSENT, "read the stack as yystack_, and leave by YYERROR"},
    {"yyGLRStack yyGLRStackItem yyGLRState yySemanticOption yysemantics yystackp yynormal yylow YYFILL "
     "yyfill yyFail yyMemoryExhausted yypstack yypdumpstack", GLR, ABSENT,
     "the stacks are kept otherwise; use $0, $-1 and so on, YYABORT and YYNOMEM"},
    {"yylocp", GLR, ABSENT, "use @$"},
    {"yystack YYSTACKDATA yydepth yygrowstack", BYACC, ABSENT, "the top of the value stack is yyvsp[0]"},
};
/* clang-format on */

static unsigned peer_of(const Settings *settings)
{
    if (settings->as_byacc)
        return BYACC;
    return settings->glr_runtime ? GLR : settings->is_class ? LALR1_CC : YACC_C;
}

/* Takes names off the front of the list, up to the first that is used. */
static Span take_used_name(const Mentions *mentions, const char **names)
{
    Span use = NO_SPAN;
    while (!use.source && *names && **names) {
        const size_t length = strcspn(*names, " ");
        use = first_use(mentions, *names, length);
        *names += length + ((*names)[length] == ' ');
    }
    return use;
}

static bool uses_any(const Mentions *mentions, const char *names)
{
    return take_used_name(mentions, &names).source != NULL;
}

static bool is_wanted(const Emitter *emitter, const PrivateName *row)
{
    return (row->peers & peer_of(emitter->settings)) &&
           (uses_any(&emitter->mentions, row->names) ||
            uses_any(&emitter->mentions, row->also_for));
}

/* With these, yystate has to be what the stack holds, which is not the number of the state. */
static const char *const takers_of_raw_states =
    "YYBACKUP YY_ACCESSING_SYMBOL yystos yystos_ yynewstate yysetstate yybackup";

static bool shows_state_number(const Emitter *emitter)
{
    return !emitter->settings->glr_runtime && uses_any(&emitter->mentions, "yystate") &&
           !uses_any(&emitter->mentions, takers_of_raw_states);
}

void warn_of_private_names(const Grammar *grammar, Warnings *warnings, Arena *arena)
{
    const Settings *settings = grammar->settings;
    const Mentions mentions = find_mentions(grammar, arena);
    for (const PrivateName *row = private_names; row < private_names + COUNT_OF(private_names);
         row++) {
        if (row->form != ABSENT || !(row->peers & peer_of(settings)))
            continue;
        const char *names = row->names;
        for (Span use; (use = take_used_name(&mentions, &names)).source;)
            warn(warnings, WARN_OTHER, use, "this parser does not have %s's %.*s: %s",
                 settings->as_byacc ? "byacc" : "bison", span_length(use), span_bytes(use),
                 row->text);
    }
    const Span state = first_use(&mentions, "yystate", strlen("yystate"));
    if (state.source && uses_any(&mentions, takers_of_raw_states))
        warn(warnings, WARN_OTHER, state,
             "in this parser yystate is a place in the table; the number of the state is "
             "YYSTATE_NUMBER(*yyssp)");
}

void write_private_names(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    Text *text = &writer->text;
    for (const PrivateName *row = private_names; row < private_names + COUNT_OF(private_names);
         row++) {
        if (!is_wanted(emitter, row))
            continue;
        if (row->form == TABLE)
            row->write(writer, emitter, row->names);
        else if (row->form == HELPER)
            text_add(text, row->text);
        else if (row->form == PART)
            skeleton_expand(&emitter->skeleton, row->text, writer);
        else if (row->form == MACRO)
            text_format(text, "#ifndef %s\n#define %s%s\n#endif\n", row->names, row->names,
                        row->text);
    }
}

static void write_locals(Text *text, const Emitter *emitter, bool defines)
{
    for (int i = 0; i < COUNT_OF(private_names); i++) {
        const PrivateName *row = &private_names[i];
        if (row->form != LOCAL || !is_wanted(emitter, row))
            continue;
        text_format(text, "#undef %s\n", row->names);
        if (defines)
            text_format(text, "#define %s%s\n", row->names, row->text);
    }
}

void write_private_locals(Writer *writer, const void *context)
{
    write_locals(&writer->text, context, true);
}

void write_private_locals_end(Writer *writer, const void *context)
{
    write_locals(&writer->text, context, false);
}

/* The driver has its own use for the name yystate, so the grammar's is defined piece by piece. */
void write_state_number(Writer *writer, const void *context)
{
    if (shows_state_number(context))
        text_add(&writer->text, "#pragma push_macro(\"yystate\")\n#undef yystate\n"
                                "#define yystate YYSTATE_NUMBER(*yyssp)\n");
}

void write_state_number_end(Writer *writer, const void *context)
{
    if (shows_state_number(context))
        text_add(&writer->text, "#undef yystate\n#pragma pop_macro(\"yystate\")\n");
}
