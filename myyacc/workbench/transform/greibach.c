/* Greibach's normal form (1965), by the left-corner construction of Rosenkrantz (1967). Its result
 * is of polynomial size, where that of repeated substitution is exponential.
 *
 * Without empty and unit rules, a tree of A has a rule B: a β at the foot of its left edge, and
 * climbs from there by rules C: B γ. The new nonterminal A/B derives the rest of an A whose left
 * edge has been read up to B:
 *
 *     A:   a β A/B    for each B: a β        and also  A: a β  if B is A
 *     A/B: γ A/C      for each C: B γ        and also  A/B: γ  if C is A
 *
 * Then A starts with a token, and so does A/B once the first symbol of γ is substituted.
 */
#include "myyacc/workbench/transform/rewrite.h"

typedef struct {
    Rewriter *rewriter;
    const Productions *old; /* by SymbolId */
    SymbolId goal;          /* A */
    IntVector corners;      /* A, and the other nonterminals that can be on its left edge */
    SymbolId *rest_after;   /* by SymbolId of B: A/B, or 0 if no rule climbs from B */
} Climb;

static bool starts_with_nonterminal(const BareGrammar *bare, Production production)
{
    return production.length > 0 && !is_token(bare->grammar, production.symbols[0]);
}

static void find_corners(Climb *climb)
{
    BareGrammar *bare = climb->rewriter->bare;
    climb->corners.count = 0;
    VECTOR_PUSH(bare->arena, &climb->corners, climb->goal);
    for (int i = 0; i < climb->corners.count; i++) {
        VECTOR_FOR_EACH (const Production, whole, &climb->old[climb->corners.items[i]]) {
            if (!starts_with_nonterminal(bare, *whole) || climb->rest_after[whole->symbols[0]] != 0)
                continue;
            climb->rest_after[whole->symbols[0]] = add_helper_symbol(bare, climb->goal, "tail");
            if (whole->symbols[0] != climb->goal)
                VECTOR_PUSH(bare->arena, &climb->corners, whole->symbols[0]);
        }
    }
}

/* Gives the owner the symbols that complete a corner, and then whatever may follow that corner. */
static void add_step(const Climb *climb, SymbolId owner, Production symbols, SymbolId corner)
{
    Productions *list = productions_of(climb->rewriter->bare, owner);
    if (corner == climb->goal)
        add_production(climb->rewriter, list, symbols);
    if (climb->rest_after[corner] != 0)
        add_production(climb->rewriter, list,
                       followed_by(climb->rewriter, symbols, climb->rest_after[corner]));
}

static void rewrite_goal(Climb *climb)
{
    BareGrammar *bare = climb->rewriter->bare;
    find_corners(climb);
    *productions_of(bare, climb->goal) = (Productions){0};
    VECTOR_FOR_EACH (const SymbolId, corner, &climb->corners) {
        VECTOR_FOR_EACH (const Production, whole, &climb->old[*corner]) {
            if (starts_with_nonterminal(bare, *whole))
                add_step(climb, climb->rest_after[whole->symbols[0]],
                         slice(*whole, 1, whole->length), *corner);
            else
                add_step(climb, climb->goal, *whole, *corner);
        }
    }
    VECTOR_FOR_EACH (const SymbolId, corner, &climb->corners)
        climb->rest_after[*corner] = 0;
}

static void substitute_first_symbols(Rewriter *rewriter, SymbolId owner)
{
    Productions list = {0};
    VECTOR_FOR_EACH (const Production, whole, productions_of(rewriter->bare, owner)) {
        if (!starts_with_nonterminal(rewriter->bare, *whole)) {
            add_production(rewriter, &list, *whole);
            continue;
        }
        Production tail = slice(*whole, 1, whole->length);
        VECTOR_FOR_EACH (const Production, head, productions_of(rewriter->bare, *whole->symbols))
            if (!is_spent(rewriter))
                add_production(rewriter, &list, joined(rewriter, *head, tail));
    }
    define_symbol(rewriter, owner, list);
}

void make_greibach_form(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    remove_useless_symbols(rewriter);
    remove_empty_rules(rewriter);
    remove_unit_rules(rewriter);
    remove_useless_symbols(rewriter);

    int old_count = bare->symbols.count;
    Productions *old = NEW_ARRAY(bare->arena, Productions, old_count);
    for (SymbolId symbol = 0; symbol < old_count; symbol++)
        old[symbol] = *productions_of(bare, symbol);
    Climb climb = {rewriter, old, .rest_after = NEW_ARRAY(bare->arena, SymbolId, old_count)};
    for (; climb.goal < old_count && !is_spent(rewriter); climb.goal++)
        rewrite_goal(&climb);
    for (SymbolId rest = old_count; rest < bare->symbols.count && !is_spent(rewriter); rest++)
        substitute_first_symbols(rewriter, rest);
    remove_useless_symbols(rewriter);
    replace_tokens(rewriter, 1);
}
