#include "myyacc/editor/mend.h"

#include "myyacc/grammar/build.h"

#include <string.h>

#define START "$start"
#define GOAL "$goal"

typedef struct {
    const Reading *reading;
    bool keeps_remains;
    Spec spec;
    Interner nonterminals;
    Interner tokens;        /* those that the rules have needed so far */
    Declaration undeclared; /* a %token for them */
    Arena *arena;
} Mender;

static bool is_nonterminal(const Mender *mender, Name name)
{
    return interner_find_string(&mender->nonterminals, name.text) != NOT_INTERNED;
}

static bool is_new(Interner *seen, Name name)
{
    const int count = interner_count(seen);
    return interner_add_string(seen, name.text) == count;
}

static Term mend_term(Mender *mender, Term term)
{
    if (term.depth > 0 && term.depth <= mender->reading->options->limits.nesting &&
        template_of(mender->reading, &term)) {
        term.arguments.items =
            COPY_ARRAY(mender->arena, Term, term.arguments.items, term.arguments.count);
        VECTOR_FOR_EACH (Term, argument, &term.arguments)
            *argument = mend_term(mender, *argument);
        return term;
    }
    if (!is_nonterminal(mender, term.name) && !is_string(term.name) &&
        is_new(&mender->tokens, term.name))
        VECTOR_PUSH(mender->arena, &mender->undeclared.entries, (Entry){.name = term.name});
    return (Term){term.name, .span = term.span};
}

/* An action stays, empty, since one in the middle of a rule is a nonterminal. */
static Element mend_element(Mender *mender, const Element *element)
{
    Element mended = {ELEMENT_ACTION, .span = element->span, .expected = NO_EXPECTATION};
    if (element->kind == ELEMENT_TERM) {
        mended.kind = ELEMENT_TERM;
        mended.term = mend_term(mender, element->term);
    } else {
        mended.span.end = mended.span.begin;
    }
    return mended;
}

static Alternative alternative_of_term(Mender *mender, Name lhs, Term term)
{
    const Element element = mend_element(mender, &(Element){ELEMENT_TERM, term, term.span});
    return (Alternative){lhs, .elements = COPY_ARRAY(mender->arena, Element, &element, 1),
                         .element_count = 1, .expected = NO_EXPECTATION, .span = term.span};
}

static Alternative mend_rule(Mender *mender, const WrittenRule *rule)
{
    const Alternative *written = rule->alternative;
    if (written->is_damaged && !mender->keeps_remains) {
        const Position place = source_position(written->span.source, written->span.begin);
        const Name stand_in = {arena_format(mender->arena, "<%d:%d>", place.line, place.column),
                               written->span};
        return alternative_of_term(mender, written->lhs, (Term){stand_in, .span = stand_in.span});
    }
    Element *elements = NEW_ARRAY(mender->arena, Element, rule->count);
    for (int i = 0; i < rule->count; i++)
        elements[i] = mend_element(mender, &rule->elements[i]);
    Alternative mended = {written->lhs, .elements = elements, .element_count = rule->count,
                          .expected = NO_EXPECTATION, .span = written->span};
    if (written->prec.text && !is_nonterminal(mender, written->prec))
        mended.prec = written->prec;
    return mended;
}

static void mend_rules(Mender *mender)
{
    Spec *spec = &mender->spec;
    const Template *current = NULL;
    VECTOR_FOR_EACH (const WrittenRule, rule, &mender->reading->rules) {
        const Template *template = rule->template;
        if (template != current)
            VECTOR_PUSH(
                mender->arena, &spec->templates,
                (Template){template->name, template->parameters, .is_inline = template->is_inline});
        current = template;
        const Alternative mended = mend_rule(mender, rule);
        AlternativeList *list =
            template ? &VECTOR_LAST(&spec->templates).alternatives : &spec->alternatives;
        VECTOR_PUSH(mender->arena, list, mended);
    }
}

/* Keeps aliases, precedence, the name of the end of the input, and perhaps the start symbols. */
static void mend_declarations(Mender *mender, bool keeps_start)
{
    Interner ranked = interner_create(mender->arena);
    VECTOR_FOR_EACH (const Declaration, written, &mender->reading->spec->declarations) {
        const bool is_start = written->kind == DECLARE_START && keeps_start;
        if (written->kind > DECLARE_PRECEDENCE && !is_start)
            continue;
        Declaration mended = {written->kind, written->span};
        VECTOR_FOR_EACH (const Entry, entry, &written->entries)
            if (is_nonterminal(mender, entry->name) == is_start &&
                (written->kind == DECLARE_TOKEN || is_new(&ranked, entry->name)))
                VECTOR_PUSH(mender->arena, &mended.entries,
                            (Entry){.name = entry->name,
                                    .alias = entry->alias,
                                    .code = entry->code.value == 0 ? entry->code : (Number){0}});
        VECTOR_PUSH(mender->arena, &mender->spec.declarations, mended);
    }
}

static Mender start_mending(const Reading *reading, Arena *arena)
{
    Mender mender = {reading, .arena = arena, .undeclared.kind = DECLARE_TOKEN,
                     .nonterminals = interner_create(arena), .tokens = interner_create(arena)};
    mender.spec = (Spec){reading->spec->source, .expected = NO_EXPECTATION,
                         .skipped_names = interner_create(arena)};
    VECTOR_FOR_EACH (const WrittenRule, rule, &reading->rules)
        if (!rule->template || rule->template->parameters.count == 0)
            interner_add_string(&mender.nonterminals, rule->alternative->lhs.text);
    return mender;
}

static const Grammar *finish_mending(Mender *mender)
{
    VECTOR_PUSH(mender->arena, &mender->spec.declarations, mender->undeclared);
    Diagnostics silence = {0};
    Warnings warnings = {&silence};
    const Options defaults = default_options();
    Settings settings = settle_settings(&defaults, &mender->spec, &warnings, mender->arena);
    const Settings *written = &mender->reading->settings;
    settings.lr_type = written->lr_type;
    settings.keep_unreachable_states = written->keep_unreachable_states;
    settings.glr = written->glr;
    settings.declares_glr = written->declares_glr;
    settings.default_precedence = written->default_precedence;
    settings.expected = written->expected;
    settings.limits = written->limits;
    return build_grammar(&mender->spec, &settings, &warnings, mender->arena);
}

const Grammar *mended_grammar(const Reading *reading, Arena *arena)
{
    Mender mender = start_mending(reading, arena);
    mend_declarations(&mender, true);
    mend_rules(&mender);
    return finish_mending(&mender);
}

/* The rules `$start: %empty | $goal` and `$goal: term` make a grammar even if the term is barren.
 */
const Grammar *grammar_of_term(const Reading *reading, const Term *term, SymbolId *symbol,
                               Arena *arena)
{
    Mender mender = start_mending(reading, arena);
    mender.keeps_remains = true;
    interner_add_string(&mender.nonterminals, GOAL);
    const Name start = {START, term->span}, goal = {GOAL, term->span};
    const Alternative roots[] = {
        {start, .expected = NO_EXPECTATION, .span = term->span},
        alternative_of_term(&mender, start, (Term){goal, .span = term->span}),
        alternative_of_term(&mender, goal, *term),
    };
    for (int i = 0; i < COUNT_OF(roots); i++)
        VECTOR_PUSH(arena, &mender.spec.alternatives, roots[i]);
    mend_declarations(&mender, false);
    mend_rules(&mender);

    const Grammar *grammar = finish_mending(&mender);
    const SymbolId found = grammar ? find_symbol(grammar, GOAL) : NO_SYMBOL;
    *symbol = grammar && found < grammar->symbol_count ? found : NO_SYMBOL;
    return grammar;
}
