#include "mylex/workbench/exercises.h"

#include "mylex/workbench/lone_pattern.h"
#include "mylex/workbench/textbook/compare.h"
#include "mylex/workbench/textbook/elimination.h"
#include "mylex/workbench/textbook/pattern.h"
#include "mylex/workbench/textbook/thompson.h"
#include "mylex/workbench/textbook/transitions.h"
#include "mylex/workbench/textbook/view.h"

/* A textbook's state takes the memory of this many of the generator's nodes. */
enum { NODES_PER_STATE = 50 };

typedef struct {
    Options options;
    Alphabet alphabet;
    bool has_high_bytes; /* as such, and not as wide letters */
    Diagnostics *diagnostics;
    Arena *arena;
} Desk;

/* After an error its automata have no states. */
static Exercise work_pattern(Desk *desk, const char *pattern)
{
    desk->has_high_bytes |= desk->options.unicode || names_high_byte(pattern);
    const char *plain = translate_pattern(pattern, desk->options.unicode, &desk->alphabet,
                                          desk->diagnostics, desk->arena);
    if (!plain)
        return (Exercise){0};
    Spec spec = read_lone_pattern(plain, desk->options, desk->diagnostics, desk->arena);
    if (has_errors(desk->diagnostics))
        return (Exercise){0};
    const Rule *rule = &spec.rules.items[0];
    if (rule->at_line_start || rule->context)
        report_error(desk->diagnostics, rule->span,
                     "^, $ and / look around a word, which an automaton cannot; put a letter of "
                     "that kind in quotes");
    else if (rule->pattern->size > desk->options.limits.nfa / NODES_PER_STATE)
        report_error(desk->diagnostics, rule->span,
                     "this pattern has more than %d parts; --max-nfa=N allows N/%d",
                     desk->options.limits.nfa / NODES_PER_STATE, NODES_PER_STATE);
    if (has_errors(desk->diagnostics))
        return (Exercise){0};
    return work_exercise(rule->pattern, thompson_machine(rule->pattern, desk->arena),
                         &desk->options, desk->diagnostics, desk->arena);
}

static Exercise work_file(Desk *desk, const Source *source)
{
    Machine machine = read_transitions(source, &desk->alphabet, desk->diagnostics, desk->arena);
    if (has_errors(desk->diagnostics))
        return (Exercise){0};
    return work_exercise(NULL, machine, &desk->options, desk->diagnostics, desk->arena);
}

static void write_pattern(Text *out, const Desk *desk, const Machine *machine)
{
    const Regex *regex =
        eliminate_states(out, machine, &desk->alphabet, &desk->options.limits, desk->diagnostics);
    if (!regex)
        return;
    text_add(out, "\npattern: ");
    spell_regex(out, regex, AS_SPECIFICATION, &desk->alphabet);
    text_add_char(out, '\n');
}

void answer_exercise(Text *out, const Questions *questions, const Source *automaton,
                     const Options *options, Diagnostics *diagnostics)
{
    Desk desk = {*options, {options->hex}, .diagnostics = diagnostics, .arena = out->arena};
    Exercise first =
        automaton ? work_file(&desk, automaton) : work_pattern(&desk, questions->regex);
    Exercise second = {0};
    if (questions->compare && !has_errors(diagnostics))
        second = work_pattern(&desk, questions->compare);
    if (desk.has_high_bytes && desk.alphabet.wide.count > 0)
        report_error(diagnostics, NO_SPAN,
                     "%s is read as one letter here, so it does not go with %s",
                     desk.alphabet.wide.items[0],
                     options->unicode ? "--unicode" : "escapes for bytes above 127");
    if (has_errors(diagnostics))
        return;

    if (questions->compare) {
        write_comparison(out, &first.minimal, &second.minimal, &desk.alphabet,
                         options->limits.states, diagnostics);
    } else if (questions->graph) {
        draw_exercise(out, &first, &desk.alphabet);
    } else {
        write_exercise(out, &first, &desk.alphabet, desk.arena);
        if (automaton)
            write_pattern(out, &desk, &first.machine);
    }
}
