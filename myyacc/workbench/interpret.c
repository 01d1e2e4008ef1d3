#include "myyacc/workbench/interpret.h"

#include "myyacc/workbench/parse/earley.h"
#include "myyacc/workbench/steps/parsers.h"
#include "myyacc/workbench/steps/stepper.h"

#include <string.h>

enum { MAX_PARSES_SHOWN = 4 };

/* One sentence, and what the LR parser made of it. */
typedef struct {
    Console *console;
    Text *out;
    const Grammar *grammar;
    Span line;
    const Sentence *sentence;
    LrRun run;
    Arena *arena;
} Trial;

static const char *name_of(const Trial *trial, SymbolId symbol)
{
    return trial->grammar->symbols[symbol].name;
}

/* "token 3 (column 7), '+'" */
static void write_place(const Trial *trial, int position)
{
    if (position == trial->sentence->tokens.count) {
        text_add(trial->out, "the end of the sentence");
        return;
    }
    Span span = trial->sentence->spans.items[position];
    text_format(trial->out, "token %d (column %d), %s",
                position + 1 - selector_count(trial->grammar),
                source_position(span.source, span.begin).column,
                name_of(trial, token_at(trial->sentence, position)));
}

static void write_syntax_error(const Trial *trial, int position, Bitset expected)
{
    text_add(trial->out, "syntax error at ");
    write_place(trial, position);
    text_add(trial->out, "\nexpected:");
    bitset_remove(expected, SYMBOL_ERROR);
    BITSET_FOR_EACH (token, expected)
        text_format(trial->out, " %s", name_of(trial, token));
    text_add(trial->out, bitset_is_empty(expected) ? " nothing\n" : "\n");
}

static void report_too_large(const Trial *trial, const char *what, int limit)
{
    console_flush(trial->console);
    report_error(trial->console->diagnostics, trial->line,
                 "this sentence needs %s of more than %d nodes", what, limit);
    report_note(trial->console->diagnostics, NO_SPAN, "--max-nodes=N raises the limit");
}

static void show_run(const Trial *trial)
{
    const LrRun *run = &trial->run;
    if (run->status == RUN_ACCEPTED) {
        draw_parse_tree(trial->console, &run->tree, trial->grammar, trial->arena);
    } else if (run->status == RUN_REJECTED) {
        write_syntax_error(trial, run->position, lr_expected_tokens(run, trial->arena));
    } else if (run->status == RUN_LOOPS) {
        text_add(trial->out, "the parser loops at ");
        write_place(trial, run->position);
        text_add(trial->out, ": it reduces by [");
        append_rule(trial->out, trial->grammar, VECTOR_LAST(&run->tree).rule);
        text_add(trial->out, "] for ever\n");
    } else {
        report_too_large(trial, "a tree", max_tree_nodes(trial->grammar));
    }
}

static const char *why_it_lost(const Row *row, SymbolId token, TreeNode wanted)
{
    bool is_contested = false;
    for (int i = 0; i < row->loser_count; i++)
        is_contested |= row->losers[i].token == token;
    if (!is_contested)
        return "a move of the keyword's own";
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++) {
        if (loser->token != token || (wanted.rule != NO_RULE && loser->rule != wanted.rule))
            continue;
        if (is_conflict(loser))
            return "the default resolution of a conflict";
        if (row_move(row, token).kind == MOVE_ERROR)
            return "%nonassoc precedence";
    }
    return "precedence";
}

static void write_action(const Trial *trial, RuleId rule)
{
    if (rule == NO_RULE) {
        text_add(trial->out, "shift");
        return;
    }
    text_add(trial->out, "reduce by [");
    append_rule(trial->out, trial->grammar, rule);
    text_add(trial->out, "]");
}

/* A table without resolved conflicts would allow every move of a true parse. So where the LR parser
 * first leaves one, the move that the parse needs has lost to another. */
static void explain_rejection(const Trial *trial, const Forest *forest)
{
    ParseCursor cursor = parse_cursor(forest, trial->arena);
    ParseTree parse = next_parse(&cursor, max_tree_nodes(trial->grammar));
    text_add(trial->out, "The LR parser rejects this sentence of the grammar.\n");
    int agreed = nodes_in_common(&parse, &trial->run.tree);
    if (trial->run.status == RUN_LOOPS && agreed == trial->run.tree.count)
        return; /* it was stopped before it left the parse */
    LrRun run = lr_run_start(trial->run.table, trial->sentence, trial->arena);
    while (run.tree.count < agreed)
        lr_run_step(&run);
    StateId state = VECTOR_LAST(&run.stack);
    const Row *row = &run.table->rows[state];
    Move taken = row_move(row, token_at(run.sentence, run.position));

    text_add(trial->out, "At ");
    write_place(trial, run.position);
    text_format(trial->out, ", in state %d, parse 1 must ", state);
    write_action(trial, parse.items[agreed].rule);
    text_format(trial->out, ",\nbut %s makes the parser ",
                why_it_lost(row, row_reads_as(row, taken.token), parse.items[agreed]));
    if (taken.kind == MOVE_ERROR)
        text_add(trial->out, "stop");
    else
        write_action(trial, taken.kind == MOVE_REDUCE ? taken.operand : NO_RULE);
    text_add(trial->out, ":\n");
}

static void show_parses(const Trial *trial, const Forest *forest)
{
    ParseCursor cursor = parse_cursor(forest, trial->arena);
    bool has_shown_run = false;
    for (int number = 1; number <= MAX_PARSES_SHOWN && !cursor.is_done; number++) {
        ParseTree parse = next_parse(&cursor, max_tree_nodes(trial->grammar));
        if (parse.count == 0) {
            report_too_large(trial, "a tree", max_tree_nodes(trial->grammar));
            return;
        }
        bool is_run = nodes_in_common(&parse, &trial->run.tree) == parse.count;
        text_format(trial->out, "parse %d%s:\n", number,
                    is_run ? ", which the LR parser chooses" : "");
        draw_parse_tree(trial->console, &parse, trial->grammar, trial->arena);
        has_shown_run |= is_run;
    }
    if (has_shown_run)
        return;
    if (trial->run.status == RUN_ACCEPTED)
        text_add(trial->out, "a later one, which the LR parser chooses:\n");
    else if (trial->run.status != RUN_TOO_LONG)
        explain_rejection(trial, forest);
    show_run(trial);
}

static void show_all_parses(const Trial *trial)
{
    EarleyResult result = earley_parse(trial->grammar, trial->sentence, trial->arena);
    if (result.is_too_large) {
        report_too_large(trial, "a forest of parses", max_forest_size(trial->grammar));
        return;
    }
    const char *count = count_parses(&result.forest, trial->arena);
    text_format(trial->out, "%s parse%s\n", count, strcmp(count, "1") == 0 ? "" : "s");
    if (result.forest.root == NO_NODE)
        write_syntax_error(trial, result.error_position, result.expected);
    else
        show_parses(trial, &result.forest);
}

/* The generated parser's table, or else a method of the textbook. */
typedef struct {
    const ParseTable *table;
    Stepper stepper;
} Interpreter;

static void run_parser(Console *console, Span line, const Sentence *sentence,
                       const ParseTable *table, const Questions *questions, Arena *arena)
{
    Trial trial = {.console = console,
                   .out = &console->out,
                   .grammar = table->grammar,
                   .line = line,
                   .sentence = sentence,
                   .run = lr_run_to_end(table, sentence, arena),
                   .arena = arena};
    if (questions->steps)
        write_lr_steps(trial.out, &trial.run, arena);
    if (questions->all_parses)
        show_all_parses(&trial);
    else
        show_run(&trial);
    text_add_char(trial.out, '\n');
}

static void run_method(Console *console, Span line, const Sentence *sentence,
                       const Stepper *stepper, Arena *arena)
{
    if (write_method_steps(&console->out, stepper, sentence, arena) != OUTCOME_TOO_LONG)
        return;
    console_flush(console);
    report_error(console->diagnostics, line,
                 "this sentence takes more work than is allowed for %d nodes",
                 max_tree_nodes(stepper->grammar));
    report_note(console->diagnostics, NO_SPAN, "--max-nodes=N raises the limit");
}

/* The next line of the input, however it ends, in a source of its own. */
static Span take_line(Console *console, int number, Arena *arena)
{
    size_t length = 0;
    int byte = console_peek(console, 0);
    while (byte != '\n' && byte != '\r' && byte != END_OF_INPUT && length + 1 < SOURCE_MAX_LENGTH)
        byte = console_peek(console, ++length);
    bool has_crlf = byte == '\r' && console_peek(console, length + 1) == '\n';
    length += (byte != END_OF_INPUT) + has_crlf;

    const Source *source = source_from_bytes("<stdin>", console_bytes(console), length, arena);
    source = source_renumbered(source, 0, number, source->path, arena);
    console_take(console, length);
    return (Span){source, 0, source->length > 0 ? source->length - 1 : 0};
}

/* Tells whether it can run. A grammar that is not in the method's class is an answer. */
static bool prepare(Interpreter *interpreter, Console *console, const Grammar *grammar,
                    const char *method, Arena *arena)
{
    if (method) {
        if (!prepare_stepper(&interpreter->stepper, grammar, method, console->diagnostics, arena))
            return false;
        if (!is_yes(&interpreter->stepper.verdict)) {
            text_add(&console->out, "The grammar is not in the class of this method.\n");
            write_verdict(&console->out, &interpreter->stepper.verdict);
        }
        return is_yes(&interpreter->stepper.verdict);
    }
    const ParseTable *table = interpreter->table =
        build_parse_table(grammar, lr_options(grammar), console->diagnostics, arena);
    if (table && grammar->settings->glr && total_conflicts(table->conflicts) > 0)
        report_warning(console->diagnostics, NO_SPAN,
                       "where the GLR parser would split, the LR parser shown here takes the "
                       "default; --all-parses shows every parse");
    return table != NULL;
}

void interpret_sentences(Console *console, const Grammar *grammar, const Questions *questions,
                         Arena *arena)
{
    Interpreter interpreter = {0};
    if (!prepare(&interpreter, console, grammar, questions->method, arena))
        return;
    Vocabulary vocabulary = vocabulary_of(grammar, arena);
    /* Each answer is written at once, so that it comes before any error in the next line. */
    for (int number = 1; console_flush(console) && console_peek(console, 0) != END_OF_INPUT;
         number++) {
        Arena *scratch = arena_create();
        Span line = take_line(console, number, scratch);
        Sentence sentence;
        if (read_sentence(&sentence, line, &vocabulary, console->diagnostics, scratch)) {
            text_format(&console->out, "%s>%s%s\n", questions->method && number > 1 ? "\n" : "",
                        span_length(line) > 0 ? " " : "", span_string(line, scratch));
            if (interpreter.table)
                run_parser(console, line, &sentence, interpreter.table, questions, scratch);
            else
                run_method(console, line, &sentence, &interpreter.stepper, scratch);
        }
        arena_destroy(scratch);
    }
}
