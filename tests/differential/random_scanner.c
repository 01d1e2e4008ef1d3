/* random_scanner SEED [FEATURE...]
 *
 * Writes the `declarations` and `rules` that complete scanner.l.in, and input-00, input-01, ...
 * The features named are on, and each of the others is on by chance.
 */
#include "tests/differential/files.h"
#include "tests/differential/pattern.h"

#include <stdlib.h>
#include <string.h>

enum { INPUT_COUNT = 24, MAX_INPUT_SIZE = 1200, MAX_RULES = 12, MAX_KEYWORDS = 60 };

typedef enum {
    NO_FEATURE,
    CONDITIONS,
    STACK,
    LINE_START,
    TRAILING,
    VARIABLE_TRAILING,
    REJECT,
    MORE,
    LESS,
    UNPUT,
    INPUT,
    LINE_NUMBERS,
    BINARY,
    KEYWORDS,
    LARGE,
    CASELESS,
    REENTRANT,
    ARRAY,
    USER_ACTION,
    INTERACTIVE,
    STDIO,
    FALL_THROUGH,
    SKIPPING_HOOK,
    CLASS,
    FEATURE_COUNT
} Feature;

/* `excludes` keeps clear of the places where flex is wrong. */
static const struct {
    const char *name;
    const char *declaration;
    int odds; /* 0 if it is on only when named */
    Feature excludes;
} features[FEATURE_COUNT] = {
    [CONDITIONS] = {"conditions", "%s SHARED\n%x ALONE\n", 2, NO_FEATURE},
    [STACK] = {"stack", "%option stack\n", 5, NO_FEATURE},
    [LINE_START] = {"line-start", "", 3, LESS}, /* yyless leaves flex's start-of-line flag stale */
    [TRAILING] = {"trailing", "", 3, NO_FEATURE},
    [VARIABLE_TRAILING] = {"variable-trailing", "", 8, NO_FEATURE},
    [REJECT] = {"reject", "", 7, LINE_NUMBERS}, /* flex counts the lines of rejected matches */
    [MORE] = {"more", "", 4, NO_FEATURE},
    [LESS] = {"less", "", 4, NO_FEATURE},
    [UNPUT] = {"unput", "", 4, NO_FEATURE},
    [INPUT] = {"input", "", 4, NO_FEATURE},
    [LINE_NUMBERS] = {"line-numbers", "%option yylineno\n", 2, NO_FEATURE},
    [BINARY] = {"binary", "", 2, NO_FEATURE},
    [KEYWORDS] = {"keywords", "", 3, NO_FEATURE},
    [LARGE] = {"large", "", 20, NO_FEATURE},
    [CASELESS] = {"caseless", "%option caseless\n", 5, NO_FEATURE},
    [REENTRANT] = {"reentrant", "%option reentrant\n%top{\n#define REENTRANT\n}\n", 3, NO_FEATURE},
    [ARRAY] = {"array", "%array\n", 7, NO_FEATURE},
    [USER_ACTION] = {"user-action",
                     "%top{\n#define YY_USER_ACTION printf(\"(%d)\", (int)yyleng);\n}\n", 5,
                     NO_FEATURE},
    [INTERACTIVE] = {"interactive", "%option always-interactive\n", 6, NO_FEATURE},
    [STDIO] = {"stdio", "%top{\n#define STDIO\n}\n", 6, NO_FEATURE},
    [FALL_THROUGH] = {"fall-through", "%top{\n#define YY_BREAK\n}\n", 10, NO_FEATURE},
    [SKIPPING_HOOK] = {"skipping-hook", "%top{\n#define YY_USER_ACTION if (yyleng != 3)\n}\n", 10,
                       USER_ACTION},
    [CLASS] = {"class", "%option c++\n%top{\n#define CLASS\n}\n", 0, REENTRANT},
};

/* What an action does after it has shown its match. The macros are those of scanner.l.in. */
typedef struct {
    Feature needs;
    const char *code;
} Deed;

static const Deed deeds[] = {
    {NO_FEATURE, ""},
    {NO_FEATURE, "return 1;"},
    {NO_FEATURE, "ECHO;"},
    {CONDITIONS, "BEGIN SHARED;"},
    {CONDITIONS, "BEGIN(ALONE); return 2;"},
    {CONDITIONS, "BEGIN(INITIAL);"},
    {STACK, "PUSH_CONDITION();"},
    {STACK, "POP_CONDITION();"},
    {REJECT, "REJECT;"},
    {REJECT, "if (yyleng % 2) REJECT;"},
    {MORE, "yymore();"},
    {MORE, "yymore(); return 3;"},
    {LESS, "GIVE_BACK(yyless(yyleng / 2));"},
    {LESS, "GIVE_BACK(yyless(yyleng - 1)); return 4;"},
    {UNPUT, "if (yyleng > 3) unput('\\n');"},
    {UNPUT, "PUSH_BACK(\"ab a\\n0\");"},
    {INPUT, "READ_UP_TO('b', 1);"},
    {INPUT, "READ_UP_TO('\\n', 40); return 5;"},
};

static const char *const condition_lists[] = {"",         "",        "<*>",
                                              "<SHARED>", "<ALONE>", "<INITIAL,ALONE>"};

typedef struct {
    const Pattern *head;
    const Pattern *tail; /* the trailing context, or NULL */
    bool at_line_start, at_line_end;
} Rule;

typedef struct {
    PatternMaker maker;
    bool has[FEATURE_COUNT];
    Rule rules[MAX_RULES + MAX_KEYWORDS + 2];
    int rule_count;
} Scanner;

static bool sometimes(const Scanner *scanner, Feature feature, int odds)
{
    return scanner->has[feature] && dice_one_in(scanner->maker.dice, odds);
}

/* Features */

static Feature feature_named(const char *name)
{
    for (Feature feature = NO_FEATURE + 1; feature < FEATURE_COUNT; feature++)
        if (strcmp(features[feature].name, name) == 0)
            return feature;
    fprintf(stderr, "random_scanner: no feature is called %s\n", name);
    exit(EXIT_FAILURE);
}

static bool is_excluded(const Scanner *scanner, Feature feature)
{
    for (Feature other = NO_FEATURE + 1; other < FEATURE_COUNT; other++)
        if (scanner->has[other] &&
            (features[other].excludes == feature || features[feature].excludes == other))
            return true;
    return false;
}

static void choose_features(Scanner *scanner, char *const *names)
{
    scanner->has[NO_FEATURE] = true;
    for (; *names; names++)
        scanner->has[feature_named(*names)] = true;
    for (Feature feature = NO_FEATURE + 1; feature < FEATURE_COUNT; feature++)
        if (features[feature].odds > 0 &&
            dice_one_in(scanner->maker.dice, features[feature].odds) &&
            !is_excluded(scanner, feature))
            scanner->has[feature] = true;
    scanner->has[CONDITIONS] |= scanner->has[STACK];
    /* With %array, flex's yyless leaves out of its count the text that yymore kept. */
    if (scanner->has[ARRAY] && scanner->has[MORE])
        scanner->has[LESS] = false;
    scanner->has[ARRAY] &= !scanner->has[CLASS];
    /* An action that falls into a rule with context has flex give that context back again. */
    if (scanner->has[FALL_THROUGH] || scanner->has[SKIPPING_HOOK])
        scanner->has[TRAILING] = scanner->has[VARIABLE_TRAILING] = false;
    scanner->maker.binary = scanner->has[BINARY];
}

/* Rules */

/* flex splits r/s wrongly if both vary in length and the end of r can start s. */
static Rule random_rule_with_context(const Scanner *scanner)
{
    PatternMaker maker = scanner->maker;
    Rule rule = {0};
    if (sometimes(scanner, VARIABLE_TRAILING, 2)) {
        rule.tail = pattern_after_fence(&maker);
        maker.no_negation = true;
        rule.head = pattern_any(&maker);
    } else if (dice_one_in(maker.dice, 3)) {
        rule.head = pattern_of_fixed_length(&maker);
        rule.tail = pattern_any(&maker);
    } else {
        rule.head = pattern_any(&maker);
        rule.at_line_end = dice_one_in(maker.dice, 2);
        rule.tail = rule.at_line_end ? NULL : pattern_of_fixed_length(&maker);
    }
    return rule;
}

static Rule random_rule(const Scanner *scanner)
{
    const PatternMaker *maker = &scanner->maker;
    Rule rule = {0};
    if (sometimes(scanner, TRAILING, 3) || sometimes(scanner, VARIABLE_TRAILING, 2))
        rule = random_rule_with_context(scanner);
    else
        rule.head = dice_one_in(maker->dice, 3) ? pattern_run(maker) : pattern_any(maker);
    rule.at_line_start = sometimes(scanner, LINE_START, 3);
    return rule;
}

static void add_keywords(Scanner *scanner)
{
    const PatternMaker *maker = &scanner->maker;
    for (int left = dice_between(maker->dice, 4, MAX_KEYWORDS); left > 0; left--) {
        Rule keyword = {.head = pattern_keyword(maker)};
        keyword.at_line_start = sometimes(scanner, LINE_START, 20);
        scanner->rules[scanner->rule_count++] = keyword;
    }
    scanner->rules[scanner->rule_count++] = (Rule){.head = pattern_identifier(maker)};
}

static void choose_rules(Scanner *scanner)
{
    int count = dice_between(scanner->maker.dice, 2, scanner->has[KEYWORDS] ? 5 : MAX_RULES);
    /* Keywords mostly come first, since an earlier rule can hide them. */
    int keywords_before = dice_one_in(scanner->maker.dice, 4) ? count / 2 : 0;
    if (scanner->has[LARGE])
        scanner->rules[scanner->rule_count++] =
            (Rule){.head = pattern_with_many_states(&scanner->maker)};
    for (int i = 0; i < count; i++) {
        if (scanner->has[KEYWORDS] && i == keywords_before)
            add_keywords(scanner);
        scanner->rules[scanner->rule_count++] = random_rule(scanner);
    }
}

/* The specification */

static void write_declarations(const Scanner *scanner)
{
    FILE *out = file_create("declarations");
    for (Feature feature = NO_FEATURE + 1; feature < FEATURE_COUNT; feature++)
        if (scanner->has[feature])
            fprintf(out, "/* %s */\n%s", features[feature].name, features[feature].declaration);
    file_finish(out);
}

static bool has_context(const Rule *rule)
{
    return rule->tail || rule->at_line_end;
}

/* flex treats trailing context as variable where two rules share an action. */
static bool can_share_next_action(const Scanner *scanner, int index)
{
    return index + 1 < scanner->rule_count && !has_context(&scanner->rules[index]) &&
           !has_context(&scanner->rules[index + 1]);
}

static void print_action(const Scanner *scanner, int index, FILE *out)
{
    static const char *const empty_actions[] = {"", " ;", " { }", " /* nothing */"};
    Dice *dice = scanner->maker.dice;
    if (dice_one_in(dice, 6)) {
        fputs(DICE_PICK(dice, empty_actions), out);
    } else if (dice_one_in(dice, 10) && can_share_next_action(scanner, index)) {
        fputs(" |", out);
    } else if (dice_one_in(dice, scanner->has[KEYWORDS] ? 2 : 8)) {
        fprintf(out, " return %d;", 100 + index);
    } else {
        Deed deed = DICE_PICK(dice, deeds);
        while (!scanner->has[deed.needs])
            deed = DICE_PICK(dice, deeds);
        /* Only an action that has left the text alone may fall into the next. */
        fprintf(out, " { SHOW(%d); %s }%s", index + 1, deed.code,
                scanner->has[FALL_THROUGH] && deed.needs != NO_FEATURE ? " break;" : "");
    }
}

static void print_pattern(const Rule *rule, FILE *out)
{
    if (rule->at_line_start)
        fputc('^', out);
    pattern_print(rule->head, out);
    if (rule->tail) {
        fputc('/', out);
        pattern_print(rule->tail, out);
    }
    if (rule->at_line_end)
        fputc('$', out);
}

static void write_rules(const Scanner *scanner)
{
    Dice *dice = scanner->maker.dice;
    FILE *out = file_create("rules");
    for (int i = 0; i < scanner->rule_count; i++) {
        if (sometimes(scanner, CONDITIONS, scanner->has[KEYWORDS] ? 12 : 1))
            fputs(DICE_PICK(dice, condition_lists), out);
        print_pattern(&scanner->rules[i], out);
        print_action(scanner, i, out);
        fputc('\n', out);
    }
    if (scanner->has[CONDITIONS])
        fputs("<ALONE>[a0 ] { SHOW(-1); BEGIN(INITIAL); } break;\n", out);
    if (sometimes(scanner, CONDITIONS, 2))
        fputs("<SHARED><<EOF>> { puts(\"end in SHARED\"); yyterminate(); }\n", out);
    /* flex does not count the lines that its default rule takes. */
    if (scanner->has[LINE_NUMBERS] || scanner->has[FALL_THROUGH] || dice_one_in(dice, 2))
        fputs("<*>.|\\n SHOW(0); break;\n", out);
    file_finish(out);
}

/* Input */

static void print_match(const Scanner *scanner, FILE *out)
{
    const PatternMaker *maker = &scanner->maker;
    const Rule *rule = &scanner->rules[dice_between(maker->dice, 0, scanner->rule_count - 1)];
    if (rule->at_line_start)
        fputc('\n', out);
    pattern_print_match(rule->head, maker, out);
    if (rule->tail)
        pattern_print_match(rule->tail, maker, out);
    if (rule->at_line_end)
        fputc('\n', out);
}

/* Matches of the rules, among stray bytes; some are cut short by the next one. */
static void write_input(const Scanner *scanner, int number)
{
    Dice *dice = scanner->maker.dice;
    char path[sizeof "input--2147483648"];
    snprintf(path, sizeof path, "input-%02d", number);
    FILE *out = file_create(path);
    int size = dice_between(dice, 0, number % 4 == 0 ? MAX_INPUT_SIZE : 60);
    while (ftell(out) < size) {
        print_match(scanner, out);
        if (dice_one_in(dice, 6))
            fseek(out, -1, SEEK_CUR);
        if (sometimes(scanner, KEYWORDS, 2))
            fputc(' ', out);
        while (dice_one_in(dice, 3))
            fputc(pattern_random_byte(&scanner->maker), out);
    }
    file_finish(out);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: random_scanner SEED [FEATURE...]\n", stderr);
        return EXIT_FAILURE;
    }
    Dice dice = {strtoull(argv[1], NULL, 10)};
    Arena *arena = arena_create();
    Scanner scanner = {.maker = {.dice = &dice, .arena = arena}};
    choose_features(&scanner, argv + 2);
    choose_rules(&scanner);
    write_declarations(&scanner);
    write_rules(&scanner);
    for (int number = 0; number < INPUT_COUNT; number++)
        write_input(&scanner, number);
    arena_destroy(arena);
    return EXIT_SUCCESS;
}
