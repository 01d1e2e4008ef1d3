/* edits ROUNDS: scans random inputs with actions that edit the buffer at random, and stops at the
 * first thing that differs from model.h. It prints how many edits it has made. */
%option noyywrap yylineno locations
%{
#include "model.h"

#ifdef REENTRANT
#define ONLY_ARGUMENT yyscanner
#define LAST_ARGUMENT , yyscanner
#else
#define ONLY_ARGUMENT
#define LAST_ARGUMENT
#endif

typedef enum { READ, PUSH, KEEP_LESS, KEEP_MORE, SKIP_FIRST, SET_LINE, REFUSE, RETURN, END } Edit;

static Model model;
static unsigned long long seed;
static int this_round, fuel, longest_read, was_rejected;
static long edit_count;
static const char *unread;

static int roll(int count)
{
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((seed >> 33) % (unsigned)count);
}

static int read_some(char *into, int room)
{
    int count = 0;

    for (const int most = 1 + roll(longest_read); count < room && count < most && *unread;)
        into[count++] = *unread++;
    return count;
}
#define YY_INPUT(into, count, room) ((count) = read_some((into), (room)))

#define MUST(condition) \
    ((condition) ? (void)0 : (printf("round %d: not so: %s\n", this_round, #condition), exit(1)))

#define CHECK_TEXT()                                                                    \
    MUST(model.is_spoiled || (yyleng == model.length && yytext[yyleng] == '\0' &&       \
                              memcmp(yytext, model.text, (size_t)yyleng) == 0))

#define CHECK_LOCATION()                                                                \
    MUST(yylloc.first_line == model.at_start.line && yylloc.last_line == model.at_cursor.line), \
    MUST(yylloc.first_column == model.at_start.column), \
    MUST(yylloc.last_column == model.at_cursor.column)

#ifdef ARRAY
#define SKIP_FIRST_BYTE()
#else
#define SKIP_FIRST_BYTE() \
    if (yyleng > 0 && !model.is_spoiled) yytext++, yyleng--, model_skip_first(&model)
#endif
%}
%%
^[ab]+      |
[ab]+       |
[ab][ \n]+  |
[ \n]+      |
.|\n        {
    MUST(was_rejected || model_match(&model));
    MUST(yy_act == model.rule);
    CHECK_LOCATION();
    was_rejected = 0;
    for (Edit edit = READ; edit < RETURN; edit_count++) {
        const char byte = "ab \n#"[roll(5)];
        const int length = roll(yyleng + 1);

        CHECK_TEXT();
        MUST(yylineno == model.at_cursor.line && !YY_AT_BOL() == !model.at_cursor.at_line_start);
        edit = fuel-- > 0 ? (Edit)roll(END + 1) : END;
        if (edit == READ)
            for (int i = roll(8) ? 1 : 20; i > 0; i--)
                MUST(input(ONLY_ARGUMENT) == model_input(&model));
        if (edit == PUSH)
            unput(byte), model_unput(&model, byte);
        if (edit == KEEP_LESS)
            yyless(length), model_less(&model, length), CHECK_LOCATION();
        if (edit == KEEP_MORE)
            yymore(), model.wants_more = true;
        if (edit == SKIP_FIRST) {
            SKIP_FIRST_BYTE();
        }
        if (edit == SET_LINE)
            yyset_lineno(model.at_cursor.line = 1000 * length LAST_ARGUMENT);
#ifdef REFUSE_MATCH
        if (edit == REFUSE && yy_act < RULE_COUNT) {
            model_next_best(&model);
            was_rejected = 1;
            REFUSE_MATCH;
        }
#endif
        if (edit == RETURN)
            return 1;
    }
}
<<EOF>>     MUST(!model_match(&model)); return 0;
%%
static void scan(char *text)
{
#ifdef REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    unread = text;
    longest_read = roll(3) ? 1 + roll(4) : 100;
    if (model.is_string)
        yy_scan_buffer(text, strlen(text) + 2 LAST_ARGUMENT);
    else
        yy_switch_to_buffer(yy_create_buffer(NULL, 1 + roll(70) LAST_ARGUMENT) LAST_ARGUMENT);
    for (fuel = 200; yylex(ONLY_ARGUMENT) != 0;)
        continue;
    yylex_destroy(ONLY_ARGUMENT);
}

int main(int argc, char **argv)
{
    for (; argc > 1 && this_round < atoi(argv[1]); this_round++) {
        seed = (unsigned)this_round;
        const int length = roll(roll(2) ? 30 : LONGEST_INPUT), run = 1 + roll(12);
        char *text = calloc((size_t)length + 2, 1);

        for (int i = 0; i < length; i++)
            text[i] = i > 0 && roll(run) > 0 ? text[i - 1] : "ab \n#"[roll(5)];
        model = (Model){.is_string = roll(4) == 0, .start = MARGIN, .cursor = MARGIN,
                        .end = MARGIN + length, .at_cursor = {1, 1, true}};
#ifdef ARRAY
        model.is_array = true;
#endif
        memcpy(model.tape + MARGIN, text, (size_t)length);
        scan(text);
        free(text);
    }
    printf("%ld\n", edit_count);
    return 0;
}
