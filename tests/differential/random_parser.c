/* random_parser SEED [MODE...]
 *
 * Writes the `declarations` and `rules` that complete parser.y.in or class.y.in, and `sentences` to
 * parse. The modes named are on, and one of each other group is chosen by chance.
 */
#include "tests/differential/files.h"
#include "tests/differential/grammar.h"

#include <stdlib.h>
#include <string.h>

enum { SENTENCE_COUNT = 120, KEYWORD_COUNT = 60, PADDING_LENGTH = 1500, CHAIN_LENGTH = 300 };

/* Modes */

typedef enum {
    INTERFACE,
    MESSAGES,
    CORRECTION,
    AUTOMATON,
    DEFAULTS,
    LOCATIONS,
    TRACES,
    STACK,
    VOCABULARY,
    CODES,
    ALGORITHM,
    MANNERS,
    SIZE,
    VALUES,
    GROUP_COUNT
} Group;

typedef struct {
    Group group;
    int weight; /* its share of the chances in its group */
    const char *name;
    const char *directives;
    const char *macro; /* tells parser.y.in of the mode; may be NULL */
} Mode;

static const Mode modes[] = {
    {INTERFACE, 3, "impure", "", NULL},
    {INTERFACE, 3, "pure", "%define api.pure full", "PURE"},
    {INTERFACE, 0, "plain-pure", "%define api.pure", "PURE"},
    {INTERFACE, 1, "push", "%define api.pure full\n%define api.push-pull push", "PURE_PUSH"},
    {INTERFACE, 1, "impure-push", "%define api.push-pull push", "IMPURE_PUSH"},
    {INTERFACE, 1, "push-and-pull", "%define api.pure full\n%define api.push-pull both", "PURE"},
    {MESSAGES, 1, "simple", "", NULL},
    {MESSAGES, 1, "verbose", "%define parse.error verbose", NULL},
    {MESSAGES, 1, "detailed", "%define parse.error detailed", NULL},
    {MESSAGES, 1, "custom", "%define parse.error custom", "CUSTOM_MESSAGES"},
    {CORRECTION, 3, "no-lac", "", NULL},
    {CORRECTION, 1, "lac", "%define parse.lac full", "LAC"},
    {AUTOMATON, 2, "lalr", "", NULL},
    {AUTOMATON, 1, "ielr", "%define lr.type ielr", NULL},
    {AUTOMATON, 1, "canonical-lr", "%define lr.type canonical-lr", NULL},
    {DEFAULTS, 3, "usual-defaults", "", NULL},
    {DEFAULTS, 1, "most", "%define lr.default-reduction most", NULL},
    {DEFAULTS, 1, "consistent", "%define lr.default-reduction consistent", NULL},
    {DEFAULTS, 1, "accepting", "%define lr.default-reduction accepting", NULL},
    {LOCATIONS, 1, "no-locations", "", NULL},
    {LOCATIONS, 1, "locations", "%locations", "LOCATIONS"},
    {TRACES, 4, "no-traces", "", NULL},
    {TRACES, 1, "traces", "%define parse.trace", "TRACES"},
    {STACK, 2, "usual-stack", "", NULL},
    {STACK, 1, "growing-stack", "", "YYINITDEPTH 3"},
    {STACK, 1, "shallow-stack", "", "SHALLOW_STACK"},
    {VOCABULARY, 5, "few-tokens", "", NULL},
    {VOCABULARY, 1, "keywords", "%type <value> word", "KEYWORDS"},
    {CODES, 3, "mixed-codes", "", NULL},
    {CODES, 1, "codes-in-order", "", "CODES_IN_ORDER"},
    {ALGORITHM, 1, "lr", "", NULL},
    {ALGORITHM, 0, "glr", "%glr-parser", "GLR"},
    {MANNERS, 1, "tame", "", NULL},
    {MANNERS, 0, "meddling", "", "MEDDLING"},
    {SIZE, 1, "small", "", NULL},
    {SIZE, 0, "large", "%token PAD", "LARGE"},
    {SIZE, 0, "many-rules", "%token NAME", "LARGE"},
    {VALUES, 1, "c", "", NULL},
    {VALUES, 0, "large-union", "", "LARGE_VALUES"},
    {VALUES, 0, "class-with-union", "%union { int value; }", "UNIONS"},
    {VALUES, 0, "class-with-variants", "%define api.value.type variant %define parse.assert",
     "VARIANTS"},
    {VALUES, 0, "class-with-symbols",
     "%define api.value.type variant %define api.token.constructor", "WHOLE_SYMBOLS"},
};

enum { MODE_COUNT = sizeof modes / sizeof *modes };

typedef struct {
    Dice *dice;
    Grammar grammar;
    const Mode *mode[GROUP_COUNT];
} Parser;

static const Mode *mode_named(const char *name)
{
    for (int i = 0; i < MODE_COUNT; i++)
        if (strcmp(modes[i].name, name) == 0)
            return &modes[i];
    fprintf(stderr, "random_parser: no mode is called %s\n", name);
    exit(EXIT_FAILURE);
}

static void choose_modes(Parser *parser, char *const *names)
{
    int weight_so_far[GROUP_COUNT] = {0};
    for (const Mode *mode = modes; mode < modes + MODE_COUNT; mode++) {
        weight_so_far[mode->group] += mode->weight;
        if (dice_between(parser->dice, 1, weight_so_far[mode->group]) <= mode->weight)
            parser->mode[mode->group] = mode;
    }
    for (; *names; names++) {
        const Mode *mode = mode_named(*names);
        parser->mode[mode->group] = mode;
    }
}

/* Then `word` stands where the first token would, so that many states shift many tokens. */
static bool has_keywords(const Parser *parser)
{
    return parser->mode[VOCABULARY]->macro != NULL;
}

static bool has_codes_in_order(const Parser *parser)
{
    return parser->mode[CODES]->macro != NULL;
}

static bool has_locations(const Parser *parser)
{
    return parser->mode[LOCATIONS]->macro != NULL;
}

static bool is_glr(const Parser *parser)
{
    return parser->mode[ALGORITHM]->macro != NULL;
}

static bool is_class(const Parser *parser)
{
    return strncmp(parser->mode[VALUES]->name, "class", strlen("class")) == 0;
}

static bool meddles(const Parser *parser)
{
    return parser->mode[MANNERS]->macro != NULL;
}

/* When bison tests a predicate on a split stack, it gives it a location that is not set. */
static bool may_have_predicates(const Parser *parser)
{
    return is_glr(parser) && !has_locations(parser) && !parser->mode[TRACES]->macro;
}

/* Declarations */

static const struct {
    const char *name;
    const char *number_and_alias;
} tokens[MAX_TOKENS] = {
    {"A", ""},
    {"'+'", ""},
    {"B", "\"bee\""},
    {"'\\n'", ""},
    {"C", "1000 \"c, \\\"quoted\\\"\""},
    {"'\\''", ""},
    {"D", "3"},
    {"E", "\"<=\""},
    {"F", ""},
};

static const char *token_name(const Parser *parser, int token)
{
    static const char *const plain[MAX_TOKENS] = {"A", "B", "C", "D", "E", "F", "G", "H", "I"};
    return has_codes_in_order(parser) ? plain[token] : tokens[token].name;
}

static void print_tokens(const Parser *parser, FILE *out)
{
    int count = parser->grammar.token_count;
    for (int i = 0; i < count; i++)
        fprintf(out, "%%token <value> %s %s\n", token_name(parser, i),
                has_codes_in_order(parser) ? "" : tokens[i].number_and_alias);
    fputs(is_class(parser)
              ? "%code { struct Tokens : yy::parser::token { static int code_at(long i) { "
              : "%code { ",
          out);
    fputs("static const int token_codes[] = {", out);
    for (int i = 0; i < count; i++)
        fprintf(out, "%s, ", token_name(parser, i));
    if (has_codes_in_order(parser))
        fprintf(out, "%s + 1, ", token_name(parser, count - 1));
    else
        fputs("'?', ", out);
    /* On a split stack, bison reports YYerror, although its manual says that it never does. */
    fprintf(out, "%s}; %s}\n", is_glr(parser) ? "'?'" : "YYerror",
            is_class(parser) ? "return token_codes[i]; } }; " : "");
    if (!has_keywords(parser))
        return;
    for (int i = 0; i < KEYWORD_COUNT; i++)
        fprintf(out, "%%token <value> K%d\n", i);
    fprintf(out, "%%code { enum { KEYWORD_COUNT = %d }; }\n", KEYWORD_COUNT);
}

static void print_precedence(const Parser *parser, FILE *out)
{
    static const char *const kinds[] = {"%left", "%left", "%right", "%nonassoc", "%precedence"};
    fputs(DICE_PICK(parser->dice, kinds), out);
    for (int i = 0; i < parser->grammar.token_count; i++) {
        if (i > 0 && dice_one_in(parser->dice, 4))
            continue;
        if (i > 0 && dice_one_in(parser->dice, 2))
            fprintf(out, "\n%s", DICE_PICK(parser->dice, kinds));
        fprintf(out, " %s", token_name(parser, i));
    }
    fputc('\n', out);
}

static void print_destructors(const Parser *parser, FILE *out)
{
    const char *place = has_locations(parser) ? "PLACE(@$);" : "";
    if (!dice_one_in(parser->dice, 4))
        fprintf(out, "%%destructor { EVENT(\"destroy %%d\", 0 + $$); %s } <*>\n", place);
    if (dice_one_in(parser->dice, 2))
        fprintf(out, "%%destructor { EVENT(\"destroy a symbol with no value\"); %s } <>\n", place);
    /* Symbols joined by a rule without an action must still be told apart on the stack. */
    for (int i = 0; i < parser->grammar.nonterminal_count; i++)
        if (dice_one_in(parser->dice, 4))
            fprintf(out, "%%destructor { EVENT(\"destroy n%d\"); } n%d\n", i, i);
}

static void write_declarations(const Parser *parser)
{
    FILE *out = file_create("declarations");
    for (Group group = 0; group < GROUP_COUNT; group++) {
        const Mode *mode = parser->mode[group];
        fprintf(out, "/* %s */ %s\n", mode->name, mode->directives);
        if (mode->macro)
            fprintf(out, "%%code top {\n#define %s\n}\n", mode->macro);
    }
    print_tokens(parser, out);
    print_precedence(parser, out);
    for (int i = 0; i < parser->grammar.nonterminal_count; i++)
        if (parser->grammar.nonterminals[i].has_value)
            fprintf(out, "%%type <value> n%d\n", i);
    print_destructors(parser, out);
    file_finish(out);
}

/* Rules */

static const char *const recovery_deeds[] = {"", "yyerrok;", "yyclearin;", "yyerrok; yyclearin;"};
/* Not YYBACKUP, after which bison can pop below the bottom of its stack. */
static const char *const rare_deeds[] = {
    "yychar = A;", "YYERROR;", "YYERROR;", "YYERROR;",   "YYABORT;",
    "YYACCEPT;",   "YYNOMEM;", "yyerrok;", "yyclearin;",
};

/* What a fast path might assume that no action does. parser.y.in has the macros. */
static const char *const meddling_deeds[] = {
    "yyerrstatus = 1;",
    "yyerrstatus = 2;",
    "yyerrstatus = 3;",
    "yynerrs += 10;",
    "yychar = YYEMPTY;",
    "yychar = YYEOF;",
    "yylen = 0; YYERROR;",
    "yylen = 0; goto yyerrlab;",
    "yylen = 0; goto yyerrlab1;",
    "goto yyerrorlab;",
    "break;",
    "PASTED(yyerr, status) = 2;",
    "PASTED(yy, char) = A;",
    "PASTED(yy, len) = 0; PASTED(YY, ERROR);",
    "POP_ONE_EARLY();",
    "SKIP_BY_LABEL();",
    "SKIP_BY_COMPUTED_GOTO();",
    "SHOW_STACK();",
};

static const char *const class_deeds[] = {
    "YYERROR;", "YYABORT;",       "YYACCEPT;",
    "yyerrok;", "throw Fault();", "THROW_SYNTAX_ERROR(yylhs.location);",
};

/* What a deferred action can do with a defined effect. */
static const char *const deferred_deeds[] = {"CUT(YYABORT);", "CUT(YYACCEPT);", "yyerrok;"};

static bool has_value(const Grammar *grammar, Item item)
{
    if (item.kind == ITEM_NONTERMINAL)
        return grammar->nonterminals[item.index].has_value;
    return item.kind != ITEM_ERROR;
}

/* An action that shows the first `seen` items of its rule, and may then upset the parse. */
static void print_action(const Parser *parser, const Rule *rule, int seen, bool sets_value,
                         FILE *out)
{
    bool recovers = false;
    fputs(" { ACTION();", out);
    for (int i = 0; i < seen; i++) {
        recovers |= rule->items[i].kind == ITEM_ERROR;
        if (has_value(&parser->grammar, rule->items[i]))
            fprintf(out, " VALUE($%d);", i + 1);
        if (has_locations(parser))
            fprintf(out, " PLACE(@%d);", i + 1);
    }
    if (has_locations(parser))
        fputs(" PLACE(@$);", out);
    if (sets_value)
        fputs(" $$ = new_value();", out);
    /* In a class, bison does not try out the token that follows a yyclearin. */
    if (recovers && is_class(parser) && parser->mode[CORRECTION]->macro)
        fputs(" yyerrok;", out);
    else if (recovers)
        fprintf(out, " %s", DICE_PICK(parser->dice, recovery_deeds));
    else if (is_class(parser) && dice_one_in(parser->dice, 4))
        fprintf(out, " if (now_and_then()) { %s }", DICE_PICK(parser->dice, class_deeds));
    else if (meddles(parser) && dice_one_in(parser->dice, 2))
        fprintf(out, " if (now_and_then()) { %s }", DICE_PICK(parser->dice, meddling_deeds));
    else if (!is_class(parser) && dice_one_in(parser->dice, 6))
        fprintf(out, " if (now_and_then()) { %s }",
                is_glr(parser) ? DICE_PICK(parser->dice, deferred_deeds)
                               : DICE_PICK(parser->dice, rare_deeds));
    fputs(" }", out);
}

static void print_item(const Parser *parser, const Rule *rule, int position, FILE *out)
{
    Item item = rule->items[position];
    switch (item.kind) {
    case ITEM_TOKEN:
        fprintf(out, " %s",
                item.index == 0 && has_keywords(parser) ? "word" : token_name(parser, item.index));
        break;
    case ITEM_NONTERMINAL:
        fprintf(out, " n%d", item.index);
        break;
    case ITEM_ERROR:
        fputs(" error", out);
        break;
    case ITEM_ACTION:
        fputs(" <value>", out);
        print_action(parser, rule, position, true, out);
        break;
    }
}

static void print_rule(const Parser *parser, const Nonterminal *own, const Rule *rule, FILE *out)
{
    for (int i = 0; i < rule->length; i++)
        print_item(parser, rule, i, out);
    if (rule->precedence_token != NO_TOKEN)
        fprintf(out, " %%prec %s", token_name(parser, rule->precedence_token));
    bool needs_action =
        own->has_value && (rule->length == 0 || !has_value(&parser->grammar, rule->items[0]));
    bool wants_action =
        rule->length == 1 ? dice_one_in(parser->dice, 3) : !dice_one_in(parser->dice, 5);
    if (!needs_action && !wants_action)
        return;
    if (may_have_predicates(parser) && dice_one_in(parser->dice, 8))
        fprintf(out, " %%?{ holds_but_every(%d) }", dice_between(parser->dice, 3, 7));
    print_action(parser, rule, rule->length, own->has_value, out);
}

/* How the ambiguities of a nonterminal end. Ranks always come with a merger, since bison reports a
 * tie without looking on for a higher rank. */
typedef enum { REPORTED, MERGED, RANKED } Settlement;

static void print_settlement(const Parser *parser, const Nonterminal *own, Settlement settlement,
                             FILE *out)
{
    if (settlement == RANKED)
        fprintf(out, " %%dprec %d", dice_between(parser->dice, 1, 3));
    if (settlement != REPORTED)
        fprintf(out, " %%merge <%s>", own->has_value ? "merge_values" : "merge_nothing");
}

static void print_word_rules(FILE *out)
{
    fputs("word: A", out);
    for (int i = 0; i < KEYWORD_COUNT; i++)
        fprintf(out, " | K%d", i);
    fputs(";\n", out);
}

/* A rule that no sentence uses, with more states than can all be code. */
static void print_padding(const Parser *parser, FILE *out)
{
    fputs("n0:", out);
    for (int i = 0; i < PADDING_LENGTH; i++)
        fputs(" PAD", out);
    fputs(parser->grammar.nonterminals[0].has_value ? " { $$ = 0; };\n" : ";\n", out);
}

/* Unused rules with no action, which seem so hot that the others must end the plain way. */
static void print_chain(const Parser *parser, FILE *out)
{
    fprintf(out, "n0: link0%s;\n", parser->grammar.nonterminals[0].has_value ? " { $$ = 0; }" : "");
    for (int i = 0; i < CHAIN_LENGTH; i++)
        fprintf(out, "link%d: link%d;\n", i, i + 1);
    fprintf(out, "link%d: NAME;\n", CHAIN_LENGTH);
}

static void write_rules(const Parser *parser)
{
    FILE *out = file_create("rules");
    for (int i = 0; i < parser->grammar.nonterminal_count; i++) {
        const Nonterminal *nonterminal = &parser->grammar.nonterminals[i];
        static const Settlement settlements[] = {REPORTED, MERGED, MERGED, RANKED, RANKED};
        Settlement settlement = is_glr(parser) ? DICE_PICK(parser->dice, settlements) : REPORTED;
        fprintf(out, "n%d\n", i);
        for (int r = 0; r < nonterminal->rule_count; r++) {
            fputs(r == 0 ? "  :" : "  |", out);
            print_rule(parser, nonterminal, &nonterminal->rules[r], out);
            print_settlement(parser, nonterminal, settlement, out);
            fputc('\n', out);
        }
        fputs("  ;\n", out);
    }
    if (has_keywords(parser))
        print_word_rules(out);
    if (parser->mode[SIZE] == mode_named("large"))
        print_padding(parser, out);
    if (parser->mode[SIZE] == mode_named("many-rules"))
        print_chain(parser, out);
    file_finish(out);
}

static void write_sentences(const Parser *parser)
{
    FILE *out = file_create("sentences");
    for (int i = 0; i < SENTENCE_COUNT; i++)
        grammar_print_sentence(&parser->grammar, i % 2 == 1, parser->dice, out);
    file_finish(out);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: random_parser SEED [MODE...]\n", stderr);
        return EXIT_FAILURE;
    }
    Dice dice = {strtoull(argv[1], NULL, 10)};
    Parser parser = {.dice = &dice, .grammar = grammar_random(&dice)};
    choose_modes(&parser, argv + 2);
    write_declarations(&parser);
    write_rules(&parser);
    write_sentences(&parser);
    return EXIT_SUCCESS;
}
