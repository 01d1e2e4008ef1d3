#include "myyacc/workbench/tables/verdict.h"

enum { MAX_RULES_CITED = 3 };

ClassVerdict verdict_create(const char *title, int max_reasons, Arena *arena)
{
    return (ClassVerdict){title, interner_create(arena), max_reasons, .arena = arena};
}

void add_reason(ClassVerdict *verdict, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *reason = arena_vformat(verdict->arena, format, arguments);
    va_end(arguments);
    if (interner_count(&verdict->reasons) < verdict->max_reasons)
        interner_add_string(&verdict->reasons, reason);
    else if (interner_find_string(&verdict->reasons, reason) == NOT_INTERNED)
        verdict->has_more = true;
}

const char *cited_rule(const Grammar *grammar, RuleId rule, Arena *arena)
{
    return cited_rules(grammar, &rule, 1, arena);
}

const char *cited_rules(const Grammar *grammar, const RuleId *rules, int count, Arena *arena)
{
    Text text = text_create(arena);
    for (int i = 0; i < count && i < MAX_RULES_CITED; i++) {
        text_add(&text, i > 0 ? " or [" : "[");
        append_rule(&text, grammar, rules[i]);
        text_add(&text, "]");
    }
    if (count > MAX_RULES_CITED)
        text_format(&text, " or %d more", count - MAX_RULES_CITED);
    return text.bytes;
}

void check_no_end_in_rules(ClassVerdict *verdict, const Grammar *grammar)
{
    for (RuleId id = grammar->start_count; id < grammar->rule_count; id++)
        for (int i = 0; i < grammar->rules[id].length; i++)
            if (grammar->rules[id].rhs[i] == SYMBOL_END)
                add_reason(verdict, "%s has the end of the input in it",
                           cited_rule(grammar, id, verdict->arena));
}

void add_verdict(Grid *grid, const ClassVerdict *verdict)
{
    text_format(grid_cell(grid), "%s: %s", verdict->title, is_yes(verdict) ? "yes" : "no");
    for (int i = 0; i < interner_count(&verdict->reasons); i++) {
        if (i > 0) {
            grid_end_row(grid);
            grid_cell(grid);
        }
        text_add(grid_cell(grid), interner_string(&verdict->reasons, i));
    }
    grid_end_row(grid);
    if (verdict->has_more) {
        grid_cell(grid);
        text_add(grid_cell(grid), "and more");
        if (verdict->table)
            text_format(&grid->cells, ", which --table=%s marks", verdict->table);
        grid_end_row(grid);
    }
}

void write_verdict(Text *out, const ClassVerdict *verdict)
{
    Grid grid = grid_create(verdict->arena);
    add_verdict(&grid, verdict);
    grid_write(out, &grid, 0);
}
