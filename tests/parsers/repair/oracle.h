/* Follows a random grammar over the letters a to d. For random texts it checks that the first
 * edits reported begin a repair as cheap as any that an exhaustive search finds.
 * That search only asks the parser, with repairs
 * turned off, how much of a text it accepts. Prints the cost of each repair. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LETTERS = 4, LONGEST_TEXT = 9, TEXT_COUNT = 100, HIGHEST_COST = 4, SHIFTS = 3, ROOM = 32 };
enum { NO_COST = HIGHEST_COST + 1 };

static const char *input;
static int tokens_read, errors;

/* The edits of the first message. */
static yysymbol_kind_t inserted[ROOM];
static int inserted_count, deleted_count;

static int yylex(void)
{
    tokens_read++;
    return *input ? *input++ : 0;
}

static int yyreport_syntax_error(const yypcontext_t *context)
{
    if (errors++ == 0) {
        inserted_count = yypcontext_inserted_tokens(context, inserted, ROOM);
        deleted_count = yypcontext_deleted_tokens(context, NULL, 0);
    }
    return 0;
}

static int parse(const char *text, long steps)
{
    input = text;
    repair_steps = steps;
    tokens_read = errors = 0;
    return yyparse();
}

/* How many tokens the parser shifts, of which the end is one. */
static int shifted(const char *text)
{
    return parse(text, 0) == 0 ? tokens_read : tokens_read - 1;
}

typedef struct {
    char done[ROOM]; /* what the edits have made of the text so far */
    const char *rest;
    int edits_left, kept;
    int is_spread;
} Attempt;

/* What the attempts of one cost can do. */
typedef struct {
    int goes_on, ends, ends_in_one_place;
} Verdict;

static Attempt with_letter(Attempt attempt, int letter)
{
    attempt.done[strlen(attempt.done)] = (char)letter;
    return attempt;
}

static void judge_success(const Attempt *attempt, Verdict *verdict)
{
    char whole[2 * ROOM];
    sprintf(whole, "%s%s", attempt->done, attempt->rest);
    const int ends = shifted(whole) > (int)strlen(whole);
    verdict->goes_on |= ends || attempt->kept == SHIFTS;
    verdict->ends |= ends;
    verdict->ends_in_one_place |= ends && !attempt->is_spread;
}

static void explore(Attempt attempt, Verdict *verdict)
{
    if (shifted(attempt.done) < (int)strlen(attempt.done))
        return;
    if (attempt.kept == SHIFTS || !*attempt.rest)
        judge_success(&attempt, verdict);
    if (attempt.kept == SHIFTS)
        return;
    if (*attempt.rest) {
        Attempt kept = with_letter(attempt, *attempt.rest);
        kept.rest++;
        kept.kept++;
        explore(kept, verdict);
    }
    if (attempt.edits_left-- == 0)
        return;
    attempt.is_spread |= attempt.kept > 0;
    attempt.kept = 0;
    for (int letter = 'a'; letter < 'a' + LETTERS; letter++)
        explore(with_letter(attempt, letter), verdict);
    if (*attempt.rest++)
        explore(attempt, verdict);
}

static Verdict verdict_at(const char *text, int cost)
{
    const int good = shifted(text);
    Attempt attempt = {.rest = text + good, .edits_left = cost};
    Verdict verdict = {0};
    memcpy(attempt.done, text, (size_t)good);
    explore(attempt, &verdict);
    return verdict;
}

/* What can become of the parser's first edits, within a cost for the whole repair. */
static Verdict verdict_on_parser(const char *text, int foresight, int cost)
{
    const int good = shifted(text);
    Verdict verdict = {0};
    repair_foresight = foresight;
    parse(text, 1000000);
    const int spent = inserted_count + deleted_count;
    if (spent == 0 || spent > cost)
        return verdict;
    Attempt attempt = {.rest = text + good + deleted_count, .edits_left = cost - spent};
    memcpy(attempt.done, text, (size_t)good);
    for (int i = 0; i < inserted_count; i++)
        attempt = with_letter(attempt, yysymbol_name(inserted[i])[1]);
    if (*attempt.rest) {
        attempt = with_letter(attempt, *attempt.rest);
        attempt.rest++;
        attempt.kept = 1;
    } else {
        attempt.edits_left = 0;
    }
    explore(attempt, &verdict);
    return verdict;
}

/* `cost` is the least with which any repair goes on. */
static int agrees(const char *text, int cost, int is_dearer)
{
    const Verdict with_foresight = verdict_on_parser(text, ROOM, cost + is_dearer);
    if (!verdict_on_parser(text, 0, cost).goes_on)
        return 0;
    if (is_dearer)
        return with_foresight.ends_in_one_place;
    return with_foresight.goes_on && with_foresight.ends == verdict_at(text, cost).ends;
}

int main(void)
{
    unsigned seed = 1;
    for (int i = 0; i < TEXT_COUNT; i++) {
        char text[ROOM] = "";
        for (int length = 0; length < i % (LONGEST_TEXT + 1); length++)
            text[length] = (char)('a' + ((seed = seed * 1103515245 + 12345) >> 16) % LETTERS);
        if (parse(text, 0) == 0)
            continue;
        int cost = 1;
        while (cost < NO_COST && !verdict_at(text, cost).goes_on)
            cost++;
        if (cost == NO_COST)
            continue;
        const int is_dearer =
            !verdict_at(text, cost).ends && verdict_at(text, cost + 1).ends_in_one_place;
        if (!agrees(text, cost, is_dearer)) {
            fprintf(stderr, "'%s' has a better repair, of cost %d\n", text, cost + is_dearer);
            return EXIT_FAILURE;
        }
        printf("cost %d%s\n", cost, is_dearer ? ", dearer" : "");
    }
    return 0;
}
