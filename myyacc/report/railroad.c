/* The rules fan out from the entry and join again at the exit. Those that start with the
 * nonterminal itself are drawn as what they mean: a second fan, passed through any number of times.
 *
 *     ──┬─ term ─┬───┬──────────────┬──
 *       ╰─ '-' e ╯   ├─ '+' ─ term ─┤
 *                    ╰──────←───────╯
 */
#include "myyacc/report/railroad.h"

/* In pixels. The style sheet sets a font whose characters are no wider. */
enum { CHARACTER_WIDTH = 8, BOX_PADDING = 9, BOX_HEIGHT = 24, GAP = 14 };
enum { TRACK_PITCH = 32, RADIUS = 8, MARGIN = 16 };

typedef struct {
    SymbolId nonterminal;
    bool repeats; /* it holds the left-recursive rules, less their first symbol */
    int left, right;
    int track_count;
} Fan;

static int box_width(const Printer *printer, SymbolId symbol)
{
    return printer->widths[symbol] * CHARACTER_WIDTH + 2 * BOX_PADDING;
}

static int track_y(int track)
{
    return MARGIN + track * TRACK_PITCH;
}

/* The fan's rule of that index among the nonterminal's, or NULL if it belongs to the other fan. */
static const Rule *rule_of_fan(const Printer *printer, const Fan *fan, int index)
{
    const Grammar *grammar = printer->grammar;
    const Rule *rule = &grammar->rules[grammar->symbols[fan->nonterminal].rules[index]];
    bool is_left_recursive = rule->length > 0 && rule->rhs[0] == rule->lhs;
    return is_left_recursive == fan->repeats ? rule : NULL;
}

static Fan measure_fan(const Printer *printer, SymbolId nonterminal, bool repeats, int left)
{
    Fan fan = {nonterminal, repeats, left, left, 0};
    for (int i = 0; i < printer->grammar->symbols[nonterminal].rule_count; i++) {
        const Rule *rule = rule_of_fan(printer, &fan, i);
        if (!rule)
            continue;
        int right = left + 4 * RADIUS + GAP;
        for (int k = repeats; k < rule->length; k++)
            right += box_width(printer, rule->rhs[k]) + GAP;
        fan.right = right > fan.right ? right : fan.right;
        fan.track_count++;
    }
    return fan;
}

/* A track that leaves the main line and joins it again. Sweep flags: 1 turns clockwise. */
static void draw_siding(Text *out, const Fan *fan, int track)
{
    int r = RADIUS;
    text_format(out, "<path d=\"M%d %d", fan->left, track_y(0));
    text_format(out, "a%d %d 0 0 1 %d %dV%d", r, r, r, r, track_y(track) - r);
    text_format(out, "a%d %d 0 0 0 %d %dH%d", r, r, r, r, fan->right - 2 * r);
    text_format(out, "a%d %d 0 0 0 %d %dV%d", r, r, r, -r, track_y(0) + r);
    text_format(out, "a%d %d 0 0 1 %d %d\"/>", r, r, r, -r);
}

/* The way back from the end of the fan to its start, below its tracks, with an arrow on it. */
static void draw_loop(Text *out, const Fan *fan)
{
    int r = RADIUS;
    int y = track_y(fan->track_count + 1);
    text_format(out, "<path d=\"M%d %d", fan->right, track_y(0));
    text_format(out, "a%d %d 0 0 1 %d %dV%d", r, r, r, r, y - r);
    text_format(out, "a%d %d 0 0 1 %d %dH%d", r, r, -r, r, fan->left);
    text_format(out, "a%d %d 0 0 1 %d %dV%d", r, r, -r, -r, track_y(0) + r);
    text_format(out, "a%d %d 0 0 1 %d %d", r, r, r, -r);
    text_format(out, "M%d %dl-8 4l8 4\"/>", (fan->left + fan->right) / 2, y - 4);
}

/* A token has round ends, and a nonterminal is a link. */
static void draw_box(const Printer *printer, SymbolId symbol, int x, int y)
{
    Text *out = printer->out;
    bool token = is_token(printer->grammar, symbol);
    int width = box_width(printer, symbol);
    if (!token)
        text_format(out, "<a href=\"#n%d\">", symbol);
    text_format(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>", x,
                y - BOX_HEIGHT / 2, width, BOX_HEIGHT, token ? BOX_HEIGHT / 2 : 2);
    text_format(out, "<text x=\"%d\" y=\"%d\">", x + width / 2, y);
    print(printer, name_of(printer, symbol));
    text_add(out, token ? "</text>" : "</text></a>");
}

static void draw_fan(const Printer *printer, const Fan *fan)
{
    int track = fan->repeats; /* the main line passes a repeating fan by */
    for (int i = 0; i < printer->grammar->symbols[fan->nonterminal].rule_count; i++) {
        const Rule *rule = rule_of_fan(printer, fan, i);
        if (!rule)
            continue;
        if (track > 0)
            draw_siding(printer->out, fan, track);
        int x = fan->left + 2 * RADIUS + GAP;
        for (int k = fan->repeats; k < rule->length; k++) {
            draw_box(printer, rule->rhs[k], x, track_y(track));
            x += box_width(printer, rule->rhs[k]) + GAP;
        }
        text_add(printer->out, "\n");
        track++;
    }
}

void draw_railroad(const Printer *printer, SymbolId nonterminal)
{
    Fan once = measure_fan(printer, nonterminal, false, MARGIN);
    Fan again = measure_fan(printer, nonterminal, true, once.right + 2 * GAP);
    bool repeats = again.track_count > 0;
    int right = repeats ? again.right + 2 * GAP : once.right + GAP;
    int last_track = once.track_count - 1;
    if (repeats && again.track_count + 1 > last_track)
        last_track = again.track_count + 1;

    int width = right + 2;
    int height = track_y(last_track) + MARGIN;
    text_format(printer->out, "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">", width,
                height, width, height);
    text_format(printer->out, "<path d=\"M2 %dv16m0 -8H%dm0 -8v16\"/>\n", track_y(0) - 8, right);
    draw_fan(printer, &once);
    if (repeats) {
        draw_fan(printer, &again);
        draw_loop(printer->out, &again);
    }
    text_add(printer->out, "</svg>");
}
