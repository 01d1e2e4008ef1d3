/* The textbook's five methods of parsing, and their tables in one form.
 *
 * A row is a nonterminal in LL(1), and a state in the LR methods. A cell holds all that the method
 * would do on a token, and there is a conflict where that is more than one thing. Precedence
 * declarations play no part, and there are no default reductions.
 */
#ifndef MYYACC_WORKBENCH_TABLES_METHODS_H
#define MYYACC_WORKBENCH_TABLES_METHODS_H

#include "myyacc/lr/table.h"
#include "myyacc/workbench/tables/verdict.h"

typedef struct {
    const char *option; /* as in --table=lalr */
    const char *title;
    bool is_lr;
    LrType lr_type;
} ParsingMethod;

enum { PARSING_METHOD_COUNT = 5 };
extern const ParsingMethod parsing_methods[PARSING_METHOD_COUNT];

/* By its option, or NULL. */
const ParsingMethod *find_parsing_method(const char *name);

static inline bool items_have_lookaheads(ParsingMethod method)
{
    return method.is_lr && (method.lr_type == LR_LALR || method.lr_type == LR_CANONICAL);
}

typedef struct {
    const Grammar *grammar;
    ParsingMethod method;
    int first_row, row_end;
    const ParseTable *lr;  /* NULL for LL(1) */
    const Bitset *predict; /* for LL(1), by RuleId: the tokens on which the rule is chosen */
    RuleId *cell_rules;    /* room for the cell in hand */
} MethodTable;

typedef struct {
    StateId target;      /* of a shift or a goto, or NO_STATE */
    const RuleId *rules; /* to predict or to reduce by; they last until the next call of cell_at */
    int rule_count;
} Cell;

/* Returns NULL after reporting that the automaton is too large. */
const MethodTable *build_method_table(const Grammar *grammar, ParsingMethod method,
                                      Diagnostics *diagnostics, Arena *arena);

Cell cell_at(const MethodTable *table, int row, SymbolId symbol);

static inline int cell_size(Cell cell)
{
    return cell.rule_count + (cell.target != NO_STATE);
}

int count_conflicting_cells(const MethodTable *table);

/* Each conflict is a reason why the grammar is not in the method's class. */
ClassVerdict judge_table(const MethodTable *table, Arena *arena);

/* Appends each after a blank, with $end last as textbooks have it. */
void append_tokens(Text *out, const Grammar *grammar, Bitset tokens);

#endif
