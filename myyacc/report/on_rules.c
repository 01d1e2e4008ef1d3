#include "myyacc/report/on_rules.h"

enum { MOST_TOKENS_NAMED = 8, MOST_RIVALS_NAMED = 8, LONGEST_EXAMPLE = 60 };

static bool is_unexpected(const ParseTable *table, const Warnings *warnings, WarningCategory kind)
{
    const Settings *settings = table->grammar->settings;
    const bool is_shift = kind == WARN_CONFLICTS_SR;
    const int found = is_shift ? table->conflicts.shift_reduce : table->conflicts.reduce_reduce;
    const int expected = is_shift                 ? settings->expected.shift_reduce
                         : settings->declares_glr ? settings->expected.reduce_reduce
                                                  : NOT_EXPECTED;
    return found > 0 && found > expected && warning_enabled(warnings, kind);
}

bool has_unexpected_conflicts(const ParseTable *table, const Warnings *warnings)
{
    return is_unexpected(table, warnings, WARN_CONFLICTS_SR) ||
           is_unexpected(table, warnings, WARN_CONFLICTS_RR);
}

/* The conflicts of one kind that a rule takes part in. */
typedef struct {
    RuleId rule;
    ConflictList conflicts;
} Part;

typedef struct {
    const ParseTable *table;
    Interner rules;
    VECTOR(Part) parts; /* by the number of a rule in `rules` */
    Arena *arena;
} Parts;

/* The rule that would be reduced comes first. */
static IntVector rules_in(const ParseTable *table, const Conflict *conflict, Arena *arena)
{
    IntVector rules = {0};
    VECTOR_PUSH(arena, &rules, conflict->second);
    if (!is_shift_reduce(conflict)) {
        VECTOR_PUSH(arena, &rules, conflict->first);
        return rules;
    }
    const State *after = state_after(table->automaton, conflict->origin, conflict->token);
    for (int i = 0; i < after->kernel_count; i++)
        VECTOR_PUSH(arena, &rules, table->automaton->items.at[after->kernel[i]].rule);
    return rules;
}

static void add_conflict(Parts *parts, const Conflict *conflict)
{
    const IntVector rules = rules_in(parts->table, conflict, parts->arena);
    VECTOR_FOR_EACH (const int, rule, &rules) {
        const int number = interner_add(&parts->rules, rule, sizeof *rule);
        if (number == parts->parts.count)
            VECTOR_PUSH(parts->arena, &parts->parts, (Part){*rule});
        VECTOR_PUSH(parts->arena, &parts->parts.items[number].conflicts, *conflict);
    }
}

/* Its symbols, without the action, which may fill a screen. */
static Span place_of_rule(const Grammar *grammar, RuleId id)
{
    const Rule *rule = &grammar->rules[id];
    Span span = rule->span;
    if (rule->length > 0 && span_touches(span, rule->rhs_spans[rule->length - 1].end))
        span.end = rule->rhs_spans[rule->length - 1].end;
    const int line_end = source_line_around(span.source, span.begin).end;
    if (rule->length == 0 && span.end > line_end)
        span.end = line_end;
    return span;
}

static void add_example(Text *out, const Explanations *all, const Derivation *derivation)
{
    const IntVector tokens =
        spell_out(&all->survey->shortest, derivation, LONGEST_EXAMPLE, out->arena);
    VECTOR_FOR_EACH (const int, token, &tokens)
        text_format(out, " %s",
                    *token == NO_SYMBOL ? "•" : typed_word(&all->vocabulary, *token, out->arena));
    text_add(out, tokens.count >= LONGEST_EXAMPLE ? " …" : "");
}

/* What follows the conflict's kind and tokens. */
static const char *details_of(const Explanations *all, const Explanation *explanation, Arena *arena)
{
    Text text = text_create(arena);
    text_format(&text, ": %s", explanation->title);
    if (explanation->verdict == VERDICT_AMBIGUOUS) {
        text_add(&text, "\nexample, with two trees:");
        add_example(&text, all, &explanation->derivations[0]);
    } else {
        const bool shifts = is_shift_reduce(&explanation->shown);
        text_add(&text, shifts ? "\nexample that shifts:" : "\nexample for the earlier rule:");
        add_example(&text, all, &explanation->derivations[0]);
        text_add(&text, shifts ? "\nexample that reduces:" : "\nexample for the later rule:");
        add_example(&text, all, &explanation->derivations[1]);
    }
    const Loss *loss = &explanation->loss;
    if (loss->is_found)
        text_format(&text, "\nloses: %s", sentence_text(&all->vocabulary, loss->sentence, arena));
    else if (all->survey->grammar->settings->glr || loss->searched == ANY_LENGTH)
        text_add(&text, "\nloses no sentence");
    else if (loss->searched < 1)
        text_add(&text, "\nno lost sentence was found, but the search did not get far");
    else
        text_format(&text, "\nloses no sentence of up to %d tokens", loss->searched);
    const Fix *fix = explanation->fix;
    if (fix)
        text_format(&text, "\nfix (%s): %s%s%s", fix_kind_name(fix->kind), fix->title,
                    fix->caveat ? "\n" : "", fix->caveat ? fix->caveat : "");
    return text.bytes;
}

static void note_rivals(const Parts *parts, const Part *part, Diagnostics *diagnostics)
{
    const Grammar *grammar = parts->table->grammar;
    Interner named = interner_create(parts->arena);
    interner_add(&named, &part->rule, sizeof part->rule);
    for (int i = 0; i < part->conflicts.count && interner_count(&named) <= MOST_RIVALS_NAMED; i++) {
        const Conflict *conflict = &part->conflicts.items[i];
        IntVector rules = rules_in(parts->table, conflict, parts->arena);
        if (part->rule != conflict->second)
            rules.count = 1; /* its only rival is the reduction */
        for (int j = 0; j < rules.count && interner_count(&named) <= MOST_RIVALS_NAMED; j++) {
            if (!interner_insert(&named, &rules.items[j], sizeof(RuleId)))
                continue;
            Text rule = text_create(parts->arena);
            append_rule(&rule, grammar, rules.items[j]);
            report_note(diagnostics, place_of_rule(grammar, rules.items[j]),
                        "the other action %s %s",
                        j > 0 && is_shift_reduce(conflict) ? "shifts for" : "reduces", rule.bytes);
        }
    }
}

static const char *names_of_tokens(const Grammar *grammar, const ConflictList *conflicts,
                                   Arena *arena)
{
    const IntVector tokens = tokens_of(conflicts, arena);
    Text names = text_create(arena);
    for (int i = 0; i < tokens.count && i < MOST_TOKENS_NAMED; i++)
        text_format(&names, "%s%s", i > 0 ? ", " : "", grammar->symbols[tokens.items[i]].name);
    if (tokens.count > MOST_TOKENS_NAMED)
        text_format(&names, " and %d more", tokens.count - MOST_TOKENS_NAMED);
    return names.bytes;
}

static void report_kind(const ParseTable *table, ConflictList conflicts, WarningCategory kind,
                        const char *details, const Fix *fix, Warnings *warnings)
{
    if (!is_unexpected(table, warnings, kind))
        return;
    Arena *scratch = arena_create();
    Parts parts = {table, interner_create(scratch), .arena = scratch};
    VECTOR_FOR_EACH (const Conflict, conflict, &conflicts)
        if (is_shift_reduce(conflict) == (kind == WARN_CONFLICTS_SR))
            add_conflict(&parts, conflict);
    VECTOR_FOR_EACH (const Part, part, &parts.parts) {
        warn(warnings, kind, place_of_rule(table->grammar, part->rule), "%s conflict on %s%s",
             kind == WARN_CONFLICTS_SR ? "shift/reduce" : "reduce/reduce",
             names_of_tokens(table->grammar, &part->conflicts, scratch), details);
        note_rivals(&parts, part, warnings->diagnostics);
        if (fix)
            offer_fix(warnings->diagnostics,
                      arena_format(scratch, "Fix the conflict (%s): %s", fix_kind_name(fix->kind),
                                   fix->title),
                      fix->edits);
    }
    arena_destroy(scratch);
}

void report_conflicts_on_rules(const ParseTable *table, const Explanations *explanations,
                               Warnings *warnings, Arena *arena)
{
    for (int i = 0; i < (explanations ? explanations->count : 1); i++) {
        const Explanation *cause = explanations ? &explanations->at[i] : NULL;
        const ConflictList conflicts = cause ? cause->conflicts : list_conflicts(table, arena);
        const char *details = cause ? details_of(explanations, cause, arena) : "";
        report_kind(table, conflicts, WARN_CONFLICTS_SR, details, cause ? cause->fix : NULL,
                    warnings);
        report_kind(table, conflicts, WARN_CONFLICTS_RR, details, cause ? cause->fix : NULL,
                    warnings);
    }
}
