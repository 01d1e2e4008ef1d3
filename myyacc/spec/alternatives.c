/* Builds the rules of a Spec. */
#include "myyacc/spec/reader.h"

void begin_rule(Reader *reader, Name lhs, Name label)
{
    reader->alternative = (Alternative){.lhs = lhs, .lhs_label = label};
    reader->in_template = false;
}

void begin_template(Reader *reader, Name name, NameList parameters, Name tag, bool is_inline)
{
    VECTOR_PUSH(reader->arena, &reader->spec->templates,
                (Template){name, parameters, tag, is_inline});
    begin_rule(reader, name, NO_NAME);
    reader->in_template = true;
}

void begin_alternative(Reader *reader)
{
    reader->alternative = (Alternative){.lhs = reader->alternative.lhs,
                                        .lhs_label = reader->alternative.lhs_label,
                                        .expected = NO_EXPECTATION};
    reader->elements.count = 0;
    reader->tag = NO_NAME;
    reader->is_damaged = false;
}

/* Gives a <tag> to the term with arguments just before it. Tells whether there is one. */
static bool tag_call(Element *previous, Name tag)
{
    if (!previous || previous->kind != ELEMENT_TERM || previous->term.depth == 0 ||
        previous->tag.text)
        return false;
    previous->tag = tag;
    return true;
}

/* `back` is 0 for the last element. NULL if there are not so many. */
static Element *recent_element(const Reader *reader, int back)
{
    return back < reader->elements.count
               ? &reader->elements.items[reader->elements.count - 1 - back]
               : NULL;
}

/* Places a <tag> that no action has followed. */
static void place_waiting_tag(Reader *reader)
{
    if (reader->tag.text && !tag_call(recent_element(reader, 0), reader->tag) &&
        !reader->is_damaged)
        report_error(reader->diagnostics, reader->tag.span,
                     "in a rule, a type must be followed by a mid-rule action");
    reader->tag = NO_NAME;
}

static void add_element(Reader *reader, Element element)
{
    if (reader->elements.count > 0 && VECTOR_LAST(&reader->elements).kind != ELEMENT_TERM) {
        /* That was a mid-rule action, and a %expect so far was meant for it. */
        VECTOR_LAST(&reader->elements).expected = reader->alternative.expected;
        reader->alternative.expected = NO_EXPECTATION;
    }
    VECTOR_PUSH(reader->arena, &reader->elements, element);
}

void add_term(Reader *reader, Term term, Name label)
{
    place_waiting_tag(reader);
    add_element(reader, (Element){ELEMENT_TERM, term, term.span, NO_NAME, label, NO_EXPECTATION});
}

void add_action(Reader *reader, ElementKind kind, Span braces, Name label)
{
    add_element(reader, (Element){kind, {NO_NAME}, braces, reader->tag, label, NO_EXPECTATION});
    reader->tag = NO_NAME;
}

void add_element_tag(Reader *reader, Name tag)
{
    place_waiting_tag(reader);
    reader->tag = tag;
}

static void refuse_second(Reader *reader, const char *directive, Span first, Span second)
{
    if (!first.source)
        return;
    report_error(reader->diagnostics, second, "a rule can have only one %s", directive);
    report_note(reader->diagnostics, first, "the first is here");
}

void set_empty(Reader *reader, Span span)
{
    refuse_second(reader, "%empty", reader->alternative.empty, span);
    reader->alternative.empty = span;
}

void set_prec(Reader *reader, Name token)
{
    refuse_second(reader, "%prec", reader->alternative.prec.span, token.span);
    reader->alternative.prec = token;
}

void set_dprec(Reader *reader, Number rank)
{
    refuse_second(reader, "%dprec", reader->alternative.dprec.span, rank.span);
    if (rank.value == 0)
        report_error(reader->diagnostics, rank.span, "%%dprec takes a number from 1 up");
    reader->alternative.dprec = rank;
}

void set_merger(Reader *reader, Name function)
{
    refuse_second(reader, "%merge", reader->alternative.merger.span, function.span);
    reader->alternative.merger = function;
}

/* A final action has the type of its rule, so a <tag> before it can only be for a term. */
static void move_tag_of_final_action(Reader *reader)
{
    Element *last = recent_element(reader, 0);
    if (!last || last->kind == ELEMENT_TERM || !last->tag.text)
        return;
    if (!tag_call(recent_element(reader, 1), last->tag))
        warn(reader->warnings, WARN_OTHER, last->tag.span,
             "only mid-rule actions can be typed: <%s>", last->tag.text);
    last->tag = NO_NAME;
}

/* An alternative with a syntax error stays as an empty one, which no check finds fault with. */
static void drop_elements(Reader *reader)
{
    VECTOR_FOR_EACH (const Element, element, &reader->elements)
        skip_name(reader, element->term.name);
    skip_name(reader, reader->alternative.lhs);
    const int count = reader->elements.count;
    const Element *remains = COPY_ARRAY(reader->arena, Element, reader->elements.items, count);
    begin_alternative(reader);
    reader->alternative.is_damaged = true;
    reader->alternative.remains = remains;
    reader->alternative.remain_count = count;
}

void end_alternative(Reader *reader, Span span)
{
    if (reader->is_damaged)
        drop_elements(reader);
    place_waiting_tag(reader);
    move_tag_of_final_action(reader);

    Alternative *alternative = &reader->alternative;
    alternative->element_count = reader->elements.count;
    alternative->elements =
        COPY_ARRAY(reader->arena, Element, reader->elements.items, reader->elements.count);
    alternative->span = span;
    Spec *spec = reader->spec;
    AlternativeList *list =
        reader->in_template ? &VECTOR_LAST(&spec->templates).alternatives : &spec->alternatives;
    VECTOR_PUSH(reader->arena, list, *alternative);
}

Term symbol_term(Name name)
{
    return (Term){.name = name, .span = name.span};
}

Term call_term(Reader *reader, Name name, TermList arguments, Span span)
{
    Term term = {name, arguments, .span = span};
    VECTOR_FOR_EACH (const Term, argument, &arguments)
        if (argument->depth >= term.depth)
            term.depth = argument->depth + 1;
    if (term.depth > reader->limits->nesting && !reader->is_damaged) {
        report_error(reader->diagnostics, span,
                     "shorthand is nested more than %d deep in a rule for %s; --max-nesting raises "
                     "the limit",
                     reader->limits->nesting, reader->alternative.lhs.text);
        reader->is_damaged = true;
    }
    return term;
}

Term suffixed_term(Reader *reader, Term term, char suffix, Span span)
{
    if (span.end - 1 > term.span.end)
        warn(reader->warnings, WARN_OTHER, (Span){span.source, span.end - 1, span.end},
             "this %c applies to the symbol before it; remove the blank, or for a token write '%c'",
             suffix, suffix);
    const char *rule = suffix == '?' ? "option" : suffix == '*' ? "list" : "nonempty_list";
    TermList argument = {COPY_ARRAY(reader->arena, Term, &term, 1), 1, 1};
    Term call = call_term(reader, (Name){rule, span}, argument, span);
    call.suffix = suffix;
    return call;
}
