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

/* What the one or two exercises of a run share. */
typedef struct {
    Options options;
    Alphabet alphabet;
    bool has_high_bytes; /* a pattern names bytes that wide letters would stand on */
    Diagnostics *diagnostics;
    Arena *arena;
} Solver;

/* After an error its automata have no states. */
static Exercise solve_pattern(Solver *solver, const char *pattern)
{
    solver->has_high_bytes |= solver->options.unicode || names_high_byte(pattern);
    const char *plain = translate_pattern(pattern, solver->options.unicode, &solver->alphabet,
                                          solver->diagnostics, solver->arena);
    if (!plain)
        return (Exercise){0};
    Spec spec = read_lone_pattern(plain, solver->options, solver->diagnostics, solver->arena);
    if (has_errors(solver->diagnostics))
        return (Exercise){0};
    const Rule *rule = &spec.rules.items[0];
    if (rule->at_line_start || rule->context)
        report_error(solver->diagnostics, rule->span,
                     "^, $ and / look around a word, which an automaton cannot; put a letter of "
                     "that kind in quotes");
    else if (rule->pattern->size > solver->options.limits.nfa / NODES_PER_STATE)
        report_error(solver->diagnostics, rule->span,
                     "this pattern has more than %d parts; --max-nfa=N allows N/%d",
                     solver->options.limits.nfa / NODES_PER_STATE, NODES_PER_STATE);
    if (has_errors(solver->diagnostics))
        return (Exercise){0};
    return solve_exercise(rule->pattern, thompson_machine(rule->pattern, solver->arena),
                          &solver->options.limits, solver->diagnostics, solver->arena);
}

static Exercise solve_file(Solver *solver, const Source *source)
{
    Machine machine =
        read_transitions(source, &solver->alphabet, solver->diagnostics, solver->arena);
    if (has_errors(solver->diagnostics))
        return (Exercise){0};
    return solve_exercise(NULL, machine, &solver->options.limits, solver->diagnostics,
                          solver->arena);
}

static void write_pattern(Text *out, const Solver *solver, const Machine *machine)
{
    const Regex *regex = eliminate_states(out, machine, &solver->alphabet, &solver->options.limits,
                                          solver->diagnostics);
    if (!regex)
        return;
    text_add(out, "\npattern: ");
    spell_regex(out, regex, AS_SPECIFICATION, &solver->alphabet);
    text_add_char(out, '\n');
}

void answer_exercise(Text *out, const Questions *questions, const Source *automaton,
                     const Options *options, Diagnostics *diagnostics)
{
    Solver solver = {*options, {options->hex}, .diagnostics = diagnostics, .arena = out->arena};
    Exercise first =
        automaton ? solve_file(&solver, automaton) : solve_pattern(&solver, questions->regex);
    Exercise second = {0};
    if (questions->compare && !has_errors(diagnostics))
        second = solve_pattern(&solver, questions->compare);
    if (solver.has_high_bytes && solver.alphabet.wide.count > 0)
        report_error(diagnostics, NO_SPAN,
                     "%s is read as one letter here, so it does not go with %s",
                     solver.alphabet.wide.items[0],
                     options->unicode ? "--unicode" : "escapes for bytes above 127");
    if (has_errors(diagnostics))
        return;

    if (questions->compare) {
        write_comparison(out, &first.minimal, &second.minimal, &solver.alphabet,
                         options->limits.states, diagnostics);
    } else if (questions->graph) {
        draw_exercise(out, &first, &solver.alphabet);
    } else {
        write_exercise(out, &first, &solver.alphabet, solver.arena);
        if (automaton)
            write_pattern(out, &solver, &first.machine);
    }
}
