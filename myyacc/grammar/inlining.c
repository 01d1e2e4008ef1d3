/* %inline. A rule with inline symbols becomes one rule for each choice of their alternatives:
 *
 *     e: e op e { A }        op: '+' { B } | '*' { C }
 *
 *     e: e '+' e { yyvalue_t v; { B with v for $$ } { A with v for $2 } }
 *      | e '*' e { yyvalue_t v; { C with v for $$ } { A with v for $2 } }
 *
 * References are already offsets from the top of the stack, so they need only be shifted.
 */
#include "common/c_code.h"
#include "myyacc/grammar/splice.h"

typedef enum { UNEXPANDED, EXPANDING, EXPANDED } Stage;

/* The alternatives of an inline symbol. */
typedef struct {
    RuleList rules;
    Stage stage;
} Alternatives;

typedef struct {
    Draft *draft;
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
    Splice body;
    const Rule *host;
    Part *parts;
    int length; /* of the new rule */
} Joiner;

static const Rule *chosen(const Part *part)
{
    return &part->alternatives->items[part->choice];
}

static bool spend_on(Draft *draft, const Rule *host, long symbols)
{
    return spend_on_expansion(draft, symbols, draft_symbol(draft, host->lhs)->written, host->span);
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
static SymbolId copy_midrule(Draft *draft, const DraftSymbol *original, Part *parts, int seen)
{
    DraftSymbol *copy = new_midrule_symbol(draft, original->final.span);
    copy->final = original->final;
    name_midrule_symbol(draft, copy, original->written[0] == '@');
    *copy->midrule = *original->midrule;
    copy->midrule->lhs = copy->id;

    const Action *action = original->midrule->action;
    Splice splice = {draft};
    for (int i = 0; i < action->piece_count; i++)
        splice_piece(&splice, host_reference(parts, seen, action->pieces[i]));
    copy->midrule->action = splice_finish(&splice, action->span);
    return copy->id;
}

/* Destroys what stands for the host's symbol at `index`: its value if that is made, or else the
 * symbols that it would be made from. */
static void discard_part(Joiner *joiner, int index, bool is_made)
{
    Draft *draft = joiner->body.draft;
    Part *part = &joiner->parts[index];
    const DraftSymbol *symbol = draft_symbol(draft, part->symbol);
    int offset = part->end - joiner->length;
    if (!part->alternatives) {
        splice_discard(&joiner->body, symbol, offset);
    } else if (is_made) {
        part->needs_location |= mentions_location(symbol->final.destructor);
        splice_destructor(&joiner->body, symbol, variable_value(part->value, symbol->final.type),
                          variable_value(part->location, symbol->final.type));
    } else {
        for (int i = chosen(part)->length - 1; i >= 0; i--)
            splice_discard(&joiner->body, draft_symbol(draft, chosen(part)->rhs[i]), offset--);
    }
}

static bool leaves_action(CToken token)
{
    return span_is(token.span, "YYERROR") || span_is(token.span, "YYABORT") ||
           span_is(token.span, "YYACCEPT") || span_is(token.span, "YYNOMEM");
}

/* An action that leaves early answers for the symbols of its rule, but an inlined one sees only its
 * own. So in the user's text for the part at `index`, each way out first destroys the others. */
static void splice_inline_text(Joiner *joiner, int index, Span text)
{
    Splice *body = &joiner->body;
    Span rest = text;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (!leaves_action(token) || !spend_on(body->draft, joiner->host, joiner->length))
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
static bool starts_as_first(const Draft *draft, const Rule *rule, ValueType result)
{
    return draft->settings->value_kind != VALUE_VARIANT ||
           (!rule->action && same_type(result, draft_symbol(draft, rule->rhs[0])->final.type));
}

/* Adds the action of the alternative that is chosen for the host's symbol at `index`. */
static void splice_inline_action(Joiner *joiner, int index, ValueType type)
{
    Part *part = &joiner->parts[index];
    const Rule *rule = chosen(part);
    int above = joiner->length - part->end; /* the symbols of the new rule that follow */
    const Piece values[] = {variable_value(part->value, type),
                            stack_value(1 - rule->length - above, type)};
    const Draft *draft = joiner->body.draft;
    const bool copies = rule->length > 0 && starts_as_first(draft, rule, type);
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
            {PIECE_HOLDER, .type = draft_symbol(splice->draft, part->symbol)->final.type},
            text_piece(part->value),
            text_piece(part->location)};
        splice_code(splice, part->needs_location ? " $0 $1; yylocation_t $2;" : " $0 $1;", pieces);
    }
    for (const Part *part = parts; part < parts + count; part++) {
        if (!part->alternatives || !part->needs_location)
            continue;
        const char *extent =
            arena_format(splice->draft->arena, "%d, %d", part->end - length, chosen(part)->length);
        splice_code(splice, " YY_LOCATION_OF_PART($0, $1);",
                    (Piece[]){text_piece(part->location), text_piece(extent)});
    }
}

static const Action *joined_action(Draft *draft, const Rule *host, Part *parts, int length)
{
    bool has_code = host->action != NULL;
    Joiner joiner = {{draft}, host, parts, length};
    Splice *body = &joiner.body;
    for (int i = 0; i < host->length; i++) {
        Part *part = &parts[i];
        if (!part->alternatives)
            continue;
        has_code |= chosen(part)->action != NULL;
        part->value = fresh_variable(draft, "inlined");
        part->location = arena_format(draft->arena, "%s_at", part->value);
        part->needs_location = false;
        ValueType type = draft_symbol(draft, host->rhs[i])->final.type;
        splice_inline_action(&joiner, i, type);
        if (i == 0 && starts_as_first(draft, host, draft_symbol(draft, host->lhs)->final.type))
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

    Splice block = {draft};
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
static Rule joined_rule(Draft *draft, const Rule *host, Part *parts, int changed)
{
    Rule rule = *host;
    VECTOR(SymbolId) rhs = {0};
    VECTOR(Span) spans = {0};
    for (int i = 0; i < host->length; i++) {
        Part *part = &parts[i];
        const DraftSymbol *original = draft_symbol(draft, host->rhs[i]);
        if (original->midrule && i > changed)
            part->symbol = copy_midrule(draft, original, parts, i);
        const Rule alone = {.rhs = &part->symbol, .length = 1, .rhs_spans = &host->rhs_spans[i]};
        const Rule *source = part->alternatives ? chosen(part) : &alone;
        for (int j = 0; j < source->length; j++) {
            VECTOR_PUSH(draft->arena, &rhs, source->rhs[j]);
            VECTOR_PUSH(draft->arena, &spans, source->rhs_spans[j]);
        }
        inherit_annotations(&rule, host, source);
        part->end = rhs.count;
    }
    rule.rhs = rhs.items;
    rule.rhs_spans = spans.items;
    rule.length = rhs.count;
    rule.action = joined_action(draft, host, parts, rule.length);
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
static void check_midrule(Draft *draft, const Rule *host, int seen)
{
    const Rule *midrule = draft_symbol(draft, host->rhs[seen])->midrule;
    for (int i = 0; midrule && i < midrule->action->piece_count; i++) {
        const Piece *piece = &midrule->action->pieces[i];
        int position = seen + piece->offset;
        if (is_reference(piece) && piece->holder == IN_STACK && piece->span.source &&
            position > 0 && draft_symbol(draft, host->rhs[position - 1])->is_inline)
            report_error(draft->diagnostics, piece->span,
                         "a mid-rule action cannot refer to %s, which is %%inline",
                         draft_symbol(draft, host->rhs[position - 1])->written);
    }
}

static void expand_rule(Inliner *inliner, const Rule *host, RuleList *out);

static const RuleList *alternatives_of(Inliner *inliner, const DraftSymbol *symbol, Span use)
{
    Draft *draft = inliner->draft;
    Alternatives *alternatives = &inliner->of_symbol[symbol->id];
    if (alternatives->stage == EXPANDING) {
        report_error(draft->diagnostics, use,
                     "the expansion of %s does not end: it is %%inline and contains itself",
                     symbol->written);
    } else if (alternatives->stage == UNEXPANDED &&
               inliner->depth == draft->settings->limits.nesting) {
        report_error(draft->diagnostics, use,
                     "%%inline rules are nested more than %d deep at %s; --max-nesting raises the "
                     "limit",
                     inliner->depth, symbol->written);
    } else if (alternatives->stage == UNEXPANDED) {
        alternatives->stage = EXPANDING;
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
    Draft *draft = inliner->draft;
    Part *parts = NEW_ARRAY(draft->arena, Part, host->length);
    int changed = -1;
    for (int i = 0; i < host->length && !has_faults(draft->warnings); i++) {
        const DraftSymbol *symbol = draft_symbol(draft, host->rhs[i]);
        parts[i].symbol = symbol->id;
        check_midrule(draft, host, i);
        if (symbol->is_inline) {
            parts[i].alternatives = alternatives_of(inliner, symbol, host->rhs_spans[i]);
            changed = changed < 0 ? i : changed;
        }
    }
    if (changed < 0)
        VECTOR_PUSH(draft->arena, out, *host);
    while (changed >= 0 && !has_faults(draft->warnings) &&
           spend_on(draft, host, cost_of_choices(host, parts))) {
        VECTOR_PUSH(draft->arena, out, joined_rule(draft, host, parts, changed));
        changed = next_choice(parts, host->length);
    }
}

void expand_inline_symbols(Draft *draft)
{
    Inliner inliner = {draft, NEW_ARRAY(draft->arena, Alternatives, draft->symbols.count)};
    bool has_inline_symbols = false;
    VECTOR_FOR_EACH (const Rule, rule, &draft->rules) {
        DraftSymbol *lhs = draft_symbol(draft, rule->lhs);
        if (lhs->is_inline) {
            if (!lhs->is_dropped && lhs->final.type.tag)
                VECTOR_PUSH(draft->arena, &draft->inline_tags, lhs->final.type.tag);
            VECTOR_PUSH(draft->arena, &inliner.of_symbol[lhs->id].rules, *rule);
            has_inline_symbols = lhs->is_dropped = true;
        }
    }
    if (!has_inline_symbols)
        return;
    RuleList rules = {0};
    VECTOR_FOR_EACH (const Rule, rule, &draft->rules)
        if (!draft_symbol(draft, rule->lhs)->is_inline)
            expand_rule(&inliner, rule, &rules);
    draft->rules = rules;
}
