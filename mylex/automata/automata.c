#include "mylex/automata/automata.h"

#include "mylex/automata/minimize.h"
#include "mylex/automata/negative_tokens.h"
#include "mylex/automata/shadows.h"
#include "mylex/automata/strays.h"
#include "mylex/automata/subset.h"

static Dfa admit_strays(Automata *automata, const Dfa *dfa, const Spec *spec,
                        Diagnostics *diagnostics, Arena *arena)
{
    const Dfa over_valid_text = dfa_minimize(dfa, arena);
    bool *may_cut = NEW_ARRAY(arena, bool, spec->rules.count);
    const Dfa result = dfa_admit_strays(&over_valid_text, spec, may_cut, diagnostics, arena);
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        automata->rules[rule].may_cut_character = may_cut[rule];
        automata->may_cut_character |= may_cut[rule];
    }
    return result;
}

static void build_dfa(Automata *automata, const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    Arena *scratch = arena_create();
    Nfa nfa = nfa_of_rules(spec, scratch);
    Subsets subsets = subsets_build(&nfa, spec, diagnostics, scratch);
    automata->nfa_node_count = nfa.nodes.count;
    automata->subset_state_count = subsets.dfa.state_count - 1;

    Dfa dfa = subsets.dfa;
    if (!has_errors(diagnostics))
        report_shadows(&subsets, spec, diagnostics, scratch);
    if (!has_errors(diagnostics) && spec->options.unicode)
        dfa = admit_strays(automata, &dfa, spec, diagnostics, scratch);
    if (!has_errors(diagnostics)) {
        automata->dfa = dfa_minimize(&dfa, arena);
        report_negative_tokens(&automata->dfa, spec, diagnostics, scratch);
    }
    arena_destroy(scratch);
}

/* A variable split gets two starts in the NFA, and holds their indices until there is a DFA. */
static Split plan_split(const Spec *spec, RuleId id, Nfa *nfa)
{
    const Rule *rule = &spec->rules.items[id];
    if (!rule->context)
        return (Split){.kind = SPLIT_NONE};
    if (regex_has_fixed_length(rule->pattern))
        return (Split){.kind = SPLIT_FIXED_HEAD, .length = rule->pattern->longest};
    if (regex_has_fixed_length(rule->context))
        return (Split){.kind = SPLIT_FIXED_TAIL, .length = rule->context->longest};

    Split split = {.kind = SPLIT_VARIABLE};
    split.head_start = nfa_add_start(nfa, nfa_add(nfa, rule->pattern, id, FORWARDS));
    split.tail_start = nfa_add_start(nfa, nfa_add(nfa, rule->context, id, BACKWARDS));
    return split;
}

static void build_split_dfa(Automata *automata, const Spec *spec, Diagnostics *diagnostics,
                            Arena *arena)
{
    Arena *scratch = arena_create();
    Nfa nfa = nfa_create(scratch);
    for (RuleId rule = 0; rule < spec->rules.count; rule++)
        automata->rules[rule].split = plan_split(spec, rule, &nfa);

    Subsets subsets = {0};
    if (nfa.starts.count > 0)
        subsets = subsets_build(&nfa, spec, diagnostics, scratch);
    if (subsets.dfa.state_count > 0) {
        automata->split_dfa = dfa_minimize(&subsets.dfa, arena);
        for (RuleId rule = 0; rule < spec->rules.count; rule++) {
            Split *split = &automata->rules[rule].split;
            if (split->kind == SPLIT_VARIABLE) {
                split->head_start = automata->split_dfa.starts[split->head_start];
                split->tail_start = automata->split_dfa.starts[split->tail_start];
            }
        }
    }
    arena_destroy(scratch);
}

Automata automata_build(const Spec *spec, Diagnostics *diagnostics, Arena *arena)
{
    Automata automata = {.rules = NEW_ARRAY(arena, RuleFacts, spec->rules.count)};
    for (RuleId rule = 0; rule < spec->rules.count; rule++)
        automata.rules[rule].can_match_newline = spec->rules.items[rule].pattern->has_newline;

    build_dfa(&automata, spec, diagnostics, arena);
    if (!has_errors(diagnostics))
        build_split_dfa(&automata, spec, diagnostics, arena);
    if (!has_errors(diagnostics) && spec->captures.count > 0)
        automata.captures = captures_build(spec, diagnostics, arena);
    return automata;
}
