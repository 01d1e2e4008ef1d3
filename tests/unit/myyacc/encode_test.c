/* The packed tables, read by the runtime's own code, against the parse table that they encode. */
#include "myyacc/emit/encode.h"
#include "tests/unit/myyacc/random_grammar.h"

#include <stddef.h>

/* What a generated parser has as constants. */
struct yycell {
    int yysymbol, yyaction;
};
static const struct yycell *yytable;
static const int *yyrule_symbol, *yyusual_goto;
static Encoding encoding;
#define YYNTOKENS 0
#define YYFIRST_ROW encoding.first_row
#define YYFIRST_REDUCTION encoding.first_reduction
#define YYPTRDIFF_T ptrdiff_t

#include "runtime/parser/dialect.h"
#include "runtime/parser/hints.h"
#include "runtime/parser/lookup.h"

static void load(const ParseTable *table, int shortest_shared, Arena *arena)
{
    encoding = encode_table(table, shortest_shared, arena);
    struct yycell *cells = NEW_ARRAY(arena, struct yycell, encoding.cell_count);
    for (int i = 0; i < encoding.cell_count; i++)
        cells[i] = (struct yycell){encoding.cells[i].symbol, encoding.cells[i].action};
    yytable = cells;
}

static ptrdiff_t expected_action(const Row *row, SymbolId token)
{
    Move move = row_move(row, token);
    if (move.kind == MOVE_SHIFT)
        return encoding.code_of[move.operand];
    return move.kind == MOVE_REDUCE ? YYFIRST_REDUCTION + move.operand : YYERROR_ACTION;
}

static int count_wrong_cells(const ParseTable *table)
{
    const Grammar *grammar = table->grammar;
    int wrong = 0;
    for (StateId state = 0; state < table->state_count; state++) {
        const Row *row = &table->rows[state];
        StateCode code = encoding.code_of[state];
        wrong += yytable[code].yysymbol != grammar->symbol_count + state;
        bool accepts = row->reduction_count > 0 && row->reductions[0].rule == 0;
        for (SymbolId token = 0; token < grammar->token_count; token++)
            wrong += yyaction_of(code, token) !=
                     (accepts ? YYFIRST_REDUCTION : expected_action(row, token));
        for (int i = 0; i < row->gotos.count && code >= YYFIRST_ROW; i++) {
            Transition edge = row->gotos.at[i];
            wrong += yyfind_goto(code, edge.symbol,
                                 encoding.code_of[usual_state(&encoding, edge.symbol)]) !=
                     encoding.code_of[edge.target];
            wrong += encoding.gotos[edge.symbol].is_only &&
                     encoding.gotos[edge.symbol].usual != edge.target;
        }
    }
    return wrong;
}

START_TEST(every_action_and_goto_of_a_random_grammar_survives_packing)
{
    Random random = {4};
    for (int round = 0; round < 600; round++) {
        Arena *arena = arena_create();
        RandomGrammar made = random_grammar(&random, "", round % 2, arena);
        LrOptions options = {round % 5 ? LR_LALR : LR_CANONICAL, (DefaultReductions)(round % 3),
                             .max_states = 100000};
        const ParseTable *table = build_parse_table(made.grammar, options, NULL, arena);
        load(table, round % 4 ? 1 : SHORTEST_SHARED_ROW, arena);
        ck_assert_msg(count_wrong_cells(table) == 0, "%s", made.text);
        arena_destroy(arena);
    }
}
END_TEST

/* Statements that each take most keywords as names, and a few tokens of their own. */
static const Grammar *keyword_grammar(Random *random, Arena *arena)
{
    enum { KEYWORDS = 120, STATEMENTS = 60, GROUPS = 6 };
    Text text = text_create(arena);
    text_add(&text, "%%\ns: 'x'");
    for (int i = 0; i < STATEMENTS; i++) {
        text_format(&text, " | \"s%d\" common | \"s%d\" group%d", i, i,
                    random_below(random, GROUPS));
        text_format(&text, " | \"s%d\" \"k%d\" '!'", i, random_below(random, KEYWORDS));
        if (i % 3 == 0)
            text_format(&text, " | \"s%d\" %s", i, i % 2 ? "" : "YYUNDEF");
    }
    text_add(&text, ";\ncommon: 'y'");
    for (int i = 0; i < KEYWORDS; i++)
        text_format(&text, " | \"k%d\"", i);
    for (int group = 0; group < GROUPS; group++) {
        text_format(&text, ";\ngroup%d: 'z'", group);
        for (int i = 0; i < 2 * group; i++)
            text_format(&text, " | \"g%d_%d\"", group, i);
    }
    return grammar_from_string(text.bytes, arena);
}

START_TEST(rows_that_are_much_alike_are_stored_once)
{
    Random random = {7};
    Arena *arena = arena_create();
    const Grammar *grammar = keyword_grammar(&random, arena);
    const ParseTable *table = build_parse_table(grammar, lr_options(grammar), NULL, arena);
    int unshared = encode_table(table, grammar->token_count + 1, arena).cell_count;
    load(table, SHORTEST_SHARED_ROW, arena);
    ck_assert_int_eq(count_wrong_cells(table), 0);
    ck_assert_int_lt(encoding.cell_count, unshared / 2);
    arena_destroy(arena);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("encode", every_action_and_goto_of_a_random_grammar_survives_packing,
                    rows_that_are_much_alike_are_stored_once);
}
