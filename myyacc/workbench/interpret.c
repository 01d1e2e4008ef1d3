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
} Parsing;

static const char *name_of(const Parsing *parsing, SymbolId symbol)
{
    return parsing->grammar->symbols[symbol].name;
}

/* "token 3 (column 7), '+'" */
static void write_place(const Parsing *parsing, int position)
{
    if (position == parsing->sentence->tokens.count) {
        text_add(parsing->out, "the end of the sentence");
        return;
    }
    Span span = parsing->sentence->spans.items[position];
    text_format(parsing->out, "token %d (column %d), %s",
                position + 1 - selector_count(parsing->grammar),
                source_position(span.source, span.begin).column,
                name_of(parsing, token_at(parsing->sentence, position)));
}

static void write_syntax_error(const Parsing *parsing, int position, Bitset expected)
{
    text_add(parsing->out, "syntax error at ");
    write_place(parsing, position);
    text_add(parsing->out, "\nexpected:");
    bitset_remove(expected, SYMBOL_ERROR);
    BITSET_FOR_EACH (token, expected)
        text_format(parsing->out, " %s", name_of(parsing, token));
    text_add(parsing->out, bitset_is_empty(expected) ? " nothing\n" : "\n");
}

static void report_too_large(const Parsing *parsing, const char *what, int limit)
{
    console_flush(parsing->console);
    report_error(parsing->console->diagnostics, parsing->line,
                 "this sentence needs %s of more than %d nodes", what, limit);
    report_note(parsing->console->diagnostics, NO_SPAN, "--max-nodes=N raises the limit");
}

static void show_run(const Parsing *parsing)
{
    const LrRun *run = &parsing->run;
    if (run->status == RUN_ACCEPTED) {
        draw_parse_tree(parsing->console, &run->tree, parsing->grammar, parsing->arena);
    } else if (run->status == RUN_REJECTED) {
        write_syntax_error(parsing, run->position, lr_expected_tokens(run, parsing->arena));
    } else if (run->status == RUN_LOOPS) {
        text_add(parsing->out, "the parser loops at ");
        write_place(parsing, run->position);
        text_add(parsing->out, ": it reduces by [");
        append_rule(parsing->out, parsing->grammar, VECTOR_LAST(&run->tree).rule);
        text_add(parsing->out, "] for ever\n");
    } else {
        report_too_large(parsing, "a tree", max_tree_nodes(parsing->grammar));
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

static void write_action(const Parsing *parsing, RuleId rule)
{
    if (rule == NO_RULE) {
        text_add(parsing->out, "shift");
        return;
    }
    text_add(parsing->out, "reduce by [");
    append_rule(parsing->out, parsing->grammar, rule);
    text_add(parsing->out, "]");
}

/* A table without resolved conflicts would allow every move of a true parse. So where the LR parser
 * first leaves one, the move that the parse needs has lost to another. */
static void explain_rejection(const Parsing *parsing, const Forest *forest)
{
    ParseCursor cursor = parse_cursor(forest, parsing->arena);
    ParseTree parse = next_parse(&cursor, max_tree_nodes(parsing->grammar));
    text_add(parsing->out, "The LR parser rejects this sentence of the grammar.\n");
    int agreed = nodes_in_common(&parse, &parsing->run.tree);
    if (parsing->run.status == RUN_LOOPS && agreed == parsing->run.tree.count)
        return; /* it was stopped before it left the parse */
    LrRun run = lr_run_start(parsing->run.table, parsing->sentence, parsing->arena);
    while (run.tree.count < agreed)
        lr_run_step(&run);
    StateId state = VECTOR_LAST(&run.stack);
    const Row *row = &run.table->rows[state];
    Move taken = row_move(row, token_at(run.sentence, run.position));

    text_add(parsing->out, "At ");
    write_place(parsing, run.position);
    text_format(parsing->out, ", in state %d, parse 1 must ", state);
    write_action(parsing, parse.items[agreed].rule);
    text_format(parsing->out, ",\nbut %s makes the parser ",
                why_it_lost(row, row_reads_as(row, taken.token), parse.items[agreed]));
    if (taken.kind == MOVE_ERROR)
        text_add(parsing->out, "stop");
    else
        write_action(parsing, taken.kind == MOVE_REDUCE ? taken.operand : NO_RULE);
    text_add(parsing->out, ":\n");
}

static void show_parses(const Parsing *parsing, const Forest *forest)
{
    ParseCursor cursor = parse_cursor(forest, parsing->arena);
    bool has_shown_run = false;
    for (int number = 1; number <= MAX_PARSES_SHOWN && !cursor.is_done; number++) {
        ParseTree parse = next_parse(&cursor, max_tree_nodes(parsing->grammar));
        if (parse.count == 0) {
            report_too_large(parsing, "a tree", max_tree_nodes(parsing->grammar));
            return;
        }
        bool is_run = nodes_in_common(&parse, &parsing->run.tree) == parse.count;
        text_format(parsing->out, "parse %d%s:\n", number,
                    is_run ? ", which the LR parser chooses" : "");
        draw_parse_tree(parsing->console, &parse, parsing->grammar, parsing->arena);
        has_shown_run |= is_run;
    }
    if (has_shown_run)
        return;
    if (parsing->run.status == RUN_ACCEPTED)
        text_add(parsing->out, "a later one, which the LR parser chooses:\n");
    else if (parsing->run.status != RUN_TOO_LONG)
        explain_rejection(parsing, forest);
    show_run(parsing);
}

static void show_all_parses(const Parsing *parsing)
{
    EarleyResult result = earley_parse(parsing->grammar, parsing->sentence, parsing->arena);
    if (result.is_too_large) {
        report_too_large(parsing, "a forest of parses", max_forest_size(parsing->grammar));
        return;
    }
    const char *count = count_parses(&result.forest, parsing->arena);
    text_format(parsing->out, "%s parse%s\n", count, strcmp(count, "1") == 0 ? "" : "s");
    if (result.forest.root == NO_NODE)
        write_syntax_error(parsing, result.error_position, result.expected);
    else
        show_parses(parsing, &result.forest);
}

/* The generated parser's table, or else a method of the textbook. */
typedef struct {
    const ParseTable *table;
    Stepper stepper;
} Interpreter;

static void run_parser(Console *console, Span line, const Sentence *sentence,
                       const ParseTable *table, const Questions *questions, Arena *arena)
{
    Parsing parsing = {.console = console,
                       .out = &console->out,
                       .grammar = table->grammar,
                       .line = line,
                       .sentence = sentence,
                       .run = lr_run_to_end(table, sentence, arena),
                       .arena = arena};
    if (questions->steps)
        write_lr_steps(parsing.out, &parsing.run, arena);
    if (questions->all_parses)
        show_all_parses(&parsing);
    else
        show_run(&parsing);
    text_add_char(parsing.out, '\n');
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
