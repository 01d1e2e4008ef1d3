/* A nonterminal is useful if it derives a sentence, and a start symbol reaches it through rules
 * whose symbols all do. A rule is useful if all its symbols are. Each search takes linear time. */
#include "myyacc/grammar/draft.h"

/* For each symbol, a list of rules: those from `first[symbol]` up to `first[symbol + 1]`. */
typedef struct {
    int *first;
    RuleId *rules;
} RuleIndex;

typedef enum { BY_LHS, BY_RHS } Side;

static int side_length(const Rule *rule, Side side)
{
    return side == BY_LHS ? 1 : rule->length;
}

static SymbolId side_symbol(const Rule *rule, Side side, int index)
{
    return side == BY_LHS ? rule->lhs : rule->rhs[index];
}

static RuleIndex index_rules(const Draft *draft, Side side)
{
    int *ends = NEW_ARRAY(draft->arena, int, draft->symbols.count + 1);
    VECTOR_FOR_EACH (const Rule, rule, &draft->rules)
        for (int i = 0; i < side_length(rule, side); i++)
            ends[side_symbol(rule, side, i)]++;
    for (SymbolId symbol = 1; symbol <= draft->symbols.count; symbol++)
        ends[symbol] += ends[symbol - 1];

    /* Filling each list from its end leaves `ends` at the beginnings. */
    RuleIndex index = {ends, NEW_ARRAY(draft->arena, RuleId, ends[draft->symbols.count])};
    for (RuleId id = draft->rules.count - 1; id >= 0; id--)
        for (int i = 0; i < side_length(&draft->rules.items[id], side); i++)
            index.rules[--ends[side_symbol(&draft->rules.items[id], side, i)]] = id;
    return index;
}

/* A set of symbols that grows, with the members that are still to be followed up. */
typedef struct {
    bool *has;
    SymbolId *pending;
    int pending_count;
} Search;

static Search start_search(const Draft *draft)
{
    return (Search){NEW_ARRAY(draft->arena, bool, draft->symbols.count),
                    NEW_ARRAY(draft->arena, SymbolId, draft->symbols.count)};
}

static void discover(Search *search, SymbolId symbol)
{
    if (!search->has[symbol]) {
        search->has[symbol] = true;
        search->pending[search->pending_count++] = symbol;
    }
}

/* The symbols that derive a string of tokens or, if tokens do not count, the empty string. */
static bool *deriving_symbols(const Draft *draft, RuleIndex uses, bool tokens_count)
{
    Search search = start_search(draft);
    int *found_in_rhs = NEW_ARRAY(draft->arena, int, draft->rules.count);
    for (SymbolId symbol = 0; symbol < draft->symbols.count; symbol++)
        if (tokens_count && draft_symbol(draft, symbol)->role == ROLE_TOKEN)
            discover(&search, symbol);
    VECTOR_FOR_EACH (const Rule, rule, &draft->rules)
        if (rule->length == 0)
            discover(&search, rule->lhs);

    while (search.pending_count > 0) {
        SymbolId symbol = search.pending[--search.pending_count];
        for (int i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            const Rule *rule = &draft->rules.items[uses.rules[i]];
            if (++found_in_rhs[uses.rules[i]] == rule->length)
                discover(&search, rule->lhs);
        }
    }
    return search.has;
}

static bool is_productive(const Rule *rule, const bool *productive)
{
    for (int i = 0; i < rule->length; i++)
        if (!productive[rule->rhs[i]])
            return false;
    return true;
}

static Usefulness reach_from_start(const Draft *draft, const bool *productive)
{
    RuleIndex rules_of = index_rules(draft, BY_LHS);
    bool *rule_is_useful = NEW_ARRAY(draft->arena, bool, draft->rules.count);
    Search search = start_search(draft);
    for (SymbolId predefined = 0; predefined <= DRAFT_ACCEPT; predefined++)
        discover(&search, predefined);
    VECTOR_FOR_EACH (const Rule, rule, &draft->rules)
        if (rule->has_prec)
            discover(&search, rule->precedence_symbol);

    while (search.pending_count > 0) {
        SymbolId symbol = search.pending[--search.pending_count];
        for (int i = rules_of.first[symbol]; i < rules_of.first[symbol + 1]; i++) {
            const Rule *rule = &draft->rules.items[rules_of.rules[i]];
            if (!is_productive(rule, productive))
                continue;
            rule_is_useful[rules_of.rules[i]] = true;
            for (int j = 0; j < rule->length; j++)
                discover(&search, rule->rhs[j]);
        }
    }
    return (Usefulness){search.has, rule_is_useful};
}

static void warn_of_count(Draft *draft, int count, const char *noun)
{
    if (count > 0)
        warn(draft->warnings, WARN_OTHER, whole_file(draft->spec->source),
             "%d %s%s useless in grammar", count, noun, count == 1 ? "" : "s");
}

static bool is_useless_nonterminal(const DraftSymbol *symbol, const Usefulness *useful)
{
    return symbol->role != ROLE_TOKEN && !symbol->is_dropped &&
           !useful->symbol_is_useful[symbol->id];
}

static void warn_of_useless_parts(Draft *draft, const Usefulness *useful, const bool *productive)
{
    int nonterminals = 0, rules = 0;
    VECTOR_FOR_EACH (DraftSymbol *const, symbol, &draft->symbols)
        nonterminals += is_useless_nonterminal(*symbol, useful);
    for (RuleId id = 0; id < draft->rules.count; id++)
        rules += !useful->rule_is_useful[id];
    warn_of_count(draft, nonterminals, "nonterminal");
    warn_of_count(draft, rules, "rule");

    VECTOR_FOR_EACH (DraftSymbol *const, symbol, &draft->symbols)
        if (is_useless_nonterminal(*symbol, useful))
            warn(draft->warnings, WARN_OTHER, (*symbol)->final.span,
                 "nonterminal useless in grammar: %s (%s)", (*symbol)->written,
                 productive[(*symbol)->id] ? "the start symbol never leads to it"
                                           : "it derives no sentence");
    for (RuleId id = 0; id < draft->rules.count; id++) {
        const Rule *rule = &draft->rules.items[id];
        if (!useful->rule_is_useful[id] && useful->symbol_is_useful[rule->lhs])
            warn(draft->warnings, WARN_OTHER, rule->span, "rule useless in grammar");
    }
}

/* Each rule of a barren nonterminal holds another. Following those leads to the cause. */
static void report_barren_start(Draft *draft, const DraftSymbol *start, const bool *productive)
{
    RuleIndex rules_of = index_rules(draft, BY_LHS);
    bool *is_seen = NEW_ARRAY(draft->arena, bool, draft->symbols.count);
    SymbolId symbol = start->id;
    while (!is_seen[symbol] && draft_symbol(draft, symbol)->has_rules) {
        is_seen[symbol] = true;
        const SymbolId *next = draft->rules.items[rules_of.rules[rules_of.first[symbol]]].rhs;
        while (productive[*next])
            next++;
        symbol = *next;
    }
    report_error(draft->diagnostics, start->final.span,
                 "start symbol %s does not derive any sentence", start->written);
    report_note(draft->diagnostics, draft_symbol(draft, symbol)->final.span,
                is_seen[symbol] ? "%s is recursive, and has no rule that ends the recursion"
                                : "%s has no rules",
                draft_symbol(draft, symbol)->written);
}

Usefulness find_useful_parts(Draft *draft)
{
    RuleIndex uses = index_rules(draft, BY_RHS);
    const bool *productive = deriving_symbols(draft, uses, true);
    Usefulness useful = reach_from_start(draft, productive);
    useful.nullable = deriving_symbols(draft, uses, false);

    VECTOR_FOR_EACH (DraftSymbol *const, start, &draft->starts)
        if (!productive[(*start)->id] && !has_faults(draft->warnings))
            report_barren_start(draft, *start, productive);
    if (!has_faults(draft->warnings))
        warn_of_useless_parts(draft, &useful, productive);
    return useful;
}
