#include "tests/unit/mylex/model.h"

#include <string.h>

/* The characters, of which the first is the newline. Every byte that is in none is STRAY_SYMBOL. */
enum { VALID_SYMBOLS = 5, STRAY_SYMBOL = VALID_SYMBOLS };
static const char *const letters[] = {"\n", "a", "b", "c", "d"};
static const char *const characters[] = {"\n", "a", "\xC3\xA9", "\xE2\x82\xAC", "\xF0\x9F\x98\x80"};

/* Truncated, overlong, a surrogate, and no sequence at all. None completes the one before it. */
static const char *const invalid[] = {"\xC3",     "\xE2\x82",     "\xF0\x9F", "\xF0\x9F\x98",
                                      "\xE0\x80", "\xED\xA0\x80", "\xF5\x80"};

static const char *symbol_bytes(const Modeller *modeller, int symbol)
{
    return modeller->unicode ? characters[symbol] : letters[symbol];
}

static void make_set(Modeller *modeller, Model *model)
{
    int form = random_below(&modeller->random, modeller->unicode ? 10 : 8);
    if (form == 0 || form >= 8) {
        *model = (Model){ONE_OF, ".", ~1U};
        return;
    }
    Text text = text_create(modeller->arena);
    text_add(&text, form == 1 ? "[^" : "[");
    for (int count = form < 4 ? 2 : 1; count > 0; count--) {
        int symbol = random_below(&modeller->random, VALID_SYMBOLS);
        model->symbols |= 1U << symbol;
        text_add(&text, symbol == 0 ? "\\n" : symbol_bytes(modeller, symbol));
    }
    text_add(&text, "]");
    if (form == 1)
        model->symbols ^= (1U << VALID_SYMBOLS) - 1;
    model->text = text.bytes;
}

static void make_repeat(Modeller *modeller, Model *model)
{
    static const struct {
        const char *text;
        int least, most;
    } forms[] = {{"*", 0, -1},    {"+", 1, -1},    {"?", 0, 1},    {"{2}", 2, 2},
                 {"{2,}", 2, -1}, {"{1,3}", 1, 3}, {"{0,2}", 0, 2}};
    int form = random_below(&modeller->random, COUNT_OF(forms));
    /* Matchers differ on what a group holds after a loop's empty round. */
    Sample empty = {0};
    if (modeller->with_groups && forms[form].most < 0 && model_ends(model->left, &empty, 1))
        form = 2;
    model->least = forms[form].least;
    model->most = forms[form].most;
    model->text = arena_format(modeller->arena, "(%s)%s", model->left->text, forms[form].text);
}

const Model *random_model(Modeller *modeller, int depth)
{
    Arena *arena = modeller->arena;
    Model *model = NEW(arena, Model);
    if (depth > 0)
        model->kind = (ModelKind)random_below(&modeller->random, NAMED + modeller->with_groups);
    if (model->kind == ONE_OF) {
        make_set(modeller, model);
        return model;
    }
    model->left = random_model(modeller, depth - 1);
    if (model->kind == REPEATED) {
        make_repeat(modeller, model);
    } else if (model->kind == NAMED) {
        model->group = random_below(&modeller->random, MODEL_GROUPS);
        model->text = arena_format(arena, "(?<g%d>%s)", model->group, model->left->text);
    } else {
        model->right = random_model(modeller, depth - 1);
        model->text = arena_format(arena, "(%s%s%s)", model->left->text,
                                   model->kind == EITHER ? "|" : "", model->right->text);
    }
    return model;
}

static void add_symbol(Sample *sample, int symbol, const char *bytes, int length)
{
    int at = sample->offsets[sample->count];
    memcpy(sample->bytes + at, bytes, (size_t)length);
    memcpy(sample->checked + at, symbol == STRAY_SYMBOL ? "\xFF" : bytes, (size_t)length);
    sample->symbols[sample->count++] = symbol;
    sample->offsets[sample->count] = at + length;
}

Sample random_sample(Modeller *modeller, int longest)
{
    Sample sample = {0};
    int count = 1 + random_below(&modeller->random, longest);
    while (sample.count < count) {
        if (modeller->unicode && random_below(&modeller->random, 6) == 0) {
            const char *byte = invalid[random_below(&modeller->random, COUNT_OF(invalid))];
            for (; *byte && sample.count < count; byte++)
                add_symbol(&sample, STRAY_SYMBOL, byte, 1);
        } else {
            int symbol = random_below(&modeller->random, VALID_SYMBOLS);
            const char *bytes = symbol_bytes(modeller, symbol);
            add_symbol(&sample, symbol, bytes, (int)strlen(bytes));
        }
    }
    return sample;
}

unsigned model_ends(const Model *model, const Sample *sample, unsigned starts)
{
    unsigned ends = 0;
    switch (model->kind) {
    case ONE_OF:
        for (int i = 0; i < sample->count; i++)
            if ((starts >> i & 1) && (model->symbols >> sample->symbols[i] & 1))
                ends |= 2U << i;
        return ends;
    case THEN:
        return model_ends(model->right, sample, model_ends(model->left, sample, starts));
    case EITHER:
        return model_ends(model->left, sample, starts) | model_ends(model->right, sample, starts);
    case NAMED:
        return model_ends(model->left, sample, starts);
    case REPEATED:
        break;
    }
    int most = model->most >= 0 ? model->most : model->least + sample->count;
    for (int rounds = 0; rounds <= most && starts; rounds++) {
        if (rounds >= model->least)
            ends |= starts;
        starts = model_ends(model->left, sample, starts);
    }
    return ends;
}

/* What is left to match: a model, and then the rest. */
typedef struct Goal Goal;
struct Goal {
    const Model *model;
    int progress; /* the rounds of a repeat so far, or 1 at the end of a group */
    const Goal *rest;
};

static bool backtrack(const Goal *goal, const Sample *sample, int at, Groups groups, Groups *result)
{
    if (!goal) {
        *result = groups;
        return at == sample->count;
    }
    const Model *model = goal->model;
    Goal again = {model, goal->progress + 1, goal->rest};
    Goal left = {model->left, 0, &again};
    Goal right = {model->right, 0, goal->rest};
    switch (model->kind) {
    case ONE_OF:
        return at < sample->count && (model->symbols >> sample->symbols[at] & 1) &&
               backtrack(goal->rest, sample, at + 1, groups, result);
    case THEN:
        left.rest = &right;
        return backtrack(&left, sample, at, groups, result);
    case EITHER:
        left.rest = goal->rest;
        return backtrack(&left, sample, at, groups, result) ||
               backtrack(&right, sample, at, groups, result);
    case NAMED:
        groups.offsets[model->group][goal->progress] = sample->offsets[at];
        return backtrack(goal->progress == 0 ? &left : goal->rest, sample, at, groups, result);
    case REPEATED:
        break;
    }
    return (goal->progress != model->most && backtrack(&left, sample, at, groups, result)) ||
           (goal->progress >= model->least && backtrack(goal->rest, sample, at, groups, result));
}

bool model_groups(const Model *model, const Sample *sample, int from, int to, Groups *groups)
{
    Sample head = *sample;
    head.count = to;
    memset(groups, -1, sizeof *groups);
    return backtrack(&(Goal){model}, &head, from, *groups, groups);
}
