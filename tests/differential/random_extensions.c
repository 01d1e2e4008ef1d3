/* random_extensions SEED FEATURE...: a random scanner with locations, and what it must print.
 * The features are unicode, captures and reject.
 *
 * No peer has these, so the reference is here: it tries each rule on each length, and counts lines
 * and columns from the start of the text. As it goes, it chooses what each action is to do, and
 * writes that down as a script for extensions.l.in. */
#include "tests/differential/files.h"
#include "tests/unit/mylex/model.h"

#include <stdlib.h>
#include <string.h>

enum { RULES = 6, DEFAULT_RULE = RULES, CASES = 150 };

typedef struct {
    const Model *head, *tail;
} Rule;

/* Places in the sample count symbols. */
typedef struct {
    int rule;
    int head_end, end;
} Match;

typedef struct {
    Modeller modeller;
    bool rejects;
    Rule rules[RULES];
    FILE *script, *expected;

    Sample sample;
    int token; /* where yytext starts */
    int next;  /* where the next match starts */
} Reference;

static int roll(Reference *reference, int limit)
{
    return random_below(&reference->modeller.random, limit);
}

static bool may_reject(const Reference *reference, int rule)
{
    return reference->rejects && rule != DEFAULT_RULE && rule % 2 == 1;
}

static void write_rules(Reference *reference)
{
    Modeller *modeller = &reference->modeller;
    const bool with_groups = modeller->with_groups;
    FILE *out = file_create("rules");
    if (with_groups)
        fputs("(?<g0>x)(?<g1>x)(?<g2>x)\n", out);
    for (int id = 0; id < RULES; id++) {
        Rule *rule = &reference->rules[id];
        modeller->with_groups = false;
        rule->tail = roll(reference, 3) == 0 ? random_model(modeller, 2) : NULL;
        modeller->with_groups = with_groups;
        rule->head = random_model(modeller, 3);
        fprintf(out, "(%s%s)%s%s ACT(%d);%s\n", with_groups ? "?<whole>" : "", rule->head->text,
                rule->tail ? "/" : "", rule->tail ? rule->tail->text : "", id,
                may_reject(reference, id) ? " if (step.kind == 'r') REJECT;" : "");
    }
    file_finish(out);
}

/* Where the longest head ends if the rule matches up to `end`, or else -1. */
static int find_head_end(const Reference *reference, int id, int end)
{
    if (id == DEFAULT_RULE)
        return end == reference->next + 1 ? end : -1;
    const Rule *rule = &reference->rules[id];
    unsigned head_ends = model_ends(rule->head, &reference->sample, 1U << reference->next);
    for (int at = end; at >= reference->next; at--) {
        unsigned ends = head_ends & 1U << at;
        if (rule->tail)
            ends = model_ends(rule->tail, &reference->sample, ends);
        if (ends >> end & 1)
            return at;
    }
    return -1;
}

/* The best match after this one: a later rule, or else a shorter text. */
static Match next_best(const Reference *reference, Match match)
{
    do {
        if (match.rule++ == DEFAULT_RULE)
            match = (Match){.end = match.end - 1};
        match.head_end = find_head_end(reference, match.rule, match.end);
    } while (match.head_end < 0);
    return match;
}

static void print_place(const Reference *reference, int place)
{
    int line = 1, column = 1;
    for (int i = 0; i < place; i++) {
        bool is_newline = reference->sample.symbols[i] == NEWLINE_SYMBOL;
        line += is_newline;
        column = is_newline ? 1 : column + 1;
    }
    fprintf(reference->expected, " %d.%d", line, column);
}

static int at_most(int value, int limit)
{
    return value < limit ? value : limit;
}

/* The token ends at `end`, which yyless may have moved back from the end of the head. */
static void print_token(const Reference *reference, Match match, int end)
{
    const Sample *sample = &reference->sample;
    const int first = sample->offsets[reference->token], last = sample->offsets[end];
    fprintf(reference->expected, "rule %d, %d bytes,", match.rule, last - first);
    print_place(reference, reference->token);
    print_place(reference, end);
    if (reference->modeller.with_groups && match.rule != DEFAULT_RULE) {
        Groups groups;
        model_groups(reference->rules[match.rule].head, sample, reference->next, match.head_end,
                     &groups);
        for (int group = 0; group < MODEL_GROUPS; group++) {
            const int *range = groups.offsets[group];
            if (range[0] >= 0)
                fprintf(reference->expected, " g%d=%d-%d", group, at_most(range[0], last) - first,
                        at_most(range[1], last) - first);
        }
    }
    fputc('\n', reference->expected);
}

static void add_step(const Reference *reference, char kind, int from, int to)
{
    const int *offsets = reference->sample.offsets;
    fprintf(reference->script, "{'%c', %d}, ", kind, offsets[to] - offsets[from]);
}

/* input and unput give no column to a byte that can only continue a character. */
static bool has_columns(const Sample *sample, int from, int to)
{
    for (int i = from; i < to; i++)
        if ((sample->bytes[sample->offsets[i]] & 0xC0) == 0x80)
            return false;
    return true;
}

/* Chooses what an action does. Returns false if the scanner would get no further. */
static bool act(Reference *reference, Match match)
{
    const Sample *sample = &reference->sample;
    const int end = match.head_end, length = end - reference->next;
    const int kept = length > 0 ? reference->next + 1 + roll(reference, length) : end;
    const int choice = roll(reference, 8);
    int next = end;

    if ((length == 0 || choice == 0) && end < sample->count && has_columns(sample, end, end + 1)) {
        add_step(reference, 'i', end, ++next);
    } else if (length == 0) {
        add_step(reference, 'q', end, end);
        return false;
    } else if (choice == 1 && has_columns(sample, kept, end)) {
        add_step(reference, 'u', next = kept, end);
    } else if (choice == 2 || choice == 3) {
        add_step(reference, choice == 2 ? 'l' : 'L', reference->token, next = kept);
        print_token(reference, match, kept);
    } else {
        add_step(reference, choice == 4 ? 'm' : '-', end, end);
    }
    if (length == 0 || (choice != 3 && choice != 4))
        reference->token = next;
    reference->next = next;
    return true;
}

static void scan_sample(Reference *reference)
{
    const Sample *sample = &reference->sample;
    for (reference->token = reference->next = 0; reference->next < sample->count;) {
        Match match = next_best(reference, (Match){.rule = -1, .end = sample->count});
        print_token(reference, match, match.head_end);
        while (may_reject(reference, match.rule) && roll(reference, 4) > 0) {
            add_step(reference, 'r', 0, 0);
            match = next_best(reference, match);
            print_token(reference, match, match.head_end);
        }
        if (!act(reference, match))
            return;
    }
    fputs("end", reference->expected);
    print_place(reference, sample->count);
    print_place(reference, sample->count);
    fputc('\n', reference->expected);
}

static void write_cases(Reference *reference)
{
    FILE *out = reference->script = file_create("cases.h");
    reference->expected = file_create("expected");
    for (int number = 0; number < CASES; number++) {
        reference->sample = random_sample(&reference->modeller, MAX_SYMBOLS);
        fprintf(reference->expected, "== case %d\n", number);
        fputs("{\"", out);
        for (const char *byte = reference->sample.bytes; *byte; byte++)
            fprintf(out, "\\x%02X", (unsigned char)*byte);
        fputs("\", (const Step[]){", out);
        scan_sample(reference);
        fputs("}},\n", out);
    }
    file_finish(out);
    file_finish(reference->expected);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        return EXIT_FAILURE;
    Arena *arena = arena_create();
    Reference reference = {.modeller = {.random = {strtoull(argv[1], NULL, 10)}, .arena = arena}};
    for (int i = 2; i < argc; i++) {
        reference.modeller.unicode |= strcmp(argv[i], "unicode") == 0;
        reference.modeller.with_groups |= strcmp(argv[i], "captures") == 0;
        reference.rejects |= strcmp(argv[i], "reject") == 0;
    }
    write_rules(&reference);
    write_cases(&reference);
    arena_destroy(arena);
    return EXIT_SUCCESS;
}
