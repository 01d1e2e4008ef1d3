#include "myyacc/resolve/references.h"

#include "common/c_code.h"
#include "common/suggest.h"
#include "myyacc/resolve/splice.h"
#include "myyacc/spec/reference.h"

#include <limits.h>
#include <string.h>

typedef struct {
    Splice splice;
    RuleScope *scope; /* NULL outside a rule */
    int position;     /* of the action */
    IntVector moved;  /* the positions whose values it has given away by api.value.automove */
} Resolver;

enum { NO_POSITION = INT_MIN };

/* The position of the action's own value: the left-hand side's for a final action. */
static int result_position(const Resolver *resolver)
{
    return resolver->position > resolver->scope->length ? 0 : resolver->position;
}

static bool is_visible(const Resolver *resolver, int position)
{
    return position == result_position(resolver) || (position > 0 && position < resolver->position);
}

static const char *visible_name(const Occurrence *occurrence)
{
    return occurrence->label ? occurrence->label : occurrence->name;
}

/* Whether the author may have meant a place that the reference does not name: its label hides the
 * name written, or its name has a dot or a dash and so needs brackets. */
static bool is_near_miss(const Occurrence *occurrence, const Reference *reference)
{
    const char *names[] = {occurrence->name, occurrence->label};
    for (int i = 0; i < COUNT_OF(names); i++) {
        int length = names[i] ? (int)strlen(names[i]) : 0;
        const char *written = span_bytes(reference->dotted_name);
        if (names[i] && length >= span_length(reference->name) &&
            length <= span_length(reference->dotted_name) &&
            strncmp(written, names[i], (size_t)length) == 0 && !is_word_character(written[length]))
            return true;
    }
    return false;
}

static void index_name(RuleScope *scope, const char *name, int position, Arena *arena)
{
    if (!name)
        return;
    int stem = interner_add(&scope->stems, name, strcspn(name, ".-"));
    if (stem == scope->with_stem.count)
        VECTOR_PUSH(arena, &scope->with_stem, (Positions){0});
    Positions *positions = &scope->with_stem.items[stem];
    if (positions->count == 0 || VECTOR_LAST(positions) != position)
        VECTOR_PUSH(arena, positions, position);
}

/* The places that a name may mean, in order: those whose name or label has its stem. */
static Positions candidates_for(const Resolver *resolver, const char *name)
{
    RuleScope *scope = resolver->scope;
    Arena *arena = resolver->splice.table->arena;
    if (scope->with_stem.count == 0) {
        scope->stems = interner_create(arena);
        for (int position = 0; position <= scope->length; position++) {
            index_name(scope, scope->occurrences[position].name, position, arena);
            index_name(scope, scope->occurrences[position].label, position, arena);
        }
    }
    int stem = interner_find(&scope->stems, name, strcspn(name, ".-"));
    return stem == NOT_INTERNED ? (Positions){0} : scope->with_stem.items[stem];
}

static void note_candidates(const Resolver *resolver, const Reference *reference,
                            Positions candidates)
{
    VECTOR_FOR_EACH (const int, position, &candidates) {
        const Occurrence *occurrence = &resolver->scope->occurrences[*position];
        if (!is_near_miss(occurrence, reference))
            continue;
        Diagnostics *diagnostics = resolver->splice.table->diagnostics;
        const char *name = visible_name(occurrence);
        if (!is_visible(resolver, *position))
            report_note(diagnostics, occurrence->span, "a mid-rule action cannot see this %s",
                        name);
        else if (span_is(reference->name, name))
            report_note(diagnostics, occurrence->span, "it names this symbol");
        else
            report_note(diagnostics, occurrence->span, "for this symbol write %c%s%s%s",
                        *span_bytes(reference->span), strpbrk(name, ".-") ? "[" : "", name,
                        strpbrk(name, ".-") ? "]" : "");
    }
}

static void report_unknown_name(const Resolver *resolver, Span reference, const char *wanted)
{
    SymbolTable *table = resolver->splice.table;
    Suggestion suggestion = suggestion_for(wanted);
    const char *unlabelled = NULL;
    for (int position = 0; position <= resolver->scope->length && !unlabelled; position++) {
        const Occurrence *occurrence = &resolver->scope->occurrences[position];
        const char *name = visible_name(occurrence), *written = occurrence->symbol->written;
        if (!name && starts_with(written, wanted) && strspn(written + strlen(wanted), "?*+") > 0)
            unlabelled = written;
        if (name && is_visible(resolver, position) && is_c_identifier(name))
            suggestion_consider(&suggestion, name);
    }
    report_error(table->diagnostics, reference,
                 "invalid reference '%s': no symbol here is called %s%s",
                 span_string(reference, table->arena), wanted,
                 unlabelled ? arena_format(table->arena, "; give %s a [label]", unlabelled)
                            : did_you_mean(&suggestion, table->arena));
    if (!unlabelled)
        offer_suggestion(table->diagnostics, &suggestion);
}

static int find_named_position(const Resolver *resolver, const Reference *reference)
{
    SymbolTable *table = resolver->splice.table;
    const char *wanted = span_string(reference->name, table->arena);
    if (has_faults(table->warnings) && table->diagnostics->error_count > MAX_ERRORS_SHOWN)
        return NO_POSITION; /* more would not be shown, and each costs a search */

    Positions candidates = candidates_for(resolver, wanted);
    int found = NO_POSITION, matches = 0, near_misses = 0;
    VECTOR_FOR_EACH (const int, position, &candidates) {
        const Occurrence *occurrence = &resolver->scope->occurrences[*position];
        if (!is_visible(resolver, *position))
            continue;
        if (strcmp(visible_name(occurrence), wanted) == 0) {
            found = *position;
            matches++;
        } else if (is_near_miss(occurrence, reference)) {
            near_misses++;
        }
    }

    const char *written = span_string(reference->span, table->arena);
    if (matches == 0)
        report_unknown_name(resolver, reference->span, wanted);
    else if (matches > 1)
        report_error(table->diagnostics, reference->span,
                     "ambiguous reference '%s': give the symbols [labels]", written);
    else if (near_misses == 0 || !warn(table->warnings, WARN_OTHER, reference->span,
                                       "misleading reference '%s'", written))
        return found;
    note_candidates(resolver, reference, candidates);
    return matches == 1 ? found : NO_POSITION;
}

/* Once for each symbol, since one declaration mends all its uses. */
static void report_missing_type(SymbolTable *table, const char *lhs, const Reference *reference,
                                SymbolEntry *symbol)
{
    const char *written = span_string(reference->span, table->arena);
    const char *advice = arena_format(table->arena, "write $<type>%s", written + 1);
    if (symbol && !symbol->final.is_midrule) {
        if (symbol->lacks_type || is_poisoned(table, symbol))
            return;
        symbol->lacks_type = true;
        while (symbol->typed_as)
            symbol = symbol->typed_as;
        advice =
            arena_format(table->arena, "give %s a <type> %s", symbol->written,
                         symbol->size > 0 || symbol->is_inline ? "before the colon of its %rule"
                                                               : "where it is declared");
    }
    report_error(table->diagnostics, reference->span, "%s of '%s' has no declared type; %s",
                 written, lhs, advice);
}

/* Adds the reference with the type of the symbol at `position`, unless it has its own. A value from
 * outside the rule, such as $0, is at NO_POSITION. */
static void add_reference(Resolver *resolver, const Reference *reference, Piece piece, int position)
{
    SymbolTable *table = resolver->splice.table;
    const RuleScope *scope = resolver->scope;
    piece.span = reference->span;
    piece.is_blind = scope && scope->in_library;
    if (reference->is_location) {
        piece.kind = PIECE_LOCATION;
        table->settings->locations = true;
    } else if (reference->tag) {
        piece.type.tag = reference->tag;
    } else if (scope) {
        SymbolEntry *symbol = position == NO_POSITION ? NULL : scope->occurrences[position].symbol;
        piece.type = symbol ? symbol->final.type : piece.type;
        if (!has_type(piece.type) && table->has_types && !scope->in_library)
            report_missing_type(table, scope->occurrences[0].name, reference, symbol);
    }
    splice_piece(&resolver->splice, piece);
}

static void add_result(Resolver *resolver, const Reference *reference)
{
    int position = resolver->scope ? result_position(resolver) : NO_POSITION;
    if (resolver->scope && !reference->is_location)
        resolver->scope->occurrences[position].is_set = true;
    add_reference(resolver, reference, result_value((ValueType){0}), position);
}

static Piece moved_value(Resolver *resolver, const Reference *reference, int position, int offset)
{
    SymbolTable *table = resolver->splice.table;
    bool is_repeated = false;
    VECTOR_FOR_EACH (const int, earlier, &resolver->moved)
        is_repeated |= *earlier == position;
    if (is_repeated)
        warn(table->warnings, WARN_OTHER, reference->span,
             "multiple occurrences of $%d with api.value.automove", position);
    else
        VECTOR_PUSH(table->arena, &resolver->moved, position);
    Piece piece = stack_value(offset, (ValueType){0});
    piece.is_moved = true;
    return piece;
}

static void add_stack_entry(Resolver *resolver, const Reference *reference, long position)
{
    int visible = resolver->position - 1;
    if (position > visible || position < -INT_MAX / 2) {
        report_error(resolver->splice.table->diagnostics, reference->span,
                     "'%.*s' is out of range: this action follows %d symbol%s",
                     span_length(reference->span), span_bytes(reference->span), visible,
                     visible == 1 ? "" : "s");
        return;
    }
    int offset = (int)position - visible;
    if (position > 0 && !reference->is_location)
        resolver->scope->occurrences[position].last_reader = resolver->position;
    const bool moves = resolver->splice.table->settings->cxx.automove && !reference->is_location &&
                       !resolver->scope->in_library;
    if (reference->is_discard)
        splice_discard(&resolver->splice, resolver->scope->occurrences[position].symbol, offset);
    else
        add_reference(resolver, reference,
                      moves ? moved_value(resolver, reference, (int)position, offset)
                            : stack_value(offset, (ValueType){0}),
                      position > 0 ? (int)position : NO_POSITION);
}

static void add_named(Resolver *resolver, const Reference *reference)
{
    int position = find_named_position(resolver, reference);
    if (position == result_position(resolver))
        add_result(resolver, reference);
    else if (position != NO_POSITION)
        add_stack_entry(resolver, reference, position);
}

static void add_text(Resolver *resolver, Span text)
{
    if (span_length(text) > 0)
        splice_piece(&resolver->splice, source_piece(text));
}

/* A lone $ or @ is copied, since it may mean something to the compiler. */
static void report_stray(const Resolver *resolver, Span sign)
{
    SymbolTable *table = resolver->splice.table;
    const char *text = span_bytes(sign);
    if (resolver->scope && text[1] == '.') {
        report_error(table->diagnostics, sign,
                     "invalid reference: '%c.' names no symbol; did you mean '%c$.'?", *text,
                     *text);
        offer_replacement(table->diagnostics, sign, *text == '$' ? "$$" : "@$");
    } else {
        warn(table->warnings, WARN_OTHER, sign, "stray '%c'", *text);
    }
}

static const Action *resolve(Resolver *resolver, Span code)
{
    SymbolTable *table = resolver->splice.table;
    PieceList *pieces = &resolver->splice.pieces;
    *pieces = table->spare_pieces;
    pieces->count = 0;

    const bool in_library = resolver->scope && resolver->scope->in_library;
    const CodeContext context = in_library ? IN_LIBRARY : resolver->scope ? IN_RULE : OUTSIDE_RULES;
    Span text = code, rest = code;
    for (Reference reference; take_reference(&rest, context, &reference, table->arena);) {
        if (reference.target == TO_NOTHING) {
            report_stray(resolver, reference.span);
            continue;
        }
        add_text(resolver, (Span){text.source, text.begin, reference.span.begin});
        text.begin = reference.span.end;
        /* Outside the rules, there is nothing else to refer to. */
        if (reference.target == TO_RESULT || !resolver->scope)
            add_result(resolver, &reference);
        else if (reference.target == TO_NUMBER)
            add_stack_entry(resolver, &reference, reference.number);
        else
            add_named(resolver, &reference);
    }
    add_text(resolver, text);
    table->spare_pieces = *pieces;
    pieces->items = COPY_ARRAY(table->arena, Piece, pieces->items, pieces->count);
    return splice_finish(&resolver->splice, in_library ? resolver->scope->span : code);
}

const Action *resolve_action(SymbolTable *table, RuleScope *scope, int position, Span code)
{
    return resolve(&(Resolver){{table}, scope, position}, code);
}

const Action *resolve_symbol_code(SymbolTable *table, Span code)
{
    return resolve(&(Resolver){{table}}, code);
}

const Action *resolve_initial_action(SymbolTable *table)
{
    const Spec *spec = table->spec;
    if (spec->initial_actions.count == 0)
        return NULL;
    if (spec->initial_actions.count == 1)
        return resolve_symbol_code(table, spec->initial_actions.items[0]);
    Splice splice = {table};
    splice_text(&splice, "{");
    VECTOR_FOR_EACH (const Span, code, &spec->initial_actions)
        splice_action(&splice, resolve_symbol_code(table, *code));
    splice_text(&splice, " }");
    return splice_finish(&splice, spec->initial_actions.items[0]);
}
