#include "myyacc/workbench/workbench.h"

#include "myyacc/workbench/analysis.h"
#include "myyacc/workbench/interpret.h"
#include "myyacc/workbench/tables/table_view.h"
#include "myyacc/workbench/transform/transform.h"

void answer_questions(const Questions *questions, const Grammar *grammar, Diagnostics *diagnostics,
                      Arena *arena)
{
    Console console = console_create(diagnostics, arena);
    if (questions->transform)
        write_transformed(&console.out, grammar, questions->transform, diagnostics, arena);
    if (questions->analyze) {
        write_facts(&console.out, grammar, arena);
        text_add_char(&console.out, '\n');
        write_classes(&console.out, grammar, diagnostics, arena);
        text_add(&console.out, questions->table || questions->interpret ? "\n" : "");
    }
    if (questions->table) {
        show_table(&console, grammar, questions->table, arena);
        text_add(&console.out, questions->interpret ? "\n" : "");
    }
    if (questions->interpret && console_flush(&console))
        interpret_sentences(&console, grammar, questions, arena);
    console_flush(&console);
}
