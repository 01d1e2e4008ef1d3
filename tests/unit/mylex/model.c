#include "tests/unit/mylex/model.h"

#include "mylex/spec/read.h"

/* The first VALID_SYMBOLS are characters, and the first of them is the newline. No run of the
 * others starts a valid sequence. */
enum { VALID_SYMBOLS = 5, UNICODE_SYMBOLS = 8 };
static const char *const letters[] = {"\n", "a", "b", "c", "d"};
static const char *const characters[] = {
    "\n", "a", "\xC3\xA9", "\xE2\x82\xAC", "\xF0\x9F\x98\x80", "\xE0", "\x80", "\xF5"};

static const char *symbol_bytes(const Modeller *modeller, int symbol)
{
    return modeller->unicode ? characters[symbol] : letters[symbol];
}

static void make_set(Modeller *modeller, Model *model)
{
    int form = random_below(&modeller->random, 8);
    if (form == 0) {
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

Sample random_sample(Modeller *modeller)
{
    Text bytes = text_create(modeller->arena);
    Text checked = text_create(modeller->arena);
    Sample sample = {.count = 1 + random_below(&modeller->random, MAX_SYMBOLS / 2)};
    for (int i = 0; i < sample.count; i++) {
        bool may_stray = modeller->unicode && random_below(&modeller->random, 2) == 0;
        int symbol = random_below(&modeller->random, may_stray ? UNICODE_SYMBOLS : VALID_SYMBOLS);
        sample.symbols[i] = symbol;
        text_add(&bytes, symbol_bytes(modeller, symbol));
        text_add(&checked, symbol < VALID_SYMBOLS ? symbol_bytes(modeller, symbol) : "\xFF");
        sample.offsets[i + 1] = (int)bytes.length;
    }
    sample.bytes = bytes.bytes;
    sample.checked = checked.bytes;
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

Built build_specification(const char *text, Arena *arena)
{
    Diagnostics diagnostics = diagnostics_create("test", stderr);
    Sources files = {0};
    VECTOR_PUSH(arena, &files, source_from_string("test.l", text, arena));
    Options options = options_default();
    options.warn = false;

    Built built = {.spec = spec_read(files, options, &diagnostics, arena)};
    if (!has_errors(&diagnostics))
        built.automata = automata_build(&built.spec, &diagnostics, arena);
    if (has_errors(&diagnostics))
        ck_abort_msg("refused: %s", text);
    return built;
}
