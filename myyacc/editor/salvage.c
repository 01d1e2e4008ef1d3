#include "myyacc/editor/salvage.h"

#include "myyacc/grammar/build.h"
#include "myyacc/spec/settle.h"

#include <string.h>

#define START "$start"
#define GOAL "$goal"

typedef struct {
    const Reading *reading;
    bool keeps_remains; /* what could be read of an alternative with a syntax error */
    Spec spec;
    Interner nonterminals;
    Interner tokens;        /* those that the rules have needed so far */
    Declaration undeclared; /* a %token for them */
    Arena *arena;
} Salvager;

static bool is_nonterminal(const Salvager *salvager, Name name)
{
    return interner_find_string(&salvager->nonterminals, name.text) != NOT_INTERNED;
}

static bool is_new(Interner *seen, Name name)
{
    return interner_insert(seen, name.text, strlen(name.text));
}

static Term salvage_term(Salvager *salvager, Term term)
{
    if (term.depth > 0 && term.depth <= salvager->reading->options->limits.nesting &&
        template_of(salvager->reading, &term)) {
        term.arguments.items =
            COPY_ARRAY(salvager->arena, Term, term.arguments.items, term.arguments.count);
        VECTOR_FOR_EACH (Term, argument, &term.arguments)
            *argument = salvage_term(salvager, *argument);
        return term;
    }
    if (!is_nonterminal(salvager, term.name) && !is_string(term.name) &&
        is_new(&salvager->tokens, term.name))
        VECTOR_PUSH(salvager->arena, &salvager->undeclared.entries, (Entry){.name = term.name});
    return (Term){term.name, .span = term.span};
}

/* An action stays, empty, since one in the middle of a rule is a nonterminal. */
static Element salvage_element(Salvager *salvager, const Element *element)
{
    Element salvaged = {ELEMENT_ACTION, .span = element->span, .expected = NO_EXPECTATION};
    if (element->kind == ELEMENT_TERM) {
        salvaged.kind = ELEMENT_TERM;
        salvaged.term = salvage_term(salvager, element->term);
    } else {
        salvaged.span.end = salvaged.span.begin;
    }
    return salvaged;
}

static Alternative alternative_of_term(Salvager *salvager, Name lhs, Term term)
{
    const Element element = salvage_element(salvager, &(Element){ELEMENT_TERM, term, term.span});
    return (Alternative){lhs, .elements = COPY_ARRAY(salvager->arena, Element, &element, 1),
                         .element_count = 1, .expected = NO_EXPECTATION, .span = term.span};
}

static Alternative salvage_rule(Salvager *salvager, const WrittenRule *rule)
{
    const Alternative *written = rule->alternative;
    if (written->is_damaged && !salvager->keeps_remains) {
        const Position place = source_position(written->span.source, written->span.begin);
        const Name stand_in = {arena_format(salvager->arena, "<%d:%d>", place.line, place.column),
                               written->span};
        return alternative_of_term(salvager, written->lhs, (Term){stand_in, .span = stand_in.span});
    }
    Element *elements = NEW_ARRAY(salvager->arena, Element, rule->count);
    for (int i = 0; i < rule->count; i++)
        elements[i] = salvage_element(salvager, &rule->elements[i]);
    Alternative salvaged = {written->lhs, .elements = elements, .element_count = rule->count,
                            .expected = NO_EXPECTATION, .span = written->span};
    if (written->prec.text && !is_nonterminal(salvager, written->prec))
        salvaged.prec = written->prec;
    return salvaged;
}

static void salvage_rules(Salvager *salvager)
{
    Spec *spec = &salvager->spec;
    const Template *current = NULL;
    VECTOR_FOR_EACH (const WrittenRule, rule, &salvager->reading->rules) {
        const Template *template = rule->template;
        if (template != current)
            VECTOR_PUSH(
                salvager->arena, &spec->templates,
                (Template){template->name, template->parameters, .is_inline = template->is_inline});
        current = template;
        const Alternative salvaged = salvage_rule(salvager, rule);
        AlternativeList *list =
            template ? &VECTOR_LAST(&spec->templates).alternatives : &spec->alternatives;
        VECTOR_PUSH(salvager->arena, list, salvaged);
    }
}

/* Keeps aliases, precedence, the name of the end of the input, and perhaps the start symbols. */
static void salvage_declarations(Salvager *salvager, bool keeps_start)
{
    Interner ranked = interner_create(salvager->arena);
    VECTOR_FOR_EACH (const Declaration, written, &salvager->reading->spec->declarations) {
        const bool is_start = written->kind == DECLARE_START && keeps_start;
        if (!declares_tokens(written->kind) && !is_start)
            continue;
        Declaration salvaged = {written->kind, written->span};
        VECTOR_FOR_EACH (const Entry, entry, &written->entries)
            if (is_nonterminal(salvager, entry->name) == is_start &&
                (written->kind == DECLARE_TOKEN || is_new(&ranked, entry->name)))
                VECTOR_PUSH(salvager->arena, &salvaged.entries,
                            (Entry){.name = entry->name,
                                    .alias = entry->alias,
                                    .code = entry->code.value == 0 ? entry->code : (Number){0}});
        VECTOR_PUSH(salvager->arena, &salvager->spec.declarations, salvaged);
    }
}

static Salvager start_salvage(const Reading *reading, Arena *arena)
{
    Salvager salvager = {reading, .arena = arena, .undeclared.kind = DECLARE_TOKEN,
                         .nonterminals = interner_create(arena), .tokens = interner_create(arena)};
    salvager.spec = (Spec){reading->spec->source, .expected = NO_EXPECTATION,
                           .skipped_names = interner_create(arena)};
    VECTOR_FOR_EACH (const WrittenRule, rule, &reading->rules)
        if (!rule->template || rule->template->parameters.count == 0)
            interner_add_string(&salvager.nonterminals, rule->alternative->lhs.text);
    return salvager;
}

static const Grammar *finish_salvage(Salvager *salvager)
{
    VECTOR_PUSH(salvager->arena, &salvager->spec.declarations, salvager->undeclared);
    Diagnostics silence = {0};
    Warnings warnings = {&silence};
    const Options defaults = default_options();
    Settings settings = settle_settings(&defaults, &salvager->spec, &warnings, salvager->arena);
    const Settings *written = &salvager->reading->settings;
    settings.lr_type = written->lr_type;
    settings.keep_unreachable_states = written->keep_unreachable_states;
    settings.glr = written->glr;
    settings.declares_glr = written->declares_glr;
    settings.default_precedence = written->default_precedence;
    settings.expected = written->expected;
    settings.limits = written->limits;
    return build_grammar(&salvager->spec, &settings, &warnings, salvager->arena);
}

const Grammar *salvaged_grammar(const Reading *reading, Arena *arena)
{
    Salvager salvager = start_salvage(reading, arena);
    salvage_declarations(&salvager, true);
    salvage_rules(&salvager);
    return finish_salvage(&salvager);
}

/* With `$start: %empty | $goal` and `$goal: term` there is a grammar even if the term derives no
 * sentence. */
const Grammar *grammar_of_term(const Reading *reading, const Term *term, SymbolId *symbol,
                               Arena *arena)
{
    Salvager salvager = start_salvage(reading, arena);
    salvager.keeps_remains = true;
    interner_add_string(&salvager.nonterminals, GOAL);
    const Name start = {START, term->span}, goal = {GOAL, term->span};
    const Alternative roots[] = {
        {start, .expected = NO_EXPECTATION, .span = term->span},
        alternative_of_term(&salvager, start, (Term){goal, .span = term->span}),
        alternative_of_term(&salvager, goal, *term),
    };
    for (int i = 0; i < COUNT_OF(roots); i++)
        VECTOR_PUSH(arena, &salvager.spec.alternatives, roots[i]);
    salvage_declarations(&salvager, false);
    salvage_rules(&salvager);

    const Grammar *grammar = finish_salvage(&salvager);
    const SymbolId found = grammar ? find_symbol(grammar, GOAL) : NO_SYMBOL;
    *symbol = grammar && found < grammar->symbol_count ? found : NO_SYMBOL;
    return grammar;
}
