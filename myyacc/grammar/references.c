#include "myyacc/grammar/references.h"

#include "common/c_code.h"
#include "common/suggest.h"
#include "myyacc/grammar/splice.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef enum { TO_NOTHING, TO_RESULT, TO_NUMBER, TO_NAME } Target;

/* $$, @2, $<tag>-1, $name or $[dotted.name], as written. */
typedef struct {
    Span span;
    bool is_location;
    bool is_discard;
    const char *tag;
    Target target;
    long number;
    Span name;
    Span dotted_name; /* with the dots and dashes that follow, which are taken for C */
} Reference;

typedef struct {
    Splice splice;
    RuleScope *scope; /* NULL outside a rule */
    int position;     /* of the action */
    IntVector moved;  /* the positions whose values it has given away by api.value.automove */
} Cutter;

enum { NO_POSITION = INT_MIN, LONGEST_TAG = 1000 };

static bool is_name_byte(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

static int end_of_name(const char *text, int at, bool with_dots)
{
    while (is_name_byte(text[at]) || (with_dots && (text[at] == '.' || text[at] == '-')))
        at++;
    return at;
}

/* The offset after a <tag> that starts at `at`, or `at` if none does. */
static int end_of_tag(const char *text, int at, int limit)
{
    int depth = 0;
    limit = limit - at < LONGEST_TAG ? limit : at + LONGEST_TAG;
    for (int end = at; text[at] == '<' && end < limit && text[end] != '\n'; end++) {
        depth += text[end] == '<';
        depth -= text[end] == '>' && text[end - 1] != '-';
        if (depth == 0)
            return end + 1;
    }
    return at;
}

/* Reads what follows the $ or @ and the tag, and returns the offset after it. */
static int read_target(Reference *reference, const Source *source, int at)
{
    const char *text = source->text;
    if (text[at] == '$') {
        reference->target = TO_RESULT;
        return at + 1;
    }
    if (isdigit((unsigned char)text[at + (text[at] == '-')])) {
        char *end = NULL;
        reference->target = TO_NUMBER;
        reference->number = strtol(text + at, &end, 10);
        return (int)(end - text);
    }
    bool in_brackets = text[at] == '[';
    at += in_brackets;
    reference->name = (Span){source, at, end_of_name(text, at, in_brackets)};
    reference->dotted_name = (Span){source, at, end_of_name(text, at, true)};
    if (span_length(reference->name) > 0 && (!in_brackets || text[reference->name.end] == ']'))
        reference->target = TO_NAME;
    return reference->name.end + in_brackets;
}

/* `rest` starts with a $ or an @. */
static Reference read_reference(const Cutter *cutter, Span rest)
{
    const char *text = rest.source->text;
    Reference reference = {rest, .is_location = text[rest.begin] == '@'};
    int at = rest.begin + 1;
    if (cutter->scope && cutter->scope->in_library && text[at] == '~') {
        reference.is_discard = true;
        at++;
    }
    int tag_end = reference.is_location ? at : end_of_tag(text, at, rest.end);
    if (tag_end > at + 2)
        reference.tag =
            span_string((Span){rest.source, at + 1, tag_end - 1}, cutter->splice.draft->arena);
    reference.span.end = read_target(&reference, rest.source, tag_end);
    if (reference.target == TO_NOTHING || (!cutter->scope && reference.target != TO_RESULT)) {
        reference.target = TO_NOTHING;
        reference.span.end = rest.begin + 1;
    }
    return reference;
}

/* The position of the action's own value: the left-hand side's for a final action. */
static int result_position(const Cutter *cutter)
{
    return cutter->position > cutter->scope->length ? 0 : cutter->position;
}

static bool is_visible(const Cutter *cutter, int position)
{
    return position == result_position(cutter) || (position > 0 && position < cutter->position);
}

static const char *visible_name(const Place *place)
{
    return place->label ? place->label : place->name;
}

/* Whether the author may have meant a place that the reference does not name: its label hides the
 * name written, or its name has a dot or a dash and so needs brackets. */
static bool is_near_miss(const Place *place, const Reference *reference)
{
    const char *names[] = {place->name, place->label};
    for (int i = 0; i < COUNT_OF(names); i++) {
        int length = names[i] ? (int)strlen(names[i]) : 0;
        const char *written = span_bytes(reference->dotted_name);
        if (names[i] && length >= span_length(reference->name) &&
            length <= span_length(reference->dotted_name) &&
            strncmp(written, names[i], (size_t)length) == 0 && !is_name_byte(written[length]))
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
static Positions candidates_for(const Cutter *cutter, const char *name)
{
    RuleScope *scope = cutter->scope;
    Arena *arena = cutter->splice.draft->arena;
    if (scope->with_stem.count == 0) {
        scope->stems = interner_create(arena);
        for (int position = 0; position <= scope->length; position++) {
            index_name(scope, scope->places[position].name, position, arena);
            index_name(scope, scope->places[position].label, position, arena);
        }
    }
    int stem = interner_find(&scope->stems, name, strcspn(name, ".-"));
    return stem == NOT_INTERNED ? (Positions){0} : scope->with_stem.items[stem];
}

static void note_candidates(const Cutter *cutter, const Reference *reference, Positions candidates)
{
    VECTOR_FOR_EACH (const int, position, &candidates) {
        const Place *place = &cutter->scope->places[*position];
        if (!is_near_miss(place, reference))
            continue;
        Diagnostics *diagnostics = cutter->splice.draft->diagnostics;
        const char *name = visible_name(place);
        if (!is_visible(cutter, *position))
            report_note(diagnostics, place->span, "a mid-rule action cannot see this %s", name);
        else if (span_is(reference->name, name))
            report_note(diagnostics, place->span, "it names this symbol");
        else
            report_note(diagnostics, place->span, "for this symbol write %c%s%s%s",
                        *span_bytes(reference->span), strpbrk(name, ".-") ? "[" : "", name,
                        strpbrk(name, ".-") ? "]" : "");
    }
}

static void report_unknown_name(const Cutter *cutter, Span reference, const char *wanted)
{
    Draft *draft = cutter->splice.draft;
    Suggestion suggestion = suggestion_for(wanted);
    const char *unlabelled = NULL;
    for (int position = 0; position <= cutter->scope->length && !unlabelled; position++) {
        const Place *place = &cutter->scope->places[position];
        const char *name = visible_name(place), *written = place->symbol->written;
        if (!name && starts_with(written, wanted) && strspn(written + strlen(wanted), "?*+") > 0)
            unlabelled = written;
        if (name && is_visible(cutter, position) && is_c_identifier(name))
            suggestion_consider(&suggestion, name);
    }
    report_error(draft->diagnostics, reference,
                 "invalid reference '%s': no symbol here is called %s%s",
                 span_string(reference, draft->arena), wanted,
                 unlabelled ? arena_format(draft->arena, "; give %s a [label]", unlabelled)
                            : did_you_mean(&suggestion, draft->arena));
    if (!unlabelled)
        offer_suggestion(draft->diagnostics, &suggestion);
}

static int find_named_position(const Cutter *cutter, const Reference *reference)
{
    Draft *draft = cutter->splice.draft;
    const char *wanted = span_string(reference->name, draft->arena);
    if (has_faults(draft->warnings) && draft->diagnostics->error_count > MAX_ERRORS_SHOWN)
        return NO_POSITION; /* more would not be shown, and each costs a search */

    Positions candidates = candidates_for(cutter, wanted);
    int found = NO_POSITION, matches = 0, near_misses = 0;
    VECTOR_FOR_EACH (const int, position, &candidates) {
        const Place *place = &cutter->scope->places[*position];
        if (!is_visible(cutter, *position))
            continue;
        if (strcmp(visible_name(place), wanted) == 0) {
            found = *position;
            matches++;
        } else if (is_near_miss(place, reference)) {
            near_misses++;
        }
    }

    const char *written = span_string(reference->span, draft->arena);
    if (matches == 0)
        report_unknown_name(cutter, reference->span, wanted);
    else if (matches > 1)
        report_error(draft->diagnostics, reference->span,
                     "ambiguous reference '%s': give the symbols [labels]", written);
    else if (near_misses == 0 || !warn(draft->warnings, WARN_OTHER, reference->span,
                                       "misleading reference '%s'", written))
        return found;
    note_candidates(cutter, reference, candidates);
    return matches == 1 ? found : NO_POSITION;
}

/* Once for each symbol, since one declaration mends all its uses. */
static void report_missing_type(Draft *draft, const char *lhs, const Reference *reference,
                                DraftSymbol *symbol)
{
    const char *written = span_string(reference->span, draft->arena);
    const char *advice = arena_format(draft->arena, "write $<type>%s", written + 1);
    if (symbol && !symbol->final.is_midrule) {
        if (symbol->lacks_type || is_in_doubt(draft, symbol))
            return;
        symbol->lacks_type = true;
        while (symbol->like)
            symbol = symbol->like;
        advice =
            arena_format(draft->arena, "give %s a <type> %s", symbol->written,
                         symbol->size > 0 || symbol->is_inline ? "before the colon of its %rule"
                                                               : "where it is declared");
    }
    report_error(draft->diagnostics, reference->span, "%s of '%s' has no declared type; %s",
                 written, lhs, advice);
}

/* Adds the reference with the type of the symbol at `position`, unless it has its own. A value from
 * outside the rule, such as $0, is at NO_POSITION. */
static void add_reference(Cutter *cutter, const Reference *reference, Piece piece, int position)
{
    Draft *draft = cutter->splice.draft;
    const RuleScope *scope = cutter->scope;
    piece.span = reference->span;
    if (reference->is_location) {
        piece.kind = PIECE_LOCATION;
        draft->settings->locations = true;
    } else if (reference->tag) {
        piece.type.tag = reference->tag;
    } else if (scope) {
        DraftSymbol *symbol = position == NO_POSITION ? NULL : scope->places[position].symbol;
        piece.type = symbol ? symbol->final.type : piece.type;
        if (!has_type(piece.type) && draft->has_types && !scope->in_library)
            report_missing_type(draft, scope->places[0].name, reference, symbol);
    }
    splice_piece(&cutter->splice, piece);
}

static void add_result(Cutter *cutter, const Reference *reference)
{
    int position = cutter->scope ? result_position(cutter) : NO_POSITION;
    if (cutter->scope && !reference->is_location)
        cutter->scope->places[position].is_set = true;
    add_reference(cutter, reference, result_value((ValueType){0}), position);
}

static Piece moved_value(Cutter *cutter, const Reference *reference, int position, int offset)
{
    Draft *draft = cutter->splice.draft;
    bool is_repeated = false;
    VECTOR_FOR_EACH (const int, earlier, &cutter->moved)
        is_repeated |= *earlier == position;
    if (is_repeated)
        warn(draft->warnings, WARN_OTHER, reference->span,
             "multiple occurrences of $%d with api.value.automove", position);
    else
        VECTOR_PUSH(draft->arena, &cutter->moved, position);
    Piece piece = stack_value(offset, (ValueType){0});
    piece.is_moved = true;
    return piece;
}

static void add_stack_entry(Cutter *cutter, const Reference *reference, long position)
{
    int visible = cutter->position - 1;
    if (position > visible || position < -INT_MAX / 2) {
        report_error(cutter->splice.draft->diagnostics, reference->span,
                     "'%.*s' is out of range: this action follows %d symbol%s",
                     span_length(reference->span), span_bytes(reference->span), visible,
                     visible == 1 ? "" : "s");
        return;
    }
    int offset = (int)position - visible;
    if (position > 0 && !reference->is_location)
        cutter->scope->places[position].last_reader = cutter->position;
    const bool moves = cutter->splice.draft->settings->cxx.automove && !reference->is_location &&
                       !cutter->scope->in_library;
    if (reference->is_discard)
        splice_discard(&cutter->splice, cutter->scope->places[position].symbol, offset);
    else
        add_reference(cutter, reference,
                      moves ? moved_value(cutter, reference, (int)position, offset)
                            : stack_value(offset, (ValueType){0}),
                      position > 0 ? (int)position : NO_POSITION);
}

static void add_named(Cutter *cutter, const Reference *reference)
{
    int position = find_named_position(cutter, reference);
    if (position == result_position(cutter))
        add_result(cutter, reference);
    else if (position != NO_POSITION)
        add_stack_entry(cutter, reference, position);
}

static void add_text(Cutter *cutter, Span text)
{
    if (span_length(text) > 0)
        splice_piece(&cutter->splice, source_piece(text));
}

/* Moves to the next $ or @ outside comments and literals. Returns false at the end. */
static bool seek_reference(Span *rest)
{
    for (;;) {
        /* The brace only keeps the search from running far past the end. */
        CToken token = c_take_marked_token(rest, C_LITERAL_MARKS "$@}");
        if (token.kind == C_END)
            return false;
        if (c_token_is(token, '$') || c_token_is(token, '@')) {
            rest->begin = token.span.begin;
            return true;
        }
    }
}

/* A lone $ or @ is copied, since it may mean something to the compiler. */
static void report_stray(const Cutter *cutter, Span sign)
{
    Draft *draft = cutter->splice.draft;
    const char *text = span_bytes(sign);
    if (cutter->scope && text[1] == '.') {
        report_error(draft->diagnostics, sign,
                     "invalid reference: '%c.' names no symbol; did you mean '%c$.'?", *text,
                     *text);
        offer_replacement(draft->diagnostics, sign, *text == '$' ? "$$" : "@$");
    } else {
        warn(draft->warnings, WARN_OTHER, sign, "stray '%c'", *text);
    }
}

static const Action *cut(Cutter *cutter, Span code)
{
    Draft *draft = cutter->splice.draft;
    PieceList *pieces = &cutter->splice.pieces;
    *pieces = draft->spare_pieces;
    pieces->count = 0;

    Span text = code;
    for (Span rest = code; seek_reference(&rest);) {
        Reference reference = read_reference(cutter, rest);
        rest.begin = reference.span.end;
        if (reference.target == TO_NOTHING) {
            report_stray(cutter, reference.span);
            continue;
        }
        add_text(cutter, (Span){text.source, text.begin, reference.span.begin});
        text.begin = reference.span.end;
        if (reference.target == TO_RESULT)
            add_result(cutter, &reference);
        else if (reference.target == TO_NUMBER)
            add_stack_entry(cutter, &reference, reference.number);
        else
            add_named(cutter, &reference);
    }
    add_text(cutter, text);
    draft->spare_pieces = *pieces;
    pieces->items = COPY_ARRAY(draft->arena, Piece, pieces->items, pieces->count);
    bool in_library = cutter->scope && cutter->scope->in_library;
    return splice_finish(&cutter->splice, in_library ? cutter->scope->span : code);
}

const Action *cut_action(Draft *draft, RuleScope *scope, int position, Span code)
{
    return cut(&(Cutter){{draft}, scope, position}, code);
}

const Action *cut_symbol_code(Draft *draft, Span code)
{
    return cut(&(Cutter){{draft}}, code);
}
