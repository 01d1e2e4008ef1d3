/* Railroad diagrams: their shapes, and that a train on the rails as laid out reads the language. */
#include "myyacc/report/railroad/layout.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <stdlib.h>
#include <string.h>

static void spell(Text *out, const Grammar *grammar, const Part *part)
{
    static const char *const signs[][3] = {[PART_SEQUENCE] = {"", " ", ""},
                                           [PART_CHOICE] = {"(", "|", ")"},
                                           [PART_LOOP] = {"{", " / ", "}"}};
    if (part->kind == PART_SYMBOL) {
        text_add(out, grammar->symbols[part->symbol].name);
        return;
    }
    text_add(out, signs[part->kind][0]);
    for (int i = 0; i < part->count; i++) {
        text_add(out, i > 0 ? signs[part->kind][1] : "");
        spell(out, grammar, part->parts[i]);
    }
    text_add(out, signs[part->kind][2]);
}

START_TEST(rules_take_their_usual_shapes)
{
    static const char *const cases[][2] = {
        {"S: a b? c;", "a (|b) c"},
        {"S: a*;", "(|{a / })"},
        {"S: a+ b;", "{a / } b"},
        {"S: delimited(a, separated_list(c, b), d);", "a (|{b / c}) d"},
        {"S: a | S c a;", "{a / c}"},
        {"S: a | a c S;", "{a / c}"},
        {"S: a | b | a S | b S;", "{(a|b) / }"},
        {"S: %empty | a S;", "(|{a / })"},
        {"S: a | S a | S c a;", "{a / (|c)}"},
        {"S: d a | S c a;", "d {a / c}"},
        {"S: a | S b;", "a (|{b / })"},
        {"S: a b d | a c d | a d;", "a (|b|c) d"},
        {"S: a c | a d | b c | b d;", "(a|b) (c|d)"},
        {"S: a { } b;", "a b"},
        {"S: S a S | S b S | c;", "(S (a|b) S|c)"},
        {"S: a S | b | c;", "(a S|b|c)"},
    };
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *text = arena_format(arena, "%%token a b c d\n%%%%\n%s", cases[i][0]);
        const Grammar *grammar = grammar_from_string(text, arena);
        Diagrams diagrams = diagrams_create(grammar, arena);
        Text shape = text_create(arena);
        spell(&shape, grammar, diagram_of(&diagrams, find_symbol(grammar, "S")));
        ck_assert_str_eq(shape.bytes, cases[i][1]);
    }
    arena_destroy(arena);
}
END_TEST

/* Which stretches of a sentence each symbol derives: bit j of ends[symbol][i] is that from i to j.
 */
enum { SENTENCE_LENGTH = 7, MAX_SYMBOLS = 128 };

typedef struct {
    unsigned ends[MAX_SYMBOLS][SENTENCE_LENGTH + 1];
} Chart;

static unsigned advance(const Chart *chart, unsigned places, SymbolId symbol)
{
    unsigned ends = 0;
    for (int i = 0; i <= SENTENCE_LENGTH; i++)
        ends |= (places >> i & 1) ? chart->ends[symbol][i] : 0;
    return ends;
}

static bool grow(unsigned *set, unsigned more)
{
    bool grows = (more & ~*set) != 0;
    *set |= more;
    return grows;
}

static void fill_by_rules(Chart *chart, const Grammar *grammar)
{
    for (bool grew = true; grew;) {
        grew = false;
        for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
            for (int i = 0; i <= SENTENCE_LENGTH; i++) {
                unsigned places = 1U << i;
                for (int k = 0; k < rule->length; k++)
                    places = advance(chart, places, rule->rhs[k]);
                grew |= grow(&chart->ends[rule->lhs][i], places);
            }
    }
}

/* A layout as an automaton, whose states are its points. The entry is 0 and the exit 1. */
typedef struct {
    int from, to;
    SymbolId symbol; /* NO_SYMBOL for a rail */
} Stretch;

typedef VECTOR(Stretch) Track;

static Track track_of(const Layout *layout, Arena *arena)
{
    Interner points = interner_create(arena);
    Track track = {0};
    interner_add(&points, &layout->entry, sizeof(Point));
    interner_add(&points, &layout->exit, sizeof(Point));
    VECTOR_FOR_EACH (const Rail, rail, &layout->rails)
        VECTOR_PUSH(arena, &track,
                    (Stretch){interner_add(&points, rail->points, sizeof(Point)),
                              interner_add(&points, &rail->points[rail->count - 1], sizeof(Point)),
                              NO_SYMBOL});
    VECTOR_FOR_EACH (const Box, box, &layout->boxes)
        VECTOR_PUSH(arena, &track,
                    (Stretch){interner_add(&points, &box->entry, sizeof(Point)),
                              interner_add(&points, &box->exit, sizeof(Point)), box->symbol});
    return track;
}

static unsigned ride(const Chart *chart, const Track *track, int start, Arena *arena)
{
    unsigned *places = NEW_ARRAY(arena, unsigned, 2 * track->count + 2);
    places[0] = 1U << start;
    for (bool grew = true; grew;) {
        grew = false;
        VECTOR_FOR_EACH (const Stretch, s, track)
            grew |= grow(&places[s->to], s->symbol == NO_SYMBOL
                                             ? places[s->from]
                                             : advance(chart, places[s->from], s->symbol));
    }
    return places[1];
}

static void fill_by_rails(Chart *chart, const Grammar *grammar, const Track *tracks, Arena *arena)
{
    for (bool grew = true; grew;) {
        grew = false;
        for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
            for (int i = 0; i <= SENTENCE_LENGTH; i++)
                grew |= grow(&chart->ends[symbol][i], ride(chart, &tracks[symbol], i, arena));
    }
}

/* Whether the stretch of rail, or the box's middle line, comes inside the box by `margin`. */
static bool cuts(Point a, Point b, int margin, const Box *box)
{
    int twice_apart_x = abs(a.x + b.x - box->entry.x - box->exit.x);
    int twice_apart_y = abs(a.y + b.y - 2 * box->entry.y);
    return twice_apart_x < abs(a.x - b.x) + abs(box->entry.x - box->exit.x) &&
           twice_apart_y < abs(a.y - b.y) + BOX_HEIGHT + 2 * margin;
}

static bool is_tidy(const Layout *layout)
{
    bool tidy = true;
    VECTOR_FOR_EACH (const Box, box, &layout->boxes) {
        tidy &= box->entry.y > BOX_HEIGHT / 2 && box->entry.y + BOX_HEIGHT / 2 < layout->height;
        VECTOR_FOR_EACH (const Box, other, &layout->boxes)
            tidy &= other == box || !cuts(other->entry, other->exit, BOX_HEIGHT / 2, box);
        VECTOR_FOR_EACH (const Rail, rail, &layout->rails)
            for (const Point *to = rail->points + 1; to < rail->points + rail->count; to++)
                tidy &= !cuts(to[-1], *to, 0, box) && (to[-1].x == to->x || to[-1].y == to->y) &&
                        to->x > 0 && to->x < layout->width && to->y > 0 && to->y < layout->height;
    }
    return tidy;
}

/* Many short rules over few symbols, so that there is much to merge, to loop and to wrap. */
static const char *dense_grammar(Random *random, Arena *arena)
{
    static const char *const words[] = {"'a'",
                                        "'a'",
                                        "'b'",
                                        "'b'",
                                        "'c'",
                                        "B",
                                        "B",
                                        "'a'?",
                                        "'b'*",
                                        "C+",
                                        "separated_list('c', B)"};
    Text text = text_create(arena);
    text_add(&text, "%%\n");
    for (const char *lhs = "ABC"; *lhs; lhs++) {
        int side = random_below(random, 3);
        text_format(&text, "%c: '%c'", *lhs, 'a' + random_below(random, 3));
        for (int rules = random_below(random, 7); rules > 0; rules--) {
            bool recurs = random_below(random, 2) == 0;
            text_format(&text, " | %c", recurs && side == 0 ? *lhs : ' ');
            for (int length = random_below(random, 5); length > 0; length--)
                text_format(&text, " %s", words[random_below(random, COUNT_OF(words))]);
            text_format(&text, " %c", recurs && side == 1 ? *lhs : ' ');
        }
        text_add(&text, ";\n");
    }
    return text.bytes;
}

static void check_diagrams(const char *text, Random *random, int room, Arena *arena)
{
    const Grammar *grammar = grammar_from_string(text, arena);
    ck_assert_msg(grammar && grammar->symbol_count <= MAX_SYMBOLS, "%s", text);
    int widths[MAX_SYMBOLS];
    for (int i = 0; i < MAX_SYMBOLS; i++)
        widths[i] = 1 + random_below(random, 9);
    Diagrams diagrams = diagrams_create(grammar, arena);
    Track tracks[MAX_SYMBOLS];
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        Layout layout = lay_out_diagram(diagram_of(&diagrams, symbol), widths, room, arena);
        ck_assert_msg(is_tidy(&layout), "%s", text);
        ck_assert_msg(room < 800 || layout.width <= room, "%s", text);
        tracks[symbol] = track_of(&layout, arena);
    }
    for (int sentence = 0; sentence < 6 && grammar->token_count > 3; sentence++) {
        Chart by_rules = {0};
        for (int i = 0; i < SENTENCE_LENGTH; i++)
            by_rules.ends[3 + random_below(random, grammar->token_count - 3)][i] = 2U << i;
        Chart by_rails = by_rules;
        fill_by_rules(&by_rules, grammar);
        fill_by_rails(&by_rails, grammar, tracks, arena);
        ck_assert_msg(memcmp(&by_rules, &by_rails, sizeof(Chart)) == 0, "%s", text);
    }
}

START_TEST(the_rails_read_the_language_and_cross_no_box)
{
    Random random = {20};
    for (int round = 0; round < 400; round++) {
        Arena *arena = arena_create();
        const char *text = round % 4 == 0 ? random_grammar(&random, "", false, arena).text
                                          : dense_grammar(&random, arena);
        check_diagrams(text, &random, round % 3 == 0 ? 800 : 300, arena);
        arena_destroy(arena);
    }
}
END_TEST

START_TEST(a_long_choice_is_set_in_columns)
{
    Arena *arena = arena_create();
    Random random = {21};
    Text text = text_create(arena);
    text_add(&text, "%%\nS: %empty");
    for (int i = 0; i < 60; i++)
        text_format(&text, " | \"k%d\"", i);
    check_diagrams(text.bytes, &random, 800, arena);

    const Grammar *grammar = grammar_from_string(text.bytes, arena);
    Diagrams diagrams = diagrams_create(grammar, arena);
    int widths[MAX_SYMBOLS] = {0};
    Layout layout =
        lay_out_diagram(diagram_of(&diagrams, find_symbol(grammar, "S")), widths, 800, arena);
    ck_assert_int_lt(layout.height, 15 * BOX_HEIGHT);
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("railroad", rules_take_their_usual_shapes,
                    the_rails_read_the_language_and_cross_no_box, a_long_choice_is_set_in_columns);
}
