#include "mylex/workbench/interpret.h"

#include "common/grid.h"
#include "common/interner.h"
#include "common/utf8.h"
#include "mylex/workbench/display/quote.h"
#include "mylex/workbench/effects.h"
#include "mylex/workbench/match.h"

#include <string.h>

/* Lines are written as the input comes, so their columns have widths that are set beforehand. */
enum { PLACE_WIDTH = 7, TEXT_WIDTH = 14, MAX_PATTERN_WIDTH = 24 };

typedef struct {
    Console *console;
    const Spec *spec;
    const Effects *effects;
    const char **rule_labels; /* by RuleId: "line 7  [0-9]+" */
    int condition_width, rule_width;

    ConditionId condition;
    ConditionList pushed;
    bool at_line_start;
    long long line, column;
    long long empty_matches_left; /* in a row, before it is taken for a loop */

    size_t row_start; /* in the output */
    int row_width;    /* that the columns so far should take */
    Arena *arena;
} Interpreter;

/* "line 7", with the file where the specification has several. */
static const char *line_of(Span span, const Spec *spec, Arena *arena)
{
    const char *path = span.source->path;
    if (strcmp(path, spec->rules.items[0].span.source->path) == 0)
        return arena_format(arena, "line %d", span_line(span));
    return arena_format(arena, "%s line %d", path, span_line(span));
}

static const char *label_of(const Spec *spec, RuleId id, Arena *arena)
{
    const Rule *rule = &spec->rules.items[id];
    if (id == spec_default_rule(spec))
        return spec->options.default_rule ? "default rule" : "no rule";
    Text label = text_create(arena);
    text_format(&label, "%s: ", line_of(rule->span, spec, arena));
    size_t length = strlen(rule->text);
    size_t shown = length > MAX_PATTERN_WIDTH ? MAX_PATTERN_WIDTH - strlen("...") : length;
    add_visible(&label, rule->text, shown, "");
    text_add(&label, shown < length ? "..." : "");
    return label.bytes;
}

static const char *label_of_end(const Spec *spec, ActionId action, Arena *arena)
{
    Span code = spec->actions.items[action].code.span;
    return arena_format(arena, "%s: <<EOF>>", line_of(code, spec, arena));
}

static int wider(int width, const char *text)
{
    int needed = utf8_width(text, strlen(text));
    return needed > width ? needed : width;
}

static Interpreter interpreter_create(Console *console, const Spec *spec, Arena *arena)
{
    Interpreter run = {.console = console,
                       .spec = spec,
                       .effects = effects_of_actions(spec, arena),
                       .rule_labels = NEW_ARRAY(arena, const char *, spec->rules.count),
                       .at_line_start = true,
                       .line = 1,
                       .column = 1,
                       .empty_matches_left = spec->conditions.count,
                       .arena = arena};
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        run.rule_labels[rule] = label_of(spec, rule, arena);
        run.rule_width = wider(run.rule_width, run.rule_labels[rule]);
    }
    VECTOR_FOR_EACH (const StartCondition, condition, &spec->conditions) {
        run.condition_width = wider(run.condition_width, condition->name);
        if (condition->eof_action != NO_ACTION)
            run.rule_width =
                wider(run.rule_width, label_of_end(spec, condition->eof_action, arena));
    }
    return run;
}

/* Ends the cell in hand, which has that width unless it overflows. */
static Text *next_cell(Interpreter *run, int width)
{
    Text *out = &run->console->out;
    int used = utf8_width(out->bytes + run->row_start, out->length - run->row_start);
    run->row_width += width + 2;
    text_repeat(out, ' ', run->row_width - used > 2 ? run->row_width - used : 2);
    return out;
}

/* Writes the place, any start condition and the rule, and returns the cell for the text. */
static Text *begin_row(Interpreter *run, const char *rule_label)
{
    run->row_start = run->console->out.length;
    run->row_width = 0;
    text_format(&run->console->out, "%lld:%lld", run->line, run->column);
    Text *out = next_cell(run, PLACE_WIDTH);
    if (run->spec->conditions.count > 1) {
        text_add(out, run->spec->conditions.items[run->condition].name);
        next_cell(run, run->condition_width);
    }
    text_add(out, rule_label);
    return next_cell(run, run->rule_width);
}

/* Returns false where the scanner would stop with an error. */
static bool follow_action(Interpreter *run, ActionId action)
{
    const Effects *effects = &run->effects[action];
    VECTOR_FOR_EACH (const Change, change, &effects->changes) {
        if (change->kind == CHANGE_POP && run->pushed.count == 0) {
            text_add(next_cell(run, TEXT_WIDTH), "the scanner stops: it has no state to pop");
            return false;
        }
        if (change->kind == CHANGE_PUSH)
            VECTOR_PUSH(run->arena, &run->pushed, run->condition);
        run->condition = change->kind == CHANGE_POP ? VECTOR_POP(&run->pushed) : change->condition;
    }
    if (effects->changes.count > 0)
        text_format(next_cell(run, TEXT_WIDTH), "-> %s",
                    run->spec->conditions.items[run->condition].name);
    if (effects->obstacle)
        text_format(next_cell(run, effects->changes.count > 0 ? 0 : TEXT_WIDTH),
                    "(cannot follow %s)", effects->obstacle);
    return true;
}

static void move_past(Interpreter *run, size_t length)
{
    const char *text = console_bytes(run->console);
    size_t line_start = 0;
    for (size_t at = 0; at < length; at++) {
        if (text[at] == '\n') {
            run->line++;
            run->column = 1;
            line_start = at + 1;
        }
    }
    run->column += utf8_width(text + line_start, length - line_start);
    if (length > 0)
        run->at_line_start = line_start == length;
    console_take(run->console, length);
}

/* Empty matches make headway only by changing the condition, or by popping. */
static bool is_looping(Interpreter *run, Match match)
{
    if (match.length > 0)
        run->empty_matches_left = run->spec->conditions.count * (1LL + run->pushed.count);
    else
        run->empty_matches_left--;
    return run->empty_matches_left == 0;
}

/* Returns false if the scanner would get no further. */
static bool show_match(Interpreter *run, Match match)
{
    Text *out = begin_row(run, run->rule_labels[match.rule]);
    text_add_char(out, '"');
    add_visible(out, console_bytes(run->console), match.length, "\"\\");
    text_add_char(out, '"');
    move_past(run, match.length);

    ActionId action = run->spec->rules.items[match.rule].action;
    bool goes_on =
        action == NO_ACTION ? run->spec->options.default_rule : follow_action(run, action);
    if (action == NO_ACTION && !goes_on)
        text_add(next_cell(run, TEXT_WIDTH), "the scanner stops: it is jammed");
    if (goes_on && is_looping(run, match)) {
        text_add(next_cell(run, TEXT_WIDTH), "the scanner loops: it takes no input");
        goes_on = false;
    }
    text_add_char(out, '\n');
    return goes_on;
}

static void show_end(Interpreter *run)
{
    ActionId action = run->spec->conditions.items[run->condition].eof_action;
    if (action == NO_ACTION)
        return;
    text_add(begin_row(run, label_of_end(run->spec, action, run->arena)), "\"\"");
    follow_action(run, action);
    text_add_char(&run->console->out, '\n');
}

static void list_obstacles(const Interpreter *run)
{
    Interner obstacles = interner_create(run->arena);
    Text *lines = NEW_ARRAY(run->arena, Text, run->spec->actions.count); /* by obstacle */
    for (ActionId action = 0; action < run->spec->actions.count; action++) {
        if (!run->effects[action].obstacle)
            continue;
        Text *list = &lines[interner_add_string(&obstacles, run->effects[action].obstacle)];
        if (!list->bytes)
            *list = text_create(run->arena);
        text_format(list, "%s%s", list->length > 0 ? ", " : "",
                    line_of(run->spec->actions.items[action].code.span, run->spec, run->arena));
    }
    Grid grid = grid_create(run->arena);
    for (int i = 0; i < interner_count(&obstacles); i++) {
        text_add(grid_cell(&grid), interner_string(&obstacles, i));
        text_add(grid_cell(&grid), lines[i].bytes);
        grid_end_row(&grid);
    }
    if (interner_count(&obstacles) > 0)
        text_add(&run->console->out, "\nThe interpreter cannot follow these actions, so after one "
                                     "the scanner may differ:\n");
    grid_write(&run->console->out, &grid, 2);
}

void interpret_input(Console *console, const Spec *spec, const Automata *automata, Arena *arena)
{
    Interpreter run = interpreter_create(console, spec, arena);
    bool goes_on = true;
    while (goes_on && console_flush_if_full(console) && console_peek(console, 0) != END_OF_INPUT) {
        StateId start = automata_start(automata, run.condition, run.at_line_start);
        goes_on = show_match(&run, longest_match(console, start, automata, spec->options.unicode));
    }
    if (goes_on)
        show_end(&run);
    list_obstacles(&run);
}
