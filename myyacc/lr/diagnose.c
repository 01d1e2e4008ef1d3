#include "myyacc/lr/diagnose.h"

const ConflictCounts *conflicts_by_rule(const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    ConflictCounts *counts = NEW_ARRAY(arena, ConflictCounts, grammar->rule_count);
    RuleId *rules = NEW_ARRAY(arena, RuleId, grammar->rule_count);
    for (const Row *row = table->rows; row < table->rows + table->state_count; row++) {
        for (SymbolId token = next_conflict(row, NO_SYMBOL); token != NO_SYMBOL;
             token = next_conflict(row, token)) {
            int count = row_contenders(row, token, rules);
            for (int i = 0; i < count; i++) {
                counts[rules[i]].shift_reduce += find_transition(row->shifts, token) >= 0;
                counts[rules[i]].reduce_reduce += count - 1;
            }
        }
    }
    return counts;
}

static bool expects_conflicts(Expectation expected)
{
    return expected.shift_reduce != NOT_EXPECTED || expected.reduce_reduce != NOT_EXPECTED;
}

/* To declare one kind of conflict is to declare that there is none of the other. */
static int declared(int expected)
{
    return expected == NOT_EXPECTED ? 0 : expected;
}

static void check_rule(const Grammar *grammar, RuleId rule, const char *kind, int found,
                       int expected, Diagnostics *diagnostics)
{
    if (found != declared(expected))
        report_error(diagnostics, grammar->rules[rule].span,
                     "%s conflicts for rule %d: %d found, %d expected", kind, rule, found,
                     declared(expected));
}

static void check_rules(const ParseTable *table, Diagnostics *diagnostics, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    const ConflictCounts *found = conflicts_by_rule(table, arena);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        Expectation expected = grammar->rules[rule].expected;
        if (!expects_conflicts(expected))
            continue;
        check_rule(grammar, rule, "shift/reduce", found[rule].shift_reduce, expected.shift_reduce,
                   diagnostics);
        check_rule(grammar, rule, "reduce/reduce", found[rule].reduce_reduce,
                   expected.reduce_reduce, diagnostics);
    }
}

Span grammar_file(const Grammar *grammar)
{
    return whole_file(grammar->rules[grammar->start_count].span.source);
}

/* Returns whether it reported conflicts that exist. */
static bool check_total(const Grammar *grammar, WarningCategory category, int found, int expected,
                        Warnings *warnings)
{
    const char *kind = category == WARN_CONFLICTS_SR ? "shift/reduce" : "reduce/reduce";
    if (expected == NOT_EXPECTED)
        return found > 0 && warn(warnings, category, grammar_file(grammar), "%d %s conflict%s",
                                 found, kind, found == 1 ? "" : "s");
    if (found == expected)
        return false;
    report_error(warnings->diagnostics, grammar_file(grammar),
                 "%s conflicts: %d found, %d expected", kind, found, expected);
    return found > 0;
}

bool diagnose_conflicts(const ParseTable *table, Warnings *warnings, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    check_rules(table, warnings->diagnostics, arena);

    Expectation expected = grammar->settings->expected;
    if (grammar->settings->as_byacc) {
        /* It takes each kind by itself, and does not mind if there is none. */
        if (table->conflicts.shift_reduce == 0)
            expected.shift_reduce = NOT_EXPECTED;
        if (table->conflicts.reduce_reduce == 0)
            expected.reduce_reduce = NOT_EXPECTED;
    } else if (!grammar->settings->declares_glr && expected.reduce_reduce != NOT_EXPECTED) {
        warn(warnings, WARN_OTHER, grammar_file(grammar),
             "%%expect-rr applies only to GLR parsers");
        expected.reduce_reduce = NOT_EXPECTED;
    }
    if (expects_conflicts(expected) && !grammar->settings->as_byacc) {
        expected.shift_reduce = declared(expected.shift_reduce);
        expected.reduce_reduce = declared(expected.reduce_reduce);
    }
    bool shift_reduce = check_total(grammar, WARN_CONFLICTS_SR, table->conflicts.shift_reduce,
                                    expected.shift_reduce, warnings);
    bool reduce_reduce = check_total(grammar, WARN_CONFLICTS_RR, table->conflicts.reduce_reduce,
                                     expected.reduce_reduce, warnings);
    return shift_reduce || reduce_reduce;
}

const bool *rules_useless_in_parser(const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    bool *is_useless = NEW_ARRAY(arena, bool, grammar->rule_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        is_useless[rule] = !grammar->settings->declares_glr;
    for (const Row *row = table->rows; row < table->rows + table->state_count; row++) {
        if (row->default_rule != NO_RULE)
            is_useless[row->default_rule] = false;
        for (int i = 0; i < row->reduction_count; i++)
            if (!bitset_is_empty(row->reductions[i].tokens))
                is_useless[row->reductions[i].rule] = false;
    }
    return is_useless;
}

typedef struct {
    bool level, associativity;
} PrecedenceUse;

static const PrecedenceUse *precedence_uses(const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    PrecedenceUse *uses = NEW_ARRAY(arena, PrecedenceUse, grammar->token_count);
    for (StateId state = 0; state < table->automaton->state_count; state++) {
        const Row *row = &table->unpruned_rows[state];
        for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++) {
            SymbolId of_rule = grammar->rules[loser->rule].precedence_symbol;
            if (loser->reason == SHIFT_BINDS_LESS || loser->reason == REDUCE_BINDS_LESS)
                uses[loser->token].level = uses[of_rule].level = true;
            else if (settled_by_precedence(loser))
                uses[loser->token].associativity = uses[of_rule].associativity = true;
        }
    }
    return uses;
}

static void diagnose_precedence(const Symbol *token, PrecedenceUse use, Warnings *warnings)
{
    const Precedence *precedence = &token->precedence;
    if (precedence->level == 0 || use.associativity)
        return;
    bool has_associativity = precedence->associativity != ASSOC_PRECEDENCE;
    if (!use.level)
        warn(warnings, WARN_PRECEDENCE, precedence->span, "useless precedence%s for %s",
             has_associativity ? " and associativity" : "", token->name);
    else if (has_associativity)
        warn(warnings, WARN_PRECEDENCE, precedence->span,
             "useless associativity for %s, use %%precedence", token->name);
}

void diagnose_useless_in_parser(const ParseTable *table, Warnings *warnings, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    const bool *is_useless = rules_useless_in_parser(table, arena);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (is_useless[rule])
            warn(warnings, WARN_OTHER, grammar->rules[rule].span,
                 "rule useless in parser due to conflicts");
    if (!warning_enabled(warnings, WARN_PRECEDENCE))
        return;
    const PrecedenceUse *uses = precedence_uses(table, arena);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        diagnose_precedence(&grammar->symbols[token], uses[token], warnings);
}
