/* A plain model of a scanner whose actions edit the buffer. It has the whole input on one tape, and
 * so knows nothing of refills, held characters or vectors. Its rules are those of edits.l. */
#include <stdbool.h>
#include <string.h>

enum { MARGIN = 512, LONGEST_INPUT = 400, TAPE_SIZE = MARGIN + LONGEST_INPUT + 1, RULE_COUNT = 5 };

typedef struct {
    int line, column;
    bool at_line_start;
} Place;

typedef struct {
    bool is_array, is_string;
    char tape[TAPE_SIZE];
    int start, cursor, end; /* of the token, of what is unread, and of the input */
    Place at_start, at_cursor;

    char text[2 * TAPE_SIZE]; /* yytext */
    int length;
    int shown;       /* where on the tape a pointer yytext points */
    bool is_spoiled; /* by unput */
    bool wants_more;
    int kept, kept_length; /* by yymore: of the tape, and of the text */

    char matched[TAPE_SIZE]; /* what lay ahead when matching began */
    bool matched_at_line_start;
    int rule, match_length;
} Model;

static Place place_after(Place place, const char *text, int length)
{
    for (int i = 0; i < length; i++) {
        place.at_line_start = text[i] == '\n';
        place.line += text[i] == '\n';
        place.column = text[i] == '\n' ? 1 : place.column + 1;
    }
    return place;
}

static void step_back(Model *model, int to)
{
    const int count = model->cursor - to;
    const int newlines = place_after((Place){0}, model->tape + to, count).line;

    model->at_cursor.line -= newlines;
    model->at_cursor.column -= count;
    if (newlines > 0)
        model->at_cursor.column =
            place_after(model->at_start, model->tape + model->start, to - model->start).column;
    model->cursor = to;
}

static void move_to(Model *model, int to)
{
    Place *place = &model->at_cursor;

    if (to >= model->cursor) {
        *place = place_after(*place, model->tape + model->cursor, to - model->cursor);
        model->cursor = to;
        return;
    }
    if (place->at_line_start == (model->tape[model->cursor - 1] == '\n'))
        place->at_line_start =
            to > model->start ? model->tape[to - 1] == '\n' : model->at_start.at_line_start;
    step_back(model, to);
}

static bool rule_matches(int rule, const char *text, int length, bool at_line_start)
{
    switch (rule) {
    case 1:
        return at_line_start && (int)strspn(text, "ab") >= length;
    case 2:
        return (int)strspn(text, "ab") >= length;
    case 3:
        return length > 1 && strspn(text, "ab") > 0 && (int)strspn(text + 1, " \n") >= length - 1;
    case 4:
        return (int)strspn(text, " \n") >= length;
    default:
        return length == 1;
    }
}

static void show_tape(Model *model)
{
    model->shown = model->start;
    model->length = model->cursor - model->start;
    model->is_spoiled = false;
    memcpy(model->text, model->tape + model->start, (size_t)model->length);
}

/* Takes the best match that is worse than the last. It also serves for REJECT. */
static void model_next_best(Model *model)
{
    const int from = model->start + model->kept;

    do {
        model->match_length -= model->rule == RULE_COUNT;
        model->rule = model->rule % RULE_COUNT + 1;
    } while (!rule_matches(model->rule, model->matched, model->match_length,
                           model->matched_at_line_start));
    move_to(model, from);
    if (model->kept == 0)
        model->at_start = model->at_cursor;
    move_to(model, from + model->match_length);
    if (model->is_array) {
        memcpy(model->text + model->kept_length, model->tape + from, (size_t)model->match_length);
        model->length = model->kept_length + model->match_length;
    } else {
        show_tape(model);
    }
}

/* Tells whether any input is left. */
static bool model_match(Model *model)
{
    if (!model->wants_more) {
        model->start = model->cursor;
    } else if (!model->is_array && model->shown <= model->cursor) {
        model->at_start =
            place_after(model->at_start, model->tape + model->start, model->shown - model->start);
        model->start = model->shown;
    }
    model->kept = model->cursor - model->start;
    model->kept_length = model->wants_more && model->is_array ? model->length : 0;
    model->wants_more = false;
    if (model->cursor == model->end)
        return false;

    model->match_length = model->end - model->cursor;
    memcpy(model->matched, model->tape + model->cursor, (size_t)model->match_length + 1);
    model->matched_at_line_start = model->at_cursor.at_line_start;
    model->rule = 0;
    model_next_best(model);
    return true;
}

static int model_input(Model *model)
{
    if (model->cursor == model->end) {
        model->at_cursor.at_line_start |= !model->is_string;
        return 0;
    }
    move_to(model, model->cursor + 1);
    return model->tape[model->cursor - 1];
}

static void model_unput(Model *model, char byte)
{
    model->tape[model->cursor - 1] = byte;
    if (model->start >= model->cursor)
        model->start = model->cursor - 1;
    step_back(model, model->cursor - 1);
    model->is_spoiled = !model->is_array;
}

static void model_less(Model *model, int length)
{
    if (!model->is_array) {
        move_to(model, model->start + length);
        show_tape(model);
        return;
    }
    int to = model->start + model->kept + length - model->kept_length;
    to = to > model->start ? to : model->start;
    if (length < model->kept_length) {
        if (model->kept > model->kept_length)
            memcpy(model->tape + to, model->text + length, (size_t)(model->kept_length - length));
        model->kept = to - model->start;
        model->kept_length = length;
    }
    move_to(model, to);
    model->length = length;
}

/* yytext++, yyleng-- */
static void model_skip_first(Model *model)
{
    model->shown++;
    memmove(model->text, model->text + 1, (size_t)--model->length);
}
