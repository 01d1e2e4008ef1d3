/* %inline. A rule with inline symbols becomes one rule for each choice of their alternatives:
 *
 *     e: e op e { A }        op: '+' { B } | '*' { C }
 *
 *     e: e '+' e { yyvalue_t v; { B with v for $$ } { A with v for $2 } }
 *      | e '*' e { yyvalue_t v; { C with v for $$ } { A with v for $2 } }
 *
 * References are already offsets from the top of the stack, so they need only be shifted.
 */
#include "myyacc/shorthand/inlining.h"

#include "common/c_code.h"
#include "myyacc/resolve/rules.h"
#include "myyacc/resolve/splice.h"

typedef enum { UNEXPANDED, EXPANDING, EXPANDED } ExpansionState;

/* The alternatives of an inline symbol. */
typedef struct {
    RuleList rules;
    ExpansionState state;
} Alternatives;

typedef struct {
    Expander *expander;
    Alternatives *of_symbol; /* by SymbolId */
    int depth;
} Inliner;

/* What stands for one symbol of the host in the rule being made. */
typedef struct {
    const RuleList *alternatives; /* NULL if it is not inline */
    int choice;
    SymbolId symbol;              /* itself, or a copy of a mid-rule action's symbol */
    int end;                      /* how many symbols of the new rule there are up to its end */
    const char *value, *location; /* the variables for an inline symbol's $$ and @$ */
    bool needs_location;
} Part;

/* The action of a new rule, while it is being put together. */
typedef struct {
    Expander *expander;
    Splice body;
    const Rule *host;
    Part *parts;
    int length; /* of the new rule */
} Joiner;

static const Rule *chosen(const Part *part)
{
    return &part->alternatives->items[part->choice];
}

static bool charge_host(Expander *expander, const Rule *host, long symbols)
{
    return charge_expansion(expander, symbols, symbol_entry(expander->table, host->lhs)->written,
                            host->span);
}

/* In symbols, for the limit: what the current choices would add, counted before it is made. */
static long cost_of_choices(const Rule *host, const Part *parts)
{
    enum { PIECES_FOR_A_SYMBOL = 4 };
    long symbols = host->length, pieces = host->action ? host->action->piece_count : 0;
    for (const Part *part = parts; part < parts + host->length; part++) {
        const Rule *rule = part->alternatives ? chosen(part) : NULL;
        symbols += rule ? rule->length + 1 : 1;
        pieces += rule && rule->action ? rule->action->piece_count : 0;
    }
    return symbols + pieces / PIECES_FOR_A_SYMBOL;
}

static bool mentions_location(const Action *action)
{
    for (int i = 0; action && i < action->piece_count; i++)
        if (action->pieces[i].kind == PIECE_LOCATION)
            return true;
    return false;
}

static Piece variable_for(Part *part, Piece reference)
{
    part->needs_location |= reference.kind == PIECE_LOCATION;
    const char *name = reference.kind == PIECE_LOCATION ? part->location : part->value;
    return moved_to(reference, variable_value(name, reference.type));
}

/* Redirects a reference in an action that followed `seen` symbols of the host. */
static Piece host_reference(Part *parts, int seen, Piece piece)
{
    if (!is_reference(&piece) || piece.holder != IN_STACK)
        return piece;
    int position = seen + piece.offset;
    if (position > 0 && parts[position - 1].alternatives)
        return variable_for(&parts[position - 1], piece);
    int new_position = position > 0 ? parts[position - 1].end : position;
    piece.offset = new_position - (seen > 0 ? parts[seen - 1].end : 0);
    return piece;
}

/* A mid-rule action after an inline symbol sees another stack in each new rule. */
static SymbolId copy_midrule(Expander *expander, const SymbolEntry *original, Part *parts, int seen)
{
    SymbolEntry *copy = new_midrule_symbol(expander->table, original->final.span);
    copy->final = original->final;
    name_midrule_symbol(expander->table, copy, original->written[0] == '@');
    *copy->midrule = *original->midrule;
    copy->midrule->lhs = copy->id;

    const Action *action = original->midrule->action;
    Splice splice = {expander->table};
    for (int i = 0; i < action->piece_count; i++)
        splice_piece(&splice, host_reference(parts, seen, action->pieces[i]));
    copy->midrule->action = splice_finish(&splice, action->span);
    return copy->id;
}

/* Destroys what stands for the host's symbol at `index`: its value if that is made, or else the
 * symbols that it would be made from. */
static void discard_part(Joiner *joiner, int index, bool is_made)
{
    Expander *expander = joiner->expander;
    Part *part = &joiner->parts[index];
    const SymbolEntry *symbol = symbol_entry(expander->table, part->symbol);
    int offset = part->end - joiner->length;
    if (!part->alternatives) {
        splice_discard(&joiner->body, symbol, offset);
    } else if (is_made) {
        part->needs_location |= mentions_location(symbol->final.destructor);
        splice_destructor(&joiner->body, symbol, variable_value(part->value, symbol->final.type),
                          variable_value(part->location, symbol->final.type));
    } else {
        for (int i = chosen(part)->length - 1; i >= 0; i--)
            splice_discard(&joiner->body, symbol_entry(expander->table, chosen(part)->rhs[i]),
                           offset--);
    }
}

static bool leaves_action(CToken token)
{
    static const char *const exits[] = {"YYERROR", "YYABORT", "YYACCEPT", "YYNOMEM", NULL};
    return span_is_any(token.span, exits);
}

/* An action that leaves early answers for the symbols of its rule, but an inlined one sees only its
 * own. So in the user's text for the part at `index`, each way out first destroys the others. */
static void splice_inline_text(Joiner *joiner, int index, Span text)
{
    Splice *body = &joiner->body;
    Span rest = text;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (!leaves_action(token) || !charge_host(joiner->expander, joiner->host, joiner->length))
            continue;
        splice_piece(body, source_piece((Span){text.source, text.begin, token.span.begin}));
        splice_text(body, "do { ");
        int before = body->pieces.count;
        for (int other = joiner->host->length - 1; other >= 0; other--)
            if (other != index)
                discard_part(joiner, other, other < index);
        if (body->pieces.count > before)
            splice_piece(body, (Piece){PIECE_LINE, .span = token.span});
        splice_piece(body, source_piece(token.span));
        splice_text(body, "; } while (0)");
        text.begin = token.span.end;
    }
    splice_piece(body, source_piece(text));
}

/* Whether $$ starts as $1. A variant does so only for want of an action, and within one type. */
static bool starts_as_first(const Expander *expander, const Rule *rule, ValueType result)
{
    return expander->settings->value_kind != VALUE_VARIANT ||
           (!rule->action &&
            same_type(result, symbol_entry(expander->table, rule->rhs[0])->final.type));
}

/* Adds the action of the alternative that is chosen for the host's symbol at `index`. */
static void splice_inline_action(Joiner *joiner, int index, ValueType type)
{
    Part *part = &joiner->parts[index];
    const Rule *rule = chosen(part);
    int above = joiner->length - part->end; /* the symbols of the new rule that follow */
    const Piece values[] = {variable_value(part->value, type),
                            stack_value(1 - rule->length - above, type)};
    const Expander *expander = joiner->expander;
    const bool copies = rule->length > 0 && starts_as_first(expander, rule, type);
    splice_code(&joiner->body, copies ? " YY_VALUE_COPY($0, $1);" : " YY_VALUE_CLEAR($0);", values);
    if (!rule->action)
        return;
    splice_piece(&joiner->body, (Piece){PIECE_LINE, .span = rule->action->span});
    for (int i = 0; i < rule->action->piece_count; i++) {
        Piece piece = rule->action->pieces[i];
        if (is_reference(&piece) && piece.holder == IN_RESULT)
            piece = variable_for(part, piece);
        else if (is_reference(&piece) && piece.holder == IN_STACK)
            piece.offset -= above;

        if (piece.kind == PIECE_TEXT && piece.span.source)
            splice_inline_text(joiner, index, piece.span);
        else
            splice_piece(&joiner->body, piece);
    }
}

static void declare_variables(Splice *splice, const Part *parts, int count, int length)
{
    for (const Part *part = parts; part < parts + count; part++) {
        if (!part->alternatives)
            continue;
        const Piece pieces[] = {
            {PIECE_HOLDER, .type = symbol_entry(splice->table, part->symbol)->final.type},
            text_piece(part->value),
            text_piece(part->location)};
        splice_code(splice, part->needs_location ? " $0 $1; yylocation_t $2;" : " $0 $1;", pieces);
    }
    for (const Part *part = parts; part < parts + count; part++) {
        if (!part->alternatives || !part->needs_location)
            continue;
        const char *extent =
            arena_format(splice->table->arena, "%d, %d", part->end - length, chosen(part)->length);
        splice_code(splice, " YY_LOCATION_OF_PART($0, $1);",
                    (Piece[]){text_piece(part->location), text_piece(extent)});
    }
}

static const Action *joined_action(Expander *expander, const Rule *host, Part *parts, int length)
{
    bool has_code = host->action != NULL;
    Joiner joiner = {expander, {expander->table}, host, parts, length};
    Splice *body = &joiner.body;
    for (int i = 0; i < host->length; i++) {
        Part *part = &parts[i];
        if (!part->alternatives)
            continue;
        has_code |= chosen(part)->action != NULL;
        part->value = fresh_variable(expander, "inlined");
        part->location = arena_format(expander->arena, "%s_at", part->value);
        part->needs_location = false;
        ValueType type = symbol_entry(expander->table, host->rhs[i])->final.type;
        splice_inline_action(&joiner, i, type);
        if (i == 0 &&
            starts_as_first(expander, host, symbol_entry(expander->table, host->lhs)->final.type))
            splice_code(body, " YY_VALUE_COPY($0, $1);",
                        (Piece[]){result_value(type), variable_value(part->value, type)});
    }
    if (!has_code)
        return NULL;
    if (host->action) {
        splice_piece(body, (Piece){PIECE_LINE, .span = host->action->span});
        for (int i = 0; i < host->action->piece_count; i++)
            splice_piece(body, host_reference(parts, host->length, host->action->pieces[i]));
    }

    Splice block = {expander->table};
    splice_text(&block, "{");
    declare_variables(&block, parts, host->length, length);
    VECTOR_FOR_EACH (const Piece, piece, &body->pieces)
        splice_piece(&block, *piece);
    splice_text(&block, " }");
    return splice_finish(&block, host->span);
}

/* What an inlined alternative says of its rule holds for the new one, unless the host says it. */
static void inherit_annotations(Rule *rule, const Rule *host, const Rule *inlined)
{
    if (inlined->has_prec && !host->has_prec) {
        rule->has_prec = true;
        rule->precedence_symbol = inlined->precedence_symbol;
    }
    if (inlined->dprec && !host->dprec)
        rule->dprec = inlined->dprec;
    if (inlined->merger && !host->merger) {
        rule->merger = inlined->merger;
        rule->merger_span = inlined->merger_span;
    }
    if (inlined->expected.span.source && !host->expected.span.source)
        rule->expected = inlined->expected;
}

/* The rule for the current choices. The first choice to differ from the last rule's is `changed`.
 * Mid-rule actions before that one are shared with the last rule, so they do not conflict. */
static Rule joined_rule(Expander *expander, const Rule *host, Part *parts, int changed)
{
    Rule rule = *host;
    VECTOR(SymbolId) rhs = {0};
    VECTOR(Span) spans = {0};
    for (int i = 0; i < host->length; i++) {
        Part *part = &parts[i];
        const SymbolEntry *original = symbol_entry(expander->table, host->rhs[i]);
        if (original->midrule && i > changed)
            part->symbol = copy_midrule(expander, original, parts, i);
        const Rule alone = {.rhs = &part->symbol, .length = 1, .rhs_spans = &host->rhs_spans[i]};
        const Rule *source = part->alternatives ? chosen(part) : &alone;
        for (int j = 0; j < source->length; j++) {
            VECTOR_PUSH(expander->arena, &rhs, source->rhs[j]);
            VECTOR_PUSH(expander->arena, &spans, source->rhs_spans[j]);
        }
        inherit_annotations(&rule, host, source);
        part->end = rhs.count;
    }
    rule.rhs = rhs.items;
    rule.rhs_spans = spans.items;
    rule.length = rhs.count;
    rule.action = joined_action(expander, host, parts, rule.length);
    return rule;
}

/* Counts like an odometer. Returns the leftmost part that changed, or -1 after the last choice. */
static int next_choice(Part *parts, int count)
{
    for (int i = count - 1; i >= 0; i--) {
        if (parts[i].alternatives && ++parts[i].choice < parts[i].alternatives->count)
            return i;
        parts[i].choice = 0;
    }
    return -1;
}

/* An inline symbol's action runs only when the whole rule is reduced. */
static void check_midrule(Expander *expander, const Rule *host, int seen)
{
    const Rule *midrule = symbol_entry(expander->table, host->rhs[seen])->midrule;
    for (int i = 0; midrule && i < midrule->action->piece_count; i++) {
        const Piece *piece = &midrule->action->pieces[i];
        int position = seen + piece->offset;
        if (is_reference(piece) && piece->holder == IN_STACK && piece->span.source &&
            position > 0 && symbol_entry(expander->table, host->rhs[position - 1])->is_inline)
            report_error(expander->diagnostics, piece->span,
                         "a mid-rule action cannot refer to %s, which is %%inline",
                         symbol_entry(expander->table, host->rhs[position - 1])->written);
    }
}

static void expand_rule(Inliner *inliner, const Rule *host, RuleList *out);

static const RuleList *alternatives_of(Inliner *inliner, const SymbolEntry *symbol, Span use)
{
    Expander *expander = inliner->expander;
    Alternatives *alternatives = &inliner->of_symbol[symbol->id];
    if (alternatives->state == EXPANDING) {
        report_error(expander->diagnostics, use,
                     "the expansion of %s does not end: it is %%inline and contains itself",
                     symbol->written);
    } else if (alternatives->state == UNEXPANDED &&
               inliner->depth == expander->settings->limits.nesting) {
        report_error(expander->diagnostics, use,
                     "%%inline rules are nested more than %d deep at %s; --max-nesting raises the "
                     "limit",
                     inliner->depth, symbol->written);
    } else if (alternatives->state == UNEXPANDED) {
        alternatives->state = EXPANDING;
        inliner->depth++;
        RuleList expanded = {0};
        VECTOR_FOR_EACH (const Rule, rule, &alternatives->rules)
            expand_rule(inliner, rule, &expanded);
        inliner->depth--;
        *alternatives = (Alternatives){expanded, EXPANDED};
    }
    return &alternatives->rules;
}

static void expand_rule(Inliner *inliner, const Rule *host, RuleList *out)
{
    Expander *expander = inliner->expander;
    Part *parts = NEW_ARRAY(expander->arena, Part, host->length);
    int changed = -1;
    for (int i = 0; i < host->length && !has_faults(expander->warnings); i++) {
        const SymbolEntry *symbol = symbol_entry(expander->table, host->rhs[i]);
        parts[i].symbol = symbol->id;
        check_midrule(expander, host, i);
        if (symbol->is_inline) {
            parts[i].alternatives = alternatives_of(inliner, symbol, host->rhs_spans[i]);
            changed = changed < 0 ? i : changed;
        }
    }
    if (changed < 0)
        VECTOR_PUSH(expander->arena, out, *host);
    while (changed >= 0 && !has_faults(expander->warnings) &&
           charge_host(expander, host, cost_of_choices(host, parts))) {
        VECTOR_PUSH(expander->arena, out, joined_rule(expander, host, parts, changed));
        changed = next_choice(parts, host->length);
    }
}

void expand_inline_symbols(Expander *expander)
{
    Inliner inliner = {expander,
                       NEW_ARRAY(expander->arena, Alternatives, expander->table->entries.count)};
    bool has_inline_symbols = false;
    VECTOR_FOR_EACH (const Rule, rule, &expander->rules) {
        SymbolEntry *lhs = symbol_entry(expander->table, rule->lhs);
        if (lhs->is_inline) {
            if (!lhs->is_dropped && lhs->final.type.tag)
                VECTOR_PUSH(expander->arena, &expander->inline_tags, lhs->final.type.tag);
            VECTOR_PUSH(expander->arena, &inliner.of_symbol[lhs->id].rules, *rule);
            has_inline_symbols = lhs->is_dropped = true;
        }
    }
    if (!has_inline_symbols)
        return;
    RuleList rules = {0};
    VECTOR_FOR_EACH (const Rule, rule, &expander->rules)
        if (!symbol_entry(expander->table, rule->lhs)->is_inline)
            expand_rule(&inliner, rule, &rules);
    expander->rules = rules;
}
