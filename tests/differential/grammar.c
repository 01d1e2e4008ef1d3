#include "tests/differential/grammar.h"

enum { SENTENCE_DEPTH = 5, SENTENCE_LENGTH = 40 };

/* The shapes of rules. t: a token; s: the rule's own nonterminal; n: the next one; l: any later
 * one; a: any at all; e: error; m: a mid-rule action; p: %prec. */
static const char *const first_shapes[] = {"n", "n", "n", "tn", "nt", "nl", "tnt", "ntl"};
static const char *const other_shapes[] = {
    "",    "",    "t",   "t",    "tt",   "l",     "l",   "ll",  "lt",  "ltt", "tl",   "tlt",
    "sts", "sts", "stn", "stsp", "tsp",  "st",    "stl", "tat", "ta",  "taa", "tata", "ntsp",
    "tmt", "mt",  "lma", "tmat", "stms", "tamma", "e",   "et",  "tet", "set", "te",   "emt",
};

/* The item that a letter of a shape stands for, where the rule has had a token or not. */
static Item random_item(const Grammar *grammar, int own, char letter, bool after_token, Dice *dice)
{
    int last = grammar->nonterminal_count - 1;
    if (letter == 'e')
        return (Item){ITEM_ERROR, 0};
    if (letter == 'm')
        return (Item){ITEM_ACTION, 0};
    if (letter == 's')
        return (Item){ITEM_NONTERMINAL, own};
    if (letter == 'a' && after_token)
        return (Item){ITEM_NONTERMINAL, dice_between(dice, 0, last)};
    if (letter == 't' || own == last)
        return (Item){ITEM_TOKEN, dice_between(dice, 0, grammar->token_count - 1)};
    return (Item){ITEM_NONTERMINAL, letter == 'n' ? own + 1 : dice_between(dice, own + 1, last)};
}

static Rule random_rule(const Grammar *grammar, int own, const char *shape, Dice *dice)
{
    Rule rule = {.precedence_token = NO_TOKEN};
    bool after_token = false;
    for (; *shape && *shape != 'p'; shape++) {
        Item item = random_item(grammar, own, *shape, after_token, dice);
        after_token |= item.kind == ITEM_TOKEN;
        rule.items[rule.length++] = item;
    }
    if (*shape == 'p' || dice_one_in(dice, 12))
        rule.precedence_token = dice_between(dice, 0, grammar->token_count - 1);
    return rule;
}

Grammar grammar_random(Dice *dice)
{
    Grammar grammar = {0};
    grammar.token_count = dice_between(dice, 3, MAX_TOKENS);
    grammar.nonterminal_count = dice_between(dice, 2, MAX_NONTERMINALS);
    for (int own = 0; own < grammar.nonterminal_count; own++) {
        Nonterminal *nonterminal = &grammar.nonterminals[own];
        nonterminal->has_value = !dice_one_in(dice, 5);
        nonterminal->rule_count = dice_between(dice, 1, MAX_RULES);
        for (int i = 0; i < nonterminal->rule_count; i++) {
            const char *shape =
                i == 0 ? DICE_PICK(dice, first_shapes) : DICE_PICK(dice, other_shapes);
            nonterminal->rules[i] = random_rule(&grammar, own, shape, dice);
        }
    }
    return grammar;
}

typedef struct {
    const Grammar *grammar;
    Dice *dice;
    FILE *out;
    bool damaged;
    int length;
} Sentence;

static void print_stray_token(const Sentence *sentence)
{
    fprintf(sentence->out, "%d ",
            dice_between(sentence->dice, 0, sentence->grammar->token_count + 1));
}

static void print_token(Sentence *sentence, int token)
{
    sentence->length++;
    while (sentence->damaged && dice_one_in(sentence->dice, 8))
        print_stray_token(sentence);
    if (!sentence->damaged || !dice_one_in(sentence->dice, 8))
        fprintf(sentence->out, "%d ", token);
}

static void derive(Sentence *sentence, const Nonterminal *nonterminal, int depth)
{
    bool must_end = depth > SENTENCE_DEPTH || sentence->length > SENTENCE_LENGTH;
    int choice = must_end ? 0 : dice_between(sentence->dice, 0, nonterminal->rule_count - 1);
    const Rule *rule = &nonterminal->rules[choice];
    for (int i = 0; i < rule->length; i++) {
        Item item = rule->items[i];
        if (item.kind == ITEM_TOKEN)
            print_token(sentence, item.index);
        else if (item.kind == ITEM_NONTERMINAL)
            derive(sentence, &sentence->grammar->nonterminals[item.index], depth + 1);
        else if (item.kind == ITEM_ERROR)
            print_stray_token(sentence);
    }
}

void grammar_print_sentence(const Grammar *grammar, bool damaged, Dice *dice, FILE *out)
{
    Sentence sentence = {grammar, dice, out, damaged, 0};
    derive(&sentence, &grammar->nonterminals[0], 0);
    fputc('\n', out);
}
