#include "myyacc/report/railroad/diagram.h"

/* A reader loses the thread of more than this. The depths also bound the recursion. */
enum { MAX_MERGE_DEPTH = 12, MAX_SHORTHAND_DEPTH = 8 };
enum { MAX_BOXES_SPELLED_OUT = 12, MAX_BOXES_ON_WAY_BACK = 4 };

typedef VECTOR(const Part *) Parts;

typedef enum { FRONT, BACK } End;

Diagrams diagrams_create(const Grammar *grammar, Arena *arena)
{
    return (Diagrams){.grammar = grammar,
                      .keys = interner_create(arena),
                      .of_symbol = NEW_ARRAY(arena, const Part *, grammar->symbol_count),
                      .arena = arena};
}

static const Part *make(Diagrams *d, PartKind kind, SymbolId symbol, const Part *const *parts,
                        int count)
{
    Text key = text_create(d->arena);
    text_format(&key, "%d %d ", kind, symbol);
    if (count > 0)
        text_add_bytes(&key, (const char *)parts, (size_t)count * sizeof *parts);
    int id = interner_add(&d->keys, key.bytes, key.length);
    if (id == d->parts.count) {
        Part *part = NEW(d->arena, Part);
        *part = (Part){kind, symbol, COPY_ARRAY(d->arena, const Part *, parts, count), count,
                       kind == PART_SYMBOL};
        for (int i = 0; i < count; i++)
            part->box_count += parts[i]->box_count;
        VECTOR_PUSH(d->arena, &d->parts, part);
    }
    return d->parts.items[id];
}

/* Sequences. Any other part counts as a sequence of one. */

static const Part *epsilon(Diagrams *d)
{
    return make(d, PART_SEQUENCE, NO_SYMBOL, NULL, 0);
}

static const Part *box(Diagrams *d, SymbolId symbol)
{
    return make(d, PART_SYMBOL, symbol, NULL, 0);
}

/* Adds the part, or its own parts if it is of that kind. */
static void add_flattened(Diagrams *d, Parts *list, const Part *part, PartKind kind)
{
    for (int i = 0; i < (part->kind == kind ? part->count : 1); i++)
        VECTOR_PUSH(d->arena, list, part->kind == kind ? part->parts[i] : part);
}

static const Part *sequence(Diagrams *d, const Part *const *parts, int count)
{
    Parts flat = {0};
    for (int i = 0; i < count; i++)
        add_flattened(d, &flat, parts[i], PART_SEQUENCE);
    return flat.count == 1 ? flat.items[0]
                           : make(d, PART_SEQUENCE, NO_SYMBOL, flat.items, flat.count);
}

/* `rest`, with `edge` at that end of it. */
static const Part *attach(Diagrams *d, const Part *rest, End end, const Part *edge)
{
    return sequence(d, (const Part *[]){end == FRONT ? edge : rest, end == FRONT ? rest : edge}, 2);
}

static int length_of(const Part *part)
{
    return part->kind == PART_SEQUENCE ? part->count : 1;
}

/* Counting from that end; NULL past the other. */
static const Part *element(const Part *part, End end, int index)
{
    if (index >= length_of(part))
        return NULL;
    return part->kind != PART_SEQUENCE
               ? part
               : part->parts[end == FRONT ? index : part->count - 1 - index];
}

static const Part *take(Diagrams *d, const Part *part, End end, int count)
{
    if (part->kind != PART_SEQUENCE || count == 0)
        return count == 0 ? epsilon(d) : part;
    return sequence(d, part->parts + (end == FRONT ? 0 : part->count - count), count);
}

static End opposite(End end)
{
    return end == FRONT ? BACK : FRONT;
}

static const Part *drop(Diagrams *d, const Part *part, End end, int count)
{
    return take(d, part, opposite(end), length_of(part) - count);
}

static int length_in_common(const Part *const *parts, int count, End end)
{
    for (int length = 0;; length++)
        for (int i = 0; i < count; i++)
            if (!element(parts[i], end, length) ||
                element(parts[i], end, length) != element(parts[0], end, length))
                return length;
}

/* Choices */

static const Part *choice(Diagrams *d, Parts alternatives, int depth);

/* Alternatives with the same element at that end become one, in the place of the first. */
static Parts merge_at(Diagrams *d, Parts alternatives, End end, int depth)
{
    Interner edges = interner_create(d->arena);
    Parts *groups = NEW_ARRAY(d->arena, Parts, alternatives.count);
    for (int i = 0; i < alternatives.count; i++) {
        const Part *edge = element(alternatives.items[i], end, 0);
        Parts *group = &groups[interner_add(&edges, &edge, sizeof edge)];
        VECTOR_PUSH(d->arena, group, alternatives.items[i]);
    }
    Parts merged = {0};
    for (Parts *group = groups; group < groups + interner_count(&edges); group++) {
        const Part *first = group->items[0];
        int length = length_in_common(group->items, group->count, end);
        for (int i = 0; i < group->count; i++)
            group->items[i] = drop(d, group->items[i], end, length);
        const Part *rest = length == 0 ? first : choice(d, *group, depth + 1);
        VECTOR_PUSH(d->arena, &merged, attach(d, rest, end, take(d, first, end, length)));
    }
    return merged;
}

/* There is at least one alternative. */
static const Part *choice(Diagrams *d, Parts alternatives, int depth)
{
    if (alternatives.count > 1 && depth < MAX_MERGE_DEPTH)
        alternatives = merge_at(d, merge_at(d, alternatives, FRONT, depth), BACK, depth);
    Parts flat = {0}, ordered = {0};
    for (int i = 0; i < alternatives.count; i++)
        add_flattened(d, &flat, alternatives.items[i], PART_CHOICE);
    for (int i = 0; i < flat.count && ordered.count == 0; i++)
        if (is_epsilon(flat.items[i]))
            VECTOR_PUSH(d->arena, &ordered, flat.items[i]);
    for (int i = 0; i < flat.count; i++)
        if (!is_epsilon(flat.items[i]))
            VECTOR_PUSH(d->arena, &ordered, flat.items[i]);
    return ordered.count == 1 ? ordered.items[0]
                              : make(d, PART_CHOICE, NO_SYMBOL, ordered.items, ordered.count);
}

/* Loops */

static const Part *loop(Diagrams *d, const Part *body, const Part *way_back)
{
    return make(d, PART_LOOP, NO_SYMBOL, (const Part *[]){body, way_back}, 2);
}

/* `base`, with any number of `step` at that end. What both have at that end is drawn once:
 * a x {s x} is `a` and then a loop of x, with s on the way back. */
static const Part *repeat(Diagrams *d, const Part *base, End end, const Part *step)
{
    if (is_epsilon(step))
        return base;
    int length = length_in_common((const Part *[]){base, step}, 2, end);
    const Part *separator = drop(d, step, end, length);
    if (length > 0 && separator->box_count <= MAX_BOXES_ON_WAY_BACK)
        return attach(d, drop(d, base, end, length), end,
                      loop(d, take(d, step, end, length), separator));
    const Part *bypassed[] = {epsilon(d), loop(d, step, epsilon(d))};
    return attach(d, base, end, make(d, PART_CHOICE, NO_SYMBOL, bypassed, 2));
}

/* Rules */

static const Part *part_for_symbol(Diagrams *d, SymbolId id)
{
    const Symbol *symbol = &d->grammar->symbols[id];
    if (symbol->is_midrule)
        return epsilon(d);
    if (is_token(d->grammar, id) || symbol->identifier || d->depth == MAX_SHORTHAND_DEPTH)
        return box(d, id);
    d->depth++;
    const Part *spelled_out = diagram_of(d, id);
    d->depth--;
    return spelled_out->box_count <= MAX_BOXES_SPELLED_OUT ? spelled_out : box(d, id);
}

static const Part *part_for_rule(Diagrams *d, const Rule *rule)
{
    Parts parts = {0};
    for (int i = 0; i < rule->length; i++) {
        const Part *part = part_for_symbol(d, rule->rhs[i]);
        VECTOR_PUSH(d->arena, &parts, part);
    }
    return sequence(d, parts.items, parts.count);
}

static bool mentions(const Part *part, const Part *symbol)
{
    for (int i = 0; i < part->count; i++)
        if (mentions(part->parts[i], symbol))
            return true;
    return part == symbol;
}

/* A list's right recursion ends in nothing, in one thing, or in an item like the others. That of
 * `stmt: WHILE e DO stmt | …` ends in any of many statements. */
static bool ends_a_list(const Part *base, const Part *step)
{
    return base->kind != PART_CHOICE || is_epsilon(base->parts[0]) ||
           element(step, FRONT, 0) == base;
}

/* Only lists become loops. Among operators and nested statements, loops would hide the rules. */
static const Part *join_rules(Diagrams *d, Parts rules, const Part *self)
{
    Parts bases = {0}, steps[2] = {{0}};
    for (int i = 0; i < rules.count; i++) {
        const Part *rule = rules.items[i];
        for (End end = FRONT; end <= BACK; end++)
            if (element(rule, end, 0) == self)
                VECTOR_PUSH(d->arena, &steps[end], drop(d, rule, end, 1));
        if (element(rule, FRONT, 0) != self && element(rule, BACK, 0) != self)
            VECTOR_PUSH(d->arena, &bases, rule);
    }
    if ((steps[FRONT].count > 0) == (steps[BACK].count > 0))
        return choice(d, rules, 0);
    End recursive = steps[FRONT].count > 0 ? FRONT : BACK;
    const Part *base = choice(d, bases, 0);
    const Part *step = choice(d, steps[recursive], 0);
    if (mentions(step, self) || (recursive == BACK && !ends_a_list(base, step)))
        return choice(d, rules, 0);
    return repeat(d, base, opposite(recursive), step);
}

const Part *diagram_of(Diagrams *d, SymbolId nonterminal)
{
    if (d->of_symbol[nonterminal])
        return d->of_symbol[nonterminal];
    /* Until it is done, it is a box in its own rules. */
    const Part *self = d->of_symbol[nonterminal] = box(d, nonterminal);
    const Symbol *symbol = &d->grammar->symbols[nonterminal];
    Parts rules = {0};
    for (int i = 0; i < symbol->rule_count; i++) {
        const Part *rule = part_for_rule(d, &d->grammar->rules[symbol->rules[i]]);
        VECTOR_PUSH(d->arena, &rules, rule);
    }
    return d->of_symbol[nonterminal] = join_rules(d, rules, self);
}
