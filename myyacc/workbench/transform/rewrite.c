#include "myyacc/workbench/transform/rewrite.h"

#include "myyacc/workbench/transform/recursion.h"

/* The order matters: to drop what is unproductive can make more unreachable, but not vice versa. */
void remove_useless_symbols(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    drop_unproductive(bare);
    const bool *is_reachable = find_reachable(bare);
    for (SymbolId symbol = 0; symbol < bare->symbols.count; symbol++)
        if (!is_reachable[symbol])
            productions_of(bare, symbol)->count = 0;
}

/* The production with each choice of its nullable symbols left out. */
static Productions omissions(Rewriter *rewriter, Production whole, const bool *is_nullable)
{
    Productions heads = {0};
    add_production(rewriter, &heads, slice(whole, 0, 0));
    for (int begin = 0; begin < whole.length && !is_spent(rewriter);) {
        /* A stretch ends with its only nullable symbol, or with the production. */
        int end = begin + 1;
        while (end < whole.length && !is_nullable[whole.symbols[end - 1]])
            end++;
        Productions longer = {0};
        VECTOR_FOR_EACH (const Production, head, &heads) {
            add_production(rewriter, &longer, joined(rewriter, *head, slice(whole, begin, end)));
            if (is_nullable[whole.symbols[end - 1]])
                add_production(rewriter, &longer,
                               joined(rewriter, *head, slice(whole, begin, end - 1)));
        }
        drop_repeats(&longer);
        heads = longer;
        begin = end;
    }
    return heads;
}

static bool is_mentioned(const BareGrammar *bare, SymbolId symbol)
{
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++)
        VECTOR_FOR_EACH (const Production, production, productions_of(bare, owner))
            for (int i = 0; i < production->length; i++)
                if (production->symbols[i] == symbol)
                    return true;
    return false;
}

static void restore_empty_sentence(Rewriter *rewriter, int start_index)
{
    BareGrammar *bare = rewriter->bare;
    SymbolId start = bare->starts[start_index];
    Production empty = {bare->starts, 0, start_index};
    if (is_mentioned(bare, start)) {
        Production only_start = followed_by(rewriter, empty, start);
        start = bare->starts[start_index] = add_helper_symbol(bare, start, "start");
        add_production(rewriter, productions_of(bare, start), only_start);
    }
    add_production(rewriter, productions_of(bare, start), empty);
}

void remove_empty_rules(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    const bool *is_nullable = find_nullable(bare);
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++) {
        Productions list = {0};
        VECTOR_FOR_EACH (const Production, whole, productions_of(bare, owner)) {
            Productions variants = omissions(rewriter, *whole, is_nullable);
            VECTOR_FOR_EACH (const Production, variant, &variants)
                if (variant->length > 1 || (variant->length == 1 && variant->symbols[0] != owner))
                    add_production(rewriter, &list, *variant);
        }
        define_symbol(rewriter, owner, list);
    }
    drop_unproductive(bare); /* what could only be empty */
    for (int i = 0; i < bare->grammar->start_count; i++)
        if (is_nullable[bare->starts[i]])
            restore_empty_sentence(rewriter, i);
}

/* So that they come off the stack in their order. */
static void push_all(const Rewriter *rewriter, Productions *stack, const Productions *list)
{
    for (int i = list->count - 1; i >= 0; i--)
        add_production(rewriter, stack, list->items[i]);
}

void remove_unit_rules(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    SymbolId *last_met_by = NEW_ARRAY(bare->arena, SymbolId, bare->symbols.count);
    Productions pending = {0};
    /* Units mostly name later nonterminals, so from the end a chain of them is followed once. */
    for (SymbolId owner = bare->symbols.count - 1; owner >= 0 && !is_spent(rewriter); owner--) {
        Productions list = {0};
        last_met_by[owner] = owner;
        push_all(rewriter, &pending, productions_of(bare, owner));
        while (pending.count > 0) {
            Production next = VECTOR_POP(&pending);
            pay_for(rewriter, next);
            if (next.length != 1 || is_token(bare->grammar, next.symbols[0])) {
                add_production(rewriter, &list, next);
            } else if (last_met_by[next.symbols[0]] != owner) {
                last_met_by[next.symbols[0]] = owner;
                push_all(rewriter, &pending, productions_of(bare, next.symbols[0]));
            }
        }
        define_symbol(rewriter, owner, list);
    }
}

/* Expands each leading nonterminal that comes earlier in the owner's component. */
static void expand_earlier_corners(Rewriter *rewriter, SymbolId owner, const int *component)
{
    Productions list = {0};
    Productions pending = {0};
    push_all(rewriter, &pending, productions_of(rewriter->bare, owner));
    while (pending.count > 0 && !is_spent(rewriter)) {
        Production next = VECTOR_POP(&pending);
        if (next.length == 0 || next.symbols[0] >= owner ||
            component[next.symbols[0]] != component[owner]) {
            add_production(rewriter, &list, next);
            continue;
        }
        const Productions *heads = productions_of(rewriter->bare, next.symbols[0]);
        for (int i = heads->count - 1; i >= 0; i--)
            add_production(rewriter, &pending,
                           joined(rewriter, heads->items[i], slice(next, 1, next.length)));
    }
    define_symbol(rewriter, owner, list);
}

/* A: A x | y   becomes   A: y A_tail;  A_tail: x A_tail | %empty */
static void remove_direct_recursion(Rewriter *rewriter, SymbolId owner)
{
    Productions bases = {0};
    Productions repeats = {0};
    VECTOR_FOR_EACH (const Production, whole, productions_of(rewriter->bare, owner)) {
        if (whole->length > 0 && whole->symbols[0] == owner)
            add_production(rewriter, &repeats, slice(*whole, 1, whole->length));
        else
            add_production(rewriter, &bases, *whole);
    }
    if (repeats.count == 0)
        return;
    SymbolId tail = add_helper_symbol(rewriter->bare, owner, "tail");
    VECTOR_FOR_EACH (Production, base, &bases)
        *base = followed_by(rewriter, *base, tail);
    VECTOR_FOR_EACH (Production, repeat, &repeats)
        *repeat = followed_by(rewriter, *repeat, tail);
    add_production(rewriter, &repeats, slice(repeats.items[0], 0, 0));
    define_symbol(rewriter, owner, bases);
    define_symbol(rewriter, tail, repeats);
}

/* Paull's algorithm, within each set of nonterminals that are left corners of each other. It
 * looks only at first symbols, so hidden recursion and cycles must go before it. */
void remove_left_recursion(Rewriter *rewriter)
{
    BareGrammar *bare = rewriter->bare;
    drop_unproductive(bare);
    if (find_left_recursion(bare).is_hidden) {
        rewriter->remark = "Empty rules hid some left recursion, and so were removed first.";
        remove_empty_rules(rewriter);
    }
    if (find_cycles(bare).exists) {
        rewriter->remark = "The grammar had a cycle, so empty and unit rules were removed first.";
        remove_empty_rules(rewriter);
        remove_unit_rules(rewriter);
    }
    Recursion recursion = find_left_recursion(bare);
    for (SymbolId owner = 0, end = bare->symbols.count; owner < end; owner++) {
        if (recursion.first[owner].production && !is_spent(rewriter)) {
            expand_earlier_corners(rewriter, owner, recursion.component);
            remove_direct_recursion(rewriter, owner);
        }
    }
}

static int common_prefix_length(const Productions *list)
{
    Production first = list->items[0];
    for (int length = 0;; length++)
        VECTOR_FOR_EACH (const Production, other, list)
            if (other->length == length || other->symbols[length] != first.symbols[length])
                return length;
}

/* x y | x z   becomes   x A_rest;  A_rest: y | z */
static Production factor_out(Rewriter *rewriter, SymbolId owner, Productions alike)
{
    if (alike.count == 1)
        return alike.items[0];
    Production prefix = slice(alike.items[0], 0, common_prefix_length(&alike));
    VECTOR_FOR_EACH (Production, whole, &alike)
        *whole = slice(*whole, prefix.length, whole->length);
    SymbolId rest = add_helper_symbol(rewriter->bare, owner, "rest");
    define_symbol(rewriter, rest, alike);
    return followed_by(rewriter, prefix, rest);
}

static void factor_nonterminal(Rewriter *rewriter, SymbolId owner)
{
    Productions *old = productions_of(rewriter->bare, owner);
    drop_repeats(old);
    Arena *scratch = arena_create();
    Interner first_symbols = interner_create(scratch);
    Productions *alike = NEW_ARRAY(scratch, Productions, old->count); /* by first symbol */
    VECTOR_FOR_EACH (const Production, whole, old) {
        size_t size = whole->length > 0 ? sizeof(SymbolId) : 0;
        add_production(rewriter, &alike[interner_add(&first_symbols, whole->symbols, size)],
                       *whole);
    }
    Productions list = {0};
    for (int i = 0; i < interner_count(&first_symbols); i++)
        add_production(rewriter, &list, factor_out(rewriter, owner, alike[i]));
    define_symbol(rewriter, owner, list);
    arena_destroy(scratch);
}

/* The new nonterminals have their turn too. */
void factor_left(Rewriter *rewriter)
{
    for (SymbolId owner = 0; owner < rewriter->bare->symbols.count && !is_spent(rewriter); owner++)
        factor_nonterminal(rewriter, owner);
}
