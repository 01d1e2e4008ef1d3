/* Damages files and parses them, to measure how a parser recovers.
 *
 * The input is cut into files of whole top-level items, of at least SHORTEST_FILE tokens. Each gets
 * one to three mistakes. A mistake deletes a token, or inserts one or puts one in its place, which
 * is copied from anywhere in the input. An edit that would leave the file valid is no mistake, and
 * is drawn again. Prints lines of "MEASURE VALUE". */
#include "bench.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FILE_COUNT = 2000, SHORTEST_FILE = 500, MOST_MISTAKES = 3 };

typedef struct {
    int *at;
    int count;
} Tokens;

typedef enum { DELETION, INSERTION, REPLACEMENT, EDIT_KIND_COUNT } EditKind;

typedef struct {
    EditKind kind;
    int position, token;
} Edit;

typedef struct {
    int is_accepted, messages, repairs;
    double seconds;
} Outcome;

int scan(void);
int yylex(void);
int yyparse(void);
void count_message(const char *message);

Value parse_result;

static Tokens unread;
static Outcome outcome;

int yylex(void)
{
    return unread.count-- > 0 ? *unread.at++ : 0;
}

/* Only the message of an error that was left unrepaired says "unexpected". */
void count_message(const char *message)
{
    outcome.messages++;
    outcome.repairs += !strstr(message, "unexpected");
}

static Outcome parse(Tokens file)
{
    unread = file;
    outcome = (Outcome){0};
    const double start = cpu_seconds();
    outcome.is_accepted = yyparse() == 0;
    outcome.seconds = cpu_seconds() - start;
    return outcome;
}

static int is_valid(Tokens file)
{
    return parse(file).messages == 0;
}

static int random_below(uint64_t *seed, int limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (unsigned)limit);
}

/* The edits are at different positions. `room` has room for the result. */
static Tokens edited(Tokens file, const Edit *edits, int edit_count, int *room)
{
    Tokens result = {room, 0};
    for (int position = 0; position < file.count; position++) {
        const Edit *edit = edits;
        while (edit < edits + edit_count && edit->position != position)
            edit++;
        const int is_edited = edit < edits + edit_count;
        if (is_edited && edit->kind != DELETION)
            room[result.count++] = edit->token;
        if (!is_edited || edit->kind == INSERTION)
            room[result.count++] = file.at[position];
    }
    return result;
}

/* Each of the edits is a mistake by itself, and so are they all together. */
static Tokens damaged(Tokens file, int mistakes, Tokens input, uint64_t *seed, int *room)
{
    Edit edits[MOST_MISTAKES];
    for (int count = 0; count < mistakes;) {
        edits[count].kind = (EditKind)random_below(seed, EDIT_KIND_COUNT);
        edits[count].position = random_below(seed, file.count);
        edits[count].token = input.at[random_below(seed, input.count)];
        int is_new = 1;
        for (int i = 0; i < count; i++)
            is_new &= edits[i].position != edits[count].position;
        count += is_new && !is_valid(edited(file, &edits[count], 1, room)) &&
                 !is_valid(edited(file, edits, count + 1, room));
    }
    return edited(file, edits, mistakes, room);
}

/* A file ends with a token like the input's last, at the first place where it is valid. */
static Tokens file_at(Tokens input, int start)
{
    Tokens file = {input.at + start, SHORTEST_FILE};
    for (; start + file.count <= input.count; file.count++)
        if (file.at[file.count - 1] == input.at[input.count - 1] && is_valid(file))
            return file;
    return (Tokens){0};
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv)
{
    Input text = open_input(argc, argv);
    load_input(&text);
    open_scanner(&text, NULL);
    Tokens input = {checked(malloc((text.size + 1) * sizeof(int))), 0};
    while ((input.at[input.count] = scan()) != 0)
        input.count++;

    static double times[FILE_COUNT];
    int *room = checked(malloc((text.size + MOST_MISTAKES) * sizeof(int)));
    int files = 0, repaired = 0, finished = 0, messages = 0, all_mistakes = 0;
    uint64_t seed = 1;
    Tokens file = file_at(input, 0);
    for (int start = 0; file.at && files < FILE_COUNT; file = file_at(input, start += file.count)) {
        const int mistakes = 1 + random_below(&seed, MOST_MISTAKES);
        const Outcome result = parse(damaged(file, mistakes, input, &seed, room));
        times[files++] = 1000 * result.seconds;
        finished += result.is_accepted;
        repaired += result.is_accepted && result.repairs == result.messages;
        messages += result.messages;
        all_mistakes += mistakes;
    }
    qsort(times, (size_t)files, sizeof *times, compare_times);
    printf("repaired-%% %f\nfinished-%% %f\n", 100.0 * repaired / files, 100.0 * finished / files);
    printf("messages/mistake %f\n", (double)messages / all_mistakes);
    printf("median-ms %f\nworst-ms %f\n", times[files / 2], times[files - 1]);
    free(room);
    free(input.at);
    return 0;
}
