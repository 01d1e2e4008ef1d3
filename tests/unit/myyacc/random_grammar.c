#include "tests/unit/myyacc/random_grammar.h"

#include "myyacc/grammar/build.h"
#include "myyacc/spec/settle.h"

typedef struct {
    Random *random;
    Text text;
    int token_count, nonterminal_count;
} Maker;

static void add_token(Maker *maker)
{
    text_format(&maker->text, " '%c'", 'a' + random_below(maker->random, maker->token_count));
}

static void add_nonterminal(Maker *maker)
{
    text_format(&maker->text, " %c", 'A' + random_below(maker->random, maker->nonterminal_count));
}

static void add_precedence(Maker *maker)
{
    static const char *const directives[] = {"%left", "%right", "%nonassoc", "%precedence"};
    for (int token = 0; token < maker->token_count; token++)
        if (random_below(maker->random, 2) == 0)
            text_format(&maker->text, "%s '%c'\n",
                        directives[random_below(maker->random, COUNT_OF(directives))], 'a' + token);
}

static void add_rule(Maker *maker, char lhs)
{
    text_format(&maker->text, "%c:", lhs);
    int shape = random_below(maker->random, 12);
    if (shape == 0) {
        text_format(&maker->text, " %c", lhs);
        add_token(maker);
        text_format(&maker->text, " %c", lhs);
    } else if (shape <= 2) {
        text_add(&maker->text, " 'a'");
    } else if (shape <= 6) {
        add_token(maker);
        add_nonterminal(maker);
        add_token(maker);
    } else {
        for (int length = random_below(maker->random, 4); length > 0; length--)
            (random_below(maker->random, 2) == 0 ? add_token : add_nonterminal)(maker);
    }
    text_add(&maker->text, " ;\n");
}

const Grammar *grammar_from_string(const char *text, Arena *arena)
{
    Diagnostics silence = diagnostics_create("myyacc", NULL);
    Warnings warnings = {&silence};
    Options options = default_options();
    const Source *source = source_from_string("grammar.y", text, arena);
    const Spec *spec = read_spec(source, &options.limits, &warnings, arena);
    Settings settings = settle_settings(&options, spec, &warnings, arena);
    return build_grammar(spec, &settings, &warnings, arena);
}

RandomGrammar random_grammar(Random *random, const char *declarations, bool with_precedence,
                             Arena *arena)
{
    for (;;) {
        Maker maker = {random, text_create(arena), 2 + random_below(random, 3), 0};
        maker.nonterminal_count = 1 + random_below(random, 5);
        text_add(&maker.text, declarations);
        if (with_precedence)
            add_precedence(&maker);
        text_add(&maker.text, "%%\n");
        for (int lhs = 0; lhs < maker.nonterminal_count; lhs++)
            for (int count = 1 + random_below(random, lhs == 0 ? 5 : 3); count > 0; count--)
                add_rule(&maker, (char)('A' + lhs));
        const Grammar *grammar = grammar_from_string(maker.text.bytes, arena);
        if (grammar)
            return (RandomGrammar){maker.text.bytes, grammar};
    }
}
