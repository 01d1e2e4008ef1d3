#include "myyacc/fix/proposals.h"

#include "myyacc/explain/causes.h"
#include "myyacc/explain/operators.h"

#include <ctype.h>

typedef struct {
    const Grammar *grammar;
    Arena *arena;
    bool *is_declared; /* by token: in the grammar, or by the proposal */
    Rank *rank_of;     /* by token, for those that the proposal declares */
    bool *is_handled;  /* by RuleId */
    IntVector tokens[RANK_COUNT];
    IntVector rules[RANK_COUNT]; /* that need a %prec */
    bool has_tie[RANK_COUNT];    /* between a rule and a token, so that %precedence will not do */
} Plan;

static Plan plan_create(const Grammar *grammar, Arena *arena)
{
    Plan plan = {.grammar = grammar,
                 .arena = arena,
                 .is_declared = NEW_ARRAY(arena, bool, grammar->token_count),
                 .rank_of = NEW_ARRAY(arena, Rank, grammar->token_count),
                 .is_handled = NEW_ARRAY(arena, bool, grammar->rule_count)};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        plan.is_declared[token] = grammar->symbols[token].precedence.level > 0;
    return plan;
}

/* $end has no name to be declared by. */
static void declare(Plan *plan, SymbolId token, Rank rank)
{
    if (plan->is_declared[token] || token == SYMBOL_END)
        return;
    plan->is_declared[token] = true;
    plan->rank_of[token] = rank;
    VECTOR_PUSH(plan->arena, &plan->tokens[rank], token);
}

/* Whether the rule has no precedence and comes up for the first time. */
static bool needs_precedence(Plan *plan, RuleId rule)
{
    bool is_new = !plan->is_handled[rule];
    plan->is_handled[rule] = true;
    return is_new && rule_precedence(plan->grammar, &plan->grammar->rules[rule]) == 0;
}

/* Gives a rule a rank: by the token of its %prec if it has one, and otherwise by a new %prec. */
static void mark_rule(Plan *plan, RuleId id, Rank rank)
{
    const Rule *rule = &plan->grammar->rules[id];
    if (rule->has_prec)
        declare(plan, rule->precedence_symbol, rank);
    else
        VECTOR_PUSH(plan->arena, &plan->rules[rank], id);
}

/* Adds the lines of one rank: `line` with its tokens, and a new one with a name like `wish`. */
static void add_lines(const Plan *plan, Rank rank, PrecedenceLine line, const char *wish,
                      Proposal *proposal)
{
    line.tokens = plan->tokens[rank];
    if (plan->has_tie[rank] && line.associativity == ASSOC_PRECEDENCE)
        line.associativity = ASSOC_LEFT;
    sort_ints(line.tokens.items, line.tokens.count);
    if (line.tokens.count > 0)
        VECTOR_PUSH(plan->arena, &proposal->lines, line);
    if (plan->rules[rank].count > 0)
        VECTOR_PUSH(plan->arena, &proposal->lines,
                    (PrecedenceLine){LINE_NEW, line.level, ASSOC_PRECEDENCE, .made_up_name = wish,
                                     .rules = plan->rules[rank]});
}

/* Where a rank goes among the lines that the grammar has, going by the operators on them. */
static PrecedenceLine place_rank(const Grammar *grammar, Rank rank)
{
    PrecedenceLine line = {LINE_NEW, .associativity = usual_associativity(rank)};
    if (rank == RANK_PREFIX || rank > RANK_POWER) {
        line.level = highest_precedence(grammar);
        return line;
    }
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const Precedence *declared = &grammar->symbols[token].precedence;
        Rank other = rank_by_name(grammar->symbols[token].name);
        /* Grammars declare ELSE anywhere, so it is no guide. */
        if (declared->level == 0 || other == RANK_UNKNOWN || other == RANK_ELSE)
            continue;
        if (other == rank && declared->associativity != ASSOC_PRECEDENCE)
            return (PrecedenceLine){LINE_EXTENDED, declared->level,
                                    .associativity = declared->associativity};
        if (other < rank && declared->level > line.level)
            line.level = declared->level;
    }
    return line;
}

static void rank_token(Plan *plan, const Survey *survey, const Conflict *conflict)
{
    const Grammar *grammar = plan->grammar;
    const Item *item = &survey->automaton->items.at[operator_item(survey, conflict)];
    const Rule *rule = &grammar->rules[item->rule];
    bool is_postfix = is_token(grammar, item->next) && !is_infix(rule);
    declare(plan, conflict->token,
            is_postfix ? RANK_POSTFIX : rank_by_name(grammar->symbols[conflict->token].name));
}

/* It comes after rank_token, so that a prefix operator that is also infix is known to be. */
static void rank_rule(Plan *plan, RuleId id)
{
    const Rule *rule = &plan->grammar->rules[id];
    SymbolId token = rule->precedence_symbol;
    if (token == NO_SYMBOL) {
        mark_rule(plan, id, is_infix(rule) ? RANK_JUXTAPOSITION : RANK_PREFIX);
        return;
    }
    Rank rank = rank_by_name(plan->grammar->symbols[token].name);
    /* A precedence for the bracket of a cast would spread to every rule that ends in one. */
    bool is_cast = plan->grammar->symbols[token].code == ')';
    bool is_prefix = rule->length == 2 || rule->has_prec || is_cast;
    if (is_infix(rule))
        declare(plan, token, rank);
    else if (!is_prefix)
        declare(plan, token, rank == RANK_UNKNOWN ? RANK_KEYWORD : rank);
    else if (plan->is_declared[token] || is_cast)
        mark_rule(plan, id, RANK_PREFIX);
    else
        declare(plan, token, RANK_PREFIX);
}

static void note_tie(Plan *plan, const Conflict *conflict)
{
    SymbolId of_rule = plan->grammar->rules[conflict->second].precedence_symbol;
    if (of_rule != NO_SYMBOL && plan->grammar->symbols[conflict->token].precedence.level == 0 &&
        plan->rank_of[of_rule] == plan->rank_of[conflict->token])
        plan->has_tie[plan->rank_of[of_rule]] = true;
}

/* A rule and a token of one %precedence line need an associativity. */
static void add_associativity(const Plan *plan, const Conflict *conflict,
                              Associativity associativity, Proposal *proposal)
{
    int level = plan->grammar->symbols[conflict->token].precedence.level;
    if (level == 0 ||
        level != rule_precedence(plan->grammar, &plan->grammar->rules[conflict->second]))
        return;
    VECTOR_FOR_EACH (const PrecedenceLine, line, &proposal->lines)
        if (line->level == level)
            return;
    VECTOR_PUSH(plan->arena, &proposal->lines,
                (PrecedenceLine){LINE_CHANGED, level, .associativity = associativity});
}

Proposal propose_operator_precedence(const Survey *survey, const ConflictList *conflicts,
                                     Arena *arena)
{
    Plan plan = plan_create(survey->grammar, arena);
    Proposal proposal = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        rank_token(&plan, survey, conflict);
        Rank rank = rank_by_name(survey->grammar->symbols[conflict->token].name);
        add_associativity(&plan, conflict, usual_associativity(rank), &proposal);
    }
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        if (needs_precedence(&plan, conflict->second))
            rank_rule(&plan, conflict->second);
        note_tie(&plan, conflict);
    }
    for (int rank = 0; rank < RANK_COUNT; rank++)
        if (plan.tokens[rank].count > 0 || plan.rules[rank].count > 0)
            add_lines(&plan, (Rank)rank, place_rank(survey->grammar, (Rank)rank),
                      rank == RANK_PREFIX ? "UNARY" : "JUXTAPOSED", &proposal);
    proposal.guesses = plan.tokens[RANK_UNKNOWN];
    return proposal;
}

/* NO_ELSE if one named token is at issue, and otherwise END_OF_STMT. */
static const char *name_for_ending(const Grammar *grammar, const ConflictList *conflicts,
                                   Arena *arena)
{
    const char *token = grammar->symbols[conflicts->items[0].token].identifier;
    const char *lhs = grammar->symbols[grammar->rules[conflicts->items[0].second].lhs].identifier;
    char *name = token && tokens_of(conflicts, arena).count == 1
                     ? arena_format(arena, "NO_%s", token)
                     : arena_format(arena, "END_OF_%s", lhs ? lhs : "RULE");
    for (char *at = name; *at; at++)
        *at = isalnum((unsigned char)*at) ? (char)toupper((unsigned char)*at) : '_';
    return name;
}

/* The other rules with a conflict that precedence would settle once the plan is declared. */
static IntVector find_bystanders(Plan *plan, const ParseTable *table)
{
    ConflictList all = list_conflicts(table, plan->arena);
    IntVector rules = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, &all) {
        const Rule *rule = &plan->grammar->rules[conflict->second];
        if (!is_shift_reduce(conflict) || plan->is_handled[conflict->second] || rule->has_prec ||
            rule->precedence_symbol == NO_SYMBOL || !plan->is_declared[rule->precedence_symbol] ||
            !plan->is_declared[conflict->token])
            continue;
        plan->is_handled[conflict->second] = true;
        VECTOR_PUSH(plan->arena, &rules, conflict->second);
    }
    return rules;
}

Proposal propose_shifting(const Survey *survey, const ConflictList *conflicts,
                          TokenPlacement placement, Arena *arena)
{
    const Grammar *grammar = survey->grammar;
    Plan plan = plan_create(grammar, arena);
    int tokens_after = placement == TOKENS_LOW ? 0 : highest_precedence(grammar);
    Proposal proposal = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts) {
        add_associativity(&plan, conflict, ASSOC_RIGHT, &proposal);
        declare(&plan, conflict->token, RANK_POSTFIX);
        if (needs_precedence(&plan, conflict->second))
            mark_rule(&plan, conflict->second, RANK_KEYWORD);
        int level = rule_precedence(grammar, &grammar->rules[conflict->second]);
        tokens_after = level > tokens_after ? level : tokens_after;
    }
    IntVector bystanders = find_bystanders(&plan, survey->table);
    for (int i = 0; placement == TOKENS_HIGH && i < bystanders.count; i++)
        mark_rule(&plan, bystanders.items[i], RANK_KEYWORD);
    if (placement == TOKENS_APART && bystanders.count > 0)
        VECTOR_PUSH(arena, &proposal.lines,
                    (PrecedenceLine){LINE_NEW, 0, ASSOC_UNDECLARED, .made_up_name = "NO_PRECEDENCE",
                                     .rules = bystanders});
    PrecedenceLine line = {LINE_NEW, .associativity = ASSOC_PRECEDENCE};
    add_lines(&plan, RANK_KEYWORD, line, name_for_ending(grammar, conflicts, arena), &proposal);
    line.level = tokens_after;
    add_lines(&plan, RANK_POSTFIX, line, NULL, &proposal);
    return proposal;
}
